/** For a layer that has its own names for the flat calls. */
import type { dispatch_queue_t, dispatch_time_t } from "../api/types.ts";
import { fileOf, isFileName } from "../closure/realm.ts";
import { scriptBehind } from "../closure/rebuild/compile.ts";
import { now, wallMilliseconds } from "../platform/clock.ts";
import { Flag } from "../run-queue/job.ts";
import { submitAwaited } from "../submit/await.ts";
import type { DispatchWaitOptions } from "../submit/wait-options.ts";
import { expectTime, isWallTime, nanosecondsOf, TIME_FOREVER } from "../thread/deadline.ts";

/** Stands for `dispatch_sync`, `dispatch_barrier_sync` or `dispatch_async_and_wait`. */
export type WaitMode = "sync" | "barrier" | "async";

/**
 * Does what the flat call of that mode does, or its `_f` form unless `context` is undefined. But a refusal is thrown and
 * names `caller`, so only the block's own outcome is in the promise.
 */
export function submitAndWait(
  caller: string,
  queue: dispatch_queue_t,
  mode: WaitMode,
  block: (context?: unknown) => unknown,
  context?: unknown,
  options?: DispatchWaitOptions,
): Promise<unknown> {
  const flags = (mode === "barrier" ? Flag.Barrier : 0) | (context === undefined ? 0 : Flag.HasContext);
  return submitAwaited({ caller, flags, inPlace: mode !== "async" }, queue, block, context, options);
}

/** When a deadline falls, in milliseconds since 1970. Infinity for FOREVER. */
export function timeOfDay(when: dispatch_time_t): number {
  const time = expectTime("timeOfDay", "time", when);
  if (time === TIME_FOREVER) return Infinity;
  const milliseconds = Number(nanosecondsOf(time)) / 1e6;
  return isWallTime(time) ? milliseconds : milliseconds - now() + wallMilliseconds();
}

function rawFrames(_error: Error, frames: NodeJS.CallSite[]): NodeJS.CallSite[] {
  return frames;
}

/** Most calls come from the same script as the last, and parsing its URL takes longer than the trace. */
const lastScript = { name: "", file: "" };

function placeOf(frame: NodeJS.CallSite): string {
  const name = frame.getScriptNameOrSourceURL() ?? "";
  if (name !== lastScript.name) {
    const script = scriptBehind(name);
    // On Windows, vitest spells a path with slashes.
    lastScript.file = isFileName(script) ? process.getBuiltinModule("node:path").normalize(fileOf(script)) : script;
    lastScript.name = name;
  }
  return `${lastScript.file}:${frame.getLineNumber() ?? 0}:${frame.getColumnNumber() ?? 0}`;
}

/**
 * The places in the code from which the running function `callee` was called, the nearest first. Each reads the same on
 * every thread, and inside a sendable as outside it.
 */
export function callSites(callee: (...parameters: never[]) => unknown, count: number): string[] {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is only put back
  const { prepareStackTrace, stackTraceLimit } = Error;
  const trace = { stack: [] as NodeJS.CallSite[] };
  try {
    Error.prepareStackTrace = rawFrames;
    Error.stackTraceLimit = count;
    Error.captureStackTrace(trace, callee);
    return trace.stack.map(placeOf);
  } finally {
    Error.prepareStackTrace = prepareStackTrace;
    Error.stackTraceLimit = stackTraceLimit;
  }
}
