import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import process from "node:process";
import { dispatch_sendable } from "@gcdjs/c-api";
import { marked } from "marked";
import { onPool } from "./lib/pool.js";
import { square } from "./lib/tasks.js";

const task = () => [square(3), marked.parse("# a"), createHash("md5").update("a").digest("hex"), process.pid];
assert.deepEqual(await onPool(dispatch_sendable(task)), task());
console.log("ok");
