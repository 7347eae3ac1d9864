/** Finds the waits that cannot end, because what they wait for is waiting for them. */
import { nameOf } from "../handles/check.ts";
import { type Handle, handleAt } from "../handles/handle.ts";
import type { JobAddress, RecordAddress } from "../memory/addresses.ts";
import { words } from "../memory/arena.ts";
import { Gate, Job, Rec } from "../memory/layout.ts";
import { lock, unlock } from "../memory/lock.ts";
import { hasBarrierAhead, isGate } from "../records/gate.ts";
import { isBarrierAt } from "../run-queue/job.ts";
import { DispatchError } from "../support/errors.ts";
import { callers, queueOf } from "./frame.ts";

export function passesThrough(queue: RecordAddress, gate: RecordAddress): boolean {
  for (let next = queue; next !== 0; next = words[next + Rec.Target]) if (next === gate) return true;
  return false;
}

/**
 * The first gate on the queue's chain that a job cannot pass until one of `holders` has ended, or 0. `job` is that job
 * if it is waiting already.
 */
export function findBlockedGate(
  queue: RecordAddress,
  barrier: boolean,
  holders: readonly JobAddress[],
  job = 0,
): RecordAddress {
  let blocked = 0;
  lock();
  for (let gate = queue; blocked === 0 && isGate(gate); gate = words[gate + Rec.Target]) {
    const held = holders.filter((holder) => passesThrough(words[holder + Job.Queue], gate));
    if (held.length === 0) continue;
    const excluded = (barrier && gate === queue) || held.some((holder) => isBarrierAt(holder, gate));
    if (excluded || held.length >= words[gate + Gate.Width] || hasBarrierAhead(gate, job)) blocked = gate;
  }
  unlock();
  return blocked;
}

/** Throws if the running block, or one that waits for it, keeps a job of `queue` from ever starting. */
export function refuseSelfDeadlock(caller: string, queue: Handle, barrier: boolean): void {
  const chain = callers();
  const gate = findBlockedGate(queue.address, barrier, chain);
  if (gate === 0) return;
  const depth = chain.findIndex((job) => passesThrough(words[job + Job.Queue], gate));
  const path = chain.slice(0, depth + 1).map((job) => nameOf(queueOf(job)));
  const needs = gate === queue.address ? "" : `, which needs its target, ${nameOf(handleAt(gate))},`;
  throw new DispatchError(
    "ERR_DISPATCH_DEADLOCK",
    `${caller} on ${nameOf(queue)}${needs} would never end: it is called from a block on ` +
      `${path.join(", awaited by a block on ")}, which must end first. ` +
      "Submit the work with dispatch_async, or wait for it after that block has ended",
  );
}
