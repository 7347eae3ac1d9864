import type { Handle } from "../handles/handle.ts";
import type { LoopAddress, PayloadAddress } from "../memory/addresses.ts";
import { words } from "../memory/arena.ts";
import { Job } from "../memory/layout.ts";
import { now } from "../platform/clock.ts";
import { Flag } from "../run-queue/job.ts";
import { markCanceled } from "../run-queue/job-state.ts";
import { prepare, submit } from "../submit/submit.ts";
import { linkToCaller } from "../task/frame.ts";
import { type Task, taskOf } from "../task/task.ts";
import { retainPayload } from "../transport/payload.ts";

/** One call of `dispatch_apply` or its kin, with its arguments checked. */
export interface Application {
  readonly caller: string;
  readonly count: number;
  readonly queue: Handle;
  readonly block: unknown;
  readonly hasContext: boolean;
  readonly context: unknown;
}

/** Shares that were called off, but have yet to come back from a busy pool. */
export const stale = { count: 0 };

/** The jobs that take shares of one loop. */
export class LoopShares {
  failure: { error: unknown } | undefined;
  readonly #active = new Set<number>();
  /** Submitting can take back jobs that have ended, so the first may return before the last has been made. */
  #submitting = false;

  constructor(
    private readonly application: Application,
    private readonly loop: LoopAddress,
    /** The context for other threads, or 0 to use the application's own. */
    private readonly payload: PayloadAddress,
    public onReturn?: () => void,
  ) {}

  /** Whether no job can touch the loop any more. */
  get isDone(): boolean {
    return this.#active.size === 0 && !this.#submitting;
  }

  /** A share that is still computing at `stopAt` is stopped. */
  submit(size: number, stopAt = Infinity): void {
    this.#submitting = true;
    try {
      this.#submitEach(size, stopAt);
    } finally {
      this.#submitting = false;
    }
  }

  #submitEach(size: number, stopAt: number): void {
    const { caller, queue, block, hasContext, context } = this.application;
    const flags = Flag.Share | Flag.Cancelable | Flag.Awaited | (hasContext ? Flag.HasContext : 0);
    for (let count = 0; count < size; count++) {
      const job = prepare(caller, queue, block, flags, this.payload === 0 ? context : undefined);
      const task = taskOf(job) as Task;
      task.resolve = (): void => {
        if (this.#active.delete(job)) this.onReturn?.();
        else stale.count--;
      };
      task.reject = (error): void => {
        this.failure ??= { error };
        task.resolve?.(undefined);
      };
      if (this.payload !== 0) words[job + Job.Context] = retainPayload(this.payload);
      words[job + Job.Subject] = this.loop;
      if (stopAt !== Infinity) words[job + Job.Timeout] = Math.max(1, Math.ceil(stopAt - now()));
      linkToCaller(job);
      this.#active.add(job);
      submit(job);
    }
  }

  /** Calls off the jobs that have not started, once there is nothing left for them to claim. */
  cancelUnstarted(): void {
    for (const job of this.#active) {
      if (!markCanceled(job)) continue;
      this.#active.delete(job);
      stale.count++;
    }
  }
}
