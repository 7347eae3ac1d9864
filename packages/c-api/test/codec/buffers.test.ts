import { deepStrictEqual } from "node:assert";
import { once } from "node:events";
import { MessageChannel } from "node:worker_threads";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { LARGE_BUFFER } from "../../src/codec/format.ts";
import { encode } from "../../src/codec/index.ts";
import { failureOf, receive, roundTrip } from "./round-trip.ts";

const SIZES = [16, 8192, LARGE_BUFFER];
const counting = (size) => new Uint8Array(size).map((_, i) => (i % 251) + 1);

test("views keep their class, their place and their buffer, as with structuredClone", () => {
  const classes = [Uint8Array, Uint8ClampedArray, Int16Array, Float32Array, BigInt64Array, DataView];
  const anyView = fc.tuple(fc.nat(1), fc.constantFrom(...classes), fc.nat(4), fc.nat(4));
  const layout = (views) =>
    views.map((view) => [view, view.byteOffset, view.buffer, views.findIndex(({ buffer }) => buffer === view.buffer)]);
  fc.assert(
    fc.property(fc.array(anyView), (specs) => {
      const buffers = [counting(64).buffer, counting(67).buffer];
      const views = specs.map(([which, Class, start, length]) => new Class(buffers[which], start * 8, length));
      deepStrictEqual(layout(roundTrip(views)), layout(structuredClone(views)));
    }),
    { seed: 3, numRuns: 200 },
  );
});

test("Buffers bring only their own bytes, and overlap where they did", () => {
  const anySlice = fc.tuple(fc.nat(64), fc.nat(16));
  fc.assert(
    fc.property(fc.array(anySlice, { minLength: 1 }), (slices) => {
      const whole = Buffer.from(counting(80).buffer);
      const parts = slices.map(([start, length]) => whole.subarray(start, start + length));
      const copies = roundTrip(parts);
      deepStrictEqual(copies, parts);
      expect(copies[0].buffer.byteLength).toBe(new Set(parts.flatMap((part) => [...part])).size);
      for (const list of [parts, copies]) list[0].fill(0);
      deepStrictEqual(copies, parts);
    }),
    { seed: 4, numRuns: 200 },
  );
});

test.each(SIZES)("a copy of %i bytes is an external only if it is large", (size) => {
  const bytes = counting(size);
  const encoded = encode({ bytes, buffer: bytes.buffer }, { name: "context" });
  expect(encoded.externals).toHaveLength(size < LARGE_BUFFER ? 0 : 1);
  const copy = receive(encoded);
  bytes.fill(0);
  deepStrictEqual(copy.bytes, counting(size));
  expect(copy.buffer).toBe(copy.bytes.buffer);
});

test("large Buffers that lie apart in one ArrayBuffer are closed up", () => {
  const whole = Buffer.from(counting(3 * LARGE_BUFFER).buffer);
  const parts = [whole.subarray(1, LARGE_BUFFER), whole.subarray(2 * LARGE_BUFFER)];
  const copies = roundTrip(parts);
  deepStrictEqual(copies, parts);
  expect(copies[0].buffer.byteLength).toBe(2 * LARGE_BUFFER - 1);
});

test("an encoding for reuse moves nothing, and gives a new copy each time", () => {
  const encoded = encode(counting(LARGE_BUFFER), { name: "context", reuse: true });
  expect(encoded.externals).toEqual([]);
  receive(encoded).fill(0);
  deepStrictEqual(receive(encoded), counting(LARGE_BUFFER));
});

test.each(SIZES)("views of a resizable buffer of %i bytes track it or not, as they did", (size) => {
  const buffer = new ArrayBuffer(size, { maxByteLength: size * 2 });
  const [tracking, fixed] = roundTrip([new Uint16Array(buffer, 2), new Uint8Array(buffer, 0, size)]);
  tracking.buffer.resize(size * 2);
  expect([tracking.byteLength, fixed.byteLength, buffer.byteLength]).toEqual([size * 2 - 2, size, size]);
});

