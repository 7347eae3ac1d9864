/** Work that a callback sets off on a pool thread that has gone to sleep, with no other thread to take it. */
import * as gcd from "@gcdjs/c-api";
import { expect, test } from "vitest";

gcd.dispatch_configure({ threads: 1 });
const global = gcd.dispatch_get_global_queue(0, 0);

/** Each gives the sendable that the callback calls, and that makes `block` ready. */
const WAYS = {
  "submits to a global queue": (block) => gcd.dispatch_sendable(() => gcd.dispatch_async(global, block)),
  "submits to a private queue"(block) {
    const queue = gcd.dispatch_queue_create("private");
    return gcd.dispatch_sendable(() => gcd.dispatch_async(queue, block));
  },
  "resumes a queue"(block) {
    const queue = gcd.dispatch_queue_create("suspended");
    gcd.dispatch_suspend(queue);
    gcd.dispatch_async(queue, block);
    return gcd.dispatch_sendable(() => gcd.dispatch_resume(queue));
  },
  "empties a group"(block) {
    const group = gcd.dispatch_group_create();
    gcd.dispatch_group_enter(group);
    gcd.dispatch_group_notify(group, global, block);
    return gcd.dispatch_sendable(() => gcd.dispatch_group_leave(group));
  },
};

test.each(Object.keys(WAYS))("a block runs when a leftover timer %s", async (way) => {
  const ran = gcd.dispatch_semaphore_create(0);
  const trigger = WAYS[way](gcd.dispatch_sendable(() => void gcd.dispatch_semaphore_signal(ran)));
  const waiting = gcd.dispatch_semaphore_wait(ran);
  // A timer that comes before the thread sleeps only makes the test easier to pass.
  await gcd.dispatch_async_and_wait(
    global,
    gcd.dispatch_sendable(() => void setTimeout(trigger, 50)),
  );
  expect(await waiting).toBe(0);
});
