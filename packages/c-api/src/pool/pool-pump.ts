/**
 * A pool thread's loop: its own jobs and the run queues' in turn, then spinning, a brief wait, and sleep on its event
 * loop.
 */
import { calls } from "../execute/call.ts";
import { run, runAdmitted } from "../execute/run.ts";
import { pollInbox, settleReturned } from "../execute/settle.ts";
import type { JobAddress } from "../memory/addresses.ts";
import { MAIN, mine, self, type ThreadStart, words } from "../memory/arena.ts";
import { Global, Thread } from "../memory/layout.ts";
import { now } from "../platform/clock.ts";
import { deferral, pause } from "../run-queue/balance.ts";
import { beginDrain, endDrain } from "../run-queue/drain.ts";
import { handOffSearch, parkBriefly, standBy, startSearching, stopSearching } from "../run-queue/idle-roles.ts";
import { returns, takeReady } from "../run-queue/inbox.ts";
import { hasIncoming, parkAsync } from "../run-queue/incoming.ts";
import { Flag, hasFlag } from "../run-queue/job.ts";
import { readiness } from "../run-queue/ready.ts";
import { runQueuesHaveJobs, takeFromRunQueues } from "../run-queue/run-queues.ts";
import { noteIdleThread } from "../run-queue/wake.ts";
import { checkForCutShort } from "../thread/checkpoint.ts";
import { forwardExitCode } from "../thread/exit-code.ts";
import { ParkState, parkStateOf, setParkState, unparkFrom, unparkMainIfPoolIdle } from "../thread/parker.ts";
import { doubtTimeZone, followTimeZone, timeZone } from "../thread/program.ts";
import { owned, running } from "../thread/running.ts";
import { backOff, spinUntil } from "../thread/spin.ts";
import { continueSoon, endSlice, goIdle, schedulePump, sliceIsSpent, turns } from "../thread/turns.ts";
import { isWatchingWrites, stopWatchingWrites } from "../thread/writes.ts";

const JOBS_PER_PASS = 256;
/** A blocked thread wakes several times faster than one on its event loop, which meanwhile stands still. */
const BRIEF_WAIT_MS = 2;
/** So it also blocks, for longer, as it goes idle, if jobs have been that frequent and it has nothing to wait for. */
const BLOCKING_PARK_MS = 20;

const loop = {
  port: undefined as ThreadStart["port"] | undefined,
  runQueuesFirst: false,
  /** Another thread was spinning when this one ran out of work. */
  surplus: false,
  /** It has begun its cleanups, so it is fit for no other job. */
  isRetiring: false,
  /** It has done something since its last brief wait. */
  warm: false,
  /** When it last ran out of work, and for how long it had none the time before. */
  idleSince: 0.5,
  idleFor: 0.5,
};

/** While a module loads, its other jobs would only pile up here. Unless the module itself waits for the pool. */
function takesJobs(): boolean {
  return (calls.loading === 0 && !loop.isRetiring) || owned.pending > 0;
}

export function stopTakingJobs(): void {
  loop.isRetiring = true;
  endDrain();
}

function hasWork(): boolean {
  return hasIncoming() || (takesJobs() && runQueuesHaveJobs());
}

export function pumpPool(fresh: boolean): void {
  running.job = 0;
  checkForCutShort();
  turns.mustYield = false;
  if (fresh && loop.surplus && turns.keepAlive === 0) standBy();
  loop.surplus = false;
  // Blocking is for when no job has left microtasks or callbacks behind.
  for (let clean = fresh; ;) {
    pollInbox();
    if (settleReturned(JOBS_PER_PASS) > 0) turns.mustYield = true;
    const job = turns.mustYield ? 0 : nextJob();
    if (job !== 0) {
      clean = false;
      if (!loop.warm) warmUp();
      if (hasFlag(job, Flag.Gated) && takesJobs()) beginDrain();
      beforeJob(job);
      run(job, true);
      if (readiness.successor !== 0) runSuccessors();
    } else if (!turns.mustYield) {
      if (clean ? park() : poll()) continue;
      return;
    }
    const isSpent = sliceIsSpent();
    if (isSpent) doubtTimeZone();
    if (isSpent || turns.mustYield) break;
  }
  handOffSearch();
  continueSoon();
}

