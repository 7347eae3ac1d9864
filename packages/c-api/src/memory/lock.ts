/**
 * The locks over the shared structures that are not lock-free. User code never runs under one and no cell is allocated
 * under one, as either can throw; wake-ups wait until the thread has let go of them all.
 *
 * - "The lock" is the global one. It is mostly held for a few dozen instructions, and longer for a walk of a list or of
 *   a chain of targets. A thread may take it again while it holds it.
 * - A shard guards the records whose addresses hash to it. The holder of the lock may add any number, and keeps them
 *   until it unlocks. Anyone else takes one alone, and never the lock under it. So no order among them is needed.
 * - A leaf lock guards the tail of a run queue. Nothing is taken under it.
 */
import { invariant } from "../support/invariant.ts";
import { isMain, self, words } from "./arena.ts";
import { Global, Limit } from "./layout.ts";

const CONTENDED = 1 << 16;
const SPINS = 200;
const PATIENCE_MS = 50;
const holder = self + 1;

const state = {
  depth: 0,
  /** The word of the lock or the shard that was taken first, or 0. */
  outermost: 0,
  /** Until the pool starts there is nobody to exclude. */
  threaded: !isMain,
  onLongWait: undefined as (() => void) | undefined,
};
const addedShards: number[] = [];
const deferred: (() => void)[] = [];

function acquire(word: number): void {
  if (Atomics.compareExchange(words, word, 0, holder) !== 0) contend(word);
}

function release(word: number): void {
  if (Atomics.exchange(words, word, 0) !== holder) Atomics.notify(words, word, 1);
}

function contend(word: number): void {
  for (let spins = 0; spins < SPINS; spins++) {
    if (Atomics.load(words, word) === 0 && Atomics.compareExchange(words, word, 0, holder) === 0) return;
  }
  for (;;) {
    // Taken as contended, since other threads may be asleep on it too.
    const seen = Atomics.compareExchange(words, word, 0, holder | CONTENDED);
    if (seen === 0) return;
    if (Atomics.compareExchange(words, word, seen, seen | CONTENDED) !== seen) continue;
    if (Atomics.wait(words, word, seen | CONTENDED, PATIENCE_MS) === "timed-out") state.onLongWait?.();
  }
}

export function lock(): void {
  if (DEBUG) invariant(!holdsShardAlone(), "the lock is not taken under a shard");
  if (state.depth++ === 0 && state.threaded) acquire((state.outermost = Global.Lock));
}

/** Undoes `lock` or `lockShardAlone`. */
export function unlock(): void {
  if (state.depth > 1) {
    state.depth--;
    return;
  }
  if (state.outermost !== 0) releaseAll();
  // Last, so that an unlock which was cut short still shows.
  state.depth = 0;
  if (deferred.length !== 0) runDeferred();
}

function releaseAll(): void {
  while (addedShards.length !== 0) release(addedShards.pop() as number);
  release(state.outermost);
  state.outermost = 0;
}

function runDeferred(): void {
  for (let action = deferred.pop(); action; action = deferred.pop()) action();
}

function shardAt(index: number): number {
  return Global.Shards + index * Limit.LockSpacing;
}

function shardOf(record: number): number {
  return shardAt((record >> 3) & (Limit.Shards - 1));
}

function isMine(word: number, thread = self): boolean {
  return (words[word] & ~CONTENDED) === thread + 1;
}

/** Says whether it did, which it does if there are other threads and this one holds no lock. */
export function lockShardAlone(record: number): boolean {
  if (state.depth !== 0 || !state.threaded) return false;
  state.depth = 1;
  acquire((state.outermost = shardOf(record)));
  return true;
}

function addShard(shard: number): void {
  if (DEBUG) invariant(holdsLock() && !holdsShardAlone(), "only the holder of the lock adds a shard");
  if (!state.threaded || isMine(shard)) return;
  acquire(shard);
  addedShards.push(shard);
}

/** Called under the lock. */
export function addShardOf(record: number): void {
  addShard(shardOf(record));
}

/** Takes the lock and every shard, for a look at all the queues at one instant. */
export function lockEverything(): void {
  lock();
  for (let index = 0; index < Limit.Shards; index++) addShard(shardAt(index));
}

export function holdsShardOf(record: number): boolean {
  return state.threaded ? isMine(shardOf(record)) : holdsLock();
}

export function holdsShardAlone(): boolean {
  return state.outermost > Global.Lock;
}

export function lockLeaf(index: number): void {
  state.depth++;
  if (state.threaded) acquire(shardAt(Limit.Shards + index));
}

export function unlockLeaf(index: number): void {
  if (state.threaded) release(shardAt(Limit.Shards + index));
  unlock();
}

/** Runs `action` now, or, if this thread holds a lock, once it has let go. */
export function whenUnlocked(action: () => void): void {
  if (state.depth === 0) action();
  else deferred.push(action);
}

/** Called without the lock, before the first thread starts. `onLongWait` breaks the locks whose holders are dead. */
export function beginLocking(onLongWait: () => void): void {
  state.threaded = true;
  state.onLongWait = onLongWait;
}

/** Whether this thread holds a lock of any kind. */
export function holdsLock(): boolean {
  return state.depth > 0;
}

export function isThreaded(): boolean {
  return state.threaded;
}

function breakLock(word: number, thread: number): void {
  if (!isMine(word, thread)) return;
  Atomics.store(words, word, 0);
  Atomics.notify(words, word);
}

/** Frees the locks that `thread` held when it was stopped. */
export function breakLocksOf(thread: number): void {
  for (let index = 0; index < Limit.Shards + Limit.LeafLocks; index++) breakLock(shardAt(index), thread);
  breakLock(Global.Lock, thread);
  if (thread === self) state.depth = state.outermost = addedShards.length = 0;
}
