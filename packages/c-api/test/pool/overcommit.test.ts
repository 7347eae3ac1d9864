import * as gcd from "@gcdjs/c-api";
import { expect, test } from "vitest";
import { printed, runProgram } from "../support/child.ts";
import { needsLinux } from "../support/linux.ts";

/** `meet(n, then)` runs n blocks that each block their thread until all have begun. */
const HELPERS = `const count = { started: 0, ended: 0 };
  process.on("worker", (worker) => { count.started++; worker.on("exit", () => count.ended++); });
  const until = async (isTrue) => { while (!isTrue()) await sleep(5); };
  const times = (length, fn) => Promise.all(Array.from({ length }, () => dispatch_async_and_wait(pool, fn)));
  function meet(parties, then = () => {}) {
    const arrivals = dispatch_shared(Int32Array, 1);
    return times(parties, dispatch_sendable(() => {
      Atomics.add(arrivals, 0, 1);
      Atomics.notify(arrivals, 0);
      for (let seen; (seen = Atomics.load(arrivals, 0)) < parties;) Atomics.wait(arrivals, 0, seen);
      return then();
    }));
  }`;
const run = (settings, program, options?) =>
  runProgram(`dispatch_configure(${JSON.stringify(settings)}); ${HELPERS}\n${program}`, options);

test("threads start while others are blocked, end in order when idle, and start again", () => {
  const program = `const exits = dispatch_shared(Int32Array, 1);
    await meet(5, () => void process.on("exit", () => Atomics.add(exits, 0, 1)));
    await until(() => count.ended === count.started - 2);
    console.log(exits[0]);
    await meet(5);
    console.log("again");`;
  expect(run({ maxThreads: 5 }, program)).toEqual(printed("3\nagain"));
});

test("also where the system does not say which are blocked", () => {
  const hide = `import fs from "node:fs"; fs.readlinkSync = () => { throw new Error("no /proc"); };`;
  const flags = ["--import", `data:text/javascript,${encodeURIComponent(hide)}`];
  expect(run({ maxThreads: 4 }, `await meet(4); console.log(count.started);`, { flags })).toEqual(printed("4"));
});

test("a block that waits for a child process holds up no other", () => {
  const program = `import { execFileSync } from "node:child_process";
    import fs from "node:fs";
    import os from "node:os";
    const folder = fs.mkdtempSync(os.tmpdir() + "/gcdjs-");
    const script = "(function look() { if (fs.existsSync(process.argv[1])) setTimeout(look, 5); })()";
    const waits = times(1, dispatch_sendable(() => void execFileSync(process.execPath, ["-e", script, folder])));
    await Promise.all([waits, times(1, dispatch_sendable(() => fs.rmdirSync(folder)))]);
    console.log(count.started);`;
  expect(run({ threads: 1, maxThreads: 2 }, program)).toEqual(printed("2"));
});

test("the pool stops at maxThreads, which also caps its default size", () => {
  const program = (
    parties,
  ) => `const met = meet(${parties}, () => Atomics.wait(dispatch_shared(Int32Array, 1), 0, 0, 200));
    await Promise.all([met, times(20, dispatch_sendable(() => 0))]);
    console.log(count.started);`;
  expect(run({ maxThreads: 3 }, program(3))).toEqual(printed("3"));
  expect(run({ maxThreads: 1 }, program(1))).toEqual(printed("1"));
});

test("threads that compute are not made up for", () => {
  needsLinux("/proc");
  const program = `const [arrivals, stop] = [dispatch_shared(Int32Array, 1), dispatch_shared(Int32Array, 1)];
    const compute = dispatch_sendable(() => { Atomics.add(arrivals, 0, 1); while (Atomics.load(stop, 0) === 0); });
    const first = times(2, compute);
    await until(() => arrivals[0] === 2);
    const before = count.started;
    const waiting = times(10, compute);
    await sleep(300);
    console.log(count.started - before);
    Atomics.store(stop, 0, 1);
    await Promise.all([first, waiting]);`;
  expect(run({ maxThreads: 8 }, program)).toEqual(printed("0"));
});

test("a thread stays while it has a closure that others can reach, or a timer", () => {
  const program = `const turn = dispatch_shared(Int32Array, 1);
    const first = (await meet(1, () => threadId))[0];
    const [go, fired] = [dispatch_shared(Int32Array, 1), dispatch_semaphore_create(0)];
    const blocks = await meet(4, () => {
      const role = threadId === first ? -1 : Atomics.add(turn, 0, 1);
      if (role === 0) return dispatch_block_create(0, () => "closure");
      if (role === 1) setInterval(() => go[0] && dispatch_semaphore_signal(fired), 5);
    });
    await until(() => count.ended > 0);
    await sleep(1500);
    go[0] = 1;
    console.log(count.ended, await dispatch_sync(pool, blocks.find(Boolean)), await dispatch_semaphore_wait(fired));`;
  expect(run({ threads: 1, maxThreads: 4 }, program)).toEqual(printed("1 closure 0"));
});

test("a deadlock of the grown pool is still found", () => {
  const program = `const never = dispatch_semaphore_create(0);
    const outcomes = await meet(3, () => { try { dispatch_semaphore_wait_blocking(never); } catch (error) { return error.code; } });
    console.log([...new Set(outcomes)].join());`;
  expect(run({ maxThreads: 4 }, program)).toEqual(printed("ERR_DISPATCH_DEADLOCK"));
});

test("maxThreads is checked, and fixed with the pool", () => {
  const program = `const attempt = (settings) => { try { dispatch_configure(settings); } catch (error) { console.log(error.code); } };
    [{ maxThreads: 1 }, { maxThreads: 256 }, { maxThreads: "4" }, { threads: 5 }, { threads: 3, maxThreads: 2 }].forEach(attempt);
    await meet(1);
    [{ maxThreads: 4 }, { maxThreads: 5 }].forEach(attempt);`;
  const output = `${"ERR_DISPATCH_INVALID_ARGUMENT\n".repeat(5)}ERR_DISPATCH_INVALID_STATE`;
  expect(run({ threads: 2, maxThreads: 4 }, program)).toEqual(printed(output));
});

test("DISPATCH_QUEUE_OVERCOMMIT gives the same global queue", () => {
  expect(gcd.DISPATCH_QUEUE_OVERCOMMIT).toBe(2);
  expect(gcd.dispatch_get_global_queue(0, gcd.DISPATCH_QUEUE_OVERCOMMIT)).toBe(gcd.dispatch_get_global_queue(0, 0));
});
