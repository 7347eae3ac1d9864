/** One read or write, without a channel. */
import { type dispatch_queue_t, dispatch_release } from "@gcdjs/c-api";
import type { DescriptorLike } from "@gcdjs/c-api/spi";
import { expectOptions } from "@gcdjs/c-api/spi";
import { abortable, failure, type Outcome } from "../channel/awaited.ts";
import { performOnce, Until } from "../channel/one-shot.ts";
import { Data } from "../data/data.ts";
import type { Rope } from "../data/rope.ts";
import { callOnce, createCallback } from "../operation/callback.ts";
import { expectSize } from "../support/check.ts";
import { errno } from "../support/errno.ts";
import type { dispatch_data_t, dispatch_fd_t, DispatchDataLike, DispatchIOOptions, DispatchSize } from "./types.ts";

function withHandler(caller: string, fd: unknown, job: number | Rope, queue: dispatch_queue_t, handler: unknown): void {
  const callback = createCallback(caller, "handler", queue, handler);
  try {
    performOnce(caller, fd as DescriptorLike, job, Until.DescriptorIsFree, (outcome) => {
      callOnce(callback, outcome, () => {
        if (outcome[0]) dispatch_release(outcome[0]);
      });
    });
  } catch (refusal) {
    callback.end();
    throw refusal;
  }
}

async function withPromise(
  caller: string,
  fd: unknown,
  job: number | Rope,
  options?: DispatchIOOptions,
): Promise<Data> {
  const { signal } = expectOptions(caller, options, ["signal"]);
  const reads = typeof job === "number";
  const syscall = reads ? "read" : "write";
  if (signal?.aborted) throw failure(errno("ECANCELED"), syscall, reads ? Data.empty : Data.of(job), signal);
  let stop: () => void;
  const outcome = new Promise<Outcome>((resolve) => {
    stop = performOnce(caller, fd as DescriptorLike, job, Until.OperationHasEnded, resolve);
  });
  const [data, error] = await abortable(outcome, signal, () => {
    stop();
  });
  if (error !== 0) throw failure(error, syscall, data ?? Data.empty, signal);
  return data ?? Data.empty;
}

/**
 * Waits until the descriptor is readable, and reads what is available at the file position, up to `length` bytes. Empty
 * data with error 0 is the end of the file. The handler runs once, when every operation and channel on the descriptor
 * has finished, so it may close it.
 */
export function dispatch_read(
  fd: dispatch_fd_t,
  length: DispatchSize,
  queue: dispatch_queue_t,
  handler: (data: dispatch_data_t, error: number) => unknown,
): void {
  withHandler("dispatch_read", fd, expectSize("dispatch_read", "length", length), queue, handler);
}

/**
 * Writes all the data at the file position. The handler gets null and 0, or what was not written and an errno. It runs
 * once, when every operation and channel on the descriptor has finished, so it may close it.
 */
export function dispatch_write(
  fd: dispatch_fd_t,
  data: DispatchDataLike,
  queue: dispatch_queue_t,
  handler: (data: dispatch_data_t | null, error: number) => unknown,
): void {
  withHandler("dispatch_write", fd, Data.balancedRopeOf("dispatch_write", "data", data), queue, handler);
}

/** Like `dispatch_read`, but it settles without waiting for other operations. A failure is a {@link DispatchIOError}. */
export async function dispatch_read_async(
  fd: dispatch_fd_t,
  length: DispatchSize,
  options?: DispatchIOOptions,
): Promise<dispatch_data_t> {
  return withPromise("dispatch_read_async", fd, expectSize("dispatch_read_async", "length", length), options);
}

/** Like `dispatch_write`, but it settles without waiting for other operations. A failure is a {@link DispatchIOError}. */
export async function dispatch_write_async(
  fd: dispatch_fd_t,
  data: DispatchDataLike,
  options?: DispatchIOOptions,
): Promise<void> {
  await withPromise("dispatch_write_async", fd, Data.balancedRopeOf("dispatch_write_async", "data", data), options);
}
