/** Private queues that are pinned to one pool thread, until they are unpinned or that thread dies. */
import type { RecordAddress } from "../memory/addresses.ts";
import { forEachRecord } from "../memory/allocator.ts";
import { threadAt, words } from "../memory/arena.ts";
import { Gate, Rec, Thread } from "../memory/layout.ts";
import { lock, unlock } from "../memory/lock.ts";
import { lockRecord } from "../records/queue-lock.ts";
import { adjust, isFlagged, Kind, kindAt, reclaimers, RecFlag } from "../records/record.ts";
import { poolSize } from "../thread/size.ts";
import { getAttribute, type Holder, setAttribute } from "./attributes.ts";

const CAUSE_OF_DEATH = "the cause of its thread's death";

/** -1 for any record but a private queue that is pinned. */
function threadOf(record: RecordAddress): number {
  return kindAt(record) === Kind.Queue && !isFlagged(record, RecFlag.Permanent) ? words[record + Gate.Pin] - 1 : -1;
}

/** Pins a published queue, which has no jobs yet, to the thread that has the fewest. */
export function pinQueue(queue: RecordAddress): void {
  const size = poolSize();
  const countAt = (thread: number): number => threadAt(thread) + Thread.PinnedQueues;
  lock();
  let best = 1;
  for (let thread = 2; thread <= size; thread++) if (words[countAt(thread)] < words[countAt(best)]) best = thread;
  words[countAt(best)]++;
  words[queue + Gate.Pin] = best + 1;
  unlock();
}

export function unpinQueue(queue: RecordAddress): void {
  if (threadOf(queue) < 0) return;
  lockRecord(queue);
  const thread = threadOf(queue);
  if (thread >= 0) words[threadAt(thread) + Thread.PinnedQueues]--;
  words[queue + Gate.Pin] = 0;
  unlock();
}

reclaimers.push(unpinQueue);

/** Called on the main thread, before any job of the dead thread fails and lets the next of its queue start. */
export function unpinQueuesOf(thread: number, cause: unknown): void {
  if (words[threadAt(thread) + Thread.PinnedQueues] === 0) return;
  forEachRecord((queue) => {
    if (threadOf(queue) !== thread) return;
    lock();
    const isLive = threadOf(queue) === thread && words[queue + Rec.References] > 0;
    if (isLive) words[queue + Rec.References]++;
    unlock();
    if (!isLive) return;
    setAttribute({ address: queue, attributes: undefined }, CAUSE_OF_DEATH, cause);
    unpinQueue(queue);
    adjust(queue, Rec.References, -1);
  });
}

export function causeOfDeath(queue: Holder): unknown {
  return getAttribute(queue, CAUSE_OF_DEATH);
}
