/**
 * The `AbortSignal` that a running block sees. Its owner's abort comes as mail, and its timeout is a deadline on this
 * thread. Reading the signal looks at both, so it changes in a loop that never yields.
 */
import type { JobAddress, PayloadAddress } from "../memory/addresses.ts";
import { self, words } from "../memory/arena.ts";
import { Job } from "../memory/layout.ts";
import { now, queueMicrotask } from "../platform/clock.ts";
import { Flag, hasFlag } from "../run-queue/job.ts";
import { isRunning, runnerOf } from "../run-queue/job-state.ts";
import { DispatchError } from "../support/errors.ts";
import { checkpoint } from "../thread/checkpoint.ts";
import { defineMail, hasMail, readMail } from "../thread/mail.ts";
import { packThrown, unpack } from "../transport/pack.ts";
import { releasePayload } from "../transport/payload.ts";
import { currentBlockJob } from "./current-queue.ts";

interface Abort {
  readonly reason: unknown;
  readonly isTimeout: boolean;
}

class BlockSignal {
  deadline = Infinity;
  abort: Abort | undefined;
  /** Made when the block asks for its signal. */
  controller: AbortController | undefined;

  constructor(private readonly job: JobAddress) {}

  get signal(): AbortSignal {
    this.controller ??= this.#createController();
    this.#refresh();
    return this.controller.signal;
  }

  /** Calls the block's listeners, so it is not for a mail handler. */
  dispatch(): void {
    if (this.abort) this.controller?.abort(this.abort.reason);
  }

  #refresh(): void {
    if (!this.abort && this.deadline !== Infinity && now() > this.deadline) {
      this.abort = { reason: timedOut(this.job), isTimeout: true };
    }
    if (!this.abort && hasMail()) {
      checkpoint();
      readMail();
    }
    this.dispatch();
  }

  #createController(): AbortController {
    const controller = new AbortController();
    const { signal } = controller;
    const inherited = Reflect.getPrototypeOf(signal) as object;
    if (!hasFlag(this.job, Flag.Cancelable) && this.deadline === Infinity) return controller;
    for (const name of ["aborted", "reason"]) {
      const get = (): unknown => {
        this.#refresh();
        return Reflect.get(inherited, name, signal);
      };
      Object.defineProperty(signal, name, { get });
    }
    const throwIfAborted = (): void => {
      if (signal.aborted) throw signal.reason;
    };
    Object.defineProperty(signal, "throwIfAborted", { value: throwIfAborted });
    return controller;
  }
}

/** By job: the running blocks of this thread that have a deadline, have been aborted, or have asked for their signal. */
export const blockSignals = new Map<number, BlockSignal>();

function entryOf(job: JobAddress): BlockSignal {
  let entry = blockSignals.get(job);
  if (!entry) blockSignals.set(job, (entry = new BlockSignal(job)));
  return entry;
}

export function timedOut(job: JobAddress): DispatchError {
  return new DispatchError("ERR_DISPATCH_TIMEOUT", `The block ran past its timeout of ${words[job + Job.Timeout]} ms`);
}

export function currentSignal(): AbortSignal {
  const job = currentBlockJob();
  return job === 0 ? new AbortController().signal : entryOf(job).signal;
}

/** Starts the timeout of a job that is running here, and gives its deadline. */
export function startDeadline(job: JobAddress): number {
  return (entryOf(job).deadline = now() + words[job + Job.Timeout]);
}

/** For a job that is running here. */
export function abortBlock(job: JobAddress, abort: Abort): void {
  const entry = entryOf(job);
  entry.abort ??= abort;
  if (entry.controller) queueMicrotask(entry.dispatch.bind(entry));
}

const sendAbort = defineMail<[job: JobAddress, serial: number, reason: PayloadAddress]>(
  "abort",
  ([job, serial, sent]) => {
    try {
      if (isRunning(job, serial)) abortBlock(job, { reason: unpack(sent), isTimeout: false });
    } finally {
      releasePayload(sent);
    }
  },
);

/** For the owner of a job that it was too late to cancel. */
export function forwardAbort(job: JobAddress, reason: unknown): void {
  const serial = words[job + Job.Serial];
  // Read first: a job that is still running afterwards had this runner.
  const runner = runnerOf(job);
  if (!isRunning(job, serial)) return;
  if (runner === self) abortBlock(job, { reason, isTimeout: false });
  else sendAbort(runner, [job, serial, packThrown(reason)]);
}

/**
 * Called as a block ends, and gives the outcome that counts. A block that has seen its timeout has timed out, even if it
 * returns before the timer fires. One that throws its signal's reason, as `fetch` and `fs` do, has nothing new to report.
 */
export function endSignal(job: JobAddress, failed: boolean, value: unknown): [failed: boolean, value: unknown] {
  const entry = blockSignals.get(job);
  if (!entry) return [failed, value];
  blockSignals.delete(job);
  entry.deadline = Infinity;
  const { abort, controller } = entry;
  if (!abort || !controller) return [failed, value];
  const isOwnError = failed && value !== abort.reason && (value as Error | undefined)?.cause !== abort.reason;
  if (isOwnError) return [true, value];
  return abort.isTimeout ? [true, abort.reason] : [false, undefined];
}
