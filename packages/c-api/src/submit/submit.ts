/** Turns a block and its queue into a job, and sends it on its way. */
import { BY_REFERENCE } from "../codec/by-reference.ts";
import type { EncodeOptions } from "../codec/index.ts";
import { appendToBatch, openBatch } from "../execute/batch.ts";
import { pollInbox, settleUnawaited } from "../execute/settle.ts";
import { watchIfInLine } from "../deadlock/watch.ts";
import { BlockHandle } from "../handles/block.ts";
import { nameOf, released } from "../handles/check.ts";
import type { Handle } from "../handles/handle.ts";
import type { JobAddress, RecordAddress } from "../memory/addresses.ts";
import { self, words } from "../memory/arena.ts";
import { Job, Rec } from "../memory/layout.ts";
import { unlock } from "../memory/lock.ts";
import { noteSubmitted } from "../profile/hooks.ts";
import { BlockWord } from "../records/counters.ts";
import { enter, isGate } from "../records/gate.ts";
import { isProfiling } from "../records/profiling-switch.ts";
import { lockQueue } from "../records/queue-lock.ts";
import { adjust, isFlagged, RecFlag } from "../records/record.ts";
import { createJob, Flag, freeJob, JobKind } from "../run-queue/job.ts";
import { enqueue, makeReady, pinOf } from "../run-queue/ready.ts";
import { CAPTURED_VALUES } from "../sendable/filled.ts";
import { startAging } from "../sendable/received.ts";
import { Sendable } from "../sendable/sendable.ts";
import { expectFunction } from "../support/arguments.ts";
import type { Callable } from "../support/callable.ts";
import { DispatchError } from "../support/errors.ts";
import { crossThreadTask, NO_CONTEXT, plainTask, type Task, track } from "../task/task.ts";
import { poolSize } from "../thread/size.ts";
import { schedulePump } from "../thread/turns.ts";
import { writeValue } from "../transport/job-values.ts";
import { fromAnotherCopy } from "../transport/pack.ts";

export const CONTEXT_OPTIONS: EncodeOptions = { name: "context" };

/** A thread that only ever submits must still take back its ended jobs. */
const COLLECT_PERIOD = 1024;
const submitted = { count: 0 };

/**
 * Makes the job for a block. If it throws, nothing has changed. Otherwise the job must be passed to `submit`, or be
 * postponed and later launched. `options` says how a context that crosses threads is encoded.
 */
export function prepare(
  caller: string,
  queue: Handle,
  block: unknown,
  flags: number,
  context?: unknown,
  options: EncodeOptions = CONTEXT_OPTIONS,
): JobAddress {
  const fn = expectFunction(caller, flags & Flag.HasContext ? "work" : "block", block);
  const reference = (fn as { [BY_REFERENCE]?: unknown })[BY_REFERENCE];
  const gated = isGate(queue.address) ? flags | Flag.Gated : flags;
  if (reference === undefined) return preparePlain(caller, queue, fn, gated, context);
  if (reference instanceof Sendable) return prepareCrossThread(caller, queue, reference, gated, context, options);
  if (reference instanceof BlockHandle) return prepareBlockObject(caller, queue, reference, gated, context, options);
  throw fromAnotherCopy(`${caller}: the block`);
}

function preparePlain(caller: string, queue: Handle, fn: Callable, flags: number, context: unknown): JobAddress {
  if (flags & Flag.Gated) refuseOtherThread(caller, queue, self);
  return prepareTask(
    queue,
    plainTask(queue, fn, flags & Flag.HasContext ? context : NO_CONTEXT),
    flags | JobKind.Plain,
  );
}

/** Makes the job of a task that stays on this thread: a plain block, a source's handler or a hold. */
export function prepareTask({ address }: Handle, task: Task, flags: number): JobAddress {
  const job = createBlockJob(isGate(address) ? flags | Flag.Gated : flags, address);
  track(job, task);
  return job;
}