test("shared memory stays shared, and is one external", () => {
  const memory = new SharedArrayBuffer(16);
  const value = { memory, words: new Int32Array(memory, 4, 2), bytes: Buffer.from(memory, 8, 1) };
  expect(encode(value, { name: "context" }).externals).toHaveLength(1);
  const copy = roundTrip(value);
  copy.bytes[0] = 9;
  expect(value.words[1]).toBe(9);
  deepStrictEqual(copy, value);
  expect(copy.words.buffer).toBe(copy.memory);
});

test("a getter that detaches a buffer in the same value is refused", () => {
  const bytes = counting(8);
  const get = () => structuredClone(bytes.buffer, { transfer: [bytes.buffer] }).byteLength;
  const error = failureOf([bytes, Object.defineProperty({}, "size", { get, enumerable: true })]);
  expect(error.message).toContain("detached or shrank");
});

describe("transfer", () => {
  test.each([0, ...SIZES])("moves %i bytes, named by the buffer or by a view of all of it", (size) => {
    for (const entryFor of [(view) => view, (view) => view.buffer]) {
      const bytes = counting(size);
      const copy = roundTrip({ bytes, tail: bytes.subarray(4) }, { transfer: [entryFor(bytes)] });
      deepStrictEqual(copy, { bytes: counting(size), tail: counting(size).subarray(4) });
      expect(copy.tail.buffer).toBe(copy.bytes.buffer);
      expect(() => bytes.at(0)).toThrow(/detached/);
    }
  });

  test("detaches nothing when the value or the list is refused", () => {
    const bytes = counting(16);
    expect(failureOf([bytes, () => 1], { transfer: [bytes] }).code).toBe("ERR_DISPATCH_NOT_SENDABLE");
    expect(failureOf(bytes, { transfer: [bytes, {}] }).code).toBe("ERR_DISPATCH_INVALID_ARGUMENT");
    deepStrictEqual(bytes, counting(16));
  });

  test("leaves the neighbours of a pooled Buffer intact", () => {
    const pooled = ["one", "two", "six"].map((text) => Buffer.from(text));
    const [first, second] = pooled[0].buffer === pooled[1].buffer ? pooled : pooled.slice(1);
    expect(first.buffer).toBe(second.buffer);
    for (const entry of [first, first.buffer]) {
      const copy = roundTrip(first, { transfer: [entry] });
      deepStrictEqual(copy, first);
      expect(copy.buffer.byteLength).toBe(3);
    }
    expect(pooled.join()).toBe("one,two,six");
  });

  test("copies only the listed parts of a buffer, aligned, and leaves the rest intact", () => {
    const whole = counting(1024);
    const parts = [whole.subarray(1, 4), new Float64Array(whole.buffer, 512, 2)];
    const copies = roundTrip(parts, { transfer: parts });
    deepStrictEqual(copies, parts);
    expect(copies[0].buffer.byteLength).toBe(24);
    deepStrictEqual(whole, counting(1024));
  });

  test("moves a MessagePort, but only when it is listed and has one receiver", async () => {
    const { port1, port2 } = new MessageChannel();
    expect(failureOf({ port1 }).message).toMatch(/^context\.port1 is a MessagePort .* transfer option/);
    expect(failureOf({ port1 }, { transfer: [port1], reuse: true }).message).toContain("only one owner");
    roundTrip({ port1 }, { transfer: [port1] }).port1.postMessage("hello");
    expect(await once(port2, "message")).toEqual(["hello"]);
    port2.close();
  });

  test("names the entry that is wrong", () => {
    const gone = new ArrayBuffer(1);
    roundTrip(gone, { transfer: [gone] });
    for (const [transfer, message] of [
      [new Set(), "transfer must be an array"],
      [[new ArrayBuffer(1), 5], "transfer[1] must be an ArrayBuffer"],
      [[new SharedArrayBuffer(1)], "transfer[0] is shared memory"],
      [[gone], "transfer[0] has been transferred already"],
    ]) {
      const error = failureOf(1, { transfer });
      expect([error.code, error.message]).toEqual(["ERR_DISPATCH_INVALID_ARGUMENT", expect.stringContaining(message)]);
    }
  });
});
