import { randomFillSync } from "node:crypto";
import {
  dispatch_apply,
  dispatch_apply_async,
  dispatch_async,
  dispatch_async_and_wait,
  dispatch_async_and_wait_f,
  dispatch_get_main_queue,
  dispatch_sendable,
  dispatch_shared,
} from "@gcdjs/c-api";
import { expect, test } from "vitest";
import { failedWriteOf, pool, resultOf } from "./run.ts";

test("arrays inside objects, Maps and instances are lent", () => {
  class Image {
    pixels = new Uint8ClampedArray(64);
    paint(i, value) {
      this.pixels[i] = value;
    }
  }
  const image = new Image();
  const channels = new Map([["bytes", Buffer.alloc(64)]]);
  const body = dispatch_sendable((i) => {
    image.paint(i, i * 8);
    channels.get("bytes").writeUInt8(i, i);
  });
  dispatch_apply(64, pool, body);
  expect([...image.pixels]).toEqual(Array.from({ length: 64 }, (_, i) => Math.min(255, i * 8)));
  expect([...channels.get("bytes")]).toEqual(Array.from({ length: 64 }, (_, i) => i));
});

test("overlapping views of one buffer see each other's writes", () => {
  const words = new Uint32Array(32);
  const bytes = new Uint8Array(words.buffer);
  const seen = dispatch_shared(Uint32Array, 32);
  const body = dispatch_sendable((i) => {
    bytes.fill(1, i * 4, i * 4 + 4);
    seen[i] = words[i]++;
  });
  dispatch_apply(32, pool, body);
  expect(new Set(seen)).toEqual(new Set([0x01010101]));
  expect(new Set(words)).toEqual(new Set([0x01010102]));
});

test("each dispatch_apply lends the array as it is then", () => {
  const values = Float64Array.of(1, 2);
  const double = dispatch_sendable((i) => void (values[i] *= 2));
  dispatch_apply(2, pool, double);
  values[0] = 10;
  dispatch_apply(2, pool, double);
  expect([...values]).toEqual([20, 8]);
});

test("a subclass of a typed array keeps its methods", () => {
  class Vector extends Float32Array {
    negate(i) {
      this[i] = -this[i];
    }
  }
  const vector = Vector.of(1, 2);
  dispatch_apply(
    2,
    pool,
    dispatch_sendable((i) => vector.negate(i)),
  );
  expect([...vector]).toEqual([-1, -2]);
});

test("elsewhere an ordinary typed array is a copy to read, taken when the sendable is made", async () => {
  const table = Uint32Array.of(1, 2, 3);
  const job = { bytes: Buffer.from(table.buffer, 4, 4) };
  const read = dispatch_sendable(() => [table[1], job.bytes.toString("hex"), job.bytes.buffer === table.buffer]);
  table[1] = 9;
  expect(await dispatch_async_and_wait(pool, read)).toEqual([2, "02000000", true]);
  const sums = dispatch_shared(Uint32Array, 3);
  await dispatch_apply_async(
    3,
    pool,
    dispatch_sendable((i) => (sums[i] = table.reduce((a, b) => a + b))),
  );
  expect([...sums]).toEqual([13, 13, 13]);
});

test("there a plain write is refused at submission, naming dispatch_shared", () => {
  const job = { samples: new Float64Array(4) };
  const write = dispatch_sendable(() => (job.samples[0] = 1));
  expect(() => dispatch_async(pool, write)).toThrow(/writes to job\.samples.*dispatch_shared/);
});

const samples = new Uint8Array(4);

test.each([
  () => new DataView(samples.buffer).setUint8(0, 1),
  () => void (samples.subarray(1)[0] = 1),
  () => Reflect.set(samples, 0, 1),
  () => [samples].forEach((each) => each.fill(1)),
  async () => randomFillSync(await samples, 0, 4).fill(1),
])("any other write fails its block, and is undone: %s", async (write) => {
  expect(await failedWriteOf(write)).toMatch(/^samples is captured/);
  const sendable = dispatch_sendable((writes) => (writes ? write() : Math.max(...samples)));
  const queue = dispatch_get_main_queue();
  await expect(dispatch_async_and_wait_f(queue, true, sendable)).rejects.toThrow("dispatch_shared");
  expect(await dispatch_async_and_wait_f(queue, false, sendable)).toBe(0);
  await expect(dispatch_apply_async(4, pool, dispatch_sendable(write))).rejects.toThrow("dispatch_shared");
});

test("a subclass keeps its fields, in a copy and in shared memory", async () => {
  class Matrix extends Float64Array {
    constructor(rows, cols) {
      super(rows * cols);
      this.cols = cols;
    }
    cell(row, col) {
      return this[row * this.cols + col];
    }
  }
  const small = new Matrix(2, 3).fill(7, 4);
  const large = new Matrix(100, 100).fill(8, 101);
  const shared = dispatch_shared(small);
  expect([shared.length, shared.cols, shared instanceof Matrix]).toEqual([6, 3, true]);
  expect(await resultOf(() => [small.cell(1, 1), large.cell(1, 1), shared.cell(1, 1)])).toEqual([7, 8, 7]);
});
