/** What a `dispatch_time_t` means, in C's encoding: uptime in nanoseconds, or the negated time of day. */
import { now, uptimeNanoseconds, wallMilliseconds } from "../platform/clock.ts";
import { invalidArgument } from "../support/errors.ts";
import { Timer } from "./timers.ts";

export const TIME_NOW = 0n;
export const TIME_FOREVER = 2n ** 64n - 1n;
export const WALLTIME_NOW = 2n ** 64n - 2n;
/** Times on either clock are below this. */
export const TIME_LIMIT = 2n ** 62n - 1n;
const WALL_FROM = 2n ** 63n;
const WRAP = 2n ** 64n;

/** The time of day can be set, so a deadline on that clock is looked at again this often. */
export const WALL_RECHECK_MS = 10_000;

export function expectTime(caller: string, name: string, value: unknown): bigint {
  if (typeof value === "bigint" && value >= 0n && value <= TIME_FOREVER) return value;
  throw invalidArgument(
    caller,
    name,
    "a dispatch_time_t, such as dispatch_time(DISPATCH_TIME_NOW, nanoseconds)",
    value,
  );
}

/** A duration or an offset in nanoseconds. A fraction is rounded up, and an infinity is kept out of any clock's range. */
export function expectNanoseconds(caller: string, name: string, value: unknown): bigint {
  if (typeof value === "bigint") return value;
  if (typeof value !== "number" || Number.isNaN(value)) {
    throw invalidArgument(caller, name, "nanoseconds, as a number or a bigint", value);
  }
  return Number.isFinite(value) ? BigInt(Math.ceil(value)) : BigInt(Math.sign(value)) * WRAP;
}

export function isWallTime(time: bigint): boolean {
  return time >= WALL_FROM && time !== TIME_FOREVER;
}

export function encodeWallTime(nanoseconds: bigint): bigint {
  if (nanoseconds >= TIME_LIMIT) return TIME_FOREVER;
  // The epoch, and what is before it, cannot be told from the sentinels. Now is as good: it has passed too.
  return nanoseconds <= 2n ? WALLTIME_NOW : WRAP - nanoseconds;
}

/** Nanoseconds on the time's own clock. Not for FOREVER. */
export function nanosecondsOf(time: bigint): bigint {
  if (time === TIME_NOW) return uptimeNanoseconds();
  if (time === WALLTIME_NOW) return BigInt(Math.round(wallMilliseconds() * 1000)) * 1000n;
  return time >= WALL_FROM ? WRAP - time : time;
}

export class Deadline {
  readonly isWall: boolean;
  /** On its own clock. */
  readonly milliseconds: number;

  constructor(time: bigint) {
    this.isWall = isWallTime(time);
    if (time === TIME_FOREVER) this.milliseconds = Infinity;
    else this.milliseconds = time === TIME_NOW || time === WALLTIME_NOW ? 0 : Number(nanosecondsOf(time)) / 1e6;
  }

  hasPassed(): boolean {
    return this.milliseconds <= (this.isWall ? wallMilliseconds() : now());
  }

  /** When, on the clock of `now()`, it is worth asking `hasPassed` again. */
  nextCheck(): number {
    return this.isWall ? now() + Math.min(this.milliseconds - wallMilliseconds(), WALL_RECHECK_MS) : this.milliseconds;
  }
}

export class DeadlineTimer extends Timer {
  constructor(
    private readonly deadline: Deadline,
    private readonly passed: () => void,
  ) {
    super();
  }

  /** FOREVER sets nothing, and so keeps nothing alive. */
  arm(): void {
    if (this.deadline.milliseconds !== Infinity) this.start(this.deadline.nextCheck());
  }

  fire(): void {
    if (!this.deadline.isWall || this.deadline.hasPassed()) this.passed();
    else this.arm();
  }
}

/** The `timeout` of a wait. */
export function expectDeadline(caller: string, value: unknown = TIME_FOREVER): Deadline {
  return new Deadline(expectTime(caller, "timeout", value));
}
