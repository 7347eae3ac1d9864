/** C's type names, and what is accepted in their place. */
import type { FileHandle } from "node:fs/promises";
import type { Socket } from "node:net";
import type { Readable, Writable } from "node:stream";

/** An immutable sequence of bytes, in one or more regions of memory. */
export interface dispatch_data_t {
  readonly [Symbol.toStringTag]: "dispatch_data_t";
}

/** A data object, or plain bytes, which are copied at once. */
export type DispatchDataLike = dispatch_data_t | ArrayBufferView | ArrayBufferLike;

/** A count of bytes, or an offset. */
export type DispatchSize = number | bigint;

/** Visits one region, which starts `offset` bytes into the data. It returns false to stop. */
export type dispatch_data_applier_t = (
  region: dispatch_data_t,
  offset: number,
  buffer: Buffer,
  size: number,
) => unknown;

/** Reads and writes one descriptor. `for await` gives its bytes as they come, and leaves it open. */
export interface dispatch_io_t extends AsyncIterable<Buffer> {
  readonly [Symbol.toStringTag]: "dispatch_io_t";
}

/** A descriptor's number, a `FileHandle`, a socket or any other Node stream. */
export type dispatch_fd_t = number | FileHandle | Socket | Readable | Writable | { readonly fd: number };

/** `DISPATCH_IO_STREAM` or `DISPATCH_IO_RANDOM`. */
export type dispatch_io_type_t = 0 | 1;

/** 0 or `DISPATCH_IO_STOP`. */
export type dispatch_io_close_flags_t = 0 | 1;

/** 0 or `DISPATCH_IO_STRICT_INTERVAL`. */
export type dispatch_io_interval_flags_t = 0 | 1;

/**
 * Gets a read's new bytes, or what a write has still to write. `done` is true in the last call only, and `error` is a
 * positive errno or 0. The next call waits for a promise that it returns.
 */
export type dispatch_io_handler_t = (done: boolean, data: dispatch_data_t | null, error: number) => unknown;

/** Runs when the descriptor is the caller's again. `error` is a positive errno or 0. */
export type DispatchCleanupHandler = (error: number) => unknown;

/** What the promise of a read or a write is rejected with: an error like those of `fs`, with the bytes at stake. */
export interface DispatchIOError extends NodeJS.ErrnoException {
  /** What was read before the failure, or what was not written. */
  readonly data: dispatch_data_t;
}

/** What the promise forms take last. */
export interface DispatchIOOptions {
  /** Stops the operation, which is rejected with ECANCELED and the signal's reason as `cause`. */
  readonly signal?: AbortSignal;
}

/** What `dispatch_io_create_writable` takes. */
export interface DispatchWritableOptions {
  /** Where the stream starts in a random channel. The default is 0. */
  readonly offset?: DispatchSize;
  /** Whether the channel is closed with the stream. The default is true. */
  readonly autoClose?: boolean;
  /** How many bytes the stream buffers. */
  readonly highWaterMark?: number;
  /** Destroys the stream. */
  readonly signal?: AbortSignal;
}

/** What `dispatch_io_create_readable` takes. */
export interface DispatchReadableOptions extends DispatchWritableOptions {
  /** The most bytes to read. The default is all of them. */
  readonly length?: DispatchSize;
}
