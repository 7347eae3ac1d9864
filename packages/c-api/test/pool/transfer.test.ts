import * as gcd from "@gcdjs/c-api";
import { threadQueue } from "@gcdjs/c-api/spi";
import { expect, test } from "vitest";
import { failure, onPool, serial } from "../support/harness.ts";

/** Runs `work` on a pool thread. Gives its result, and the lengths there, afterwards, of the arrays that it was given. */
async function withArrays(size, work) {
  const block = gcd.dispatch_sendable(() =>
    work(...(globalThis.arrays = [1, 2].map((fill) => new Uint8Array(size).fill(fill)))),
  );
  const result = await gcd.dispatch_async_and_wait(threadQueue(1), block).catch((error) => error);
  const lengths = gcd.dispatch_sendable(() => globalThis.arrays.map((array) => array.length));
  return [result, await gcd.dispatch_async_and_wait(threadQueue(1), lengths)];
}

test.each([16, 1 << 20])("moves the buffers that are listed, of %i bytes, and copies the others", async (size) => {
  const [{ a, b }, lengths] = await withArrays(size, (a, b) => gcd.dispatch_transfer({ a, b }, [a.buffer]));
  expect([a.length, a.at(-1), b.length, b.at(-1), lengths]).toEqual([size, 1, size, 2, [0, size]]);
});

test("works on a view alone, on parts of the result, and after an await", async () => {
  const outcome = await withArrays(2, async (a, b) => {
    const first = gcd.dispatch_transfer(a);
    await Promise.resolve();
    a[0] = 9;
    return [first, { second: gcd.dispatch_transfer(b) }];
  });
  expect(outcome).toEqual([
    [Uint8Array.of(9, 1), { second: Uint8Array.of(2, 2) }],
    [0, 0],
  ]);
});

test("detaches nothing that the result leaves out, and nothing if the block or its result fails", async () => {
  expect(await withArrays(2, (a, b) => gcd.dispatch_transfer(5, [a, b]))).toEqual([5, [2, 2]]);
  expect(await withArrays(1, (a, b) => gcd.dispatch_transfer(a, [a, b]))).toEqual([Uint8Array.of(1), [0, 1]]);
  expect(await withArrays(2, (a) => gcd.dispatch_transfer([a, () => 1], [a]))).toEqual([
    failure("NOT_SENDABLE"),
    [2, 2],
  ]);
  const thrown = await withArrays(1, (a) => Promise.reject(gcd.dispatch_transfer(a)));
  expect(thrown).toEqual([Uint8Array.of(1), [1, 1]]);
  const again = gcd.dispatch_sendable(() => globalThis.arrays[0]);
  for (let run = 0; run < 2; run++)
    expect(await gcd.dispatch_async_and_wait(threadQueue(1), again)).toEqual(Uint8Array.of(1));
});

test("copies a view of part of a buffer, such as a pooled Buffer", async () => {
  expect(await withArrays(4, (a) => gcd.dispatch_transfer(a.subarray(1, 3)))).toEqual([Uint8Array.of(1, 1), [4, 4]]);
  expect(await onPool(() => gcd.dispatch_transfer(Buffer.from("text")))).toEqual(Buffer.from("text"));
});

test("leaves a result that stays on its thread as it is", async () => {
  const array = new Uint8Array(2);
  expect(await gcd.dispatch_sync(serial(), () => gcd.dispatch_transfer(array))).toBe(array);
  expect(gcd.dispatch_transfer(array).length).toBe(2);
});

test("refuses at once what cannot be moved", () => {
  const gone = new ArrayBuffer(1);
  structuredClone(gone, { transfer: [gone] });
  const refused = (buffers, pattern) =>
    expect(() => gcd.dispatch_transfer({}, buffers)).toThrow(failure("INVALID_ARGUMENT", pattern));
  refused(new ArrayBuffer(1), "buffers must be an array");
  refused([1], "must be an ArrayBuffer");
  refused([gcd.dispatch_shared(Uint8Array, 1)], "shared memory");
  refused([gone], "transferred already");
  refused(undefined, "buffers must be");
});
