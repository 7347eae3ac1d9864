/** Submits a block whose caller waits for its result. */
import { appendToBatch, isPlainFunction, openBatch } from "../execute/batch.ts";
import { BlockHandle } from "../handles/block.ts";
import { expectQueue } from "../handles/check.ts";
import type { Handle } from "../handles/handle.ts";
import { isMain, words } from "../memory/arena.ts";
import { Job } from "../memory/layout.ts";
import { BlockWord } from "../records/counters.ts";
import { isGate } from "../records/gate.ts";
import { Flag } from "../run-queue/job.ts";
import { abandonOnAbort } from "../task/abandon.ts";
import { refuseSelfDeadlock } from "../task/deadlock.ts";
import { linkToCaller } from "../task/frame.ts";
import { IN_RESOLVER_TABLE, promiseInTable, reserveResolver } from "../task/resolver-table.ts";
import { NO_CONTEXT, ownTaskOf, promiseFor, taskOf } from "../task/task.ts";
import { running } from "../thread/running.ts";
import { referenceOf } from "../transport/pack.ts";
import { mayRunInPlace, submitInPlace, tryInPlace } from "./in-place.ts";
import { prepare, submit } from "./submit.ts";
import { expectWaitOptions } from "./wait-options.ts";

function refuseDeadlock(caller: string, queue: Handle, block: unknown, flags: number): void {
  const reference = referenceOf(block);
  const all = reference instanceof BlockHandle ? flags | words[reference.address + BlockWord.JobFlags] : flags;
  refuseSelfDeadlock(caller, queue, (all & Flag.Barrier) !== 0);
}

/** A call of the API that waits for a block. */
export interface WaitingCall {
  readonly caller: string;
  /** `Flag.Barrier` and `Flag.HasContext`. */
  readonly flags: number;
  /** A plain block whose queue is free runs before the call returns. */
  readonly inPlace: boolean;
}

/** A refusal is thrown, so that only the block's own errors reject. */
export function submitAwaited(
  call: WaitingCall,
  queue: unknown,
  block: unknown,
  context?: unknown,
  options?: unknown,
): Promise<unknown> {
  const handle = expectQueue(call.caller, queue);
  if (isMain && options === undefined && running.job === 0 && isPlainFunction(block)) {
    const argument = call.flags & Flag.HasContext ? context : NO_CONTEXT;
    const member = appendToBatch(handle, block, argument);
    const promise = member ? promiseFor(member) : call.inPlace && tryInPlace(handle, block, call.flags, argument);
    if (promise) return promise;
  }
  return submitAwaitedSlow(call, handle, block, context, options);
}

function submitAwaitedSlow(
  { caller, flags, inPlace }: WaitingCall,
  queue: Handle,
  block: unknown,
  context: unknown,
  options: unknown,
): Promise<unknown> {
  const checked = options === undefined ? undefined : expectWaitOptions(caller, options);
  checked?.signal?.throwIfAborted();
  if (running.job !== 0 && isGate(queue.address)) refuseDeadlock(caller, queue, block, flags);
  const all = flags | Flag.Awaited | (checked?.signal ? Flag.Cancelable : 0);
  const job = prepare(caller, queue, block, all, context, checked?.encoding);
  linkToCaller(job);
  if (!checked && taskOf(job)?.resolve === IN_RESOLVER_TABLE && reserveResolver(job)) {
    const promise = promiseInTable(job, queue);
    submit(job);
    return promise;
  }
  const task = ownTaskOf(job, queue);
  const promise = promiseFor(task);
  if (running.job !== 0 && !checked?.signal) task.promised = task;
  if (checked) {
    words[job + Job.Timeout] = checked.milliseconds;
    if (checked.signal) abandonOnAbort(job, task, checked.signal);
  }
  if (inPlace && mayRunInPlace(job)) {
    submitInPlace(job);
  } else {
    if (!checked && running.job === 0) openBatch(queue, job);
    submit(job);
  }
  return promise;
}
