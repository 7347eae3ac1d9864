/** What all threads share of a source. `README.md` says who writes each word. */
import type { RecordAddress } from "../memory/addresses.ts";
import { words } from "../memory/arena.ts";
import { Rec } from "../memory/layout.ts";
import { lock, unlock } from "../memory/lock.ts";
import { RecFlag } from "../records/record.ts";

/** In the order of `TYPE_NAMES`. */
export const enum Type {
  Add,
  Or,
  Replace,
  Signal,
  Proc,
  Vnode,
  MemoryPressure,
  MachSend,
  Timer,
  // These report a level, which their home measures, and accumulate nothing:
  Read,
  Write,
  MachRecv,
}

export const TYPE_NAMES: readonly string[] = [
  "DATA_ADD",
  "DATA_OR",
  "DATA_REPLACE",
  "SIGNAL",
  "PROC",
  "VNODE",
  "MEMORYPRESSURE",
  "MACH_SEND",
  "TIMER",
  "READ",
  "WRITE",
  "MACH_RECV",
].map((name) => `DISPATCH_SOURCE_TYPE_${name}`);

export const enum Word {
  /** The `Type`, and above it the thread that is its home. */
  TypeAndHome = 11,
  Suspensions,
  /** 1 while an alert is on its way to its home. */
  Alerted,
  /** Two words, low first: what `dispatch_source_get_data` gives. */
  Latched,
  /** Pending data that fits 32 bits, where merging needs no bigint. */
  Narrow = Latched + 2,
  /** A descriptor, a signal or a pid. */
  Handle,
  /** 64 bits: the rest of the pending data. */
  Wide,
  /** Two words, low first. */
  Mask = Wide + 2,
  /** A timer has doubles in place of those from `Narrow` on: milliseconds on its clock, and the ticks delivered. */
  Start = Narrow,
  Interval = Start + 2,
  JobsStarted = Interval + 2,
  /** A timer's leeway, in whole milliseconds. */
  Leeway = JobsStarted + 2,
  /** Resumptions of a running source, which only a layer can bank. */
  Surplus,
  /** Its neighbours on the list of pool timers, in words that a source has no other use for. */
  Newer = 6,
  Older = 10,
}

/** A handler's place. */
export const enum Slot {
  Event,
  Registration,
  Cancel,
}

export const SLOTS: readonly Slot[] = [Slot.Event, Slot.Registration, Slot.Cancel];

export const enum SourceFlag {
  Canceled = 1 << 8,
  /** Its last `dispatch_release` has come. */
  Released = 1 << 9,
  Stopped = Canceled | Released,
  /** Its home is looking after it, and counts among its users: from activation until it is over, or a spent timer. */
  Engaged = 1 << 10,
  /** Its handlers, context or target have changed since its job was made. */
  Stale = 1 << 11,
  WallClock = 1 << 12,
  Strict = 1 << 13,
  /** A copy of a port's first message is there for another thread, and then: that thread has taken it. */
  Offered = 1 << 14,
  Taken = 1 << 15,
  /** These have a bit for each slot. Its handler is a closure at home, or is among the attributes; it has a job. */
  Local = 1 << 16,
  Shared = 1 << 19,
  Calling = 1 << 22,
  Handler = Local | Shared,
  Busy = 7 * Calling,
  /** A timer whose event handler does not need the main thread. */
  PoolTimer = 1 << 25,
  Listed = 1 << 26,
  /** Its cancel handler has had a job since it was engaged. */
  CancelCalled = 1 << 27,
}

// The bundler inlines an enum only if its own file gives its values, so these say what the two above rely on.
Rec.Own satisfies 11;
RecFlag.Own satisfies 256;
Rec.Waiters satisfies 6;
Rec.Name satisfies 10;

export function typeOf(source: RecordAddress): Type {
  return words[source + Word.TypeAndHome] & 0xff;
}

export function homeOf(source: RecordAddress): number {
  return words[source + Word.TypeAndHome] >> 8;
}

export function place(source: RecordAddress, type: Type, home: number): void {
  words[source + Word.TypeAndHome] = type | (home << 8);
}

export function flagsOf(source: RecordAddress): number {
  return words[source + Rec.Flags];
}

/** Returns the flags as they were. */
export function changeFlags(source: RecordAddress, clear: number, set: number): number {
  lock();
  const flags = words[source + Rec.Flags];
  words[source + Rec.Flags] = (flags & ~clear) | set;
  unlock();
  return flags;
}

/** Has its home look after it, unless it does already. Called under the lock. */
export function engage(source: RecordAddress): void {
  if (!(changeFlags(source, RecFlag.Inactive, SourceFlag.Engaged) & SourceFlag.Engaged)) words[source + Rec.Users]++;
}

export function hasHandler(flags: number, slot: Slot): boolean {
  return (flags & (SourceFlag.Handler << slot)) !== 0;
}
