/**
 * One read or write. An engine moves its bytes and calls `end` once. Meanwhile it calls its handler: never while the
 * last call is still running, and with whatever has piled up by then.
 */
import { clearInterval, setInterval } from "../support/timers.ts";
import type { Callback, Caller } from "./callback.ts";
import type { Settings } from "./settings.ts";

/** What an operation reports to: its channel. */
export interface Issuer {
  readonly settings: Settings;
  /** One of its operations has made its last call, which has returned. */
  retire(): void;
}

/** What an operation reports to once it has passed the barriers: its descriptor. */
export interface Host {
  ended(): void;
  /** A read that was paused may go on. */
  resume(operation: Operation): void;
}

/** The position of an operation that uses the descriptor's own. */
export const AT_FILE_POSITION = -1;

const enum Flag {
  Ended = 1,
  InHandler = 2,
  InLastCall = 4,
  TickDue = 8,
}

/** Fields are assigned in constructors, which V8 inlines, and not by initializers, which it does not. */
export abstract class Operation implements Caller {
  declare next: unknown;
  declare readonly issuer: Issuer;
  declare readonly settings: Settings;
  /** Names it to an abort signal, or is 0. */
  declare readonly abortId: number;
  /** The bytes that have been moved. */
  declare moved: number;
  /** The errno with which it has ended, or is to end when its system call is back. */
  declare error: number;
  declare protected host: Host | undefined;
  declare private readonly start: number;
  declare private readonly callback: Callback;
  declare private flags: number;
  declare private timer: NodeJS.Timeout | undefined;

  constructor(issuer: Issuer, start: number, callback: Callback, abortId: number) {
    this.next = undefined;
    this.issuer = issuer;
    this.settings = issuer.settings;
    this.abortId = abortId;
    this.moved = 0;
    this.error = 0;
    this.host = undefined;
    this.start = start;
    this.callback = callback;
    this.flags = 0;
    this.timer = undefined;
  }

  /** Where the next byte is, as `fs` takes it. */
  get position(): number | null {
    return this.start === AT_FILE_POSITION ? null : this.start + this.moved;
  }

  get hasEnded(): boolean {
    return (this.flags & Flag.Ended) !== 0;
  }

  admit(host: Host): void {
    this.host = host;
    const { interval, isStrict, low } = this.settings;
    // Any other tick would find less than the low water, or a call that is due anyway.
    if (interval === 0 || (!isStrict && low > 0)) return;
    this.timer = setInterval(() => {
      this.flags |= Flag.TickDue;
      this.report();
    }, interval).unref();
  }

  end(error: number): void {
    this.flags |= Flag.Ended;
    this.error = error;
    if (this.timer) clearInterval(this.timer);
    const { host } = this;
    this.report();
    host?.ended();
  }

  returned(): void {
    this.flags &= ~Flag.InHandler;
    if (this.flags & Flag.InLastCall) {
      this.callback.end();
      this.dispose();
      this.issuer.retire();
    } else {
      this.report();
    }
  }

  /** Calls the handler if it is free and something is due. */
  protected report(): void {
    if (this.flags & Flag.InHandler) return;
    const values = this.nextCall((this.flags & Flag.TickDue) !== 0);
    if (!values) return;
    this.flags = (this.flags & ~Flag.TickDue) | Flag.InHandler | (values[0] ? Flag.InLastCall : 0);
    this.callback.call(values, this);
  }

  protected abstract nextCall(isTick: boolean): [done: boolean, data: unknown, error: number] | undefined;

  protected abstract dispose(): void;
}
