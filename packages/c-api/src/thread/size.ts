/** The size of the pool, which is fixed when it is first needed. */
import type { ResourceLimits } from "node:worker_threads";
import { isMain, words } from "../memory/arena.ts";
import { Global, Limit } from "../memory/layout.ts";
import { usableCores } from "../platform/cpu-count.ts";
import { integerFromEnvironment } from "../platform/environment.ts";
import { jobsStartedBy, requestThreads } from "./parker.ts";
import { owned } from "./running.ts";

export const MOST_THREADS = Limit.Threads - 1;

export const poolSettings = {
  threads: undefined as number | undefined,
  maxThreads: undefined as number | undefined,
  resourceLimits: undefined as ResourceLimits | undefined,
  /** Threads that are booting or running. */
  started: 0,
  wasFixedByTimer: false,
};

export function isPoolSizeFixed(): boolean {
  return words[Global.PoolSize] !== 0;
}

export function mayOvercommit(): boolean {
  return words[Global.MaxThreads] > words[Global.PoolSize];
}

export function poolSize(): number {
  if (!isPoolSizeFixed()) fixPoolSize();
  return words[Global.PoolSize];
}

export function fixPoolSize(): void {
  const cores = usableCores();
  const { threads, maxThreads } = poolSettings;
  const size =
    threads ??
    Math.min(integerFromEnvironment("DISPATCH_THREADS", 1, MOST_THREADS) ?? cores, maxThreads ?? MOST_THREADS);
  words[Global.PoolSize] = size;
  words[Global.MaxThreads] = maxThreads ?? size;
  words[Global.MayOvercommit] = Number(mayOvercommit());
  words[Global.Cores] = cores;
  words[Global.MaybeIdle] = 1;
}

/** Whether the pool is no more than the one thread that a timer source has started, and has had no job yet. */
export function isOnlyAwaitingTimer(): boolean {
  return poolSettings.wasFixedByTimer && poolSettings.started <= 1 && owned.sendables === 0 && jobsStartedBy(1) === 0;
}

/** Timer sources need a thread that is free. */
const spare = (): number => Number(words[Global.PoolTimers] !== 0);

/**
 * The main thread may be busy by the time a pool thread finds that it needs help, so it starts threads as it submits.
 */
export function growFor(): void {
  if (isMain && poolSettings.started < words[Global.PoolSize] && owned.sendables + spare() > poolSettings.started) {
    requestThreads(true);
  }
}
