/** The two roles by which idle pool threads spare submitters the cost of a wake-up. `../threads/README.md` has why. */
import { mine, self, words } from "../memory/arena.ts";
import { Global, Thread } from "../memory/layout.ts";
import { announce, Bell } from "../threads/bell.ts";
import { noteIdleThread, summon, ticksOf } from "../threads/summon.ts";
import { lanesHaveJobs, watchBacklog } from "./lanes.ts";
import { hasNews } from "./sleep.ts";
import { turns } from "./turns.ts";

const STANDBY_NAP_MS = 0.25;
/** After so many naps the standby gives its event loop a turn. */
const STANDBY_NAPS = 40;

/** Says whether this thread has the spinner's token now. */
export function becomeSpinner(): boolean {
  const spinner = Atomics.load(words, Global.Spinner);
  return spinner === self || (spinner === 0 && Atomics.compareExchange(words, Global.Spinner, 0, self) === 0);
}

export function dropSpinner(thread: number): void {
  if (Atomics.load(words, Global.Spinner) === thread) Atomics.compareExchange(words, Global.Spinner, thread, 0);
}

/** Called before anything that may take long. Leaves the lanes in another thread's care. */
export function stepAway(): void {
  const spinner = Atomics.load(words, Global.Spinner);
  if (spinner === self) {
    if (turns.brisk && Atomics.load(words, Global.Standby) !== 0) return;
    Atomics.compareExchange(words, Global.Spinner, self, 0);
  } else if (spinner !== 0) {
    return;
  }
  if (Atomics.load(words, Global.MaybeIdle) !== 0 && lanesHaveJobs()) summon();
}

/** Blocks for at most `milliseconds`. Says whether that was cut short, by a wake-up or by `isReady`. */
export function nap(milliseconds: number, isReady: () => boolean): boolean {
  announce(Bell.Napping);
  noteIdleThread();
  if (!isReady()) Atomics.wait(words, mine + Thread.Bell, Bell.Napping, milliseconds);
  const woken = Atomics.exchange(words, mine + Thread.Bell, Bell.Awake) !== Bell.Napping;
  return woken || isReady();
}

/** Watches over the spinner for as long as it copes alone. Says whether this thread did. */
export function standBy(): boolean {
  if (Atomics.load(words, Global.Spinner) === 0) return false;
  if (Atomics.compareExchange(words, Global.Standby, 0, self) !== 0) return false;
  for (let naps = 0; naps < STANDBY_NAPS; naps++) {
    const spinner = Atomics.load(words, Global.Spinner);
    if (spinner === 0 || spinner === self) break;
    const ticks = ticksOf(spinner);
    const isBehind = watchBacklog();
    if (nap(STANDBY_NAP_MS, hasNews) || ticksOf(spinner) === ticks || isBehind()) break;
  }
  // The spinner may be in a job, trusting this thread. The caller looks at the lanes next.
  Atomics.store(words, Global.Standby, 0);
  Atomics.store(words, Global.Spinner, 0);
  return true;
}
