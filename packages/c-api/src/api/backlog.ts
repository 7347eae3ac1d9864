import { expectInteger, expectQueue, nameOf } from "../handles/check.ts";
import type { Handle } from "../handles/handle.ts";
import { words } from "../memory/arena.ts";
import { Gate, Job, Rec } from "../memory/layout.ts";
import { unlock } from "../memory/lock.ts";
import { awaitBacklog, isGate, UNBOUNDED } from "../records/gate.ts";
import { lockQueue } from "../records/queue-lock.ts";
import { DispatchError } from "../support/errors.ts";
import { rejectingThrows } from "../support/rejecting.ts";
import { findBlockedGate } from "../task/deadlock.ts";
import { callers } from "../task/frame.ts";
import { expectDeadline } from "../thread/deadline.ts";
import { type Condition, waitFor } from "../waiters/waits.ts";
import type { dispatch_queue_t, dispatch_time_t } from "./types.ts";

function expectCounted(caller: string, value: unknown): Handle {
  const queue = expectQueue(caller, value);
  if (isGate(queue.address)) return queue;
  throw new DispatchError(
    "ERR_DISPATCH_INVALID_ARGUMENT",
    `${caller}: ${nameOf(queue)} is global, and keeps no count. Submit to a concurrent queue of your own`,
  );
}

/** How many blocks have been put on the queue and have not ended, the running ones included. */
export function dispatch_queue_get_backlog(queue: dispatch_queue_t): number {
  const { address } = expectCounted("dispatch_queue_get_backlog", queue);
  lockQueue(address);
  const backlog = words[address + Rec.Count];
  unlock();
  return backlog;
}

/**
 * Back-pressure for a producer. Resolves to 0 once the backlog has been below `below`, which may be now, or to non-zero
 * at the deadline, which is FOREVER if left out. With 1, it waits for the queue to be idle.
 */
export function dispatch_queue_wait_backlog(
  queue: dispatch_queue_t,
  below: number,
  timeout?: dispatch_time_t,
): Promise<number> {
  const caller = "dispatch_queue_wait_backlog";
  return rejectingThrows(() => {
    const handle = expectCounted(caller, queue);
    const threshold = Math.min(UNBOUNDED, expectInteger(caller, "below", below, 1));
    const deadline = expectDeadline(caller, timeout);
    if (deadline.milliseconds === Infinity) refuseOwnBacklog(caller, handle, threshold);
    const condition: Condition = {
      tryTake: (record) => words[record + Rec.Count] < threshold,
      enlist(record, waiter): void {
        words[waiter + Job.Threshold] = threshold;
        awaitBacklog(record, waiter);
      },
    };
    return waitFor(handle, condition, deadline);
  });
}

/** The backlog cannot fall if the caller is too much of it, or keeps the rest of a serial queue from running. */
function refuseOwnBacklog(caller: string, queue: Handle, threshold: number): void {
  const chain = callers();
  const own = chain.filter((job) => words[job + Job.Queue] === queue.address).length;
  const blocked = findBlockedGate(queue.address, false, chain);
  const isFrozen = blocked !== 0 && words[blocked + Gate.Width] === 1;
  if ((isFrozen ? words[queue.address + Rec.Count] : own) < threshold) return;
  throw new DispatchError(
    "ERR_DISPATCH_DEADLOCK",
    `${caller} on ${nameOf(queue)} would never end: the block that calls it holds that queue, and must end first`,
  );
}
