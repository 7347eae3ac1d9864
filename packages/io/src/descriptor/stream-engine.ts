/**
 * For a Node stream that is used as one: a TLS socket, a stream with no descriptor, and any socket or pipe where
 * descriptors cannot be watched. Reads and writes each have their own order.
 */
import type { Socket } from "node:net";
import type { Duplex } from "node:stream";
import { copyBytes } from "../data/bytes.ts";
import { Region } from "../data/rope.ts";
import type { Operation } from "../operation/operation.ts";
import { Read } from "../operation/read.ts";
import { CHUNK } from "../operation/settings.ts";
import type { Write } from "../operation/write.ts";
import { errno, errnoOf } from "../support/errno.ts";
import { Fifo } from "../support/fifo.ts";
import { setImmediate } from "../support/timers.ts";
import { Batch, credit, endUnwritable } from "./batch.ts";
import type { Engine } from "./engine.ts";
import { asSocket, keepPaused, takeBuffered } from "./owner.ts";

/** A smaller chunk is copied to a slab, where a trickle of them lies side by side. */
const SMALLEST_SHARED = 4096;
const RESOLVED = Promise.resolve();
const NOTHING = new Uint8Array(0);

/** A stream's own errors, such as a bad checksum, have no number. */
function errnoOfStream(error: unknown): number {
  const { code = "", syscall } = Object(error) as NodeJS.ErrnoException;
  if (syscall !== undefined) return errnoOf(error);
  return code === "ECONNRESET" || code === "EPIPE" ? errno(code) : errno("EIO");
}

/** A child process emits "close" only once its pipes have closed, so those are left to end by themselves. */
function keepHalfOpen(socket: (Socket & { server?: unknown }) | undefined): (() => void) | undefined {
  if (!socket || socket.allowHalfOpen || (!socket.server && !socket.connecting && !socket.remoteAddress))
    return undefined;
  socket.allowHalfOpen = true;
  return () => {
    socket.allowHalfOpen = false;
    if (socket.readableEnded && socket.writable) socket.end();
  };
}

/**
 * `process.stdin` stops reading on "pause", which lets the process end. But after a pause in its own "data" event it
 * starts again, to fill its buffer.
 */
function stopStandardInput(stream: Duplex): void {
  if (!stream.readableFlowing && stream.listenerCount("readable") === 0) stream.emit("pause");
}

export class StreamEngine implements Engine {
  readonly #reads = new Fifo<Read>();
  readonly #writes = new Fifo<Operation>();
  /** A socket hands its chunks over. Any other stream's may belong to its producer. */
  readonly #isSocket: boolean;
  /** The stream's own, as `keepPaused` replaces it. */
  #resume: (() => void) | undefined;
  readonly #undo: ((() => void) | undefined)[];
  /** The bytes of the writes at the head of the line that the stream has, and cannot give back. */
  #handedOver = 0;
  #isWriting = false;
  #isScheduled = false;
  #isClosed = false;
  #error = 0;

