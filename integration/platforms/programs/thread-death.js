import assert from "node:assert/strict";
import { dispatch_apply_f, dispatch_queue_create, dispatch_sendable, dispatch_sync } from "@gcdjs/c-api";
import { pool } from "./lib/pool.js";

const queue = dispatch_queue_create("serial");
const [exit, one] = [dispatch_sendable(() => process.exit(3)), dispatch_sendable(() => 1)];
const [doomed, next] = [dispatch_sync(queue, exit), dispatch_sync(queue, one)];
await assert.rejects(doomed, { code: "ERR_DISPATCH_THREAD_DIED" });
assert.equal(await next, 1);

// The main thread is blocked, and so hears no event.
const exitOnPool = dispatch_sendable((hasCome) => {
  if (process.getBuiltinModule("node:worker_threads").isMainThread) return void Atomics.wait(hasCome, 0, 0);
  Atomics.store(hasCome, 0, 1);
  Atomics.notify(hasCome, 0);
  process.exit(4);
});
const hasCome = new Int32Array(new SharedArrayBuffer(4));
assert.throws(() => dispatch_apply_f(2, pool, hasCome, exitOnPool), { code: "ERR_DISPATCH_THREAD_DIED" });
console.log("ok");
