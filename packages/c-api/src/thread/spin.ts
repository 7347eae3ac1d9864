/** How long a thread polls before it sleeps. Polling pays only while it keeps being answered, so failures shorten it. */
import { words } from "../memory/arena.ts";
import { Global } from "../memory/layout.ts";
import { now } from "../platform/clock.ts";

/** A little more than it takes to wake a thread, so that two threads which answer each other can both stay awake. */
const USUAL_MS = 0.06;
/** Each answer in a row adds a step, so a steady stream is followed across the pauses of its submitter. */
const STEP_MS = 0.002;
const LONGEST_MS = 0.4;
const SHORTEST_MS = 0.002;
/** After so many failures in a row, the usual is tried again. */
const RETRY_AFTER = 32;
const POLLS_PER_READING = 24;

const spin = { budget: USUAL_MS, failures: 0 };

/** Time for a submitter to add a dozen jobs or so. */
const BACK_OFF_MS = 0.005;

/**
 * Reads no shared memory for a moment. A thread that polls the run queues takes their cache lines from the submitter,
 * who then pays for a miss on every job instead of once for a batch.
 */
export function backOff(): void {
  if (words[Global.Cores] <= 1) return;
  for (const end = now() + BACK_OFF_MS; now() < end;);
}

/** Says whether `isReady` came true. */
export function spinUntil(isReady: () => boolean): boolean {
  // On one core, the thread that would answer cannot run meanwhile.
  if (words[Global.Cores] <= 1) return isReady();
  // What is there already says nothing about polling.
  if (isReady()) return true;
  for (let end = 0; ;) {
    for (let polls = 0; polls < POLLS_PER_READING; polls++) {
      if (!isReady()) continue;
      // Nor does an answer that came while this thread was off its core.
      if (spin.budget < LONGEST_MS && (end === 0 || now() <= end)) {
        spin.budget = Math.max(USUAL_MS, spin.budget + STEP_MS);
        spin.failures = 0;
      }
      return true;
    }
    const time = now();
    if (end === 0) end = time + spin.budget;
    else if (time > end) break;
  }
  spin.budget = ++spin.failures % RETRY_AFTER === 0 ? USUAL_MS : Math.max(SHORTEST_MS, spin.budget / 4);
  return false;
}
