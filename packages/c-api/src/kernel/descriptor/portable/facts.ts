/** What can be learned about a descriptor without libc. */
import type { Stats } from "node:fs";
import { readSystemFile } from "../../monitor/monitor.ts";

export const O_ACCMODE = 3;
const S_IFMT = 0o170000;
const S_IFIFO = 0o10000;

/** The status flags or the position. Only Linux shows them. */
export function descriptorField(fd: number, name: "flags" | "pos"): number | undefined {
  if (process.platform !== "linux") return undefined;
  const digits = new RegExp(`^${name}:\\s*(\\d+)`, "m").exec(readSystemFile(`/proc/self/fdinfo/${fd}`) ?? "")?.[1];
  return digits === undefined ? undefined : parseInt(digits, name === "flags" ? 8 : 10);
}

export function pathOfDescriptor(fd: number): string {
  return `${process.platform === "linux" ? "/proc/self/fd" : "/dev/fd"}/${fd}`;
}

/** A pipe or a FIFO. On Windows, `isFIFO` is false for everything. */
export function isPipe({ mode }: Stats): boolean {
  return (mode & S_IFMT) === S_IFIFO;
}

/** A FIFO in the file system, as opposed to a pipe. */
export function isNamedFifo(fd: number, stats: Stats): boolean {
  if (!stats.isFIFO()) return false;
  if (process.platform !== "linux") return stats.dev !== 0;
  try {
    return !process.getBuiltinModule("node:fs").readlinkSync(pathOfDescriptor(fd)).startsWith("pipe:");
  } catch {
    return true;
  }
}
