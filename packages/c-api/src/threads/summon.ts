/** Brings in a pool thread for a job that has just been put in a lane. */
import { self, threadAt, words } from "../memory/arena.ts";
import { Global, Thread } from "../memory/layout.ts";
import { Bell, bellOf, lastThread, requestThreads, wake, wakeFrom } from "./bell.ts";

/** Does nothing while a thread holds the spinner's token, as that thread answers for the job. */
export function summon(): void {
  if (Atomics.load(words, Global.Spinner) === 0 && Atomics.load(words, Global.MaybeIdle) !== 0) summonSlow();
}

function summonSlow(): void {
  for (;;) {
    // Cleared before the scan, so a thread that goes idle behind the scan sets it again.
    Atomics.store(words, Global.MaybeIdle, 0);
    const thread = idleThread();
    if (thread === 0) break;
    Atomics.store(words, Global.MaybeIdle, 1);
    if (Atomics.compareExchange(words, Global.Spinner, 0, thread) !== 0 || wakeIfIdle(thread)) return;
    // It woke by itself, and may have looked at the token already.
    Atomics.compareExchange(words, Global.Spinner, thread, 0);
  }
  // Any of these may be in a long callback, so none is trusted with the token.
  let absent = false;
  for (let thread = 1; thread <= lastThread(); thread++) {
    const bell = bellOf(thread);
    if (bell === Bell.Absent) absent ||= thread <= words[Global.PoolSize];
    else if (bell === Bell.Asleep || bell === Bell.Blocked || bell === Bell.Stuck) wake(thread);
  }
  if (absent || Atomics.load(words, Global.MayOvercommit) !== 0) requestThreads(true);
}

/** Since it was picked, it may have taken a job that now sleeps in its turn. It would then keep the token for good. */
function wakeIfIdle(thread: number): boolean {
  const bell = bellOf(thread);
  return (bell === Bell.Napping || bell >= Bell.Resting) && wakeFrom(thread, bell);
}

/** One that naps is the quickest to wake. */
function idleThread(): number {
  let resting = 0;
  for (let thread = 1; thread < words[Global.ThreadsEnd]; thread++) {
    const bell = thread === self ? Bell.Awake : bellOf(thread);
    if (bell === Bell.Napping) return thread;
    if (bell >= Bell.Resting && resting === 0) resting = thread;
  }
  return resting;
}

/** Says that `summon` may find something to do. */
export function noteIdleThread(): void {
  Atomics.store(words, Global.MaybeIdle, 1);
}

export function ticksOf(thread: number): number {
  return Atomics.load(words, threadAt(thread) + Thread.Ticks);
}
