/** A hold takes a queue's turn like a block, and keeps it until it is released. */
import { blockedFor } from "../deadlock/proof.ts";
import { finish } from "../execute/finish.ts";
import { run } from "../execute/run.ts";
import { nameOf } from "../handles/check.ts";
import type { Handle } from "../handles/handle.ts";
import type { JobAddress } from "../memory/addresses.ts";
import { mine, words } from "../memory/arena.ts";
import { Job, Limit, Thread } from "../memory/layout.ts";
import { remove } from "../memory/list.ts";
import { unlock } from "../memory/lock.ts";
import { lostHoldListeners } from "../pool/recovery.ts";
import { noteEnded } from "../profile/hooks.ts";
import { isGate, rejoinLine, stepOutOfLine } from "../records/gate.ts";
import { isProfiling } from "../records/profiling-switch.ts";
import { lockQueue } from "../records/queue-lock.ts";
import { readyJobs } from "../run-queue/inbox.ts";
import { hasIncoming } from "../run-queue/incoming.ts";
import { Flag, JobKind, kindOf } from "../run-queue/job.ts";
import { isRunning, markCanceled, State, stateOf } from "../run-queue/job-state.ts";
import { submitInPlace } from "../submit/in-place.ts";
import { prepareTask } from "../submit/submit.ts";
import { DispatchError } from "../support/errors.ts";
import { findBlockedGate, refuseSelfDeadlock } from "../task/deadlock.ts";
import { linkToCaller, removeUnfinished, startFollowing } from "../task/frame.ts";
import { inFrame } from "../task/in-frame.ts";
import { freeTask, Task } from "../task/task.ts";
import { ifStopped, noteNesting } from "../thread/checkpoint.ts";
import { epilogues, runEpilogues } from "../thread/epilogue.ts";
import { type Frame, running } from "../thread/running.ts";
import { blockThread } from "./blocking.ts";

export class Hold implements Frame {
  readonly serial: number;
  outer: Frame | undefined;
  leaves = 0;
  hasUncounted = false;
  onRelease: (() => void) | undefined;

  constructor(readonly job: JobAddress) {
    this.serial = words[job + Job.Serial];
  }

  /** Calls `fn` as a block of the queue. With `follow`, so are its continuations until the release. */
  run<T>(fn: () => T, follow = false): T {
    if (follow) startFollowing();
    return inFrame(this, fn);
  }

  /** Releasing twice does nothing. */
  release(): void {
    if (!isRunning(this.job, this.serial)) return;
    if (epilogues.length !== 0) runEpilogues();
    if (isProfiling()) noteEnded(this.job);
    this.onRelease?.();
    removeUnfinished(this.job);
    finish(this.job, false);
    freeTask(this.job);
  }
}

/** Like the `resolve` and `reject` of a task, these must call no user code. */
interface HoldRequest extends Pick<Task, "promised"> {
  readonly granted?: (hold: Hold) => void;
  /** It was found in a cycle, and will not be granted. */
  readonly refused: (error: unknown) => void;
}

export function requestHold(
  caller: string,
  queue: Handle,
  barrier: boolean,
  { granted, refused, promised }: HoldRequest,
): JobAddress {
  if (running.job !== 0 && isGate(queue.address)) refuseSelfDeadlock(caller, queue, barrier);
  const task = new Task(queue, undefined);
  const job = prepareTask(queue, task, JobKind.Hold | Flag.Cancelable | Flag.Awaited | (barrier ? Flag.Barrier : 0));
  if (granted) {
    task.resolve = (): void => {
      granted(new Hold(job));
    };
  }
  task.reject = refused;
  if (promised && running.job !== 0) task.promised = promised;
  linkToCaller(job);
  submitInPlace(job);
  return job;
}

export function hold(caller: string, queue: Handle, barrier: boolean): Promise<Hold> {
  return new Promise((granted, refused) => requestHold(caller, queue, barrier, { granted, refused }));
}

function runIfReady(job: JobAddress): void {
  for (let level = 0; level < Limit.Levels; level++) if (remove(mine + Thread.Ready + level, job)) run(job, false);
}

/** A wait that threw leaves its hold in line, where it would keep the next wait of a blocked thread from its turn. */
function passOverRefusedHolds(): void {
  const isRefused = (job: JobAddress): boolean => kindOf(job) === JobKind.Hold && stateOf(job) === State.Canceled;
  for (let job; (job = readyJobs().find(isRefused)) !== undefined;) runIfReady(job);
}

/** `twin` names the call that does the same without blocking. */
export function holdBlocking(caller: string, queue: Handle, barrier: boolean, twin: string): Hold {
  const refusals: unknown[] = [];
  const job = requestHold(caller, queue, barrier, { refused: (error) => refusals.push(error) });
  const turn = new Hold(job);
  noteNesting();
  turn.onRelease = ifStopped(() => {
    blockedFor.length = 0;
    if (refusals.length > 0 || markCanceled(job)) return;
    for (const listener of lostHoldListeners) listener(job);
    turn.release();
  });
  const neverEnds = (why: string): DispatchError =>
    new DispatchError("ERR_DISPATCH_DEADLOCK", `${caller} on ${nameOf(queue)} would never end: ${why}. Use ${twin}`);
  const isOver = (): boolean => {
    if (refusals.length > 0) throw refusals[0];
    passOverRefusedHolds();
    runIfReady(job);
    return stateOf(job) === State.Running;
  };
  const check = (): void => {
    if (findBlockedGate(queue.address, barrier, [...running.unfinished, ...readyJobs()], job) === 0) return;
    throw neverEnds("blocks ahead of it must run on this thread, which it blocks");
  };
  const onDeadlock = (): never => {
    throw neverEnds("it is suspended or held, and no thread is left that could change that");
  };
  // The other job may want the same queue, and could never have it after a wait that is beneath it on the stack.
  const whileHelping = (help: () => void): void => {
    lockQueue(queue.address);
    const hasLeft = stepOutOfLine(job);
    unlock();
    if (hasLeft || !hasIncoming()) help();
    if (!hasLeft) return;
    lockQueue(queue.address);
    rejoinLine(job);
    unlock();
  };
  if (stateOf(job) === State.Running) return turn;
  const depth = blockedFor.push(job) - 1;
  try {
    blockThread({ isOver, check, onDeadlock, whileHelping });
  } catch (error) {
    turn.onRelease?.();
    if (refusals.length === 0) markCanceled(job);
    throw error;
  } finally {
    blockedFor.length = depth;
  }
  return turn;
}
