import assert from "node:assert/strict";
import { readdirSync, readlinkSync } from "node:fs";
import { isMainThread } from "node:worker_threads";
import * as gcd from "@gcdjs/c-api";
import { sharedBytesInUse, threadQueue } from "@gcdjs/c-api/spi";
import { dispatch_io_create_with_path, dispatch_io_read_async, DISPATCH_IO_STREAM } from "@gcdjs/io";
import { isolated } from "../support/isolated.js";
import { assertPoolWorks, countThreads, eventually, failure, global, onPool } from "../support/pool.js";

function exhaustHeap() {
  for (const kept = []; ;) kept.push(new Array(100_000).fill(0.5));
}

const deaths = {
  "process.exit": { die: () => process.exit(7), isCause: failure("THREAD_DIED", /process\.exit\(7\)/) },
  "running out of heap": {
    die: exhaustHeap,
    isCause: (error) => failure("THREAD_DIED", /memory/)(error) && error.cause.code === "ERR_WORKER_OUT_OF_MEMORY",
  },
};

function limitHeap(threads) {
  gcd.dispatch_configure({ threads, resourceLimits: { maxOldGenerationSizeMb: 48 } });
}

for (const [how, { die, isCause }] of Object.entries(deaths)) {
  isolated(`${how} fails one block, and its queue and group go on`, async () => {
    limitHeap(1);
    const threads = countThreads();
    const queue = gcd.dispatch_queue_create("serial");
    const group = gcd.dispatch_group_create();
    const errors = [];
    gcd.dispatch_queue_set_error_handler(queue, (error) => errors.push(error));
    const log = gcd.dispatch_shared(Int32Array, 10);
    const step = gcd.dispatch_sendable((index) => {
      log[++log[0]] = index;
      if (index === 3) die();
    });
    for (let index = 0; index < 9; index++) gcd.dispatch_group_async_f(group, queue, index, step);
    const bystanders = Array.from({ length: 50 }, (_, index) => onPool(() => index));
    assert.equal(await gcd.dispatch_group_wait(group), 0);
    assert.deepEqual([...log], [9, 0, 1, 2, 3, 4, 5, 6, 7, 8]);
    assert.deepEqual(await Promise.all(bystanders), [...bystanders.keys()]);
    assert.equal(errors.length, 1);
    assert.ok(isCause(errors[0]));
    assert.equal(threads.count, 2);
  });

  isolated(`${how} reaches a main thread that is blocked in dispatch_apply`, async () => {
    limitHeap(2);
    const arrived = gcd.dispatch_shared(Int32Array, 1);
    const body = gcd.dispatch_sendable(() => {
      if (isMainThread) return void Atomics.wait(arrived, 0, 0);
      Atomics.store(arrived, 0, 1);
      Atomics.notify(arrived, 0);
      die();
    });
    for (let round = 0; round < 3; round++) {
      arrived[0] = 0;
      assert.throws(() => gcd.dispatch_apply(2, global, body), isCause);
    }
    await assertPoolWorks();
  });
}

isolated("a thread that dies gives up its once, its queue and its place in line", async () => {
  const once = gcd.dispatch_once_create();
  const queue = gcd.dispatch_queue_create("serial");
  const permits = gcd.dispatch_semaphore_create(0);
  const dying = onPool(() => {
    void gcd.dispatch_semaphore_wait(permits);
    gcd.dispatch_apply(1, queue, () => gcd.dispatch_once(once, () => process.exit(1)));
  });
  await assert.rejects(dying, failure("THREAD_DIED"));
  let runs = 0;
  await gcd.dispatch_sync(queue, () => gcd.dispatch_once(once, () => void runs++));
  assert.equal(runs, 1);
  assert.equal(gcd.dispatch_semaphore_signal(permits), 0);
});

isolated("what a thread submitted runs after its death", async () => {
  const group = gcd.dispatch_group_create();
  const queue = gcd.dispatch_queue_create("held");
  const total = gcd.dispatch_shared(Int32Array, 1);
  gcd.dispatch_suspend(queue);
  const dying = onPool(() => {
    const add = gcd.dispatch_sendable(({ amount }) => Atomics.add(total, 0, amount));
    gcd.dispatch_group_async_f(group, queue, { amount: 1 }, add);
    gcd.dispatch_group_enter(group);
    const later = gcd.dispatch_sendable(() => (add({ amount: 10 }), gcd.dispatch_group_leave(group)));
    gcd.dispatch_after(gcd.dispatch_time(gcd.DISPATCH_TIME_NOW, 20 * gcd.NSEC_PER_MSEC), queue, later);
    process.exit(1);
  });
  await assert.rejects(dying, failure("THREAD_DIED"));
  gcd.dispatch_resume(queue);
  await gcd.dispatch_group_wait(group);
  assert.equal(total[0], 11);
});

