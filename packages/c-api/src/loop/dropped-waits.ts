/**
 * What waits in C returns a promise here, which the body of a blocking loop cannot await. So a wait that is copied into
 * one waits for nothing. Such a body may still hand the promise on, so it is refused only once it has dropped it.
 */
import type { RecordAddress } from "../memory/addresses.ts";
import { words } from "../memory/arena.ts";
import { Job } from "../memory/layout.ts";
import { DispatchError } from "../support/errors.ts";
import { callers } from "../task/frame.ts";
import { running } from "../thread/running.ts";
import { noticeUse } from "./promise-use.ts";

export interface Wait {
  readonly caller: string;
  /** What to use in its place. */
  readonly remedy: string;
  /** The semaphore whose permit it takes, or 0. */
  readonly semaphore: RecordAddress;
}

/** The remedy for a wait that has no blocking form. */
export const AWAIT_IN_ASYNC_LOOP = "dispatch_apply_async, with a body that awaits it";

/** The loop whose body this thread is in. A stop can leave it here, but then its job has ended. */
export const blockingLoop = { current: undefined as LoopWatch | undefined };

function refusal({ caller, remedy }: Wait): DispatchError {
  return new DispatchError(
    "ERR_DISPATCH_INVALID_STATE",
    `The body of a blocking loop called ${caller} and went on without waiting, as that call only returns a promise. ` +
      `Use ${remedy}`,
  );
}

/** Waits whose promises may have been stored for later. One that is still unused when it is too late gets a warning. */
const suspects = new Set<Wait>();
const warned = new Set<string>();

function warn(wait: Wait): void {
  if (!suspects.delete(wait) || warned.has(wait.caller)) return;
  warned.add(wait.caller);
  process.emitWarning(refusal(wait));
}

const collected = new FinalizationRegistry(warn);

function warnOfAll(): void {
  suspects.forEach(warn);
}

function suspect(promise: object, wait: Wait): void {
  if (warned.has(wait.caller)) return;
  if (suspects.size === 0) process.off("beforeExit", warnOfAll).once("beforeExit", warnOfAll);
  suspects.add(wait);
  collected.register(promise, wait);
}

/** One thread's part in a blocking loop. */
export class LoopWatch {
  readonly #job = running.job;
  readonly #serial = words[running.job + Job.Serial];
  /** The waits of this iteration. */
  #waits: Map<object, { wait: Wait; isUsed: boolean; isSignalled: boolean }> | undefined;

  /**
   * @param mayStore - The body is a plain closure, which can keep a promise in a variable for after the loop.
   * @param interruptions - The word to which 2 is added, to have `check` called when this iteration has ended.
   */
  constructor(
    private readonly mayStore: boolean,
    private readonly interruptions: number,
  ) {}

  add(promise: Promise<unknown>, wait: Wait): void {
    // A blocked thread runs other jobs on top of the body.
    if (words[this.#job + Job.Serial] !== this.#serial || !callers().includes(this.#job)) return;
    const entry = { wait, isUsed: false, isSignalled: false };
    (this.#waits ??= new Map()).set(promise, entry);
    Atomics.add(words, this.interruptions, 2);
    noticeUse(
      promise,
      () => {
        entry.isUsed = true;
        suspects.delete(wait);
      },
      () => refusal(wait),
    );
  }

  noteSignal(semaphore: RecordAddress): void {
    for (const entry of this.#waits?.values() ?? []) if (entry.wait.semaphore === semaphore) entry.isSignalled = true;
  }

  /** Throws if the iteration has dropped a wait, or `returned` one. */
  check(returned: unknown): void {
    const waits = this.#waits;
    if (waits === undefined) return;
    this.#waits = undefined;
    for (const [promise, { wait, isUsed, isSignalled }] of waits) {
      if (promise === returned || (!isUsed && (isSignalled || !this.mayStore))) throw refusal(wait);
      if (!isUsed) suspect(promise, wait);
    }
  }
}

/** Gives the promise of a wait back. If the body of a blocking loop drops it, that is reported with the remedy. */
export function mustBeUsed<Result>(
  promise: Promise<Result>,
  caller: string,
  remedy: string,
  semaphore = 0,
): Promise<Result> {
  blockingLoop.current?.add(promise, { caller, remedy, semaphore });
  return promise;
}
