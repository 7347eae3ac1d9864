/** Making, tuning and closing channels. */
import { type dispatch_queue_t, dispatch_get_global_queue, DispatchError } from "@gcdjs/c-api";
import { type DescriptorLike, expectHandler, invalidArgument } from "@gcdjs/c-api/spi";
import { closeOutcome } from "../channel/awaited.ts";
import { Channel, type Origin } from "../channel/channel.ts";
import { ChannelHandle } from "../channel/handle.ts";
import { fromChannel, fromDescriptor, fromPath } from "../channel/origin.ts";
import { type Callback, callOnce, createCallback } from "../operation/callback.ts";
import { expectSize, expectSwitch } from "../support/check.ts";
import { systemError } from "../support/errno.ts";
import { expectPathRequest } from "./path-arguments.ts";
import type {
  dispatch_fd_t,
  dispatch_io_close_flags_t,
  dispatch_io_interval_flags_t,
  dispatch_io_t,
  dispatch_io_type_t,
  DispatchCleanupHandler,
  DispatchSize,
} from "./types.ts";

/** A channel whose operations run in order at the file position, and ignore their offsets. */
export const DISPATCH_IO_STREAM = 0;
/** A channel whose operations have offsets, counted from the file position at its creation. */
export const DISPATCH_IO_RANDOM = 1;
/** Makes `dispatch_io_close` interrupt the operations that have not ended. */
export const DISPATCH_IO_STOP = 1;
/** Makes every tick of the interval call the handler, even with less than the low water. */
export const DISPATCH_IO_STRICT_INTERVAL = 1;

const LONGEST_INTERVAL_MS = 2 ** 31 - 1;

/** Made here, so that it does not hold the channel's handle. */
function cleanupWith(callback: Callback): (error: number) => void {
  return (error) => {
    callOnce(callback, [error]);
  };
}

function create(
  caller: string,
  type: unknown,
  queue: dispatch_queue_t | null,
  handler: unknown,
  find: (isRandom: boolean) => Origin,
): dispatch_io_t {
  const isRandom = expectSwitch(caller, "type", "DISPATCH_IO_STREAM or DISPATCH_IO_RANDOM", type);
  const target = queue ?? dispatch_get_global_queue(0, 0);
  // No block stands in for a missing handler: its loss with a dying thread would be reported.
  const callback = handler === null ? undefined : createCallback(caller, "cleanup_handler", target, handler);
  if (!callback) expectHandler(caller, "cleanup_handler", target, () => undefined);
  let origin: Origin;
  try {
    origin = find(isRandom);
  } catch (refusal) {
    callback?.end();
    throw refusal;
  }
  return ChannelHandle.create(new Channel(origin, callback && cleanupWith(callback)));
}

/**
 * Makes a channel for a descriptor, which the caller must leave alone until `cleanup_handler` runs on `queue`. It is
 * never closed. A bad descriptor still gives a channel: its clean-up handler and its operations get the errno.
 */
export function dispatch_io_create(
  type: dispatch_io_type_t,
  fd: dispatch_fd_t,
  queue: dispatch_queue_t | null = null,
  cleanup_handler: DispatchCleanupHandler | null = null,
): dispatch_io_t {
  const caller = "dispatch_io_create";
  return create(caller, type, queue, cleanup_handler, (isRandom) =>
    fromDescriptor(caller, fd as DescriptorLike, isRandom, true),
  );
}

/**
 * Makes a channel for an absolute path. The file is opened for the first operation or barrier, and closed before
 * `cleanup_handler` runs. `oflag` is `O_*` flags from `fs.constants`, or a string like "r" or "w".
 */
export function dispatch_io_create_with_path(
  type: dispatch_io_type_t,
  path: string | Buffer | URL,
  oflag: number | string = "r",
  mode = 0o666,
  queue: dispatch_queue_t | null = null,
  cleanup_handler: DispatchCleanupHandler | null = null,
): dispatch_io_t {
  const caller = "dispatch_io_create_with_path";
  const request = expectPathRequest(caller, path, oflag, mode);
  return create(caller, type, queue, cleanup_handler, (isRandom) => fromPath(caller, request, isRandom));
}

/**
 * Makes a channel that shares another's descriptor, or that opens its path again with the same flags. It has the default
 * water marks and no interval. Only the thread that made `io` can do this.
 */
