/**
 * Which job is running, also after an `await`. V8's promise hooks carry it from a promise to its continuation. They
 * slow down every promise of the thread, so the main thread has them on only while it may be running an async block.
 */
import { type Handle, handleAt } from "../handles/handle.ts";
import type { JobAddress } from "../memory/addresses.ts";
import { isMain, mine, words } from "../memory/arena.ts";
import { Job, Thread } from "../memory/layout.ts";
import { isRunning } from "../run-queue/job-state.ts";
import { invariant } from "../support/invariant.ts";
import { type Frame, running } from "../thread/running.ts";
import { schedulePump, turns } from "../thread/turns.ts";
import { taskOf } from "./task.ts";

/** A job that has started is in no list, so its link can hold its index. */
export function addUnfinished(job: JobAddress): void {
  words[job + Job.Next] = running.unfinished.push(job) - 1;
}

export function removeUnfinished(job: JobAddress): void {
  if (DEBUG) invariant(running.unfinished[words[job + Job.Next]] === job, "an unfinished job knows its index");
  const last = running.unfinished.pop() as number;
  if (last !== job) running.unfinished[(words[last + Job.Next] = words[job + Job.Next])] = last;
}

export function currentFrame(): Frame | undefined {
  if (running.job === 0) return undefined;
  return (running.frame ??= { job: running.job, serial: words[running.job + Job.Serial] });
}

/** Calls `fn` as part of another frame, or of none. */
export function inFrame<T>(frame: Frame | undefined, fn: () => T): T {
  const { job: outerJob, frame: outerFrame } = running;
  running.job = frame && isRunning(frame.job, frame.serial) ? frame.job : 0;
  running.frame = frame;
  try {
    return fn();
  } finally {
    running.job = outerJob;
    running.frame = outerFrame;
  }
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
}

// A constructor that returns its argument lets a subclass add a private field to any object, unseen by `inspect`.
const Identity = function (target: object): object {
  return target;
} as unknown as new (target: object) => object;

class Stamp extends Identity {
  readonly #frame: Frame | undefined;

  constructor(promise: object, frame: Frame | undefined) {
    super(promise);
    this.#frame = frame;
  }

  static read(promise: object): Frame | undefined {
    return #frame in promise ? promise.#frame : undefined;
  }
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
    if (inheritedFrames.size !== 0 && inheritedFrames.has(parent)) new Stamp(promise, inheritedFrames.get(parent));
    else if (running.job !== 0) new Stamp(promise, currentFrame());
  },
  before(promise: object): void {
    resumeFrame(Stamp.read(promise));
  },
  after(): void {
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

export function startFollowing(): void {
  following.stop ??= process.getBuiltinModule("node:v8").promiseHooks.createHook(hooks) as () => void;
}

/** Has a thenable's `then` called as part of the running block, which is what waits for it. */
export function adoptInFrame(thenable: unknown): Promise<unknown> {
  startFollowing();
  following.always = true;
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
  if (following.trials === 0) return false;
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
