/**
 * An async job leaves its thread free for the next, and cannot move once it has started. So one thread could take them
 * all, and then have all their work to do while the others stand idle.
 */
import { performance } from "node:perf_hooks";
import type { JobAddress } from "../memory/addresses.ts";
import { mine, threadAt, words } from "../memory/arena.ts";
import { Global, Job, Thread } from "../memory/layout.ts";
import { now } from "../platform/clock.ts";
import { jobsStartedBy, ParkState, parkStateOf } from "../thread/parker.ts";
import { owned } from "../thread/running.ts";
import { Flag } from "./job.ts";
import { levelOfJob } from "./priority.ts";
import { backlogOfRunQueues, runQueuesHaveJobs, runQueuesHaveJobsAbove } from "./run-queues.ts";

/** A peer is lighter if it has fewer jobs in flight by this factor. */
const TOLERANCE = 1.1;
/** How long any job is left for a lighter peer. */
const PATIENCE_MS = 2;
const BOOT_PATIENCE_MS = 250;
/** The longest that this thread stands idle to leave a busy peer its share of a burst. */
const LONGEST_IDLE_MS = 250;
/** So many async jobs in a row are a burst, which says that the next is probably async too. */
const BURST = 2;
/** The cost of a job is known once so many have ended. */
const SAMPLE = 4;
const DEFERRAL_MS = 0.05;
const IDLE_STEP_MS = 1;

/** About a peer, until it starts another job. */
const waiting = { peer: 0, ticks: 0, until: 0.5, gaveUp: false };

/** About the last async job that this thread has started. */
const burst = { length: 0, ticks: 0, level: 0, idleAt: 0.5 };

/** The time that this thread works for each async job. It is forgotten whenever none is in flight. */
const cost = { each: Infinity, started: 0, ended: -1, busyAt: 0.5, paused: 0.5 };

const { nodeTiming } = performance;

function idleTime(): number {
  return nodeTiming.idleTime + cost.paused;
}

/** Called on a pool thread when a job has returned a promise. */
export function noteAsyncJob(job: JobAddress): void {
  const load = ++words[mine + Thread.Load];
  const ticks = words[mine + Thread.JobsStarted];
  if (load === 1) {
    cost.each = Infinity;
    cost.ended = -1;
    cost.started = 0;
  }
  cost.started++;
  burst.length = load > 1 && ticks === ((burst.ticks + 1) | 0) ? burst.length + 1 : 1;
  // A loop's shares come together, one for each thread.
  if (words[job + Job.Flags] & Flag.Share) burst.length = BURST;
  burst.ticks = ticks;
  if (burst.length < BURST) return;
  burst.level = levelOfJob(job);
  burst.idleAt = idleTime();
  measureCost(burst.idleAt);
}

function measureCost(idle: number): void {
  const ended = cost.started - words[mine + Thread.Load];
  if (cost.ended >= 0 && ended - cost.ended < SAMPLE) return;
  const busy = now() - idle;
  if (cost.ended >= 0) cost.each = (busy - cost.busyAt) / (ended - cost.ended);
  cost.ended = ended;
  cost.busyAt = busy;
}

/** For how many milliseconds this thread should leave the run queues to one that has fewer jobs in flight, or 0. */
export function deferral(): number {
  const own = words[mine + Thread.Load];
  if (own === 0) return 0;
  let lightest = own / TOLERANCE;
  let peer = 0;
  let threads = 0;
  let total = 0;
  for (let thread = 1; thread < words[Global.ThreadsEnd]; thread++) {
    const state = parkStateOf(thread);
    if (state === ParkState.Absent || state === ParkState.Blocked || state === ParkState.Stuck) continue;
    const load = words[threadAt(thread) + Thread.Load];
    threads++;
    total += load;
    if (load >= lightest) continue;
    lightest = load;
    peer = thread;
  }
  if (peer === 0) return 0;
  if (peer !== waiting.peer || jobsStartedBy(peer) !== waiting.ticks) {
    waiting.peer = peer;
    waiting.ticks = jobsStartedBy(peer);
    waiting.until = Infinity;
    waiting.gaveUp = false;
  }
  if (!runQueuesHaveJobs()) return 0;
  if (waiting.until === Infinity)
    waiting.until = now() + (parkStateOf(peer) === ParkState.Booting ? BOOT_PATIENCE_MS : PATIENCE_MS);
  if (now() < waiting.until) return DEFERRAL_MS;
  const hasItsShare = own * threads >= total + backlogOfRunQueues();
  return hasItsShare && shouldStayIdle(own - lightest) ? IDLE_STEP_MS : 0;
}

/** The peer is busy. Standing idle pays for as long as the `excess` of jobs here would take to compute. */
function shouldStayIdle(excess: number): boolean {
  if (waiting.gaveUp || burst.length < BURST || burst.ticks !== words[mine + Thread.JobsStarted]) return false;
  // What waits may be what its own jobs are waiting for, or more urgent than they are.
  if (owned.sendables > 0 || runQueuesHaveJobsAbove(burst.level)) return false;
  const idle = idleTime();
  measureCost(idle);
  if (idle - burst.idleAt < Math.min(LONGEST_IDLE_MS, cost.each * excess)) return true;
  waiting.gaveUp = true;
  return false;
}

export function pause(milliseconds: number): void {
  const start = now();
  words[mine + Thread.Deferring] = 1;
  Atomics.wait(words, mine + Thread.Parker, ParkState.Awake, milliseconds);
  words[mine + Thread.Deferring] = 0;
  cost.paused += now() - start;
}
