/**
 * For what can make a caller wait: pipes, sockets, terminals and other devices. The calls, which never wait, are
 * made on this thread, and waiting is left to the event loop. Reads and writes each have their own order.
 */
import type { BorrowedDescriptor, DescriptorWatcher } from "@gcdjs/c-api/spi";
import { allocate, copyBytes } from "../data/bytes.ts";
import type { Operation } from "../operation/operation.ts";
import { Read } from "../operation/read.ts";
import { CHUNK } from "../operation/settings.ts";
import type { Write } from "../operation/write.ts";
import { errno, errnoOf } from "../support/errno.ts";
import { Fifo } from "../support/fifo.ts";
import { setImmediate } from "../support/timers.ts";
import { Batch, credit, endUnwritable } from "./batch.ts";
import type { Engine, Target } from "./engine.ts";

const CALLS_PER_TURN = 32;
const SCRATCH_SIZE = 256 * 1024;
/** A write of up to this much reaches a pipe in one piece, whoever else writes to it. */
const PIPE_BUF = 4096;

let scratch: Buffer | undefined;

/** One direction. */
class Side {
  readonly line = new Fifo<Operation>();
  /** The last call found the descriptor dry or full, so the next waits until it is ready. */
  mustWait = false;
  #isScheduled = false;
  #watcher: DescriptorWatcher | undefined;

  /** `step` works on the head of the line, and says whether to go on. */
  constructor(
    private readonly target: Target,
    private readonly access: BorrowedDescriptor,
    private readonly direction: "read" | "write",
    private readonly step: () => boolean,
  ) {}

  schedule(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    setImmediate(() => {
      this.#isScheduled = false;
      this.#pump();
    });
  }

  /** Returns false, for `step` to pass on. */
  wait(): false {
    this.#watcher ??= this.access.watch(this.direction, ({ closed }) => {
      this.mustWait = false;
      if (closed && !this.target.owner?.isGone) this.target.condemn();
      else this.#pump();
    });
    this.#watcher.arm();
    return false;
  }

  stop(matches: (operation: Operation) => boolean, error: number): void {
    const stopped = this.line.extract(matches);
    if (stopped.length === 0) return;
    this.#watcher?.disarm();
    if (this.line.first) this.schedule();
    for (const operation of stopped) operation.end(error);
  }

  unwatch(): void {
    this.#watcher?.close();
    this.#watcher = undefined;
  }

  #pump(): void {
    for (let calls = 0; this.line.first; calls++) {
      if (calls === CALLS_PER_TURN) {
        this.schedule();
        return;
      }
      try {
        if (!this.step()) return;
      } catch (failure) {
        this.#fail(errnoOf(failure));
      }
    }
    this.#watcher?.disarm();
  }

  #fail(error: number): void {
    if (error === errno("EBADF")) this.target.condemn();
    else if (error !== errno("EINTR")) this.line.shift()?.end(error);
  }
}

export class PolledEngine implements Engine {
  hasClosedDescriptor = false;
  readonly #reads: Side;
  readonly #writes: Side;
  #hasFailed = false;

  /** With `awaitsWriter`, a FIFO that nobody has opened for writing yet is not at its end. */
  constructor(
    private readonly target: Target,
    private readonly access: BorrowedDescriptor,
    private readonly isPipe: boolean,
    awaitsWriter: boolean,
  ) {
    this.#reads = new Side(target, access, "read", () => this.#read());
    this.#writes = new Side(target, access, "write", () => this.#write());
    this.#reads.mustWait = awaitsWriter;
  }

  add(operation: Operation): void {
    const side = operation instanceof Read ? this.#reads : this.#writes;
    if (side === this.#reads) this.target.owner?.takeOverReading();
    if (!side.line.first) side.schedule();
    side.line.push(operation);
  }

  resume(): void {
    this.#reads.schedule();
  }

  /** Looks again at what is waiting, as the owner has closed the descriptor. */
  review(): void {
    for (const side of [this.#reads, this.#writes]) {
      side.unwatch();
      side.schedule();
    }
  }

  stop(matches: (operation: Operation) => boolean, error: number): void {
    this.#reads.stop(matches, error);
    this.#writes.stop(matches, error);
  }

  queuesBehind(later: Operation): boolean {
    return later instanceof Read;
  }

  close(): void {
    this.#reads.unwatch();
    this.#writes.unwatch();
    this.hasClosedDescriptor = this.access.close();
  }

  #read(): boolean {
    const side = this.#reads;
    const read = side.line.first as Read;
    if (read.isPaused) return false;
    const { owner } = this.target;
    const wanted = Math.min(read.wanted, SCRATCH_SIZE);
    const early = owner?.takeBuffered(wanted);
    if (early) {
      read.receive(copyBytes(early));
      if (read.isComplete) side.line.shift()?.end(0);
      return true;
    }
    if (owner?.isGone) {
      if (owner.hasHungUp) side.line.shift()?.end(0);
      else this.target.condemn();
      return true;
    }
    if (side.mustWait) {
      if (!read.isSatisfied) return side.wait();
      side.line.shift()?.end(0);
      return true;
    }
    scratch ??= allocate(SCRATCH_SIZE);
    const count = this.access.read(scratch.subarray(0, wanted), read.position);
    side.mustWait = count === undefined || (count > 0 && count < wanted);
    if (count === undefined) return true;
    if (count > 0) read.receive(copyBytes(scratch.subarray(0, count)));
    else owner?.reachedEnd();
    if (count === 0 || read.isComplete) side.line.shift()?.end(0);
    return true;
  }

  #write(): boolean {
    const side = this.#writes;
    const { owner } = this.target;
    if (owner?.isGone) {
      if (owner.hasHungUp) side.line.shift()?.end(errno("EPIPE"));
      else this.target.condemn();
      return true;
    }
    if (owner?.isFlushing(this.#afterFlush)) return false;
    if (side.mustWait) return side.wait();
    const { buffers, position, size } = new Batch(side.line.first as Write, this.#mergeLimit);
    if (size === 0) {
      endUnwritable(side.line);
      return true;
    }
    this.#hasFailed = true;
    const count = this.access.write(buffers, position);
    this.#hasFailed = count === undefined;
    side.mustWait = count !== size;
    if (count !== undefined) credit(side.line, count);
    return true;
  }

  readonly #afterFlush = (): void => {
    this.#writes.schedule();
  };

  /** A bare socket or a device may take each write as a message. After a failure, the next will probably fail too. */
  get #mergeLimit(): number {
    if (this.#hasFailed) return 0;
    if (this.isPipe) return PIPE_BUF;
    return this.target.owner?.isSocket ? CHUNK : 0;
  }
}
