/** For a layer that can be shut down: a switch that every thread sees, and delays that can be cut short. */
import type { dispatch_queue_t } from "../api/types.ts";
import { expectQueue } from "../handles/check.ts";
import { MAIN, words } from "../memory/arena.ts";
import { Global } from "../memory/layout.ts";
import { now, setTimeout } from "../platform/clock.ts";
import { launch } from "../records/counters.ts";
import { hasOwnJobs } from "../run-queue/inbox.ts";
import { Flag } from "../run-queue/job.ts";
import { postponeUntil } from "../submit/delay.ts";
import { prepare } from "../submit/submit.ts";
import { defineMail } from "../thread/mail.ts";
import { ParkState, poolActivity } from "../thread/parker.ts";
import { running } from "../thread/running.ts";
import { CallbackTimer } from "../thread/timers.ts";

const POLL_MS = 2;
const listeners: (() => void)[] = [];

const announce = defineMail<undefined>("shutdown", () => {
  for (const listener of listeners) listener();
});

/** The runtime itself ignores the switch. */
export function isShutDown(): boolean {
  return words[Global.ShutDown] !== 0;
}

/** Turning it on calls every thread's listeners. */
export function setShutDown(on: boolean): void {
  Atomics.store(words, Global.ShutDown, Number(on));
  if (on) for (let thread = 0; thread < Math.max(1, words[Global.ThreadsEnd]); thread++) announce(thread, undefined);
}

/** `listener` may run while the thread is blocked, so it must call no user code. */
export function onShutDown(listener: () => void): void {
  listeners.push(listener);
}

/** For the main thread. Resolves when no block but the caller's is running or ready, and the pool is idle. */
export function whenIdle(): Promise<void> {
  const caller = running.job;
  const isIdle = (): boolean =>
    poolActivity() >= ParkState.Idle && !hasOwnJobs(MAIN) && running.unfinished.every((job) => job === caller);
  return new Promise((resolve) => {
    let timer = setTimeout(look, 0);
    function finish(): void {
      process.off("beforeExit", finish);
      timer.close();
      resolve();
    }
    function look(): void {
      if (isIdle()) finish();
      else timer = setTimeout(look, POLL_MS).unref();
    }
    process.on("beforeExit", finish);
  });
}

/** A pending call of a function, which keeps the process alive. */
export interface Alarm {
  /** Calls it off. */
  stop(): void;
  /** Makes the call, which is for an alarm that has been stopped. */
  fire(): void;
}

/** Calls `fire` after a time, never before. That may be while the thread is blocked, so it must call no user code. */
export function setAlarm(milliseconds: number, fire: () => void): Alarm {
  const timer = new CallbackTimer(fire);
  timer.start(now() + milliseconds);
  return timer;
}

/**
 * Like `dispatch_after`, or its `_f` form unless `context` is undefined. `onDue` is called as an alarm is. An alarm that
 * is stopped must be fired.
 */
export function submitLater(
  caller: string,
  milliseconds: number,
  queue: dispatch_queue_t,
  block: unknown,
  context: unknown,
  onDue: () => void,
): Alarm {
  const job = prepare(caller, expectQueue(caller, queue), block, context === undefined ? 0 : Flag.HasContext, context);
  postponeUntil(job, now() + milliseconds);
  return setAlarm(milliseconds, () => {
    launch(job);
    onDue();
  });
}
