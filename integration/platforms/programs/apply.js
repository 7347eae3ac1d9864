import assert from "node:assert/strict";
import { dispatch_apply_async_f, dispatch_apply_f, dispatch_sendable } from "@gcdjs/c-api";
import { $, globalQueue } from "@gcdjs/xdispatch";
import { pool } from "./lib/pool.js";

const fill = dispatch_sendable((array, i) => void (array[i] = 2 * i));
for (const apply of [dispatch_apply_f, dispatch_apply_async_f]) {
  const array = new Float64Array(new SharedArrayBuffer(8 * 500_000));
  await apply(array.length, pool, array, fill);
  assert.ok(array.every((value, i) => value === 2 * i));
}
const double = $((x) => 2 * x);
assert.deepEqual(await globalQueue().map([1, 2, 3], double), [2, 4, 6]);
console.log("ok");
