import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { skipUnlessLinux } from "../support/isolated.js";
import { Project } from "../support/project.js";

const project = new Project().withPackages().withApp();

/** Node runs a preload on every thread. Each run leaves a mark, and then uses the pool in the way given. */
const preload = (load, marks, use) => `
  const gcd = ${load}("@gcdjs/c-api");
  process.getBuiltinModule("node:fs").appendFileSync("${marks}", "x");
  gcd.dispatch_configure({ threads: 2 });
  const pool = gcd.dispatch_get_global_queue(0, 0);
  const nothing = gcd.dispatch_sendable(() => {});
  ${use}`;

const PRELOADS = [
  ["-r", "submits work", "for (let i = 0; i < 9; i++) gcd.dispatch_async(pool, nothing);"],
  ["-r", "runs a loop", "gcd.dispatch_apply(100, pool, nothing);"],
  [
    "-r",
    "blocks until work is done",
    `const done = gcd.dispatch_semaphore_create(0);
    const signal = gcd.dispatch_semaphore_signal;
    gcd.dispatch_async(pool, gcd.dispatch_sendable(() => signal(done)));
    gcd.dispatch_semaphore_wait_blocking(done, gcd.DISPATCH_TIME_FOREVER);`,
  ],
  ["--import", "awaits work", "await gcd.dispatch_async_and_wait(pool, nothing);"],
];

for (const [index, [flag, what, use]] of PRELOADS.entries()) {
  test(`a ${flag} preload that ${what} starts no threads beyond the pool's`, async () => {
    const [file, marks] = [`./preload-${index}.${flag === "-r" ? "cjs" : "mjs"}`, `marks-${index}`];
    project.write({ [file]: preload(flag === "-r" ? "require" : "await import", marks, use) });
    await project.assertRuns([flag, file, "main.js"]);
    assert.match(readFileSync(project.path(marks), "utf8"), /^x{1,3}$/);
  });
}

test("a cluster's primary and its children each have a pool", () =>
  project
    .write({
      "cluster.js": `
        import assert from "node:assert/strict";
        import cluster from "node:cluster";
        import { once } from "node:events";
        import { check } from "./app/index.js";
        await check();
        if (cluster.isPrimary) {
          const exits = await Promise.all([cluster.fork(), cluster.fork()].map((child) => once(child, "exit")));
          assert.deepEqual(exits, [[0, null], [0, null]]);
          console.log("done");
        } else cluster.worker.disconnect();`,
    })
    .assertRuns(["cluster.js"]));

test("the user's own Worker has a pool, keeps its workerData and its port, and ends by itself", () =>
  project
    .write({
      "worker.js": `
        import assert from "node:assert/strict";
        import { once } from "node:events";
        import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
        import { check } from "./app/index.js";
        await check();
        if (isMainThread) {
          const worker = new Worker(new URL(import.meta.url), { workerData: "mine" });
          const messages = [];
          worker.on("message", (message) => messages.push(message));
          assert.deepEqual([await once(worker, "exit"), messages], [[0], ["mine"]]);
          console.log("done");
        } else parentPort.postMessage(workerData);`,
    })
    .assertRuns(["worker.js"]));

for (const trackUnmanagedFds of [true, false]) {
  test(
    `in a Worker with trackUnmanagedFds ${trackUnmanagedFds}, a dead thread's file is closed once`,
    { skip: skipUnlessLinux("/proc") },
    () =>
      project
        .write({
          "tracked.js": `
          import assert from "node:assert/strict";
          import { once } from "node:events";
          import fs from "node:fs";
          import { setImmediate } from "node:timers/promises";
          import { isMainThread, Worker } from "node:worker_threads";
          import { dispatch_async_and_wait, dispatch_get_global_queue, dispatch_sendable } from "@gcdjs/c-api";
          import { dispatch_io_create_with_path, dispatch_io_get_descriptor, dispatch_io_read_async } from "@gcdjs/io";
          const path = import.meta.filename;
          if (isMainThread) {
            const worker = new Worker(path, { trackUnmanagedFds: ${trackUnmanagedFds} });
            assert.deepEqual(await once(worker, "exit"), [0]);
            console.log("done");
          } else {
            const fileOf = (fd) => fs.existsSync("/proc/self/fd/" + fd) && fs.readlinkSync("/proc/self/fd/" + fd);
            const { close } = fs;
            fs.close = (fd, done) => (assert.equal(fileOf(fd), path), close(fd, done));
            const exited = once(process, "worker").then(([thread]) => once(thread, "exit"));
            const openAndDie = dispatch_sendable(async () => {
              const channel = dispatch_io_create_with_path(0, path);
              await dispatch_io_read_async(channel, 0, 10);
              process.exit(dispatch_io_get_descriptor(channel));
            });
            await assert.rejects(dispatch_async_and_wait(dispatch_get_global_queue(), openAndDie), /process.exit/);
            const [fd] = await exited;
            while (fileOf(fd) === path) await setImmediate();
          }`,
        })
        .assertRuns(["tracked.js"]),
  );
}

test("terminating the user's Worker ends its busy pool, and spares the main thread's", () =>
  project
    .write({
      "terminate.js": `
        import { once } from "node:events";
        import { isMainThread, parentPort, Worker } from "node:worker_threads";
        import { dispatch_async, dispatch_get_global_queue, dispatch_sendable, dispatch_shared } from "@gcdjs/c-api";
        import { check } from "./app/index.js";
        if (isMainThread) {
          const worker = new Worker(new URL(import.meta.url));
          await once(worker, "message");
          await worker.terminate();
          await check();
          console.log("done");
        } else {
          const started = dispatch_shared(Int32Array, 1);
          dispatch_async(dispatch_get_global_queue(0, 0), dispatch_sendable(() => {
            Atomics.store(started, 0, 1);
            Atomics.notify(started, 0);
            for (;;);
          }));
          await Atomics.waitAsync(started, 0, 0).value;
          parentPort.postMessage("busy");
        }`,
    })
    .assertRuns(["terminate.js"]));

test("a Worker that a sendable starts has a pool of its own", () =>
  project
    .write({
      "nested.js": `
        import { once } from "node:events";
        import { Worker } from "node:worker_threads";
        import { dispatch_async_and_wait, dispatch_get_global_queue, dispatch_sendable } from "@gcdjs/c-api";
        const start = dispatch_sendable(() => once(new Worker("./main.js"), "exit"));
        await dispatch_async_and_wait(dispatch_get_global_queue(0, 0), start);`,
    })
    .assertRuns(["nested.js"]));
