/** Runs a function of this package as a block, on the thread where the user's work belongs. */
import { dispatch_sendable, type dispatch_queue_t } from "@gcdjs/c-api";
import { submitAndWait } from "@gcdjs/c-api/spi";

/** The argument of a block. To cross threads, `run` must be exported by `runtime.ts`. */
export interface Call<Self, Result> {
  readonly run: (self: Self) => Result | Promise<Result>;
}

/** It names nothing outside itself, so making a sendable of it reads no scopes. */
const perform = (call: unknown): unknown => (call as Call<unknown, unknown>).run(call);
let performOnPool: typeof perform | undefined;

/** A refusal is thrown, so the promise has only the outcome of the block. */
export function submitCall<Self, Result>(
  member: string,
  queue: dispatch_queue_t,
  isOnPool: boolean,
  call: Self & Call<Self, Result>,
  signal?: AbortSignal,
): Promise<Result> {
  const block = isOnPool ? (performOnPool ??= dispatch_sendable(perform)) : perform;
  return submitAndWait(member, queue, "async", block, call, signal && { signal }) as Promise<Result>;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  if (typeof value !== "function" && (typeof value !== "object" || value === null)) return false;
  return typeof (value as { then?: unknown }).then === "function";
}
