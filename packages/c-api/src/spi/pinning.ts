/** For a layer that keeps an object on one pool thread. */
import type { dispatch_queue_t } from "../api/types.ts";
import { expectQueue, nameOf } from "../handles/check.ts";
import { causeOfDeath, pinQueue, unpinQueue } from "../handles/pinning.ts";
import { pinOf } from "../run-queue/ready.ts";
import { DispatchError } from "../support/errors.ts";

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
