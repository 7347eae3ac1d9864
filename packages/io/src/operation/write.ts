import { Data } from "../data/data.ts";
import { changeHolds } from "../data/ownership.ts";
import { type Rope, slice } from "../data/rope.ts";
import type { Callback } from "./callback.ts";
import { type Issuer, Operation } from "./operation.ts";

export class Write extends Operation {
  declare protected bytes: Rope;
  declare private reported: number;

  constructor(issuer: Issuer, start: number, rope: Rope, callback: Callback, abortId: number) {
    super(issuer, start, callback, abortId);
    this.bytes = rope;
    this.reported = 0;
    changeHolds(rope, 1);
  }

  /** Balanced, and held until the last call has returned. */
  get rope(): Rope {
    return this.bytes;
  }

  get remaining(): number {
    return this.rope.size - this.moved;
  }

  /** Counts bytes that were written and that do not complete it. */
  advance(count: number): void {
    this.moved += count;
    this.report();
  }

  protected nextCall(isTick: boolean): [boolean, Data | null, number] | undefined {
    if (this.hasEnded) return [true, this.error === 0 ? null : this.unwritten(), this.error];
    if (!isTick && this.moved - this.reported < Math.max(this.settings.low, 1)) return undefined;
    this.reported = this.moved;
    return [false, this.unwritten(), 0];
  }

  protected dispose(): void {
    changeHolds(this.rope, -1);
  }

  private unwritten(): Data {
    return Data.lend(slice(this.rope, this.moved, this.rope.size));
  }
}
