/**
 * For what is always ready and may be slow: regular files, disks, and devices like /dev/null. The calls run on libuv's
 * pool. Operations take their turns in one order, but a positioned read leaves the line when its turn comes.
 */
import { allocate, copyBytes } from "../data/bytes.ts";
import { EMPTY, Region } from "../data/rope.ts";
import type { Operation } from "../operation/operation.ts";
import type { Read } from "../operation/read.ts";
import { CHUNK } from "../operation/settings.ts";
import { Write } from "../operation/write.ts";
import { errno, errnoOf } from "../support/errno.ts";
import { Fifo } from "../support/fifo.ts";
import { queueMicrotask } from "../support/timers.ts";
import { Batch, credit, endUnwritable } from "./batch.ts";
import type { Engine, Target } from "./engine.ts";

/** libuv's pool has four threads, and the rest of the program needs one. */
const PARALLEL_READS = 3;

/** A chunk that a short read left unused. Every file ends with such a read. */
let spare: Buffer | undefined;

function takeBuffer(size: number): Buffer {
  const buffer = size === CHUNK ? spare : undefined;
  if (buffer) spare = undefined;
  return buffer ?? allocate(size);
}

/** A few bytes must not keep a large buffer alive, and the rest of a buffer must not show what was there before. */
function regionOf(buffer: Buffer, count: number): Region {
  if (count * 2 > buffer.length) return new Region(buffer.fill(0, count), 0, count);
  const region = copyBytes(buffer.subarray(0, count));
  if (buffer.length === CHUNK) spare = buffer;
  return region;
}

type Completion = (error: unknown, count: number) => void;

/** Node throws some failures, and passes others to the callback. */
function attempt(call: () => void, done: Completion): void {
  try {
    call();
  } catch (error) {
    queueMicrotask(() => {
      done(error, 0);
    });
  }
}

export class FileEngine implements Engine {
  readonly #fs = process.getBuiltinModule("node:fs");
  readonly #line = new Fifo<Operation>();
  /** A system call is out for the head of the line. */
  #isBusy = false;
  #isScheduled = false;
  #hasStopped = false;
  /** After a failure writes go one by one, or each would gather all the others just to fail. */
  #mergeLimit = CHUNK;
  /** A positioned read is in one of these three. */
  readonly #ready = new Fifo<Read>();
  readonly #reading = new Set<Read>();
  readonly #paused = new Set<Read>();

  constructor(private readonly target: Target) {}

  add(operation: Operation): void {
    this.#line.push(operation);
    this.#schedule();
  }

  resume(read: Read): void {
    if (this.#paused.delete(read)) this.#ready.push(read);
    this.#schedule();
  }

  stop(matches: (operation: Operation) => boolean, error: number): void {
    for (const operation of [...this.#line, ...this.#reading]) if (matches(operation)) operation.error ||= error;
    const idle = [...[...this.#paused].filter(matches), ...this.#ready.extract(matches)];
    for (const read of idle) this.#paused.delete(read);
    for (const read of idle) read.end(error);
    this.#hasStopped = true;
    this.#schedule();
  }

  queuesBehind(_later: Operation, read: Read): boolean {
    return read.position === null;
  }

  close(): void {
    // Between system calls it holds nothing.
  }

  #schedule(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    queueMicrotask(() => {
      this.#isScheduled = false;
      this.#pump();
    });
  }

  #pump(): void {
    if (this.target.owner?.isGone) this.target.condemn();
    while (!this.#isBusy) {
      const head = this.#line.first;
      if (this.#hasStopped) this.#sweep();
      else if (head === undefined) break;
      else if (head instanceof Write) this.#write(head);
      else if (head.position !== null) this.#ready.push(this.#line.shift() as Read);
      else if ((head as Read).isPaused) break;
      else this.#readInLine(head as Read);
    }
    while (this.#reading.size < PARALLEL_READS && this.#ready.first) {
      const read = this.#ready.shift() as Read;
      if (read.isPaused) this.#paused.add(read);
      else this.#readAside(read);
    }
  }

  #sweep(): void {
    this.#hasStopped = false;
    for (const operation of this.#line.extract(({ error }) => error !== 0)) operation.end(operation.error);
  }

  #readInLine(read: Read): void {
    this.#isBusy = true;
    this.#read(read, (isOver) => {
      this.#isBusy = false;
      if (isOver) this.#line.shift();
    });
  }

  #readAside(read: Read): void {
    this.#reading.add(read);
    this.#read(read, (isOver) => {
      this.#reading.delete(read);
      if (!isOver) this.#ready.push(read);
    });
  }

  /** `place` puts the read where it belongs afterwards, before anything else can look for it. */
  #read(read: Read, place: (isOver: boolean) => void): void {
    let buffers: Buffer[] = [];
    const done: Completion = (failure, count) => {
      let left = failure ? 0 : count;
      for (const buffer of buffers) {
        const region = regionOf(buffer, Math.min(left, buffer.length));
        left -= region.size;
        if (region !== EMPTY) read.receive(region);
      }
      const error = failure ? errnoOf(failure) : 0;
      const isOver = error === 0 ? count === 0 || read.isComplete : error !== errno("EINTR");
      place(isOver || read.error !== 0);
      if (isOver) this.#end(read, error);
      else if (read.error !== 0) read.end(read.error);
      this.#pump();
    };
    attempt(() => {
      const { position } = read;
      if (position !== null && !Number.isSafeInteger(position)) throw new RangeError("The position is past 2^53");
      buffers = read.planFileRead().map(takeBuffer);
      this.#fs.readv(this.target.fd, buffers, position, done);
    }, done);
  }

  #write(first: Write): void {
    const { buffers, position, size } = new Batch(first, this.#mergeLimit);
    if (size === 0) {
      endUnwritable(this.#line);
      return;
    }
    const done: Completion = (failure, count) => {
      this.#isBusy = false;
      const error = failure ? errnoOf(failure) : count === 0 ? errno("EIO") : 0;
      this.#mergeLimit = error === 0 ? CHUNK : 0;
      if (error === 0) credit(this.#line, count);
      else if (error !== errno("EINTR")) this.#end(this.#line.shift() as Write, error);
      this.#pump();
    };
    this.#isBusy = true;
    // Node would take a position that it cannot represent for the file's own.
    if (position !== null && position + size > Number.MAX_SAFE_INTEGER) {
      queueMicrotask(() => {
        done({ errno: errno("EFBIG") }, 0);
      });
      return;
    }
    attempt(() => {
      this.#fs.writev(this.target.fd, buffers, position, done);
    }, done);
  }

  #end(operation: Operation, error: number): void {
    if (error !== 0 && error === errno("EBADF")) this.target.condemn();
    operation.end(error);
  }
}
