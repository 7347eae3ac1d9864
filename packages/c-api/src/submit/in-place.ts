/** Runs a plain block, or grants a hold, before the call that submits it returns. */
import { run, runBatch } from "../execute/run.ts";
import type { Handle } from "../handles/handle.ts";
import type { JobAddress } from "../memory/addresses.ts";
import { words } from "../memory/arena.ts";
import { Gate, Job, Rec } from "../memory/layout.ts";
import { unlock } from "../memory/lock.ts";
import { noteNoDelay, noteSubmitted } from "../profile/hooks.ts";
import { isGate, tryOccupy } from "../records/gate.ts";
import { isProfiling } from "../records/profiling-switch.ts";
import { lockQueue } from "../records/queue-lock.ts";
import { Flag, hasFlag, JobKind, kindOf } from "../run-queue/job.ts";
import { markRunning } from "../run-queue/job-state.ts";
import { readiness } from "../run-queue/ready.ts";
import type { Callable } from "../support/callable.ts";
import { freeTask, promiseFor, Task } from "../task/task.ts";
import { stopping } from "../thread/checkpoint.ts";
import { running } from "../thread/running.ts";
import { sliceIsSpent } from "../thread/turns.ts";
import { prepareTask, submit } from "./submit.ts";

/** The outcome of a block that ended in place, which needs no pending promise. */
const inPlaceRun = { outcome: undefined as Promise<unknown> | undefined, depth: 0 };
const DEEPEST_IN_PLACE = 32;

function resolveInPlace(result: unknown): void {
  inPlaceRun.outcome = Promise.resolve(result);
}

function rejectInPlace(error: unknown): void {
  inPlaceRun.outcome = Promise.reject(error);
}

/** The short way through an idle private queue, for the main thread outside any block. */
export function tryInPlace(queue: Handle, fn: Callable, flags: number, context: unknown): Promise<unknown> | undefined {
  const { address } = queue;
  if (!isGate(address) || (words[address + Rec.Count] | words[address + Gate.Pin]) !== 0 || sliceIsSpent())
    return undefined;
  const task = new Task(queue, fn, context);
  const job = prepareTask(queue, task, flags | JobKind.Plain);
  lockQueue(address);
  const occupied = tryOccupy(address, job);
  unlock();
  if (!occupied) {
    freeTask(job);
    return undefined;
  }
  task.resolve = resolveInPlace;
  task.reject = rejectInPlace;
  if (isProfiling()) {
    noteSubmitted(job);
    noteNoDelay();
  }
  markRunning(job);
  runBatch(job, task);
  const { outcome } = inPlaceRun;
  inPlaceRun.outcome = undefined;
  return outcome ?? promiseFor(task);
}

/** On a private queue, not from inside a block, which keeps the stack shallow, nor while the event loop is due. */
export function mayRunInPlace(job: JobAddress): boolean {
  if (kindOf(job) !== JobKind.Plain) return false;
  // The stop of a block that has a timeout would take this one with it.
  if (inPlaceRun.depth >= DEEPEST_IN_PLACE || stopping.at !== Infinity) return false;
  if (!hasFlag(job, Flag.Gated)) return true;
  return running.job === 0 && words[words[job + Job.Queue] + Gate.Admitted] === 0 && !sliceIsSpent();
}

/** Runs a job at once if its queues are free, and otherwise leaves it waiting. */
export function submitInPlace(job: JobAddress): void {
  readiness.inPlace = job;
  submit(job);
  const isReady = readiness.inPlace === 0;
  readiness.inPlace = 0;
  if (!isReady) return;
  inPlaceRun.depth++;
  try {
    run(job, false);
  } finally {
    inPlaceRun.depth--;
  }
}
