/** A job is one submission: a cell in the arena that any thread can move along, and that its owner frees. */
import type { JobAddress, RecordAddress } from "../memory/addresses.ts";
import { allocate, free, SizeClass } from "../memory/allocator.ts";
import { self, words } from "../memory/arena.ts";
import { Job } from "../memory/layout.ts";
import { markCreated, markFree, markRunning, markRunningUnlessCanceled } from "./job-state.ts";

export const enum JobKind {
  /** A closure of the owner's. */
  Plain,
  Sendable,
  /** A plain block object that another thread made. */
  Remote,
  /** Lets its owner keep the queue's slots until it says so. */
  Hold,
  /** Runs nothing: its return says that the wait is over. */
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
  /** In place of the home, which no sendable has: its code is a template, and its context holds the values. */
  Filled = 1 << 24,
}

export function createJob(flags: number, queue: RecordAddress): JobAddress {
  const job = allocate(SizeClass.Job);
  words[job + Job.Flags] = flags | (self << Flag.OwnerShift);
  words[job + Job.Queue] = queue;
  words[job + Job.Group] = 0;
  words[job + Job.Context] = 0;
  words[job + Job.Result] = 0;
  words[job + Job.Subject] = 0;
  words[job + Job.Parent] = 0;
  words[job + Job.Timeout] = 0;
  markCreated(job);
  return job;
}

export function freeJob(job: JobAddress): void {
  markFree(job);
  free(job, SizeClass.Job);
}

export function kindOf(job: JobAddress): JobKind {
  return words[job + Job.Flags] & Flag.Kind;
}

/** Whether it runs a block, as opposed to standing for a wait or a turn. */
export function isBlock(job: JobAddress): boolean {
  return kindOf(job) <= JobKind.Remote;
}

export function ownerOf(job: JobAddress): number {
  return (words[job + Job.Flags] >> Flag.OwnerShift) & 0xff;
}

/** The thread that must run a job which is not sendable. */
export function homeOf(job: JobAddress): number {
  return kindOf(job) === JobKind.Remote ? words[job + Job.Flags] >>> Flag.HomeShift : ownerOf(job);
}

export function hasFlag(job: JobAddress, flag: Flag): boolean {
  return (words[job + Job.Flags] & flag) !== 0;
}

export function isBarrierAt(job: JobAddress, gate: RecordAddress): boolean {
  return hasFlag(job, Flag.Barrier) && words[job + Job.Queue] === gate;
}

/** Says whether the job is to run, which it is unless it was cancelled. */
export function tryStart(job: JobAddress): boolean {
  if (hasFlag(job, Flag.Cancelable)) return markRunningUnlessCanceled(job);
  markRunning(job);
  return true;
}
