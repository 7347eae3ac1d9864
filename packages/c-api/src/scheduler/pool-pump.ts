/** A pool thread's loop: its own jobs and the lanes' in turn, then spinning, a nap, and sleep on its event loop. */
import { type Enlistment, mine, ROOT, self, words } from "../memory/arena.ts";
import { Global, Thread } from "../memory/layout.ts";
import { now } from "../platform/clock.ts";
import { announce, Bell, bellOf, tellRootIfAtRest, wakeFrom } from "../threads/bell.ts";
import { forwardExitCode } from "../threads/exit-code.ts";
import { doubtTimeZone, followTimeZone, timeZone } from "../threads/program.ts";
import { noteIdleThread } from "../threads/summon.ts";
import { isWatchingWrites, stopWatchingWrites } from "../threads/writes.ts";
import { deferral, pause } from "./balance.ts";
import { calls } from "./call.ts";
import { running } from "./frame.ts";
import { returns, takeReady } from "./inbox.ts";
import { Flag, hasFlag } from "./job.ts";
import { lanesHaveJobs, takeFromLanes } from "./lanes.ts";
import { run } from "./run.ts";
import { gather, settleReturned } from "./settle.ts";
import { hasNews, listenForBell } from "./sleep.ts";
import { spinUntil, standBack } from "./spin.ts";
import { owned } from "./task.ts";
import { becomeSpinner, dropSpinner, nap, standBy, stepAway } from "./tokens.ts";
import { continueSoon, endSlice, goIdle, kick, sliceIsSpent, turns } from "./turns.ts";

const BATCH = 256;
/** A blocked thread wakes several times faster than one on its event loop, which meanwhile stands still. */
const NAP_MS = 2;
/** So it also blocks, for longer, as it comes to rest, if jobs have been that frequent and it has nothing to wait for. */
const BLOCKED_REST_MS = 20;

const loop = {
  port: undefined as Enlistment["port"] | undefined,
  lanesFirst: false,
  /** Another thread was spinning when this one ran out of work. */
  surplus: false,
  /** It has begun its cleanups, so it is fit for no other job. */
  isRetiring: false,
  /** It has done something since its last nap. */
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
}

function hasWork(): boolean {
  return hasNews() || (takesJobs() && lanesHaveJobs());
}

export function pumpPool(fresh: boolean): void {
  running.job = 0;
  turns.mustYield = false;
  if (fresh && loop.surplus && turns.keepAlive === 0) standBy();
  loop.surplus = false;
  // Blocking is for when no job has left microtasks or callbacks behind.
  for (let clean = fresh; ;) {
    gather();
    if (settleReturned(BATCH) > 0) turns.mustYield = true;
    const job = turns.mustYield ? 0 : nextJob();
    if (job !== 0) {
      clean = false;
      if (!loop.warm) warmUp();
      if (hasFlag(job, Flag.Share)) turns.brisk = false;
      stepAway();
      words[mine + Thread.Ticks]++;
      if (timeZone.checks > 0) followTimeZone();
      run(job, true);
    } else if (!turns.mustYield) {
      if (clean ? doze() : poll()) continue;
      return;
    }
    const isSpent = sliceIsSpent();
    if (isSpent) doubtTimeZone();
    if (isSpent || turns.mustYield) break;
  }
  stepAway();
  continueSoon();
}

function warmUp(): void {
  loop.warm = true;
  doubtTimeZone();
  loop.idleFor = now() - loop.idleSince;
}

function nextJob(): number {
  loop.lanesFirst = !loop.lanesFirst;
  const own = loop.lanesFirst ? 0 : takeReady();
  if (own !== 0) return own;
  if (!takesJobs()) return takeReady();
  const milliseconds = deferral();
  if (milliseconds === 0) return takeFromLanes() || takeReady();
  const ready = takeReady();
  if (ready === 0) {
    stepAway();
    pause(milliseconds);
    endSlice();
    turns.mustYield = true;
  }
  return ready;
}

/** Says whether work has come. If not, the pump runs again after the next turn. */
function poll(): boolean {
  // It may have more to submit.
  if (bellOf(ROOT) === Bell.Patient) wakeFrom(ROOT, Bell.Patient);
  if (takesJobs() && becomeSpinner()) {
    if (returns.pileUp && owned.awaited === 0) standBack();
    returns.pileUp = false;
    if (spinUntil(hasWork)) return true;
  } else {
    loop.surplus = takesJobs();
    if (owned.awaited > 0 && spinUntil(hasNews)) return true;
  }
  dropSpinner(self);
  stepAway();
  goIdle();
  return false;
}

/** Says whether work has come. If not, the thread is asleep. */
function doze(): boolean {
  dropSpinner(self);
  const wasWarm = loop.warm;
  if (wasWarm) {
    loop.warm = false;
    loop.idleSince = now();
    if (loop.idleFor < NAP_MS && turns.keepAlive === 0 && nap(NAP_MS, hasWork)) return true;
  }
  const probed = Atomics.load(words, Global.Probing) !== 0;
  const bell = turns.keepAlive > 0 ? Bell.Asleep : probed ? Bell.Draining : Bell.Resting;
  if (!takesJobs()) stepAway();
  announce(bell);
  noteIdleThread();
  if (hasWork() || probed !== (Atomics.load(words, Global.Probing) !== 0)) {
    announce(Bell.Awake);
    return true;
  }
  if (bell === Bell.Resting) {
    tellRootIfAtRest();
    if (wasWarm && restBlocked()) return true;
  }
  turns.scheduled = false;
  if (bell === Bell.Draining || isWatchingWrites()) loop.port?.unref();
  else loop.port?.ref();
  listenForBell(bell);
  return false;
}

/** Says whether the thread has been woken. */
function restBlocked(): boolean {
  // The one resource is its own port.
  if (loop.idleFor >= BLOCKED_REST_MS || process.getActiveResourcesInfo().length > 1) return false;
  Atomics.wait(words, mine + Thread.Bell, Bell.Resting, BLOCKED_REST_MS);
  return bellOf(self) !== Bell.Resting;
}

/** The port keeps the event loop alive, except while the thread finds out whether anything else does. */
export function startPoolPump(port: Enlistment["port"]): void {
  loop.port = port;
  port.ref();
  process.on("beforeExit", () => {
    port.ref();
    forwardExitCode();
    stopWatchingWrites();
    Atomics.add(words, Global.Rests, 1);
    Atomics.compareExchange(words, mine + Thread.Bell, Bell.Draining, Bell.Drained);
    tellRootIfAtRest();
  });
  announce(Bell.Awake);
  kick();
}
