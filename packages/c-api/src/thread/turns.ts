/** When the pump runs, and when it must give the event loop a turn. */
import { isMain, mine, words } from "../memory/arena.ts";
import { Thread } from "../memory/layout.ts";
import { now, setImmediate } from "../platform/clock.ts";
import { ParkState, setParkState } from "./parker.ts";

const SLICE_MS = 1;
/** A pool thread that has nothing of its own on its event loop visits it less often. */
const LONG_SLICE_MS = 5;
/** The clock is read about this often, and at least every `LONGEST_STRIDE` jobs. */
const READING_MS = 0.05;
const LONGEST_STRIDE = 32;
/** Jobs that take less are cheaper to run than to wake a thread for. */
const SHORT_JOB_MS = 0.02;

const resolved = Promise.resolve();

export const turns = {
  /** Set by the thread's kind of pump. `fresh` says that it went idle, and the event loop has had a turn since. */
  pump: (() => undefined) as (fresh: boolean) => void,
  /** The pump is running, or will without being asked. */
  scheduled: false,
  /** The pump must let microtasks run before the next job. */
  mustYield: false,
  /** Errors whose handlers wait in the microtask queue, where a call of the pump may be ahead of them. */
  errorsDue: 0,
  /** Recent jobs were short. */
  jobsAreShort: false,
  /** Async jobs, timers and sources that keep the process alive. */
  keepAlive: 0,
  /** Counts the turns. */
  count: 0,
};

const slice = { open: false, spent: false, end: 0.5, lastReading: 0.5, stride: 1, countdown: 1 };

function resume(): void {
  turns.pump(false);
}

/** From a microtask, `nextTick` runs after all the other microtasks, which a pool thread's spinning would hold up. */
const afterMicrotasks = isMain
  ? resume
  : (): void => {
      process.nextTick(resume);
    };

/** Makes sure that the pump runs soon. */
export function schedulePump(): void {
  if (turns.scheduled) return;
  turns.scheduled = true;
  if (words[mine + Thread.Parker] !== ParkState.Awake) setParkState(ParkState.Awake);
  continueSoon();
}

/** For the pump: goes on after pending microtasks, or after the next turn if the slice is spent. */
export function continueSoon(): void {
  if (!slice.spent) void resolved.then(afterMicrotasks);
}

/** For the pump: has nothing to do. It is called once more after the next turn, and only then goes to sleep. */
export function goIdle(): void {
  turns.scheduled = false;
  openSlice();
}

/** For the pump: goes on only after the next turn. */
export function endSlice(): void {
  openSlice();
  slice.spent = true;
}

function openSlice(): void {
  if (slice.open) return;
  slice.open = true;
  slice.lastReading = now();
  slice.end = slice.lastReading + (isMain || turns.keepAlive > 0 ? SLICE_MS : LONG_SLICE_MS);
  setImmediate(turn);
}

/** For when a call that was to schedule the pump may have been cut short. */
export function restartPump(): void {
  slice.open = turns.scheduled = false;
  openSlice();
  schedulePump();
}

function turn(): void {
  slice.open = slice.spent = false;
  slice.stride = slice.countdown = 1;
  turns.count++;
  const wasIdle = !turns.scheduled;
  turns.scheduled = true;
  turns.pump(wasIdle);
}

/** Called before each job or batch of results. Says whether the event loop is due a turn first. */
export function sliceIsSpent(): boolean {
  if (--slice.countdown > 0) return slice.spent;
  if (!slice.open) {
    openSlice();
  } else {
    const time = now();
    const elapsed = time - slice.lastReading;
    turns.jobsAreShort = elapsed < SHORT_JOB_MS * slice.stride;
    slice.stride = elapsed < READING_MS ? Math.min(2 * slice.stride, LONGEST_STRIDE) : 1;
    slice.lastReading = time;
    if (time > slice.end) slice.spent = true;
  }
  slice.countdown = slice.stride;
  return slice.spent;
}

/** Makes sure that the pump runs, though not before the next turn. */
export function ensureTurn(): void {
  openSlice();
}

/** For a long loop that runs outside the pump. */
export function sliceIsOver(): boolean {
  openSlice();
  return now() > slice.end;
}

export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

/** Counts something that keeps the process alive while it is pending, on any thread. */
export function keepAlive(change: 1 | -1): void {
  turns.keepAlive += change;
  if (turns.keepAlive === (change > 0 ? 1 : 0)) schedulePump();
}
