/** The root's loop: it takes back results, runs plain blocks, and keeps the process alive while the pool works. */
import { MessageChannel, type MessagePort } from "node:worker_threads";
import { ROOT, words } from "../memory/arena.ts";
import { Global } from "../memory/layout.ts";
import { isThreaded } from "../memory/lock.ts";
import { setTimeout } from "../platform/clock.ts";
import { announce, Bell, poolActivity, poolHasEveryCore, probeRestingThreads } from "../threads/bell.ts";
import { farewells } from "../threads/farewell.ts";
import { running, stopFollowingIfIdle } from "./frame.ts";
import { hasOwnJobs, takeReady } from "./inbox.ts";
import { lanesHaveJobs } from "./lanes.ts";
import { run } from "./run.ts";
import { gather, settleReturned } from "./settle.ts";
import { hasNews, listenForBell } from "./sleep.ts";
import { spinUntil } from "./spin.ts";
import { breakStandstill, isPoolAtStandstill } from "./standstill.ts";
import { owned } from "./task.ts";
import { continueSoon, goIdle, kick, sliceIsSpent, turns } from "./turns.ts";

/** After so many, those who awaited them get to go on. */
const BATCH = 256;

const PATIENCE_MS = 1;
/** It pays while results keep coming. Behind long jobs, the root would only be woken for nothing. */
const patience = { pays: false };

const life: { held: boolean; watchesExit: boolean; port?: MessagePort } = { held: false, watchesExit: false };

export function pumpRoot(fresh: boolean): void {
  running.job = 0;
  turns.mustYield = turns.errorsDue > 0;
  const worked = work(fresh);
  if (worked && (owned.awaited > 0 || hasOwnJobs(ROOT))) {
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
    if (owned.awaited > 0 && !fresh && !hasOwnJobs(ROOT) && !isPoolSaturated()) spinUntil(hasNews);
    gather();
  }
  if (!hasOwnJobs(ROOT)) return false;
  if (sliceIsSpent()) return true;
  if (settleReturned(BATCH) > 0) patience.pays = true;
  for (let count = 0, job; count < BATCH && !turns.mustYield && (job = takeReady()) !== 0; count++) {
    run(job, true);
    if (sliceIsSpent()) break;
  }
  return true;
}

/** Polling would then take a core from the pool, and so would being woken for each result. */
function isPoolSaturated(): boolean {
  return poolHasEveryCore() && lanesHaveJobs();
}

function waitPatiently(): void {
  patience.pays = false;
  announce(Bell.Patient);
  setTimeout(kick, PATIENCE_MS);
  if (hasNews()) kick();
  else listenForBell(Bell.Patient);
}

function sleep(): void {
  turns.scheduled = false;
  stopFollowingIfIdle();
  if (!isThreaded()) {
    hold(turns.keepAlive > 0);
    return;
  }
  if (patience.pays && isPoolSaturated()) {
    waitPatiently();
    return;
  }
  Atomics.store(words, Global.RootWatches, 1);
  announce(Bell.Asleep);
  const activity = poolActivity();
  // Read after the pool's bells: a thread returns its jobs before it rests.
  if (hasNews()) {
    kick();
    return;
  }
  const isWaiting = owned.pending > 0 || farewells.awaited.size > 0;
  // Only a callback that a finished job left behind could still end a wait.
  const unsure = activity >= Bell.Resting && activity < Bell.Drained && isWaiting;
  if (unsure) probeRestingThreads();
  else if (!isWaiting && activity !== Bell.Stuck) Atomics.store(words, Global.Probing, 0);
  const isLastHope = activity === Bell.Stuck && turns.keepAlive === 0 && isPoolAtStandstill();
  if (isLastHope && !life.watchesExit) {
    life.watchesExit = true;
    process.prependListener("beforeExit", onEmptyLoop);
  }
  hold((activity < Bell.Resting && !isLastHope) || unsure || turns.keepAlive > 0);
  listenForBell(Bell.Asleep);
}

/** Pool threads were waiting for what only the root could still do, and the root has nothing left to run. */
function onEmptyLoop(): void {
  if (poolActivity() >= Bell.Resting && !hasNews()) return;
  hold(true);
  if (isPoolAtStandstill()) breakStandstill();
  kick();
}

/** Whether the runtime is keeping the process alive. */
export function holdsProcess(): boolean {
  return life.held || turns.keepAlive > 0;
}

function hold(held: boolean): void {
  if (held === life.held) return;
  life.held = held;
  life.port ??= new MessageChannel().port1;
  if (held) life.port.ref();
  else life.port.unref();
}