function beforeJob(job: JobAddress): void {
  if (hasFlag(job, Flag.Share)) turns.jobsAreShort = false;
  handOffSearch();
  words[mine + Thread.JobsStarted]++;
  if (timeZone.checks > 0) followTimeZone();
}

function runSuccessors(): void {
  for (let job; (job = readiness.successor) !== 0;) {
    readiness.successor = 0;
    beforeJob(job);
    runAdmitted(job, true);
  }
}

function warmUp(): void {
  loop.warm = true;
  doubtTimeZone();
  loop.idleFor = now() - loop.idleSince;
}

function nextJob(): JobAddress {
  loop.runQueuesFirst = !loop.runQueuesFirst;
  const own = loop.runQueuesFirst ? 0 : takeReady();
  if (own !== 0) return own;
  if (!takesJobs()) return takeReady();
  const milliseconds = deferral();
  if (milliseconds === 0) return takeFromRunQueues() || takeReady();
  const ready = takeReady();
  if (ready === 0) {
    handOffSearch();
    pause(milliseconds);
    endSlice();
    turns.mustYield = true;
  }
  return ready;
}

/** Says whether work has come. If not, the pump runs again after the next turn. */
function poll(): boolean {
  // It may have more to submit.
  if (parkStateOf(MAIN) === ParkState.Deferred) unparkFrom(MAIN, ParkState.Deferred);
  if (takesJobs() && startSearching()) {
    if (returns.pileUp && owned.awaited === 0) backOff();
    returns.pileUp = false;
    if (spinUntil(hasWork)) return true;
  } else {
    loop.surplus = takesJobs();
    if (owned.awaited > 0 && spinUntil(hasIncoming)) return true;
  }
  stopSearching(self);
  handOffSearch();
  goIdle();
  return false;
}

/** Says whether work has come. If not, the thread is asleep. */
function park(): boolean {
  stopSearching(self);
  const wasWarm = loop.warm;
  if (wasWarm) {
    loop.warm = false;
    loop.idleSince = now();
    if (loop.idleFor < BRIEF_WAIT_MS && turns.keepAlive === 0 && parkBriefly(BRIEF_WAIT_MS, hasWork)) return true;
  }
  const probed = Atomics.load(words, Global.Probing) !== 0;
  const state = turns.keepAlive > 0 ? ParkState.Asleep : probed ? ParkState.Draining : ParkState.Idle;
  if (!takesJobs()) handOffSearch();
  setParkState(state);
  noteIdleThread();
  if (hasWork() || probed !== (Atomics.load(words, Global.Probing) !== 0)) {
    setParkState(ParkState.Awake);
    return true;
  }
  if (state === ParkState.Idle) {
    unparkMainIfPoolIdle();
    if (wasWarm && parkBlocking()) return true;
  }
  turns.scheduled = false;
  if (state === ParkState.Draining || isWatchingWrites()) loop.port?.unref();
  else loop.port?.ref();
  parkAsync(state);
  return false;
}

/** Says whether the thread has been woken. */
function parkBlocking(): boolean {
  // The one resource is its own port.
  if (loop.idleFor >= BLOCKING_PARK_MS || process.getActiveResourcesInfo().length > 1) return false;
  Atomics.wait(words, mine + Thread.Parker, ParkState.Idle, BLOCKING_PARK_MS);
  return parkStateOf(self) !== ParkState.Idle;
}

/** The port keeps the event loop alive, except while the thread finds out whether anything else does. */
export function startPoolPump(port: ThreadStart["port"]): void {
  loop.port = port;
  port.ref();
  process.on("beforeExit", () => {
    port.ref();
    forwardExitCode();
    stopWatchingWrites();
    Atomics.add(words, Global.IdleEpoch, 1);
    Atomics.compareExchange(words, mine + Thread.Parker, ParkState.Draining, ParkState.Drained);
    unparkMainIfPoolIdle();
  });
  setParkState(ParkState.Awake);
  schedulePump();
}
