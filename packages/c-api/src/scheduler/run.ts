/** Runs one job on this thread, and ends it when its block returns or its promise settles. */
import { stopLoop } from "../apply/loop.ts";
import { explainThrown } from "../closure/index.ts";
import type { EncodeOptions } from "../codec/index.ts";
import type { Callable } from "../handles/check.ts";
import { isFlagged } from "../handles/record.ts";
import { isRoot, mine, self, words } from "../memory/arena.ts";
import { Job, Thread } from "../memory/layout.ts";
import { breakLockOf, lock, unlock } from "../memory/lock.ts";
import { now } from "../platform/clock.ts";
import { isProfiling, noteEnded, notePaused, noteStarted } from "../profile/hooks.ts";
import { isThenable } from "../support/thenable.ts";
import { forwardExitCode } from "../threads/exit-code.ts";
import { catchUpOnMail } from "../threads/mail.ts";
import { dropPlainContext, writeValue } from "../transport/job-values.ts";
import { packThrown } from "../transport/pack.ts";
import { noteAsyncJob } from "./balance.ts";
import { bodyOf, callPlain, callSent, callWhenLoaded } from "./call.ts";
import { resetCheckpoints } from "./checkpoint.ts";
import { BlockFlag } from "./counters.ts";
import { epilogues, runEpilogues } from "./epilogue.ts";
import { finish } from "./finish.ts";
import {
  addUnfinished,
  adoptInFrame,
  followIfNeeded,
  noteAsync,
  removeUnfinished,
  running,
  stopFollowingIfIdle,
} from "./frame.ts";
import { mayStart } from "./gate.ts";
import { Flag, JobKind, markRunning } from "./job.ts";
import { readiness } from "./ready.ts";
import { conclude } from "./settle.ts";
import { sourceHooks } from "./source-hooks.ts";
import { retire, type Task, taskOf } from "./task.ts";
import { unwatchTimeout, watchTimeout } from "./timeout.ts";
import { advanceTrain } from "./train.ts";
import { ensureTurn, keepAlive, kick, turns } from "./turns.ts";

const RESULT_OPTIONS: EncodeOptions = { name: "result", movesHosts: true };

/** `fromPump` says that this thread will look for its next job straight afterwards. */
export function run(job: number, fromPump: boolean): void {
  const flags = words[job + Job.Flags];
  if (flags & Flag.Gated) {
    lock();
    const starts = mayStart(job);
    unlock();
    if (!starts) return;
  }
  const kind: JobKind = flags & Flag.Kind;
  const task = kind === JobKind.Plain || kind === JobKind.Hold ? taskOf(job) : undefined;
  if (
    !markRunning(job) ||
    (flags & Flag.Source && !sourceHooks.begin(words[job + Job.Source])) ||
    (flags & Flag.Block && isFlagged(words[job + Job.Subject], BlockFlag.Canceled))
  ) {
    end(job, task, false, undefined);
  } else if (kind !== JobKind.Hold) {
    if (task) runCars(job, task);
    else invoke(job, undefined, fromPump);
  } else if (task) {
    addUnfinished(job);
    if (isProfiling()) {
      noteStarted(job, task);
      if (task.resolve) notePaused(job);
    }
    turns.mustYield = true;
    task.resolve?.(job);
  } else {
    finish(job, true);
  }
}

/** For a plain job that has started. */
export function runCars(job: number, first: Task): void {
  catchUpOnMail();
  for (let car = first; invoke(job, car, false);) car = car.next as Task;
}

