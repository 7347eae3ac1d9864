/** Reading and writing through a channel. */
import type { dispatch_queue_t } from "@gcdjs/c-api";
import { expectOptions, targetOf } from "@gcdjs/c-api/spi";
import { failure, readOutcome, writeAll } from "../channel/awaited.ts";
import { ChannelHandle } from "../channel/handle.ts";
import { Data } from "../data/data.ts";
import { createCallback, type Handler } from "../operation/callback.ts";
import { ReadMode } from "../operation/read.ts";
import { expectOffset, expectSize } from "../support/check.ts";
import type {
  dispatch_data_t,
  dispatch_io_handler_t,
  dispatch_io_t,
  DispatchDataLike,
  DispatchIOOptions,
  DispatchSize,
} from "./types.ts";

/**
 * Reads `length` bytes, or to the end for `SIZE_MAX`, and passes them to `io_handler` on `queue` as the water marks say.
 * The calls never overlap, and reading pauses while the handler is behind.
 */
export function dispatch_io_read(
  channel: dispatch_io_t,
  offset: DispatchSize,
  length: DispatchSize,
  queue: dispatch_queue_t,
  io_handler: dispatch_io_handler_t,
): void {
  const caller = "dispatch_io_read";
  const handle = ChannelHandle.expect(caller, "channel", channel);
  const start = expectOffset(caller, "offset", offset);
  const size = expectSize(caller, "length", length);
  handle.send(caller, [
    "read",
    createCallback(caller, "io_handler", queue, io_handler),
    start,
    size,
    ReadMode.Pieces,
    0,
  ]);
}

/** Writes all the data. `io_handler` gets what is still unwritten, which in the last call of a success is null. */
export function dispatch_io_write(
  channel: dispatch_io_t,
  offset: DispatchSize,
  data: DispatchDataLike,
  queue: dispatch_queue_t,
  io_handler: dispatch_io_handler_t,
): void {
  const caller = "dispatch_io_write";
  const handle = ChannelHandle.expect(caller, "channel", channel);
  const start = expectOffset(caller, "offset", offset);
  if (data instanceof Uint8Array && handle.joinRun(start, data, queue, io_handler as Handler)) return;
  const rope = Data.balancedRopeOf(caller, "data", data);
  handle.write(caller, start, rope, createCallback(caller, "io_handler", queue, io_handler), 0);
}

/**
 * Runs a block on the channel's target queue after the earlier operations of every channel of its descriptor, and holds
 * later ones until the block has returned, or its promise has settled.
 */
export function dispatch_io_barrier(channel: dispatch_io_t, barrier: () => unknown): void {
  const caller = "dispatch_io_barrier";
  const handle = ChannelHandle.expect(caller, "channel", channel);
  handle.send(caller, ["barrier", createCallback(caller, "barrier", targetOf(caller, handle), barrier)]);
}

/** Resolves to `length` bytes, or to fewer at the end of the file. A failure is a {@link DispatchIOError}. */
export async function dispatch_io_read_async(
  channel: dispatch_io_t,
  offset: DispatchSize,
  length: DispatchSize,
  options?: DispatchIOOptions,
): Promise<dispatch_data_t> {
  const caller = "dispatch_io_read_async";
  const handle = ChannelHandle.expect(caller, "channel", channel);
  const start = expectOffset(caller, "offset", offset);
  const size = expectSize(caller, "length", length);
  const { signal } = expectOptions(caller, options, ["signal"]);
  const [data, error] = await readOutcome(caller, handle, start, size, ReadMode.Whole, signal);
  if (error !== 0) throw failure(error, "read", data as Data, signal);
  return data as Data;
}

/** Resolves when all the data is written. A failure is a {@link DispatchIOError}. */
export async function dispatch_io_write_async(
  channel: dispatch_io_t,
  offset: DispatchSize,
  data: DispatchDataLike,
  options?: DispatchIOOptions,
): Promise<void> {
  const caller = "dispatch_io_write_async";
  const handle = ChannelHandle.expect(caller, "channel", channel);
  const start = expectOffset(caller, "offset", offset);
  const { signal } = expectOptions(caller, options, ["signal"]);
  await writeAll(caller, handle, start, Data.balancedRopeOf(caller, "data", data), signal);
}
