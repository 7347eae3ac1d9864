/** Submits a block whose caller waits for its result. */
import type { EncodeOptions } from "../codec/index.ts";
import { appendToBatch, isPlainFunction, openBatch } from "../execute/batch.ts";
import { runBatch } from "../execute/run.ts";
import { BlockHandle } from "../handles/block.ts";
import { expectQueue } from "../handles/check.ts";
import type { Handle } from "../handles/handle.ts";
import { isMain, words } from "../memory/arena.ts";
import { Gate, Job, Rec } from "../memory/layout.ts";
import { lock, unlock } from "../memory/lock.ts";
import { noteNoDelay, noteSubmitted } from "../profile/hooks.ts";
import { BlockWord } from "../records/counters.ts";
import { isGate, tryOccupy } from "../records/gate.ts";
import { isProfiling } from "../records/profiling-switch.ts";
import { createJob, Flag, freeJob, hasFlag, JobKind, kindOf, markRunning } from "../run-queue/job.ts";
import type { Callable } from "../support/callable.ts";
import { invalidArgument } from "../support/errors.ts";
import { abandonOnAbort } from "../task/abandon.ts";
import { refuseSelfDeadlock } from "../task/deadlock.ts";
import { linkToCaller } from "../task/frame.ts";
import { IN_RESOLVER_TABLE, reserveResolver, storeResolver } from "../task/resolver-table.ts";
import { NO_CONTEXT, ownTaskOf, Task, taskOf, track } from "../task/task.ts";
import { stopping } from "../thread/checkpoint.ts";
import { running } from "../thread/running.ts";
import { sliceIsSpent } from "../thread/turns.ts";
import { referenceOf } from "../transport/pack.ts";
import { CONTEXT_OPTIONS, prepare, submit, submitInPlace } from "./submit.ts";

/** What `dispatch_async_and_wait` takes besides its block. */
export interface DispatchWaitOptions {
  /** Rejects the promise with the signal's reason. A block that has not started never does; one that has, runs on. */
  readonly signal?: AbortSignal;
  /**
   * Nanoseconds from the block's start, after which the promise is rejected. A sendable that is still computing is
   * stopped, up to 200 ms later. An async block runs on, and keeps its queue until it ends.
   */
  readonly timeout?: number | bigint;
  /** Buffers and ports in a sendable's context to move instead of copying. They are detached at once. */
  readonly transfer?: readonly object[];
}

interface Checked {
  readonly signal: AbortSignal | undefined;
  readonly milliseconds: number;
  readonly encoding: EncodeOptions;
}

const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;
const SHORTEST_TIMEOUT_NS = 1e6;

/** By its methods, as a test runner's sandbox may have a class of its own. */
function isSignal(value: unknown): boolean {
  const { throwIfAborted, addEventListener, removeEventListener } = (value ?? {}) as Record<string, unknown>;
  return [throwIfAborted, addEventListener, removeEventListener].every((method) => typeof method === "function");
}

function check(caller: string, options: unknown): Checked {
  if (typeof options !== "object" || options === null) throw invalidArgument(caller, "options", "an object", options);
  const { signal, timeout = Infinity, transfer, ...others } = options as Record<string, unknown>;
  for (const key in others) throw invalidArgument(caller, "an option", "signal, timeout or transfer", key);
  if (signal !== undefined && !isSignal(signal)) {
    throw invalidArgument(caller, "options.signal", "an AbortSignal", signal);
  }
  const nanoseconds = typeof timeout === "bigint" ? Number(timeout) : timeout;
  // A smaller number is nearly always milliseconds by mistake.
  if (typeof nanoseconds !== "number" || !(nanoseconds >= SHORTEST_TIMEOUT_NS)) {
    throw invalidArgument(caller, "options.timeout", "nanoseconds, and at least NSEC_PER_MSEC", timeout);
  }
  if (transfer !== undefined && !Array.isArray(transfer))
    throw invalidArgument(caller, "options.transfer", "an array", transfer);
  const milliseconds = Math.ceil(nanoseconds / 1e6);
  return {
    signal: signal as AbortSignal | undefined,
    milliseconds: milliseconds > LONGEST_TIMEOUT_MS ? 0 : milliseconds,
    encoding: transfer ? { ...CONTEXT_OPTIONS, transfer } : CONTEXT_OPTIONS,
  };
}

