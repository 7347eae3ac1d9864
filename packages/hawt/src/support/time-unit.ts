import { BY_REFERENCE, invalidArgument, type Portable } from "@gcdjs/c-api/spi";

const NANOSECONDS = {
  NANOSECONDS: 1,
  MICROSECONDS: 1e3,
  MILLISECONDS: 1e6,
  SECONDS: 1e9,
  MINUTES: 60e9,
  HOURS: 3600e9,
  DAYS: 86_400e9,
};

type UnitName = keyof typeof NANOSECONDS;

/** A unit of time. Conversions keep fractions. */
export class TimeUnit {
  /** A billionth of a second. */
  static readonly NANOSECONDS: TimeUnit = new this("NANOSECONDS");
  /** A millionth of a second. */
  static readonly MICROSECONDS: TimeUnit = new this("MICROSECONDS");
  /** A thousandth of a second. */
  static readonly MILLISECONDS: TimeUnit = new this("MILLISECONDS");
  /** One second. */
  static readonly SECONDS: TimeUnit = new this("SECONDS");
  /** 60 seconds. */
  static readonly MINUTES: TimeUnit = new this("MINUTES");
  /** 60 minutes. */
  static readonly HOURS: TimeUnit = new this("HOURS");
  /** 24 hours. */
  static readonly DAYS: TimeUnit = new this("DAYS");

  readonly #name: UnitName;

  private constructor(name: string) {
    this.#name = name as UnitName;
    const portable: Portable<string> = { revive: timeUnitNamed, state: name };
    Object.defineProperty(this, BY_REFERENCE, { value: portable });
  }

  /** A duration in another unit, in this one. */
  convert(duration: number, unit: TimeUnit): number {
    if (typeof duration !== "number" || Number.isNaN(duration)) {
      throw invalidArgument("TimeUnit", "duration", "a number", duration);
    }
    const from = NANOSECONDS[expectUnit("TimeUnit.convert", unit).#name];
    const to = NANOSECONDS[this.#name];
    return from >= to ? duration * (from / to) : duration / (to / from);
  }

  /** A duration in this unit, in nanoseconds. */
  toNanos(duration: number): number {
    return TimeUnit.NANOSECONDS.convert(duration, this);
  }

  /** A duration in this unit, in microseconds. */
  toMicros(duration: number): number {
    return TimeUnit.MICROSECONDS.convert(duration, this);
  }

  /** A duration in this unit, in milliseconds. */
  toMillis(duration: number): number {
    return TimeUnit.MILLISECONDS.convert(duration, this);
  }

  /** A duration in this unit, in seconds. */
  toSeconds(duration: number): number {
    return TimeUnit.SECONDS.convert(duration, this);
  }

  /** A duration in this unit, in minutes. */
  toMinutes(duration: number): number {
    return TimeUnit.MINUTES.convert(duration, this);
  }

  /** A duration in this unit, in hours. */
  toHours(duration: number): number {
    return TimeUnit.HOURS.convert(duration, this);
  }

  /** A duration in this unit, in days. */
  toDays(duration: number): number {
    return TimeUnit.DAYS.convert(duration, this);
  }

  /** Its name, such as "SECONDS". */
  toString(): string {
    return this.#name;
  }
}

export function timeUnitNamed(name: string): TimeUnit {
  return TimeUnit[name as UnitName];
}

export function expectUnit(caller: string, unit: unknown): TimeUnit {
  if (!(unit instanceof TimeUnit)) throw invalidArgument(caller, "unit", "a TimeUnit, such as TimeUnit.SECONDS", unit);
  return unit;
}

/** A delay in milliseconds. A negative one counts as none. */
export function expectDelay(caller: string, time: number, unit: unknown): number {
  if (!Number.isFinite(time)) throw invalidArgument(caller, "time", "a finite number", time);
  return Math.max(0, expectUnit(caller, unit).toMillis(time));
}
