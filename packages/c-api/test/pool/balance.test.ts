import { expect, test } from "vitest";
import { printed, runProgram } from "../support/child.ts";

/** Pool threads' clocks run a hundred times slower, so that no load on the machine outlasts their patience. */
const SLOW_CLOCKS = `import { isMainThread } from "node:worker_threads";
  if (!isMainThread) {
    const real = performance.now.bind(performance);
    performance.now = () => real() / 100;
    const { nodeTiming } = performance;
    Object.defineProperty(performance, "nodeTiming", { value: { get idleTime() { return nodeTiming.idleTime / 100; } } });
  }`;
const flags = ["--import", `data:text/javascript,${encodeURIComponent(SLOW_CLOCKS)}`];

/** One of two threads is busy until `release` tasks have started, and a moment more. No task ends before all have begun. */
const burst = (count, release, submit) => `
  const [arrivals, started] = [dispatch_shared(Int32Array, 1), dispatch_shared(Int32Array, 1)];
  const raise = (cell) => (Atomics.add(cell, 0, 1), Atomics.notify(cell, 0));
  const blockUntil = (cell, least) => { for (let seen; (seen = Atomics.load(cell, 0)) < least;) Atomics.wait(cell, 0, seen); };
  const until = async (cell, least) => { while (Atomics.load(cell, 0) < least) await sleep(1); };
  const where = dispatch_shared(Int32Array, ${count});
  const task = dispatch_sendable(async (index) => {
    where[index] = threadId;
    raise(started);
    await until(started, ${count});
  });
  const meet = dispatch_sendable((stays) => {
    raise(arrivals);
    blockUntil(arrivals, 2);
    if (!stays) return;
    blockUntil(started, ${release});
    Atomics.wait(arrivals, 0, 2, 300);
  });
  dispatch_async_f(pool, true, meet);
  await dispatch_sync_f(pool, false, meet);
  await ${submit};
  console.log(where.filter((id) => id === where[0]).length);`;
const TASKS = `Promise.all(Array.from(where, (_, index) => dispatch_async_and_wait_f(pool, index, task)))`;

test("a busy thread's share of a burst of async tasks is kept for it", () => {
  const { stdout, stderr } = runProgram(burst(30, 15, TASKS), { flags });
  expect([stdout, stderr]).toEqual([expect.stringMatching(/^1[456]$/), ""]);
});

test("so is its share of an async loop", () => {
  expect(runProgram(burst(2, 1, "dispatch_apply_async(2, pool, task)"), { flags })).toEqual(printed("1"));
});

test("but not for ever", () => {
  expect(runProgram(burst(30, 30, TASKS))).toEqual(printed("30"));
});
