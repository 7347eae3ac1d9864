/** The calls that take any dispatch object. */
import { CONTEXT, getAttribute, setAttribute } from "../handles/attributes.ts";
import { expectObject, expectOwnFunction, expectQueue, nameOf } from "../handles/check.ts";
import { type Handle, type HandleKind, handleKinds } from "../handles/handle.ts";
import { hooksOf } from "../handles/layer-object.ts";
import { defaultQueue, replaceTarget } from "../handles/queues.ts";
import { uniqueId, words } from "../memory/arena.ts";
import { Rec } from "../memory/layout.ts";
import { lock, unlock } from "../memory/lock.ts";
import { adjust, isFlagged, RecFlag } from "../records/record.ts";
import { Flag } from "../run-queue/job.ts";
import { prepare, submit } from "../submit/submit.ts";
import { DispatchError, invalidArgument } from "../support/errors.ts";
import { type Cleanup, cleanupsOf } from "../task/disposal.ts";
import type { dispatch_function_t, dispatch_object_t, dispatch_queue_t } from "./types.ts";

const FINALIZER = "finalizer";

function kindOf(handle: Handle): HandleKind {
  return handleKinds[handle.kind];
}

/** Says whether the count changed. At zero it stays there. */
function changeRetains(handle: Handle, change: 1 | -1): boolean {
  lock();
  const counted = words[handle.address + Rec.Retains] > 0;
  if (counted) adjust(handle.address, Rec.Retains, change);
  unlock();
  return counted;
}

/** Says whether a layer keeps the object's count, and has changed it. */
function countInLayer(caller: string, object: unknown, change: 1 | -1): boolean {
  const hooks = hooksOf(object);
  hooks?.count?.(object, caller, change);
  return hooks?.count !== undefined;
}

/** Puts off the object's disposal until one more `dispatch_release`. Nobody has to call either. */
export function dispatch_retain(object: dispatch_object_t): void {
  if (countInLayer("dispatch_retain", object, 1)) return;
  const handle = expectObject("dispatch_retain", object);
  if (isFlagged(handle.address, RecFlag.Permanent) || changeRetains(handle, 1)) return;
  throw new DispatchError("ERR_DISPATCH_RELEASED", `dispatch_retain: ${nameOf(handle)} has been released`);
}

/**
 * Undoes the object's creation, or one `dispatch_retain`. After the last, the object is disposed of once its pending
 * work has ended, without waiting for the collector; using it after that throws.
 */
export function dispatch_release(object: dispatch_object_t): void {
  if (countInLayer("dispatch_release", object, -1)) return;
  const handle = expectObject("dispatch_release", object);
  if (isFlagged(handle.address, RecFlag.Permanent)) return;
  if (words[handle.address + Rec.Retains] === 1) kindOf(handle).release?.(handle);
  if (changeRetains(handle, -1)) return;
  throw new DispatchError("ERR_DISPATCH_RELEASED", `dispatch_release: ${nameOf(handle)} has been released already`);
}

/** The value from `dispatch_set_context`, or null. A thread other than the one that set it gets a copy. */
export function dispatch_get_context(object: dispatch_object_t): unknown {
  return getAttribute(expectObject("dispatch_get_context", object), CONTEXT) ?? null;
}

/** Hangs a value on the object, for its finalizer and its `_f` handlers. Main and global queues ignore it. */
export function dispatch_set_context(object: dispatch_object_t, context: unknown): void {
  const handle = expectObject("dispatch_set_context", object);
  if (isFlagged(handle.address, RecFlag.Permanent)) return;
  setAttribute(handle, CONTEXT, context);
  kindOf(handle).contextChanged?.(handle);
  handle.repin();
}

/** When the object is disposed of, puts `finalizer` on its target queue with its context, unless that is null. */
export function dispatch_set_finalizer_f<C>(object: dispatch_object_t, finalizer: dispatch_function_t<C> | null): void {
  const caller = "dispatch_set_finalizer_f";
  const handle = expectObject(caller, object);
  if (finalizer !== null) expectOwnFunction(caller, "finalizer", finalizer);
  if (isFlagged(handle.address, RecFlag.Permanent)) return;
  // Each thread keeps its own closure. The id tells which of them was set last.
  const id = uniqueId();
  setAttribute(handle, FINALIZER, id);
  if (finalizer === null) cleanupsOf(handle).delete(FINALIZER);
  else cleanupsOf(handle).set(FINALIZER, finalization(id, finalizer));
}

/** Made here, so that it does not hold the handle. */
function finalization(id: number, finalizer: unknown): Cleanup {
  return (remains, target) => {
    if (getAttribute(remains, FINALIZER) !== id) return;
    const context = getAttribute(remains, CONTEXT) ?? null;
    if (context !== null) submit(prepare("A finalizer", target ?? defaultQueue, finalizer, Flag.HasContext, context));
  };
}

/** Lets an inactive queue or source start. Calling it again does nothing. */
export function dispatch_activate(object: dispatch_object_t): void {
  const handle = expectObject("dispatch_activate", object);
  kindOf(handle).activate?.(handle);
}

/** Keeps a private queue or a source from starting blocks until the matching `dispatch_resume`. Running ones go on. */
export function dispatch_suspend(object: dispatch_object_t): void {
  const handle = expectObject("dispatch_suspend", object);
  kindOf(handle).suspend?.(handle);
}

/** Undoes one `dispatch_suspend`. */
export function dispatch_resume(object: dispatch_object_t): void {
  const handle = expectObject("dispatch_resume", object);
  kindOf(handle).resume?.(handle);
}

/**
 * Sets the queue on which a queue's blocks also take a turn, or on which an object's handlers and finalizer run. On an
 * active queue, the change waits for the blocks before it, like a barrier. Null restores the default.
 */
export function dispatch_set_target_queue(object: dispatch_object_t, queue: dispatch_queue_t | null): void {
  const caller = "dispatch_set_target_queue";
  const handle = expectObject(caller, object);
  const target = queue === null ? undefined : expectQueue(caller, queue);
  if (!isFlagged(handle.address, RecFlag.Permanent)) (kindOf(handle).setTarget ?? replaceTarget)(handle, target);
}

/** Writes the object's state and a message, formatted as by `console.log`, to standard error. */
export function dispatch_debug(object: dispatch_object_t, message = "", ...values: unknown[]): void {
  const handle = expectObject("dispatch_debug", object);
  const state = [`retains = ${words[handle.address + Rec.Retains]}`, kindOf(handle).describe?.(handle)];
  const text = process.getBuiltinModule("node:util").format(message, ...values);
  process.stderr.write(`${nameOf(handle)} { ${state.filter(Boolean).join(", ")} }: ${text}\n`);
}

/** Like `dispatch_debug`, with the values in an array. */
export function dispatch_debugv(object: dispatch_object_t, message: string, values: readonly unknown[] = []): void {
  const given: unknown = values;
  if (!Array.isArray(given)) throw invalidArgument("dispatch_debugv", "values", "an array", values);
  dispatch_debug(object, message, ...values);
}
