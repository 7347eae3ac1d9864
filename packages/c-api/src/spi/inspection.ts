/** What the flat API keeps to itself about queues and sources. */
import type { dispatch_queue_t, dispatch_source_t } from "../api/types.ts";
import { LABEL, setAttribute } from "../handles/attributes.ts";
import { expectObject, expectQueue } from "../handles/check.ts";
import { isMain, words } from "../memory/arena.ts";
import { Gate, Job } from "../memory/layout.ts";
import { GateFlag } from "../records/gate.ts";
import { forEachRate } from "../records/rate.ts";
import { isFlagged, Kind, RecFlag } from "../records/record.ts";
import { Sendable } from "../sendable/sendable.ts";
import { Word } from "../source/record.ts";
import { callingBlocks } from "../task/current-queue.ts";
import { passesThrough } from "../task/deadlock.ts";
import { referenceOf } from "../transport/pack.ts";

/** Which sort of queue it is. A "thread" queue is the main queue or a result of `threadQueue`. */
export function sortOfQueue(caller: string, queue: dispatch_queue_t): "global" | "thread" | "serial" | "concurrent" {
  const { address, kind } = expectQueue(caller, queue);
  if (kind === Kind.GlobalQueue) return "global";
  if (words[address + Gate.Pin] !== 0) return "thread";
  return isFlagged(address, GateFlag.Concurrent) ? "concurrent" : "serial";
}

/** Whether the running block itself, and not one that waits for it, is on the queue or on one that targets it. */
export function isCurrentOrTarget(caller: string, queue: dispatch_queue_t): boolean {
  const job = callingBlocks().at(0);
  return job !== undefined && passesThrough(words[job + Job.Queue], expectQueue(caller, queue).address);
}

/** Whether a queue or a source is suspended or inactive. */
export function isHeldBack(caller: string, object: dispatch_queue_t | dispatch_source_t): boolean {
  const { address, kind } = expectObject(caller, object);
  const suspensions = words[address + (kind === Kind.Source ? Word.Suspensions : Gate.Suspensions)];
  return suspensions !== 0 || isFlagged(address, RecFlag.Inactive);
}

/** Whether the queue, or one of its targets, has a rate. Work that is meant to follow it must not be batched. */
export function isRateLimited(queue: dispatch_queue_t): boolean {
  let hasRate = false;
  forEachRate(expectQueue("isRateLimited", queue).address, () => (hasRate = true));
  return hasRate;
}

/** Whether a function may be called in place on this thread: a sendable only on the pool, and a block object never. */
export function runsHere(fn: unknown): boolean {
  const reference = referenceOf(fn);
  return reference === undefined || (reference instanceof Sendable && !isMain && !reference.blueprint.isAsync);
}

/** Gives a queue another label, on every thread. */
export function relabel(caller: string, queue: dispatch_queue_t, label: string): void {
  const handle = expectQueue(caller, queue);
  if (isFlagged(handle.address, RecFlag.Permanent)) handle.publish();
  setAttribute(handle, LABEL, (handle.label = label));
  handle.repin();
}
