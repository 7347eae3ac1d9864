/** Takes back this thread's jobs that have ended. It calls no user code, so it is safe while blocked. */
import type { JobAddress } from "../memory/addresses.ts";
import { MAIN, mine, words } from "../memory/arena.ts";
import { Job, Thread } from "../memory/layout.ts";
import { nextReturned, returnToOwner, sortInbox, takeReturned } from "../run-queue/inbox.ts";
import { Flag, freeJob, isBlock, JobKind, ownerOf } from "../run-queue/job.ts";
import { sourceHooks } from "../run-queue/source-hooks.ts";
import { endWatch } from "../task/disposal.ts";
import { addAwaiterFrames, trimStack } from "../task/error-stack.ts";
import { reportError } from "../task/report.ts";
import { callResolver, IN_RESOLVER_TABLE } from "../task/resolver-table.ts";
import { freeTask, type Task, taskOf } from "../task/task.ts";
import { catchUpOnMail, readMail } from "../thread/mail.ts";
import { clearValue, readValue } from "../transport/job-values.ts";

/** Gives a block's outcome to whoever awaits it, or its error to the handler. */
export function deliverOutcome(task: Task | undefined, failed: boolean, value: unknown): void {
  if (!failed) task?.resolve?.(value);
  else deliverFailure(task, value);
}

function deliverFailure(task: Task | undefined, error: unknown): void {
  addAwaiterFrames(error, task?.resolve);
  if (task?.reject) task.reject(error);
  else reportError(task?.queue, error);
}

export function settle(job: JobAddress): void {
  const task = taskOf(job);
  const flags = words[job + Job.Flags];
  if (!task && isBlock(job) && ownerOf(job) !== MAIN) {
    // A dead thread left it, and the main thread has adopted it.
    words[job + Job.Flags] = flags & ~(0xff << Flag.OwnerShift);
    returnToOwner(job);
    return;
  }
  let failed = (flags & Flag.Failed) !== 0;
  let value: unknown;
  try {
    value = readValue(job, Job.Result);
  } catch (error) {
    failed = true;
    value = error;
  }
  clearValue(job, Job.Result);
  clearValue(job, Job.Context);
  if (failed) trimStack(value);
  if (task?.resolve === IN_RESOLVER_TABLE) callResolver(job, failed, value);
  else deliverOutcome(task, failed, value);
  if (task) {
    if (typeof task.body === "object") task.body.release();
    freeTask(job);
  } else {
    if ((flags & (Flag.Kind | Flag.Source)) === (JobKind.Watch | Flag.Source))
      sourceHooks.alerted(words[job + Job.Source]);
    else if ((flags & Flag.Kind) === JobKind.Watch) endWatch(job);
    freeJob(job);
  }
}

/** Mail comes first: what a block printed is written before anyone hears that it has ended. */
export function pollInbox(): void {
  // Plain reads will do, as a thread looks again with `hasIncoming` before it sleeps.
  if (words[mine + Thread.Inbox] !== 0) sortInbox();
  if (words[mine + Thread.Mail] !== 0) readMail();
}

/** Says how many there were. */
export function settleReturned(most: number): number {
  let count = 0;
  for (let job; count < most && (job = takeReturned()) !== 0; count++) settle(job);
  catchUpOnMail();
  return count;
}

/** Settles no promise: outside the pump's slices, those who await could go on for ever without a turn of the loop. */
export function settleUnawaited(): void {
  for (let job; (job = nextReturned()) !== 0 && taskOf(job)?.resolve === undefined;) settle(takeReturned());
}
