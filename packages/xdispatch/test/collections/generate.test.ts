import { threadId } from "node:worker_threads";
import { $, currentQueue, globalQueue, mainQueue, Queue, shared } from "@gcdjs/xdispatch";
import { describe, expect, test } from "vitest";
import { collect, dispatchError, gate, range, runProgram, settle } from "../helpers.ts";

const queue = globalQueue();

function* upTo(count) {
  for (let n = 0; n < count; n++) yield n;
}

/** `state` has how many values it has made, and whether its `finally` has run. */
function* counting(state) {
  try {
    for (;;) yield Atomics.add(state, 0, 1);
  } finally {
    Atomics.store(state, 1, 1);
    Atomics.notify(state, 1);
  }
}

async function* countingLater(state) {
  for (const n of counting(state)) yield await n;
}

const closed = async (state) => await Atomics.waitAsync(state, 1, 0).value;

describe.each([
  ["a sendable", $],
  ["a plain function", (fn) => fn],
])("%s", (_, mark) => {
  test.each([0, 1, 5000])("yields %i values in order", async (count) => {
    let done = 0;
    expect(await collect(queue.generate(mark(upTo), count, { onProgress: (n) => (done = n) }))).toEqual(range(count));
    expect(done).toBe(count);
  });

  test.each([counting, countingLater])("stays within its window, and a break runs its finally", async (generator) => {
    const state = shared(Int32Array, 2);
    for await (const n of queue.generate(mark(generator), state, { window: 5 })) {
      if (n % 20 === 0) await settle();
      expect(state[0]).toBeLessThanOrEqual(n + 5);
      if (n === 60) break;
    }
    await closed(state);
  });

  test("a break waits for the finally, and gets its error", async () => {
    const work = mark(async function* () {
      try {
        yield 1;
      } finally {
        await Promise.reject(new Error("in finally"));
      }
    });
    const values = queue.generate(work, undefined, { window: 1 });
    await values.next();
    await expect(values.return()).rejects.toThrow("in finally");
  });

  test("a value is not held back while the generator waits", async () => {
    const flag = shared(Int32Array, 1);
    const work = mark(async function* () {
      yield* upTo(1000);
      await Atomics.waitAsync(flag, 0, 0).value;
      yield 1000;
    });
    const values = [];
    for await (const n of queue.generate(work)) {
      if (values.push(n) !== 1000) continue;
      Atomics.store(flag, 0, 1);
      Atomics.notify(flag, 0);
    }
    expect(values).toEqual(range(1001));
  });

  test("an error comes after the values before it", async () => {
    const work = mark(function* () {
      yield* upTo(100);
      throw new RangeError("no more");
    });
    const values = [];
    await expect(collect(queue.generate(work), values)).rejects.toMatchObject({ name: "RangeError", index: 100 });
    expect(values).toEqual(range(100));
    await expect(queue.generate(mark(() => 5)).next()).rejects.toEqual(
      dispatchError("INVALID_ARGUMENT", /a generator/),
    );
  });

  test("an abort ends it, and runs its finally", async () => {
    const [state, aborter] = [shared(Int32Array, 2), new AbortController()];
    const values = queue.generate(mark(counting), state, { signal: aborter.signal });
    await values.next();
    aborter.abort("stop");
    await expect(values.next()).rejects.toBe("stop");
    await closed(state);
  });

  test("while it is paused, its serial queue is free, and a suspension holds it", async () => {
    const [serial, state] = [new Queue("serial"), shared(Int32Array, 2)];
    const values = serial.generate(mark(counting), state, { window: 1 });
    await values.next();
    expect(await collect(serial.generate(mark(upTo), 50))).toEqual(range(50));
    serial.suspend();
    const second = values.next();
    await settle();
    expect(state[0]).toBe(1);
    serial.resume();
    expect((await second).value).toBe(1);
    await values.return();
  });

  test("it runs on its queue", async () => {
    const work = mark(function* () {
      yield currentQueue().label();
    });
    expect(await collect(new Queue("mine").generate(work))).toEqual(["mine"]);
  });
});

const threads = $(function* () {
  for (let n = 0; n < 200; n++) yield threadId;
});

test("generators spread over the pool, and the main queue keeps its own", async () => {
  const both = [queue.generate(threads), queue.generate(threads)];
  const ids = [(await both[0].next()).value, (await both[1].next()).value];
  expect(new Set([...ids, threadId]).size).toBe(3);
  await Promise.all(both.map((values) => values.return()));
  expect(new Set(await collect(mainQueue().generate(threads)))).toEqual(new Set([threadId]));
});

test("each value is copied as it is yielded, and one that cannot be closes the generator", async () => {
  const state = shared(Int32Array, 2);
  const work = $(function* () {
    const list = [];
    for (const n of counting(state)) yield (list.push(n < 2 ? n : Symbol("s")), list);
  });
  const values = [];
  await expect(collect(queue.generate(work), values)).rejects.toEqual(
    dispatchError("NOT_SENDABLE", /^Queue\.generate: value\[2\]/),
  );
  expect(values).toEqual([[0], [0, 1]]);
  await closed(state);
});

test("it runs from a pool thread", async () => {
  const work = $(upTo);
  const sum = $(async () => {
    let total = 0;
    for await (const n of queue.generate(work, 100)) total += n;
    return total;
  });
  expect(await queue.sync(sum)).toBe(4950);
});

test("one that is never asked for a value never starts", async () => {
  const started = gate();
  await queue.generate(() => started.open("started")).return();
  await settle();
  started.open("never");
  expect(await started.opened).toBe("never");
});

test("the death of its thread is an error, and so is a generator on the queue that its caller holds", async () => {
  const program = `
    const values = x.globalQueue().generate(x.$(function* () { yield 1; process.exit(1); }), undefined, { window: 1 });
    console.log((await values.next()).value, await values.next().catch((error) => error.code));`;
  expect(await runProgram(program)).toBe("1 ERR_DISPATCH_THREAD_DIED");
  const serial = new Queue("serial");
  await expect(serial.sync(() => collect(serial.generate($(upTo), 1)))).rejects.toEqual(
    dispatchError("DEADLOCK", /^Queue\.generate/),
  );
});
