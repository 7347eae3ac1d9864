/** What `dispatch_async_and_wait` takes besides its block. */
import type { EncodeOptions } from "../codec/index.ts";
import { expectOptions } from "../support/arguments.ts";
import { invalidArgument } from "../support/errors.ts";
import { CONTEXT_OPTIONS } from "./submit.ts";

export interface DispatchWaitOptions {
  /** Rejects the promise with the signal's reason. A block that has not started never does; one that has, runs on. */
  readonly signal?: AbortSignal;
  /**
   * Nanoseconds from the block's start, after which the promise is rejected. A sendable that is still computing is
   * stopped, up to 200 ms later. An async block runs on, and keeps its queue until it ends.
   */
  readonly timeout?: number | bigint;
  /** Buffers and ports in a sendable's context to move instead of copying. They are detached at once. */
  readonly transfer?: readonly object[];
}

export interface WaitOptions {
  readonly signal: AbortSignal | undefined;
  readonly milliseconds: number;
  readonly encoding: EncodeOptions;
}

const NAMES = ["signal", "timeout", "transfer"];
const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;
const SHORTEST_TIMEOUT_NS = 1e6;

export function expectWaitOptions(caller: string, options: unknown): WaitOptions {
  const { signal, timeout = Infinity, transfer } = expectOptions(caller, options, NAMES) as Record<string, unknown>;
  const nanoseconds = typeof timeout === "bigint" ? Number(timeout) : timeout;
  // A smaller number is nearly always milliseconds by mistake.
  if (typeof nanoseconds !== "number" || !(nanoseconds >= SHORTEST_TIMEOUT_NS)) {
    throw invalidArgument(caller, "options.timeout", "nanoseconds, and at least NSEC_PER_MSEC", timeout);
  }
  if (transfer !== undefined && !Array.isArray(transfer))
    throw invalidArgument(caller, "options.transfer", "an array", transfer);
  const milliseconds = Math.ceil(nanoseconds / 1e6);
  return {
    signal: signal as AbortSignal | undefined,
    milliseconds: milliseconds > LONGEST_TIMEOUT_MS ? 0 : milliseconds,
    encoding: transfer ? { ...CONTEXT_OPTIONS, transfer } : CONTEXT_OPTIONS,
  };
}
