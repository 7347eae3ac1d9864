import { $, globalQueue, NSEC_PER_SEC, Queue, shared } from "@gcdjs/xdispatch";
import { expect, test } from "vitest";
import { collect, dispatchError, range, settle } from "./helpers.ts";

const HOUR = 3600 * NSEC_PER_SEC;

test.each([
  ["blocks", (queue, work) => Promise.all(range(200, (n) => queue.asyncAndWait(work, n)))],
  ["items of a map", (queue, work) => queue.map(range(200), work)],
  ["items of a stream", (queue, work) => collect(queue.stream(range(200), work))],
])("a rate holds back %s, until it is lifted", async (_, submit) => {
  const limited = new Queue("limited", { concurrent: true });
  limited.rate(50, HOUR);
  const started = shared(Int32Array, 1);
  const work = $((n) => (Atomics.add(started, 0, 1), Atomics.notify(started, 0), n));
  const results = submit(new Queue("above", { concurrent: true, target: limited }), work);
  for (let count; (count = Atomics.load(started, 0)) < 50;) await Atomics.waitAsync(started, 0, count).value;
  await settle();
  expect(started[0]).toBe(50);
  limited.rate(Infinity);
  expect(await results).toEqual(range(200));
});

test("a bad rate is refused", () => {
  expect(() => new Queue().rate(0, HOUR)).toThrow(dispatchError("INVALID_ARGUMENT", /^Queue\.rate: count/));
  expect(() => globalQueue().rate(1, HOUR)).toThrow(dispatchError("INVALID_ARGUMENT", /^Queue\.rate/));
});
