import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { dispatch_group_create, dispatch_sendable } from "@gcdjs/c-api";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeFailure, encodeFailure } from "../src/format/failure.ts";
import * as format from "../src/format/value.ts";
import { error, values } from "./fixtures/format-1.ts";
import { failure } from "./support.ts";

const LIMIT = 100_000;
const subject = { role: "argument", task: "t" };
const encode = (value) => format.encode(value, subject, LIMIT);
const decode = (text) => format.decode(text, subject, LIMIT);
const envelope = (value) => JSON.stringify({ $gcdjs: 1, value });
const fixture = JSON.parse(readFileSync(new URL("fixtures/format-1.json", import.meta.url), "utf8"));

test.each(Object.keys(values))("format 1 is read, and is still what is written: %s", (name) => {
  expect(decode(fixture.values[name])).toStrictEqual(values[name]);
  expect(encode(values[name])).toBe(fixture.values[name]);
});

test("a failure in format 1 is read, and is still what is written", () => {
  const read = decodeFailure(fixture.failure, "t", LIMIT);
  expect(read).toMatchObject({ name: "PictureError", message: "no thumbnail", stack: error.stack, size: 10n });
  expect([read.cause instanceof RangeError, read.cause.stack]).toEqual([true, error.cause.stack]);
  expect(encodeFailure(error, "t", LIMIT)).toEqual(fixture.failure);
});

test("any value comes back equal", () => {
  const kinds = { withBigInt: true, withDate: true, withMap: true, withSet: true, withTypedArray: true };
  const key = fc.string().filter((name) => name !== "__proto__");
  const property = fc.property(fc.anything({ ...kinds, key }), (value) => {
    expect(decode(encode(value))).toEqual(value);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("plain JSON is stored as it is, also with optional fields, or from another realm", () => {
  const twice = { a: 1 };
  const plain = [
    ...[null, 0, "", [], { a: undefined, b: [1] }, [twice, twice], { inner: { $gcdjs: 1 } }],
    ...[Object.create(null), runInNewContext("({ a: [{}] })"), JSON.parse('{"__proto__":{"a":1}}')],
  ];
  for (const value of plain) expect(encode(value)).toBe(JSON.stringify(value));
});

test("a view takes only its own bytes along", () => {
  const whole = new Uint16Array([1, 2, 3, 4]);
  expect(new Uint16Array(decode(encode(whole.subarray(1, 3))).buffer)).toEqual(new Uint16Array([2, 3]));
  expect(decode(encode(Buffer.from("pooled"))).buffer.byteLength).toBe(6);
});

test("what cannot be stored is refused by its path", () => {
  class Picture {
    width = 1;
  }
  const refusals = [
    [{ a: [{ f() {} }] }, /argument\.a\[0\]\.f is a function/],
    [{ s: Symbol() }, /argument\.s is a symbol/],
    [new Map([["k", new Picture()]]), /argument\.get\("k"\) is an instance of Picture/],
    [{ p: Promise.resolve() }, /argument\.p is a promise/],
    [{ group: dispatch_group_create() }, /argument\.group is a dispatch object/],
    [[dispatch_sendable(() => 1)], /argument\[0\] is a dispatch object or a sendable/],
    [new SharedArrayBuffer(1), /argument is shared memory/],
    [{ b: Buffer.from(new SharedArrayBuffer(1)) }, /argument\.b is shared memory/],
    [{ toJSON: () => 1 }, /argument\.toJSON is a function/],
    [Object.defineProperty({}, "x", { enumerable: true, get: () => expect.unreachable("getter") }), /getter/],
  ];
  for (const [value, message] of refusals) expect(() => encode(value)).toThrow(failure("NOT_SENDABLE", message));
});

test("malformed data is refused, and names no class or prototype", () => {
  const texts = [
    ...["{", '{"$gcdjs":1}', envelope([]), envelope([["Function", 1], "return 1"]), envelope([["constructor", 0]])],
    ...[envelope([["Buffer", 1], 1e9]), envelope([["Error", 1], "x"]), envelope([["Uint8Array", 1], 1e9])],
    envelope([["Error", 0]]),
    '{"$gcdjs":1,"value":[{"__proto__":1},{"polluted":2},true]}',
    envelope(Array.from({ length: 12_000 }, (_, i) => [i + 1])),
  ];
  for (const text of texts) expect(() => decode(text), text.slice(0, 60)).toThrow(failure("BAD_DATA", /malformed/));
  expect(Object.getPrototypeOf(decode(envelope([["Error", 1], { name: 2 }, "Function"])))).toBe(Error.prototype);
  expect(() => decode('{"$gcdjs":2,"value":-1}')).toThrow(failure("UNSUPPORTED", /format 2.*Upgrade/));
});

test("a short text cannot stand for a value that is over the limit", () => {
  const many = Array(200).fill(1);
  const views = Array.from({ length: 200 }, () => ["Uint8Array", 1]);
  const bytes = ["ArrayBuffer", Buffer.alloc(1000).toString("base64")];
  for (const value of [[[-7, 4e9]], [many, "x".repeat(1000)], [views.map((_, i) => i + 2), bytes, ...views]]) {
    expect(() => decode(envelope(value))).toThrow(failure("LIMIT", /once decoded/));
  }
});

test("an error survives a cycle, a list of errors, too great a size, and details that are spoilt", () => {
  const again = (thrown) => decodeFailure(encodeFailure(thrown, "t", LIMIT), "t", LIMIT);
  const looped = Object.assign(new TypeError("loop"), { code: 1 });
  looped.cause = { looped };
  const copy = again(looped);
  expect([copy instanceof TypeError, copy.cause.looped === copy, copy.code]).toEqual([true, true, 1]);
  expect(again(new AggregateError([new Error("a")], "all")).errors[0].message).toBe("a");
  expect(again(AbortSignal.abort().reason)).toMatchObject({ name: "AbortError" });
  const large = Object.assign(new RangeError("large"), { body: "x".repeat(LIMIT) });
  expect(again(large)).toMatchObject({ name: "RangeError", message: "large" });
  const spoilt = decodeFailure({ reason: "why", trace: "Error: why\ngcdjs error: {" }, "t", LIMIT);
  expect(spoilt).toMatchObject({ message: "why", stack: "Error: why" });
});
