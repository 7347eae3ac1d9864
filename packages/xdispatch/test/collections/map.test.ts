import { AsyncLocalStorage } from "node:async_hooks";
import { getEventListeners } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { threadId } from "node:worker_threads";
import { $, currentQueue, globalQueue, importSendable, mainQueue, Queue, shared } from "@gcdjs/xdispatch";
import { describe, expect, onTestFinished, test } from "vitest";
import { dispatchError, gate, meetAnotherThread, range, recorder, runProgram, settle } from "../helpers.ts";

const queue = globalQueue();
const plain = (fn) => fn;

describe.each([
  ["a sendable", $],
  ["a plain function", plain],
])("%s", (_, mark) => {
  test.each([0, 1, 2, 7, 50_000])("maps %i items in order, each once", async (length) => {
    const calls = shared(Int32Array, length);
    const work = mark((item, index) => (Atomics.add(calls, index, 1), item * 2 + index));
    expect((await queue.map(range(length), work)).join()).toBe(range(length, (n) => 3 * n).join());
    expect(calls.every((count) => count === 1)).toBe(true);
  });

  test("takes typed arrays and any iterable", async () => {
    const pair = mark((item, index) => `${index}:${item}`);
    const view = Float64Array.of(0, 1.5, 2.5, 0).subarray(1, 3);
    expect(await queue.map(view, pair)).toEqual(["0:1.5", "1:2.5"]);
    expect(await queue.map(shared(view), pair)).toEqual(["0:1.5", "1:2.5"]);
    expect(await queue.map(Buffer.from("ab"), pair)).toEqual(["0:97", "1:98"]);
    expect(await queue.map(BigInt64Array.of(5n), pair)).toEqual(["0:5"]);
    expect(await queue.map(new Map([["k", 1]]), pair)).toEqual(["0:k,1"]);
    expect(await queue.map("a𠮷", pair)).toEqual(["0:a", "1:𠮷"]);
    expect(await queue.map(new Array(2).values(), pair)).toEqual(["0:undefined", "1:undefined"]);
  });

  test.each([-0, NaN, 0.5, 2 ** 31, -Infinity, "7", 7n, null])("keeps %s among many integers", async (odd) => {
    const items = range(3000, (n) => (n % 500 === 499 ? odd : n));
    expect(
      await queue.map(
        items,
        mark((item) => item),
      ),
    ).toEqual(items);
  });

  test("awaits promises and thenables, also among plain results", async () => {
    const work = mark((n) => (n % 3 === 0 ? n : n % 3 === 1 ? Promise.resolve(n) : { then: (resolve) => resolve(n) }));
    expect(await queue.map(range(3000), work)).toEqual(range(3000));
  });

  test("a serial queue runs the items in order, however uneven", async () => {
    const next = shared(Int32Array, 1);
    const work = mark((n) => {
      if (n % 4000 === 3999) Atomics.wait(next, 0, n, 15);
      return Atomics.add(next, 0, 1);
    });
    expect((await new Queue().map(range(12_000), work)).join()).toBe(range(12_000).join());
  });

  test("async items fill the width of the queue's target, and never exceed it", async () => {
    const state = shared(Int32Array, 3);
    // It is not declared async, and no item ends until nine are running.
    const work = mark(() => {
      const running = Atomics.add(state, 0, 1) + 1;
      if (running > 9) Atomics.store(state, 2, 1);
      if (running === 9) Atomics.store(state, 1, 1);
      Atomics.notify(state, 1);
      return Promise.resolve(Atomics.waitAsync(state, 1, 0).value).then(() => void Atomics.sub(state, 0, 1));
    });
    await new Queue("wide", { concurrent: true, target: new Queue("narrow", { width: 9 }) }).map(range(500), work);
    expect([...state]).toEqual([0, 1, 0]);
  });

  test("a failure has the item's index, and stops what has not started", async () => {
    const last = shared(Int32Array, 1);
    const work = mark((n) => {
      last[0] = n;
      if (n === 777) throw Object.assign(new RangeError("too far"), { code: "FAR" });
    });
    const serial = new Queue();
    const error = await serial.map(range(5000), work).catch((error) => error);
    expect(error).toBeInstanceOf(RangeError);
    expect(error).toMatchObject({ message: "too far", code: "FAR", index: 777 });
    expect(await serial.sync(() => last[0])).toBe(777);
    const later = mark(async (n) => (n === 40 ? Promise.reject(new Error("later")) : n));
    await expect(queue.map(range(100), later)).rejects.toMatchObject({ message: "later", index: 40 });
  });

  test.each([undefined, null, 0, "", false, "text"])("a throw of %j becomes the cause of an error", async (thrown) => {
    const work = mark((n) => {
      if (n === 2) throw thrown;
    });
    const error = await queue.map(range(4), work).catch((error) => error);
    expect([error instanceof Error, error.index, Object.hasOwn(error, "cause"), error.cause]).toEqual([
      true,
      2,
      true,
      thrown,
    ]);
  });

  test("a suspended queue starts nothing, and an abort rejects without waiting for it", async () => {
    const calls = shared(Int32Array, 1);
    const work = mark(() => Atomics.add(calls, 0, 1));
    const held = new Queue("held", { concurrent: true });
    const aborter = new AbortController();
    held.suspend();
    const aborted = held.map(range(100), work, { signal: aborter.signal });
    const resumed = held.map(range(10), work);
    await queue.map(
      range(10),
      $((n) => n),
    );
    expect(calls[0]).toBe(0);
    aborter.abort("enough");
    await expect(aborted).rejects.toBe("enough");
    held.resume();
    await resumed;
    expect(await held.barrierSync(() => calls[0])).toBe(10);
  });

  test("the work runs on the queue, which may be disposed of meanwhile", async () => {
    const own = new Queue("own", { width: 2 });
    const labels = own.map(
      range(200),
      mark(() => currentQueue().label()),
    );
    own[Symbol.dispose]();
    expect(new Set(await labels)).toEqual(new Set(["own"]));
  });

  test("progress rises to the total, in fewer calls than items", async () => {
    const calls = [];
    const { signal } = new AbortController();
    await queue.map(
      range(20_000),
      mark((n) => n),
      { signal, onProgress: (...call) => calls.push(call) },
    );
    expect(calls.at(-1)).toEqual([20_000, 20_000]);
    expect(calls.every(([done], at) => at === 0 || done > calls[at - 1][0])).toBe(true);
    expect(calls.length).toBeLessThan(10_000);
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });
});

