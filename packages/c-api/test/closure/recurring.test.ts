// From its third closure on, a place is captured through a template. Nobody must be able to tell.
import { sep } from "node:path";
import {
  dispatch_apply,
  dispatch_async_and_wait,
  dispatch_async_and_wait_f,
  dispatch_get_main_queue,
  dispatch_per_thread,
  dispatch_queue_create,
  dispatch_queue_get_label,
  dispatch_sendable,
  dispatch_shared,
  dispatch_sync,
} from "@gcdjs/c-api";
import { threadId } from "node:worker_threads";
import { expect, test } from "vitest";
import { failedWriteOf, pool, refusalOf, resultOf } from "./run.ts";

function warm(make) {
  for (let i = 0; i < 4; i++) dispatch_sendable(make());
}

test("each closure has its own values, of any primitive type, as they were when it was marked", async () => {
  let gain = 2;
  const amplify = (x) => [x, gain];
  const make = (value) => () => [amplify(value), sep];
  const values = [1, 2, 3, -0, NaN, 1.5, "text", "é".repeat(5000), 2n ** 70n, null, true, undefined, 4];
  const sendables = values.map((value) => (gain++, dispatch_sendable(make(value))));
  const expected = values.map((value, i) => [[value, i + 3], sep]);
  expect(await Promise.all(sendables.map((each) => dispatch_async_and_wait(pool, each)))).toEqual(expected);
  expect(sendables.map((each) => each())).toEqual(expected);
});

class Box {
  size = 1;
  list = [1];
}
const loop = { size: 1, list: [] };
loop.list.push(loop);

test.each([
  ["other values", () => ({ size: "s", list: ["a", 2, null] })],
  ["another order", () => ({ list: [1], size: 1 })],
  ["another key", () => ({ size: 1, list: [1], more: 2 })],
  ["a missing key", () => ({ list: [1] })],
  ["a getter", () => Object.defineProperty({ size: 0, list: [1] }, "size", { get: () => 7 })],
  ["a hidden member", () => Object.defineProperty({ size: 3, list: [1] }, "size", { enumerable: false })],
  ["a symbol", () => ({ size: 1, list: [1], [Symbol.for("tag")]: 1 })],
  ["a class", () => new Box()],
  ["no prototype", () => Object.assign(Object.create(null), { size: 1, list: [1] })],
  ["an object for a number", () => ({ size: { deep: 1 }, list: [{ deep: 2 }] })],
  ["a hole", () => ({ size: 1, list: Object.assign(new Array(1), { extra: 1 }) })],
  ["a member of an array", () => ({ size: 1, list: Object.assign([1], { extra: 1 }) })],
  ["a long array", () => ({ size: 1, list: Array.from({ length: 1000 }, (_, i) => i) })],
  ["a cycle", () => loop],
  ["a number", () => 5],
])("an object with %s arrives as it is", async (_, other) => {
  const describe = (data) => [
    Reflect.ownKeys(Object(data)).map(String),
    Object.keys(data),
    data.constructor?.name,
    data.size,
    Object.keys(data.list ?? []),
    data.list?.[0] === data || data.list?.[0],
  ];
  const make = (data) => () => describe(data);
  warm(() => make({ size: 1, list: [1] }));
  expect(await resultOf(make(other()))).toEqual(describe(other()));
});

test("two names are one object exactly when they were", async () => {
  const make = (a, b) => () => a === b;
  const one = { n: 1 };
  warm(() => make({ n: 1 }, { n: 1 }));
  expect(await resultOf(make(one, one))).toBe(true);
  warm(() => make(one, one));
  expect(await resultOf(make(one, { n: 1 }))).toBe(false);
  expect(await resultOf(make(one, one))).toBe(true);
});

test("a helper may be another, or have been given a property", async () => {
  const double = (x) => 2 * x;
  const make = (helper) => () => [helper(4), helper.label];
  warm(() => make(double));
  expect(await resultOf(make((x) => 3 * x))).toEqual([12, undefined]);
  Object.defineProperty(double, "label", { value: "twice" });
  expect(await resultOf(make(double))).toEqual([8, "twice"]);
});

