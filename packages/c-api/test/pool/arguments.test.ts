import * as gcd from "@gcdjs/c-api";
import { expect, test } from "vitest";
import { concurrent, failure, letOthersRun, main, NOW, pool, serial } from "../support/harness.ts";

const calls = [];
const fn = () => calls.push("called");
const [queue, wide, group] = [serial(), concurrent(), gcd.dispatch_group_create()];
const [semaphore, predicate] = [gcd.dispatch_semaphore_create(1), gcd.dispatch_once_create()];
const object = gcd.dispatch_block_create(0, fn);

/** By the name that an error gives a parameter: a good value, then bad ones. */
const PARAMETERS = {
  queue: [queue, {}, "queue", group, fn],
  target: [queue, {}, group],
  block: [fn, undefined, null, {}, queue],
  work: [fn, undefined, "work"],
  group: [group, null, queue, semaphore],
  semaphore: [semaphore, undefined, group],
  predicate: [predicate, {}, 0, queue],
  object: [object, null, {}, fn],
  iterations: [1, -1, 1.5, NaN, Infinity, "1", undefined],
  count: [1, -1, 0.5, NaN],
  value: [1, -1, 0.5, NaN, 2 ** 31, undefined],
  when: [NOW, 1, 1000, NaN, -1n, 2n ** 64n, null],
  timeout: [NOW, 0, 1000, NaN, null],
  delta: [0, NaN, "1", undefined],
  label: ["", 1, {}],
  attr: [null, {}, 1, "concurrent"],
  flags: [0, 64, -1, NaN],
  below: [1, 0, -1, NaN],
  width: [1, 0, -1, 1.5, NaN],
  options: [undefined, null, 5],
  context: [null],
};
const blockObject = ["block", object, fn, null, queue];

const THROWING = {
  "async barrier_async": ["queue", "block"],
  "async_f barrier_async_f": ["queue", "context", "work"],
  after: ["when", "queue", "block"],
  after_f: ["when", "queue", "context", "work"],
  apply: ["iterations", "queue", "block"],
  apply_f: ["iterations", "queue", "context", "work"],
  "group_async group_notify": ["group", "queue", "block"],
  "group_async_f group_notify_f": ["group", "queue", "context", "work"],
  "group_enter group_leave": ["group"],
  semaphore_create: ["value"],
  semaphore_signal: ["semaphore"],
  semaphore_wait_blocking: ["semaphore", "timeout"],
  once: ["predicate", "block"],
  once_f: ["predicate", "context", "work"],
  "block_create block_perform": ["flags", "block"],
  block_create_with_qos_class: ["flags", ["qos_class", 0, 1], ["relative_priority", 0, 1, -16], "block"],
  "block_cancel block_testcancel": [blockObject],
  block_notify: [blockObject, "queue"],
  time: ["when", "delta"],
  walltime: [["when", null, 0, {}, new Date(NaN)], "delta"],
  queue_create: ["label", "attr"],
  queue_create_with_target: ["label", "attr", "target"],
  queue_attr_make_with_autorelease_frequency: ["attr", ["frequency", 0, 3]],
  "queue_attr_make_initially_inactive queue_attr_make_with_qos_class": ["attr"],
  "queue_get_label queue_get_qos_class queue_get_backlog queue_get_specific": ["queue"],
  "assert_queue assert_queue_not assert_queue_barrier": ["queue"],
  queue_set_specific: ["queue", "context", "context", ["destructor", null, 1]],
  queue_set_width: [["queue", wide, queue, pool, main, null], "width"],
  queue_set_error_handler: ["queue", ["handler", null, undefined, 1]],
  set_target_queue: ["object", "queue"],
  set_finalizer_f: ["object", ["finalizer", null, 1]],
  "retain release suspend resume activate get_context set_context debug": ["object"],
  "cancel testcancel": [["object", object, queue, group, fn]],
  notify: [["object", object, queue, semaphore]],
  get_global_queue: [["identifier", 0, 1, NaN, null], "flags"],
  get_concurrent_queue: [["priority", 0, NaN, "high"]],
  benchmark: ["count", "block"],
  sendable: [["fn", fn, null, object]],
  shared: [
    ["the first argument", Int32Array, Array, [1], null],
    ["length", 1, -1, 0.5, undefined],
  ],
};

const REJECTING = {
  "sync barrier_sync": ["queue", "block"],
  "sync_f barrier_sync_f": ["queue", "context", "work"],
  async_and_wait: ["queue", "block", "options"],
  async_and_wait_f: ["queue", "context", "work", "options"],
  apply_async: ["iterations", "queue", "block"],
  apply_async_f: ["iterations", "queue", "context", "work"],
  group_wait: ["group", "timeout"],
  semaphore_wait: ["semaphore", "timeout"],
  block_wait: [blockObject, "timeout"],
  wait: [["object", group, queue, null]],
  queue_wait_backlog: ["queue", "below", "timeout"],
};

const functionsOf = (table) =>
  Object.entries(table).flatMap(([names, signature]) =>
    names.split(" ").map((name) => [`dispatch_${name}`, signature]),
  );

/** Each call that has one bad argument, with the error that it should get. */
function* badCalls(name, signature) {
  const parameters = signature.map((entry) => (typeof entry === "string" ? [entry, ...PARAMETERS[entry]] : entry));
  const good = parameters.map(([, value]) => value);
  for (const [index, [parameter, , ...bad]] of parameters.entries()) {
    const refusal = failure("INVALID_ARGUMENT", `${name}: ${parameter} must`);
    for (const value of bad) yield [() => gcd[name](...good.with(index, value)), refusal];
  }
}

test.each(functionsOf(THROWING))("%s throws, naming the wrong argument", (name, signature) => {
  expect.hasAssertions();
  for (const [call, refusal] of badCalls(name, signature)) expect(call).toThrow(refusal);
});

test.each(functionsOf(REJECTING))("%s rejects, naming the wrong argument", async (name, signature) => {
  expect.hasAssertions();
  for (const [call, refusal] of badCalls(name, signature)) await expect(call()).rejects.toEqual(refusal);
});

test.each([
  [{ timeout: 100 }, "options.timeout"],
  [{ timeout: NaN }, "options.timeout"],
  [{ timeout: "1s" }, "options.timeout"],
  [{ signal: new AbortController() }, "options.signal"],
  [{ transfer: new ArrayBuffer(1) }, "options.transfer"],
  [{ timeoutMs: 5 }, "timeoutMs"],
])("the options %o are refused", async (options, name) => {
  await expect(gcd.dispatch_async_and_wait(queue, fn, options)).rejects.toEqual(failure("INVALID_ARGUMENT", name));
});

test.each([[null], [{ threads: 0 }], [{ threads: 256 }], [{ thread: 2 }], [{ resourceLimits: { stackSizeMb: -1 } }]])(
  "the configuration %o is refused",
  (configuration) => {
    expect(() => gcd.dispatch_configure(configuration)).toThrow(failure("INVALID_ARGUMENT", "dispatch_configure"));
  },
);

test("none of those refusals ran a block or changed anything", async () => {
  await letOthersRun();
  expect(calls).toEqual([]);
  expect(gcd.dispatch_queue_get_backlog(queue)).toBe(0);
  expect(await gcd.dispatch_group_wait(group, NOW)).toBe(0);
  expect(await gcd.dispatch_semaphore_wait(semaphore, NOW)).toBe(0);
  object();
  expect(await gcd.dispatch_block_wait(object, NOW)).toBe(0);
});
