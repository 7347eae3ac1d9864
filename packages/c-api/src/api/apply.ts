import { apply, applyAsync } from "../apply/apply.ts";
import type { Application } from "../apply/shares.ts";
import { BlockHandle } from "../handles/block.ts";
import { expectInteger, expectOwnFunction, expectQueue } from "../handles/check.ts";
import { defaultQueue } from "../handles/queues.ts";
import type { Callable } from "../support/callable.ts";
import { invalidArgument } from "../support/errors.ts";
import { rejectingThrows } from "../support/rejecting.ts";
import { referenceOf } from "../transport/pack.ts";
import type { dispatch_queue_t } from "./types.ts";

/** As the queue of `dispatch_apply`: the default global queue. */
export const DISPATCH_APPLY_AUTO = null;

function check(
  caller: string,
  iterations: unknown,
  queue: unknown,
  block: unknown,
  ...context: unknown[]
): Application {
  const hasContext = context.length > 0;
  const name = hasContext ? "work" : "block";
  const count = expectInteger(caller, "iterations", iterations, 0);
  const handle = queue === DISPATCH_APPLY_AUTO ? defaultQueue : expectQueue(caller, queue);
  const body: Callable = expectOwnFunction(caller, name, block);
  if (referenceOf(body) instanceof BlockHandle)
    throw invalidArgument(caller, name, "a function, not a block object", block);
  return { caller, count, queue: handle, block: body, hasContext, context: context[0] };
}

function run(application: Application): void {
  if (application.count > 0) apply(application);
}

function runAsync(application: Application): Promise<void> {
  return application.count > 0 ? applyAsync(application) : Promise.resolve();
}

/**
 * A parallel `for` loop: calls `block(0)` to `block(iterations - 1)`, and blocks until all have ended. A sendable runs
 * on every core, the caller's included, and the typed arrays that it captures are lent to it. The first error stops
 * further iterations, and is thrown once the running ones have ended.
 */
export function dispatch_apply(
  iterations: number,
  queue: dispatch_queue_t | null,
  block: (index: number) => unknown,
): void {
  run(check("dispatch_apply", iterations, queue, block));
}

/** Like `dispatch_apply`, with an argument. Each thread gets a copy of it, in which typed arrays are lent. */
export function dispatch_apply_f<C>(
  iterations: number,
  queue: dispatch_queue_t | null,
  context: C,
  work: (context: C, index: number) => unknown,
): void {
  run(check("dispatch_apply_f", iterations, queue, work, context));
}

/**
 * Like `dispatch_apply`, but it leaves the event loop free, and lends nothing. The block may be async: as many
 * iterations are then in flight as the pool has threads, or the queue has width.
 */
export function dispatch_apply_async(
  iterations: number,
  queue: dispatch_queue_t | null,
  block: (index: number) => unknown,
): Promise<void> {
  return rejectingThrows(() => runAsync(check("dispatch_apply_async", iterations, queue, block)));
}

/** Like `dispatch_apply_async`, with an argument. Each thread gets a copy of it; only shared memory is shared. */
export function dispatch_apply_async_f<C>(
  iterations: number,
  queue: dispatch_queue_t | null,
  context: C,
  work: (context: C, index: number) => unknown,
): Promise<void> {
  return rejectingThrows(() => runAsync(check("dispatch_apply_async_f", iterations, queue, work, context)));
}
