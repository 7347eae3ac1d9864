/**
 * A stack overflow, or the stop of a block that has run past its timeout, must not strike halfway through a change to
 * shared memory. V8 can mask neither. So each call of the API first passes a checkpoint, where nothing has changed yet,
 * and does not go on if one of them is near.
 */
import { types } from "node:util";
import { isMain, self } from "../memory/arena.ts";
import { breakLocksOf, holdsLock } from "../memory/lock.ts";
import { now } from "../platform/clock.ts";
import { DispatchError } from "../support/errors.ts";
import { hasMail, readMail } from "./mail.ts";
import { running } from "./running.ts";

/** Probing the stack takes microseconds, so only a block that makes very many calls does, and ever more rarely. */
const FIRST_PROBE = 1024;
const SHORTEST_PERIOD = 256;
const LONGEST_PERIOD = 2048;
/** Enough for the recursion of one period; and for one call, of which V8 wants 40 KiB to compile a function. */
const AMPLE_KIB = 128;
const LEAST_KIB = 48;
/** A blocking call that nests takes as much of the stack as this many others. */
const NESTING_WEIGHT = 8;

const checks = {
  /** Checkpoints to pass before the next that does any work. */
  countdown: FIRST_PROBE,
  /** Takes its place for the stack while a block has a timeout, as every checkpoint then reads the clock. */
  untilProbe: 0,
  passed: 0,
  shields: 0,
};

export const stopping = {
  /** When the running block must stop. */
  at: Infinity,
  /** It is waiting for its stop, which so cuts nothing short. */
  isAtCheckpoint: false,
  /** Stands in for the `finally` clauses that a stop skips. */
  cleanups: undefined as Set<() => void> | undefined,
};

export function checkpoint(): void {
  if (--checks.countdown < 0 || holdsLock()) attend();
}

export const checkpointHooks = {
  repairSoon: (): void => undefined,
};

/** For when a call of ours may have been cut short. If this is too, the lock is still there to show it. */
export function noteCutShort(): void {
  checkpointHooks.repairSoon();
  breakLocksOf(self);
}

/** Called where none of our calls is under way, so that the lock can be held only if one was cut short. */
export function checkForCutShort(): void {
  if (holdsLock()) noteCutShort();
}

/** Called with what a block has thrown. */
export function checkForOverflow(thrown: unknown): void {
  // By its message, as it may be of another realm. A getter would be user code.
  const message: unknown = types.isNativeError(thrown) && Object.getOwnPropertyDescriptor(thrown, "message")?.value;
  if (holdsLock() || message === "Maximum call stack size exceeded") noteCutShort();
}

/** Called before a block that starts on an empty stack. */
export function resetCheckpoints(): void {
  checks.countdown = FIRST_PROBE;
  checks.passed = 0;
}

export function noteNesting(): void {
  const counter = stopping.cleanups ? "untilProbe" : "countdown";
  checks[counter] = Math.min(checks[counter], FIRST_PROBE / 2) - NESTING_WEIGHT;
}

function attend(): void {
  checks.countdown = 0;
  if (checks.shields > 0) return;
  checkForCutShort();
  stopIfOverdue();
  if (stopping.cleanups && --checks.untilProbe > 0) return;
  // The main thread may have asked this thread to end.
  if (!isMain && hasMail()) readMail();
  const period = running.job === 0 ? LONGEST_PERIOD : probeStack();
  if (stopping.cleanups) checks.untilProbe = period;
  else checks.countdown = period;
}

const fillers: Partial<Record<number, number[]>> = {};

function hasStack(kibibytes: number): boolean {
  try {
    // Each argument takes eight bytes.
    Reflect.apply(Function.prototype, undefined, (fillers[kibibytes] ??= new Array<number>(128 * kibibytes).fill(0)));
    return true;
  } catch {
    return false;
  }
}

/** Gives the number of checkpoints until the next probe. A recursion that has lasted long must have small frames. */
function probeStack(): number {
  if (hasStack(AMPLE_KIB)) {
    const period = Math.min(Math.max(SHORTEST_PERIOD, checks.passed >> 6), LONGEST_PERIOD);
    checks.passed = (checks.passed + period) & 0xfffffff;
    return period;
  }
  if (hasStack(LEAST_KIB)) return 0;
  throw new DispatchError(
    "ERR_DISPATCH_LIMIT",
    "The call stack is nearly used up, probably by a recursion without end. The call was refused, and changed nothing",
  );
}

/** Waits for the stop, if it is due, at a place where it does no harm. */
export function stopIfOverdue(): void {
  if (stopping.cleanups === undefined || now() < stopping.at) return;
  stopping.isAtCheckpoint = true;
  for (const idle = new Int32Array(new SharedArrayBuffer(4)); ;) Atomics.wait(idle, 0, 0);
}

/** Has `cleanup` called if the running block is stopped, until the function that this gives is called. */
export function ifStopped(cleanup: () => void): (() => void) | undefined {
  const cleanups = stopping.cleanups?.add(cleanup);
  return cleanups && ((): void => void cleanups.delete(cleanup));
}

/** For work that the thread does between a block's own calls, and that is not that block's to fail. */
export function shielded(action: () => void): void {
  checks.shields++;
  try {
    action();
  } finally {
    checks.shields--;
  }
}

export function beginStoppable(at: number): void {
  stopping.at = at;
  stopping.isAtCheckpoint = false;
  stopping.cleanups = new Set();
  checks.untilProbe = checks.countdown;
  checks.countdown = 0;
}

export function endStoppable(wasStopped: boolean): void {
  const { cleanups = [] } = stopping;
  stopping.at = Infinity;
  stopping.cleanups = undefined;
  checks.countdown = checks.untilProbe;
  if (!wasStopped) return;
  checks.shields = 0;
  for (const cleanup of [...cleanups].reverse()) cleanup();
}
