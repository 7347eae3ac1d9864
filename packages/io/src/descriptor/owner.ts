/** One of Node's objects that owns a descriptor. It may close it at any time, and a socket reads and writes by itself. */
import { type DescriptorLike, resolveDescriptor, takeOverReading } from "@gcdjs/c-api/spi";
import type { EventEmitter } from "node:events";
import type { Socket } from "node:net";
import type { Readable } from "node:stream";

const NOTHING = new Uint8Array(0);

export function asSocket(value: unknown): Socket | undefined {
  const isStream = typeof value === "object" && value !== null && "_handle" in value;
  return isStream && value instanceof process.getBuiltinModule("node:net").Socket ? value : undefined;
}

/** Up to `size` of the bytes that Node has read. */
export function takeBuffered(socket: Socket, size: number): Buffer | undefined {
  const count = Math.min(size, socket.readableLength);
  return count === 0 ? undefined : ((socket.read(count) as Buffer | null) ?? undefined);
}

/** Keeps a socket from flowing. Node resumes a child's output when the child exits, which would throw the bytes away. */
export function keepPaused(socket: Readable): () => void {
  let resumes = socket.readableFlowing === true;
  if (resumes) socket.pause();
  socket.resume = (): Readable => {
    resumes ||= socket.listenerCount("data") > 0;
    return socket;
  };
  return () => {
    Reflect.deleteProperty(socket, "resume");
    if (resumes) socket.resume();
  };
}

export class Owner {
  readonly #socket: Socket | undefined;
  #giveBack: (() => void) | undefined;
  #isFlushing = false;
  #hasHungUp = false;

  /** `onClosing` is called when the descriptor has been closed, or is about to be. */
  constructor(
    private readonly object: DescriptorLike & Partial<EventEmitter>,
    private readonly fd: number,
    private readonly onClosing: () => void,
  ) {
    this.#socket = asSocket(object);
    object.on?.("close", onClosing);
  }

  get isSocket(): boolean {
    return this.#socket !== undefined;
  }

  /** Whether the descriptor's number must no longer be used. */
  get isGone(): boolean {
    if (this.#hasHungUp) return true;
    try {
      return resolveDescriptor("", "", this.object) !== this.fd;
    } catch {
      return true;
    }
  }

  /** Whether it is gone because the other end was closed, and everything has been read. */
  get hasHungUp(): boolean {
    return this.#hasHungUp || this.#socket?.readableEnded === true;
  }

  /** Whether the program is reading from the socket through Node. */
  get isBeingRead(): boolean {
    return this.#socket !== undefined && this.#socket.readableFlowing !== null && !this.#socket.isPaused();
  }

  takeOverReading(): void {
    if (this.#giveBack || !this.#socket?.readable || this.#hasHungUp) return;
    const undo = [takeOverReading(this.#socket), keepPaused(this.#socket)];
    this.#giveBack = (): void => {
      this.#giveBack = undefined;
      for (const step of undo) step();
    };
  }

  /** Up to `size` of the bytes that Node had read before the takeover. */
  takeBuffered(size: number): Buffer | undefined {
    return this.#socket && takeBuffered(this.#socket, size);
  }

  /**
   * If the other end takes no writes either, Node may see the end too and close the socket. A child process emits
   * "close" only after that.
   */
  reachedEnd(): void {
    if (!this.#giveBack) return;
    try {
      process.getBuiltinModule("node:fs").writeSync(this.fd, NOTHING);
    } catch {
      this.#hasHungUp = true;
      this.onClosing();
      this.#giveBack();
    }
  }

  /** Whether Node still has bytes of its own to write, which go first. If so, `then` is called after them. */
  isFlushing(then: () => void): boolean {
    if (this.#isFlushing) return true;
    if (!this.#socket?.writable || this.#socket.writableLength === 0) return false;
    this.#isFlushing = true;
    this.#socket.write(NOTHING, () => {
      this.#isFlushing = false;
      then();
    });
    return true;
  }

  release(): void {
    this.object.off?.("close", this.onClosing);
    this.#giveBack?.();
  }
}
