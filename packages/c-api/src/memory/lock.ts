/**
 * The one lock over the shared structures that are not lock-free. It is mostly held for a few dozen instructions, and
 * longer for a walk of a list or of a chain of targets. User code never runs under it and no cell is allocated under
 * it, as either can throw; wake-ups wait for the unlock. A thread may take it again while it holds it.
 */
import { isMain, self, words } from "./arena.ts";
import { Global } from "./layout.ts";

const CONTENDED = 1 << 16;
const SPINS = 200;
const PATIENCE_MS = 50;
const holder = self + 1;

const state = {
  depth: 0,
  /** Until the pool starts there is nobody to exclude. */
  threaded: !isMain,
  onLongWait: undefined as (() => void) | undefined,
};
const deferred: (() => void)[] = [];

export function lock(): void {
  if (state.depth++ === 0 && state.threaded && Atomics.compareExchange(words, Global.Lock, 0, holder) !== 0) contend();
}

export function unlock(): void {
  if (--state.depth !== 0) return;
  if (state.threaded && Atomics.exchange(words, Global.Lock, 0) !== holder) Atomics.notify(words, Global.Lock, 1);
  if (deferred.length !== 0) runDeferred();
}

function runDeferred(): void {
  for (let action = deferred.pop(); action; action = deferred.pop()) action();
}

function contend(): void {
  for (let spins = 0; spins < SPINS; spins++) {
    if (Atomics.load(words, Global.Lock) === 0 && Atomics.compareExchange(words, Global.Lock, 0, holder) === 0) return;
  }
  for (;;) {
    // Taken as contended, since other threads may be asleep on it too.
    const seen = Atomics.compareExchange(words, Global.Lock, 0, holder | CONTENDED);
    if (seen === 0) return;
    if (Atomics.compareExchange(words, Global.Lock, seen, seen | CONTENDED) !== seen) continue;
    if (Atomics.wait(words, Global.Lock, seen | CONTENDED, PATIENCE_MS) === "timed-out") state.onLongWait?.();
  }
}

/** Runs `action` now, or, if this thread holds the lock, once it has let go. */
export function whenUnlocked(action: () => void): void {
  if (state.depth === 0) action();
  else deferred.push(action);
}

/** Called without the lock, before the first thread starts. `onLongWait` breaks the lock if its holder is dead. */
export function beginLocking(onLongWait: () => void): void {
  state.threaded = true;
  state.onLongWait = onLongWait;
}

export function holdsLock(): boolean {
  return state.depth > 0;
}

export function isThreaded(): boolean {
  return state.threaded;
}

/** Frees the lock if `thread` was stopped while it held it. */
export function breakLockOf(thread: number): void {
  if (thread === self) state.depth = 0;
  if ((Atomics.load(words, Global.Lock) & ~CONTENDED) !== thread + 1) return;
  Atomics.store(words, Global.Lock, 0);
  Atomics.notify(words, Global.Lock);
}
