import { isAnyArrayBuffer } from "node:util/types";
import { invalidArgument } from "../support/errors.ts";
import { currentSignal } from "../task/block-signal.ts";
import { offerTransfers } from "../task/result-transfers.ts";

/**
 * A signal that aborts with the `signal` or the `timeout` that the running block was submitted with. Its `aborted` turns
 * true even in a loop that never yields. For a block that has neither, and outside a block, it never aborts.
 */
export function dispatch_current_signal(): AbortSignal {
  // No checkpoint: a block that is past its timeout would wait there to be stopped, and not learn of it.
  return currentSignal();
}

/**
 * Gives `value`, and has `buffers` moved instead of copied if the running block returns them to another thread, at any
 * depth of its result. They are detached here when the block ends. Without `buffers`, `value` is itself a buffer or a view.
 */
export function dispatch_transfer<T>(value: T, buffers?: readonly object[]): T {
  const isOwnList = buffers === undefined && (ArrayBuffer.isView(value) || isAnyArrayBuffer(value));
  if (!isOwnList && !Array.isArray(buffers)) {
    throw invalidArgument(
      "dispatch_transfer",
      "buffers",
      "an array of the buffers to move, unless value is one",
      buffers,
    );
  }
  offerTransfers(buffers ?? [value as object]);
  return value;
}
