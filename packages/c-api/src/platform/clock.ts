/** The real clocks and timers, so that fake ones do not stall the scheduler, whenever they are installed. */
import { performance } from "node:perf_hooks";
import * as timers from "node:timers";
import { RUNTIME_NAME } from "../support/runtime-key.ts";
import { isNode } from "./other-runtimes.ts";

/** The fakes of vitest, jest and sinon refer to their clock, which keeps what each has replaced. */
function real<Original>(name: string, current: Original): Original {
  const replaced = (current as { clock?: Partial<Record<string, Original>> }).clock?.[`_${name}`];
  return replaced === undefined || replaced === current ? current : real(name, replaced);
}

export const setTimeout = real("setTimeout", timers.setTimeout);
export const clearTimeout = real("clearTimeout", timers.clearTimeout);
export const setImmediate = real("setImmediate", timers.setImmediate);
export const clearImmediate = real("clearImmediate", timers.clearImmediate);
export const queueMicrotask = real("queueMicrotask", globalThis.queueMicrotask);

const hrtime = real("hrtime", process.hrtime);
const RealDate = real("Date", Date);

const ownUptime = hrtime.bigint.bind(hrtime);
const wholeWallMilliseconds = RealDate.now.bind(RealDate);
const sinceStart = performance.now.bind(performance);

/** Deno and Bun count from the start of each thread. The wall clock, which they share, says by how much that differs. */
function alignedUptime(): () => bigint {
  const { workerData } = process.getBuiltinModule("node:worker_threads") as {
    workerData?: Partial<Record<string, { uptimeOrigin: number }>> | null;
  };
  const origin = workerData?.[RUNTIME_NAME]?.uptimeOrigin;
  if (origin === undefined) return ownUptime;
  const offset = BigInt(Math.round((wallMilliseconds() - origin) * 1e6)) - ownUptime();
  return () => ownUptime() + offset;
}

/** Nanoseconds on the uptime clock, which all threads share. */
export const uptimeNanoseconds: () => bigint = isNode ? ownUptime : alignedUptime();

/** The best of a few readings. Each reads uptime first, so `now` may lag it by a hair but never leads it. */
const start = Math.max(...[0, 1, 2].map(() => Number(uptimeNanoseconds()) / 1e6 - sinceStart()));

/** Milliseconds on the uptime clock, with a fraction. */
export function now(): number {
  return start + sinceStart();
}

/** Milliseconds since 1970. The fraction comes from the uptime clock, for as long as the two agree. */
export function wallMilliseconds(): number {
  const whole = wholeWallMilliseconds();
  return Math.min(Math.max(whole, performance.timeOrigin + sinceStart()), whole + 0.999);
}
