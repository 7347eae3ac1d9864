import { expectQueue, nameOf } from "../handles/check.ts";
import type { Handle } from "../handles/handle.ts";
import { mainQueue } from "../handles/queues.ts";
import { isMain, words } from "../memory/arena.ts";
import { Gate, Job } from "../memory/layout.ts";
import { isGate } from "../records/gate.ts";
import { isBarrierAt } from "../run-queue/job.ts";
import { DispatchError } from "../support/errors.ts";
import { callingBlocks, currentQueue } from "../task/current-queue.ts";
import { passesThrough } from "../task/deadlock.ts";
import type { dispatch_queue_t } from "./types.ts";

/** Whether the running block, or one that waits for it, is on the queue or on one that targets it. */
export function isOnQueue(queue: Handle): boolean {
  const blocks = callingBlocks();
  // As in C, the main thread's own code counts as the main queue's.
  if (blocks.length === 0) return isMain && queue === mainQueue;
  return blocks.some((job) => passesThrough(words[job + Job.Queue], queue.address));
}

function failure(caller: string, expected: string, queue: Handle): DispatchError {
  const current = currentQueue();
  const actual = current ? `a block on ${nameOf(current)}` : "outside any block";
  return new DispatchError(
    "ERR_DISPATCH_ASSERTION",
    `${caller}: expected ${expected} ${nameOf(queue)}, but this is ${actual}`,
  );
}

/** Throws unless the running block is on the queue, on one that targets it, or is awaited by such a block. */
export function dispatch_assert_queue(queue: dispatch_queue_t): void {
  const handle = expectQueue("dispatch_assert_queue", queue);
  if (!isOnQueue(handle)) throw failure("dispatch_assert_queue", "to be on", handle);
}

/** Throws where `dispatch_assert_queue` would not. */
export function dispatch_assert_queue_not(queue: dispatch_queue_t): void {
  const handle = expectQueue("dispatch_assert_queue_not", queue);
  if (isOnQueue(handle)) throw failure("dispatch_assert_queue_not", "not to be on", handle);
}

/** Like `dispatch_assert_queue`, and the block must have the queue to itself: it is serial, or this is a barrier. */
export function dispatch_assert_queue_barrier(queue: dispatch_queue_t): void {
  const handle = expectQueue("dispatch_assert_queue_barrier", queue);
  const { address } = handle;
  const isAlone = words[address + Gate.Width] === 1 || callingBlocks().some((job) => isBarrierAt(job, address));
  if (isGate(address) && isAlone && isOnQueue(handle)) return;
  throw failure("dispatch_assert_queue_barrier", "to be a barrier on", handle);
}

/** The same as `dispatch_assert_queue`. */
export const dispatch_assert_queue_debug: (queue: dispatch_queue_t) => void = dispatch_assert_queue;
/** The same as `dispatch_assert_queue_not`. */
export const dispatch_assert_queue_not_debug: (queue: dispatch_queue_t) => void = dispatch_assert_queue_not;
/** The same as `dispatch_assert_queue_barrier`. */
export const dispatch_assert_queue_barrier_debug: (queue: dispatch_queue_t) => void = dispatch_assert_queue_barrier;
