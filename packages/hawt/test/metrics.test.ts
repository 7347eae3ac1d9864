import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as gcd from "@gcdjs/c-api";
import {
  configure,
  createQueue,
  createSource,
  EventAggregators,
  Future,
  getGlobalQueue,
  getThreadQueues,
  LOW,
  metrics,
  NOOP,
  profile,
  startTrace,
  task,
  TimeUnit,
} from "@gcdjs/hawt";
import { afterEach, describe, expect, onTestFinished, test } from "vitest";
import { errorsOf, failure, gate, runProgram, turns } from "./support.ts";

configure({ threads: 3 });
afterEach(() => profile(false));

function spin(milliseconds) {
  for (const end = performance.now() + milliseconds; performance.now() < end;);
}

function profiled(queue) {
  queue.profile(true);
  onTestFinished(() => queue.profile(false));
  return queue;
}

describe("a queue's metrics", () => {
  test("are null while off, and start afresh each time", async () => {
    const queue = createQueue();
    expect([queue.profile(), queue.metrics()]).toEqual([false, null]);
    queue.profile(true);
    await queue.future(NOOP);
    queue.profile(false);
    expect(queue.metrics()).toBeNull();
    const early = queue.future(NOOP);
    profiled(queue);
    await early;
    expect([queue.profile(), queue.metrics()]).toMatchObject([true, { enqueued: 0, dequeued: 0, totalRunTimeNS: 0 }]);
  });

  test.each([
    ["plain", (fn) => fn],
    ["pool", task],
  ])("time the waits and runs of %s tasks, also those that throw", async (_, mark) => {
    const start = performance.now();
    const queue = profiled(createQueue("timed"));
    errorsOf(queue);
    const slow = mark(() => (spin(5), JSON.parse("{")));
    queue.suspend();
    for (let count = 0; count < 3; count++) queue.execute(slow);
    const last = queue.future(NOOP);
    queue.resume();
    await last;
    const taken = queue.metrics();
    expect(taken).toMatchObject({ label: "timed", enqueued: 4, dequeued: 4 });
    expect(taken.queue).toBe(queue);
    expect(taken.maxRunTimeNS).toBeGreaterThanOrEqual(5e6);
    expect(taken.totalRunTimeNS - taken.maxRunTimeNS).toBeGreaterThanOrEqual(10e6);
    expect(taken.maxWaitTimeNS).toBeGreaterThanOrEqual(14.9e6);
    expect(taken.totalWaitTimeNS - taken.maxWaitTimeNS).toBeGreaterThanOrEqual(14.9e6);
    expect(taken.durationNS).toBeGreaterThan(Math.max(taken.totalRunTimeNS, taken.maxWaitTimeNS));
    expect(taken.durationNS).toBeLessThanOrEqual((performance.now() - start) * 1e6);
    expect(String(taken)).toMatch(/^{ label: "timed", enqueued: 4, dequeued: 4, max wait: \d+\.\d\d ms, max run: /);
    expect(queue.metrics()).toMatchObject({ enqueued: 0, dequeued: 0, maxRunTimeNS: 0, totalWaitTimeNS: 0 });
  });

  test("count an async task's run when it ends, and a delayed task when it is due", async () => {
    const queue = profiled(createQueue());
    const { open, opened } = gate();
    const running = queue.future(() => opened);
    await turns();
    const due = new Promise((resolve) => queue.after(1, TimeUnit.MILLISECONDS, resolve));
    expect(queue.metrics()).toMatchObject({ enqueued: 1, dequeued: 1, totalRunTimeNS: 0 });
    spin(5);
    open();
    await Promise.all([running, due]);
    const taken = queue.metrics();
    expect([taken.enqueued, taken.dequeued, taken.maxRunTimeNS >= 5e6]).toEqual([1, 1, true]);
  });

  test("include children, sources, the flat API and thread queues", async () => {
    const parent = profiled(createQueue());
    await parent.createQueue().createQueue().future(task(NOOP));
    await gcd.dispatch_sync(parent.native(), NOOP);
    gcd.dispatch_apply(1, parent.native(), NOOP);
    const source = createSource(EventAggregators.INTEGER_OR, parent);
    await new Promise((resolve) => (source.onEvent(resolve), source.resume(), source.merge(1)));
    source.cancel();
    expect(parent.metrics()).toMatchObject({ enqueued: 4, dequeued: 4 });
    const pinned = profiled(getThreadQueues()[1]);
    await pinned.future(task(NOOP));
    expect(pinned.metrics()).toMatchObject({ enqueued: 1, dequeued: 1 });
  });

  test("lose nothing when every thread submits, runs and reads at once", async () => {
    const low = profiled(getGlobalQueue(LOW));
    const empty = task(() => undefined);
    const hammer = async () => {
      const sum = [0, 0];
      for (let round = 0; round < 50; round++) {
        await Future.all(Array.from({ length: 100 }, () => low.future(empty)));
        const { enqueued, dequeued } = low.metrics();
        sum[0] += enqueued;
        sum[1] += dequeued;
      }
      return sum;
    };
    const sums = await Future.all([hammer(), ...getThreadQueues().map((queue) => queue.future(task(hammer)))]);
    expect(sums.reduce(([a, b], [c, d]) => [a + c, b + d])).toEqual([20_000, 20_000]);
  });
});

describe("every queue's metrics", () => {
  const summary = () => metrics().map(({ label, dequeued, queue }) => `${label} ${dequeued} ${queue !== null}`);

  test("come from any layer and thread, and leave out idle queues", async () => {
    const [idle, own] = [createQueue("idle"), profiled(createQueue("own"))];
    profile(true);
    const flat = gcd.dispatch_queue_create("flat");
    await gcd.dispatch_sync(flat, NOOP);
    await getGlobalQueue().future(task(() => (globalThis.kept = createQueue("far")).future(() => undefined)));
    expect(summary().sort()).toEqual(["far 1 false", "flat 1 true", "gcdjs.global.default 1 true"]);
    // Metrics do not keep a queue alive, so it must be in use until they are read.
    expect(gcd.dispatch_queue_get_label(flat)).toBe("flat");
    expect([profile(), idle.profile(), summary()]).toEqual([true, true, []]);
    profile(false);
    await Future.all([idle.future(NOOP), own.future(NOOP)]);
    expect(await getGlobalQueue().future(task(summary))).toEqual(["own 1 false"]);
  });

  test("are switched on by the environment", () => {
    const program = `
      const queue = hawt.createQueue("q");
      await queue.future(hawt.NOOP);
      console.log(hawt.metrics().map((taken) => taken.queue === queue).join(), hawt.profile());`;
    expect(runProgram(program, { DISPATCH_PROFILE: "1" }).stdout).toBe("true true");
    expect(runProgram(program, { DISPATCH_PROFILE: "0" }).stdout).toBe("false");
  });

  test("keep no queue alive", () => {
    const program = `
      import { sharedBytesInUse } from "@gcdjs/c-api/spi";
      const before = sharedBytesInUse();
      for (let count = 0; count < 5000; count++) {
        const queue = hawt.createQueue("q" + count);
        queue.profile(true);
        await queue.future(hawt.NOOP);
      }
      while (sharedBytesInUse() - before > 5000) {
        gc();
        await new Promise((resolve) => setTimeout(resolve, 1));
      }
      console.log(hawt.metrics().length < 20);`;
    expect(runProgram(program)).toEqual({ status: 0, stdout: "true", stderr: "" });
  });
});

describe("a trace", () => {
  function recording(options) {
    const trace = startTrace(options);
    onTestFinished(() => trace.stop());
    return trace;
  }
  const slicesOf = (trace, phase = "X") => trace.toJSON().traceEvents.filter(({ ph }) => ph === phase);

  test("has a track for each thread, and a slice for each task with its queue and its wait", async () => {
    const queue = createQueue("work");
    const early = queue.future(NOOP);
    const trace = recording();
    await Future.all([early, queue.future(() => spin(3)), queue.future(task(() => spin(3)))]);
    await Future.all(getThreadQueues().map((pinned) => pinned.future(task(NOOP))));
    trace.stop();
    await queue.future(NOOP);
    const [before, plain, pooled, ...rest] = slicesOf(trace);
    expect([before.args, plain.name, plain.tid, pooled.tid > 1]).toEqual([{ queue: "work" }, "work", 1, true]);
    expect(Math.min(plain.dur, pooled.dur, pooled.ts - plain.ts)).toBeGreaterThanOrEqual(2990);
    expect(pooled.args.waitMs).toBeGreaterThan(0);
    expect(rest.map(({ name, tid }) => `${name} ${tid}`).sort()).toEqual(
      [1, 2, 3].map((n) => `gcdjs.thread.${n} ${n + 1}`),
    );
    const tracks = slicesOf(trace, "M").filter(({ name }) => name === "thread_name");
    expect(
      tracks
        .map(({ args }) => args.name)
        .sort()
        .join(),
    ).toBe("main thread,pool thread 1,pool thread 2,pool thread 3");
    expect(queue.metrics()).toBeNull();
  });

  test("shows how long an async task kept its queue, and one that is stuck", async () => {
    const trace = recording();
    const { open, opened } = gate();
    await createQueue("slow").future(async () => spin(await 3));
    createQueue("stuck").execute(() => opened);
    await turns();
    trace.stop();
    open();
    await turns();
    const [begins, ends] = [slicesOf(trace, "b"), slicesOf(trace, "e")];
    expect(begins.map(({ name, args }) => `${name} ${args.unfinished}`)).toEqual(["slow undefined", "stuck true"]);
    expect(ends[0].ts - begins[0].ts - slicesOf(trace)[0].dur).toBeGreaterThanOrEqual(2990);
  });

  test("keeps only the latest tasks, and saves what it has as JSON", async () => {
    const directory = mkdtempSync(join(tmpdir(), "hawt-"));
    onTestFinished(() => rmSync(directory, { recursive: true }));
    const trace = recording({ maxTasks: 1000 });
    for (let index = 0; index < 2500; index++) await createQueue(`"${index}"${"é".repeat(60)}`).future(NOOP);
    const expected = trace.toJSON();
    await trace.save(join(directory, "trace.json"));
    expect(JSON.parse(readFileSync(join(directory, "trace.json"), "utf8"))).toEqual(expected);
    expect([trace.dropped, slicesOf(trace).length]).toEqual([1500, 1000]);
    expect(slicesOf(trace)[0].name).toBe(`"1500"${"é".repeat(40)}`);
  });

  test("can be stopped and started again while a pool thread is busy", async () => {
    const [pinned] = getThreadQueues();
    const stage = new Int32Array(new SharedArrayBuffer(4));
    const busy = pinned.future(task(() => (Atomics.store(stage, 0, 1), Atomics.wait(stage, 0, 1))));
    while (Atomics.load(stage, 0) === 0) await turns();
    startTrace().stop();
    const trace = recording();
    Atomics.store(stage, 0, 2);
    Atomics.notify(stage, 0);
    await busy;
    await pinned.future(task(NOOP));
    expect(slicesOf(trace)).toHaveLength(1);
  });

  test("refuses misuse", async () => {
    expect(() => startTrace({ maxTasks: 0 })).toThrow(failure("INVALID_ARGUMENT", /maxTasks/));
    expect(() => startTrace({ max: 5 })).toThrow(failure("INVALID_ARGUMENT", /'max'/));
    const first = startTrace();
    expect(() => startTrace()).toThrow(failure("INVALID_STATE"));
    first.stop();
    const second = recording();
    first.stop();
    await getGlobalQueue().future(task(NOOP));
    expect([slicesOf(first).length, slicesOf(second).length]).toEqual([0, 1]);
    await expect(first.save(1)).rejects.toEqual(failure("INVALID_ARGUMENT", /path/));
  });
});
