/**
 * The jobs that any pool thread may run. Each level has two lanes: the root adds to one without the lock, and every
 * other job is added to the other under it.
 */
import { words } from "../memory/arena.ts";
import { Global, LaneWord, Limit } from "../memory/layout.ts";
import { Lane } from "./lane.ts";

/** Every so many jobs, the search starts at another place than the top, so no level is starved for good. */
export const FAIRNESS_PERIOD = 64;

const lanes = Array.from(
  { length: 2 * Limit.Levels },
  (_, index) => new Lane(Global.Lanes + index * (LaneWord.Slots + Limit.LaneCapacity), Limit.LaneCapacity),
);

const view = {
  mask: 0,
  /** The lanes in `mask`, highest first: with the root's lanes ahead on each level, and with the others ahead. */
  orders: [[], []] as Lane[][],
  taken: 0,
};

function usedLanes(): Lane[] {
  const mask = Atomics.load(words, Global.UsedLanes);
  if (mask !== view.mask) {
    view.mask = mask;
    view.orders = [0, 1].map((swap) =>
      lanes.flatMap((_, index) => (mask & (1 << (index ^ swap)) ? [lanes[index ^ swap]] : [])),
    );
  }
  return view.orders[view.taken & 1];
}

function add(index: number, job: number): void {
  if ((words[Global.UsedLanes] & (1 << index)) === 0) Atomics.or(words, Global.UsedLanes, 1 << index);
  lanes[index].add(job);
}

export function addFromRoot(level: number, job: number): void {
  add(2 * level, job);
}

export function addUnderLock(level: number, job: number): void {
  add(2 * level + 1, job);
}

/** The next job for a pool thread, or 0. */
export function takeFromLanes(): number {
  const used = usedLanes();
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

export function lanesHaveJobs(): boolean {
  for (const lane of usedLanes()) if (!lane.isEmpty) return true;
  return false;
}

export function lanesHaveJobsAbove(level: number): boolean {
  return lanes.some((lane, index) => index < 2 * level && !lane.isEmpty);
}

/** The number of jobs in the rings, which is all of them unless there are very many. */
export function backlogOfLanes(): number {
  let count = 0;
  for (const lane of usedLanes()) count += (lane.pushed - lane.claimed) | 0;
  return count;
}

/** Notes the jobs that are in the rings now. What it gives says whether any of those is there still. */
export function watchBacklog(): () => boolean {
  const marks = usedLanes().map((lane) => ({ lane, pushed: lane.pushed }));
  return () => marks.some(({ lane, pushed }) => ((pushed - lane.claimed) | 0) > 0);
}
