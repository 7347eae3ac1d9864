/** One object at a time can be told of every block. It is sent to each thread when that next starts a block. */
import { labelOf } from "../handles/attributes.ts";
import type { JobAddress } from "../memory/addresses.ts";
import { doubles, words } from "../memory/arena.ts";
import { Global } from "../memory/layout.ts";
import { lock, unlock } from "../memory/lock.ts";
import { now } from "../platform/clock.ts";
import { queueOf } from "../task/frame.ts";
import { reportUncaught } from "../task/report.ts";
import { unpack } from "../transport/pack.ts";
import { releasePayload, retainPayload } from "../transport/payload.ts";

/** Its methods run inside the scheduler: they must not throw or dispatch. Times are on the clock of `now()`. */
export interface BlockObserver {
  /** `submitted` is NaN for a block from before the observer. The result is passed to the other two methods. */
  started(label: string, submitted: number, time: number): number;
  /** The block has left the thread, but keeps its queue. */
  paused(token: number, time: number): void;
  /** The block has given up its queue. */
  ended(token: number, time: number): void;
}

const local = { since: Infinity, observer: undefined as BlockObserver | undefined };

/** The tokens of the blocks that this thread has started under its observer, and not ended. */
export const observedJobs = new Map<number, number>();

/** Brings this thread up to date, which also lets go of an observer that has been removed. */
export function refreshObserver(): void {
  lock();
  const payload = words[Global.Observer];
  local.since = doubles[Global.ObservedSince >> 1];
  if (payload !== 0) retainPayload(payload);
  unlock();
  local.observer = undefined;
  observedJobs.clear();
  if (payload === 0) return;
  try {
    local.observer = unpack(payload) as BlockObserver;
  } catch (error) {
    reportUncaught(error);
  } finally {
    releasePayload(payload);
  }
}

export function observeStart(job: JobAddress, submitted: number, time: number): void {
  if (local.since !== doubles[Global.ObservedSince >> 1]) refreshObserver();
  const token = local.observer?.started(labelOf(queueOf(job)), submitted < local.since ? NaN : submitted, time);
  if (token !== undefined) observedJobs.set(job, token);
}

export function observePause(job: JobAddress): void {
  const token = observedJobs.get(job);
  if (token !== undefined) local.observer?.paused(token, now());
}

export function observeEnd(job: JobAddress, time: number): void {
  const token = observedJobs.get(job);
  observedJobs.delete(job);
  if (local.since !== doubles[Global.ObservedSince >> 1]) refreshObserver();
  else if (token !== undefined) local.observer?.ended(token, time);
}
