/** For a layer whose blocks outlive a turn on their queue, or whose results are not promises. */
import type { dispatch_queue_t } from "../api/types.ts";
import { watchIfInLine } from "../deadlock/watch.ts";
import { expectQueue } from "../handles/check.ts";
import { Handle } from "../handles/handle.ts";
import { words } from "../memory/arena.ts";
import { Job } from "../memory/layout.ts";
import { queueMicrotask } from "../platform/clock.ts";
import { isGate, isUnobstructed } from "../records/gate.ts";
import { Kind, kindAt } from "../records/record.ts";
import { Flag } from "../run-queue/job.ts";
import { State, stateOf } from "../run-queue/job-state.ts";
import { prepare, submit } from "../submit/submit.ts";
import { refuseSelfDeadlock } from "../task/deadlock.ts";
import { linkToCaller, startFollowing } from "../task/frame.ts";
import { inFrame } from "../task/in-frame.ts";
import { ownTaskOf } from "../task/task.ts";
import { epilogues, runEpilogues } from "../thread/epilogue.ts";
import { type Frame, running } from "../thread/running.ts";
import { sliceIsSpent } from "../thread/turns.ts";

/**
 * Makes the running block the sequel of one that has ended, given by its `currentBlock()`. What that one was awaiting
 * goes on as part of this one.
 */
export function continueBlock(block: object): void {
  running.frame = Object.assign(block as Frame, { job: running.job, serial: words[running.job + Job.Serial] });
  startFollowing();
}

/** Calls `epilogue`, which must not throw, in a microtask, or sooner if a block here is about to let its queue go on. */
export function beforeNextBlockEnds(epilogue: () => void): void {
  if (epilogues.push(epilogue) === 1) queueMicrotask(runEpilogues);
}

/**
 * Submits a block that the caller does not wait for, with `context` unless that is undefined. `resolve` or `reject` is
 * told the outcome, possibly while the thread is blocked, so neither may call user code.
 *
 * @returns A function for a block that comes to wait for it after all. It throws if that wait cannot end, and lets the
 * awaited block find the same out. It is valid until the outcome is told.
 */
export function submitDetached(
  caller: string,
  queue: dispatch_queue_t,
  block: unknown,
  context: unknown,
  resolve: (result: unknown) => void,
  reject: (error: unknown) => void,
): () => void {
  const flags = Flag.Awaited | (context === undefined ? 0 : Flag.HasContext);
  const handle = expectQueue(caller, queue);
  const job = prepare(caller, handle, block, flags, context);
  const task = ownTaskOf(job, handle);
  task.resolve = resolve;
  task.reject = reject;
  submit(job);
  return () => {
    // One that has started could be among those that wait for the caller, and the links would form a ring.
    if (running.job === 0 || stateOf(job) !== State.Pending) return;
    refuseSelfDeadlock(`Awaiting ${caller}`, handle, false);
    linkToCaller(job);
    watchIfInLine(handle.address);
  };
}

/** Calls `fn` as part of a block, given by its `currentBlock()`, or of none if that has ended. */
export function withinBlock(block: object, fn: () => void): void {
  inFrame(block as Frame, fn);
}

/**
 * Whether a running block of the queue may go on to work that could have been a block of its own: nothing would keep
 * such a block from starting, and the event loop is not due a turn.
 */
export function mayGoOn(queue: dispatch_queue_t): boolean {
  // It changes nothing, so a loop that asks often is spared the checkpoint.
  const isQueue = queue instanceof Handle && kindAt(queue.address) <= Kind.Queue;
  const { address } = isQueue ? queue : expectQueue("mayGoOn", queue);
  return (!isGate(address) || isUnobstructed(address)) && !sliceIsSpent();
}
