/**
 * Which job is running, also after an `await`. V8's promise hooks carry it from a promise to its continuation. They
 * slow down every promise of the thread, so the main thread has them on only while it may be running an async block.
 */
import { type Handle, handleAt } from "../handles/handle.ts";
import type { JobAddress } from "../memory/addresses.ts";
import { isMain, mine, words } from "../memory/arena.ts";
import { Job, Thread } from "../memory/layout.ts";
import { isBun } from "../platform/other-runtimes.ts";
import { isRunning } from "../run-queue/job-state.ts";
import { invariant } from "../support/invariant.ts";
import { type Frame, running } from "../thread/running.ts";
import { schedulePump, turns } from "../thread/turns.ts";
import { keepFramesInStore } from "./frame-store.ts";
import { counterOf, Stamp } from "./stamp.ts";
import { taskOf } from "./task.ts";

/** Those of `running.unfinished`, in the same order. It never shrinks, as growing again would allocate. */
const unfinishedFrames: (Frame | undefined)[] = [];

/** A job that has started is in no list, so its link can hold its index. */
export function addUnfinished(job: JobAddress, frame?: Frame): void {
  unfinishedFrames[(words[job + Job.Next] = running.unfinished.push(job) - 1)] = frame;
}

export function removeUnfinished(job: JobAddress): void {
  if (DEBUG) invariant(running.unfinished[words[job + Job.Next]] === job, "an unfinished job knows its index");
  const last = running.unfinished.pop() as number;
  const frame = unfinishedFrames[running.unfinished.length];
  unfinishedFrames[running.unfinished.length] = undefined;
  if (last === job) return;
  const index = (words[last + Job.Next] = words[job + Job.Next]);
  running.unfinished[index] = last;
  unfinishedFrames[index] = frame;
}

/** The frame of a job that has started here, if it has returned a promise and has needed a frame. */
export function frameOf(job: JobAddress): Frame | undefined {
  const index = words[job + Job.Next];
  return running.unfinished[index] === job ? unfinishedFrames[index] : undefined;
}

export function currentFrame(): Frame | undefined {
  if (running.job === 0) return undefined;
  return (running.frame ??= {
    job: running.job,
    serial: words[running.job + Job.Serial],
    leaves: 0,
    hasUncounted: following.stop === undefined,
    end: undefined,
  });
}

export function queueOf(job: JobAddress): Handle {
  return taskOf(job)?.queue ?? handleAt(words[job + Job.Queue]);
}

/** The running job, then the one that waits for it, and so on, across threads. */
export function callers(): JobAddress[] {
  const chain: number[] = [];
  for (let job = running.job; job !== 0;) {
    chain.push(job);
    const parent = words[job + Job.Parent];
    job = parent !== 0 && isRunning(parent, words[job + Job.ParentSerial]) ? parent : 0;
  }
  return chain;
}

/** Notes that the running job, if there is one, will wait for `job`. */
export function linkToCaller(job: JobAddress): void {
  if (running.job === 0) return;
  words[job + Job.Parent] = running.job;
  words[job + Job.ParentSerial] = words[running.job + Job.Serial];
  // Made now, so that it knows that the hooks have missed its start.
  if (following.stop === undefined) currentFrame();
}

/** Chains the end of an async block to its promise, as part of no frame. */
export function awaitEnd(
  frame: Frame | undefined,
  promise: unknown,
  onValue: (value: unknown) => void,
  onError: (thrown: unknown) => void,
): void {
  const { job } = running;
  const hadUncounted = frame?.hasUncounted === true;
  running.job = 0;
  const end = Promise.resolve(promise).then(onValue, onError);
  running.job = job;
  if (frame === undefined) return;
  frame.hasUncounted = hadUncounted;
  frame.end = end;
}

/** Whoever awaits one of these promises goes on in its frame, whichever it was in before. */
export const inheritedFrames = new Map<object | undefined, Frame>();

/** Goes on in a frame, or in the nearest one around it that has not ended. Says whether there is any. */
export function resumeFrame(innermost: Frame | undefined): boolean {
  let frame = innermost;
  while (frame !== undefined && !isRunning(frame.job, frame.serial)) frame = frame.outer;
  if (frame === undefined) return false;
  words[mine + Thread.Resumed] = running.job = frame.job;
  running.frame = frame;
  return true;
}

const hooks = {
  init(promise: object, parent: object | undefined): void {
    const current = currentFrame();
    if (parent === undefined) {
      if (current !== undefined) new Stamp(promise, current, false);
      return;
    }
    const counter = current && counterOf(current);
    const frame = inheritedFrames.size === 0 ? current : (inheritedFrames.get(parent) ?? current);
    Stamp.noteChained(parent, counter);
    if (frame !== undefined) new Stamp(promise, frame, counter ?? true);
  },
  before(promise: object): void {
    resumeFrame(Stamp.noteResumed(promise));
  },
  after(): void {
    Stamp.noteMicrotaskEnded();
    if (running.job !== 0) words[mine + Thread.Resumed] = running.job = 0;
  },
};

/** Whether a function will return a promise is known only afterwards, so the first blocks are followed on trial. */
const FIRST_TRIALS = 1000;
const TRIALS_PER_TURN = 8;

const following = {
  stop: undefined as (() => void) | undefined,
  trials: FIRST_TRIALS,
  lastTurn: 0,
  /** A function that is not declared async has returned a promise. */
  always: !isMain,
};

if (isBun) keepFramesInStore();

/** Functions for which a layer has held the trials itself. */
export const exemptFromTrial = new WeakSet<object>();

export function startFollowing(): void {
  if (isBun) return;
  following.stop ??= process.getBuiltinModule("node:v8").promiseHooks.createHook(hooks) as () => void;
}

/** Has a thenable's `then` called as part of the running block, which is what waits for it. */
export function adoptInFrame(thenable: unknown): Promise<unknown> {
  startFollowing();
  following.always = true;
  // Its `then` may hand the resolvers to anyone.
  (currentFrame() as Frame).hasUncounted = true;
  return Promise.resolve(thenable);
}

/** Called before a block. Says whether it is followed on trial only. */
export function followIfNeeded(fn: object): boolean {
  if (following.stop !== undefined) return false;
  if (following.always || (fn as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === "AsyncFunction") {
    startFollowing();
    // The pump stops it again.
    schedulePump();
    return false;
  }
  if (following.lastTurn !== turns.count) {
    following.lastTurn = turns.count;
    following.trials = Math.max(following.trials, TRIALS_PER_TURN);
  }
  if (following.trials === 0 || exemptFromTrial.has(fn)) return false;
  following.trials--;
  startFollowing();
  return true;
}

/** Called when a block has returned a promise. */
export function noteAsync(onTrial: boolean): void {
  if (onTrial || following.stop === undefined) following.always = true;
}

export function stopFollowingIfIdle(): void {
  if (!isMain || running.unfinished.length > 0 || running.job !== 0) return;
  following.stop?.();
  following.stop = undefined;
}
