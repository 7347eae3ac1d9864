import { $, currentSignal, globalQueue, perThread, shared, transfer } from "@gcdjs/xdispatch";
import { expect, test } from "vitest";
import { dispatchError } from "./helpers.ts";

const queue = globalQueue();

/** Sets `state[0]` as it starts, and `state[1]` once it has seen its signal abort, without ever yielding. */
const spin = $((state) => {
  if (state === "fail") throw new Error("failed");
  const signal = currentSignal();
  Atomics.store(state, 0, 1);
  Atomics.notify(state, 0);
  while (!signal.aborted) Atomics.wait(state, 1, 0, 1);
  Atomics.store(state, 1, 1);
  Atomics.notify(state, 1);
});

const untilSet = async (state, index) => await Atomics.waitAsync(state, index, 0).value;

test.each([
  ["a block", (state, options) => queue.asyncAndWait(spin, state, options)],
  ["an item of a map", (state, options) => queue.map([state], spin, options)],
  ["an item of a stream", (state, options) => queue.stream([state], spin, options).next()],
])("%s sees its abort in a loop that never yields", async (_, submit) => {
  const [state, aborter] = [shared(Int32Array, 2), new AbortController()];
  const result = submit(state, { signal: aborter.signal });
  await untilSet(state, 0);
  aborter.abort("stop");
  await expect(result).rejects.toBe("stop");
  await untilSet(state, 1);
  expect(currentSignal().aborted).toBe(false);
});

test("the failure of one item aborts the signal of another", async () => {
  const state = shared(Int32Array, 2);
  const work = $((index) => (index === 0 ? spin(state) : (Atomics.wait(state, 0, 0), spin("fail"))));
  await expect(queue.map([0, 1], work)).rejects.toMatchObject({ message: "failed", index: 1 });
  await untilSet(state, 1);
});

test("transfer moves the buffers of a result, also those of a map", async () => {
  const made = perThread(() => []);
  const make = $((n) => {
    const bytes = new Uint8Array(8).fill(n);
    made.push(bytes);
    return transfer({ bytes }, [bytes.buffer]);
  });
  const values = [await queue.sync(make, 7), ...(await queue.map([1, 2, 3], make))].map(({ bytes }) => bytes[7]);
  expect(values).toEqual([7, 1, 2, 3]);
  const met = shared(Int32Array, 1);
  // Each of the two threads reports what it still has.
  const lengths = $(() => {
    if (Atomics.add(met, 0, 1) === 0) Atomics.wait(met, 0, 1);
    Atomics.notify(met, 0);
    return made.map(({ length }) => length);
  });
  expect((await queue.map([0, 1], lengths)).flat()).toEqual([0, 0, 0, 0]);
  expect(() => transfer({})).toThrow(dispatchError("INVALID_ARGUMENT", /^transfer: /));
});
