/**
 * The jobs that any pool thread may run. Each level has two run queues: the main thread adds to one without a lock,
 * and any thread to the other, under that run queue's own.
 */
import type { JobAddress } from "../memory/addresses.ts";
import { isMain, words } from "../memory/arena.ts";
import { Global, Limit, RunQueueWord } from "../memory/layout.ts";
import { invariant } from "../support/invariant.ts";
import { RunQueue } from "./run-queue.ts";

/** Every so many jobs, the search starts at another place than the top, so no level is starved for good. */
export const FAIRNESS_PERIOD = 64;

const runQueues = Array.from(
  { length: 2 * Limit.Levels },
  (_, index) =>
    new RunQueue(Global.RunQueues + index * (RunQueueWord.Slots + Limit.RingCapacity), Limit.RingCapacity, index),
);

const view = {
  mask: 0,
  /**
   * The run queues in `mask`, highest first: with the main thread's run queues ahead on each level, and with the others
   * ahead.
   */
  orders: [[], []] as RunQueue[][],
  taken: 0,
};

function usedRunQueues(): RunQueue[] {
  const mask = Atomics.load(words, Global.UsedRunQueues);
  if (mask !== view.mask) {
    view.mask = mask;
    view.orders = [0, 1].map((swap) =>
      runQueues.flatMap((_, index) => (mask & (1 << (index ^ swap)) ? [runQueues[index ^ swap]] : [])),
    );
  }
  return view.orders[view.taken & 1];
}

function use(index: number): RunQueue {
  if ((words[Global.UsedRunQueues] & (1 << index)) === 0) Atomics.or(words, Global.UsedRunQueues, 1 << index);
  return runQueues[index];
}

export function addFromMain(level: number, job: JobAddress): void {
  if (DEBUG) invariant(isMain, "a ring has one producer");
  use(2 * level).addAlone(job);
}

export function addShared(level: number, job: JobAddress): void {
  use(2 * level + 1).add(job);
}

/** The next job for a pool thread, or 0. */
export function takeFromRunQueues(): JobAddress {
  const used = usedRunQueues();
  const turn = view.taken + 1;
  const start = turn % FAIRNESS_PERIOD === 0 ? turn / FAIRNESS_PERIOD : 0;
  for (let step = 0; step < used.length; step++) {
    const job = used[start === 0 ? step : (start + step) % used.length].take();
    if (job !== 0) {
      view.taken = turn & 0xfffffff;
      return job;
    }
  }
  return 0;
}

export function runQueuesHaveJobs(): boolean {
  for (const runQueue of usedRunQueues()) if (!runQueue.isEmpty) return true;
  return false;
}

export function runQueuesHaveJobsAbove(level: number): boolean {
  if ((words[Global.UsedRunQueues] & ((1 << (2 * level)) - 1)) === 0) return false;
  return runQueues.some((runQueue, index) => index < 2 * level && !runQueue.isEmpty);
}

/** The number of jobs in the rings, which is all of them unless there are very many. */
export function backlogOfRunQueues(): number {
  let count = 0;
  for (const runQueue of usedRunQueues()) count += (runQueue.pushed - runQueue.claimed) | 0;
  return count;
}

/** Notes the jobs that are in the rings now. What it gives says whether any of those is there still. */
export function watchBacklog(): () => boolean {
  const marks = usedRunQueues().map((runQueue) => ({ runQueue, pushed: runQueue.pushed }));
  return () => marks.some(({ runQueue, pushed }) => ((pushed - runQueue.claimed) | 0) > 0);
}
