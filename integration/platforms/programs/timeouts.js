import assert from "node:assert/strict";
import { dispatch_sendable } from "@gcdjs/c-api";
import { onPool } from "./lib/pool.js";

const spin = dispatch_sendable(() => {
  for (;;);
});
await assert.rejects(onPool(spin, 0, { timeout: 10e6 }), { code: "ERR_DISPATCH_TIMEOUT" });
assert.equal(await onPool(dispatch_sendable(() => 1)), 1);
console.log("ok");
