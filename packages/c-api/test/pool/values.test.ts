import { MessageChannel } from "node:worker_threads";
import * as gcd from "@gcdjs/c-api";
import { expect, test } from "vitest";
import { createLog, drained, entries, failure, main, note, onPool, pool, range, serial } from "../support/harness.ts";

const echo = gcd.dispatch_sendable((value) => value);
const roundTrip = (value, options?, queue = pool) => gcd.dispatch_async_and_wait_f(queue, value, echo, options);

const cycle = { name: "cycle" };
cycle.self = cycle;

test.each([
  ["primitives", [undefined, null, true, false, 0, -0, NaN, -Infinity, 2 ** 53, 0.1, 2n ** 70n, "", "é😀", "\ud800"]],
  ["arrays and objects", [Object.assign(new Array(3), { 1: 1 }), { a: [{ b: -0 }] }, JSON.parse('{"__proto__":1}')]],
  ["cycles and built-ins", [cycle, new Map([[1, new Set([2])]]), new Date(5), /a/gi, new Float32Array([1.5])]],
  ["values too large for a cell or the arena", ["x".repeat(100_000), new Uint8Array(3e6).fill(7).join("")]],
])("%s arrive as structuredClone gives them, on the pool and on the main queue", async (_, values) => {
  for (const queue of [pool, main]) {
    const results = await Promise.all(values.map((value) => roundTrip(value, undefined, queue)));
    expect(results).toStrictEqual(values.map((value) => structuredClone(value)));
  }
});

test("a sendable's context is copied at submission, and a plain block's is not copied", async () => {
  const context = { value: 1 };
  const [copied, same] = [roundTrip(context), gcd.dispatch_async_and_wait_f(pool, context, (value) => value)];
  context.value = 2;
  expect(await copied).toEqual({ value: 1 });
  expect(await same).toBe(context);
});

test("a Buffer stays a Buffer, and shared memory stays shared", async () => {
  const shared = gcd.dispatch_shared(Int32Array, 1);
  const back = await roundTrip({ bytes: Buffer.from("abc"), shared });
  back.shared[0] = 5;
  expect([back.bytes, shared[0]]).toStrictEqual([Buffer.from("abc"), 5]);
});

test("transfer moves buffers and ports at once", async () => {
  const [bytes, { port1, port2 }] = [new Uint8Array([1, 2, 3]), new MessageChannel()];
  const reply = gcd.dispatch_sendable(({ bytes, port }) => {
    port.postMessage([...bytes]);
    port.close();
  });
  const done = gcd.dispatch_async_and_wait_f(pool, { bytes, port: port2 }, reply, { transfer: [bytes.buffer, port2] });
  expect(bytes.length).toBe(0);
  await done;
  expect(await new Promise((resolve) => port1.once("message", resolve))).toEqual([1, 2, 3]);
});

test("values that go by port keep their place among those that do not", async () => {
  const [queue, log] = [serial(), createLog(300)];
  const record = gcd.dispatch_sendable((value) => note(log, value.size ?? value));
  for (const index of range(300))
    gcd.dispatch_async_f(queue, index % 3 ? index : new Blob(["x".repeat(index)]), record);
  await drained(queue);
  expect(entries(log)).toEqual(range(300));
});

test("a dispatch object comes back as itself", async () => {
  const objects = [serial(), pool, main, gcd.dispatch_group_create(), gcd.dispatch_semaphore_create(0), echo];
  objects.push(
    gcd.dispatch_once_create(),
    gcd.dispatch_block_create(0, () => 1),
  );
  const back = await roundTrip(objects);
  for (const index of [0, 1, 2, 3, 4, 6, 7]) expect(back[index]).toBe(objects[index]);
  expect(back[5](9)).toBe(9);
});

test("a context or a result that cannot cross fails that task alone, and is named", async () => {
  const queue = serial();
  const unsendable = gcd.dispatch_sendable(() => ({ reply: { callback() {} } }));
  const outcomes = await Promise.allSettled([
    roundTrip(1, undefined, queue),
    roundTrip({ db: { socket: Promise.resolve() } }, undefined, queue),
    gcd.dispatch_async_and_wait(queue, unsendable),
    roundTrip(4, undefined, queue),
  ]);
  expect(outcomes.map(({ value, reason }) => value ?? reason)).toEqual([
    1,
    failure("NOT_SENDABLE", "context.db.socket"),
    failure("NOT_SENDABLE", "result.reply.callback"),
    4,
  ]);
});

test("a refused submission leaves its group and its queue as they were", async () => {
  const [queue, group] = [serial(), gcd.dispatch_group_create()];
  expect(() => gcd.dispatch_group_async_f(group, queue, () => 1, echo)).toThrow(failure("NOT_SENDABLE"));
  expect(await gcd.dispatch_group_wait(group, gcd.DISPATCH_TIME_NOW)).toBe(0);
  expect(gcd.dispatch_queue_get_backlog(queue)).toBe(0);
});

test("a closure that cannot go home is refused by the main queue, which names the pattern to use", async () => {
  const sent = onPool(() => gcd.dispatch_async(main, [() => 1][0]));
  await expect(sent).rejects.toEqual(failure("NOT_SENDABLE", "dispatch_block_create"));
});