/** Without a sendable, the job is for a block object's home. */
function prepareCrossThread(
  caller: string,
  queue: Handle,
  given: Sendable | undefined,
  flags: number,
  context: unknown,
  options: EncodeOptions,
): JobAddress {
  const filled = given?.unsent;
  if (filled && !(flags & (Flag.HasContext | Flag.Share)) && options.transfer === undefined) {
    given.unsent = undefined;
    return prepareCrossThread(caller, queue, filled.template, flags | Flag.Filled, filled.values, CAPTURED_VALUES);
  }
  const sendable = flags & Flag.Share ? given : given?.withoutLoan(caller);
  if ((flags & Flag.Awaited) === 0 && ++submitted.count % COLLECT_PERIOD === 0) collectResults();
  // Fixed now, so that a bad DISPATCH_THREADS is refused before anything changes.
  poolSize();
  queue.publish();
  const code = sendable ? sendable.use() : 0;
  let job = 0;
  try {
    job = createBlockJob(flags | (sendable ? JobKind.Sendable : JobKind.Remote), queue.address);
    words[job + Job.Code] = code;
    writeValue(job, Job.Context, context, options);
  } catch (refusal) {
    if (job !== 0) freeJob(job);
    sendable?.release();
    throw refusal;
  }
  track(job, crossThreadTask(queue, sendable, flags));
  startAging();
  return job;
}

/** Blocks that have ended keep their cells until this thread takes them back, so it does that before it gives up. */
function createBlockJob(flags: number, queue: RecordAddress): JobAddress {
  try {
    return createJob(flags, queue);
  } catch {
    collectResults();
    return createJob(flags, queue);
  }
}

function collectResults(): void {
  pollInbox();
  settleUnawaited();
  schedulePump();
}

function prepareBlockObject(
  caller: string,
  queue: Handle,
  block: BlockHandle,
  flags: number,
  context: unknown,
  options: EncodeOptions,
): JobAddress {
  if (isFlagged(block.address, RecFlag.Disposed)) throw released(caller, block);
  const { address, body } = block;
  block.refuseRunAfterWait(caller);
  const all = flags | Flag.Block | words[address + BlockWord.JobFlags];
  let job: number;
  if (typeof body === "function") {
    job = preparePlain(caller, queue, body, all, context);
  } else {
    const home = body ? 0 : words[address + BlockWord.Home];
    if (!body && flags & Flag.Gated) refuseOtherThread(caller, queue, home);
    job = prepareCrossThread(caller, queue, body, all | (home << Flag.HomeShift), context, options);
  }
  words[job + Job.Subject] = address;
  adjust(address, Rec.Users, 1);
  return job;
}

export function refuseOtherThread(caller: string, queue: Handle, home: number): void {
  const pin = pinOf(queue.address);
  if (pin < 0 || pin === home) return;
  throw new DispatchError(
    "ERR_DISPATCH_NOT_SENDABLE",
    `${caller}: ${nameOf(queue)} runs on another thread than this plain closure can. ` +
      "Inside a sendable, write it as dispatch_home(() => …). Or make the closure on that thread with " +
      "dispatch_block_create, capture the block object here, and submit it with dispatch_async_f(queue, value, block); " +
      "or mark the closure with dispatch_sendable",
  );
}

/** Submits a block that nobody awaits and that is in no group. */
export function post(caller: string, queue: Handle, block: unknown, flags: number, context?: unknown): void {
  if (appendToBatch(queue, block, flags & Flag.HasContext ? context : NO_CONTEXT)) return;
  const job = prepare(caller, queue, block, flags, context);
  openBatch(queue, job);
  submit(job);
}

export function submit(job: JobAddress): void {
  if (isProfiling()) noteSubmitted(job);
  const flags = words[job + Job.Flags];
  if (flags & Flag.Gated) {
    lockQueue(words[job + Job.Queue]);
    enter(job);
    unlock();
    if (words[job + Job.Parent] !== 0) watchIfInLine(words[job + Job.Queue]);
  } else if ((flags & Flag.Kind) === JobKind.Sendable) {
    enqueue(job);
  } else {
    makeReady(job);
  }
}
