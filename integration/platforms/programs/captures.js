import assert from "node:assert/strict";
import { dispatch_apply, dispatch_sendable } from "@gcdjs/c-api";
import { onPool, pool } from "./lib/pool.js";

const weights = { base: 2, slope: 3 };
const score = (x) => weights.base + weights.slope * x;
const results = new Float64Array(4);
const body = dispatch_sendable((i) => void (results[i] = score(i)));
dispatch_apply(results.length, pool, body);
assert.deepEqual([...results], [2, 5, 8, 11]);

for (let i = 0; i < 50; i++) assert.equal(await onPool(dispatch_sendable(() => score(i))), 2 + 3 * i);
console.log("ok");
