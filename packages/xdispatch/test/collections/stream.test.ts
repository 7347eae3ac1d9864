import { PassThrough, Readable, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { $, globalQueue, Queue, shared } from "@gcdjs/xdispatch";
import { describe, expect, test } from "vitest";
import { collect, dispatchError, gate, range, recorder, runProgram, settle } from "../helpers.ts";

const queue = globalQueue();
const plain = (fn) => fn;

/** An endless source that says how far it was read, and whether it was closed. */
function counter() {
  const state = { read: 0, closed: gate() };
  function* count() {
    try {
      for (;;) yield state.read++;
    } finally {
      state.closed.open();
    }
  }
  return Object.assign(state, { source: count() });
}

async function* later(source) {
  yield* source;
}

describe.each([
  ["a sendable", $],
  ["a plain function", plain],
])("%s", (_, mark) => {
  const same = mark((item) => item);

  test.each([
    ["an array", plain],
    ["an async generator", later],
    ["a Node stream", Readable.from],
    ["a web stream", (items) => Readable.toWeb(Readable.from(items))],
  ])("streams %s in order", async (_, sourceOf) => {
    const work = mark((n, index) => n + index);
    expect((await collect(queue.stream(sourceOf(range(2000)), work))).join()).toBe(range(2000, (n) => 2 * n).join());
    expect(await collect(queue.stream(sourceOf([]), work))).toEqual([]);
  });

  test.each([1, 3, 100])("takes at most a window of %i ahead, and a break closes the source", async (window) => {
    for (const [wrap, ordered] of [
      [plain, true],
      [later, false],
    ]) {
      const state = counter();
      const results = queue.stream(wrap(state.source), same, { window, ordered });
      await settle();
      expect(state.read).toBe(0);
      let consumed = 0;
      for await (const result of results) {
        if (consumed % 50 === 0) await settle();
        expect(state.read).toBeLessThanOrEqual(consumed + window);
        expect(result).toBeLessThan(state.read);
        if (++consumed === 150) break;
      }
      await state.closed.opened;
      expect(await results.next()).toEqual({ done: true, value: undefined });
    }
  });

  test("a source that waits for its last result is not held up", async () => {
    const seen = recorder();
    async function* source() {
      for (let n = 0; n < 3010; n++) {
        yield n;
        if (n >= 3000) await seen.until(n + 1);
      }
    }
    for await (const n of queue.stream(source(), same)) seen.record(n);
    expect(seen.values).toEqual(range(3010));
  });

  test("gives every result before a failure, then the error, and closes the source", async () => {
    const [state, results] = [counter(), []];
    const work = mark((n) => (n >= 2000 ? JSON.parse("{") : n));
    await expect(collect(queue.stream(state.source, work), results)).rejects.toMatchObject({
      name: "SyntaxError",
      index: 2000,
    });
    expect(results).toEqual(range(2000));
    await state.closed.opened;
    const falsy = mark((n) => (n === 5 ? Promise.reject(0) : n));
    await expect(collect(queue.stream(range(9), falsy, { ordered: false }))).rejects.toMatchObject({
      cause: 0,
      index: 5,
    });
  });

  test.each([plain, later])("gives every result before an error of the source, then that as it is", async (wrap) => {
    function* broken() {
      yield* range(500);
      throw undefined;
    }
    const results = [];
    await expect(collect(queue.stream(wrap(broken()), same), results)).rejects.toBeUndefined();
    expect(results).toEqual(range(500));
  });

  test("unordered, results pass an item that waits", async () => {
    const flag = shared(Int32Array, 1);
    const work = mark(async (n) => (n === 0 && (await Atomics.waitAsync(flag, 0, 0).value), n));
    const results = [];
    for await (const n of queue.stream(range(200), work, { ordered: false, window: 4 })) {
      if (results.push(n) !== 199) continue;
      Atomics.store(flag, 0, 1);
      Atomics.notify(flag, 0);
    }
    expect(results.at(-1)).toBe(0);
    expect(results.sort((a, b) => a - b)).toEqual(range(200));
  });

  test.each([1500, 1777])("the quick items around an async one at %i do not wait for it", async (slow) => {
    const flag = shared(Int32Array, 1);
    const work = mark(async (n) => (n === slow && (await Atomics.waitAsync(flag, 0, 0).value), n));
    const results = [];
    for await (const n of queue.stream(range(2000), work, { ordered: false })) {
      if (results.push(n) !== 1999) continue;
      Atomics.store(flag, 0, 1);
      Atomics.notify(flag, 0);
    }
    expect(results.at(-1)).toBe(slow);
    expect(results.sort((a, b) => a - b)).toEqual(range(2000));
  });

  test("works in a pipeline, whose failure closes the source", async () => {
    const [upper, chunks] = [mark((chunk) => `${chunk}`.toUpperCase()), []];
    const sink = (write) => new Writable({ write: (chunk, _, done) => done(write(chunk)) });
    const stage = (source) => queue.stream(source, upper);
    await pipeline(
      Readable.from([Buffer.from("a"), Buffer.from("b")]),
      stage,
      sink((chunk) => void chunks.push(chunk)),
    );
    expect(chunks.join("")).toBe("AB");
    const state = counter();
    await expect(
      pipeline(
        Readable.from(state.source),
        stage,
        sink(() => new Error("full")),
      ),
    ).rejects.toThrow("full");
    await state.closed.opened;
  });

  test("keeps to a serial queue's order, and to its suspension", async () => {
    const [serial, next] = [new Queue(), shared(Int32Array, 1)];
    serial.suspend();
    const results = collect(
      serial.stream(
        range(3000),
        mark(() => Atomics.add(next, 0, 1)),
      ),
    );
    await settle();
    expect(next[0]).toBe(0);
    serial.resume();
    expect(await results).toEqual(range(3000));
  });
});

test("a Node stream is destroyed by a break while it is silent, or before it was read", async () => {
  const [silent, unread] = [new PassThrough(), new PassThrough()];
  silent.write("one");
  for await (const length of queue.stream(
    silent,
    $((chunk) => chunk.length),
  ))
    if (length === 3) break;
  await queue.stream(unread, plain).return();
  expect([silent.destroyed, unread.destroyed]).toEqual([true, true]);
});

test("a break ends although the source never answers, and closes it if it does", async () => {
  const [answer, closed] = [gate(), gate()];
  async function* source() {
    try {
      yield 1;
      yield await answer.opened;
    } finally {
      closed.open("closed");
    }
  }
  for await (const n of queue.stream(source(), plain)) if (n === 1) break;
  answer.open();
  expect(await closed.opened).toBe("closed");
});

test("an abort ends a wait, drops what is ready, and closes the source", async () => {
  const [source, aborter] = [new PassThrough(), new AbortController()];
  const waiting = queue.stream(source, plain, { signal: aborter.signal }).next();
  const ready = queue.stream(range(5), plain, { signal: aborter.signal });
  await ready.next();
  await settle();
  aborter.abort("gone");
  await expect(waiting).rejects.toBe("gone");
  await expect(ready.next()).rejects.toBe("gone");
  expect([source.destroyed, (await ready.next()).done]).toEqual([true, true]);
  await expect(queue.stream([], plain, { signal: aborter.signal }).next()).rejects.toBe("gone");
});

test("calls of next that overlap are answered in order", async () => {
  const results = queue.stream(
    range(3),
    $((n) => n),
    { window: 1 },
  );
  const all = await Promise.all(range(5, () => results.next()));
  expect(all.map(({ value }) => value)).toEqual([0, 1, 2, undefined, undefined]);
});

test("progress has a total only for an array", async () => {
  const calls = recorder();
  const options = { onProgress: (...call) => calls.record(call) };
  await collect(queue.stream(range(50), plain, options));
  expect(calls.values.at(-1)).toEqual([50, 50]);
  await collect(queue.stream(later(range(7)), plain, options));
  expect(calls.values.at(-1)).toEqual([7, undefined]);
});

test("the results before an item that cannot cross threads still come", async () => {
  const results = [];
  const stream = queue.stream(
    [...range(1500), Symbol("s"), 1],
    $((n) => n),
  );
  await expect(collect(stream, results)).rejects.toEqual(
    dispatchError("NOT_SENDABLE", /^Queue\.stream: items\[1500\]/),
  );
  expect(results).toEqual(range(1500));
});

test("streams chain, also on one serial queue and from a pool thread", async () => {
  const [serial, increment] = [new Queue(), $((n) => n + 1)];
  const sum = $(async () => {
    let total = 0;
    for await (const n of serial.stream(serial.stream(Array(300).fill(1), increment), (n) => 2 * n)) total += n;
    return total;
  });
  expect(await queue.sync(sum)).toBe(1200);
  await expect(serial.sync(() => collect(serial.stream(later([1]), plain)))).rejects.toEqual(
    dispatchError("DEADLOCK", /^Queue\.stream/),
  );
});

test.each([
  [[5, plain], /^Queue\.stream: source must be iterable/],
  [[[], null], /work must be a function/],
  [[[], plain, { window: 0 }], /options\.window must be a positive integer/],
  [[[], plain, { ordered: "no" }], /options\.ordered must be a boolean/],
])("bad arguments throw: %#", (parameters, message) => {
  expect(() => queue.stream(...parameters)).toThrow(dispatchError("INVALID_ARGUMENT", message));
});

test("a stream or a generator that is left halfway lets the process end", async () => {
  const program = `
    function* count() { for (let n = 0; ; n++) yield n; }
    console.log((await x.globalQueue().stream(count(), x.$((n) => n + 5)).next()).value);
    console.log((await x.globalQueue().generate(x.$(count)).next()).value);`;
  expect(await runProgram(program)).toBe("5\n0");
});