test("a sendable runs on several pool threads, and on the main queue's own", async () => {
  const seats = shared(Int32Array, 2);
  const threads = await queue.map(
    range(8),
    $(() => (meetAnotherThread(seats, threadId), threadId)),
  );
  expect(new Set(threads).size).toBe(2);
  expect(threads).not.toContain(threadId);
  expect(
    await mainQueue().map(
      [1],
      $(() => threadId),
    ),
  ).toEqual([threadId]);
});

test("slow items at the end of many quick ones are shared out", async () => {
  const [seats, calls] = [shared(Int32Array, 2), shared(Int32Array, 30_000)];
  const work = $((n) => {
    calls[n]++;
    if (n < 29_800) return undefined;
    // An item is slow until both threads have had one.
    const first = Atomics.compareExchange(seats, 0, 0, threadId);
    if (first !== 0 && first !== threadId) Atomics.store(seats, 1, 1);
    Atomics.wait(seats, 1, 0, 20);
    return threadId;
  });
  expect(new Set((await queue.map(range(30_000), work)).slice(29_800)).size).toBe(2);
  expect(calls.every((count) => count === 1)).toBe(true);
});

test("a block of higher priority passes the batches of a long map", async () => {
  const passed = shared(Int32Array, 1);
  const work = $(() => Atomics.wait(passed, 0, 0, 5));
  const onProgress = () => globalQueue("high").async($(() => Atomics.store(passed, 0, 1)));
  expect((await globalQueue("low").map(range(5000), work, { onProgress })).at(-1)).toBe("not-equal");
});

test("a plain function has the very items, its variables and the caller's store", async () => {
  const [store, items, seen] = [new AsyncLocalStorage(), range(100, () => () => undefined), []];
  const stores = await store.run("mine", () => queue.map(items, (item) => (seen.push(item), store.getStore())));
  expect(seen).toEqual(items);
  expect(new Set(stores)).toEqual(new Set(["mine"]));
});

test("the list may be changed once the call has returned", async () => {
  const [list, bytes, same] = [range(1000), Buffer.alloc(1000, 1), $((n) => n)];
  const results = Promise.all([queue.map(list, same), queue.map(bytes, same)]);
  list.length = 0;
  bytes.fill(0);
  expect(await results).toEqual([range(1000), range(1000, () => 1)]);
});

test("items and results keep their class", async () => {
  class Point {
    #x;
    constructor(x) {
      this.#x = x;
    }
    get x() {
      return this.#x;
    }
  }
  const points = await queue.map(
    range(50, (x) => new Point(x)),
    $((p) => p instanceof Point && new Point(p.x + 1)),
  );
  expect(points.map((point) => point instanceof Point && point.x)).toEqual(range(50, (x) => x + 1));
});

test("maps nest, and run from a pool thread", async () => {
  const double = $((n) => 2 * n);
  const row = $(async (n) => (await queue.map(await queue.map([n, n + 1], (m) => m + 1), double)).join());
  expect(await queue.map(range(20), row)).toEqual(range(20, (n) => `${2 * n + 2},${2 * n + 4}`));
});

