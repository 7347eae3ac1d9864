/** Counts and times the blocks of any queue, on every thread, whichever layer submitted them. */
import type { dispatch_queue_t } from "../api/types.ts";
import { labelOf } from "../handles/attributes.ts";
import { expectQueue } from "../handles/check.ts";
import { handleAt, knownHandle } from "../handles/handle.ts";
import type { RecordAddress } from "../memory/addresses.ts";
import { forEachRecord } from "../memory/allocator.ts";
import { doubles, words } from "../memory/arena.ts";
import { Gate, Global, Rec } from "../memory/layout.ts";
import { lock, unlock } from "../memory/lock.ts";
import { now } from "../platform/clock.ts";
import { exchange, Ledger, ledgerOf, profiledSince, takeTotal, Total } from "../profile/ledger.ts";
import { type BlockObserver, refreshObserver } from "../profile/observer.ts";
import { adjust, isFlagged, Kind, kindAt, RecFlag } from "../records/record.ts";
import { defineMail } from "../thread/mail.ts";
import { pack, unpack } from "../transport/pack.ts";
import { releasePayload } from "../transport/payload.ts";

export type { BlockObserver };

/** What happened on a queue since it was last read. Times are whole nanoseconds. */
export interface QueueProfile {
  /** Undefined on a thread other than the queue's own, if the queue has never left that one. */
  readonly queue: dispatch_queue_t | undefined;
  /** The queue's label. */
  readonly label: string;
  /** The time that these counts cover. */
  readonly duration: number;
  /** Blocks that were submitted. */
  readonly enqueued: number;
  /** Blocks that were taken off the queue to run. */
  readonly dequeued: number;
  /** The time that blocks waited before they started, added up. */
  readonly totalWait: number;
  /** The longest such wait. */
  readonly maxWait: number;
  /** The time that blocks ran, added up. */
  readonly totalRun: number;
  /** The longest run. */
  readonly maxRun: number;
}

type Counts = Omit<QueueProfile, "queue" | "label">;

function takeCounts(queue: RecordAddress): Counts {
  const ledger = ledgerOf(queue);
  const time = now();
  lock();
  const start = Math.max(exchange(ledger + Ledger.LastRead, time), profiledSince(queue));
  // In the reverse order of their writing, so that no block is seen to end or start before it is seen to arrive.
  const counts = {
    duration: Math.max(0, Math.round((time - start) * 1e6)),
    maxRun: exchange(ledger + Ledger.MaxRun, 0),
    totalRun: takeTotal(ledger, Total.Run),
    maxWait: exchange(ledger + Ledger.MaxWait, 0),
    totalWait: takeTotal(ledger, Total.Wait),
    dequeued: takeTotal(ledger, Total.Dequeued),
    enqueued: takeTotal(ledger, Total.Enqueued) + (Atomics.exchange(words, queue + Gate.Arrivals, 0) >>> 0),
  };
  unlock();
  return counts;
}

/** Visits every queue that has ever counted something. */
function forEachCountedQueue(visit: (queue: RecordAddress) => void): void {
  const hasCounted = (record: RecordAddress): boolean =>
    kindAt(record) <= Kind.Queue &&
    words[record + Rec.References] > 0 &&
    (words[record + Gate.Ledger] | words[record + Gate.Arrivals]) !== 0;
  forEachRecord((record) => {
    if (!hasCounted(record)) return;
    lock();
    const isLive = hasCounted(record);
    if (isLive) words[record + Rec.References]++;
    unlock();
    if (!isLive) return;
    try {
      visit(record);
    } finally {
      adjust(record, Rec.References, -1);
    }
  });
}

/** `address` is that of a double which holds the time at which the switch was turned on. */
function turn(address: number, on: boolean): void {
  const time = on ? now() : Infinity;
  lock();
  if (on !== (doubles[address >> 1] !== Infinity)) {
    doubles[address >> 1] = time;
    Atomics.add(words, Global.Profilers, on ? 1 : -1);
  }
  unlock();
}

function discardIfOff(queue: RecordAddress): void {
  if (profiledSince(queue) === Infinity) takeCounts(queue);
}

/** Turns a queue's own switch, or without a queue the general one. A queue is profiled while either is on. */
export function setProfiling(caller: string, queue: dispatch_queue_t | undefined, on: boolean): void {
  if (queue === undefined) {
    if (on) forEachCountedQueue(discardIfOff);
    turn(Global.ProfiledSince, on);
    return;
  }
  const handle = expectQueue(caller, queue);
  const ledger = ledgerOf(handle.address, handle);
  discardIfOff(handle.address);
  turn(ledger + Ledger.Since, on);
}

/** Whether the queue is profiled, or without a queue, whether the general switch is on. */
export function isProfiled(caller: string, queue: dispatch_queue_t | undefined): boolean {
  return (queue ? profiledSince(expectQueue(caller, queue).address) : doubles[Global.ProfiledSince >> 1]) !== Infinity;
}

/** Reads and resets a queue's counters. Undefined unless it is profiled. */
export function takeProfile(caller: string, queue: dispatch_queue_t): QueueProfile | undefined {
  const handle = expectQueue(caller, queue);
  if (profiledSince(handle.address) === Infinity) return undefined;
  ledgerOf(handle.address, handle);
  return { queue, label: labelOf(handle), ...takeCounts(handle.address) };
}

/** Reads and resets the counters of every profiled queue, and gives those on which something has happened. */
export function takeProfiles(): QueueProfile[] {
  const profiles: QueueProfile[] = [];
  forEachCountedQueue((record) => {
    if (profiledSince(record) === Infinity) return;
    const counts = takeCounts(record);
    if (counts.enqueued + counts.dequeued + counts.totalRun + counts.maxWait + counts.maxRun === 0) return;
    const handle = isFlagged(record, RecFlag.Published | RecFlag.Permanent) ? handleAt(record) : knownHandle(record);
    const kept = words[words[record + Gate.Ledger] + Ledger.Label];
    const label = (handle && labelOf(handle)) || (kept === 0 ? "" : (unpack(kept) as string));
    const queue = isFlagged(record, RecFlag.Disposed) ? undefined : (handle as dispatch_queue_t | undefined);
    profiles.push({ queue, label, ...counts });
  });
  return profiles;
}

const announceRemoval = defineMail<undefined>("observer removed", refreshObserver);

/** Sets the observer, which must be able to cross threads. Says whether it did, which it does not if there is one. */
export function observeBlocks(observer: BlockObserver): boolean {
  const payload = pack(observer, { name: "observer", reuse: true });
  lock();
  const isFirst = words[Global.Observer] === 0;
  if (isFirst) {
    words[Global.Observer] = payload;
    turn(Global.ObservedSince, true);
  }
  unlock();
  if (!isFirst) releasePayload(payload);
  return isFirst;
}

/** Removes the observer. Other threads may still be in a call of it. */
export function stopObservingBlocks(): void {
  lock();
  const payload = Atomics.exchange(words, Global.Observer, 0);
  turn(Global.ObservedSince, false);
  unlock();
  if (payload !== 0) releasePayload(payload);
  for (let thread = 0; thread < Math.max(1, words[Global.ThreadsEnd]); thread++) announceRemoval(thread, undefined);
}
