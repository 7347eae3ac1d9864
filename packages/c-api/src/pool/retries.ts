/** Bounds the starting of threads that die before they have run anything. */
import { words } from "../memory/arena.ts";
import { Global } from "../memory/layout.ts";
import { now } from "../platform/clock.ts";
import type { DispatchError } from "../support/errors.ts";

/** After so many in a row, each failure is followed by a pause that is twice as long as the last. */
const FREE_TRIES = 3;
const SHORTEST_PAUSE_MS = 100;
const LONGEST_PAUSE_MS = 5000;
const FORGET_AFTER_MS = 30_000;

const retries = { failures: 0, pausedUntil: 0, cause: undefined as DispatchError | undefined };

export function noteFailedStart(cause: DispatchError): void {
  const time = now();
  retries.failures = time > retries.pausedUntil + FORGET_AFTER_MS ? 1 : retries.failures + 1;
  const excess = retries.failures - FREE_TRIES;
  retries.pausedUntil = time + (excess < 0 ? 0 : Math.min(SHORTEST_PAUSE_MS * 2 ** excess, LONGEST_PAUSE_MS));
  retries.cause = cause;
}

export function noteGoodStart(): void {
  retries.failures = retries.pausedUntil = 0;
}

/** Why no thread is to be started just now, if that is so. */
export function refusalToStart(): DispatchError | undefined {
  const isPaused = now() < retries.pausedUntil;
  Atomics.store(words, Global.CannotGrow, Number(isPaused));
  return isPaused ? retries.cause : undefined;
}
