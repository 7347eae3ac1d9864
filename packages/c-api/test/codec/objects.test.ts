import { deepStrictEqual } from "node:assert";
import { runInNewContext } from "node:vm";
import { afterEach, expect, test, vi } from "vitest";
import { BY_REFERENCE, decode, encode } from "../../src/codec/index.ts";
import { failureOf, roundTrip } from "./round-trip.ts";

/** Enough uses for a shape to be compiled on both sides. */
const BUSY = 500;

afterEach(() => vi.useRealTimers());

test.each([
  ["identifiers", ["id", "class", "constructor", "source"]],
  ["__proto__", ["a", "__proto__"]],
  ["code", ["a]; throw 1; [", "}", '"', "\n"]],
  ["indexes and wide text", ["1", "0", "é€😀", "\udc00", "\x7f"]],
  ["many keys", Array.from({ length: 100 }, (_, i) => `k${i}`)],
])("a busy shape of %s stays exact", (_, keys) => {
  for (let i = 0; i < BUSY; i++) {
    const value = Object.fromEntries(keys.map((key, k) => [key, [i, { i }, undefined, `${i}`][(i + k) % 4]]));
    const copy = roundTrip(value);
    deepStrictEqual(copy, value);
    deepStrictEqual(Object.keys(copy), Object.keys(value));
  }
});

test("a busy shape keeps its cycles", () => {
  for (let i = 0; i < BUSY; i++) roundTrip({ self: null, i });
  const value = { self: null, i: 1 };
  value.self = value;
  const copy = roundTrip(value);
  expect(copy.self).toBe(copy);
});

test("more shapes than the caches hold, some with equal hashes", () => {
  const keys = ["Aa", "BB", ...Array.from({ length: 3000 }, (_, i) => `key${i}`)];
  const value = keys.flatMap((key, i) => [{ [key]: i }, { [key]: -i }, { [key]: i, last: 0 }, { [key]: i, last: 1 }]);
  deepStrictEqual(roundTrip([...value, ...structuredClone(value)]), [...value, ...value]);
});

test("an instance arrives as its own enumerable fields", () => {
  class Point {
    x = 1;
    [Symbol("hidden")] = 2;
    get y() {
      return this.#double();
    }
    #double() {
      return this.x * 2;
    }
  }
  deepStrictEqual(roundTrip(Object.defineProperty(new Point(), "quiet", { value: 3 })), { x: 1 });
});

test("subclasses of built-ins arrive as the built-ins, whatever they override", () => {
  class Counts extends Map {
    forEach() {
      throw new Error("overridden");
    }
  }
  const value = [new Counts([[1, 2]]), new (class extends Date {})(5), class extends Array {}.of(1)];
  deepStrictEqual(roundTrip(value), structuredClone(value));
});

test("a Proxy of plain data is read through its traps", () => {
  const doubled = new Proxy({ x: 1 }, { get: (target, key) => (key === "x" ? 2 : undefined) });
  deepStrictEqual(roundTrip(new Proxy([doubled], {})), [{ x: 2 }]);
});

test("busy shapes travel where code cannot be generated", () => {
  const refuse = vi.fn().mockThrow(new EvalError("Code generation from strings disallowed"));
  vi.stubGlobal("Function", refuse);
  const copies = Array.from({ length: BUSY }, (_, uncompiled) => roundTrip({ uncompiled }));
  vi.unstubAllGlobals();
  expect(refuse).toHaveBeenCalledTimes(2);
  expect(copies.map(({ uncompiled }) => uncompiled)).toEqual([...copies.keys()]);
});

test("values from another realm", () => {
  const value = runInNewContext(`({
    list: [1, , { a: -0 }], map: new Map([[1, new Set([2])]]), date: new Date(7), pattern: /a/gy, boxed: Object(1n),
    floats: new Float64Array([1.5]), view: new DataView(new ArrayBuffer(2)), shared: new SharedArrayBuffer(1),
    error: new RangeError("far"), instance: new (class { x = 1 })(),
  })`);
  deepStrictEqual(roundTrip(value), structuredClone(value));
});

test("dates travel under fake timers", () => {
  const before = new Date(1);
  vi.useFakeTimers({ now: 2 });
  const copies = roundTrip([before, new Date()]);
  expect(copies.map((copy) => copy instanceof Date && copy.getTime())).toEqual([1, 2]);
});

