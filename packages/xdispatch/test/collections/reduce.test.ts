import { threadId } from "node:worker_threads";
import { $, globalQueue, Queue, shared } from "@gcdjs/xdispatch";
import { describe, expect, test } from "vitest";
import { dispatchError, range } from "../helpers.ts";

const queue = globalQueue();
const plain = (fn) => fn;

describe.each([
  ["sendables", $, $],
  ["a sendable and a plain combine", $, plain],
  ["plain work and a sendable", plain, $],
  ["plain functions", plain, plain],
])("%s", (_, markWork, markCombine) => {
  const text = markWork((n, index) => `${n === index ? n : "?"},`);
  const concat = markCombine((left, right) => left + right);

  test.each([0, 1, 2, 20_000])("give the left fold of %i items, with the initial value once", async (length) => {
    const expected = range(length).reduce((all, n) => `${all}${n},`, "start:");
    expect(await queue.reduce(range(length), text, concat, "start:")).toBe(expected);
  });

  test("may be async", async () => {
    const later = markWork(async (n) => [n]);
    const append = markCombine(async (left, right) => (left.push(...right), left));
    expect(await queue.reduce(range(2000), later, append, [])).toEqual(range(2000));
    const wrap = markWork((n) => [n]);
    expect(await new Queue().reduce(Uint16Array.from(range(2000)), wrap, append, [-1])).toEqual([-1, ...range(2000)]);
  });

  test("keep their order around an item that waits for the next, and may then fail", async () => {
    const make = (fails) => {
      const flag = shared(Int32Array, 1);
      return markWork(async (n) => {
        if (n === 1501) {
          Atomics.store(flag, 0, 1);
          Atomics.notify(flag, 0);
        }
        if (n === 1500) await Atomics.waitAsync(flag, 0, 0).value;
        return n === 1500 && fails ? JSON.parse("{") : `${n},`;
      });
    };
    const two = new Queue("two", { width: 2 });
    expect(await two.reduce(range(2000), make(false), concat, "")).toBe(`${range(2000)},`);
    await expect(two.reduce(range(2000), make(true), concat, "")).rejects.toMatchObject({ index: 1500 });
  });

  test("fold results that are undefined", async () => {
    const last = markCombine((_, right) => right);
    expect(
      await queue.reduce(
        range(500),
        markWork(() => undefined),
        last,
        "initial",
      ),
    ).toBeUndefined();
  });

  test("reject with the index of the item that the work or combine failed on", async () => {
    const parse = markWork((n) => (n === 300 ? JSON.parse("{") : n));
    await expect(queue.reduce(range(900), parse, concat, 0)).rejects.toMatchObject({ name: "SyntaxError", index: 300 });
    const picky = markCombine((left, right) => (right[0] === 300 ? JSON.parse("{") : left));
    await expect(
      queue.reduce(
        range(900),
        markWork((n) => [n]),
        picky,
        [],
      ),
    ).rejects.toMatchObject({ index: 300 });
  });
});

test("sendables combine on the pool, and only partial results come back", async () => {
  const main = threadId;
  const count = $((left, right) => [left[0] + right[0], left[1] + right[1] + Number(threadId === main)]);
  const progress = [];
  const options = { onProgress: (done) => progress.push(done) };
  const [items, combinedHere] = await queue.reduce(
    range(100_000),
    $(() => [1, 0]),
    count,
    [0, 0],
    options,
  );
  expect([items, progress.at(-1)]).toEqual([100_000, 100_000]);
  expect(combinedHere).toBeLessThan(50_000);
});

test("a plain combine sees every result in order, so it need not be associative", async () => {
  expect(
    await queue.reduce(
      range(1000),
      $((n) => n),
      (left, right) => left - right,
      0,
    ),
  ).toBe(-499_500);
});

test("it runs from a pool thread", async () => {
  const [square, add] = [$((n) => n * n), $((a, b) => a + b)];
  expect(await queue.sync($(() => queue.reduce([1, 2, 3, 4], square, add, 100)))).toBe(130);
});

test("an abort ends it, and a combine that is no function is refused", async () => {
  const aborter = new AbortController();
  const combine = async () => aborter.abort("stop");
  await expect(queue.reduce(range(99), plain, combine, 0, { signal: aborter.signal })).rejects.toBe("stop");
  await expect(queue.reduce([], plain, 0)).rejects.toEqual(
    dispatchError("INVALID_ARGUMENT", /^Queue\.reduce: combine/),
  );
});
