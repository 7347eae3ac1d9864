import assert from "node:assert/strict";
import {
  dispatch_async,
  dispatch_queue_create,
  dispatch_queue_set_error_handler,
  dispatch_sendable,
} from "@gcdjs/c-api";
import { onPool } from "./lib/pool.js";

const fail = dispatch_sendable(() => {
  throw Object.assign(new RangeError("too far", { cause: 1 }), { limit: 2 });
});
const error = await onPool(fail).catch((thrown) => thrown);
assert.ok(error instanceof RangeError);
assert.deepEqual([error.message, error.cause, error.limit], ["too far", 1, 2]);
assert.match(error.stack, /too far/);

const queue = dispatch_queue_create("serial");
const handled = new Promise((resolve) => dispatch_queue_set_error_handler(queue, resolve));
dispatch_async(queue, fail);
assert.equal((await handled).message, "too far");

const leaveBehind = dispatch_sendable(() => void Promise.reject(new Error("left behind")));
const uncaught = new Promise((resolve) => process.once("uncaughtException", resolve));
await onPool(leaveBehind);
assert.equal((await uncaught).message, "left behind");
console.log("ok");
