/**
 * The rules of private queues. A queue is a gate with a number of slots: a job takes one in its own queue, then one in
 * each target, and is ready when it reaches a global queue. Everything here runs under the gate's lock.
 */
import type { JobAddress, RecordAddress } from "../memory/addresses.ts";
import { words } from "../memory/arena.ts";
import { Gate, Job, Rec } from "../memory/layout.ts";
import { append, find, first, membersOf, prepend, remove, shift } from "../memory/list.ts";
import { holdsShardAlone } from "../memory/lock.ts";
import { returnToOwner } from "../run-queue/inbox.ts";
import { Flag, freeJob, hasFlag, isBarrierAt, JobKind, kindOf } from "../run-queue/job.ts";
import { markAside, markRejoined, State, stateOf } from "../run-queue/job-state.ts";
import { makeReady } from "../run-queue/ready.ts";
import { invariant } from "../support/invariant.ts";
import { isLocked, unshard } from "./queue-lock.ts";
import { rateHooks, resetRateTimers } from "./rate-timer.ts";
import { addStart, dueOf, hasRoom, nextExpiry, setDue } from "./rate-window.ts";
import {
  addShardIfSharded,
  BlockFlag,
  isFlagged,
  Kind,
  kindAt,
  RecFlag,
  releaseTarget,
  retainTarget,
  review,
} from "./record.ts";

export const enum GateFlag {
  BarrierAdmitted = RecFlag.Own,
  Concurrent = RecFlag.Own << 1,
  /** Its target was fixed when it was created or activated. */
  TargetFixed = RecFlag.Own << 2,
  /** It was given a target, so it reports that target's class as its own. */
  Targeted = RecFlag.Own << 3,
  /** It only excludes, and is never the current queue. */
  Lock = RecFlag.Own << 4,
  RateLimited = RecFlag.Own << 5,
  /** A change of target may be waiting. */
  Retargeting = RecFlag.Own << 6,
  /** The first flag that a kind of gate may give its own meaning. It stays the last here. */
  Own = RecFlag.Own << 7,
}

export const UNBOUNDED = 0x7fffffff;

export function isGate(queue: RecordAddress): boolean {
  return kindAt(queue) !== Kind.GlobalQueue;
}

function targetOf(gate: RecordAddress): RecordAddress {
  return words[gate + Rec.Target];
}

/** While jobs are recalled the gate stays shut, so that they keep their place. */
function isShut(gate: RecordAddress): boolean {
  return (words[gate + Gate.Suspensions] | words[gate + Gate.Recalled]) !== 0 || isFlagged(gate, RecFlag.Inactive);
}

/** A job that will run no block does not count towards a rate. */
function runsNothing(job: JobAddress): boolean {
  if (kindOf(job) === JobKind.Retarget || stateOf(job) === State.Canceled) return true;
  return hasFlag(job, Flag.Block) && isFlagged(words[job + Job.Subject], BlockFlag.Canceled);
}

/** Whether the gate's rate has no room for the job, besides `reserved` others that have yet to start. */
function exceedsRate(gate: RecordAddress, job: JobAddress, reserved: number): boolean {
  return !hasRoom(words[gate + Gate.Rate], reserved) && !runsNothing(job);
}

/** Keeps a timer set for as long as a job waits at the gate and its rate is used up. */
function scheduleReopening(gate: RecordAddress): void {
  const window = words[gate + Gate.Rate];
  const isWaiting = words[gate + Gate.Waiting] !== 0 && !isShut(gate);
  const due = isWaiting ? nextExpiry(window, words[gate + Gate.Unstarted]) : 0;
  if (due === dueOf(window)) return;
  setDue(window, due);
  resetRateTimers(gate);
}

rateHooks.open = open;

/** Under a rate, a job has its place in the window from its admission, so jobs that are held up cannot start in a burst. */
function admits(gate: RecordAddress, job: JobAddress): boolean {
  if (isShut(gate)) return false;
  if (isFlagged(gate, GateFlag.RateLimited) && exceedsRate(gate, job, words[gate + Gate.Unstarted])) return false;
  const admitted = words[gate + Gate.Admitted];
  if (admitted === 0) return true;
  return admitted < words[gate + Gate.Width] && !isFlagged(gate, GateFlag.BarrierAdmitted) && !isBarrierAt(job, gate);
}

function admit(gate: RecordAddress, job: JobAddress): void {
  if (DEBUG) invariant(!isFlagged(gate, GateFlag.BarrierAdmitted), "a barrier is alone in its gate");
  words[gate + Gate.Admitted]++;
  words[gate + Gate.Unstarted]++;
  if (isBarrierAt(job, gate)) words[gate + Rec.Flags] |= GateFlag.BarrierAdmitted;
}

