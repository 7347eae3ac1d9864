/** Reads and writes that never wait, whatever has become of `O_NONBLOCK`. */
import { hasDescriptorSupport, libc, systemError, type VectorCall } from "../libc.ts";
import { withNonBlocking } from "./non-blocking.ts";

/**
 * Each call gives the number of bytes that it moved, or undefined if it would have had to wait. Any other failure is
 * thrown, as Node would throw it. A `position` of null is the file's own.
 */
export interface ImmediateCalls {
  /** Gives 0 at the end of the file. */
  read(buffer: Uint8Array, position: number | null): number | undefined;
  /** Takes 1,024 buffers at most. */
  write(buffers: readonly Uint8Array[], position: number | null): number | undefined;
}

const RWF_NOWAIT = 8;
const EAGAIN = 11;
/** EPERM from a sandbox, EINVAL, ENOSYS and EOPNOTSUPP. If one is the file's own answer, the plain call repeats it. */
const FLAG_REFUSED = [1, 22, 38, 95];
const MOST_BUFFERS = 1024;

let vectors: BigUint64Array | undefined;

class Calls implements ImmediateCalls {
  readonly #fs = process.getBuiltinModule("node:fs");
  readonly #libc = hasDescriptorSupport() ? libc() : undefined;
  /** The kernel takes the flag for sockets and, since Linux 6.4, for pipes. A device may give it another meaning. */
  #takesFlag: boolean;

  constructor(private readonly fd: number) {
    const stats = this.#fs.fstatSync(fd);
    this.#takesFlag = stats.isSocket() || stats.isFIFO();
  }

  read(buffer: Uint8Array, position: number | null): number | undefined {
    const count = this.#withFlag("read", this.#libc?.preadv2, [buffer], position);
    return count === null ? this.#plainly(() => this.#fs.readSync(this.fd, buffer, 0, buffer.length, position)) : count;
  }

  write(buffers: readonly Uint8Array[], position: number | null): number | undefined {
    const count = this.#withFlag("write", this.#libc?.pwritev2, buffers, position);
    return count === null ? this.#plainly(() => this.#fs.writevSync(this.fd, buffers, position ?? undefined)) : count;
  }

  /** Asks this one call not to wait, which changes nothing that is shared. Null if that cannot be done. */
  #withFlag(
    name: string,
    call: VectorCall | undefined,
    buffers: readonly Uint8Array[],
    position: number | null,
  ): number | undefined | null {
    if (!this.#takesFlag || !call) return null;
    const c = libc();
    vectors ??= new BigUint64Array(2 * MOST_BUFFERS);
    for (let index = 0; index < buffers.length; index++) {
      vectors[2 * index] = c.addressOf(buffers[index]);
      vectors[2 * index + 1] = BigInt(buffers[index].length);
    }
    const count = call(this.fd, vectors, buffers.length, position ?? -1, RWF_NOWAIT);
    if (count >= 0) return count;
    const errno = c.errno();
    if (errno === EAGAIN) return undefined;
    if (!FLAG_REFUSED.includes(errno)) throw systemError(name, errno);
    this.#takesFlag = false;
    return null;
  }

  #plainly(call: () => number): number | undefined {
    try {
      return this.#libc ? withNonBlocking(this.fd, call) : call();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "EAGAIN") return undefined;
      throw error;
    }
  }
}

/**
 * Reads and writes for a pipe, a socket or a device that never wait, even if somebody clears `O_NONBLOCK`, and that
 * leave the flag as it is. Without `hasDescriptorSupport` they rely on it. Throws an error like Node's own if the
 * descriptor is bad.
 */
export function immediateCalls(fd: number): ImmediateCalls {
  return new Calls(fd);
}
