/**
 * The main thread's loop: it takes back results, runs plain blocks, and keeps the process alive while the pool works.
 */
import { MessageChannel, type MessagePort } from "node:worker_threads";
import { watchForStall } from "../deadlock/stall.ts";
import { run } from "../execute/run.ts";
import { pollInbox, settleReturned } from "../execute/settle.ts";
import { MAIN, words } from "../memory/arena.ts";
import { Global } from "../memory/layout.ts";
import { isThreaded } from "../memory/lock.ts";
import { setTimeout } from "../platform/clock.ts";
import { holdingPort } from "../platform/holding-port.ts";
import { hasOwnJobs, takeReady } from "../run-queue/inbox.ts";
import { hasIncoming, parkAsync } from "../run-queue/incoming.ts";
import { runQueuesHaveJobs } from "../run-queue/run-queues.ts";
import { stopFollowingIfIdle } from "../task/frame.ts";
import { checkForCutShort } from "../thread/checkpoint.ts";
import { ParkState, poolActivity, poolHasEveryCore, probeIdleThreads, setParkState } from "../thread/parker.ts";
import { owned, running } from "../thread/running.ts";
import { spinUntil } from "../thread/spin.ts";
import { continueSoon, goIdle, schedulePump, sliceIsSpent, turns } from "../thread/turns.ts";
import { shutdownReplies } from "./shutdown.ts";
import { breakStandstill, isPoolAtStandstill } from "./standstill.ts";

/** After so many, those who awaited them get to go on. */
const JOBS_PER_PASS = 256;

const DEFERRAL_MS = 1;
/** It pays while results keep coming. Behind long jobs, the main thread would only be woken for nothing. */
const deferral = { pays: false };

const life: { held: boolean; watchesExit: boolean; port?: MessagePort } = { held: false, watchesExit: false };

export function pumpMain(fresh: boolean): void {
  running.job = 0;
  checkForCutShort();
  turns.mustYield = turns.errorsDue > 0;
  const worked = work(fresh);
  if (worked && (owned.awaited > 0 || hasOwnJobs(MAIN))) {
    continueSoon();
    return;
  }
  if (worked || !fresh) goIdle();
  else sleep();
}

/** Says whether there was anything to do. */
function work(fresh: boolean): boolean {
  const threaded = isThreaded();
  if (threaded) {
    if (owned.awaited > 0 && !fresh && !hasOwnJobs(MAIN) && !isPoolSaturated()) spinUntil(hasIncoming);
    pollInbox();
  }
  if (!hasOwnJobs(MAIN)) return false;
  if (sliceIsSpent()) return true;
  if (settleReturned(JOBS_PER_PASS) > 0) deferral.pays = true;
  for (let count = 0, job; count < JOBS_PER_PASS && !turns.mustYield && (job = takeReady()) !== 0; count++) {
    run(job, true);
    if (sliceIsSpent()) break;
  }
  return true;
}

/** Polling would then take a core from the pool, and so would being woken for each result. */
function isPoolSaturated(): boolean {
  return poolHasEveryCore() && runQueuesHaveJobs();
}

function deferResults(): void {
  deferral.pays = false;
  setParkState(ParkState.Deferred);
  setTimeout(schedulePump, DEFERRAL_MS);
  if (hasIncoming()) schedulePump();
  else parkAsync(ParkState.Deferred);
}

function sleep(): void {
  turns.scheduled = false;
  stopFollowingIfIdle();
  if (!isThreaded()) {
    keepProcessAlive(turns.keepAlive > 0);
    return;
  }
  if (deferral.pays && isPoolSaturated()) {
    deferResults();
    return;
  }
  Atomics.store(words, Global.MainWatches, 1);
  setParkState(ParkState.Asleep);
  const activity = poolActivity();
  // Read after the pool's park states: a thread returns its jobs before it goes idle.
  if (hasIncoming()) {
    schedulePump();
    return;
  }
  const isWaiting = owned.pending > 0 || shutdownReplies.awaited.size > 0;
  // Only a callback that a finished job left behind could still end a wait.
  const unsure = activity >= ParkState.Idle && activity < ParkState.Drained && isWaiting;
  if (unsure) probeIdleThreads();
  else if (!isWaiting && activity !== ParkState.Stuck) Atomics.store(words, Global.Probing, 0);
  const onlyMainCanProgress = activity === ParkState.Stuck && turns.keepAlive === 0 && isPoolAtStandstill();
  if (onlyMainCanProgress && !life.watchesExit) {
    life.watchesExit = true;
    process.prependListener("beforeExit", onEmptyLoop);
  }
  if (activity < ParkState.Stuck) watchForStall();
  keepProcessAlive((activity < ParkState.Idle && !onlyMainCanProgress) || unsure || turns.keepAlive > 0);
  parkAsync(ParkState.Asleep);
}

/**
 * Pool threads were waiting for what only the main thread could still do, and the main thread has nothing left to run.
 */
function onEmptyLoop(): void {
  if (poolActivity() >= ParkState.Idle && !hasIncoming()) return;
  keepProcessAlive(true);
  if (isPoolAtStandstill()) breakStandstill();
  schedulePump();
}

/** Whether the runtime is keeping the process alive. */
export function keepsProcessAlive(): boolean {
  return life.held || turns.keepAlive > 0;
}

function keepProcessAlive(held: boolean): void {
  if (held === life.held) return;
  life.held = held;
  life.port ??= holdingPort(new MessageChannel().port1);
  if (held) life.port.ref();
  else life.port.unref();
}
