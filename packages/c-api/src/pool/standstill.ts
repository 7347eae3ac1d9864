/** The main thread's view of a pool in which every thread is blocked for good, or has an empty event loop. */
import { threadAt, words } from "../memory/arena.ts";
import { Global, Thread } from "../memory/layout.ts";
import { hasIncoming } from "../run-queue/incoming.ts";
import { ParkState, parkStateOf, poolActivity, probeIdleThreads, unpark } from "../thread/parker.ts";

/**
 * If that is so, only the main thread can end those waits. Where it may be so, the main thread is woken once that is
 * known.
 */
export function isPoolAtStandstill(): boolean {
  if (poolActivity() < ParkState.Stuck) return false;
  const bells = Array.from({ length: words[Global.ThreadsEnd] }, (_, thread) => parkStateOf(thread)).slice(1);
  if (bells.includes(ParkState.Idle)) probeIdleThreads();
  if (bells.some((state) => state !== ParkState.Stuck && state !== ParkState.Drained && state !== ParkState.Absent))
    return false;
  return poolActivity() >= ParkState.Stuck && !hasIncoming();
}

/** Makes the waits of the pool's threads throw. */
export function breakStandstill(): void {
  for (let thread = 1; thread < words[Global.ThreadsEnd]; thread++) {
    if (parkStateOf(thread) !== ParkState.Stuck) continue;
    Atomics.store(words, threadAt(thread) + Thread.GiveUp, 1);
    unpark(thread);
  }
}
