/** Calls that really block. The thread's event loop stands still, but its mail, results and timers keep moving. */
import { isRoot, mine, self, words } from "../memory/arena.ts";
import { Global, Thread } from "../memory/layout.ts";
import { isThreaded } from "../memory/lock.ts";
import { now } from "../platform/clock.ts";
import { announce, becomeStuck, Bell, bellOf, lastThread, tellRootIfAtRest } from "../threads/bell.ts";
import { buryDeadThreads } from "../threads/pool.ts";
import { mayOvercommit } from "../threads/size.ts";
import { calls } from "./call.ts";
import { stopIfOverdue, stopping } from "./checkpoint.ts";
import { hasOwnJobs } from "./inbox.ts";
import { lanesHaveJobs, takeFromLanes } from "./lanes.ts";
import { run } from "./run.ts";
import { gather, settleReturned } from "./settle.ts";
import { hasNews } from "./sleep.ts";
import { spinUntil } from "./spin.ts";
import { breakStandstill, isPoolAtStandstill } from "./standstill.ts";
import { fireDueTimers, nextDeadline } from "./timers.ts";
import { kick, turns } from "./turns.ts";

export interface BlockingWait {
  /** Called after each piece of news. It may throw. */
  isOver(): boolean;
  /** Called before each sleep. It throws if it can tell that the wait will never end. */
  check?(): void;
  /** Called when every thread is idle or blocked for good. It throws, unless other threads must give up first. */
  onDeadlock?(): void;
  /** Runs other jobs on top of this wait, which meanwhile must not be first in any line. */
  whileHelping?(help: () => void): void;
}

/** How often a blocked root looks for dead threads, and how long the pool stalls before blocked threads help. */
const PATIENCE_MS = 25;
const GROWTH_PATIENCE_MS = 250;
const DEEPEST_HELP = 64;

/** Says whether the wait ended before the deadline. */
export function block(wait: BlockingWait, deadline = Infinity): boolean {
  try {
    for (let stalledSince = now(); ;) {
      if (now() >= nextDeadline()) fireDueTimers();
      gather();
      settleReturned(Infinity);
      if (wait.isOver()) return true;
      if (now() >= deadline) return false;
      stopIfOverdue();
      if (words[mine + Thread.Returned] !== 0 || (isThreaded() && spinUntil(hasNews))) continue;
      wait.check?.();
      if (mustHelp(stalledSince)) help(wait);
      else if (!sleep(wait, Math.min(deadline, nextDeadline(), stopping.at)) && isRoot) buryDeadThreads();
      if (!isRoot && !lanesHaveJobs()) stalledSince = now();
    }
  } finally {
    if (isThreaded() || hasOwnJobs(self)) kick();
  }
}

/** Says whether the thread was woken. */
function sleep(wait: BlockingWait, deadline: number): boolean {
  const mayHelp = canHelp() && lanesHaveJobs();
  const bell = deadline === Infinity && !mayHelp ? Bell.Stuck : Bell.Blocked;
  Atomics.store(words, mine + Thread.GiveUp, 0);
  if (isRoot) Atomics.store(words, Global.RootWatches, 1);
  else Atomics.store(words, Global.MaybeIdle, 1);
  announce(Bell.Blocked);
  try {
    if (hasNews() || (!mayHelp && canHelp() && lanesHaveJobs())) return true;
    if (bell === Bell.Stuck) {
      if (!becomeStuck()) return true;
      if (isRoot) detectDeadlock(wait);
      else tellRootIfAtRest();
    }
    const longest = isRoot || mayHelp ? PATIENCE_MS : Infinity;
    const outcome = Atomics.wait(words, mine + Thread.Bell, bell, Math.min(longest, deadline - now()));
    if (Atomics.load(words, mine + Thread.GiveUp) !== 0 && !hasNews()) wait.onDeadlock?.();
    return outcome !== "timed-out";
  } finally {
    announce(Bell.Awake);
  }
}

/** On the root, which is blocked for good: if so is every thread that is not idle, somebody has to throw. */
function detectDeadlock(wait: BlockingWait): void {
  if (!isPoolAtStandstill()) return;
  wait.onDeadlock?.();
  breakStandstill();
}

/** Not from a block that has a timeout, whose stop would take the other job with it. */
function canHelp(): boolean {
  return !isRoot && calls.helping < DEEPEST_HELP && stopping.at === Infinity;
}

/** The pool is bounded, so when all of it is blocked, the job that would end a wait may be one that has no thread. */
function mustHelp(stalledSince: number): boolean {
  if (!canHelp() || now() - stalledSince < patienceBeforeHelp() || !lanesHaveJobs()) return false;
  for (let thread = 1; thread <= lastThread(); thread++) {
    const bell = bellOf(thread);
    if (bell === Bell.Absent && (thread > words[Global.PoolSize] || Atomics.load(words, Global.CannotGrow) !== 0))
      continue;
    if (thread !== self && bell !== Bell.Blocked && bell !== Bell.Stuck) return false;
  }
  return true;
}

/** A new thread is better than a job on top of a wait. But only a root that is not busy can start one. */
function patienceBeforeHelp(): number {
  return mayOvercommit() && bellOf(words[Global.MaxThreads]) === Bell.Absent ? GROWTH_PATIENCE_MS : PATIENCE_MS;
}

function help(wait: BlockingWait): void {
  const runOne = (): void => {
    const job = takeFromLanes();
    if (job === 0) return;
    calls.helping++;
    run(job, false);
    calls.helping--;
    turns.mustYield = true;
  };
  if (wait.whileHelping) wait.whileHelping(runOne);
  else runOne();
}
