/** What the layers need of the scheduler beyond the flat API. */
import { isOnQueue } from "../api/assertions.ts";
import type { dispatch_queue_t } from "../api/types.ts";
import { expectInteger, expectQueue } from "../handles/check.ts";
import { queueOfThread } from "../handles/queues.ts";
import { self } from "../memory/arena.ts";
import { Sendable } from "../sendable/sendable.ts";
import { currentQueue as currentHandle } from "../task/current-queue.ts";
import { currentFrame, exemptFromTrial } from "../task/frame.ts";
import { reportError as report } from "../task/report.ts";
import { poolSize } from "../thread/size.ts";
import { keepAlive } from "../thread/turns.ts";
import { referenceOf } from "../transport/pack.ts";

/** An object that stands for this run of the current block, also after an `await` or under a lock. Else undefined. */
export function currentBlock(): object | undefined {
  let frame = currentFrame();
  while (frame?.outer) frame = frame.outer;
  return frame;
}

/**
 * Says that a function which is submitted as a block is not expected to return a promise. The first blocks of each turn
 * of the event loop are otherwise followed in case they do, which costs microseconds. If it does return one, that one
 * run loses its current queue after an `await`.
 */
export function expectNoPromise(block: (context: never) => unknown): void {
  exemptFromTrial.add(block);
}

/** The queue of the running block. Undefined outside a block. */
export function currentQueue(): dispatch_queue_t | undefined {
  return currentHandle() as dispatch_queue_t | undefined;
}

/** Whether `dispatch_assert_queue` would pass. */
export function isExecuting(queue: dispatch_queue_t): boolean {
  return isOnQueue(expectQueue("isExecuting", queue));
}

/** The serial queue that is pinned to a pool thread, from 1 to `poolSize()`, or to the calling thread. */
export function threadQueue(thread: number): dispatch_queue_t {
  return queueOfThread(
    expectInteger("threadQueue", "thread", thread, 1, Math.max(poolSize(), self)),
  ) as unknown as dispatch_queue_t;
}

/** 0 on the main thread, and from 1 on the pool. A thread that replaces a dead one has its index. */
export const threadIndex: number = self;

/** Passes an error on as if a block of the queue had thrown it. Without a queue it is uncaught. */
export function reportError(queue: dispatch_queue_t | undefined, error: unknown): void {
  report(queue && expectQueue("reportError", queue), error);
}

/** Whether a value came from `dispatch_sendable` or `dispatch_sendable_import`. */
export function isSendable(value: unknown): boolean {
  return referenceOf(value) instanceof Sendable;
}

/**
 * Keeps the process alive from a call with 1 until one with -1 on the same thread. What is pending on a pool thread's
 * event loop does not do that by itself.
 */
export function keepProcessAlive(change: 1 | -1): void {
  keepAlive(change);
}