isolated("dead threads leave nothing in shared memory", { flags: ["--expose-gc"] }, async () => {
  const group = gcd.dispatch_group_create();
  const die = gcd.dispatch_sendable(() => {
    const text = "x".repeat(100_000);
    const measure = gcd.dispatch_sendable(() => text.length);
    gcd.dispatch_group_async(group, global, measure);
    const home = process.getBuiltinModule("node:worker_threads").threadId;
    const body = () => process.getBuiltinModule("node:worker_threads").threadId === home && process.exit(1);
    gcd.dispatch_apply_f(1e9, global, { text }, gcd.dispatch_sendable(body));
  });
  const before = sharedBytesInUse();
  for (let round = 0; round < 5; round++) {
    await assert.rejects(gcd.dispatch_sync(global, die), failure("THREAD_DIED"));
  }
  await gcd.dispatch_group_wait(group);
  await eventually(() => sharedBytesInUse() - before < 5_000);
});

isolated("a throw from a timer that a block left is uncaught, and spares the thread", async () => {
  gcd.dispatch_configure({ threads: 1 });
  const threads = countThreads();
  const heard = gcd.dispatch_semaphore_create(0);
  const errors = [];
  process.on("uncaughtException", (error) => (errors.push(error), gcd.dispatch_semaphore_signal(heard)));
  // Some builds of Node emit a Worker's uncaught exception twice.
  const emitted = gcd.dispatch_shared(Int32Array, 1);
  await onPool(() => {
    process.on("uncaughtExceptionMonitor", (error) => error instanceof RangeError && Atomics.add(emitted, 0, 1));
    setTimeout(() => assert.fail(new RangeError("late")), 20);
  });
  await gcd.dispatch_semaphore_wait(heard);
  await onPool(() => void Promise.reject(new TypeError("unhandled")));
  const lates = Array(Atomics.load(emitted, 0)).fill(new RangeError("late"));
  while (errors.length <= lates.length) await gcd.dispatch_semaphore_wait(heard);
  assert.deepEqual(errors, [...lates, new TypeError("unhandled")]);
  await assertPoolWorks();
  assert.equal(threads.count, 1);
});

isolated("plain blocks that die with their thread fail to their queue's handler, unless it awaited them", async () => {
  const queue = gcd.dispatch_queue_create("held");
  const errors = [];
  const heard = gcd.dispatch_semaphore_create(0);
  gcd.dispatch_queue_set_error_handler(queue, (error) => (errors.push(error), gcd.dispatch_semaphore_signal(heard)));
  gcd.dispatch_suspend(queue);
  const dying = onPool(() => {
    void gcd.dispatch_sync(queue, () => "awaited");
    gcd.dispatch_async(queue, () => "posted");
    gcd.dispatch_async(
      queue,
      gcd.dispatch_sendable(() => assert.fail("its own error")),
    );
    process.exit(1);
  });
  await assert.rejects(dying, failure("THREAD_DIED"));
  gcd.dispatch_resume(queue);
  for (let count = 0; count < 2; count++) await gcd.dispatch_semaphore_wait(heard);
  assert.ok(failure("THREAD_DIED", /plain block/)(errors[0]));
  assert.equal(errors[1].message, "its own error");
});

