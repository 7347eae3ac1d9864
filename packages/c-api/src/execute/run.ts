/** Runs one job on this thread, and ends it when its block returns or its promise settles. */
import { explainThrown } from "../closure/index.ts";
import type { EncodeOptions } from "../codec/index.ts";
import { stopLoop } from "../loop/loop.ts";
import type { JobAddress } from "../memory/addresses.ts";
import { isMain, mine, words } from "../memory/arena.ts";
import { Job, Thread } from "../memory/layout.ts";
import { holdsLock, unlock } from "../memory/lock.ts";
import { noteEnded, notePaused, noteStarted } from "../profile/hooks.ts";
import { mayStart } from "../records/gate.ts";
import { isProfiling } from "../records/profiling-switch.ts";
import { lockQueue } from "../records/queue-lock.ts";
import { BlockFlag, isFlagged } from "../records/record.ts";
import { noteAsyncJob } from "../run-queue/balance.ts";
import { mayDrain } from "../run-queue/drain.ts";
import { Flag, hasFlag, JobKind, tryStart } from "../run-queue/job.ts";
import { readiness } from "../run-queue/ready.ts";
import { sourceHooks } from "../run-queue/source-hooks.ts";
import type { Callable } from "../support/callable.ts";
import { invariant } from "../support/invariant.ts";
import { isThenable } from "../support/thenable.ts";
import { blockSignals, endSignal, startDeadline } from "../task/block-signal.ts";
import {
  addUnfinished,
  adoptInFrame,
  awaitEnd,
  followIfNeeded,
  noteAsync,
  removeUnfinished,
  stopFollowingIfIdle,
} from "../task/frame.ts";
import { resultTransfers, takeTransfers } from "../task/result-transfers.ts";
import { freeTask, type Task, taskOf } from "../task/task.ts";
import { checkForOverflow, resetCheckpoints } from "../thread/checkpoint.ts";
import { epilogues, runEpilogues } from "../thread/epilogue.ts";
import { forwardExitCode } from "../thread/exit-code.ts";
import { catchUpOnMail } from "../thread/mail.ts";
import { type Frame, running } from "../thread/running.ts";
import { ensureTurn, keepAlive, schedulePump, turns } from "../thread/turns.ts";
import { dropPlainContext, writeValue } from "../transport/job-values.ts";
import { packThrown } from "../transport/pack.ts";
import { advanceBatch } from "./batch.ts";
import { bodyOf, callPlain, callSent, callWhenLoaded } from "./call.ts";
import { finish } from "./finish.ts";
import { deliverOutcome } from "./settle.ts";
import { unwatchTimeout, watchTimeout } from "./timeout.ts";

const RESULT_OPTIONS: EncodeOptions = { name: "result", movesHosts: true };

/** `fromPump` says that this thread will look for its next job straight afterwards. */
export function run(job: JobAddress, fromPump: boolean): void {
  if (words[job + Job.Flags] & Flag.Gated) {
    lockQueue(words[job + Job.Queue]);
    const starts = mayStart(job);
    unlock();
    if (!starts) return;
  }
  runAdmitted(job, fromPump);
}

