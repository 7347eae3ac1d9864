import { expectInteger } from "../handles/check.ts";
import { uptimeNanoseconds } from "../platform/clock.ts";
import { expectFunction } from "../support/arguments.ts";
import type { Callable } from "../support/callable.ts";
import { invalidArgument } from "../support/errors.ts";
import { isThenable } from "../support/thenable.ts";
import type { dispatch_function_t } from "./types.ts";

const LONGEST_CALIBRATION = 1_000_000;

function meanNanoseconds(caller: string, count: number, fn: Callable, parameters: unknown[]): number {
  const start = uptimeNanoseconds();
  for (let run = 0; run < count; run++) {
    const result = parameters.length === 0 ? fn() : fn(parameters[0]);
    if (isThenable(result)) throw invalidArgument(caller, "the block's result", "ready when the block returns", result);
  }
  return Number(uptimeNanoseconds() - start) / count;
}

function benchmark(caller: string, given: unknown, block: unknown, parameters: unknown[]): number {
  const count = expectInteger(caller, "count", given, 0);
  const fn = expectFunction(caller, "block", block);
  if (count === 0) return 0;
  const mean = meanNanoseconds(caller, count, fn, parameters);
  const overhead = meanNanoseconds(caller, Math.min(count, LONGEST_CALIBRATION), () => undefined, parameters);
  return Math.max(0, Math.round(mean - overhead));
}

/** Calls a block `count` times on this thread, and gives the mean nanoseconds of a call, less the loop's own cost. */
export function dispatch_benchmark(count: number, block: () => unknown): number {
  return benchmark("dispatch_benchmark", count, block, []);
}

/** Like `dispatch_benchmark`, with an argument. */
export function dispatch_benchmark_f<C>(count: number, context: C, work: dispatch_function_t<C>): number {
  return benchmark("dispatch_benchmark_f", count, work, [context]);
}
