/**
 * Reopens a gate whose jobs wait for its rate. The main thread has the timer that counts: it outlives any pool thread,
 * and keeps the process alive. A pool thread that asks for it sets one too, for when the main thread is busy.
 *
 * A timer holds no reference. Its record may have been freed or reused, but opening any queue once too often is harmless.
 */
import type { RecordAddress } from "../memory/addresses.ts";
import { isMain, MAIN, words } from "../memory/arena.ts";
import { Gate } from "../memory/layout.ts";
import { lock, unlock, whenUnlocked } from "../memory/lock.ts";
import { clearTimeout, now, setTimeout } from "../platform/clock.ts";
import { defineMail } from "../thread/mail.ts";
import { CallbackTimer, LONGEST_TIMEOUT_MS } from "../thread/timers.ts";
import { schedulePump } from "../thread/turns.ts";
import { dueOf, setDue } from "./rate-window.ts";
import { Kind, kindAt } from "./record.ts";

/** By gate: what stops this thread's timer. */
const stoppers = new Map<number, () => void>();

export const rateHooks = {} as { open: (gate: RecordAddress) => void };

function windowAt(record: RecordAddress): number {
  return kindAt(record) === Kind.Queue ? words[record + Gate.Rate] : 0;
}

function reopen(gate: RecordAddress): void {
  stoppers.delete(gate);
  // A thread that makes a job ready wakes only others, and may be asleep itself.
  schedulePump();
  lock();
  const window = windowAt(gate);
  if (window !== 0) {
    setDue(window, 0);
    rateHooks.open(gate);
  }
  unlock();
}

function startTimer(gate: RecordAddress, due: number): () => void {
  const fire = reopen.bind(undefined, gate);
  if (isMain) {
    const timer = new CallbackTimer(fire);
    timer.start(due);
    return timer.stop.bind(timer);
  }
  const timeout = setTimeout(fire, Math.min(Math.max(1, Math.ceil(due - now())), LONGEST_TIMEOUT_MS)).unref();
  return () => {
    clearTimeout(timeout);
  };
}

function resetTimer(gate: RecordAddress): void {
  lock();
  const window = windowAt(gate);
  const due = window === 0 ? 0 : dueOf(window);
  unlock();
  stoppers.get(gate)?.();
  if (due === 0) stoppers.delete(gate);
  else stoppers.set(gate, startTimer(gate, due));
}

const sendReset = defineMail<number>("rate", resetTimer);

/** Has the timers follow the window's due time, or stop if the gate has no window any more. */
export function resetRateTimers(gate: RecordAddress): void {
  whenUnlocked(() => {
    if (!isMain) resetTimer(gate);
    sendReset(MAIN, gate);
  });
}
