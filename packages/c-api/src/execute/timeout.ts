/**
 * Timeouts, which count from a block's start. A sendable's synchronous part is stopped in place. An async block cannot
 * be stopped: its promise is rejected, and it keeps its queue until it ends. Only one that spins after an `await`, and
 * so starves its whole thread, costs that thread.
 */
import type { Script } from "node:vm";
import type { JobAddress } from "../memory/addresses.ts";
import { isMain, MAIN, self, threadAt, words } from "../memory/arena.ts";
import { Job, Thread } from "../memory/layout.ts";
import { now, setTimeout } from "../platform/clock.ts";
import { recountStart } from "../records/rate.ts";
import { Flag, hasFlag, JobKind, kindOf, ownerOf } from "../run-queue/job.ts";
import { isRunning, runnerOf } from "../run-queue/job-state.ts";
import { DispatchError } from "../support/errors.ts";
import { isThenable } from "../support/thenable.ts";
import { abandon } from "../task/abandon.ts";
import { abortBlock, startDeadline, timedOut } from "../task/block-signal.ts";
import { trimStack } from "../task/error-stack.ts";
import { beginStoppable, endStoppable, noteCutShort, stopping } from "../thread/checkpoint.ts";
import { defineMail } from "../thread/mail.ts";
import { CallbackTimer } from "../thread/timers.ts";
import { keepAlive } from "../thread/turns.ts";

/** How long a block may spin past its timeout before its thread is ended, and how often that is checked. */
const GRACE_MS = 100;
/** V8 stops a block this long after the checkpoints have shut, so that a call of the API that has begun can end. */
const STOP_DELAY_MS = 200;
const LOADING_MS = 60_000;

export const timeoutHooks = {
  /** Set on the main thread. */
  terminate: (() => undefined) as (thread: number, cause: DispatchError) => void,
};

function loadingTimedOut(): DispatchError {
  return new DispatchError(
    "ERR_DISPATCH_TIMEOUT",
    "The block did not start, as its imports took over a minute to load",
  );
}

const stopper: { script?: Script; context?: { call?: () => unknown } } = {};

/** V8 can stop a script and leave its thread alive, so the thread's other jobs come to no harm. */
export function callWithin(job: JobAddress, call: () => unknown): unknown {
  const vm = process.getBuiltinModule("node:vm");
  const context = (stopper.context ??= vm.createContext({}));
  const outcome: { failed?: boolean; value?: unknown } = {};
  context.call = (): void => {
    try {
      outcome.value = call();
      outcome.failed = false;
    } catch (thrown) {
      outcome.value = thrown;
      outcome.failed = true;
    }
  };
  const timeout = words[job + Job.Timeout];
  const deadline = startDeadline(job);
  beginStoppable(deadline);
  try {
    (stopper.script ??= new vm.Script("call()")).runInContext(context, { timeout: timeout + STOP_DELAY_MS });
  } catch {
    // All else that can be thrown is caught inside.
    if (!stopping.isAtCheckpoint) noteCutShort();
  }
  context.call = undefined;
  endStoppable(outcome.failed === undefined);
  if (outcome.failed) throw outcome.value;
  if (outcome.failed === undefined || (now() > deadline && !isThenable(outcome.value))) throw timedOut(job);
  return outcome.value;
}

type Run = [job: JobAddress, serial: number];

/** On the main thread, by job. It keeps the time, as the thread that runs the block may be starved by it. */
const timers = new Map<number, { timer: CallbackTimer; serial: number }>();
/** This thread's timed jobs that are in flight and still keep the process alive. */
const counted = new Set<number>();
/** Those that wait for modules, per-thread values or set-ups. */
const loading = new Set<number>();

const sendWatch = defineMail<[...Run, deadline: number, isLoading: boolean]>(
  "time",
  ([job, serial, deadline, isLoading], runner) => {
    if (!isRunning(job, serial)) return;
    const timer = new CallbackTimer(() => {
      timers.delete(job);
      const owner = ownerOf(job);
      const stoppable = kindOf(job) === JobKind.Sendable && runner !== MAIN;
      if (!isRunning(job, serial)) return;
      sendExpiry(owner, [job, serial, isLoading]);
      if (owner !== runner) sendExpiry(runner, [job, serial, isLoading]);
      if (stoppable) checkForSpin([job, serial], runner, false);
    });
    timers.get(job)?.timer.stop();
    timers.set(job, { timer, serial });
    timer.start(deadline);
  },
);

const sendUnwatch = defineMail<Run>("untime", ([job, serial]) => {
  const entry = timers.get(job);
  if (entry?.serial !== serial) return;
  entry.timer.stop();
  timers.delete(job);
});

const sendExpiry = defineMail<[...Run, wasLoading: boolean]>("expiry", ([job, serial, wasLoading]) => {
  if (!isRunning(job, serial)) return;
  const reason = wasLoading ? loadingTimedOut() : timedOut(job);
  trimStack(reason);
  if (ownerOf(job) === self) abandon(job, reason);
  if (runnerOf(job) === self && isRunning(job, serial)) abortBlock(job, { reason, isTimeout: true });
  if (counted.delete(job) && !isMain) keepAlive(-1);
});

/**
 * Called on the main thread when a thread has died, so that the timeouts of its jobs keep the process alive no longer.
 */
export function dropEndedTimeouts(): void {
  for (const [job, { serial }] of timers) if (!isRunning(job, serial)) sendUnwatch(MAIN, [job, serial]);
}

function checkForSpin(run: Run, runner: number, wasResumed: boolean): void {
  if (!isRunning(...run)) return;
  const resumed = Atomics.load(words, threadAt(runner) + Thread.Resumed) === run[0];
  const check = (): void => {
    checkForSpin(run, runner, resumed);
  };
  if (resumed && wasResumed) timeoutHooks.terminate(runner, timedOut(run[0]));
  // A block that merely waits keeps nothing alive, but one that spins must be seen to.
  else if (resumed) new CallbackTimer(check).start(now() + GRACE_MS);
  else setTimeout(check, GRACE_MS).unref();
}

/** For a block that has returned a promise. */
export function watchTimeout(job: JobAddress, deadline: number): void {
  counted.add(job);
  const isLoading = loading.has(job);
  sendWatch(MAIN, [
    job,
    words[job + Job.Serial],
    isLoading ? Math.max(deadline, now() + LOADING_MS) : deadline,
    isLoading,
  ]);
}

/** Calls `start` once what a block needs has loaded. Its timeout counts from then, and loading has a limit of its own. */
export async function afterLoading<Loaded>(
  job: JobAddress,
  load: Promise<Loaded>,
  start: (loaded: Loaded) => unknown,
): Promise<unknown> {
  const since = now();
  const isTimed = words[job + Job.Timeout] !== 0;
  if (isTimed) loading.add(job);
  const loaded = await (isTimed ? load.finally(() => loading.delete(job)) : load);
  if (hasFlag(job, Flag.Gated)) recountStart(job, since);
  if (!isTimed) return start(loaded);
  const isWatched = counted.has(job);
  const deadline = startDeadline(job);
  if (isWatched) sendUnwatch(MAIN, [job, words[job + Job.Serial]]);
  const outcome = start(loaded);
  if (isWatched && isThenable(outcome)) watchTimeout(job, deadline);
  return outcome;
}

/** Says whether the block ended in time. */
export function unwatchTimeout(job: JobAddress): boolean {
  const inTime = counted.delete(job);
  if (inTime) sendUnwatch(MAIN, [job, words[job + Job.Serial]]);
  return inTime;
}
