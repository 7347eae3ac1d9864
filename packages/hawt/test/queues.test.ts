import { inspect } from "node:util";
import { threadId } from "node:worker_threads";
import * as gcd from "@gcdjs/c-api";
import {
  configure,
  createQueue,
  DispatchQueue,
  Future,
  getCurrentQueue,
  getCurrentThreadQueue,
  getGlobalQueue,
  getMainQueue,
  getThreadQueues,
  HIGH,
  homeTask,
  importTask,
  LOW,
  NOOP,
  shared,
  task,
  TimeUnit,
} from "@gcdjs/hawt";
import { describe, expect, test } from "vitest";
import { errorsOf, failure, gate, recorder, runProgram, turns } from "./support.ts";

configure({ threads: 3 });
const { MILLISECONDS, SECONDS, HOURS } = TimeUnit;

describe("execute", () => {
  test("is asynchronous, and keeps the order of plain, async and pool tasks", async () => {
    const queue = createQueue();
    const log = shared(Int32Array, 301);
    const note = (index) => void (log[++log[0]] = index);
    const noteOnPool = task(note);
    for (let index = 0; index < 300; index += 3) {
      queue.execute(note, index);
      queue.execute(noteOnPool, index + 1);
      queue.execute(async () => note(await (index + 2)));
    }
    expect(log[0]).toBe(0);
    await queue.sync(NOOP);
    expect([...log.subarray(1)]).toEqual([...Array(300).keys()]);
  });

  test("a pool task runs on another thread, except on the main queue", async () => {
    const where = task(() => threadId);
    expect(await getGlobalQueue().future(where)).not.toBe(threadId);
    expect(await getMainQueue().future(where)).toBe(threadId);
    expect(await getGlobalQueue().future(importTask("node:path", "basename"), "/a/b")).toBe("b");
  });

  test("a home task comes back with its variables", async () => {
    const seen = recorder();
    const queue = createQueue();
    const show = homeTask((value) => seen.record([value, threadId, getCurrentQueue() === queue]));
    getGlobalQueue().execute(task(() => queue.execute(show, { answer: 42 })));
    expect(await seen.until(1)).toEqual([[{ answer: 42 }, threadId, true]]);
  });

  test("an error goes to the nearest handler, with the queue, and the queue goes on", async () => {
    const parent = createQueue();
    const child = parent.createQueue();
    const errors = recorder();
    parent.setErrorHandler((error, queue) => errors.record([error.message, queue === child]));
    child.execute(
      task(() => {
        throw new Error("boom");
      }),
    );
    expect(await child.future(() => 1)).toBe(1);
    expect(await errors.until(1)).toEqual([["boom", true]]);
  });

  test("runnable submits each time that it is called", async () => {
    const queue = createQueue();
    let runs = 0;
    const submit = queue.runnable(() => runs++);
    expect(await queue.sync(() => runs)).toBe(0);
    submit();
    submit();
    expect(await queue.future(() => runs)).toBe(2);
  });
});

describe("identity", () => {
  test("a queue has one wrapper, also after a trip to the pool and through the flat API", async () => {
    const queue = createQueue("mine");
    expect(getCurrentQueue()).toBeNull();
    expect(await queue.future(task(() => [queue, getCurrentQueue() === queue]))).toEqual([queue, true]);
    expect(await queue.future(task(() => getCurrentQueue()))).toBe(queue);
    expect(await gcd.dispatch_sync(queue.native(), async () => (await 0, getCurrentQueue()))).toBe(queue);
    expect(DispatchQueue.from(gcd.dispatch_get_global_queue(gcd.DISPATCH_QUEUE_PRIORITY_HIGH))).toBe(
      getGlobalQueue(HIGH),
    );
    expect(getGlobalQueue(LOW)).not.toBe(getGlobalQueue());
  });

  test("each kind says what it is", () => {
    const concurrent = DispatchQueue.from(gcd.dispatch_queue_create("c", gcd.DISPATCH_QUEUE_CONCURRENT));
    const queues = [getGlobalQueue(), createQueue(), getThreadQueues()[0], getMainQueue(), concurrent];
    expect(queues.map((queue) => queue.getQueueType()).join()).toBe(
      "GLOBAL_QUEUE,SERIAL_QUEUE,THREAD_QUEUE,THREAD_QUEUE,CONCURRENT_QUEUE",
    );
  });

  test("a new label is seen on every thread", async () => {
    const queue = createQueue("first");
    queue.setLabel("second");
    expect(await queue.future(task(() => queue.getLabel()))).toBe("second");
    await queue.future(task(() => queue.setLabel("third")));
    expect(inspect([queue, Future.from(1)])).toBe('[ [serial queue "third"], [Future completed] ]');
    queue.setLabel(null);
    expect(await queue.future(task(() => queue.getLabel()))).toBe("");
  });
});

