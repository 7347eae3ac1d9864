import assert from "node:assert/strict";
import { dispatch_sendable } from "@gcdjs/c-api";
import { onPool } from "./lib/pool.js";

const task = dispatch_sendable((x) => [Math.sqrt(x), Buffer.from("a").toString("hex"), process.pid]);
assert.deepEqual(await onPool(task, 9), [3, "61", process.pid]);
console.log("ok");