/** Takes a job as far as it can go, from `start` on. */
function advance(job: JobAddress, start: number): void {
  if (DEBUG) invariant(!isGate(start) || isLocked(start), "a job passes a gate under its lock");
  for (let gate = start; isGate(gate); gate = targetOf(gate)) {
    if (words[gate + Gate.Waiting] !== 0 || !admits(gate, job)) {
      append(gate + Gate.Waiting, job);
      if (isFlagged(gate, GateFlag.RateLimited)) scheduleReopening(gate);
      return;
    }
    admit(gate, job);
  }
  makeReady(job);
}

export function enter(job: JobAddress): void {
  const queue = words[job + Job.Queue];
  words[queue + Rec.Count]++;
  advance(job, queue);
}

/** Says whether the job was waiting at its own queue. If so, it must `rejoinLine`, and meanwhile stays in the backlog. */
export function stepOutOfLine(job: JobAddress): boolean {
  const queue = words[job + Job.Queue];
  if (!remove(queue + Gate.Waiting, job)) return false;
  markAside(job);
  open(queue);
  return true;
}

export function rejoinLine(job: JobAddress): void {
  markRejoined(job);
  advance(job, words[job + Job.Queue]);
}

/** Whether a job that has the queue's slot needs nothing else to start. */
export function isUnobstructed(queue: RecordAddress): boolean {
  return !isShut(queue) && !isFlagged(queue, GateFlag.RateLimited) && !isGate(targetOf(queue));
}

/** Enters, admits and starts a job in one step, if its queue is idle. Says whether it was. */
export function tryOccupy(queue: RecordAddress, job: JobAddress): boolean {
  if ((words[queue + Gate.Admitted] | words[queue + Gate.Waiting]) !== 0 || !isUnobstructed(queue)) return false;
  words[queue + Rec.Count]++;
  admit(queue, job);
  words[queue + Gate.Unstarted]--;
  return true;
}

/** Lets through whatever may pass now. */
export function open(gate: RecordAddress): void {
  if (DEBUG) invariant(isLocked(gate), "a gate is opened under its lock");
  if (words[gate + Gate.Recalled] !== 0) restoreRecalled(gate);
  const waiting = gate + Gate.Waiting;
  while (words[waiting] !== 0 && admits(gate, first(waiting))) {
    const job = shift(waiting);
    if (kindOf(job) === JobKind.Retarget) {
      if (words[waiting] === 0) words[gate + Rec.Flags] &= ~GateFlag.Retargeting;
      words[gate + Rec.Users]--;
      swapTarget(gate, words[job + Job.Subject]);
      freeJob(job);
    } else {
      admit(gate, job);
      advance(job, targetOf(gate));
    }
  }
  if (isFlagged(gate, GateFlag.RateLimited)) scheduleReopening(gate);
}

/** Takes back the slots of recalled jobs, and puts them first in line, to be let through at the gate's rate. */
function requeueRecalled(gate: RecordAddress): void {
  for (const job of membersOf(gate + Gate.Recalled).reverse()) {
    prepend(gate + Gate.Waiting, job);
    if (--words[gate + Gate.Admitted] === 0) words[gate + Rec.Flags] &= ~GateFlag.BarrierAdmitted;
  }
  words[gate + Gate.Recalled] = 0;
}

/** They go on together, once every job that was admitted after them has been recalled too. */
function restoreRecalled(gate: RecordAddress): void {
  if (words[gate + Gate.Suspensions] !== 0 || words[gate + Gate.Unstarted] !== 0) return;
  if (isFlagged(gate, GateFlag.RateLimited)) requeueRecalled(gate);
  for (let job = shift(gate + Gate.Recalled); job !== 0; job = shift(gate + Gate.Recalled)) {
    words[gate + Gate.Unstarted]++;
    advance(job, targetOf(gate));
  }
}

/** Says whether a ready job may start. If a queue was suspended after it admitted the job, the job goes back there. */
export function mayStart(job: JobAddress): boolean {
  const queue = words[job + Job.Queue];
  if (DEBUG) invariant(isLocked(queue), "a gated job starts under its queue's lock");
  // The last shut gate, where earlier jobs of the same queue may be: at a nearer one, this job would get ahead of them.
  let shut = 0;
  let hasRate = false;
  for (let gate = queue; isGate(gate); gate = targetOf(gate)) {
    if (isShut(gate)) shut = gate;
    if (!isFlagged(gate, GateFlag.RateLimited)) continue;
    hasRate = true;
    // The rate was set, or lowered, after the job was admitted.
    if (exceedsRate(gate, job, 0)) shut = gate;
  }
  if (shut !== 0) {
    recall(job, shut);
    return false;
  }
  for (let gate = queue; isGate(gate); gate = targetOf(gate)) words[gate + Gate.Unstarted]--;
  if (hasRate) countStart(job);
  return true;
}

