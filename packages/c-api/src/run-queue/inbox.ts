/**
 * Jobs that are for one thread: those that it must run, and its own that have ended. Other threads push them on its
 * inbox, a lock-free stack, and it sorts them into lists that only it uses.
 */
import type { JobAddress } from "../memory/addresses.ts";
import { isMain, MAIN, mine, self, threadAt, words } from "../memory/arena.ts";
import { Job, Limit, Thread } from "../memory/layout.ts";
import { append, first, membersOf, shift } from "../memory/list.ts";
import { whenUnlocked } from "../memory/lock.ts";
import { ParkState, parkStateOf, requestThreads, unpark } from "../thread/parker.ts";
import { schedulePump } from "../thread/turns.ts";
import { Flag, ownerOf } from "./job.ts";
import { markDone, State, stateOf } from "./job-state.ts";
import { FAIRNESS_PERIOD } from "./run-queues.ts";

const wakers = Array.from({ length: Limit.Threads }, (_, thread) => (): void => {
  if (!unpark(thread) && parkStateOf(thread) === ParkState.Absent) requestThreads(false);
});

const counts = { taken: 0 };

export const returns = {
  /** The owner of the job that this thread ended last is behind with its results, so it is not waiting for the next. */
  pileUp: false,
};

/** Says whether the thread has yet to take what was pushed earlier. */
function push(thread: number, job: JobAddress): boolean {
  const inbox = threadAt(thread) + Thread.Inbox;
  // Only its thread takes from the stack, and takes all of it, so a top that is still the same is still right.
  for (let top = words[inbox]; ;) {
    words[job + Job.Next] = top;
    const seen = Atomics.compareExchange(words, inbox, top, job);
    if (seen === top) return top !== 0;
    top = seen;
  }
}

function alert(thread: number): void {
  if (parkStateOf(thread) !== ParkState.Awake) whenUnlocked(wakers[thread]);
  // The main thread must notice that the pool is at work, to keep the process alive.
  if (isMain) schedulePump();
}

/** Hands a job to the thread that must run it. */
export function deliver(thread: number, level: number, job: JobAddress): void {
  if (thread === self) {
    // What other threads have delivered was admitted earlier.
    if (words[mine + Thread.Inbox] !== 0) sortInbox();
    append(mine + Thread.Ready + level, job);
    schedulePump();
  } else {
    words[job + Job.Flags] = (words[job + Job.Flags] & ~Flag.LevelMask) | ((level + 1) << Flag.LevelShift);
    push(thread, job);
    alert(thread);
  }
}

/** Returns an ended job to its owner. From then on its cell must not be read. */
export function returnToOwner(job: JobAddress): void {
  const owner = ownerOf(job);
  const urgent = (words[job + Job.Flags] & (Flag.Awaited | Flag.Failed)) !== 0;
  markDone(job);
  if (owner === self) {
    if (words[mine + Thread.Inbox] !== 0) sortInbox();
    append(mine + Thread.Returned, job);
    schedulePump();
    return;
  }
  returns.pileUp = push(owner, job);
  // The main thread is woken anyway when the pool goes idle.
  if (owner !== MAIN || (urgent && parkStateOf(MAIN) !== ParkState.Deferred)) alert(owner);
}

export function hasInbox(): boolean {
  return Atomics.load(words, mine + Thread.Inbox) !== 0;
}

export function sortInbox(): void {
  sortInboxOf(mine);
}

/** `thread` is the address of this thread's words, or of a dead one's. */
export function sortInboxOf(thread: number): void {
  let oldest = 0;
  for (let job = Atomics.exchange(words, thread + Thread.Inbox, 0); job !== 0;) {
    const earlier = words[job + Job.Next];
    words[job + Job.Next] = oldest;
    oldest = job;
    job = earlier;
  }
  for (let job = oldest; job !== 0;) {
    const later = words[job + Job.Next];
    const level = ((words[job + Job.Flags] & Flag.LevelMask) >> Flag.LevelShift) - 1;
    append(thread + (stateOf(job) === State.Done ? Thread.Returned : Thread.Ready + level), job);
    job = later;
  }
}

export function nextReturned(): JobAddress {
  return first(mine + Thread.Returned);
}

export function takeReturned(): JobAddress {
  return shift(mine + Thread.Returned);
}

/** The next job that this thread must run, or 0. */
export function takeReady(): JobAddress {
  const turn = counts.taken + 1;
  const start = turn % FAIRNESS_PERIOD === 0 ? (turn / FAIRNESS_PERIOD) % Limit.Levels : 0;
  for (let step = 0, level = start; step < Limit.Levels; step++, level = level === Limit.Levels - 1 ? 0 : level + 1) {
    if (words[mine + Thread.Ready + level] !== 0) {
      counts.taken = turn & 0xfffffff;
      return shift(mine + Thread.Ready + level);
    }
  }
  return 0;
}

/** Whether this thread may have a job to run. */
export function hasReadyJobs(): boolean {
  let jobs = words[mine + Thread.Inbox];
  for (let level = 0; level < Limit.Levels; level++) jobs |= words[mine + Thread.Ready + level];
  return jobs !== 0;
}

/** Whether a thread has any job to run or to take back. */
export function hasOwnJobs(thread: number): boolean {
  const address = threadAt(thread);
  for (let list = Thread.Returned; list < Thread.Ready + Limit.Levels; list++) {
    if (words[address + list] !== 0) return true;
  }
  return words[address + Thread.Inbox] !== 0;
}

export function readyJobs(): JobAddress[] {
  return Array.from({ length: Limit.Levels }, (_, level) => membersOf(mine + Thread.Ready + level)).flat();
}
