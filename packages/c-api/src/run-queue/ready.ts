/** Sends a job that its queues have let through to where it will run. */
import type { JobAddress, RecordAddress } from "../memory/addresses.ts";
import { isMain, words } from "../memory/arena.ts";
import { Gate, Job, Rec } from "../memory/layout.ts";
import { lock, unlock, whenUnlocked } from "../memory/lock.ts";
import { growFor } from "../thread/size.ts";
import { schedulePump } from "../thread/turns.ts";
import { deliver } from "./inbox.ts";
import { homeOf, JobKind, kindOf } from "./job.ts";
import { levelOfJob } from "./priority.ts";
import { addFromMain, addUnderLock } from "./run-queues.ts";
import { wakePoolThread } from "./wake.ts";

export const readiness = {
  /** A job that its submitter will run in place if nothing holds it back. It becomes 0 when that is so. */
  inPlace: 0,
  /** This pool thread is about to look at the run queues itself, and will wake another if it leaves anything there. */
  willPoll: false,
};

/** The only thread that may run the queue's jobs, or -1. */
export function pinOf(queue: RecordAddress): number {
  for (let gate = queue; gate !== 0; gate = words[gate + Rec.Target]) {
    if (words[gate + Gate.Pin] !== 0) return words[gate + Gate.Pin] - 1;
  }
  return -1;
}

/** Called under the lock, unless the job is plain and its queue is global. */
export function makeReady(job: JobAddress): void {
  if (job === readiness.inPlace) {
    readiness.inPlace = 0;
    return;
  }
  const level = levelOfJob(job);
  const thread = kindOf(job) === JobKind.Sendable ? pinOf(words[job + Job.Queue]) : homeOf(job);
  if (thread >= 0) {
    deliver(thread, level, job);
    return;
  }
  addUnderLock(level, job);
  if (!readiness.willPoll) whenUnlocked(wakePoolThread);
  // The main thread must notice that the pool is at work, to keep the process alive.
  if (isMain) schedulePump();
}

/** The short way for a sendable on a global queue. */
export function enqueue(job: JobAddress): void {
  if (isMain) {
    addFromMain(levelOfJob(job), job);
    schedulePump();
  } else {
    lock();
    addUnderLock(levelOfJob(job), job);
    unlock();
  }
  wakePoolThread();
  growFor();
}
