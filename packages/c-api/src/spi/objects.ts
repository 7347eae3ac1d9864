/** For a layer that has its own kind of dispatch object, and that calls handlers long after it was given them. */
import type { dispatch_layer_object_t, dispatch_object_t, dispatch_queue_t } from "../api/types.ts";
import { BlockHandle } from "../handles/block.ts";
import { expectObject, expectOwnFunction, expectQueue } from "../handles/check.ts";
import { Handle, handleAt, handleKinds } from "../handles/handle.ts";
import { defaultQueue } from "../handles/queues.ts";
import { self, words } from "../memory/arena.ts";
import { Rec } from "../memory/layout.ts";
import { lock, unlock } from "../memory/lock.ts";
import { BlockWord } from "../records/counters.ts";
import { isGate } from "../records/gate.ts";
import { adjust, createRecord, Kind, RecFlag, setFlag } from "../records/record.ts";
import { Sendable } from "../sendable/sendable.ts";
import { refuseOtherThread } from "../submit/submit.ts";
import { invalidArgument } from "../support/errors.ts";
import { cleanupsOf } from "../task/disposal.ts";
import { referenceOf } from "../transport/pack.ts";

export { LAYER_OBJECT, type LayerObjectHooks } from "../handles/layer-object.ts";

handleKinds[Kind.Core] = { name: "dispatch_object_t" };

/**
 * A dispatch object with a count, a context, a finalizer and a target, and nothing else. It crosses threads as itself.
 * A permanent one ignores all four, as the global queues do.
 */
export function createCore(label: string, permanent = false): dispatch_layer_object_t {
  const record = createRecord(Kind.Core);
  if (permanent) setFlag(record, RecFlag.Permanent, true);
  return new Handle(record, label) as unknown as dispatch_layer_object_t;
}

/** The queue from `dispatch_set_target_queue`, or the default global queue. */
export function targetOf(caller: string, object: dispatch_object_t): dispatch_queue_t {
  const { address } = expectObject(caller, object);
  lock();
  const target = words[address + Rec.Target];
  // Another thread may replace the target before this one has its handle.
  if (target !== 0) adjust(target, Rec.References, 1);
  unlock();
  const handle = target === 0 ? defaultQueue : handleAt(target);
  if (target !== 0) adjust(target, Rec.References, -1);
  return handle as unknown as dispatch_queue_t;
}

/**
 * Calls `listener` on this thread when the object is disposed of. It must not refer to the object, and may run while
 * the thread is blocked, so it should do no more than submit a block.
 */
export function onDisposal(object: dispatch_object_t, listener: () => void): void {
  cleanupsOf(expectObject("onDisposal", object)).set(listener, listener);
}

/** Puts off the object's disposal, as pending work does, until `endUse` on any thread. Throws if it is too late. */
export function beginUse(caller: string, object: dispatch_object_t): void {
  adjust(expectObject(caller, object).address, Rec.Users, 1);
}

/** Undoes one `beginUse`. */
export function endUse(object: dispatch_object_t): void {
  adjust(expectObject("endUse", object).address, Rec.Users, -1);
}

/** Throws now whatever would keep this thread from calling `handler` in a block on the queue later. */
export function expectHandler(caller: string, name: string, queue: dispatch_queue_t, handler: unknown): void {
  const handle = expectQueue(caller, queue);
  const reference = referenceOf(expectOwnFunction(caller, name, handler));
  if (reference instanceof Sendable) {
    reference.withoutLoan(caller);
    return;
  }
  if (reference instanceof BlockHandle && words[reference.address + BlockWord.Home] !== self) {
    throw invalidArgument(caller, name, "a function, a sendable, or a plain block object of this thread", handler);
  }
  if (isGate(handle.address)) refuseOtherThread(caller, handle, self);
}
