import assert from "node:assert/strict";
import { dispatch_sendable_import, dispatch_time, DISPATCH_TIME_NOW, NSEC_PER_MSEC } from "@gcdjs/c-api";
import { onPool } from "./lib/pool.js";

// A thread that had a clock of its own would be behind by at least this long.
await new Promise((resolve) => setTimeout(resolve, 100));
const earlier = dispatch_time(DISPATCH_TIME_NOW, -50 * NSEC_PER_MSEC);
const there = await onPool(dispatch_sendable_import(new URL("./lib/tasks.js", import.meta.url), "time"));
assert.ok(earlier < there && there < dispatch_time(DISPATCH_TIME_NOW, 50 * NSEC_PER_MSEC));
console.log("ok");
