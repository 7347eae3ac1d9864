import assert from "node:assert/strict";
import { dispatch_sendable } from "@gcdjs/c-api";
import { onPool } from "./lib/pool.js";
import { Point } from "./lib/tasks.js";

class Scale {
  factor = 2;

  apply(point) {
    const scale = dispatch_sendable(() => new Point(this.factor * point.x, this.factor * point.y));
    return onPool(scale);
  }
}
const scaled = await new Scale().apply(new Point(3, 4));
assert.ok(scaled instanceof Point);
assert.equal(scaled.length(), 10);
console.log("ok");
