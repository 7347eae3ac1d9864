/** What kind of file a descriptor or a path is, and what that allows. */
import { currentPosition, hasDescriptorSupport, requireDescriptorSupport } from "@gcdjs/c-api/spi";
import type { BigIntStats } from "node:fs";
import { errno, systemError } from "../support/errno.ts";

const NEVER_WAITING = ["/dev/zero", "/dev/full", "/dev/urandom"];

let neverWaiting: (bigint | undefined)[] | undefined;

/** Whether a read or a write can wait for somebody else, for any length of time. */
export function canWait(stats: BigIntStats): boolean {
  if (stats.isFile() || stats.isBlockDevice() || stats.isDirectory()) return false;
  if (!stats.isCharacterDevice()) return true;
  const { statSync } = process.getBuiltinModule("node:fs");
  const { devNull } = process.getBuiltinModule("node:os");
  neverWaiting ??= [devNull, ...NEVER_WAITING].map(
    (path) => statSync(path, { bigint: true, throwIfNoEntry: false })?.rdev,
  );
  return !neverWaiting.includes(stats.rdev);
}

/** The errno for a file that can have no such channel, or 0. */
export function checkKind(stats: BigIntStats, isRandom: boolean): number {
  if (stats.isDirectory()) return errno("EISDIR");
  return isRandom && (stats.isFIFO() || stats.isSocket()) ? errno("ESPIPE") : 0;
}

/** Throws a system error if the descriptor has no position. */
export function positionOf(caller: string, fd: number): number {
  if (hasDescriptorSupport()) return currentPosition(fd);
  if (process.getBuiltinModule("node:tty").isatty(fd)) throw systemError(errno("ESPIPE"), "lseek");
  const { existsSync, readFileSync } = process.getBuiltinModule("node:fs");
  const path = `/proc/self/fdinfo/${fd}`;
  const position = existsSync(path) ? /^pos:\s*(\d+)/m.exec(readFileSync(path, "latin1"))?.[1] : undefined;
  if (position === undefined) requireDescriptorSupport(`${caller}, to find a random channel's start without a path,`);
  return Number(position);
}
