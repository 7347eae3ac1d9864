import { expectQueue } from "../handles/check.ts";
import { now } from "../platform/clock.ts";
import { Flag } from "../run-queue/job.ts";
import { delay } from "../submit/delay.ts";
import { post, prepare, submit } from "../submit/submit.ts";
import { expectFunction } from "../support/arguments.ts";
import { shielded } from "../thread/checkpoint.ts";
import { Deadline, expectTime, TIME_FOREVER } from "../thread/deadline.ts";
import { fireDueTimers, nextDeadline } from "../thread/timers.ts";
import type { dispatch_function_t, dispatch_queue_t, dispatch_time_t } from "./types.ts";

/**
 * Puts a block on a queue and returns at once. A plain block runs on this thread, a sendable on the pool. An async
 * block occupies the queue until its promise settles. What it throws goes to the queue's error handler.
 */
export function dispatch_async(queue: dispatch_queue_t, block: () => unknown): void {
  post("dispatch_async", expectQueue("dispatch_async", queue), block, 0);
}

/** Like `dispatch_async`, with an argument. For a sendable, the context is copied now. */
export function dispatch_async_f<C>(queue: dispatch_queue_t, context: C, work: dispatch_function_t<C>): void {
  post("dispatch_async_f", expectQueue("dispatch_async_f", queue), work, Flag.HasContext, context);
}

/** Like `dispatch_async`, but on a private concurrent queue the block runs alone, between those before and after it. */
export function dispatch_barrier_async(queue: dispatch_queue_t, block: () => unknown): void {
  const caller = "dispatch_barrier_async";
  post(caller, expectQueue(caller, queue), block, Flag.Barrier);
}

/** Like `dispatch_barrier_async`, with an argument. */
export function dispatch_barrier_async_f<C>(queue: dispatch_queue_t, context: C, work: dispatch_function_t<C>): void {
  const caller = "dispatch_barrier_async_f";
  post(caller, expectQueue(caller, queue), work, Flag.Barrier | Flag.HasContext, context);
}

function after(caller: string, when: unknown, queue: unknown, block: unknown, flags: number, context?: unknown): void {
  const deadline = new Deadline(expectTime(caller, "when", when));
  const handle = expectQueue(caller, queue);
  if (when === TIME_FOREVER) {
    expectFunction(caller, "block", block);
    return;
  }
  const hasPassed = deadline.hasPassed();
  // Or it would overtake the blocks with earlier deadlines, whose timers wait for the event loop.
  if (hasPassed && nextDeadline() <= now()) shielded(fireDueTimers);
  const job = prepare(caller, handle, block, flags, context);
  if (hasPassed) submit(job);
  else delay(job, deadline);
}

/** Puts a block on a queue at a deadline, never before it. Until then the process stays alive. FOREVER drops it. */
export function dispatch_after(when: dispatch_time_t, queue: dispatch_queue_t, block: () => unknown): void {
  after("dispatch_after", when, queue, block, 0);
}

/** Like `dispatch_after`, with an argument. For a sendable, the context is copied now. */
export function dispatch_after_f<C>(
  when: dispatch_time_t,
  queue: dispatch_queue_t,
  context: C,
  work: dispatch_function_t<C>,
): void {
  after("dispatch_after_f", when, queue, work, Flag.HasContext, context);
}