function refuseDeadlock(caller: string, queue: Handle, block: unknown, flags: number): void {
  const reference = referenceOf(block);
  const all = reference instanceof BlockHandle ? flags | words[reference.address + BlockWord.JobFlags] : flags;
  refuseSelfDeadlock(caller, queue, (all & Flag.Barrier) !== 0);
}

/** Spares the promise's executor a closure. */
const awaiting = { task: undefined as Task | undefined };

function capture(resolve: Task["resolve"], reject: Task["reject"]): void {
  const task = awaiting.task as Task;
  task.resolve = resolve;
  task.reject = reject;
  awaiting.task = undefined;
}

function promiseFor(task: Task): Promise<unknown> {
  awaiting.task = task;
  return new Promise(capture);
}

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
function tryInPlace(queue: Handle, fn: Callable, flags: number, context: unknown): Promise<unknown> | undefined {
  const { address } = queue;
  if (!isGate(address) || (words[address + Rec.Count] | words[address + Gate.Pin]) !== 0 || sliceIsSpent())
    return undefined;
  const job = createJob(flags | JobKind.Plain | Flag.Gated, address);
  lock();
  const occupied = tryOccupy(address, job);
  unlock();
  if (!occupied) {
    freeJob(job);
    return undefined;
  }
  const task = new Task(queue, fn, context);
  task.resolve = resolveInPlace;
  task.reject = rejectInPlace;
  track(job, task);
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

/** With `inPlace`, a plain block whose queue is free runs before this returns. Any refusal is a rejection. */
export function submitAwaited(
  caller: string,
  queue: unknown,
  block: unknown,
  flags: number,
  context: unknown,
  inPlace: boolean,
  options?: unknown,
): Promise<unknown> {
  try {
    return submitOrThrow(caller, queue, block, flags, context, inPlace, options);
  } catch (refusal) {
    return Promise.reject(refusal);
  }
}

/** Like `submitAwaited`, but a refusal is thrown, so that only the block's own errors reject. */
export function submitOrThrow(
  caller: string,
  queue: unknown,
  block: unknown,
  flags: number,
  context: unknown,
  inPlace: boolean,
  options?: unknown,
): Promise<unknown> {
  const handle = expectQueue(caller, queue);
  if (isMain && options === undefined && running.job === 0 && isPlainFunction(block)) {
    const argument = flags & Flag.HasContext ? context : NO_CONTEXT;
    const member = appendToBatch(handle, block, argument);
    const promise = member ? promiseFor(member) : inPlace ? tryInPlace(handle, block, flags, argument) : undefined;
    if (promise) return promise;
  }
  return submitJob(caller, handle, block, flags, context, inPlace, options);
}

function submitJob(
  caller: string,
  queue: Handle,
  block: unknown,
  flags: number,
  context: unknown,
  inPlace: boolean,
  options: unknown,
): Promise<unknown> {
  const checked = options === undefined ? undefined : check(caller, options);
  checked?.signal?.throwIfAborted();
  if (running.job !== 0 && isGate(queue.address)) refuseDeadlock(caller, queue, block, flags);
  const all = flags | Flag.Awaited | (checked?.signal ? Flag.Cancelable : 0);
  const job = prepare(caller, queue, block, all, context, checked?.encoding);
  linkToCaller(job);
  if (!checked && taskOf(job)?.resolve === IN_RESOLVER_TABLE && reserveResolver(job)) {
    const promise = new Promise(storeResolver);
    submit(job);
    return promise;
  }
  const task = ownTaskOf(job);
  const promise = promiseFor(task);
  if (checked) {
    words[job + Job.Timeout] = checked.milliseconds;
    if (checked.signal) abandonOnAbort(job, task, checked.signal);
  }
  if (inPlace && kindOf(job) === JobKind.Plain && mayRunInPlace(job)) {
    inPlaceRun.depth++;
    try {
      submitInPlace(job);
    } finally {
      inPlaceRun.depth--;
    }
  } else {
    if (!checked && running.job === 0) openBatch(queue, job);
    submit(job);
  }
  return promise;
}

/** On a private queue, not from inside a block, which keeps the stack shallow, nor while the event loop is due. */
function mayRunInPlace(job: number): boolean {
  // The stop of a block that has a timeout would take this one with it.
  if (inPlaceRun.depth >= DEEPEST_IN_PLACE || stopping.at !== Infinity) return false;
  if (!hasFlag(job, Flag.Gated)) return true;
  return running.job === 0 && words[words[job + Job.Queue] + Gate.Admitted] === 0 && !sliceIsSpent();
}
