/** Channels as Node's streams. */
import { beginUse, endUse, expectOptions, invalidArgument } from "@gcdjs/c-api/spi";
import type { Readable, Writable } from "node:stream";
import { closeOutcome, writeAll } from "../channel/awaited.ts";
import { chunksOf } from "../channel/chunks.ts";
import { ChannelHandle } from "../channel/handle.ts";
import { shareBytes } from "../data/bytes.ts";
import { balance, concat, EMPTY, type Rope } from "../data/rope.ts";
import { CHUNK } from "../operation/settings.ts";
import { expectOffset, expectSize, SIZE_MAX } from "../support/check.ts";
import { systemError } from "../support/errno.ts";
import type { dispatch_io_t, DispatchReadableOptions, DispatchWritableOptions } from "./types.ts";

type Done = (error?: Error | null) => void;

/** What both kinds of stream have: a channel, a start, and at most one operation, which ends with the stream. */
class Adapter {
  readonly handle: ChannelHandle;
  readonly offset: number;
  readonly highWaterMark: number;
  readonly #closes: boolean;
  readonly #stopper = new AbortController();
  #operation: Promise<unknown> | undefined;

  constructor(
    private readonly caller: string,
    channel: unknown,
    { offset = 0, autoClose = true, highWaterMark = CHUNK }: DispatchWritableOptions,
  ) {
    this.handle = ChannelHandle.expect(caller, "channel", channel);
    this.offset = expectOffset(caller, "options.offset", offset);
    this.highWaterMark = expectSize(caller, "options.highWaterMark", highWaterMark);
    if (typeof autoClose !== "boolean") throw invalidArgument(caller, "options.autoClose", "a boolean", autoClose);
    this.#closes = autoClose;
    beginUse(caller, this.handle);
  }

  get signal(): AbortSignal {
    return this.#stopper.signal;
  }

  run<T>(operation: Promise<T>, succeed: (result: T) => void, fail: Done): void {
    this.#operation = operation.catch(() => undefined);
    // What the stream's listeners throw is theirs, and must not become a rejection.
    operation.then(
      (result) => {
        process.nextTick(succeed, result);
      },
      (error: unknown) => {
        process.nextTick(fail, error);
      },
    );
  }

  async close(): Promise<void> {
    this.#stopper.abort();
    await this.#operation;
    const closing = this.#closes ? closeOutcome(this.caller, this.handle, false) : 0;
    endUse(this.handle);
    const error = await closing;
    if (error !== 0) throw systemError(error);
  }

  readonly destroy = (error: Error | null, done: Done): void => {
    const finish = (failure?: unknown): void => {
      process.nextTick(done, error ?? failure);
    };
    this.close().then(finish, finish);
  };
}

/**
 * A stream of the channel's bytes, which passes on whatever arrives at once, in chunks of up to the high water or 1 MiB.
 * It closes the channel when it ends or is destroyed, unless `autoClose` is false.
 */
export function dispatch_io_create_readable(channel: dispatch_io_t, options?: DispatchReadableOptions): Readable {
  const caller = "dispatch_io_create_readable";
  const checked = expectOptions(caller, options, ["offset", "length", "autoClose", "highWaterMark", "signal"]);
  const length = expectSize(caller, "options.length", checked.length ?? SIZE_MAX);
  const adapter = new Adapter(caller, channel, checked);
  const chunks = chunksOf(caller, adapter.handle, adapter.offset, length, adapter.signal);
  // Destroying a stream discards its buffer, so a failure waits until what came before it has been taken.
  let failure: Error | undefined;
  const failIfDrained = (): void => {
    if (failure && stream.readableLength === 0) stream.destroy(failure);
  };
  const stream: Readable = new (process.getBuiltinModule("node:stream").Readable)({
    highWaterMark: adapter.highWaterMark,
    signal: checked.signal,
    destroy: adapter.destroy,
    read(): void {
      adapter.run(
        chunks.next(),
        ({ value }) => stream.push(value ?? null),
        (error) => {
          failure = error as Error;
          const read = stream.read.bind(stream);
          stream.read = (size?: number): unknown => {
            process.nextTick(failIfDrained);
            return read(size !== undefined && size > stream.readableLength ? undefined : size);
          };
          if (stream.readableLength > 0) stream.emit("readable");
          failIfDrained();
        },
      );
    },
  });
  return stream;
}

/** A stream that writes to the channel. It closes the channel when it ends or is destroyed, unless `autoClose` is false. */
export function dispatch_io_create_writable(channel: dispatch_io_t, options?: DispatchWritableOptions): Writable {
  const caller = "dispatch_io_create_writable";
  const checked = expectOptions(caller, options, ["offset", "autoClose", "highWaterMark", "signal"]);
  const adapter = new Adapter(caller, channel, checked);
  let { offset } = adapter;
  const write = (rope: Rope, done: Done): void => {
    const succeed = (): void => {
      done();
    };
    adapter.run(writeAll(caller, adapter.handle, offset, rope, adapter.signal), succeed, done);
    offset += rope.size;
  };
  return new (process.getBuiltinModule("node:stream").Writable)({
    highWaterMark: adapter.highWaterMark,
    signal: checked.signal,
    destroy: adapter.destroy,
    writev(chunks: { chunk: Buffer }[], done): void {
      write(balance(chunks.reduce<Rope>((rope, { chunk }) => concat(rope, shareBytes(chunk)), EMPTY)), done);
    },
    final(done): void {
      // A path is opened, and so created, even if nothing was written.
      if (offset === adapter.offset) write(EMPTY, done);
      else done();
    },
  });
}