/** Says whether the job's next car is to run now. */
function invoke(job: number, task: Task | undefined, fromPump: boolean): boolean {
  const { job: outerJob, frame: outerFrame } = running;
  let deadline = 0;
  let sent: Callable | undefined;
  let onTrial = false;
  let failed = false;
  let pending = false;
  let value: unknown;
  if (isProfiling()) noteStarted(job, task);
  try {
    const body = task ? (task.body as Callable) : bodyOf(job);
    if (words[job + Job.Timeout] !== 0) deadline = now() + words[job + Job.Timeout];
    onTrial = followIfNeeded(body);
    if (outerJob === 0) resetCheckpoints();
    running.job = job;
    running.frame = undefined;
    if (task) value = callPlain(job, task);
    else value = typeof body === "function" ? callSent(job, (sent = body)) : callWhenLoaded(job, body);
    pending = isThenable(value);
    if (pending && !(value instanceof Promise)) value = adoptInFrame(value);
  } catch (thrown) {
    // A stack overflow can get past the checkpoints.
    breakLockOf(self);
    failed = true;
    value = sent ? explainThrown(thrown, sent) : thrown;
  }
  running.job = outerJob;
  running.frame = outerFrame;
  if (pending) {
    noteAsync(onTrial);
    endLater(job, task, value, sent, deadline);
    return false;
  }
  if (onTrial) stopFollowingIfIdle();
  if (isRoot) return end(job, task, failed, value);
  readiness.willPoll = fromPump;
  end(job, task, failed, value);
  return (readiness.willPoll = false);
}

function endLater(
  job: number,
  task: Task | undefined,
  promise: unknown,
  sent: Callable | undefined,
  deadline: number,
): void {
  addUnfinished(job);
  if (isProfiling()) notePaused(job);
  if (!isRoot) {
    noteAsyncJob(job);
    keepAlive(1);
  }
  // A share has a timeout only to be stopped along with its caller.
  if (deadline !== 0 && !(words[job + Job.Flags] & Flag.Share)) watchTimeout(job, deadline);
  turns.mustYield = true;
  Promise.resolve(promise).then(
    (value) => {
      endAsync(job, task, false, value);
    },
    (thrown: unknown) => {
      endAsync(job, task, true, sent ? explainThrown(thrown, sent) : thrown);
    },
  );
}

function endAsync(job: number, task: Task | undefined, failed: boolean, value: unknown): void {
  // The callback may have been made inside another block.
  words[mine + Thread.Resumed] = running.job = 0;
  removeUnfinished(job);
  const counted = words[job + Job.Timeout] === 0 || (words[job + Job.Flags] & Flag.Share) !== 0 || unwatchTimeout(job);
  if (isRoot) {
    if (end(job, task, failed, value)) runCars(job, task?.next as Task);
    else ensureTurn();
    return;
  }
  words[mine + Thread.Load]--;
  end(job, task, failed, value);
  if (counted) keepAlive(-1);
  kick();
}

/** With a task, the job is this thread's and its outcome needs no copying. Says whether its next car is to run now. */
function end(job: number, task: Task | undefined, failed: boolean, value: unknown): boolean {
  if (epilogues.length !== 0) runEpilogues();
  if (isProfiling()) noteEnded(job);
  if (!isRoot) forwardExitCode();
  if (task === undefined) {
    if (failed) fail(job, value);
    else if (words[job + Job.Flags] & Flag.Awaited) keepResult(job, value);
    finish(job, true);
    return false;
  }
  let goesOn = false;
  if (task.next !== undefined) {
    goesOn = advanceTrain(job, task.next, !failed);
  } else {
    if (task.queue?.lastCar === task) task.queue.lastCar = undefined;
    finish(job, false);
    retire(job);
  }
  conclude(task, failed, value);
  return goesOn;
}

function keepResult(job: number, value: unknown): void {
  dropPlainContext(job);
  try {
    writeValue(job, Job.Result, value, RESULT_OPTIONS);
  } catch (refusal) {
    fail(job, refusal);
  }
}

export function fail(job: number, thrown: unknown): void {
  if (words[job + Job.Flags] & Flag.Share) stopLoop(words[job + Job.Subject]);
  words[job + Job.Flags] |= Flag.Failed;
  words[job + Job.Result] = packThrown(thrown);
}
