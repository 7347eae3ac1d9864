import { isDate } from "node:util/types";
import { invalidArgument } from "../support/errors.ts";
import {
  encodeWallTime,
  expectNanoseconds,
  expectTime,
  isWallTime,
  nanosecondsOf,
  TIME_FOREVER,
  TIME_LIMIT,
  TIME_NOW,
  WALLTIME_NOW,
} from "../thread/deadline.ts";
import type { dispatch_time_t } from "./types.ts";

/** The moment at which it is used, on the uptime clock. */
export const DISPATCH_TIME_NOW = TIME_NOW as dispatch_time_t;
/** A deadline that never comes. */
export const DISPATCH_TIME_FOREVER = TIME_FOREVER as dispatch_time_t;
/** The moment at which it is used, on the wall clock. */
export const DISPATCH_WALLTIME_NOW = WALLTIME_NOW as dispatch_time_t;

/** Nanoseconds in a second. */
export const NSEC_PER_SEC = 1_000_000_000;
/** Nanoseconds in a millisecond. */
export const NSEC_PER_MSEC = 1_000_000;
/** Nanoseconds in a microsecond. */
export const NSEC_PER_USEC = 1000;
/** Microseconds in a second. */
export const USEC_PER_SEC = 1_000_000;

/** A time of day, as C has it. */
export interface timespec {
  /** Seconds since 1970. */
  readonly tv_sec: number | bigint;
  /** Nanoseconds within that second. */
  readonly tv_nsec: number | bigint;
}

/** The deadline `delta` nanoseconds after `when`, on the same clock. As in C, 0 is `DISPATCH_TIME_NOW`. */
export function dispatch_time(when: dispatch_time_t | 0, delta: number | bigint): dispatch_time_t {
  const base = when === 0 ? TIME_NOW : expectTime("dispatch_time", "when", when);
  const offset = expectNanoseconds("dispatch_time", "delta", delta);
  if (base === TIME_FOREVER) return DISPATCH_TIME_FOREVER;
  const time = nanosecondsOf(base) + offset;
  if (isWallTime(base)) return encodeWallTime(time) as dispatch_time_t;
  // 0 would mean now, so 1 stands for all that is longer ago than the clock goes.
  return (time >= TIME_LIMIT ? TIME_FOREVER : time < 1n ? 1n : time) as dispatch_time_t;
}

function epochNanoseconds(when: unknown): bigint {
  if (when === null) return nanosecondsOf(WALLTIME_NOW);
  if (isDate(when) && !Number.isNaN(when.getTime())) return BigInt(when.getTime()) * BigInt(NSEC_PER_MSEC);
  const { tv_sec, tv_nsec } = (when ?? {}) as Partial<timespec>;
  const isWhole = (value: unknown): value is number | bigint => typeof value === "bigint" || Number.isInteger(value);
  if (isWhole(tv_sec) && isWhole(tv_nsec)) return BigInt(tv_sec) * BigInt(NSEC_PER_SEC) + BigInt(tv_nsec);
  throw invalidArgument("dispatch_walltime", "when", "a valid Date, { tv_sec, tv_nsec } or null", when);
}

/** The deadline `delta` nanoseconds after a time of day, or after now for null. It follows the wall clock. */
export function dispatch_walltime(when: Date | timespec | null, delta: number | bigint): dispatch_time_t {
  return encodeWallTime(
    epochNanoseconds(when) + expectNanoseconds("dispatch_walltime", "delta", delta),
  ) as dispatch_time_t;
}
