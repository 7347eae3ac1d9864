/**
 * The timers whose handlers need not wait for the main thread, in a list that pool threads look at when a call is
 * overdue. Everything here is read and written under the lock. `README.md` has the rules.
 */
import type { RecordAddress } from "../memory/addresses.ts";
import { doubles, MAIN, threadAt, words } from "../memory/arena.ts";
import { Global, Rec, Thread } from "../memory/layout.ts";
import { pinOf } from "../run-queue/ready.ts";
import { WALL_RECHECK_MS } from "../thread/deadline.ts";
import { changeFlags, flagsOf, hasHandler, Slot, SourceFlag, Word } from "./record.ts";
import { aligned, clockOf, isOnWallClock, leewayOf, nextTick } from "./schedule.ts";

/** Each thread looks this much later than the one before, so that they do not all wake for a call that one can make. */
const LAG_MS = 4;

export function listPoolTimer(source: RecordAddress): void {
  if (changeFlags(source, 0, SourceFlag.Listed) & SourceFlag.Listed) return;
  const newest = words[Global.PoolTimers];
  words[source + Word.Older] = newest;
  if (newest !== 0) words[newest + Word.Newer] = source;
  words[Global.PoolTimers] = source;
}

export function unlistPoolTimer(source: RecordAddress): void {
  if (!(changeFlags(source, SourceFlag.Listed, 0) & SourceFlag.Listed)) return;
  const newer = words[source + Word.Newer];
  const older = words[source + Word.Older];
  words[newer === 0 ? Global.PoolTimers : newer + Word.Older] = older;
  if (older !== 0) words[older + Word.Newer] = newer;
  words[source + Word.Newer] = words[source + Word.Older] = 0;
}

/** Whether the main thread has yet to hear of the source's last change. */
export function isUnheard(source: RecordAddress): boolean {
  return Atomics.load(words, source + Word.Alerted) !== 0;
}

export function nextSlot(flags: number): Slot {
  if (flags & SourceFlag.Stopped) return Slot.Cancel;
  return hasHandler(flags, Slot.Registration) ? Slot.Registration : Slot.Event;
}

/**
 * When a pool thread could make the next call, on the clock that reads `time` now. Infinity until something changes.
 */
export function nextCall(source: RecordAddress, time: number): number {
  const flags = flagsOf(source);
  const slot = nextSlot(flags);
  const isOpen =
    flags & SourceFlag.PoolTimer && flags & (SourceFlag.Shared << slot) && !words[source + Word.Suspensions];
  if (!isOpen || pinOf(words[source + Rec.Target]) === MAIN) return Infinity;
  const isBusy = (flags & SourceFlag.Busy) !== 0;
  if (slot === Slot.Cancel && !(flags & SourceFlag.Canceled)) return Infinity;
  if (slot !== Slot.Event) return !isBusy && isUnheard(source) ? time : Infinity;
  const tick = nextTick(source);
  if (tick === Infinity) return Infinity;
  const onUptime = isOnWallClock(source) ? time + Math.min(tick - clockOf(source), WALL_RECHECK_MS) : tick;
  const due = aligned(onUptime, leewayOf(source));
  return isBusy && due <= time ? Infinity : due;
}

/** How long after a call is due the thread looks whether it has been made. */
export function lagOf(thread: number): number {
  return words[threadAt(thread) + Thread.CallsTimers] === 0 ? thread * LAG_MS : 0;
}

export function nextLookOf(thread: number): number {
  return doubles[(threadAt(thread) + Thread.LooksAt) >> 1] || Infinity;
}

export function setNextLook(thread: number, time: number): void {
  doubles[(threadAt(thread) + Thread.LooksAt) >> 1] = time;
}
