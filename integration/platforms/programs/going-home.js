import assert from "node:assert/strict";
import { dispatch_get_main_queue, dispatch_sendable, dispatch_sync } from "@gcdjs/c-api";
import { onPool } from "./lib/pool.js";

const shown = [];
await onPool(
  dispatch_sendable(() => {
    const answer = 6 * 7;
    return dispatch_sync(dispatch_get_main_queue(), () => shown.push(answer));
  }),
);
assert.deepEqual(shown, [42]);
console.log("ok");
