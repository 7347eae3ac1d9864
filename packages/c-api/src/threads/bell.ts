/** Each thread sleeps on one word, its bell, which says how it sleeps. `README.md` shows why no wake-up is lost. */
import { isRoot, mine, ROOT, threadAt, words } from "../memory/arena.ts";
import { Global, Thread } from "../memory/layout.ts";

export const enum Bell {
  /** Not started, or dead. */
  Absent,
  Booting,
  /** Will look at its inbox and its mail before it sleeps. */
  Awake,
  /** On its event loop, with async jobs, timers or sources of its own pending. */
  Asleep,
  /** The root, asleep for a moment while the pool has every core. It takes back its results then, all at once. */
  Patient,
  /** In a short wait that ends by itself. */
  Napping,
  /** In a blocking call that has a deadline. */
  Blocked,
  /** In a blocking call that only another thread can end. */
  Stuck,
  /** Has no work, but finished jobs may have left callbacks on its event loop. */
  Resting,
  /** Resting, and will say when its event loop is empty. */
  Draining,
  Drained,
}

export const threadHooks = {
  /** Set on the root, which alone starts threads. */
  startThreads: (): void => undefined,
};

export function bellOf(thread: number): Bell {
  return Atomics.load(words, threadAt(thread) + Thread.Bell);
}

/** The caller then checks once more whatever it is about to wait for. */
export function announce(bell: Bell): void {
  if (bell >= Bell.Stuck) Atomics.add(words, Global.Rests, 1);
  Atomics.store(words, mine + Thread.Bell, bell);
}

/**
 * For a thread that has announced `Blocked` and then found no news. Announcing `Stuck` at once would let the root take it
 * for deadlocked while it has unread news. False if it has been woken meanwhile.
 */
export function becomeStuck(): boolean {
  Atomics.add(words, Global.Rests, 1);
  const found: Bell = Atomics.compareExchange(words, mine + Thread.Bell, Bell.Blocked, Bell.Stuck);
  return found === Bell.Blocked;
}

/** Says whether this call took the thread out of a sleep. */
export function wake(thread: number): boolean {
  for (;;) {
    const bell = bellOf(thread);
    if (bell <= Bell.Awake) return false;
    if (wakeFrom(thread, bell)) return true;
  }
}

/** Like `wake`, but only from this very sleep. */
export function wakeFrom(thread: number, bell: Bell): boolean {
  const word = threadAt(thread) + Thread.Bell;
  if (Atomics.compareExchange(words, word, bell, Bell.Awake) !== bell) return false;
  Atomics.notify(words, word);
  return true;
}

/** Has the root start the threads that have jobs waiting for them, and with `another`, one more for the lanes. */
export function requestThreads(another: boolean): void {
  Atomics.or(words, Global.ThreadWanted, another ? 2 : 1);
  if (isRoot) threadHooks.startThreads();
  else nudge(ROOT);
}

/** Makes a thread look at its mail. */
export function nudge(thread: number): void {
  Atomics.store(words, threadAt(thread) + Thread.Mail, 1);
  wake(thread);
}

/** The highest index of the pool, or of a thread that has been started beyond its size. */
export function lastThread(): number {
  return Math.max(words[Global.PoolSize], words[Global.ThreadsEnd] - 1);
}

export function poolHasEveryCore(): boolean {
  let free = words[Global.Cores];
  for (let thread = 1; thread < words[Global.ThreadsEnd] && free > 0; thread++) {
    if (bellOf(thread) === Bell.Awake) free--;
  }
  return free === 0;
}

/** The least restful bell in the pool, at one instant. */
export function poolActivity(): Bell {
  for (;;) {
    const rests = Atomics.load(words, Global.Rests);
    let least = Bell.Drained;
    for (let thread = 1; thread < words[Global.ThreadsEnd]; thread++) {
      const bell = bellOf(thread);
      if (bell !== Bell.Absent && bell < least) least = bell;
    }
    // Otherwise one thread may have woken another that was already scanned, and then gone to rest.
    if (least < Bell.Stuck || Atomics.load(words, Global.Rests) === rests) return least;
  }
}

/** Called by a pool thread that has stopped working. The last one to stop sees all the others. */
export function tellRootIfAtRest(): void {
  if (Atomics.load(words, Global.RootWatches) !== 0 && poolActivity() >= Bell.Stuck) wake(ROOT);
}

/** Has each resting thread find out whether its event loop is empty. */
export function probeRestingThreads(): void {
  Atomics.store(words, Global.Probing, 1);
  for (let thread = 1; thread < words[Global.ThreadsEnd]; thread++) {
    if (bellOf(thread) === Bell.Resting) wake(thread);
  }
}

if (isRoot) announce(Bell.Awake);
