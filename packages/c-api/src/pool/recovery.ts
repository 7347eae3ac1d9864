/** Puts right what a dead thread left. It runs on the main thread, before another thread takes the dead one's index. */
import { unpinQueuesOf } from "../handles/pinning.ts";
import { finish } from "../execute/finish.ts";
import { fail } from "../execute/run.ts";
import { settle } from "../execute/settle.ts";
import { dropEndedTimeouts } from "../execute/timeout.ts";
import type { JobAddress } from "../memory/addresses.ts";
import { forEachJobCell } from "../memory/allocator.ts";
import { doubles, threadAt, words } from "../memory/arena.ts";
import { Global, Job, Limit, Thread } from "../memory/layout.ts";
import { shift } from "../memory/list.ts";
import { unlock } from "../memory/lock.ts";
import { mayStart, rejoinLine } from "../records/gate.ts";
import { endLeasesOf } from "../records/leases.ts";
import { lockRecord } from "../records/queue-lock.ts";
import { sortInboxOf } from "../run-queue/inbox.ts";
import { Flag, freeJob, hasFlag, JobKind, kindOf, ownerOf, tryStart } from "../run-queue/job.ts";
import { markDue, runnerOf, State, stateOf } from "../run-queue/job-state.ts";
import { takeFromRunQueues } from "../run-queue/run-queues.ts";
import { LaunchTimer } from "../submit/delay.ts";
import { unlistWaiter } from "../waiters/waits.ts";
import { adoptOrphans } from "./orphans.ts";

/** Each is called with the index of a thread that has died. */
export const deathListeners: ((thread: number) => void)[] = [];

/** Each is called with a hold whose block was stopped or whose thread has died, just before it ends. */
export const lostHoldListeners: ((job: JobAddress) => void)[] = [];

function failJob(job: JobAddress, cause: unknown): void {
  // The failure of what the thread held or awaited for itself is the failure of the block that did so.
  if (kindOf(job) !== JobKind.Hold) fail(job, cause);
  else for (const listener of lostHoldListeners) listener(job);
  finish(job, true);
}

export function recoverFrom(thread: number, cause: unknown): void {
  unpinQueuesOf(thread, cause);
  const started: number[] = [];
  const left: number[] = [];
  forEachJobCell((job) => {
    const state = stateOf(job);
    if (state === State.Running && runnerOf(job) === thread) started.push(job);
    if (state !== State.Free && ownerOf(job) === thread) left.push(job);
  });
  const isReported = started.some(
    (job) => kindOf(job) === JobKind.Sendable && (ownerOf(job) !== thread || !hasFlag(job, Flag.Awaited)),
  );
  adoptOrphans(thread, left, isReported);
  for (const job of left) {
    if (stateOf(job) === State.Delayed) adoptDelayed(job);
    else if (stateOf(job) === State.Aside) putBackInLine(job);
    else if (kindOf(job) === JobKind.Wait && stateOf(job) === State.Pending && unlistWaiter(job)) freeJob(job);
  }
  for (const job of started) failJob(job, cause);
  dropEndedTimeouts();
  const address = threadAt(thread);
  words[address + Thread.Load] = words[address + Thread.Deferring] = words[address + Thread.Resumed] = 0;
  // As the standby, it may have been all that watched over the searcher.
  Atomics.compareExchange(words, Global.Standby, thread, 0);
  Atomics.store(words, Global.Searcher, 0);
  for (const listener of deathListeners) listener(thread);
  endLeasesOf(thread);
}

function putBackInLine(job: JobAddress): void {
  lockRecord(words[job + Job.Queue]);
  rejoinLine(job);
  unlock();
}

function adoptDelayed(job: JobAddress): void {
  // No longer delayed as far as a later death under the same index is concerned.
  markDue(job);
  new LaunchTimer(job).start(doubles[(job + Job.Due) >> 1]);
}

/**
 * For when a thread cannot be started: fails the jobs that only it can run, and with `andRunQueues`, those of the pool.
 */
export function failWaitingJobs(thread: number, andRunQueues: boolean, cause: unknown): void {
  const address = threadAt(thread);
  const next = (): number => {
    sortInboxOf(address);
    for (let level = 0; level < Limit.Levels; level++) {
      const job = shift(address + Thread.Ready + level);
      if (job !== 0) return job;
    }
    return andRunQueues ? takeFromRunQueues() : 0;
  };
  for (let job = next(); job !== 0; job = next()) {
    lockRecord(words[job + Job.Queue]);
    const starts = !hasFlag(job, Flag.Gated) || mayStart(job);
    unlock();
    if (!starts) continue;
    if (tryStart(job)) failJob(job, cause);
    else finish(job, true);
  }
  sortInboxOf(address);
  for (let job; (job = shift(address + Thread.Returned)) !== 0;) settle(job);
}
