/**
 * Bun has no promise hooks. There the running job lives in an `AsyncLocalStorage`, which carries it across an `await`.
 * Unlike the hooks, that also carries it into the callbacks that a block sets up, and counts no leaves.
 */
import { AsyncLocalStorage } from "node:async_hooks";
import { words } from "../memory/arena.ts";
import { Job } from "../memory/layout.ts";
import { scopeHooks } from "../platform/async-scope.ts";
import { isRunning } from "../run-queue/job-state.ts";
import { type Frame, running } from "../thread/running.ts";

/** Continuations share one, so a change makes another. */
interface Store {
  readonly job: number;
  readonly serial: number;
  frame: Frame | undefined;
}

export function keepFramesInStore(): void {
  const storage = new AsyncLocalStorage<Store | undefined>();

  /** What is stored, or the nearest frame around it that has not ended. */
  const current = (): Store | undefined => {
    const store = storage.getStore();
    if (store === undefined || store.job === 0 || isRunning(store.job, store.serial)) return store;
    let frame = store.frame?.outer;
    while (frame !== undefined && !isRunning(frame.job, frame.serial)) frame = frame.outer;
    return frame && { job: frame.job, serial: frame.serial, frame };
  };
  const getJob = (): number => current()?.job ?? 0;
  const getFrame = (): Frame | undefined => {
    const store = current();
    if (store === undefined || store.job === 0) return store?.frame;
    return (store.frame ??= { job: store.job, serial: store.serial, leaves: 0, hasUncounted: true, end: undefined });
  };
  const enter = (job: number, frame: Frame | undefined): void => {
    storage.enterWith({ job, serial: job === 0 ? 0 : words[job + Job.Serial], frame });
  };

  Object.defineProperties(running, {
    job: {
      get: getJob,
      set(job: number): void {
        enter(job, getFrame());
      },
    },
    frame: {
      get: getFrame,
      set(frame: Frame | undefined): void {
        enter(getJob(), frame);
      },
    },
  });
  scopeHooks.carry = (fn) => {
    const store = storage.getStore();
    return (...values) => {
      storage.enterWith(store);
      return fn(...values);
    };
  };
}
