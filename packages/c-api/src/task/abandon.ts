/** Rejects the promise of a job early, on a timeout or an abort signal. The job itself still runs its course. */
import type { JobAddress } from "../memory/addresses.ts";
import { releaseCanceled } from "../records/rate.ts";
import { markCanceled } from "../run-queue/job-state.ts";
import { forwardAbort } from "./block-signal.ts";
import { addAwaiterFrames, type WrapsResolve } from "./error-stack.ts";
import { hasErrorHandler, reportError } from "./report.ts";
import { type Task, taskOf } from "./task.ts";

export function abandon(job: JobAddress, reason: unknown): void {
  const task = taskOf(job);
  if (!task?.resolve) return;
  addAwaiterFrames(reason, task.resolve);
  const { reject, queue } = task;
  task.resolve = undefined;
  // The caller has moved on, so what the block throws from now on is worth a handler's notice but not a crash.
  task.reject = (error): void => {
    const repeats = error === reason || (error as { code?: unknown } | undefined)?.code === "ERR_DISPATCH_TIMEOUT";
    if (queue && !repeats && hasErrorHandler(queue)) reportError(queue, error);
  };
  reject?.(reason);
}

interface Listening {
  readonly jobs: Set<number>;
  readonly listener: () => void;
}

/** One listener a signal, however many jobs it covers. */
const signals = new WeakMap<AbortSignal, Listening>();

function listenTo(signal: AbortSignal): Listening {
  const jobs = new Set<number>();
  const listener = (): void => {
    for (const job of jobs) {
      if (markCanceled(job)) releaseCanceled(job);
      else forwardAbort(job, signal.reason);
      abandon(job, signal.reason);
    }
  };
  signal.addEventListener("abort", listener);
  signals.set(signal, { jobs, listener });
  return { jobs, listener };
}

/** For a cancelable job whose task has its promise. */
export function abandonOnAbort(job: JobAddress, task: Task, signal: AbortSignal): void {
  const { jobs, listener } = signals.get(signal) ?? listenTo(signal);
  const thenForget =
    (settle: Task["resolve"]) =>
    (value: unknown): void => {
      jobs.delete(job);
      if (jobs.size === 0) {
        signal.removeEventListener("abort", listener);
        signals.delete(signal);
      }
      settle?.(value);
    };
  jobs.add(job);
  task.resolve = Object.assign(thenForget(task.resolve), { wrapped: task.resolve } satisfies WrapsResolve);
  task.reject = thenForget(task.reject);
}
