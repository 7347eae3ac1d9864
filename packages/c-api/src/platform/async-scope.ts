/** Node's `AsyncResource`. On Bun the running job is a store too, and the one that a scope must not replace. */
import { AsyncResource as Original } from "node:async_hooks";
import { isBun } from "./other-runtimes.ts";

type Call = (...values: unknown[]) => unknown;

export const scopeHooks = {
  /** Gives a function that calls `fn` as part of the job that is running now. */
  carry: (fn: Call): Call => fn,
};

class CarryingResource extends Original {
  override runInAsyncScope<Result>(fn: (...values: never[]) => Result, _?: unknown, ...values: unknown[]): Result {
    return super.runInAsyncScope(scopeHooks.carry(fn as Call), undefined, ...values) as Result;
  }
}

export const AsyncResource: typeof Original = isBun ? CarryingResource : Original;
export type AsyncResource = Original;