test("the work's module may have a top-level await", async () => {
  const directory = mkdtempSync(join(tmpdir(), "gcdjs-map-"));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  writeFileSync(join(directory, "add.mjs"), "const step = await Promise.resolve(5); export default (n) => n + step;");
  expect(await queue.map([1, 2], importSendable(join(directory, "add.mjs")))).toEqual([6, 7]);
  await expect(queue.map([1], importSendable(join(directory, "absent.mjs")))).rejects.toEqual(
    dispatchError("IMPORT", /absent/),
  );
});

test("progress is reported while a later item waits, and what it throws rejects", async () => {
  const [last, progress] = [gate(), recorder()];
  const mapped = new Queue().map([0, 1], (n) => n && last.opened, { onProgress: progress.record });
  expect(await progress.until(1)).toEqual([1]);
  last.open();
  await mapped;
  const onProgress = () => JSON.parse("{");
  await expect(queue.map([1], (n) => n, { onProgress })).rejects.toBeInstanceOf(SyntaxError);
});

test("a failure does not wait for the items that are running", async () => {
  const stuck = gate();
  await expect(
    queue.map([0, 1], async (n) => (n === 0 ? stuck.opened : Promise.reject(Object.freeze(new Error("cold"))))),
  ).rejects.toMatchObject({
    index: 1,
    cause: { message: "cold" },
  });
  stuck.open();
  await settle();
});

test("what cannot cross threads is named by its index", async () => {
  const items = range(3000, (n) => ({ n, callback: n === 2500 ? () => undefined : undefined }));
  await expect(
    queue.map(
      items,
      $(({ n }) => n),
    ),
  ).rejects.toMatchObject({
    code: "ERR_DISPATCH_NOT_SENDABLE",
    message: expect.stringMatching(/^Queue\.map: items\[2500\]\.callback is a plain function/),
    index: 2500,
  });
  await expect(
    queue.map(
      range(3000),
      $((n) => (n === 2500 ? Symbol("s") : n)),
    ),
  ).rejects.toMatchObject({
    message: expect.stringMatching(/^Queue\.map: results\[2500\] is a symbol/),
    index: 2500,
  });
});

test("a write to what the work captured is refused", async () => {
  const [bytes, totals] = [new Uint8Array(4), { sum: 0 }];
  const add = (to, n) => Object.assign(to, { sum: n });
  await expect(
    queue.map(
      [1],
      $((n) => (bytes[0] = n)),
    ),
  ).rejects.toEqual(dispatchError("NOT_SENDABLE", /^Queue\.map: .*bytes.*shared\(\)/));
  await expect(
    queue.map(
      [1],
      $((n) => void Reflect.set(bytes, 0, n)),
    ),
  ).rejects.toEqual(dispatchError("READ_ONLY", /bytes/));
  await expect(
    queue.map(
      [1],
      $((n) => add(totals, n)),
    ),
  ).rejects.toMatchObject({ code: "ERR_DISPATCH_READ_ONLY", index: 0 });
});

test("a map on the serial queue that its caller holds is a deadlock error", async () => {
  const serial = new Queue("serial");
  await expect(serial.sync(() => serial.map([1], (n) => n))).rejects.toEqual(
    dispatchError("DEADLOCK", /^Queue\.map on /),
  );
});

test.each([
  [[5, plain], /items must be iterable, but is 5/],
  [[(async function* () {})(), plain], /Queue\.stream takes an async source/],
  [[[], "work"], /work must be a function/],
  [[[], plain, null], /options must be an object/],
  [[[], plain, { concurrency: 2 }], /options\.concurrency must be left out \(the queue's width/],
  [[[], plain, { signal: {} }], /options\.signal must be an AbortSignal/],
  [[[], plain, { onProgress: 1 }], /options\.onProgress must be a function/],
])("bad arguments reject: %#", async (parameters, message) => {
  await expect(queue.map(...parameters)).rejects.toEqual(dispatchError("INVALID_ARGUMENT", message));
});

test("an aborted signal, or an iterable that throws, rejects before any work", async () => {
  const seen = recorder();
  await expect(queue.map([1], seen.record, { signal: AbortSignal.abort("early") })).rejects.toBe("early");
  function* broken() {
    yield 1;
    throw "broken";
  }
  await expect(queue.map(broken(), seen.record)).rejects.toBe("broken");
  await settle();
  expect(seen.values).toEqual([]);
});

test("the death of a thread rejects, and the process ends by itself", async () => {
  const program = `
    const queue = x.globalQueue();
    console.log(await queue.map([0, 1, 2], x.$((n) => (n === 1 ? process.exit(1) : n))).catch((e) => e.code + " " + e.index));
    queue.map([1, 2], x.$((n) => n + 1)).then((results) => console.log(results.join()));`;
  expect(await runProgram(program)).toBe("ERR_DISPATCH_THREAD_DIED 1\n2,3");
});
