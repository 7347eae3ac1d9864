/** The use of a caller's pipe, socket or terminal through Node alone. `README.md` has the three ways to come by it. */
import type { Stats } from "node:fs";
import { closeIfThreadDies } from "../../../memory/owned-descriptors.ts";
import { isNode, runtimeName } from "../../../platform/other-runtimes.ts";
import { DispatchError } from "../../../support/errors.ts";
import { missingSupport } from "../../libc.ts";
import { descriptorField, isPipe, O_ACCMODE, pathOfDescriptor } from "./facts.ts";
import { CAN_POLL, keptPoll, ReadPoll } from "./read-poll.ts";

export interface Loan {
  /** The descriptor to read and write. */
  readonly fd: number;
  /** Undefined where nothing tells when it is readable. */
  readonly poll: ReadPoll | undefined;
  /** Whether `O_NONBLOCK` is to be off between our calls. */
  readonly blocks: boolean;
  /** Returns whether that has closed the caller's descriptor. */
  end(): boolean;
}

const onLinux = process.platform === "linux";
/** Linux's /dev/ptmx, /dev/tty and /dev/console. Opening one again may give another terminal. */
const TERMINAL_MULTIPLEXERS = 5;

export function refusal(caller: string, fd: number, why: string, cause?: unknown): DispatchError {
  const message = `${caller} cannot use descriptor ${fd}, as ${why}. Any descriptor works with ${missingSupport()}`;
  return new DispatchError("ERR_DISPATCH_UNSUPPORTED", message, { cause });
}

export function hasNodeStream(fd: number, stats: Stats): boolean {
  return isPipe(stats) || stats.isSocket() || process.getBuiltinModule("node:tty").isatty(fd);
}

/** Throws for what no thread could borrow. */
export function expectLendable(caller: string, fd: number, stats: Stats): void {
  if (!hasNodeStream(fd, stats)) throw refusal(caller, fd, "Node has no stream for this device");
  if (!isNode) throw refusal(caller, fd, `${runtimeName} cannot wait for it: give a stream, such as process.stdin`);
  if (process.platform !== "win32" || (fd <= 2 && isPipe(stats))) return;
  const remedy = isPipe(stats) ? "new net.Socket({ fd }), which takes it over" : "process.stdin, or a tty stream";
  throw refusal(caller, fd, `Node on Windows cannot wait for it without owning it: give ${remedy}`);
}

/** Linux opens the file anew, and refuses a socket. macOS duplicates the descriptor, if the mode is one that it has. */
function reopen(fd: number, stats: Stats): number | undefined {
  const { constants, openSync } = process.getBuiltinModule("node:fs");
  const flags = descriptorField(fd, "flags");
  const isMultiplexer = stats.isCharacterDevice() && stats.rdev >> 8 === TERMINAL_MULTIPLEXERS;
  if (onLinux ? flags === undefined || isMultiplexer : !CAN_POLL || process.platform === "win32") return undefined;
  const modes = flags === undefined ? [constants.O_RDWR, constants.O_RDONLY, constants.O_WRONLY] : [flags & O_ACCMODE];
  for (const mode of modes) {
    try {
      return openSync(pathOfDescriptor(fd), mode | constants.O_NONBLOCK | constants.O_NOCTTY);
    } catch {
      // The next mode, or the descriptor itself.
    }
  }
  return undefined;
}

/** For a non-blocking descriptor of gcdjs's own. `end` closes it if the poll has taken it over. */
export function loanOfOwn(fd: number, stats: Stats): Loan {
  // libuv never closes the first three.
  const poll = CAN_POLL && fd > 2 && hasNodeStream(fd, stats) ? new ReadPoll(fd) : undefined;
  const end = (): boolean => {
    const closes = poll?.fd === fd;
    poll?.close();
    return closes;
  };
  return { fd, poll, blocks: false, end };
}

function loanOfCopy(copy: number, stats: Stats): Loan {
  const { closeSync } = process.getBuiltinModule("node:fs");
  try {
    const loan = loanOfOwn(copy, stats);
    const disown = closeIfThreadDies(copy);
    const end = (): boolean => {
      disown();
      if (!loan.end()) closeSync(copy);
      return false;
    };
    return { ...loan, end };
  } catch (error) {
    closeSync(copy);
    throw error;
  }
}

function loanInPlace(fd: number): Loan {
  const { O_NONBLOCK } = process.getBuiltinModule("node:fs").constants;
  const blocks = ((descriptorField(fd, "flags") ?? O_NONBLOCK) & O_NONBLOCK) === 0;
  const poll = keptPoll(fd);
  poll.setBlocking(blocks);
  const end = (): boolean => {
    if (poll.fd > 2 && poll.fd !== fd) poll.close();
    return false;
  };
  return { fd, poll, blocks, end };
}

/** Leaves the descriptor the caller's. Throws `ERR_DISPATCH_UNSUPPORTED` if it cannot be used here. */
export function borrow(caller: string, fd: number, stats: Stats): Loan {
  expectLendable(caller, fd, stats);
  const copy = reopen(fd, stats);
  if (copy === undefined && !CAN_POLL) {
    throw refusal(caller, fd, "only Node's main thread can wait for it: use it there, or give a net.Socket");
  }
  try {
    return copy === undefined ? loanInPlace(fd) : loanOfCopy(copy, stats);
  } catch (cause) {
    throw refusal(caller, fd, `Node cannot open it as a stream (${(cause as Error).message})`, cause);
  }
}
