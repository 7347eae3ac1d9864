/** What a block calls about itself. */
import { dispatch_current_signal, dispatch_transfer } from "@gcdjs/c-api";
import { callAs } from "./support/errors.ts";

/**
 * A signal that aborts with the running block's `signal` or `timeout`, or when the `map`, `reduce` or `stream` that it
 * serves ends early. Its `aborted` turns true even in a loop that never yields. Outside a block it never aborts.
 */
export function currentSignal(): AbortSignal {
  return dispatch_current_signal();
}

/**
 * Gives `value`, and has `buffers` moved instead of copied when the running block returns them to another thread.
 * Without `buffers`, `value` is itself a buffer or a view.
 */
export function transfer<T>(value: T, buffers?: readonly object[]): T {
  return callAs("transfer", () => dispatch_transfer(value, buffers));
}
