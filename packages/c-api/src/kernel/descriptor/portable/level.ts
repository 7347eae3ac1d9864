/** The level of a READ or WRITE source's descriptor, as far as Node shows it. It consumes nothing. */
import type { Stats } from "node:fs";
import { warn } from "../../../support/warnings.ts";
import { missingSupport } from "../../libc.ts";
import type { Level } from "../level.ts";
import { NOMINAL_SPACE } from "../queries.ts";
import type { Readiness } from "../watcher.ts";
import { descriptorField, isNamedFifo, pathOfDescriptor } from "./facts.ts";
import { borrow, expectLendable, hasNodeStream, refusal } from "./loan.ts";
import { PortableWatcher } from "./watcher.ts";

type OnReady = (readiness: Readiness) => void;

const BLIND_INTERVAL = 1;

const ESTIMATES = {
  read:
    "Node cannot count a descriptor's bytes here, so a READ source's data is 1, also at the end of the stream. " +
    "Cancel the source when a read gives 0. A named FIFO's end may not be announced",
  write:
    "Node cannot tell here when a descriptor has room, so a WRITE source fires every millisecond, " +
    "and a write may wait or fail with EAGAIN",
};

function warnOfEstimate(direction: "read" | "write"): void {
  const stream = direction === "read" ? "process.stdin or new net.Socket({ fd })" : "new net.Socket({ fd })";
  const remedy = `For exact events, give the source a stream, such as ${stream}, or use ${missingSupport()}`;
  warn("DISPATCH_INEXACT_SOURCE", direction, `${ESTIMATES[direction]}. ${remedy}`);
}

function isAlwaysReady(stats: Stats): boolean {
  if (!stats.isCharacterDevice()) return stats.isFile() || stats.isBlockDevice() || stats.isDirectory();
  const { devNull } = process.getBuiltinModule("node:os");
  return stats.rdev === process.getBuiltinModule("node:fs").statSync(devNull, { throwIfNoEntry: false })?.rdev;
}

/** Throws `ERR_DISPATCH_UNSUPPORTED` for a descriptor that `portableLevel` could watch on no thread. */
export function expectPortableLevel(caller: string, fd: number, direction: "read" | "write"): void {
  const stats = process.getBuiltinModule("node:fs").fstatSync(fd);
  if (!isAlwaysReady(stats) && (direction === "read" || !hasNodeStream(fd, stats))) expectLendable(caller, fd, stats);
}

function whileOpen(watcher: PortableWatcher, gauge: () => number): () => number {
  return () => {
    if (watcher.hasVanished) throw new Error("The descriptor has been closed");
    return gauge();
  };
}

function periodic(fd: number, interval: number, onReady: OnReady, gauge: () => number): Level {
  const watcher = new PortableWatcher(fd, undefined, () => interval, onReady);
  const close = (): void => {
    watcher.close();
  };
  return { watcher, gauge: whileOpen(watcher, gauge), isReady: () => true, close };
}

function fileGauge(fd: number, stats: Stats): () => number {
  const { fstatSync } = process.getBuiltinModule("node:fs");
  if (!stats.isFile()) return () => 1;
  if (descriptorField(fd, "pos") !== undefined) {
    return () => Math.max(0, fstatSync(fd).size - (descriptorField(fd, "pos") ?? 0));
  }
  warnOfEstimate("read");
  return () => 1;
}

/** A reader of a FIFO is told of the end only if a writer has come since it was opened. So one comes, and goes. */
function showEnd(fd: number): void {
  const { closeSync, constants, openSync } = process.getBuiltinModule("node:fs");
  try {
    closeSync(openSync(pathOfDescriptor(fd), constants.O_WRONLY | constants.O_NONBLOCK));
  } catch {
    // Not ours to write to.
  }
}

function readable(fd: number, stats: Stats, onReady: OnReady): Level {
  const { fstatSync } = process.getBuiltinModule("node:fs");
  const isFifo = isNamedFifo(fd, stats);
  const loan = borrow("A READ source", fd, stats);
  let hidesEnd = isFifo && process.platform === "linux";
  const { poll } = loan;
  if (!poll) {
    loan.end();
    throw refusal("A READ source", fd, "only Node's main thread can wait for it: give a net.Socket");
  }
  // macOS gives the buffered bytes as the size of a pipe or a socket.
  const counts = process.platform === "darwin" && (stats.isSocket() || (stats.isFIFO() && !isFifo));
  if (!counts && process.platform !== "win32") warnOfEstimate("read");
  const gauge = counts ? (): number => fstatSync(loan.fd).size : (): number => (poll.hasEnded ? 0 : 1);
  // One event with no bytes may mean that another reader was quicker. Two in a row are the end.
  let emptyEvents = 0;
  const watcher = new PortableWatcher(
    fd,
    poll,
    () => undefined,
    (readiness) => {
      if (hidesEnd && !readiness.closed) showEnd(loan.fd);
      hidesEnd = false;
      emptyEvents = !readiness.closed && gauge() === 0 ? emptyEvents + 1 : 0;
      onReady(readiness);
    },
  );
  const close = (): void => {
    watcher.close();
    loan.end();
  };
  return { watcher, gauge: whileOpen(watcher, gauge), isReady: () => emptyEvents > 1, close };
}

export function portableLevel(fd: number, direction: "read" | "write", onReady: OnReady): Level {
  const stats = process.getBuiltinModule("node:fs").fstatSync(fd);
  const isFile = isAlwaysReady(stats);
  if (direction === "read")
    return isFile ? periodic(fd, 0, onReady, fileGauge(fd, stats)) : readable(fd, stats, onReady);
  if (!isFile) warnOfEstimate("write");
  return periodic(fd, isFile ? 0 : BLIND_INTERVAL, onReady, () => NOMINAL_SPACE);
}