isolated(
  "a dead thread's channels and sources leave no descriptor open, and no stray error",
  { needsLinux: "/proc" },
  async () => {
    gcd.dispatch_configure({ threads: 1 });
    const path = import.meta.filename;
    const queue = gcd.dispatch_queue_create("events");
    gcd.dispatch_queue_set_error_handler(queue, (error) => failure("THREAD_DIED", /source/)(error));
    const openAndDie = async () => {
      await dispatch_io_read_async(dispatch_io_create_with_path(DISPATCH_IO_STREAM, path), 0, 10);
      for (const source of [
        gcd.dispatch_source_create(gcd.DISPATCH_SOURCE_TYPE_VNODE, path, gcd.DISPATCH_VNODE_DELETE, queue),
        gcd.dispatch_source_create(gcd.DISPATCH_SOURCE_TYPE_PROC, process.pid, gcd.DISPATCH_PROC_EXIT, queue),
      ]) {
        gcd.dispatch_source_set_event_handler(source, () => undefined);
        gcd.dispatch_activate(source);
      }
      void dispatch_io_read_async(dispatch_io_create_with_path(DISPATCH_IO_STREAM, path), 0, 10);
      gcd.dispatch_async(global, () => undefined);
      process.exit(1);
    };
    const strays = () =>
      readdirSync("/proc/self/fd").filter((fd) => {
        try {
          return /deaths\.test|pidfd|inotify/.test(readlinkSync(`/proc/self/fd/${fd}`));
        } catch {
          return false;
        }
      });
    await assert.rejects(onPool(openAndDie), failure("THREAD_DIED"));
    await eventually(() => strays().length === 0);
  },
);

isolated("a dead thread's timeout does not keep the process alive", async () => {
  const dying = onPool(async () => process.exit(await 1), { timeout: 3600 * gcd.NSEC_PER_SEC });
  await assert.rejects(dying, failure("THREAD_DIED"));
});

isolated("a thread that runs out of heap while it submits leaves its queue and group sound", async () => {
  gcd.dispatch_configure({ threads: 2, resourceLimits: { maxOldGenerationSizeMb: 24, maxYoungGenerationSizeMb: 2 } });
  const queue = gcd.dispatch_queue_create("serial");
  const group = gcd.dispatch_group_create();
  const counts = gcd.dispatch_shared(Int32Array, 2);
  const count = gcd.dispatch_sendable(() => void counts[1]++);
  const leak = () => {
    for (const kept = []; ; counts[0]++) {
      kept.push(new Array(100).fill(0.5));
      gcd.dispatch_group_async_f(group, queue, { some: "payload" }, count);
    }
  };
  for (let round = 0; round < 3; round++) {
    counts.fill(0);
    await assert.rejects(onPool(leak), failure("THREAD_DIED", /memory/));
    await gcd.dispatch_group_wait(group);
    assert.ok(counts[1] === counts[0] || counts[1] === counts[0] + 1, `${counts}`);
  }
});

isolated("threads that are terminated from outside in a stream of blocks lose none", async () => {
  const workers = [];
  process.on("worker", (worker) => workers.push(worker));
  const queue = gcd.dispatch_queue_create("serial");
  const runs = gcd.dispatch_shared(Int32Array, 5000);
  const run = gcd.dispatch_sendable((index) => void Atomics.add(runs, index, 1));
  for (let round = 1; round <= 5; round++) {
    await assertPoolWorks();
    const results = Array.from(runs, (_, index) => gcd.dispatch_sync_f(index % 2 ? queue : global, index, run));
    await results[500];
    assert.deepEqual(await Promise.all([workers.shift().terminate(), ...results]), [
      1,
      ...Array.from(results, () => undefined),
    ]);
    assert.deepEqual(new Set(runs), new Set([round]));
  }
});

isolated("a block for one thread keeps the process alive, also after a quiet spell", async () => {
  for (let round = 0; round < 3; round++) {
    assert.equal(
      await gcd.dispatch_sync(
        threadQueue(1),
        gcd.dispatch_sendable(() => "there"),
      ),
      "there",
    );
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
});

function expectCrash({ status, stderr }) {
  assert.equal(status, 1);
  assert.match(stderr, /process\.exit\(3\)/);
}

isolated("a death that nobody handles ends the process with its cause", { check: expectCrash }, () => {
  const die = gcd.dispatch_sendable(() => process.exit(3));
  gcd.dispatch_async(global, die);
});

isolated("a module that throws on load fails only its own blocks", async () => {
  const broken = gcd.dispatch_sendable_import(new URL("fixtures/throws-on-load.js", import.meta.url), "default");
  const isCause = (error) => [error, error.cause].some((each) => each?.message === "no database");
  await Promise.all([1, 2, 3].map(() => assert.rejects(gcd.dispatch_sync(global, broken), isCause)));
  await assertPoolWorks();
});
