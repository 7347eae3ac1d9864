import type { QueueProfile } from "@gcdjs/c-api/spi";
import type { DispatchQueue } from "./queue.ts";

/** What happened on a queue, and on those that target it, between two readings. Times are whole nanoseconds. */
export interface Metrics {
  /** The queue. Null if it belongs to another thread and has never left it, or has been released. */
  readonly queue: DispatchQueue | null;
  /** The queue's label. */
  readonly label: string;
  /** The time since the last reading, or since profiling began. */
  readonly durationNS: number;
  /** Tasks submitted. A delayed task counts when it comes due. */
  readonly enqueued: number;
  /** Tasks started. */
  readonly dequeued: number;
  /** The sum of the times from submission to start. */
  readonly totalWaitTimeNS: number;
  /** The longest of them. */
  readonly maxWaitTimeNS: number;
  /** The sum of the times for which tasks kept the queue, counted when each ends. */
  readonly totalRunTimeNS: number;
  /** The longest of them. */
  readonly maxRunTimeNS: number;
  /** One line with the label, the counts, and the times in milliseconds. */
  toString(): string;
}

function describe(this: Metrics): string {
  const time = (nanoseconds: number): string => `${(nanoseconds / 1e6).toFixed(2)} ms`;
  return (
    `{ label: ${JSON.stringify(this.label)}, enqueued: ${this.enqueued}, dequeued: ${this.dequeued}, ` +
    `max wait: ${time(this.maxWaitTimeNS)}, max run: ${time(this.maxRunTimeNS)}, ` +
    `total run: ${time(this.totalRunTimeNS)}, total wait: ${time(this.totalWaitTimeNS)} }`
  );
}

export function toMetrics(profile: QueueProfile, queue: DispatchQueue | null): Metrics {
  const fields = {
    queue,
    label: profile.label,
    durationNS: profile.duration,
    enqueued: profile.enqueued,
    dequeued: profile.dequeued,
    totalWaitTimeNS: profile.totalWait,
    maxWaitTimeNS: profile.maxWait,
    totalRunTimeNS: profile.totalRun,
    maxRunTimeNS: profile.maxRun,
  };
  // Not enumerable, so that the rest can be copied to another thread.
  return Object.defineProperty(fields, "toString", { value: describe });
}
