import assert from "node:assert/strict";
import { dispatch_sendable } from "@gcdjs/c-api";
import { onPool } from "./lib/pool.js";

class Scale {
  factor = 2;

  apply(x) {
    return onPool(dispatch_sendable(() => this.factor * x));
  }
}
assert.equal(await new Scale().apply(3), 6);
console.log("ok");
