/** Groups and block objects: counts that release their waiters, and submit their notifications, when they run out. */
import type { JobAddress, RecordAddress } from "../memory/addresses.ts";
import { words } from "../memory/arena.ts";
import { Job, Rec } from "../memory/layout.ts";
import { shift } from "../memory/list.ts";
import { lock, unlock } from "../memory/lock.ts";
import { returnToOwner } from "../run-queue/inbox.ts";
import { Flag, hasFlag, JobKind, kindOf } from "../run-queue/job.ts";
import { markDue } from "../run-queue/job-state.ts";
import { makeReady } from "../run-queue/ready.ts";
import { enter } from "./gate.ts";
import { isProfiling, profilingHooks } from "./profiling-switch.ts";
import { lockRecord } from "./queue-lock.ts";
import { adjust, review } from "./record.ts";

export const enum BlockWord {
  /** The `Flag`s that it adds to a job. */
  JobFlags = Rec.Own,
  /** The thread that has its closure, or -1 if it is sendable. */
  Home = Rec.Own + 1,
  /** How many runs have ended, up to 2. */
  Runs = Rec.Own + 2,
}

/** Keeps a job's queue for it until `launch`. */
export function postpone(job: JobAddress): void {
  adjust(words[job + Job.Queue], Rec.Users, 1);
}

/** Puts a postponed job on its queue. */
export function launch(job: JobAddress): void {
  const queue = words[job + Job.Queue];
  lockRecord(queue);
  markDue(job);
  words[job + Job.Parent] = 0;
  if (isProfiling()) profilingHooks.noteLaunched(job);
  if (hasFlag(job, Flag.Gated)) enter(job);
  else makeReady(job);
  words[queue + Rec.Users]--;
  unlock();
}

function releaseWaiters(record: RecordAddress): void {
  for (let job = shift(record + Rec.Waiters); job !== 0; job = shift(record + Rec.Waiters)) {
    if (kindOf(job) === JobKind.Wait) returnToOwner(job);
    else launch(job);
  }
}

export function enterGroup(group: RecordAddress): void {
  Atomics.add(words, group + Rec.Count, 1);
}

/** Takes no lock, and so says no to the last member. */
export function leaveGroupUnlessLast(group: RecordAddress): boolean {
  for (let count = Atomics.load(words, group + Rec.Count); count > 1;) {
    const seen = Atomics.compareExchange(words, group + Rec.Count, count, count - 1);
    if (seen === count) return true;
    count = seen;
  }
  return false;
}

/** Says whether the group had a member. It reaches zero only under the lock, where waiters check the count. */
export function leaveGroup(group: RecordAddress): boolean {
  for (;;) {
    if (leaveGroupUnlessLast(group)) return true;
    lock();
    const count = Atomics.compareExchange(words, group + Rec.Count, 1, 0);
    if (count === 1) {
      releaseWaiters(group);
      review(group);
    }
    unlock();
    if (count <= 1) return count === 1;
  }
}

/** Ends a run of a block object, which the run has counted among its users. */
export function completeBlock(block: RecordAddress): void {
  lock();
  words[block + BlockWord.Runs] = Math.min(2, words[block + BlockWord.Runs] + 1);
  releaseWaiters(block);
  adjust(block, Rec.Users, -1);
  unlock();
}
