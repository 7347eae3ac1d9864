/** Calls that never wait, and readiness: from the Linux engine if it is there, and otherwise from the portable one. */
import {
  borrowDescriptor,
  type BorrowedDescriptor,
  type BorrowOptions,
  hasDescriptorSupport,
  holdNonBlocking,
  immediateCalls,
  watchDescriptor,
} from "@gcdjs/c-api/spi";

/** A descriptor may outlive the process, and must get its flags back even if its channel is never closed. */
let restorers: Set<() => void> | undefined;

function holdUntilExit(fd: number): () => void {
  const restore = holdNonBlocking(fd);
  if (!restorers) {
    restorers = new Set();
    process.on("exit", () => {
      for (const pending of restorers ?? []) pending();
    });
  }
  restorers.add(restore);
  return () => {
    restorers?.delete(restore);
    restore();
  };
}

export function openAccess(caller: string, fd: number, options: BorrowOptions): BorrowedDescriptor {
  if (!hasDescriptorSupport()) return borrowDescriptor(caller, fd, options);
  const calls = immediateCalls(fd);
  const restoreFlags = holdUntilExit(fd);
  return {
    read: (buffer, position) => calls.read(buffer, position),
    write: (buffers, position) => calls.write(buffers, position),
    watch: (direction, onReady) => watchDescriptor(fd, direction, onReady),
    close() {
      restoreFlags();
      return false;
    },
  };
}
