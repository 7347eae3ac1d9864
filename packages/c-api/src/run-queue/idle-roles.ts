/** The two roles by which idle pool threads spare submitters the cost of a wake-up. `README.md` has why. */
import { mine, self, words } from "../memory/arena.ts";
import { Global, Thread } from "../memory/layout.ts";
import { jobsStartedBy, ParkState, setParkState } from "../thread/parker.ts";
import { turns } from "../thread/turns.ts";
import { hasIncoming } from "./incoming.ts";
import { runQueuesHaveJobs, watchBacklog } from "./run-queues.ts";
import { noteIdleThread, wakePoolThread } from "./wake.ts";

const STANDBY_WAIT_MS = 0.25;
/** After so many brief waits the standby gives its event loop a turn. */
const STANDBY_WAITS = 40;

/** Says whether this thread has the searcher's role now. */
export function startSearching(): boolean {
  const searcher = Atomics.load(words, Global.Searcher);
  return searcher === self || (searcher === 0 && Atomics.compareExchange(words, Global.Searcher, 0, self) === 0);
}

export function stopSearching(thread: number): void {
  if (Atomics.load(words, Global.Searcher) === thread) Atomics.compareExchange(words, Global.Searcher, thread, 0);
}

/** Called before anything that may take long. Leaves the run queues in another thread's care. */
export function handOffSearch(): void {
  const searcher = Atomics.load(words, Global.Searcher);
  if (searcher === self) {
    if (turns.jobsAreShort && Atomics.load(words, Global.Standby) !== 0) return;
    Atomics.compareExchange(words, Global.Searcher, self, 0);
  } else if (searcher !== 0) {
    return;
  }
  if (Atomics.load(words, Global.MaybeIdle) !== 0 && runQueuesHaveJobs()) wakePoolThread();
}

/** Blocks for at most `milliseconds`. Says whether that was cut short, by a wake-up or by `isReady`. */
export function parkBriefly(milliseconds: number, isReady: () => boolean): boolean {
  setParkState(ParkState.BriefWait);
  noteIdleThread();
  if (!isReady()) Atomics.wait(words, mine + Thread.Parker, ParkState.BriefWait, milliseconds);
  const woken = Atomics.exchange(words, mine + Thread.Parker, ParkState.Awake) !== ParkState.BriefWait;
  return woken || isReady();
}

/** Watches over the searcher for as long as it copes alone. Says whether this thread did. */
export function standBy(): boolean {
  if (Atomics.load(words, Global.Searcher) === 0) return false;
  if (Atomics.compareExchange(words, Global.Standby, 0, self) !== 0) return false;
  for (let waits = 0; waits < STANDBY_WAITS; waits++) {
    const searcher = Atomics.load(words, Global.Searcher);
    if (searcher === 0 || searcher === self) break;
    const ticks = jobsStartedBy(searcher);
    const isBehind = watchBacklog();
    if (parkBriefly(STANDBY_WAIT_MS, hasIncoming) || jobsStartedBy(searcher) === ticks || isBehind()) break;
  }
  // The searcher may be in a job, trusting this thread. The caller looks at the run queues next.
  Atomics.store(words, Global.Standby, 0);
  Atomics.store(words, Global.Searcher, 0);
  return true;
}