function countStart(job: JobAddress): void {
  const counts = !runsNothing(job);
  for (let gate = words[job + Job.Queue]; isGate(gate); gate = targetOf(gate)) {
    if (counts && isFlagged(gate, GateFlag.RateLimited)) addStart(words[gate + Gate.Rate]);
  }
  // Apart from the counting, as opening a gate admits jobs to its targets.
  for (let gate = words[job + Job.Queue]; isGate(gate); gate = targetOf(gate)) {
    if (isFlagged(gate, GateFlag.RateLimited)) open(gate);
  }
}

/** The job gives up its slots above the shut gate, so that it holds up none of that queue's siblings. */
function recall(job: JobAddress, shut: RecordAddress): void {
  append(shut + Gate.Recalled, job);
  for (let gate = shut; isGate(gate);) {
    const target = targetOf(gate);
    words[gate + Gate.Unstarted]--;
    if (gate !== shut) words[gate + Gate.Admitted]--;
    open(gate);
    gate = target;
  }
}

/** Gives up the slots of a job of `queue` that has ended. */
export function leave(queue: RecordAddress): void {
  for (let gate = queue; isGate(gate);) {
    // Read first, as opening a gate may change it.
    const target = targetOf(gate);
    if (DEBUG) invariant(words[gate + Gate.Admitted] > words[gate + Gate.Unstarted], "a job that ends has a slot");
    // A barrier is alone in its gate, so if there was one, it was this job.
    if (--words[gate + Gate.Admitted] === 0) words[gate + Rec.Flags] &= ~GateFlag.BarrierAdmitted;
    open(gate);
    gate = target;
  }
  countDown(queue);
}

/** Takes a block that has ended off the backlog. */
export function countDown(queue: RecordAddress): void {
  if (DEBUG) invariant(isLocked(queue), "a backlog changes under its queue's lock");
  if (DEBUG) invariant(words[queue + Rec.Count] > 0, "a block that ends is in the backlog");
  const backlog = --words[queue + Rec.Count];
  if (backlog < words[queue + Gate.WakeBelow]) releaseBacklogWaiters(queue, backlog);
  if (backlog === 0 && !holdsShardAlone()) review(queue);
}

function releaseBacklogWaiters(queue: RecordAddress, backlog: number): void {
  const waiters = membersOf(queue + Rec.Waiters);
  words[queue + Rec.Waiters] = words[queue + Gate.WakeBelow] = 0;
  for (const waiter of waiters) {
    if (backlog < words[waiter + Job.Threshold]) returnToOwner(waiter);
    else awaitBacklog(queue, waiter);
  }
}

export function awaitBacklog(queue: RecordAddress, waiter: JobAddress): void {
  append(queue + Rec.Waiters, waiter);
  words[queue + Gate.WakeBelow] = Math.max(words[queue + Gate.WakeBelow], words[waiter + Job.Threshold]);
}

/** No job holds a slot in the gate. The caller has called `retainTarget`. */
function swapTarget(gate: RecordAddress, target: RecordAddress): void {
  const old = targetOf(gate);
  words[gate + Rec.Target] = target;
  releaseTarget(old);
}

/** `job` is a barrier that stands for the change, so earlier jobs use the old target, unless the queue is inactive. */
export function retarget(queue: RecordAddress, target: RecordAddress, job: JobAddress): void {
  retainTarget(target);
  if (isGate(target)) [queue, target].forEach(unshard);
  if (isFlagged(queue, RecFlag.Inactive)) {
    swapTarget(queue, target);
    freeJob(job);
    return;
  }
  words[job + Job.Subject] = target;
  words[queue + Rec.Flags] |= GateFlag.Retargeting;
  words[queue + Rec.Users]++;
  append(queue + Gate.Waiting, job);
  open(queue);
  // The change is yet to take effect.
  if (isFlagged(queue, GateFlag.Retargeting)) unshard(queue);
}

/** Whether `from` leads to `to` through targets, those that are yet to take effect included. */
export function leadsTo(from: number, to: number): boolean {
  const reached = new Set([from]);
  for (const gate of reached) {
    if (gate === to) return true;
    if (!isGate(gate)) continue;
    reached.add(targetOf(gate));
    if (!isFlagged(gate, GateFlag.Retargeting)) continue;
    for (const job of membersOf(gate + Gate.Waiting)) {
      if (kindOf(job) === JobKind.Retarget) reached.add(words[job + Job.Subject]);
    }
  }
  return false;
}

/** Whether a barrier waits at the gate, ahead of `job` if that waits there too. */
export function hasBarrierAhead(gate: RecordAddress, job: JobAddress): boolean {
  addShardIfSharded(gate);
  const found = find(gate + Gate.Waiting, (waiting) => waiting === job || isBarrierAt(waiting, gate));
  return found !== 0 && found !== job;
}

/** The most jobs of the queue that can run at once. */
export function narrowestWidth(queue: RecordAddress): number {
  let width = UNBOUNDED;
  for (let gate = queue; isGate(gate); gate = targetOf(gate)) width = Math.min(width, words[gate + Gate.Width]);
  return width;
}
