import { Flag } from "../run-queue/job.ts";
import { type DispatchWaitOptions, submitAwaited } from "../submit/await.ts";
import type { dispatch_function_t, dispatch_queue_t } from "./types.ts";

/**
 * Runs a block in its turn on a queue, and resolves to its result. A plain block whose queue is free may run before
 * this returns. From a block that holds the queue, it rejects with `ERR_DISPATCH_DEADLOCK`.
 */
export function dispatch_sync<R>(queue: dispatch_queue_t, block: () => R): Promise<Awaited<R>> {
  return submitAwaited("dispatch_sync", queue, block, 0, undefined, true) as Promise<Awaited<R>>;
}

/** Like `dispatch_sync`, with an argument. */
export function dispatch_sync_f<C, R>(
  queue: dispatch_queue_t,
  context: C,
  work: dispatch_function_t<C, R>,
): Promise<Awaited<R>> {
  return submitAwaited("dispatch_sync_f", queue, work, Flag.HasContext, context, true) as Promise<Awaited<R>>;
}

/** Like `dispatch_sync`, but on a private concurrent queue the block runs alone. */
export function dispatch_barrier_sync<R>(queue: dispatch_queue_t, block: () => R): Promise<Awaited<R>> {
  return submitAwaited("dispatch_barrier_sync", queue, block, Flag.Barrier, undefined, true) as Promise<Awaited<R>>;
}

/** Like `dispatch_barrier_sync`, with an argument. */
export function dispatch_barrier_sync_f<C, R>(
  queue: dispatch_queue_t,
  context: C,
  work: dispatch_function_t<C, R>,
): Promise<Awaited<R>> {
  const flags = Flag.Barrier | Flag.HasContext;
  return submitAwaited("dispatch_barrier_sync_f", queue, work, flags, context, true) as Promise<Awaited<R>>;
}

/** Like `dispatch_sync`, but the block never runs before this returns, and it can be aborted or timed out. */
export function dispatch_async_and_wait<R>(
  queue: dispatch_queue_t,
  block: () => R,
  options?: DispatchWaitOptions,
): Promise<Awaited<R>> {
  return submitAwaited("dispatch_async_and_wait", queue, block, 0, undefined, false, options) as Promise<Awaited<R>>;
}

/** Like `dispatch_async_and_wait`, with an argument. For a sendable, the context is copied or moved now. */
export function dispatch_async_and_wait_f<C, R>(
  queue: dispatch_queue_t,
  context: C,
  work: dispatch_function_t<C, R>,
  options?: DispatchWaitOptions,
): Promise<Awaited<R>> {
  const caller = "dispatch_async_and_wait_f";
  return submitAwaited(caller, queue, work, Flag.HasContext, context, false, options) as Promise<Awaited<R>>;
}