  /** With `isOwned` it is a socket of the channel's own, which keeps the process alive only for operations. */
  constructor(
    private readonly stream: Duplex,
    private readonly isOwned: boolean,
  ) {
    const socket = asSocket(stream);
    this.#isSocket = socket !== undefined;
    this.#undo = [keepHalfOpen(socket)];
    if (isOwned) socket?.unref();
    if (stream.errored) this.#error = errnoOfStream(stream.errored);
    stream.on("error", this.#onError).on("end", this.#schedule).on("close", this.#schedule);
  }

  /** From now on the stream flows only while a read wants its bytes. */
  takeOverReading(): void {
    const { stream } = this;
    if (this.#resume || !stream.readable) return;
    this.#resume = stream.resume.bind(stream);
    const wasUnread = stream.readableFlowing === null;
    const restore = keepPaused(stream);
    stream.pause().on("data", this.#onData);
    this.#undo.push(() => {
      stream.off("data", this.#onData).pause();
      // So that the program's first listener for "data" starts it, as on any new stream.
      if (wasUnread) (stream as { readableFlowing: boolean | null }).readableFlowing = null;
      restore();
    });
  }

  add(operation: Operation): void {
    if (operation instanceof Read) {
      this.takeOverReading();
      this.#reads.push(operation);
    } else {
      this.#writes.push(operation);
    }
    this.#schedule();
  }

  resume(): void {
    this.#schedule();
  }

  stop(matches: (operation: Operation) => boolean, error: number): void {
    // What the stream has will go out, so it counts as written.
    if (this.#handedOver > 0 && [...this.#writes].some(matches)) this.#credit();
    const stopped = [...this.#reads.extract(matches), ...this.#writes.extract(matches)];
    if (this.#resume && !this.#reads.first) this.stream.pause();
    for (const operation of stopped) operation.end(error);
    this.#schedule();
  }

  queuesBehind(later: Operation): boolean {
    return later instanceof Read;
  }

  close(): void {
    const { stream } = this;
    stream.off("end", this.#schedule).off("close", this.#schedule);
    this.#isClosed = true;
    this.#stopListeningForErrors();
    for (const undo of this.#undo.splice(0)) undo?.();
    this.#resume = undefined;
  }

  /** A failure that an operation has reported, or that a stopped write causes, may be emitted after the close. */
  #stopListeningForErrors(): void {
    if (this.#isClosed && !this.#isWriting && !this.stream.errored) this.stream.off("error", this.#onError);
  }

  readonly #schedule = (): void => {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    // `queueMicrotask` costs several times as much.
    void RESOLVED.then(this.#pump);
  };

  readonly #pump = (): void => {
    this.#isScheduled = false;
    this.#read();
    this.#write();
    if (this.isOwned) (this.stream as Socket)[this.#reads.first ? "ref" : "unref"]();
  };

  readonly #onError = (error: unknown): void => {
    this.#error ||= errnoOfStream(error);
    this.#schedule();
  };

  #read(): void {
    const { stream } = this;
    for (let read; (read = this.#reads.first);) {
      if (stream.readable) {
        if (!read.isPaused) this.#resume?.();
        return;
      }
      if (stream.errored) this.#error ||= errnoOfStream(stream.errored);
      if (this.#isSocket && stream.errored && stream.readableLength > 0) {
        if (read.isPaused) return;
        if (this.#takeRemains(read)) continue;
      }
      this.#reads.shift()?.end(stream.readableEnded ? 0 : this.#error || errno("EBADF"));
    }
  }

  /** What came before a socket's failure no longer flows, but is still in its buffer. */
  #takeRemains(read: Read): boolean {
    const bytes = takeBuffered(this.stream.off("data", this.#onData) as Socket, read.wanted);
    if (!bytes) return false;
    read.receive(copyBytes(bytes));
    if (read.isComplete || read.isSatisfied) this.#reads.shift()?.end(0);
    return true;
  }

  readonly #onData = (chunk: unknown): void => {
    const bytes = typeof chunk === "string" ? Buffer.from(chunk, this.stream.readableEncoding ?? "utf8") : chunk;
    if (!ArrayBuffer.isView(bytes)) {
      this.stream.pause().unshift(chunk);
      for (const read of this.#reads.extract(() => true)) read.end(errno("EINVAL"));
      return;
    }
    let rest = bytes instanceof Uint8Array ? bytes : new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    for (let read; rest.length > 0 && (read = this.#reads.first) && !read.isPaused;) {
      const { wanted } = read;
      const part = rest.length <= wanted ? rest : rest.subarray(0, wanted);
      const isShared =
        this.#isSocket &&
        Buffer.isBuffer(part) &&
        part.length >= SMALLEST_SHARED &&
        part.length === part.buffer.byteLength;
      rest = part === rest ? NOTHING : rest.subarray(wanted);
      read.receive(isShared ? new Region(part, 0, part.length) : copyBytes(part));
      const isDry = rest.length === 0 && this.stream.readableLength === 0;
      if (read !== this.#reads.first || !(read.isComplete || (isDry && read.isSatisfied))) continue;
      const isLast = read.next === undefined;
      this.#reads.shift();
      // It may be the last user, and whoever reads next must find the rest.
      if (isLast) rest = this.#putBack(rest);
      read.end(0);
    }
    if (rest.length > 0 || this.#reads.first?.isPaused) this.#putBack(rest);
    if (this.isOwned) this.#schedule();
  };

  #putBack(rest: Uint8Array): Uint8Array {
    this.stream.pause();
    if ((this.stream as { fd?: unknown }).fd === 0) setImmediate(stopStandardInput, this.stream);
    if (rest.length > 0) this.stream.unshift(Buffer.from(rest.buffer, rest.byteOffset, rest.length));
    return NOTHING;
  }

  #write(): void {
    const { stream } = this;
    for (let write; !this.#isWriting && (write = this.#writes.first as Write | undefined);) {
      if (this.#error !== 0 || !stream.writable || stream.destroyed || stream.writableEnded) {
        const hasEnded = stream.writableEnded || (stream.destroyed && stream.readableEnded);
        this.#writes.shift()?.end(this.#error || errno(hasEnded ? "EPIPE" : "EBADF"));
        continue;
      }
      const { buffers, size, isOwned } = new Batch(write, stream.writableObjectMode ? 0 : CHUNK);
      if (size === 0) {
        endUnwritable(this.#writes);
        continue;
      }
      this.#isWriting = true;
      this.#handedOver = size;
      // Any stream keeps the chunk after a STOP, and one that is not a socket may pass it on to be changed.
      if (isOwned || !this.#isSocket || size < buffers.length * SMALLEST_SHARED) {
        stream.write(Buffer.concat(buffers, size), this.#onWritten);
      } else if (buffers.length === 1) {
        stream.write(buffers[0], this.#onWritten);
      } else {
        stream.cork();
        for (const [index, buffer] of buffers.entries()) {
          stream.write(buffer, index === buffers.length - 1 ? this.#onWritten : undefined);
        }
        stream.uncork();
      }
    }
  }

  readonly #onWritten = (failure?: Error | null): void => {
    const { destroyed, errored } = this.stream;
    this.#isWriting = false;
    // A socket that is destroyed in mid-write reports no failure for it.
    if (failure || errored) this.#error ||= errnoOfStream(errored ?? failure);
    if (failure || (destroyed && !this.stream.writableEnded)) this.#handedOver = 0;
    else if (this.#handedOver > 0) this.#credit();
    if (!failure) this.#stopListeningForErrors();
    if (this.#writes.first || this.#error !== 0) this.#schedule();
  };

  #credit(): void {
    const count = this.#handedOver;
    this.#handedOver = 0;
    credit(this.#writes, count);
  }
}
