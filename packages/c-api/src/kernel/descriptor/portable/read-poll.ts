/**
 * Tells when a pipe, a stream socket or a terminal is readable, and reads nothing. It is one of Node's stream handles
 * with a read buffer of no bytes, for which libuv reports ENOBUFS in place of reading.
 */
import type { Socket } from "node:net";
import { isMainThread } from "node:worker_threads";
import { isNode } from "../../../platform/other-runtimes.ts";

interface StreamHandle {
  readonly fd: number;
  readStart(): number;
  readStop(): number;
  setBlocking(blocks: boolean): number;
  close(): void;
}

/**
 * A handle closes its descriptor when its thread ends, and so does a Worker if `fs` opened it. By then the number may be
 * another file's. Deno and Bun have no such handles.
 */
export const CAN_POLL = isMainThread && isNode;

const onWindows = process.platform === "win32";

export class ReadPoll {
  /** Only Windows tells the end of the stream apart from bytes. */
  hasEnded = false;
  readonly #handle: StreamHandle;
  readonly #waiters = new Set<() => void>();

  /** Sets `O_NONBLOCK`. Throws if Node has no stream for this kind of file. */
  constructor(fd: number) {
    const tty = process.getBuiltinModule("node:tty");
    const options = { readable: true, manualStart: true, onread: { buffer: new Uint8Array(0), callback: () => true } };
    const socket: Socket = tty.isatty(fd)
      ? new tty.ReadStream(fd, options)
      : new (process.getBuiltinModule("node:net").Socket)({ fd, ...options });
    this.#handle = (socket as unknown as { _handle: StreamHandle })._handle;
    // What Node calls for an error, and for the end.
    socket.destroy = (error?: NodeJS.ErrnoException): Socket => {
      this.#wake(error?.code !== "ENOBUFS");
      return socket;
    };
    socket.push = (): boolean => {
      this.#wake(true);
      return false;
    };
    socket.read = (): null => null;
  }

  /** The descriptor that `close` closes, unless it is 0, 1 or 2. For a terminal, libuv may have opened its own. */
  get fd(): number {
    return this.#handle.fd;
  }

  /** One call, from the event loop. Keeps the thread alive until then. */
  wait(waiter: () => void): void {
    if (this.#waiters.size === 0) this.#handle.readStart();
    this.#waiters.add(waiter);
  }

  stopWaiting(waiter: () => void): void {
    if (this.#waiters.delete(waiter) && this.#waiters.size === 0) this.#handle.readStop();
  }

  setBlocking(blocks: boolean): void {
    if (!onWindows) this.#handle.setBlocking(blocks);
  }

  close(): void {
    this.#handle.close();
  }

  #wake(isEnd: boolean): void {
    this.hasEnded ||= isEnd && onWindows;
    for (const waiter of [...this.#waiters]) {
      if (!this.#waiters.has(waiter)) continue;
      this.stopWaiting(waiter);
      waiter();
    }
  }
}

const kept = new Map<number, ReadPoll>();

/**
 * A poll on a descriptor that stays somebody else's. Closing the handle would close that, so it is kept for good, and
 * serves whatever has the number next. It is in the event loop only while somebody waits.
 */
export function keptPoll(fd: number): ReadPoll {
  const poll = kept.get(fd) ?? new ReadPoll(fd);
  if (poll.fd === fd || onWindows) kept.set(fd, poll);
  return poll;
}
