import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import process from "node:process";
import { dispatch_apply, dispatch_sendable } from "@gcdjs/c-api";
import Decimal from "decimal.js";
import { marked } from "marked";
import { onPool, pool } from "./lib/pool.js";
import { square } from "./lib/tasks.js";

const task = () => [square(3), marked.parse("# a"), createHash("md5").update("a").digest("hex"), process.pid];
assert.deepEqual(await onPool(dispatch_sendable(task)), task());

// A loop cannot wait for a module, and so loads it in another way.
const sums = new Int32Array(64);
const add = dispatch_sendable((i) => void (sums[i] = new Decimal(i).plus(square(2)).toNumber()));
dispatch_apply(sums.length, pool, add);
assert.ok(sums.every((sum, i) => sum === i + 4));
console.log("ok");
