/** Reserves the shared memory: the arena, and after it a double for each place of a job, used only while profiling. */
import { isAddressSpaceShort } from "../platform/address-space.ts";
import { integerFromEnvironment } from "../platform/environment.ts";
import { DispatchError } from "../support/errors.ts";
import { Limit } from "./layout.ts";

const SETTING = "DISPATCH_SHARED_MEMORY_MB";
const MOST_MIB = Limit.ArenaBytes >> 20;
const LEAST_MIB = 16;
/** Where address space is short, threads need it too, so the largest arena that fits would be a poor choice. */
const FALLBACKS_MIB = [64, LEAST_MIB];
/** 64 KiB pages for each MiB of the arena, its stamps included. */
const PAGES_PER_MIB = 18;

declare const WebAssembly: {
  Memory: new (limits: { initial: number; maximum: number; shared: true }) => { buffer: SharedArrayBuffer };
};

export function arenaBytesOf(memory: { readonly byteLength: number }): number {
  return Math.floor(memory.byteLength / (PAGES_PER_MIB << 16)) << 20;
}

/** Pages cost nothing until they are touched. V8 does not count WebAssembly's as pressure to collect garbage. */
function reserveForWebAssembly(mebibytes: number): SharedArrayBuffer | undefined {
  const pages = mebibytes * PAGES_PER_MIB;
  try {
    return new WebAssembly.Memory({ initial: pages, maximum: pages, shared: true }).buffer;
  } catch {
    // There is no WebAssembly under --jitless, and no room for its guard pages under a limit on address space.
    return undefined;
  }
}

export function reserve(): SharedArrayBuffer {
  const wanted = integerFromEnvironment(SETTING, LEAST_MIB, MOST_MIB);
  const memory = reserveForWebAssembly(wanted ?? MOST_MIB);
  if (memory) return memory;
  const sizes = isAddressSpaceShort() ? FALLBACKS_MIB : [MOST_MIB, ...FALLBACKS_MIB];
  let cause: unknown;
  for (const mebibytes of wanted === undefined ? sizes : [wanted]) {
    try {
      return new SharedArrayBuffer((mebibytes * PAGES_PER_MIB) << 16);
    } catch (refusal) {
      cause = refusal;
    }
  }
  throw new DispatchError(
    "ERR_DISPATCH_LIMIT",
    `The system refused gcdjs ${wanted ?? LEAST_MIB} MiB of shared memory. ` +
      `Raise the limit on address space (ulimit -v)${wanted === undefined ? "" : `, or lower ${SETTING}`}`,
    { cause },
  );
}
