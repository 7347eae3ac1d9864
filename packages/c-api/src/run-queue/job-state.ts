/**
 * A job's state machine. Only this file writes `Job.State` and `Job.Serial`, with one function for each legal step.
 * Whoever has the job takes the step. The one race is between the start of a cancelable job and its owner.
 *
 *     Free ──► Pending ──► Running ──► Done ──► Free
 *               ▲ │ └────► Canceled ───┘
 *               │ ▼
 *          Delayed, Aside
 *
 * A job that ends on its owner's thread skips `Done`, and one that runs nothing skips `Running`.
 */
import type { JobAddress } from "../memory/addresses.ts";
import { self, words } from "../memory/arena.ts";
import { Job } from "../memory/layout.ts";
import { invariant } from "../support/invariant.ts";

export const enum State {
  Free,
  /** On its way to a thread. */
  Pending,
  /** In a timer of its owner's. */
  Delayed,
  Running,
  /** Still on its way, but will be passed over. */
  Canceled,
  /** On its way back to its owner. */
  Done,
  /** A hold that has left its line while its thread runs another job. */
  Aside,
}

const RUNNING_HERE = State.Running | (self << 8);

export function stateOf(job: JobAddress): State {
  return words[job + Job.State] & 0xff;
}

export function runnerOf(job: JobAddress): number {
  return words[job + Job.State] >> 8;
}

/** Whether the run that `serial` names is still going on. */
export function isRunning(job: JobAddress, serial: number): boolean {
  return words[job + Job.Serial] === serial && stateOf(job) === State.Running;
}

function assertStep(job: JobAddress, step: string, ...from: State[]): void {
  if (!from.includes(stateOf(job))) invariant(false, `a job in state ${stateOf(job)} cannot be ${step}`);
}

export function markCreated(job: JobAddress): void {
  if (DEBUG) assertStep(job, "created", State.Free);
  words[job + Job.Serial]++;
  words[job + Job.State] = State.Pending;
}

export function markDelayed(job: JobAddress): void {
  if (DEBUG) assertStep(job, "delayed", State.Pending);
  words[job + Job.State] = State.Delayed;
}

/** For a postponed job. One that has waited for a group or a block object, and not for a time, is pending already. */
export function markDue(job: JobAddress): void {
  if (DEBUG) assertStep(job, "due", State.Delayed, State.Pending);
  words[job + Job.State] = State.Pending;
}

export function markAside(job: JobAddress): void {
  if (DEBUG) assertStep(job, "set aside", State.Pending);
  words[job + Job.State] = State.Aside;
}

export function markRejoined(job: JobAddress): void {
  if (DEBUG) assertStep(job, "put back in line", State.Aside);
  words[job + Job.State] = State.Pending;
}

/** For a job that is not cancelable. */
export function markRunning(job: JobAddress): void {
  if (DEBUG) assertStep(job, "started", State.Pending);
  words[job + Job.State] = RUNNING_HERE;
}

/** Says whether the job is to run. */
export function markRunningUnlessCanceled(job: JobAddress): boolean {
  if (DEBUG) assertStep(job, "started", State.Pending, State.Canceled);
  return Atomics.compareExchange(words, job + Job.State, State.Pending, RUNNING_HERE) === State.Pending;
}

/** Says whether the job will never start. For the owner of a cancelable job. */
export function markCanceled(job: JobAddress): boolean {
  return Atomics.compareExchange(words, job + Job.State, State.Pending, State.Canceled) === State.Pending;
}

/** A job that stands for several blocks has ended one, whose frames are void from now on. */
export function markNextRun(job: JobAddress): void {
  if (DEBUG) assertStep(job, "continued", State.Running);
  words[job + Job.Serial]++;
}

/** A batch gives way to other jobs between two members. */
export function markYielded(job: JobAddress): void {
  if (DEBUG) assertStep(job, "queued again", State.Running);
  words[job + Job.State] = State.Pending;
}

/** The job of a dead thread comes back twice: to that thread's index, and then to the main thread. */
export function markDone(job: JobAddress): void {
  if (DEBUG) assertStep(job, "returned", State.Running, State.Canceled, State.Pending, State.Done);
  words[job + Job.State] = State.Done;
}

export function markFree(job: JobAddress): void {
  if (DEBUG) assertStep(job, "freed", State.Done, State.Running, State.Canceled, State.Pending);
  words[job + Job.State] = State.Free;
}
