/** A file that a channel opens when it is first needed. */
import { requireDescriptorSupport } from "@gcdjs/c-api/spi";
import { errno, errnoOf } from "../support/errno.ts";
import { setTimeout } from "../support/timers.ts";
import { canWait, checkKind } from "./kinds.ts";
import { openFile } from "./open-close.ts";

export interface PathRequest {
  readonly path: string | Buffer;
  readonly flags: number;
  readonly mode: number;
}

/** Nothing tells a writer that a FIFO has gained a reader, except an `open` that would hold a thread until then. */
const FIRST_RETRY_MS = 1;
const LONGEST_RETRY_MS = 50;

export class PathOpener {
  readonly #fs = process.getBuiltinModule("node:fs");
  /** As of the check. */
  canWait = false;
  #isFifo = false;

  constructor(readonly request: PathRequest) {}

  /** Whether to wait for a FIFO's other end, as `open` does unless it is told not to. */
  get awaitsPeer(): boolean {
    return this.#isFifo && (this.request.flags & this.#fs.constants.O_NONBLOCK) === 0;
  }

  get awaitsWriter(): boolean {
    return this.awaitsPeer && (this.request.flags & this.#fs.constants.O_WRONLY) === 0;
  }

  /** The errno that can be told without opening it, or 0. */
  check(caller: string, isRandom: boolean): number {
    const { path, flags } = this.request;
    let stats;
    try {
      stats = this.#fs.statSync(path, { bigint: true });
    } catch (failure) {
      const error = errnoOf(failure);
      return error === errno("ENOENT") && flags & this.#fs.constants.O_CREAT ? this.#checkFolder() : error;
    }
    this.canWait = canWait(stats);
    if (this.canWait && process.platform === "win32") requireDescriptorSupport(`${caller} on the path of a device`);
    this.#isFifo = stats.isFIFO();
    return checkKind(stats, isRandom);
  }

  #checkFolder(): number {
    const { path } = this.request;
    const paths = process.getBuiltinModule("node:path");
    try {
      const folder = this.#fs.statSync(
        typeof path === "string" ? paths.dirname(path) : Buffer.from(paths.dirname(path.toString("latin1")), "latin1"),
      );
      // Windows calls a path through a file missing.
      return folder.isDirectory() ? 0 : errno("ENOTDIR");
    } catch (failure) {
      return errnoOf(failure);
    }
  }

  /** Gives a descriptor, or -1 and an errno, or -1 and 0 if it stopped trying because `isWanted` said so. */
  open(isWanted: () => boolean, done: (fd: number, error: number) => void, delay = FIRST_RETRY_MS): void {
    const { path, flags, mode } = this.request;
    const { O_NONBLOCK, O_NOCTTY } = this.#fs.constants;
    openFile(path, this.canWait ? flags | O_NONBLOCK | O_NOCTTY : flags, mode, (failure, fd) => {
      if (!failure) {
        done(fd, 0);
      } else if (failure.code === "EINTR" || (failure.code === "ENXIO" && this.awaitsPeer)) {
        setTimeout(() => {
          if (isWanted()) this.open(isWanted, done, Math.min(2 * delay, LONGEST_RETRY_MS));
          else done(-1, 0);
        }, delay);
      } else {
        done(-1, errnoOf(failure));
      }
    });
  }
}
