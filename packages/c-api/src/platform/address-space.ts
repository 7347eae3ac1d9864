/** A limit on address space (`ulimit -v`) counts what is only reserved, and V8 aborts if a thread cannot reserve. */
import type { ResourceLimits } from "node:worker_threads";

/** Below this, the full arena would leave no room for a pool. */
const SHORT_BYTES = 3.5 * 2 ** 30;
const SMALL_CODE_RANGE_MB = 32;

let isShort: boolean | undefined;

function limitBytes(): number {
  try {
    const limits = process.getBuiltinModule("node:fs").readFileSync("/proc/self/limits", "latin1");
    return Number(/^Max address space +(\d+)/m.exec(limits)?.[1] ?? Infinity);
  } catch {
    return Infinity;
  }
}

export function isAddressSpaceShort(): boolean {
  return (isShort ??= limitBytes() < SHORT_BYTES);
}

/** Reads nothing: the question has been asked by now if reserving the arena was any trouble. */
export function threadLimitsForAddressSpace(): ResourceLimits {
  return isShort ? { codeRangeSizeMb: SMALL_CODE_RANGE_MB } : {};
}
