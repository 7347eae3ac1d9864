/** Sends a job that its queues have let through to where it will run. */
import type { JobAddress, RecordAddress } from "../memory/addresses.ts";
import { isMain, words } from "../memory/arena.ts";
import { Gate, Job, Rec } from "../memory/layout.ts";
import { holdsShardAlone, whenUnlocked } from "../memory/lock.ts";
import { growFor } from "../thread/size.ts";
import { schedulePump } from "../thread/turns.ts";
import { deliver } from "./inbox.ts";
import { homeOf, JobKind, kindOf } from "./job.ts";
import { levelOfJob } from "./priority.ts";
import { addFromMain, addShared, runQueuesHaveJobsAbove } from "./run-queues.ts";
import { wakePoolThread } from "./wake.ts";

export const readiness = {
  /** A job that its submitter will run in place if nothing holds it back. It becomes 0 when that is so. */
  inPlace: 0,
  /** This pool thread is about to look at the run queues itself, and will wake another if it leaves anything there. */
  willPoll: false,
  /** A queue whose next job this pool thread would run itself. It becomes 0 when `successor` is that job. */
  draining: 0,
  successor: 0,
};

/** The only thread that may run the queue's jobs, or -1. */
export function pinOf(queue: RecordAddress): number {
  for (let gate = queue; gate !== 0; gate = words[gate + Rec.Target]) {
    if (words[gate + Gate.Pin] !== 0) return words[gate + Gate.Pin] - 1;
  }
  return -1;
}

/** Called under its queue's lock, unless the job is plain and its queue is global. */
export function makeReady(job: JobAddress): void {
  if (job === readiness.inPlace) {
    readiness.inPlace = 0;
    return;
  }
  const level = levelOfJob(job);
  const queue = words[job + Job.Queue];
  const thread = kindOf(job) === JobKind.Sendable ? pinOf(queue) : homeOf(job);
  if (thread >= 0) {
    deliver(thread, level, job);
    return;
  }
  // It overtakes no job of its own queue, and none of a higher class.
  if (queue === readiness.draining && words[queue + Gate.Unstarted] === 1 && !runQueuesHaveJobsAbove(level)) {
    readiness.draining = 0;
    readiness.successor = job;
    return;
  }
  // Jobs that one gate has let through must start in that order, so they share a run queue unless one is alone.
  if (isMain && holdsShardAlone() && words[queue + Gate.Width] === 1) addFromMain(level, job);
  else addShared(level, job);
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
    addShared(levelOfJob(job), job);
  }
  wakePoolThread();
  growFor();
}
