/** C's macros that pick a function by the type of their argument. */
import { expectObject } from "../handles/check.ts";
import { handleKinds } from "../handles/handle.ts";
import { Kind } from "../records/record.ts";
import { invalidArgument } from "../support/errors.ts";
import { rejectingThrows } from "../support/rejecting.ts";
import { dispatch_block_notify, dispatch_block_wait } from "./blocks.ts";
import { dispatch_group_notify, dispatch_group_wait } from "./groups.ts";
import { dispatch_semaphore_wait } from "./semaphores.ts";
import type {
  dispatch_block_t,
  dispatch_group_t,
  dispatch_queue_t,
  dispatch_semaphore_t,
  dispatch_source_t,
  dispatch_time_t,
} from "./types.ts";

/** Waits for a block object, a group or a semaphore. */
export function dispatch_wait(
  object: dispatch_block_t<never> | dispatch_group_t | dispatch_semaphore_t,
  timeout?: dispatch_time_t,
): Promise<number> {
  return rejectingThrows(() => {
    const { kind } = expectObject("dispatch_wait", object);
    if (kind === Kind.Block) return dispatch_block_wait(object as dispatch_block_t<never>, timeout);
    if (kind === Kind.Group) return dispatch_group_wait(object as dispatch_group_t, timeout);
    if (kind === Kind.Semaphore) return dispatch_semaphore_wait(object as dispatch_semaphore_t, timeout);
    throw invalidArgument("dispatch_wait", "object", "a block object, a group or a semaphore", object);
  });
}

/** Puts a block on a queue when a block object has run, or a group is empty. */
export function dispatch_notify(
  object: dispatch_block_t<never> | dispatch_group_t,
  queue: dispatch_queue_t,
  notification_block: () => unknown,
): void {
  const { kind } = expectObject("dispatch_notify", object);
  if (kind === Kind.Block) dispatch_block_notify(object as dispatch_block_t<never>, queue, notification_block);
  else if (kind === Kind.Group) dispatch_group_notify(object as dispatch_group_t, queue, notification_block);
  else throw invalidArgument("dispatch_notify", "object", "a block object or a group", object);
}

/** Cancels a block object or a source. */
export function dispatch_cancel(object: dispatch_block_t<never> | dispatch_source_t): void {
  const handle = expectObject("dispatch_cancel", object);
  const { cancel } = handleKinds[handle.kind];
  if (!cancel) throw invalidArgument("dispatch_cancel", "object", "a block object or a source", object);
  cancel(handle);
}

/** Non-zero if a block object or a source has been cancelled. */
export function dispatch_testcancel(object: dispatch_block_t<never> | dispatch_source_t): number {
  const handle = expectObject("dispatch_testcancel", object);
  const { isCanceled } = handleKinds[handle.kind];
  if (!isCanceled) throw invalidArgument("dispatch_testcancel", "object", "a block object or a source", object);
  return Number(isCanceled(handle));
}
