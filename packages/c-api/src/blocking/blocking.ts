/** Calls that really block. The thread's event loop stands still, but its mail, results and timers keep moving. */
import { lookIfDue } from "../deadlock/watch.ts";
import { calls } from "../execute/call.ts";
import { run } from "../execute/run.ts";
import { pollInbox, settleReturned } from "../execute/settle.ts";
import { isMain, mine, self, words } from "../memory/arena.ts";
import { Global, Thread } from "../memory/layout.ts";
import { holdsLock, isThreaded } from "../memory/lock.ts";
import { now } from "../platform/clock.ts";
import { reapDeadThreads } from "../pool/pool.ts";
import { breakStandstill, isPoolAtStandstill } from "../pool/standstill.ts";
import { hasOwnJobs } from "../run-queue/inbox.ts";
import { hasIncoming } from "../run-queue/incoming.ts";
import { runQueuesHaveJobs, takeFromRunQueues } from "../run-queue/run-queues.ts";
import { invariant } from "../support/invariant.ts";
import { stopIfOverdue, stopping } from "../thread/checkpoint.ts";
import {
  becomeStuck,
  lastThread,
  ParkState,
  parkStateOf,
  setParkState,
  unparkMainIfPoolIdle,
} from "../thread/parker.ts";
import { mayOvercommit } from "../thread/size.ts";
import { spinUntil } from "../thread/spin.ts";
import { fireDueTimers, nextDeadline } from "../thread/timers.ts";
import { schedulePump, turns } from "../thread/turns.ts";

export interface BlockingWait {
  /** Called whenever a job or mail has come. It may throw. */
  isOver(): boolean;
  /** Called before each sleep. It throws if it can tell that the wait will never end. */
  check?(): void;
  /** Called when every thread is idle or blocked for good. It throws, unless other threads must give up first. */
  onDeadlock?(): void;
  /** Runs other jobs on top of this wait, which meanwhile must not be first in any line. */
  whileHelping?(help: () => void): void;
}

/** How often a blocked main thread looks for dead threads, and how long the pool stalls before blocked threads help. */
const PATIENCE_MS = 25;
const GROWTH_PATIENCE_MS = 250;
const DEEPEST_HELP = 64;

/** Says whether the wait ended before the deadline. */
export function blockThread(wait: BlockingWait, deadline = Infinity): boolean {
  if (DEBUG) invariant(!holdsLock(), "no thread blocks under the lock");
  try {
    for (let stalledSince = now(); ;) {
      if (now() >= nextDeadline()) fireDueTimers();
      lookIfDue();
      pollInbox();
      settleReturned(Infinity);
      if (wait.isOver()) return true;
      if (now() >= deadline) return false;
      stopIfOverdue();
      if (words[mine + Thread.Returned] !== 0 || (isThreaded() && spinUntil(hasIncoming))) continue;
      wait.check?.();
      if (mustHelp(stalledSince)) help(wait);
      else if (!sleep(wait, Math.min(deadline, nextDeadline(), stopping.at)) && isMain) reapDeadThreads();
      if (!isMain && !runQueuesHaveJobs()) stalledSince = now();
    }
  } finally {
    if (isThreaded() || hasOwnJobs(self)) schedulePump();
  }
}

/** Says whether the thread was woken. */
function sleep(wait: BlockingWait, deadline: number): boolean {
  const mayHelp = canHelp() && runQueuesHaveJobs();
  const state = deadline === Infinity && !mayHelp ? ParkState.Stuck : ParkState.Blocked;
  Atomics.store(words, mine + Thread.GiveUp, 0);
  if (isMain) Atomics.store(words, Global.MainWatches, 1);
  else Atomics.store(words, Global.MaybeIdle, 1);
  setParkState(ParkState.Blocked);
  try {
    if (hasIncoming() || (!mayHelp && canHelp() && runQueuesHaveJobs())) return true;
    if (state === ParkState.Stuck) {
      if (!becomeStuck()) return true;
      if (isMain) detectDeadlock(wait);
      else unparkMainIfPoolIdle();
    }
    const longest = isMain || mayHelp ? PATIENCE_MS : Infinity;
    const outcome = Atomics.wait(words, mine + Thread.Parker, state, Math.min(longest, deadline - now()));
    if (Atomics.load(words, mine + Thread.GiveUp) !== 0 && !hasIncoming()) wait.onDeadlock?.();
    return outcome !== "timed-out";
  } finally {
    setParkState(ParkState.Awake);
  }
}

/** On the main thread, which is blocked for good: if so is every thread that is not idle, somebody has to throw. */
function detectDeadlock(wait: BlockingWait): void {
  if (!isPoolAtStandstill()) return;
  wait.onDeadlock?.();
  breakStandstill();
}

/** Not from a block that has a timeout, whose stop would take the other job with it. */
function canHelp(): boolean {
  return !isMain && calls.helping < DEEPEST_HELP && stopping.at === Infinity;
}

/** The pool is bounded, so when all of it is blocked, the job that would end a wait may be one that has no thread. */
function mustHelp(stalledSince: number): boolean {
  if (!canHelp() || now() - stalledSince < patienceBeforeHelp() || !runQueuesHaveJobs()) return false;
  for (let thread = 1; thread <= lastThread(); thread++) {
    const state = parkStateOf(thread);
    if (state === ParkState.Absent && (thread > words[Global.PoolSize] || Atomics.load(words, Global.CannotGrow) !== 0))
      continue;
    if (thread !== self && state !== ParkState.Blocked && state !== ParkState.Stuck) return false;
  }
  return true;
}

/** A new thread is better than a job on top of a wait. But only a main thread that is not busy can start one. */
function patienceBeforeHelp(): number {
  return mayOvercommit() && parkStateOf(words[Global.MaxThreads]) === ParkState.Absent
    ? GROWTH_PATIENCE_MS
    : PATIENCE_MS;
}

function help(wait: BlockingWait): void {
  const runOne = (): void => {
    const job = takeFromRunQueues();
    if (job === 0) return;
    calls.helping++;
    run(job, false);
    calls.helping--;
    turns.mustYield = true;
  };
  if (wait.whileHelping) wait.whileHelping(runOne);
  else runOne();
}
