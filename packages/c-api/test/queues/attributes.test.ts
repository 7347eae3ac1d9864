import * as gcd from "@gcdjs/c-api";
import { expect, test, vi } from "vitest";
import { failure, main, occupy, onPool, pool, serial } from "../support/harness.ts";

const { QOS_CLASS_UTILITY: UTILITY, DISPATCH_QUEUE_CONCURRENT: CONCURRENT } = gcd;
const withClass = gcd.dispatch_queue_attr_make_with_qos_class;

function classOf(queue) {
  const relative = { value: NaN };
  return [gcd.dispatch_queue_get_qos_class(queue, relative), relative.value];
}

test("a priority and its class of service name the same global queue", () => {
  const classes = [2, 0, -2, -32768].map((priority) => {
    const queue = gcd.dispatch_get_global_queue(priority, 0);
    const qos = gcd.dispatch_queue_get_qos_class(queue);
    expect(gcd.dispatch_get_global_queue(qos, 2)).toBe(queue);
    return qos;
  });
  expect(classes).toEqual([0x19, 0x15, 0x11, 0x09]);
  expect(classOf(gcd.dispatch_get_global_queue(0x21, 0))).toEqual([0x21, 0]);
  expect(() => gcd.dispatch_get_global_queue(0, 1)).toThrow(failure("INVALID_ARGUMENT", "flags"));
});

test("dispatch_get_concurrent_queue goes by the sign of the priority", () => {
  const classes = [1, 500, 0, -1, -32768].map((priority) => classOf(gcd.dispatch_get_concurrent_queue(priority))[0]);
  expect(classes).toEqual([0x19, 0x19, 0x15, 0x11, 0x11]);
});

test("attributes are immutable, and a bad class or relative priority gives the same one back", () => {
  const attr = withClass(CONCURRENT, UTILITY, -15);
  expect(Object.isFrozen(attr)).toBe(true);
  expect(classOf(gcd.dispatch_queue_create("", attr))).toEqual([UTILITY, -15]);
  expect(classOf(gcd.dispatch_queue_create("", CONCURRENT))).toEqual([0, 0]);
  for (const bad of [
    [7, 0],
    [UTILITY, 1],
    [UTILITY, -16],
  ]) {
    expect(withClass(attr, ...bad)).toBe(attr);
  }
});

test("attributes combine, and work on the pool", async () => {
  const pooled = gcd.dispatch_queue_attr_make_with_autorelease_frequency(withClass(null, UTILITY, -1), 2);
  const attr = gcd.dispatch_queue_attr_make_initially_inactive(pooled);
  const queue = await onPool(() => gcd.dispatch_queue_create("from the pool", attr));
  expect([gcd.dispatch_queue_get_label(queue), ...classOf(queue)]).toEqual(["from the pool", UTILITY, -1]);
  expect(() => gcd.dispatch_resume(queue)).toThrow(failure("UNBALANCED", "inactive"));
});

test("a queue with no class reports its target's, if it was given one", () => {
  expect(classOf(serial("", gcd.dispatch_get_global_queue(-2, 0)))).toEqual([UTILITY, 0]);
  expect(classOf(serial("", serial()))).toEqual([0, 0]);
});

test("a missing label is empty, and null asks for the current queue's", async () => {
  const label = () => gcd.dispatch_queue_get_label(gcd.DISPATCH_CURRENT_QUEUE_LABEL);
  expect([null, undefined].map((none) => gcd.dispatch_queue_get_label(gcd.dispatch_queue_create(none)))).toEqual([
    "",
    "",
  ]);
  expect(await gcd.dispatch_sync(serial("here"), label)).toBe("here");
  expect(await gcd.dispatch_sync(serial("there"), gcd.dispatch_sendable(label))).toBe("there");
  expect(label()).toBe(gcd.dispatch_queue_get_label(pool));
  expect(gcd.dispatch_get_current_queue()).toBe(pool);
});

test("a context is the same value on its thread, and a copy on others, who can replace it", async () => {
  for (const object of [serial(), gcd.dispatch_group_create(), gcd.dispatch_semaphore_create(0)]) {
    const context = { version: 1 };
    expect(gcd.dispatch_get_context(object)).toBeNull();
    gcd.dispatch_set_context(object, context);
    expect(await onPool(() => gcd.dispatch_get_context(object))).toEqual(context);
    expect(gcd.dispatch_get_context(object)).toBe(context);
    await onPool(() => gcd.dispatch_set_context(object, { version: 2 }));
    expect(gcd.dispatch_get_context(object)).toEqual({ version: 2 });
  }
});

test("main and global queues ignore a context, and any number of releases", async () => {
  for (const queue of [main, pool]) {
    gcd.dispatch_set_context(queue, "ignored");
    gcd.dispatch_release(queue);
    gcd.dispatch_release(queue);
    expect(await gcd.dispatch_sync(queue, () => gcd.dispatch_get_context(queue))).toBeNull();
  }
});

test("dispatch_debug writes an object's state and the message", () => {
  const queue = serial("watched");
  gcd.dispatch_suspend(queue);
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  gcd.dispatch_debug(queue, "step %d", 1);
  gcd.dispatch_debugv(gcd.dispatch_semaphore_create(3), "%s!", ["done"]);
  const lines = write.mock.calls.flat();
  write.mockRestore();
  expect(lines[0]).toMatch(/^queue "watched" .*suspensions = 1.*: step 1\n$/);
  expect(lines[1]).toMatch(/semaphore .*value = 3.*: done!\n$/);
  expect(() => gcd.dispatch_debugv(queue, "", 5)).toThrow(failure("INVALID_ARGUMENT", "values"));
});

test("C's 0 is the null attribute", async () => {
  const inactive = gcd.dispatch_queue_attr_make_initially_inactive;
  expect([inactive(0), withClass(0, UTILITY), withClass(0, 1)]).toEqual([
    inactive(null),
    withClass(null, UTILITY),
    null,
  ]);
  for (const queue of [gcd.dispatch_queue_create("zero", 0), gcd.dispatch_queue_create_with_target("zero", 0, pool)]) {
    expect(() => gcd.dispatch_queue_set_width(queue, 2)).toThrow(failure("INVALID_ARGUMENT", "CONCURRENT"));
    expect(await gcd.dispatch_sync(queue, () => 1)).toBe(1);
  }
});

test.each([2 ** 31, 2 ** 63, Number.MAX_VALUE, 2n ** 63n - 1n, 2n ** 64n - 1n])(
  "a width of %s is no bound",
  async (width) => {
    const queue = gcd.dispatch_queue_create("wide", CONCURRENT);
    gcd.dispatch_queue_set_width(queue, 1);
    gcd.dispatch_queue_set_width(queue, width);
    const releases = [await occupy(queue), await occupy(queue), await occupy(queue)];
    for (const release of releases) release();
  },
);
