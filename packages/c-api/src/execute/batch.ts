/**
 * Plain blocks that the main thread puts on a serial queue one after another share one cell, as the members of a batch.
 * Each member still counts in the backlog, and gives way to whatever a job of its own would. Only the main thread makes
 * batches, as nobody could count the members of a thread that has died.
 */
import { BY_REFERENCE } from "../codec/by-reference.ts";
import type { Handle } from "../handles/handle.ts";
import type { JobAddress } from "../memory/addresses.ts";
import { isMain, words } from "../memory/arena.ts";
import { Gate, Job, Rec } from "../memory/layout.ts";
import { prepend } from "../memory/list.ts";
import { unlock } from "../memory/lock.ts";
import { noteBatched, noteNoDelay } from "../profile/hooks.ts";
import { countDown, GateFlag, isUnobstructed, leave } from "../records/gate.ts";
import { isProfiling } from "../records/profiling-switch.ts";
import { lockQueue } from "../records/queue-lock.ts";
import { isFlagged } from "../records/record.ts";
import { hasReadyJobs } from "../run-queue/inbox.ts";
import { Flag, JobKind } from "../run-queue/job.ts";
import { markNextRun, markYielded } from "../run-queue/job-state.ts";
import type { Callable } from "../support/callable.ts";
import { plainTask, replaceTask, type Task, taskOf } from "../task/task.ts";
import { sliceIsSpent } from "../thread/turns.ts";

const DECIDES_BATCHING = Flag.Kind | Flag.Gated | Flag.Block | Flag.Cancelable;

export function isPlainFunction(block: unknown): block is Callable {
  return typeof block === "function" && (block as { [BY_REFERENCE]?: unknown })[BY_REFERENCE] === undefined;
}

/** Lets later blocks join a job that has no group, timeout or caller, if it is plain and its queue is serial. */
export function openBatch(queue: Handle, job: JobAddress): void {
  if (!isMain || (words[job + Job.Flags] & DECIDES_BATCHING) !== (JobKind.Plain | Flag.Gated)) return;
  if (isFlagged(queue.address, GateFlag.Concurrent)) return;
  queue.batch = job;
  queue.batchTail = taskOf(job);
}

/** Submits a block as the last member of the queue's batch, unless there is none or another job is behind it. */
export function appendToBatch(queue: Handle, block: unknown, context: unknown): Task | undefined {
  const { address, batchTail } = queue;
  if (batchTail === undefined || !isPlainFunction(block)) return undefined;
  const member = plainTask(queue, block, context);
  lockQueue(address);
  // With nothing waiting, the batch is the job that has been admitted.
  const isLast = words[address + Gate.Waiting] === 0 || words[address + Gate.Waiting] === queue.batch;
  if (isLast) words[address + Rec.Count]++;
  unlock();
  if (isLast && isProfiling()) noteBatched(queue, member);
  return (queue.batchTail = isLast ? (batchTail.next = member) : undefined);
}

/** Ends a member that has another behind it. Says whether that one is to run at once, which it may with `mayGoOn`. */
export function advanceBatch(job: JobAddress, next: Task, mayGoOn: boolean): boolean {
  const queue = words[job + Job.Queue];
  const isFree = mayGoOn && !hasReadyJobs() && !sliceIsSpent();
  replaceTask(job, next);
  markNextRun(job);
  lockQueue(queue);
  const goesOn = isFree && isUnobstructed(queue);
  if (goesOn) {
    countDown(queue);
  } else {
    markYielded(job);
    prepend(queue + Gate.Waiting, job);
    leave(queue);
  }
  unlock();
  if (goesOn && isProfiling()) noteNoDelay();
  return goesOn;
}
