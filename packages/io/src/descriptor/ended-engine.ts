/** For a socket that Node has closed because of its other end. It has no descriptor, but may still have bytes. */
import type { Socket } from "node:net";
import { copyBytes } from "../data/bytes.ts";
import type { Operation } from "../operation/operation.ts";
import { Read } from "../operation/read.ts";
import { errno } from "../support/errno.ts";
import { Fifo } from "../support/fifo.ts";
import { setImmediate } from "../support/timers.ts";
import type { Engine } from "./engine.ts";
import { takeBuffered } from "./owner.ts";

export class EndedEngine implements Engine {
  readonly #line = new Fifo<Operation>();

  /** `error` is what ended the connection, or 0 for the end of the stream. */
  constructor(
    private readonly socket: Socket,
    private readonly error: number,
  ) {}

  add(operation: Operation): void {
    if (!this.#line.first) this.resume();
    this.#line.push(operation);
  }

  resume(): void {
    setImmediate(() => {
      this.#pump();
    });
  }

  stop(matches: (operation: Operation) => boolean, error: number): void {
    for (const operation of this.#line.extract(matches)) operation.end(error);
    if (this.#line.first) this.resume();
  }

  queuesBehind(): boolean {
    return true;
  }

  close(): void {
    // It holds nothing.
  }

  #pump(): void {
    for (let head; (head = this.#line.first);) {
      if (!(head instanceof Read)) this.#line.shift()?.end(this.error || errno("EPIPE"));
      else if (head.isPaused) return;
      else this.#read(head);
    }
  }

  #read(read: Read): void {
    const bytes = takeBuffered(this.socket, read.wanted);
    if (bytes) read.receive(copyBytes(bytes));
    if (!bytes || read.isComplete) this.#line.shift()?.end(read.isComplete || read.isSatisfied ? 0 : this.error);
  }
}
