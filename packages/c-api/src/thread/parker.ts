/**
 * Each thread sleeps on one word, its park state, which says how it sleeps. `../run-queue/README.md` shows why no wake-up is lost.
 */
import { isMain, MAIN, mine, threadAt, words } from "../memory/arena.ts";
import { Global, Thread } from "../memory/layout.ts";

export const enum ParkState {
  /** Not started, or dead. */
  Absent,
  Booting,
  /** Will look at its inbox and its mail before it sleeps. */
  Awake,
  /** On its event loop, with async jobs, timers or sources of its own pending. */
  Asleep,
  /**
   * The main thread, asleep for a moment while the pool has every core. It takes back its results then, all at once.
   */
  Deferred,
  /** In a short wait that ends by itself. */
  BriefWait,
  /** In a blocking call that has a deadline. */
  Blocked,
  /** In a blocking call that only another thread can end. */
  Stuck,
  /** Has no work, but finished jobs may have left callbacks on its event loop. */
  Idle,
  /** Idle, and will say when its event loop is empty. */
  Draining,
  Drained,
}

export const threadHooks = {
  /** Set on the main thread, which alone starts threads. */
  startThreads: (): void => undefined,
};

export function parkStateOf(thread: number): ParkState {
  return Atomics.load(words, threadAt(thread) + Thread.Parker);
}

/** The caller then checks once more whatever it is about to wait for. */
export function setParkState(state: ParkState): void {
  if (state >= ParkState.Stuck) Atomics.add(words, Global.IdleEpoch, 1);
  Atomics.store(words, mine + Thread.Parker, state);
}

/**
 * For a thread that has announced `Blocked` and then found nothing incoming. Announcing `Stuck` at once would let the
 * main thread take it for deadlocked while it has unread jobs or mail. False if it has been woken meanwhile.
 */
export function becomeStuck(): boolean {
  Atomics.add(words, Global.IdleEpoch, 1);
  const found: ParkState = Atomics.compareExchange(words, mine + Thread.Parker, ParkState.Blocked, ParkState.Stuck);
  return found === ParkState.Blocked;
}

/** Says whether this call took the thread out of a sleep. */
export function unpark(thread: number): boolean {
  for (;;) {
    const state = parkStateOf(thread);
    if (state <= ParkState.Awake) return false;
    if (unparkFrom(thread, state)) return true;
  }
}

/** Like `wake`, but only from this very sleep. */
export function unparkFrom(thread: number, state: ParkState): boolean {
  const word = threadAt(thread) + Thread.Parker;
  if (Atomics.compareExchange(words, word, state, ParkState.Awake) !== state) return false;
  Atomics.notify(words, word);
  return true;
}

/**
 * Has the main thread start the threads that have jobs waiting for them, and with `another`, one more for the run
 * queues.
 */
export function requestThreads(another: boolean): void {
  Atomics.or(words, Global.ThreadWanted, another ? 2 : 1);
  if (isMain) threadHooks.startThreads();
  else flagMail(MAIN);
}

/** Makes a thread look at its mail. */
export function flagMail(thread: number): void {
  Atomics.store(words, threadAt(thread) + Thread.Mail, 1);
  unpark(thread);
}

/** The highest index of the pool, or of a thread that has been started beyond its size. */
export function lastThread(): number {
  return Math.max(words[Global.PoolSize], words[Global.ThreadsEnd] - 1);
}

export function poolHasEveryCore(): boolean {
  let free = words[Global.Cores];
  for (let thread = 1; thread < words[Global.ThreadsEnd] && free > 0; thread++) {
    if (parkStateOf(thread) === ParkState.Awake) free--;
  }
  return free === 0;
}

/** The most active park state in the pool, at one instant. */
export function poolActivity(): ParkState {
  for (;;) {
    const epoch = Atomics.load(words, Global.IdleEpoch);
    let least = ParkState.Drained;
    for (let thread = 1; thread < words[Global.ThreadsEnd]; thread++) {
      const state = parkStateOf(thread);
      if (state !== ParkState.Absent && state < least) least = state;
    }
    // Otherwise one thread may have woken another that was already scanned, and then gone idle.
    if (least < ParkState.Stuck || Atomics.load(words, Global.IdleEpoch) === epoch) return least;
  }
}

/** Called by a pool thread that has stopped working. The last one to stop sees all the others. */
export function unparkMainIfPoolIdle(): void {
  if (Atomics.load(words, Global.MainWatches) !== 0 && poolActivity() >= ParkState.Stuck) unpark(MAIN);
}

/** Has each idle thread find out whether its event loop is empty. */
export function probeIdleThreads(): void {
  Atomics.store(words, Global.Probing, 1);
  for (let thread = 1; thread < words[Global.ThreadsEnd]; thread++) {
    if (parkStateOf(thread) === ParkState.Idle) unpark(thread);
  }
}

if (isMain) setParkState(ParkState.Awake);

export function jobsStartedBy(thread: number): number {
  return Atomics.load(words, threadAt(thread) + Thread.JobsStarted);
}
