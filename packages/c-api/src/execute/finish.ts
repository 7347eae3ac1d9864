import type { JobAddress, RecordAddress } from "../memory/addresses.ts";
import { words } from "../memory/arena.ts";
import { Job, Rec } from "../memory/layout.ts";
import { holdsShardAlone, unlock } from "../memory/lock.ts";
import { completeBlock, leaveGroup, leaveGroupUnlessLast } from "../records/counters.ts";
import { leave, mayStart } from "../records/gate.ts";
import { lockQueue, lockRecord } from "../records/queue-lock.ts";
import { returnToOwner } from "../run-queue/inbox.ts";
import { Flag } from "../run-queue/job.ts";
import { readiness } from "../run-queue/ready.ts";
import { sourceHooks } from "../run-queue/source-hooks.ts";

/**
 * Ends a job that has started: gives up its slots, completes its block object and leaves its group. With `returning`,
 * it first goes back to its owner, who so hears of it before anything that it lets go on. An owner that then looks at
 * the queue needs its lock, and so finds the slots free. With `mayDrain`, the queue's next job may be left, started, in
 * `readiness.successor`.
 */
export function finish(job: JobAddress, returning: boolean, mayDrain = false): void {
  const flags = words[job + Job.Flags];
  const queue = words[job + Job.Queue];
  const group = words[job + Job.Group];
  const subject = words[job + Job.Subject];
  const source = flags & Flag.Source ? words[job + Job.Source] : 0;
  const locking = (flags & (Flag.Gated | Flag.Block)) !== 0;
  if (locking) {
    if (flags & Flag.Block || (group !== 0 && words[group + Rec.Count] <= 1)) lockRecord(queue);
    else lockQueue(queue);
  }
  if (returning) returnToOwner(job);
  if (flags & Flag.Gated) {
    if (mayDrain && holdsShardAlone()) leaveForSuccessor(queue);
    else leave(queue);
  }
  if (flags & Flag.Block) completeBlock(subject);
  // Under a shard alone, it is the last only if another member has just left.
  const isAlone = group !== 0 && holdsShardAlone();
  const isLast = isAlone && !leaveGroupUnlessLast(group);
  if (group !== 0 && !isAlone) leaveGroup(group);
  if (locking) unlock();
  if (isLast) leaveGroup(group);
  if (source !== 0) sourceHooks.end(source);
}

function leaveForSuccessor(queue: RecordAddress): void {
  readiness.draining = queue;
  leave(queue);
  readiness.draining = 0;
  if (readiness.successor !== 0 && !mayStart(readiness.successor)) readiness.successor = 0;
}