test.each([1, 100])("each getter runs once, in objects and in arrays of %i", (length) => {
  const get = vi.fn(() => 7);
  const withGetter = (owner, key) => Object.defineProperty(owner, key, { get, enumerable: true });
  for (let i = 0; i < BUSY; i++) {
    const list = () => new Array(length).fill(7);
    const copy = roundTrip([withGetter({}, "g"), withGetter(list(), "0"), withGetter(list(), "extra")]);
    deepStrictEqual(copy, [{ g: 7 }, list(), Object.assign(list(), { extra: 7 })]);
  }
  expect(get).toHaveBeenCalledTimes(3 * BUSY);
});

test("a key that a getter deletes is left out", () => {
  const make = () => ({
    get first() {
      return delete this.second;
    },
    second: 2,
  });
  for (let i = 0; i < BUSY; i++) deepStrictEqual(roundTrip(make()), structuredClone(make()));
});

test("what a getter throws is passed on, and the next value is unharmed", () => {
  const failure = new Error("mine");
  const trap = Object.defineProperty({}, "x", { get: vi.fn().mockThrow(failure), enumerable: true });
  expect(failureOf({ bytes: new Uint8Array(1), list: [trap] })).toBe(failure);
  deepStrictEqual(roundTrip({ list: [1] }), { list: [1] });
});

test("a getter may encode other values, with the same shapes, and fail to", () => {
  const inner = {
    get x() {
      failureOf([{ x: Symbol() }]);
      return roundTrip([{ other: 1 }, { x: 2 }, { x: Buffer.from("in") }]);
    },
  };
  const expected = [{ x: Buffer.from("out") }, { x: inner.x }, { x: 3 }];
  deepStrictEqual(roundTrip([{ x: Buffer.from("out") }, inner, { x: 3 }]), expected);
});

test("what travels by reference is one external, however often it is named", () => {
  const handle = Object.create({ [BY_REFERENCE]: 1 });
  const sendable = Object.assign(() => 1, { [BY_REFERENCE]: 2 });
  const value = { handle, again: [handle, sendable], plain: { [BY_REFERENCE]: 3 } };
  expect(encode(value, { name: "context" }).externals).toHaveLength(3);
  const copy = roundTrip(value);
  expect(copy.handle).toBe(handle);
  expect(copy.again[0]).toBe(handle);
  expect(copy.again[1]).toBe(sendable);
  expect(copy.plain).toBe(value.plain);
});

test("host objects travel as structuredClone carries them", async () => {
  const { createSecretKey } = await import("node:crypto");
  const blob = new Blob(["text"]);
  const module = new WebAssembly.Module(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0));
  const copy = roundTrip({ blob, again: blob, key: createSecretKey("secret"), module });
  expect(await copy.blob.text()).toBe("text");
  expect(copy.again).toBe(copy.blob);
  expect(copy.key.export().toString()).toBe("secret");
  expect(copy.module).toBeInstanceOf(WebAssembly.Module);
});

test("decodes from the far end of a gibibyte of shared memory", () => {
  const memory = Buffer.from(new SharedArrayBuffer(2 ** 30 + 4096));
  const value = { text: "€".repeat(100), floats: Float64Array.of(1.5), rows: [{ a: 1 }, { a: 2 }, { a: 3 }] };
  const { bytes, length, externals } = encode(value, { name: "context" });
  memory.set(bytes.subarray(0, length), 2 ** 30 - 64);
  deepStrictEqual(decode(memory, 2 ** 30 - 64, externals), value);
});

// It comes last, as the table is never emptied.
test("more busy shapes than the shared table holds, and shapes too long for it", () => {
  const long = (i) => Object.fromEntries(Array.from({ length: 8 }, (_, k) => [`${i}-${k}`.padEnd(40, "x"), k]));
  for (let i = 0; i < 600; i++) {
    const row = i % 100 === 0 ? long(i) : { [`busy${i}`]: i };
    const copies = roundTrip(Array.from({ length: 205 }, () => ({ ...row })));
    deepStrictEqual([copies.at(-1), roundTrip(row)], [row, row]);
  }
});
