/** What a thread has to do before it ends. `exit.ts` decides when that is. */
import { mine, threadAt, words } from "../memory/arena.ts";
import { Thread } from "../memory/layout.ts";

/** The bits of `Thread.ExitWork`. A thread that has none is not waited for. */
export const enum ExitWork {
  Cleanups = 1,
  ExitListeners = 2,
  /** Its blocks have returned with I/O under way. */
  Writes = 4,
  /** It has run its cleanups ahead of the process, and takes no more jobs from the run queues. */
  Retiring = 8,
}

export const endingHooks = {
  /** Set on the main thread, which until then does not listen for the end of the process. */
  watchExit: (): void => undefined,
};

const cleanups: (() => unknown)[] = [];

export function setExitWork(work: ExitWork, on: boolean): void {
  if (on) Atomics.or(words, mine + Thread.ExitWork, work);
  else Atomics.and(words, mine + Thread.ExitWork, ~work);
}

/**
 * Has `cleanup` called once, when this thread ends in order, before those that were added earlier. A promise that it
 * returns is awaited, except at `process.exit`. What it throws is reported as uncaught, after the others have run.
 */
export function atThreadEnd(cleanup: () => unknown): void {
  if (cleanups.push(cleanup) === 1) setExitWork(ExitWork.Cleanups, true);
  endingHooks.watchExit();
}

export function isRetiring(thread: number): boolean {
  return (words[threadAt(thread) + Thread.ExitWork] & ExitWork.Retiring) !== 0;
}

export function hasCleanups(): boolean {
  return cleanups.length > 0;
}

function takeCleanup(): (() => unknown) | undefined {
  const cleanup = cleanups.pop();
  if (cleanups.length === 0) setExitWork(ExitWork.Cleanups, false);
  return cleanup;
}

/** If one never settles, another call goes on with the rest. */
export async function runCleanups(onError: (error: unknown) => void): Promise<void> {
  for (let cleanup; (cleanup = takeCleanup());) {
    try {
      await cleanup();
    } catch (error) {
      onError(error);
    }
  }
}

/** For when the event loop will have no other turn. */
export function runCleanupsNow(onError: (error: unknown) => void): void {
  for (let cleanup; (cleanup = takeCleanup());) {
    try {
      const outcome = cleanup();
      if (outcome instanceof Promise) outcome.catch(onError);
    } catch (error) {
      onError(error);
    }
  }
}