test("the same text in another place has that place's variables", async () => {
  const global = (n) => () => Math.abs(n);
  const hidden = (n, Math) => () => Math.abs(n);
  warm(() => global(-1));
  expect(await resultOf(hidden(-1, { abs: () => "own" }))).toBe("own");
});

test("writes fail, and refusals are made, with the same words as the first time", async () => {
  const make = (state) => () => state.items.push(state.count++);
  const messages = [];
  for (let i = 0; i < 4; i++) messages.push(await failedWriteOf(make({ count: i, items: [i] })));
  expect(new Set(messages).size).toBe(1);
  expect(messages[3]).toMatch(/^state\.count is captured/);
  expect(refusalOf(make({ count: 0, items: Promise.resolve() }))).toContain("state.items is a Promise");
  expect(refusalOf(make(new Proxy({ count: 0, items: [0] }, {})))).toContain("is a Proxy");
});

test("a per-thread value stays each thread's own", async () => {
  const make = (state) => () => state.owner === threadId;
  warm(() => make({ owner: 0 }));
  expect(await resultOf(make(dispatch_per_thread(() => ({ owner: threadId }))))).toBe(true);
});

test("handles and shared memory go by reference, and an ordinary array is still lent", async () => {
  const make = (queue, cells) => (i) => (cells[i] = dispatch_queue_get_label(queue).length);
  for (let i = 1; i < 6; i++) {
    const cells = i < 5 ? dispatch_shared(Int32Array, 2) : new Int32Array(2);
    dispatch_apply(2, pool, dispatch_sendable(make(dispatch_queue_create("q".repeat(i), null), cells)));
    expect([...cells]).toEqual([i, i]);
  }
});

test("a closure goes home once its queue is the main queue", async () => {
  const make = (queue) => () => dispatch_sync(queue, () => threadId);
  warm(() => make(dispatch_queue_create("serial", null)));
  expect(await dispatch_async_and_wait(pool, dispatch_sendable(make(dispatch_get_main_queue())))).toBe(threadId);
});

test("one can be submitted again, be captured, be a context, and make sendables of its own", async () => {
  const make = (n) => dispatch_sendable(() => dispatch_sendable(() => n + sep)());
  const last = [1, 2, 3, 4].map(make)[3];
  for (let i = 0; i < 3; i++) expect(await dispatch_async_and_wait(pool, last)).toBe(4 + sep);
  expect(await resultOf(() => last())).toBe(4 + sep);
  const call = dispatch_sendable((fn) => fn());
  expect(await dispatch_async_and_wait_f(pool, make(5), call)).toBe(5 + sep);
});

test("one takes a context, options and any queue, also from the pool", async () => {
  const make = (n, cells) => dispatch_sendable((...context) => (cells[0] = n + context.length));
  const fresh = (n) => make(n, dispatch_shared(Int32Array, 1));
  const serial = dispatch_queue_create("serial", null);
  for (let n = 0; n < 4; n++) {
    const cells = dispatch_shared(Int32Array, 1);
    expect([await dispatch_async_and_wait(serial, make(n, cells)), cells[0]]).toEqual([n, n]);
    expect(await dispatch_async_and_wait(dispatch_get_main_queue(), fresh(n))).toBe(n);
    expect(await dispatch_async_and_wait(pool, fresh(n), { timeout: 60n * 10n ** 9n })).toBe(n);
    expect(await dispatch_async_and_wait_f(pool, undefined, fresh(n))).toBe(n + 1);
  }
  const square = (n) => dispatch_sendable(() => n * n);
  const squares = () => Promise.all([1, 2, 3, 4].map((n) => dispatch_async_and_wait(pool, square(n))));
  expect(await resultOf(squares)).toEqual([1, 4, 9, 16]);
});

test("one that names itself cannot keep state on itself", async () => {
  const make = (n) =>
    function self() {
      return Reflect.set(self, "last", n);
    };
  warm(() => make(1));
  expect(await resultOf(make(2))).toBe(false);
});

test("a variable that has no value yet is refused, whatever it was before", () => {
  const make = (isEarly) => {
    const read = () => later;
    const early = isEarly && dispatch_sendable(() => read());
    const later = [1];
    return early || dispatch_sendable(read);
  };
  for (let i = 0; i < 4; i++) expect(make(false)()).toEqual([1]);
  expect(() => make(true)).toThrow(/before it has its value/);
});
