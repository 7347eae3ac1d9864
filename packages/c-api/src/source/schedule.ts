/** A timer's ticks, which fall at start + n × interval. Counting them from the start keeps rounding from adding up. */
import type { RecordAddress } from "../memory/addresses.ts";
import { doubles, words } from "../memory/arena.ts";
import { lock, unlock } from "../memory/lock.ts";
import { now, wallMilliseconds } from "../platform/clock.ts";
import { invalidArgument } from "../support/errors.ts";
import { expectNanoseconds } from "../thread/deadline.ts";
import { latch } from "./data.ts";
import { changeFlags, flagsOf, SourceFlag, Word } from "./record.ts";

const LONGEST_LEEWAY_MS = 2 ** 30;
/** From here up, an interval means that the timer fires once. */
const ONE_SHOT = 2n ** 63n - 1n;

export function expectDuration(caller: string, name: string, value: unknown): bigint {
  const nanoseconds = expectNanoseconds(caller, name, value);
  if (nanoseconds < 0n) throw invalidArgument(caller, name, "0 nanoseconds or more", value);
  return nanoseconds;
}

/** Whole milliseconds stay exact, which they would not as a number of nanoseconds since 1970. */
export function millisecondsOf(nanoseconds: bigint): number {
  return Number(nanoseconds / 1_000_000n) + Number(nanoseconds % 1_000_000n) / 1e6;
}

/** From nanoseconds to a schedule's milliseconds. */
export function expectInterval(caller: string, value: unknown): number {
  const period = expectDuration(caller, "interval", value);
  return period >= ONE_SHOT ? Infinity : millisecondsOf(period || 1n);
}

export interface Schedule {
  readonly isWall: boolean;
  /** All in milliseconds. A start of Infinity never comes, and an interval of Infinity gives one tick. */
  readonly start: number;
  readonly interval: number;
  readonly leeway: number;
}

export const NEVER: Schedule = { isWall: false, start: Infinity, interval: Infinity, leeway: 0 };

/** Forgets the ticks that have not been delivered. */
export function setSchedule(source: RecordAddress, { isWall, start, interval, leeway }: Schedule): void {
  lock();
  changeFlags(source, SourceFlag.WallClock, isWall ? SourceFlag.WallClock : 0);
  doubles[(source + Word.Start) >> 1] = start;
  doubles[(source + Word.Interval) >> 1] = interval;
  doubles[(source + Word.JobsStarted) >> 1] = 0;
  setLeeway(source, leeway);
  unlock();
}

export function setLeeway(source: RecordAddress, leeway: number): void {
  words[source + Word.Leeway] = Math.min(leeway, LONGEST_LEEWAY_MS);
}

/** In whole milliseconds, and at most half the interval. */
export function leewayOf(source: RecordAddress): number {
  return Math.min(words[source + Word.Leeway], Math.floor(intervalOf(source) / 2));
}

/** A first tick that is still owed stays where it is. Otherwise the next is one interval from now. */
export function changeInterval(source: RecordAddress, interval: number): void {
  lock();
  doubles[(source + Word.Interval) >> 1] = interval;
  if (doubles[(source + Word.JobsStarted) >> 1] !== 0 || doubles[(source + Word.Start) >> 1] === Infinity) {
    doubles[(source + Word.Start) >> 1] = clockOf(source);
    doubles[(source + Word.JobsStarted) >> 1] = 1;
  }
  unlock();
}

export function isOnWallClock(source: RecordAddress): boolean {
  return (flagsOf(source) & SourceFlag.WallClock) !== 0;
}

export function clockOf(source: RecordAddress): number {
  return isOnWallClock(source) ? wallMilliseconds() : now();
}

export function intervalOf(source: RecordAddress): number {
  return doubles[(source + Word.Interval) >> 1];
}

/** Whether the timer has ticked since it was set, and will again. */
export function isRepeating(source: RecordAddress): boolean {
  return doubles[(source + Word.JobsStarted) >> 1] !== 0 && intervalOf(source) !== Infinity;
}

/** Puts a time off to a multiple of a power of two within the leeway, where other timers are likely to fall too. */
export function aligned(time: number, leeway: number): number {
  if (leeway === 0) return time;
  const grid = 2 ** (31 - Math.clz32(leeway));
  return Math.ceil(time / grid) * grid;
}

/** The first tick that has not been delivered, on the timer's clock. */
export function nextTick(source: RecordAddress): number {
  const ticks = doubles[(source + Word.JobsStarted) >> 1];
  return doubles[(source + Word.Start) >> 1] + (ticks === 0 ? 0 : ticks * intervalOf(source));
}

/** Latches the ticks that have fallen since the last call, and says whether there were any. Called under the lock. */
export function takeTicks(source: RecordAddress): boolean {
  const time = clockOf(source);
  if (time < nextTick(source)) return false;
  const fallen = Math.floor((time - doubles[(source + Word.Start) >> 1]) / intervalOf(source)) + 1;
  const ticks = Math.max(1, fallen - doubles[(source + Word.JobsStarted) >> 1]);
  doubles[(source + Word.JobsStarted) >> 1] += ticks;
  latch(source, Math.min(ticks, Number.MAX_SAFE_INTEGER));
  return true;
}
