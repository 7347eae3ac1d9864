import assert from "node:assert/strict";
import { dispatch_sendable, dispatch_shared } from "@gcdjs/c-api";
import { onPool } from "./lib/pool.js";

const echo = dispatch_sendable((value) => value);
const values = [
  { list: [1n, -0, "é😀", null], map: new Map([[1, new Set([2])]]), date: new Date(5), pattern: /a/g },
  Buffer.from("abc"),
  new Float64Array(300_000).fill(0.5),
  new URL("https://example.com/a?b"),
];
for (const value of values) assert.deepEqual(await onPool(echo, value), value);

const moved = new ArrayBuffer(1 << 20);
assert.equal((await onPool(echo, moved, { transfer: [moved] })).byteLength, 1 << 20);
assert.equal(moved.byteLength, 0);
const large = new Uint8Array(64 << 20).fill(1);
assert.equal((await onPool(echo, large, { transfer: [large.buffer] })).at(-1), 1);

const shared = dispatch_shared(Int32Array, 1);
const store = dispatch_sendable((array) => void (array[0] = 7));
await onPool(store, shared);
assert.equal(shared[0], 7);
console.log("ok");
