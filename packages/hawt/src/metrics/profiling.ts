import { isProfiled, setProfiling, takeProfiles, threadIndex } from "@gcdjs/c-api/spi";
import { DispatchQueue } from "../queue/queue.ts";
import { expectBoolean } from "../support/check.ts";
import { type Metrics, toMetrics } from "../queue/metrics.ts";

/** Whether every queue is profiled. */
export function profile(): boolean;
/** Turns the profiling of every queue on or off, as `DISPATCH_PROFILE=1` does. A queue's own switch stays as it is. */
export function profile(on: boolean): void;
export function profile(on?: boolean): boolean | undefined {
  if (on === undefined) return isProfiled("profile", undefined);
  setProfiling("profile", undefined, expectBoolean("profile", "on", on));
  return undefined;
}

/** Reads and resets every profiled queue, of any layer and thread. Those on which nothing happened are left out. */
export function metrics(): Metrics[] {
  return takeProfiles().map((taken) => toMetrics(taken, taken.queue ? DispatchQueue.from(taken.queue) : null));
}

if (threadIndex === 0 && /^(1|true|on|yes)$/i.test(process.env.DISPATCH_PROFILE ?? "")) profile(true);
