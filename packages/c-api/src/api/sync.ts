import { Flag } from "../run-queue/job.ts";
import { submitAwaited, type WaitingCall } from "../submit/await.ts";
import type { DispatchWaitOptions } from "../submit/wait-options.ts";
import type { dispatch_function_t, dispatch_queue_t } from "./types.ts";

const SYNC: WaitingCall = { caller: "dispatch_sync", flags: 0, inPlace: true };
const SYNC_F: WaitingCall = { caller: "dispatch_sync_f", flags: Flag.HasContext, inPlace: true };
const BARRIER_SYNC: WaitingCall = { caller: "dispatch_barrier_sync", flags: Flag.Barrier, inPlace: true };
const BARRIER_SYNC_F: WaitingCall = {
  caller: "dispatch_barrier_sync_f",
  flags: Flag.Barrier | Flag.HasContext,
  inPlace: true,
};
const ASYNC_AND_WAIT: WaitingCall = { caller: "dispatch_async_and_wait", flags: 0, inPlace: false };
const ASYNC_AND_WAIT_F: WaitingCall = { caller: "dispatch_async_and_wait_f", flags: Flag.HasContext, inPlace: false };

/** A call that returns a promise rejects where others throw. */
function resultOf<R>(
  call: WaitingCall,
  queue: unknown,
  block: unknown,
  context?: unknown,
  options?: unknown,
): Promise<R> {
  try {
    return submitAwaited(call, queue, block, context, options) as Promise<R>;
  } catch (refusal) {
    return Promise.reject(refusal);
  }
}

/**
 * Runs a block in its turn on a queue, and resolves to its result. A plain block whose queue is free may run before
 * this returns. From a block that holds the queue, it rejects with `ERR_DISPATCH_DEADLOCK`.
 */
export function dispatch_sync<R>(queue: dispatch_queue_t, block: () => R): Promise<Awaited<R>> {
  return resultOf(SYNC, queue, block);
}

/** Like `dispatch_sync`, with an argument. */
export function dispatch_sync_f<C, R>(
  queue: dispatch_queue_t,
  context: C,
  work: dispatch_function_t<C, R>,
): Promise<Awaited<R>> {
  return resultOf(SYNC_F, queue, work, context);
}

/** Like `dispatch_sync`, but on a private concurrent queue the block runs alone. */
export function dispatch_barrier_sync<R>(queue: dispatch_queue_t, block: () => R): Promise<Awaited<R>> {
  return resultOf(BARRIER_SYNC, queue, block);
}

/** Like `dispatch_barrier_sync`, with an argument. */
export function dispatch_barrier_sync_f<C, R>(
  queue: dispatch_queue_t,
  context: C,
  work: dispatch_function_t<C, R>,
): Promise<Awaited<R>> {
  return resultOf(BARRIER_SYNC_F, queue, work, context);
}

/** Like `dispatch_sync`, but the block never runs before this returns, and it can be aborted or timed out. */
export function dispatch_async_and_wait<R>(
  queue: dispatch_queue_t,
  block: () => R,
  options?: DispatchWaitOptions,
): Promise<Awaited<R>> {
  return resultOf(ASYNC_AND_WAIT, queue, block, undefined, options);
}

/** Like `dispatch_async_and_wait`, with an argument. For a sendable, the context is copied or moved now. */
export function dispatch_async_and_wait_f<C, R>(
  queue: dispatch_queue_t,
  context: C,
  work: dispatch_function_t<C, R>,
  options?: DispatchWaitOptions,
): Promise<Awaited<R>> {
  return resultOf(ASYNC_AND_WAIT_F, queue, work, context, options);
}