describe("thread queues", () => {
  test("each keeps to one thread, and to the state there", async () => {
    const queues = getThreadQueues();
    const visit = task(() => [threadId, (globalThis.visits = (globalThis.visits ?? 0) + 1), getCurrentThreadQueue()]);
    const first = await Future.all(queues.map((queue) => queue.future(visit)));
    const second = await Future.all(queues.map((queue) => queue.createQueue().future(visit)));
    expect(new Set(first.map(([thread]) => thread)).size).toBe(3);
    for (const [index, [thread, visits, queue]] of second.entries()) {
      expect([thread, visits, queue === queues[index]]).toEqual([first[index][0], 2, true]);
    }
    expect(getCurrentThreadQueue()).toBeNull();
  });

  test("one is executing in any task on its thread", async () => {
    const executing = task(() => getThreadQueues().filter((queue) => queue.isExecuting()).length);
    expect(await getGlobalQueue().future(executing)).toBe(1);
  });

  test("a plain function from another thread is refused", () => {
    expect(() => getThreadQueues()[0].execute(NOOP)).toThrow(failure("NOT_SENDABLE"));
  });
});

describe("targets and suspension", () => {
  test("children exclude one another, and are executing on their parent", async () => {
    const parent = createQueue("parent");
    const [one, two] = [parent.createQueue("one"), parent.createQueue("two")];
    const { open, opened } = gate();
    one.execute(() => opened);
    const second = two.future(() => [parent.isExecuting(), two.isExecuting(), one.isExecuting()]);
    await turns();
    expect(second.completed).toBe(false);
    open();
    expect(await second).toEqual([true, true, false]);
    await expect(two.future(() => one.assertExecuting())).rejects.toEqual(failure("ASSERTION", /"one".*"two"/));
    await two.future(() => parent.assertExecuting());
  });

  test("a target can change, but not into a cycle", () => {
    const parent = createQueue();
    const child = parent.createQueue();
    expect(child.getTargetQueue()).toBe(parent);
    expect(() => parent.setTargetQueue(child)).toThrow(failure("TARGET_CYCLE"));
    child.setTargetQueue(getGlobalQueue(LOW));
    expect(child.getTargetQueue()).toBe(getGlobalQueue(LOW));
    expect(getGlobalQueue().getTargetQueue()).toBeNull();
  });

  test("suspension is counted, and a resume too many is refused", async () => {
    const queue = createQueue();
    queue.suspend();
    queue.suspend();
    const future = queue.future(() => 1);
    queue.resume();
    await turns();
    expect([queue.isSuspended(), future.completed]).toEqual([true, false]);
    queue.resume();
    expect(await future).toBe(1);
    expect(() => queue.resume()).toThrow(failure("UNBALANCED"));
    expect(queue.isSuspended()).toBe(false);
  });

  test.each(["suspend", "resume", "setTargetQueue"])("global and thread queues refuse %s", (method) => {
    for (const queue of [getGlobalQueue(), getThreadQueues()[0], getMainQueue()]) {
      expect(() => queue[method](createQueue())).toThrow(failure("UNSUPPORTED"));
    }
  });
});

describe("executeInline", () => {
  test("runs in place only on the queue, and only what can", async () => {
    const queue = createQueue();
    const log = recorder();
    const ranOnPool = shared(Int32Array, 1);
    queue.executeInline(() => {
      queue.executeInline(async () => log.record("async")).executeInline(() => log.record("inline"));
      queue.executeInline(task(() => void (ranOnPool[0] = threadId)));
      log.record(`outer ${ranOnPool[0]}`);
    });
    log.record("caller");
    expect(await log.until(4)).toEqual(["caller", "inline", "outer 0", "async"]);
    expect([0, threadId]).not.toContain(await queue.future(() => ranOnPool[0]));
  });

  test("reports what an inline task throws", async () => {
    const queue = createQueue();
    const errors = errorsOf(queue);
    await queue.future(() => void queue.executeInline(() => JSON.parse("{")));
    expect(await errors.until(1)).toEqual([expect.any(SyntaxError)]);
  });
});

describe("delays", () => {
  test("a task is never early, and a throw skips no other", async () => {
    const queue = createQueue();
    const errors = errorsOf(queue);
    const log = recorder();
    const start = performance.now();
    queue.after(-1, SECONDS, () => log.record("negative"));
    queue.executeAfter(20, MILLISECONDS, () => JSON.parse("{"));
    queue.executeAfter(0.02, SECONDS, (name) => log.record(performance.now() - start >= 20 && name), "late");
    expect(await log.until(2)).toEqual(["negative", "late"]);
    expect(errors.values).toHaveLength(1);
  });

  test("repeatAfter waits for each run, survives a throw, and stops when closed", async () => {
    const queue = createQueue();
    const errors = errorsOf(queue);
    const runs = recorder();
    let lastEnd = performance.now();
    const repetition = queue.repeatAfter(2, MILLISECONDS, async () => {
      runs.record(performance.now() - lastEnd >= 2);
      if (runs.values.length === 3) repetition.close();
      await new Promise((resolve) => setTimeout(resolve, 4));
      lastEnd = performance.now();
      throw new Error("again");
    });
    await errors.until(3);
    await new Promise((resolve) => queue.after(10, MILLISECONDS, resolve));
    expect(runs.values).toEqual([true, true, true]);
  });

  test("closing calls off a run that is on the queue already", async () => {
    const queue = createQueue();
    const runs = shared(Int32Array, 1);
    queue.suspend();
    const repetition = queue.repeatAfter(
      0,
      SECONDS,
      task(() => runs[0]++),
    );
    await new Promise((resolve) => getGlobalQueue().after(1, MILLISECONDS, resolve));
    expect(gcd.dispatch_queue_get_backlog(queue.native())).toBe(1);
    expect(() => task(() => repetition.close())).toThrow(failure("NOT_SENDABLE", /repetition/));
    repetition.close();
    queue.resume();
    expect(await queue.future(() => runs[0])).toBe(0);
  });

  test("units convert, and are themselves on the pool", async () => {
    expect([MILLISECONDS.toNanos(10), HOURS.toMinutes(2), SECONDS.convert(1500, MILLISECONDS)]).toEqual([
      1e7, 120, 1.5,
    ]);
    expect(await getGlobalQueue().future(task(() => SECONDS === TimeUnit.SECONDS && HOURS))).toBe(HOURS);
  });
});

