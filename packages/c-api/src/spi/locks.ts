/**
 * Locks that know their holder: taking one twice is refused, and the death of a thread unlocks. Each call throws its
 * refusals, naming `caller`. A semaphore has no holders of its own, so a hold whose subject it is stands for each permit.
 */
import {
  dispatch_semaphore_signal,
  dispatch_semaphore_wait,
  dispatch_semaphore_wait_blocking,
} from "../api/semaphores.ts";
import type { dispatch_queue_t, dispatch_semaphore_t } from "../api/types.ts";
import { type Hold, holdBlocking, requestHold } from "../blocking/hold.ts";
import { isPlainFunction } from "../execute/batch.ts";
import { expectObject } from "../handles/check.ts";
import { Handle, handleAt } from "../handles/handle.ts";
import { createGate, defaultQueue, queueNamed } from "../handles/queues.ts";
import { mine, words } from "../memory/arena.ts";
import { Job, Thread } from "../memory/layout.ts";
import { lostHoldListeners } from "../pool/recovery.ts";
import { GateFlag, UNBOUNDED } from "../records/gate.ts";
import { Kind, setFlag } from "../records/record.ts";
import { Flag, JobKind, kindOf } from "../run-queue/job.ts";
import { submitAwaited } from "../submit/await.ts";
import { DispatchError, invalidArgument } from "../support/errors.ts";
import { callers, currentFrame, inheritedFrames, resumeFrame, startFollowing } from "../task/frame.ts";
import { inFrame } from "../task/in-frame.ts";
import { counterOf } from "../task/stamp.ts";
import type { Resolvers } from "../task/task.ts";
import { type Frame, running } from "../thread/running.ts";

/** A private queue admits one holder, and a semaphore one for each permit. */
export type Lockable = dispatch_queue_t | dispatch_semaphore_t;

function createLockGate(width: number): Handle {
  return new Handle(createGate(Kind.Queue, width, defaultQueue.address, GateFlag.Lock));
}

/** A serial queue that never counts as the current one. With a name, every thread gets the same. */
export function createLock(name?: string): dispatch_queue_t {
  const queue = name === undefined ? createLockGate(1) : queueNamed(name);
  setFlag(queue.address, GateFlag.Lock, true);
  return queue as unknown as dispatch_queue_t;
}

let permitGate: Handle | undefined;

function asSemaphore(handle: Handle): dispatch_semaphore_t {
  return handle as unknown as dispatch_semaphore_t;
}

lostHoldListeners.push((job) => {
  if (words[job + Job.Subject] !== 0) dispatch_semaphore_signal(asSemaphore(handleAt(words[job + Job.Subject])));
});

function expectFreeOfCaller(caller: string, lock: unknown): Handle {
  const handle = expectObject(caller, lock);
  const { address, kind } = handle;
  if (kind !== Kind.Queue && kind !== Kind.Semaphore)
    throw invalidArgument(caller, "the lock", "a private queue or a semaphore", lock);
  if (running.job === 0 || !isHeldByCaller(address)) return handle;
  const name = handle.label ? ` "${handle.label}"` : "";
  throw new DispatchError("ERR_DISPATCH_DEADLOCK", `${caller}: the caller already holds the lock${name}`);
}

function isHeldByCaller(lock: number): boolean {
  return callers().some(
    (job) => words[job + Job.Queue] === lock || (kindOf(job) === JobKind.Hold && words[job + Job.Subject] === lock),
  );
}

/** The gate that a holder passes through. That of a semaphore keeps nobody waiting. */
function gateOf(lock: Handle): Handle {
  return lock.kind === Kind.Semaphore ? (permitGate ??= createLockGate(UNBOUNDED)) : lock;
}

/** Gives the function that unlocks, to be called once. */
function own(lock: Handle, hold: Hold): () => void {
  const isSemaphore = lock.kind === Kind.Semaphore;
  if (isSemaphore) words[hold.job + Job.Subject] = lock.address;
  return () => {
    // A block can be stopped at the start of this call, and then the hold gives the permit back.
    if (isSemaphore) dispatch_semaphore_signal(asSemaphore(lock));
    hold.release();
  };
}

/**
 * Waits for a lock, and resolves to `wrap(unlock)`. The code that awaits this very promise counts as the holder until it
 * calls `unlock`, which it must do once. `wrap` may run while the thread is blocked, so it must call no user code.
 */
export function takeLock<Held>(caller: string, lockable: Lockable, wrap: (unlock: () => void) => Held): Promise<Held> {
  const lock = expectFreeOfCaller(caller, lockable);
  const outer = currentFrame();
  const frame = { job: 0, serial: -1, counter: outer && counterOf(outer), leaves: 0, hasUncounted: false, outer };
  const promised: Resolvers = { resolve: undefined, reject: undefined };
  const promise = new Promise<Held>((resolve, reject) => {
    promised.resolve = resolve as Resolvers["resolve"];
    promised.reject = reject;
  });
  const refused = (error: unknown): void => {
    inheritedFrames.delete(promise);
    promised.reject?.(error);
  };
  const granted = (hold: Hold): void => {
    const unlock = own(lock, hold);
    frame.job = hold.job;
    frame.serial = hold.serial;
    startFollowing();
    promised.resolve?.(
      wrap(() => {
        inheritedFrames.delete(promise);
        unlock();
        if (running.job === hold.job && !resumeFrame(frame)) words[mine + Thread.Resumed] = running.job = 0;
      }),
    );
  };
  const request = (): number =>
    requestHold(caller, gateOf(lock), lock.kind === Kind.Queue, { granted, refused, promised });
  if (lock.kind === Kind.Queue) request();
  else void dispatch_semaphore_wait(asSemaphore(lock)).then(() => inFrame(frame.outer, request));
  inheritedFrames.set(promise, frame);
  startFollowing();
  return promise;
}

/** Calls `fn` under a lock, until its promise settles if it gives one. A sendable runs on the pool. */
export function runLocked(caller: string, lockable: Lockable, fn: () => unknown): Promise<unknown> {
  const lock = expectFreeOfCaller(caller, lockable);
  if (lock.kind === Kind.Semaphore)
    return runWhenTaken(
      caller,
      takeLock(caller, lockable, (unlock) => unlock),
      fn,
    );
  const body = running.job !== 0 && isPlainFunction(fn) ? within(currentFrame(), fn) : fn;
  return submitAwaited({ caller, flags: Flag.Barrier, inPlace: true }, lock, body);
}

function within(outer: Frame | undefined, fn: () => unknown): () => unknown {
  return () => {
    (currentFrame() as Frame).outer = outer;
    return fn();
  };
}

async function runWhenTaken(caller: string, taking: Promise<() => void>, fn: () => unknown): Promise<unknown> {
  const unlock = await taking;
  try {
    return await (isPlainFunction(fn) ? fn() : submitAwaited({ caller, flags: 0, inPlace: true }, defaultQueue, fn));
  } finally {
    unlock();
  }
}

/** Blocks the thread until it has a lock. If the wait cannot end, the error names `twin` as the remedy. */
export function takeLockBlocking(
  caller: string,
  lockable: Lockable,
  twin: string,
): { run<Result>(fn: () => Result): Result; unlock(): void } {
  const lock = expectFreeOfCaller(caller, lockable);
  if (lock.kind === Kind.Semaphore) dispatch_semaphore_wait_blocking(asSemaphore(lock));
  const hold = holdBlocking(caller, gateOf(lock), lock.kind === Kind.Queue, twin);
  hold.outer = currentFrame();
  return { run: (fn) => hold.run(fn), unlock: own(lock, hold) };
}
