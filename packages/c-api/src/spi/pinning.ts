/** For a layer that keeps an object on one pool thread. */
import type { dispatch_queue_t } from "../api/types.ts";
import { expectQueue, nameOf } from "../handles/check.ts";
import { causeOfDeath, pinQueue, unpinQueue } from "../handles/pinning.ts";
import { pinOf } from "../run-queue/ready.ts";
import { Received } from "../sendable/received.ts";
import type { Sendable } from "../sendable/sendable.ts";
import { DispatchError } from "../support/errors.ts";
import { explainThrown } from "../closure/index.ts";
import { referenceOf } from "../transport/pack.ts";

/**
 * Pins a new private queue to the pool thread that has the fewest such queues, where its sendables then run. The pin
 * lasts until a call with false, or until that thread dies.
 */
export function setPinned(caller: string, queue: dispatch_queue_t, isPinned: boolean): void {
  const handle = expectQueue(caller, queue);
  if (!isPinned) {
    unpinQueue(handle.address);
    return;
  }
  if (pinOf(handle.address) >= 0) {
    const message = `${caller}: ${nameOf(handle)} cannot have a target that belongs to one thread`;
    throw new DispatchError("ERR_DISPATCH_INVALID_ARGUMENT", message);
  }
  handle.publish();
  pinQueue(handle.address);
}

/** The error with which the thread that a queue was pinned to has died, or undefined. */
export function causeOfThreadDeath(queue: dispatch_queue_t): unknown {
  return causeOfDeath(expectQueue("causeOfThreadDeath", queue));
}

/** A sendable, made ready to be called on this thread. */
export interface LoadedSendable {
  /** The function itself. */
  readonly fn: () => unknown;
  /** Gives what a block would fail with, if that function or code that came along with it threw this. */
  readonly explain: (thrown: unknown) => unknown;
}

/** Waits for the modules that a sendable imports, as its block would. */
export async function loadSendable(sendable: () => unknown): Promise<LoadedSendable> {
  const { blueprint } = referenceOf(sendable) as Sendable;
  const fn = await (blueprint instanceof Received ? blueprint.load() : blueprint.local());
  return { fn, explain: (thrown) => explainThrown(thrown, fn) };
}