test.each([
  [() => createQueue(5), /createQueue: label/],
  [() => getGlobalQueue(0), /HIGH, DEFAULT or LOW/],
  [() => createQueue().execute(), /execute: task/],
  [() => createQueue().future(null), /future: task/],
  [() => createQueue().after(1, "s", NOOP), /after: unit/],
  [() => createQueue().executeAfter(NaN, SECONDS, NOOP), /executeAfter: time/],
  [() => createQueue().repeatAfter(1, SECONDS), /repeatAfter: task/],
  [() => createQueue().setTargetQueue(gcd.dispatch_queue_create()), /DispatchQueue.from/],
  [() => createQueue().profile("yes"), /profile: on/],
  [() => DispatchQueue.from({}), /DispatchQueue.from/],
  [() => homeTask(task(() => 1)), /homeTask/],
])("bad input is refused by name: %#", (call, message) => {
  expect(call).toThrow(failure("INVALID_ARGUMENT", message));
});

describe("the life of the process", () => {
  test("importing starts no thread, and a closed repetition holds nothing up", () => {
    const program = `
      process.on("worker", () => console.log("thread"));
      hawt.createQueue().repeatAfter(1, hawt.TimeUnit.HOURS, hawt.NOOP).close();
      hawt.createQueue().after(5, hawt.TimeUnit.MILLISECONDS, () => console.log("late"));`;
    expect(runProgram(program)).toEqual({ status: 0, stdout: "late", stderr: "" });
  });

  test("shutdown runs what is delayed, ends what would go on, refuses more, and can be undone", () => {
    const program = `
      const { HOURS } = hawt.TimeUnit;
      const codeOf = (call) => { try { call(); } catch (error) { return error.code; } };
      const queue = hawt.createQueue();
      const ran = hawt.shared(Int32Array, 1);
      queue.after(2, HOURS, () => queue.execute(() => console.log("second")));
      queue.after(1, HOURS, () => console.log("first"));
      queue.repeatAfter(1, HOURS, () => console.log("repeated"));
      await hawt.getGlobalQueue().future(hawt.task(() => hawt.getGlobalQueue().after(1, HOURS, () => ran[0]++)));
      const source = hawt.createSource(hawt.EventAggregators.INTEGER_ADD, queue);
      source.onEvent(hawt.NOOP);
      source.resume();
      console.log(codeOf(hawt.restart));
      const draining = hawt.shutdown();
      console.log(codeOf(hawt.restart), codeOf(() => queue.execute(hawt.NOOP)), hawt.shutdown() === draining);
      await draining;
      console.log(ran[0], source.isCanceled(), hawt.isShutdown(), codeOf(() => queue.after(0, HOURS, hawt.NOOP)));
      hawt.restart();
      console.log(await queue.future(hawt.task(() => hawt.isShutdown())));`;
    const refused = "ERR_DISPATCH_INVALID_STATE";
    const lines = [refused, `${refused} ${refused} true`, "first", "second", `1 true true ${refused}`, "false"];
    expect(runProgram(program)).toEqual({ status: 0, stdout: lines.join("\n"), stderr: "" });
  });
});

test("setRate holds tasks back until it is lifted, and checks its arguments", async () => {
  const queue = createQueue();
  const ran = [];
  queue.setRate(2, 1, TimeUnit.HOURS);
  const futures = [1, 2, 3].map((value) => queue.future(() => ran.push(value)));
  await futures[1];
  await turns();
  expect(ran).toEqual([1, 2]);
  queue.setRate(null);
  expect(await futures[2]).toBe(3);
  expect(() => queue.setRate(0, 1, TimeUnit.SECONDS)).toThrow(failure("INVALID_ARGUMENT", /setRate: count/));
  expect(() => queue.setRate(1, 0, TimeUnit.SECONDS)).toThrow(failure("INVALID_ARGUMENT", /setRate: period/));
  expect(() => queue.setRate(1, 1000)).toThrow(failure("INVALID_ARGUMENT", /setRate: unit/));
  expect(() => getGlobalQueue().setRate(1, 1, TimeUnit.SECONDS)).toThrow(failure("UNSUPPORTED"));
});
