/**
 * What the scheduler calls, but only while `isProfiling()`. A block counts on its queue and on that queue's private
 * targets. Its cell has a stamp: the time of its submission, then the negated time of its start, then 0. A stamp from
 * before a queue's profiling began may be an earlier job's, and is ignored.
 */
import type { Handle } from "../handles/handle.ts";
import type { JobAddress, RecordAddress } from "../memory/addresses.ts";
import { doubles, words } from "../memory/arena.ts";
import { Gate, Global, Job, Rec } from "../memory/layout.ts";
import { lock, unlock } from "../memory/lock.ts";
import { arenaBytesOf } from "../memory/reserve.ts";
import { now } from "../platform/clock.ts";
import { GateFlag, isGate } from "../records/gate.ts";
import { profilingHooks } from "../records/profiling-switch.ts";
import { isFlagged } from "../records/record.ts";
import { type Task, taskOf } from "../task/task.ts";
import { Ledger, profiledSince, raiseMaximum, stripeOf, Total } from "./ledger.ts";
import { observedJobs, observeEnd, observeStart } from "./observer.ts";

export { observePause as notePaused } from "./observer.ts";

/** Reading the clock is most of the cost, so a block that starts straight after the last reading shares it. */
const clock = { last: 0.5, isFresh: false };

const FIRST_STAMP = arenaBytesOf(words) >> 3;

function stampOf(job: JobAddress): number {
  return FIRST_STAMP + (job >> 4);
}

/** The next queue on which a block counts, or 0. */
function above(queue: RecordAddress): RecordAddress {
  const target = words[queue + Rec.Target];
  return target !== 0 && isGate(target) ? target : 0;
}

/** Counts an arrival where a stripe cannot be made: under the lock, which also keeps the targets as they are. */
function countFrom(first: number): boolean {
  let counted = false;
  for (let queue = first; queue !== 0; queue = above(queue)) {
    if (profiledSince(queue) === Infinity) continue;
    words[queue + Gate.Arrivals]++;
    counted = true;
  }
  return counted;
}

/** Says whether anybody wants the block's times. */
function countArrival(queue: RecordAddress, handle: Handle | undefined): boolean {
  if (isFlagged(queue, GateFlag.Lock)) return false;
  const stripe = profiledSince(queue) === Infinity ? 0 : stripeOf(queue, handle);
  if (stripe !== 0) doubles[(stripe + Total.Enqueued) >> 1]++;
  let wanted = stripe !== 0 || doubles[Global.ObservedSince >> 1] !== Infinity;
  if (above(queue) !== 0) {
    lock();
    wanted = countFrom(above(queue)) || wanted;
    unlock();
  }
  return wanted;
}

export function noteSubmitted(job: JobAddress): void {
  const wanted = countArrival(words[job + Job.Queue], taskOf(job)?.queue);
  doubles[stampOf(job)] = clock.last = wanted ? now() : 0;
}

/** For a postponed job that has come due. Called under the lock. */
profilingHooks.noteLaunched = (job): void => {
  const wanted = countFrom(words[job + Job.Queue]) || doubles[Global.ObservedSince >> 1] !== Infinity;
  doubles[stampOf(job)] = wanted ? now() : 0;
};

/** For a block that joins a batch, and so has no cell of its own. */
export function noteBatched(queue: Handle, member: Task): void {
  if (countArrival(queue.address, queue)) member.submitted = now();
}

/** Says that the block which has just been submitted, or the member behind the one that has just ended, starts now. */
export function noteNoDelay(): void {
  clock.isFresh = clock.last !== 0;
}

export function noteStarted(job: JobAddress, task: Task | undefined): void {
  const own = words[job + Job.Queue];
  const submitted = task?.submitted ?? doubles[stampOf(job)];
  const isObserved = doubles[Global.ObservedSince >> 1] !== Infinity && !isFlagged(own, GateFlag.Lock);
  const time = clock.isFresh ? clock.last : submitted > 0 || isObserved ? now() : 0;
  clock.isFresh = false;
  // The threads' clocks differ by a hair.
  const wait = Math.max(0, Math.round((time - submitted) * 1e6));
  let stamp = 0;
  for (let queue = own; queue !== 0; queue = above(queue)) {
    const stripe = submitted < profiledSince(queue) ? 0 : stripeOf(queue, queue === own ? task?.queue : undefined);
    if (stripe === 0) continue;
    doubles[(stripe + Total.Dequeued) >> 1]++;
    doubles[(stripe + Total.Wait) >> 1] += wait;
    const ledger = words[queue + Gate.Ledger];
    if (wait > doubles[(ledger + Ledger.MaxWait) >> 1]) raiseMaximum(ledger, Ledger.MaxWait, wait);
    stamp = -time;
  }
  doubles[stampOf(job)] = stamp;
  if (isObserved) observeStart(job, submitted, time);
}

/** Called while the job still has its slots. It may be one that never started. */
export function noteEnded(job: JobAddress): void {
  const started = -doubles[stampOf(job)];
  doubles[stampOf(job)] = 0;
  const time = (clock.last = started > 0 || observedJobs.size !== 0 ? now() : 0);
  if (observedJobs.size !== 0) observeEnd(job, time);
  const run = Math.round((time - started) * 1e6);
  for (let queue = words[job + Job.Queue]; queue !== 0; queue = above(queue)) {
    const stripe = started < profiledSince(queue) ? 0 : stripeOf(queue, undefined);
    if (stripe === 0) continue;
    doubles[(stripe + Total.Run) >> 1] += run;
    const ledger = words[queue + Gate.Ledger];
    if (run > doubles[(ledger + Ledger.MaxRun) >> 1]) raiseMaximum(ledger, Ledger.MaxRun, run);
  }
}
