/**
 * `O_NONBLOCK` belongs to an open file description, which duplicates, other threads and other processes share. Any of
 * them may clear it at any time: Node does for each child that inherits a descriptor. So no call of ours trusts a hold.
 */
import { checked, libc, O_NONBLOCK } from "../libc.ts";
import { withFlagLock } from "./flag-lock.ts";
import { fileIdentity } from "./identity.ts";

const F_GETFL = 3;
const F_SETFL = 4;

interface Hold {
  readonly fd: number;
  /** Whether this hold set the flag, and so must clear it. */
  restores: boolean;
}

/** By file, not by number: duplicates of a descriptor share its flags. */
const holdsByFile = new Map<string | undefined, Set<Hold>>();

export function statusFlags(fd: number): number {
  return checked("fcntl", libc().fcntl(fd, F_GETFL, 0));
}

/** Returns whether the flag had to change. */
function setNonBlocking(fd: number, on: boolean): boolean {
  const flags = statusFlags(fd);
  const wanted = on ? flags | O_NONBLOCK : flags & ~O_NONBLOCK;
  if (wanted !== flags) checked("fcntl", libc().fcntl(fd, F_SETFL, wanted));
  return wanted !== flags;
}

/** Whether `O_NONBLOCK` is set. Throws an error like Node's own if the descriptor is bad. */
export function isNonBlocking(fd: number): boolean {
  return (statusFlags(fd) & O_NONBLOCK) !== 0;
}

/** Makes one system call with the flag set, and leaves the flag as it was. */
export function withNonBlocking<Result>(fd: number, call: () => Result): Result {
  return withFlagLock(() => {
    const restores = setNonBlocking(fd, true);
    try {
      return call();
    } finally {
      if (restores) setNonBlocking(fd, false);
    }
  });
}

/**
 * Sets `O_NONBLOCK` until the returned function is called. Holds are counted on each thread, across duplicates of the
 * descriptor too, and the last to end puts the flag back as it was. Ending a hold twice, or after the descriptor was
 * closed, is harmless. Others may clear the flag meanwhile, so read and write with `immediateCalls`. Throws an
 * error like Node's own if the descriptor is bad.
 */
export function holdNonBlocking(fd: number): () => void {
  const hold: Hold = { fd, restores: setNonBlocking(fd, true) };
  const file = fileIdentity(fd);
  const holds = holdsByFile.get(file) ?? new Set();
  holdsByFile.set(file, holds.add(hold));
  return () => {
    if (!holds.delete(hold)) return;
    if (holds.size === 0) holdsByFile.delete(file);
    if (!hold.restores || fileIdentity(fd) !== file) return;
    withFlagLock(() => setNonBlocking(fd, false));
    // Whichever of the others shared the flag has just lost it, and inherits the duty.
    for (const other of holds) {
      if (fileIdentity(other.fd) === file && setNonBlocking(other.fd, true)) other.restores = true;
    }
  };
}
