/** For a short while, a pool thread that ends a job of a private queue goes straight on to that queue's next. */
import { mine, words } from "../memory/arena.ts";
import { Thread } from "../memory/layout.ts";
import { now } from "../platform/clock.ts";
import { sliceIsSpent, turns } from "../thread/turns.ts";

/** After this, the queue goes to the back of the run queue. A longer job gains nothing from the short cut. */
const DRAIN_MS = 0.05;

const drain = { until: 0.5 };

export function beginDrain(): void {
  drain.until = now() + DRAIN_MS;
}

export function endDrain(): void {
  drain.until = 0;
}

/** A thread with async jobs in flight may have to leave the next one to a peer. */
export function mayDrain(): boolean {
  return !turns.mustYield && words[mine + Thread.Load] === 0 && now() < drain.until && !sliceIsSpent();
}