/** For a job that its queues have allowed to start. */
export function runAdmitted(job: JobAddress, fromPump: boolean): void {
  const flags = words[job + Job.Flags];
  const kind: JobKind = flags & Flag.Kind;
  const task = kind === JobKind.Plain || kind === JobKind.Hold ? taskOf(job) : undefined;
  if (
    !tryStart(job) ||
    (flags & Flag.Source && !sourceHooks.begin(words[job + Job.Source])) ||
    (flags & Flag.Block && isFlagged(words[job + Job.Subject], BlockFlag.Canceled))
  ) {
    end(job, task, false, undefined);
  } else if (kind !== JobKind.Hold) {
    if (task) runBatch(job, task);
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
export function runBatch(job: JobAddress, first: Task): void {
  catchUpOnMail();
  for (let member = first; invoke(job, member, false);) member = member.next as Task;
}

/** Says whether the job's next member is to run now. */
function invoke(job: JobAddress, task: Task | undefined, fromPump: boolean): boolean {
  if (DEBUG) invariant(!holdsLock(), "no block runs under the lock");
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
    if (words[job + Job.Timeout] !== 0) deadline = startDeadline(job);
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
    running.job = outerJob;
    running.frame = outerFrame;
    checkForOverflow(thrown);
    failed = true;
    value = sent ? explainThrown(thrown, sent) : thrown;
  }
  const { frame } = running;
  running.job = outerJob;
  running.frame = outerFrame;
  if (pending) {
    noteAsync(onTrial);
    endLater(job, task, frame, value, sent, deadline);
    return false;
  }
  if (onTrial) stopFollowingIfIdle();
  if (isMain) return end(job, task, failed, value);
  readiness.willPoll = fromPump;
  end(job, task, failed, value);
  return (readiness.willPoll = false);
}

function endLater(
  job: JobAddress,
  task: Task | undefined,
  frame: Frame | undefined,
  promise: unknown,
  sent: Callable | undefined,
  deadline: number,
): void {
  addUnfinished(job, frame);
  if (isProfiling()) notePaused(job);
  if (!isMain) {
    noteAsyncJob(job);
    keepAlive(1);
  }
  // A share has a timeout only to be stopped along with its caller.
  if (deadline !== 0 && !(words[job + Job.Flags] & Flag.Share)) watchTimeout(job, deadline);
  turns.mustYield = true;
  awaitEnd(
    frame,
    promise,
    (value) => {
      endAsync(job, task, false, value);
    },
    (thrown: unknown) => {
      endAsync(job, task, true, sent ? explainThrown(thrown, sent) : thrown);
    },
  );
}

function endAsync(job: JobAddress, task: Task | undefined, failed: boolean, value: unknown): void {
  // The callback may have been made inside another block.
  words[mine + Thread.Resumed] = running.job = 0;
  removeUnfinished(job);
  const counted = words[job + Job.Timeout] === 0 || (words[job + Job.Flags] & Flag.Share) !== 0 || unwatchTimeout(job);
  if (isMain) {
    if (end(job, task, failed, value)) runBatch(job, task?.next as Task);
    else ensureTurn();
    return;
  }
  words[mine + Thread.Load]--;
  end(job, task, failed, value);
  if (counted) keepAlive(-1);
  schedulePump();
}

/**
 * With a task, the job is this thread's and its outcome needs no copying. Says whether its next member is to run now.
 */
function end(job: JobAddress, task: Task | undefined, failed: boolean, value: unknown): boolean {
  if (epilogues.length !== 0) runEpilogues();
  if (isProfiling()) noteEnded(job);
  if (!isMain) forwardExitCode();
  if (blockSignals.size !== 0) [failed, value] = endSignal(job, failed, value);
  const transfer = resultTransfers.size === 0 ? undefined : takeTransfers(job);
  if (task === undefined) {
    if (failed) fail(job, value);
    else if (words[job + Job.Flags] & Flag.Awaited) keepResult(job, value, transfer);
    finish(job, true, readiness.willPoll && hasFlag(job, Flag.Gated) && mayDrain());
    return false;
  }
  let goesOn = false;
  if (task.next !== undefined) {
    goesOn = advanceBatch(job, task.next, !failed);
  } else {
    if (task.queue?.batchTail === task) task.queue.batchTail = undefined;
    finish(job, false);
    freeTask(job);
  }
  deliverOutcome(task, failed, value);
  return goesOn;
}

function keepResult(job: JobAddress, value: unknown, transfer: object[] | undefined): void {
  dropPlainContext(job);
  try {
    writeValue(job, Job.Result, value, transfer ? { ...RESULT_OPTIONS, transfer, keepsUnused: true } : RESULT_OPTIONS);
  } catch (refusal) {
    fail(job, refusal);
  }
}

export function fail(job: JobAddress, thrown: unknown): void {
  if (words[job + Job.Flags] & Flag.Share) stopLoop(words[job + Job.Subject]);
  words[job + Job.Flags] |= Flag.Failed;
  words[job + Job.Result] = packThrown(thrown);
}