export function dispatch_io_create_with_io(
  type: dispatch_io_type_t,
  io: dispatch_io_t,
  queue: dispatch_queue_t | null = null,
  cleanup_handler: DispatchCleanupHandler | null = null,
): dispatch_io_t {
  const caller = "dispatch_io_create_with_io";
  const { channel } = ChannelHandle.expect(caller, "io", io);
  if (!channel) {
    const message = `${caller}: io was made on another thread. Make the new channel there, and capture it here`;
    throw new DispatchError("ERR_DISPATCH_INVALID_STATE", message);
  }
  return create(caller, type, queue, cleanup_handler, (isRandom) => fromChannel(caller, channel, isRandom));
}

/**
 * Refuses later operations with ECANCELED, and lets earlier ones finish. With `DISPATCH_IO_STOP` those end too, after
 * passing on what they have. Closing twice is harmless.
 */
export function dispatch_io_close(channel: dispatch_io_t, flags: dispatch_io_close_flags_t = 0): void {
  const caller = "dispatch_io_close";
  const handle = ChannelHandle.expect(caller, "channel", channel);
  handle.send(caller, ["close", undefined, expectSwitch(caller, "flags", "0 or DISPATCH_IO_STOP", flags)]);
}

/**
 * Like `dispatch_io_close`. It resolves when the channel's handlers have returned, and its descriptor is free unless
 * another channel uses it. It is rejected with the error that the clean-up handler gets.
 */
export async function dispatch_io_close_async(
  channel: dispatch_io_t,
  flags: dispatch_io_close_flags_t = 0,
): Promise<void> {
  const caller = "dispatch_io_close_async";
  const handle = ChannelHandle.expect(caller, "channel", channel);
  const error = await closeOutcome(caller, handle, expectSwitch(caller, "flags", "0 or DISPATCH_IO_STOP", flags));
  if (error !== 0) throw systemError(error);
}

/** The channel's descriptor, or -1 before its path is opened and after it is closed. Use it only in a barrier. */
export function dispatch_io_get_descriptor(channel: dispatch_io_t): number {
  return ChannelHandle.expect("dispatch_io_get_descriptor", "channel", channel).fd;
}

/** The most bytes that one call of a later read's handler gets. The default is `SIZE_MAX`, and 0 means 1. */
export function dispatch_io_set_high_water(channel: dispatch_io_t, high_water: DispatchSize): void {
  const caller = "dispatch_io_set_high_water";
  const handle = ChannelHandle.expect(caller, "channel", channel);
  handle.send(caller, ["configure", undefined, { high: expectSize(caller, "high_water", high_water) }]);
}

/** How many bytes a later operation moves before it calls its handler. The default is 1 MiB; 1 passes on all at once. */
export function dispatch_io_set_low_water(channel: dispatch_io_t, low_water: DispatchSize): void {
  const caller = "dispatch_io_set_low_water";
  const handle = ChannelHandle.expect(caller, "channel", channel);
  handle.send(caller, ["configure", undefined, { low: expectSize(caller, "low_water", low_water) }]);
}

/**
 * Gives each later operation a timer, in nanoseconds, or none for 0. With `DISPATCH_IO_STRICT_INTERVAL` every tick calls
 * the handler with what there is. Otherwise a tick below the low water is skipped.
 */
export function dispatch_io_set_interval(
  channel: dispatch_io_t,
  interval: number | bigint,
  flags: dispatch_io_interval_flags_t = 0,
): void {
  const caller = "dispatch_io_set_interval";
  const handle = ChannelHandle.expect(caller, "channel", channel);
  const nanoseconds: unknown = typeof interval === "bigint" ? Number(interval) : interval;
  if (typeof nanoseconds !== "number" || !(nanoseconds >= 0)) {
    throw invalidArgument(caller, "interval", "nanoseconds, 0 or more", interval);
  }
  const isStrict = expectSwitch(caller, "flags", "0 or DISPATCH_IO_STRICT_INTERVAL", flags);
  const milliseconds = Math.min(Math.ceil(nanoseconds / 1e6), LONGEST_INTERVAL_MS);
  handle.send(caller, ["configure", undefined, { interval: milliseconds, isStrict }]);
}
