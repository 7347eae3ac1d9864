/** A job is one submission: a cell in the arena that any thread can move along, and that its owner frees. */
import { allocate, free, SizeClass } from "../memory/allocator.ts";
import { self, words } from "../memory/arena.ts";
import { Job } from "../memory/layout.ts";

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

export const enum JobKind {
  /** A closure of the owner's. */
  Plain,
  Sendable,
  /** A plain block object that another thread made. */
  Remote,
  /** Lets its owner keep the queue's slots until it says so. */
  Hold,
  /** Runs nothing: its return is the news. */
  Wait,
  /** A wait for a record's disposal, which keeps nothing alive. */
  Watch,
  Retarget,
}

export const enum Flag {
  Kind = 7,
  /** Its queue is not a global one. */
  Gated = 1 << 3,
  Barrier = 1 << 4,
  HasContext = 1 << 5,
  Awaited = 1 << 6,
  /** Its start races with a cancellation, so both swap the state. */
  Cancelable = 1 << 7,
  /** Its subject is a block object. */
  Block = 1 << 8,
  /** It takes a share of the loop that is its subject. */
  Share = 1 << 9,
  /** Its result is what it threw. */
  Failed = 1 << 10,
  /** One more than the level that its block object asks for. */
  LevelShift = 11,
  LevelMask = 7 << 11,
  EnforceLevel = 1 << 14,
  /** It calls a handler of its source, or, as a watch, alerts that source's home. */
  Source = 1 << 15,
  OwnerShift = 16,
  HomeShift = 24,
}

const RUNNING_HERE = State.Running | (self << 8);

export function createJob(flags: number, queue: number): number {
  const job = allocate(SizeClass.Job);
  words[job + Job.Flags] = flags | (self << Flag.OwnerShift);
  words[job + Job.Serial]++;
  words[job + Job.Queue] = queue;
  words[job + Job.Group] = 0;
  words[job + Job.Context] = 0;
  words[job + Job.Result] = 0;
  words[job + Job.Subject] = 0;
  words[job + Job.Parent] = 0;
  words[job + Job.Timeout] = 0;
  words[job + Job.State] = State.Pending;
  return job;
}

export function freeJob(job: number): void {
  words[job + Job.State] = State.Free;
  free(job, SizeClass.Job);
}

export function stateOf(job: number): State {
  return words[job + Job.State] & 0xff;
}

export function runnerOf(job: number): number {
  return words[job + Job.State] >> 8;
}

export function kindOf(job: number): JobKind {
  return words[job + Job.Flags] & Flag.Kind;
}

/** Whether it runs a block, as opposed to standing for a wait or a turn. */
export function isBlock(job: number): boolean {
  return kindOf(job) <= JobKind.Remote;
}

export function ownerOf(job: number): number {
  return (words[job + Job.Flags] >> Flag.OwnerShift) & 0xff;
}

/** The thread that must run a job which is not sendable. */
export function homeOf(job: number): number {
  return kindOf(job) === JobKind.Remote ? words[job + Job.Flags] >>> Flag.HomeShift : ownerOf(job);
}

export function hasFlag(job: number, flag: Flag): boolean {
  return (words[job + Job.Flags] & flag) !== 0;
}

/** Says whether the job is to run, which it is unless it was cancelled. */
export function markRunning(job: number): boolean {
  if (hasFlag(job, Flag.Cancelable)) {
    return Atomics.compareExchange(words, job + Job.State, State.Pending, RUNNING_HERE) === State.Pending;
  }
  words[job + Job.State] = RUNNING_HERE;
  return true;
}

/** Says whether the job will never start. For the owner of a cancelable job. */
export function markCanceled(job: number): boolean {
  return Atomics.compareExchange(words, job + Job.State, State.Pending, State.Canceled) === State.Pending;
}

export function isRunning(job: number, serial: number): boolean {
  return words[job + Job.Serial] === serial && stateOf(job) === State.Running;
}

export function isBarrierAt(job: number, gate: number): boolean {
  return hasFlag(job, Flag.Barrier) && words[job + Job.Queue] === gate;
}
