/** What the kernel knows about a descriptor. Each function throws an error like Node's own if the descriptor is bad. */
import { checked, hasDescriptorSupport, libc, O_CLOEXEC, O_NONBLOCK, systemError } from "../libc.ts";
import { Epoll } from "./epoll.ts";
import { statusFlags, withNonBlocking } from "./non-blocking.ts";
import { descriptorField, O_ACCMODE } from "./portable/facts.ts";

const FIONREAD = 0x541b;
const TIOCOUTQ = 0x5411;
const F_GETPIPE_SZ = 1032;
const SEEK_CUR = 1;
const SOL_SOCKET = 1;
const SO_SNDBUF = 7;
const SO_ACCEPTCONN = 30;
const IPPROTO_TCP = 6;
const TCP_INFO = 11;
/** `tcpi_unacked`, in which a listening socket reports its pending connections. */
const TCP_INFO_BACKLOG_WORD = 6;
const EIO = 5;
const EBADF = 9;
/** None is pending, or the one that was has failed: Linux passes a new connection's network error on to `accept`. */
const NOTHING_TO_ACCEPT = /^E(AGAIN|INTR|CONNABORTED|PROTO|NOPROTOOPT|NONET|(NET|HOST)(DOWN|UNREACH))$/;

const TERMINAL_BUFFER = 4096;
export const NOMINAL_SPACE = 65536;

const answer = new Int32Array(new ArrayBuffer(32));
const answerSize = new Int32Array(new ArrayBuffer(4));

function ioctl(fd: number, request: number): number | undefined {
  if (libc().ioctl(fd, request, answer) >= 0) return answer[0];
  if (libc().errno() === EBADF) throw systemError("ioctl");
  return undefined;
}

function socketOption(fd: number, level: number, name: number, word = 0): number | undefined {
  answerSize[0] = 4 * (word + 1);
  return libc().getsockopt(fd, level, name, answer, answerSize) < 0 ? undefined : answer[word];
}

/** True if the platform does not say. */
export function isOpenFor(fd: number, direction: "read" | "write"): boolean {
  const { O_RDONLY, O_WRONLY } = process.getBuiltinModule("node:fs").constants;
  const flags = hasDescriptorSupport() ? statusFlags(fd) : descriptorField(fd, "flags");
  return flags === undefined || (flags & O_ACCMODE) !== (direction === "read" ? O_WRONLY : O_RDONLY);
}

/** Whether a read or a write would return at once, be it with an error. */
export function isReady(fd: number, direction: "read" | "write"): boolean {
  // A `struct pollfd`, whose events are numbered as epoll's are.
  answer[0] = fd;
  answer[1] = direction === "read" ? Epoll.In : Epoll.Out;
  return libc().poll(answer, 1, 0) > 0;
}

/** Whether it is a socket that listens for connections. It does not throw for a bad descriptor. */
export function isListening(fd: number): boolean {
  return socketOption(fd, SOL_SOCKET, SO_ACCEPTCONN) === 1;
}

/** The position of the next read or write. Throws ESPIPE for a pipe, a socket or a terminal. */
export function currentPosition(fd: number): number {
  return checked("lseek", Number(libc().lseek(fd, 0, SEEK_CUR)));
}

/** Looks once at what kind of file `fd` is, and returns a function that does {@link bytesAvailable} for it. */
export function availableBytesGauge(fd: number): () => number {
  const { fstatSync } = process.getBuiltinModule("node:fs");
  const stats = fstatSync(fd);
  // FIONREAD answers in 32 bits, which a file can exceed.
  if (stats.isFile()) return () => Math.max(0, fstatSync(fd).size - currentPosition(fd));
  if (stats.isSocket() && isListening(fd)) {
    return () => socketOption(fd, IPPROTO_TCP, TCP_INFO, TCP_INFO_BACKLOG_WORD) ?? 1;
  }
  // A terminal that has hung up fails every request with EIO.
  return () => ioctl(fd, FIONREAD) ?? (libc().errno() === EIO ? 0 : 1);
}

/** Looks once at what kind of file `fd` is, and returns a function that does {@link writeSpace} for it. */
export function writeSpaceGauge(fd: number): () => number {
  const stats = process.getBuiltinModule("node:fs").fstatSync(fd);
  const left = (capacity: number | undefined, request: number): number =>
    Math.max(0, (capacity ?? 0) - (ioctl(fd, request) ?? 0));
  if (stats.isFIFO()) return () => left(libc().fcntl(fd, F_GETPIPE_SZ, 0), FIONREAD);
  if (stats.isSocket()) return () => left(socketOption(fd, SOL_SOCKET, SO_SNDBUF), TIOCOUTQ);
  if (process.getBuiltinModule("node:tty").isatty(fd)) return () => left(TERMINAL_BUFFER, TIOCOUTQ);
  return () => NOMINAL_SPACE;
}

/**
 * The bytes that a read would find: those buffered in a pipe, socket or terminal, or those between a file's position and
 * its end. For a listening TCP socket it is the pending connections, and 1 for whatever cannot tell.
 */
export function bytesAvailable(fd: number): number {
  return availableBytesGauge(fd)();
}

/**
 * An estimate of the room in a pipe's, socket's or terminal's buffer. The kernel's bookkeeping takes some of that room,
 * so a write may be shorter. Files and other devices have no such buffer, and report 64 KiB.
 */
export function writeSpace(fd: number): number {
  return writeSpaceGauge(fd)();
}

/**
 * Takes a pending connection from a listening socket, and never waits. Returns its descriptor, which is non-blocking and the
 * caller's to close (`new net.Socket({ fd })` takes it over), or undefined if none is pending.
 */
export function acceptConnection(fd: number): number | undefined {
  const [connection, errno] = withNonBlocking(fd, () => [
    libc().accept4(fd, null, null, O_NONBLOCK | O_CLOEXEC),
    libc().errno(),
  ]);
  if (connection >= 0) return connection;
  const error = systemError("accept", errno);
  // ENOTSUP is such an error too, but also what a datagram socket gives.
  if (NOTHING_TO_ACCEPT.test(error.code ?? "") || (error.code === "ENOTSUP" && isListening(fd))) return undefined;
  throw error;
}
