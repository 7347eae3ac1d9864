/** Brings in a pool thread for a job that has just been put in a run queue. */
import { self, words } from "../memory/arena.ts";
import { Global } from "../memory/layout.ts";
import { lastThread, ParkState, parkStateOf, requestThreads, unpark, unparkFrom } from "../thread/parker.ts";

/** Does nothing while a thread holds the searcher's role, as that thread answers for the job. */
export function wakePoolThread(): void {
  if (Atomics.load(words, Global.Searcher) === 0 && Atomics.load(words, Global.MaybeIdle) !== 0) wakePoolThreadSlow();
}

function wakePoolThreadSlow(): void {
  for (;;) {
    // Cleared before the scan, so a thread that goes idle behind the scan sets it again.
    Atomics.store(words, Global.MaybeIdle, 0);
    const thread = idleThread();
    if (thread === 0) break;
    Atomics.store(words, Global.MaybeIdle, 1);
    if (Atomics.compareExchange(words, Global.Searcher, 0, thread) !== 0 || wakeIfIdle(thread)) return;
    // It woke by itself, and may have looked at the role already.
    Atomics.compareExchange(words, Global.Searcher, thread, 0);
  }
  // Any of these may be in a long callback, so none is trusted with the role. One that is idle is this very thread.
  let absent = false;
  for (let thread = 1; thread <= lastThread(); thread++) {
    const state = parkStateOf(thread);
    if (state === ParkState.Absent) absent ||= thread <= words[Global.PoolSize];
    else if (state === ParkState.Asleep || state === ParkState.Blocked || state === ParkState.Stuck) unpark(thread);
    else if (thread === self && state >= ParkState.Idle) unpark(thread);
  }
  if (absent || Atomics.load(words, Global.MayOvercommit) !== 0) requestThreads(true);
}

/** Since it was picked, it may have taken a job that now sleeps in its turn. It would then keep the role for good. */
function wakeIfIdle(thread: number): boolean {
  const state = parkStateOf(thread);
  return (state === ParkState.BriefWait || state >= ParkState.Idle) && unparkFrom(thread, state);
}

/** One that brief waits is the quickest to wake. */
function idleThread(): number {
  let idle = 0;
  for (let thread = 1; thread < words[Global.ThreadsEnd]; thread++) {
    const state = thread === self ? ParkState.Awake : parkStateOf(thread);
    if (state === ParkState.BriefWait) return thread;
    if (state >= ParkState.Idle && idle === 0) idle = thread;
  }
  return idle;
}

/** Says that `wakePoolThread` may find something to do. */
export function noteIdleThread(): void {
  Atomics.store(words, Global.MaybeIdle, 1);
}
