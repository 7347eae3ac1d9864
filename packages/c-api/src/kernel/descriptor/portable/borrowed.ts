import { performance } from "node:perf_hooks";
import type { ImmediateCalls } from "../immediate.ts";
import type { DescriptorWatcher, Readiness } from "../watcher.ts";
import { isNamedFifo } from "./facts.ts";
import { borrow, type Loan, loanOfOwn, refusal } from "./loan.ts";
import { PortableWatcher } from "./watcher.ts";

/** A pipe, a socket or a terminal that is read and written without waiting. Made by {@link borrowDescriptor}. */
export interface BorrowedDescriptor extends ImmediateCalls {
  /** Like `watchDescriptor`, but a call only says that it is worth trying again. */
  watch(direction: "read" | "write", onReady: (readiness: Readiness) => void): DescriptorWatcher;
  /** Call it once, after closing the watchers. Returns whether it has closed the descriptor, which only `isOwned` allows. */
  close(): boolean;
}

/** For {@link borrowDescriptor}. */
export interface BorrowOptions {
  /** The caller has opened it with `O_NONBLOCK`, and shares it with nobody. */
  readonly isOwned: boolean;
  /** It is a FIFO that is not at its end before it has had a writer. */
  readonly awaitsWriter: boolean;
}

/** For so long after the last bytes, each turn of the event loop tries again: a busy peer is that quick. */
const EAGER_MILLISECONDS = 0.5;
const LONGEST_DELAY = 50;

class Borrowed implements BorrowedDescriptor {
  readonly #fs = process.getBuiltinModule("node:fs");
  readonly #loan: Loan;
  /** kqueue misses the end of a FIFO, and so does epoll if the writer had gone before the FIFO was opened again. */
  readonly #missesEnd: boolean;
  readonly #lastProgress = { read: performance.now(), write: performance.now() };
  #awaitsWriter: boolean;

  constructor(
    caller: string,
    private readonly fd: number,
    { isOwned, awaitsWriter }: BorrowOptions,
  ) {
    const stats = this.#fs.fstatSync(fd);
    this.#loan = isOwned ? loanOfOwn(fd, stats) : borrow(caller, fd, stats);
    this.#missesEnd = isNamedFifo(fd, stats) && (process.platform !== "linux" || this.#loan.fd !== fd);
    this.#awaitsWriter = awaitsWriter;
  }

  read(buffer: Uint8Array, position: number | null): number | undefined {
    const count = this.#attempt("read", () => this.#fs.readSync(this.#loan.fd, buffer, 0, buffer.length, position));
    if (count === 0) return this.#awaitsWriter ? undefined : 0;
    this.#awaitsWriter = false;
    return count;
  }

  write(buffers: readonly Uint8Array[], position: number | null): number | undefined {
    return this.#attempt("write", () => this.#fs.writevSync(this.#loan.fd, buffers, position ?? undefined));
  }

  watch(direction: "read" | "write", onReady: (readiness: Readiness) => void): DescriptorWatcher {
    const poll = direction === "read" ? this.#loan.poll : undefined;
    const delay = (): number | undefined => {
      if (poll && !this.#missesEnd) return undefined;
      const idle = performance.now() - this.#lastProgress[direction];
      return !poll && idle < EAGER_MILLISECONDS ? 0 : Math.min(Math.ceil(idle / 4) || 1, LONGEST_DELAY);
    };
    return new PortableWatcher(this.fd, poll, delay, (readiness, wasPolled) => {
      if (wasPolled) this.#awaitsWriter = false;
      onReady(readiness);
    });
  }

  close(): boolean {
    return this.#loan.end();
  }

  /** Whoever shares the flag may have cleared it. */
  #attempt(direction: "read" | "write", call: () => number): number | undefined {
    const { poll, blocks } = this.#loan;
    poll?.setBlocking(false);
    try {
      const count = call();
      if (count > 0) this.#lastProgress[direction] = performance.now();
      return count;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "EAGAIN") return undefined;
      throw error;
    } finally {
      if (blocks) poll?.setBlocking(true);
    }
  }
}

/**
 * What `immediateCalls` and `watchDescriptor` do, for where there is no `hasDescriptorSupport`. It reads nothing ahead
 * and holds no thread. Node does not say when there is room to write, so that watcher calls at growing intervals.
 *
 * @param caller - The function to name in errors.
 * @throws DispatchError `ERR_DISPATCH_UNSUPPORTED` if Node cannot wait for this descriptor here, and an error like
 * Node's own if the descriptor is bad.
 */
export function borrowDescriptor(caller: string, fd: number, options: BorrowOptions): BorrowedDescriptor {
  if (process.platform === "win32") {
    throw refusal(caller, fd, "Node on Windows cannot wait for it: give a stream, such as new net.Socket({ fd })");
  }
  return new Borrowed(caller, fd, options);
}
