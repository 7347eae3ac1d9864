import type { JobAddress } from "../memory/addresses.ts";
import { words } from "../memory/arena.ts";
import { Job } from "../memory/layout.ts";
import { lock, unlock } from "../memory/lock.ts";
import { completeBlock, leaveGroup } from "../records/counters.ts";
import { leave } from "../records/gate.ts";
import { returnToOwner } from "../run-queue/inbox.ts";
import { Flag } from "../run-queue/job.ts";
import { sourceHooks } from "../run-queue/source-hooks.ts";

/**
 * Ends a job that has started: gives up its slots, completes its block object and leaves its group. With `returning`,
 * it first goes back to its owner, who so hears of it before anything that it lets go on. An owner that then looks at
 * the queue needs the lock, and so finds the slots free.
 */
export function finish(job: JobAddress, returning: boolean): void {
  const flags = words[job + Job.Flags];
  const queue = words[job + Job.Queue];
  const group = words[job + Job.Group];
  const subject = words[job + Job.Subject];
  const source = flags & Flag.Source ? words[job + Job.Source] : 0;
  const locking = (flags & (Flag.Gated | Flag.Block)) !== 0;
  if (locking) lock();
  if (returning) returnToOwner(job);
  if (flags & Flag.Gated) leave(queue);
  if (flags & Flag.Block) completeBlock(subject);
  if (group !== 0) leaveGroup(group);
  if (locking) unlock();
  if (source !== 0) sourceHooks.end(source);
}
