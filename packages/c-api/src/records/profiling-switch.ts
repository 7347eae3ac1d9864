import type { JobAddress } from "../memory/addresses.ts";
import { words } from "../memory/arena.ts";
import { Global } from "../memory/layout.ts";

export function isProfiling(): boolean {
  return words[Global.Profilers] !== 0;
}

/** Set by `../profile/hooks.ts`, which needs handles and so lies above. */
export const profilingHooks = {} as { noteLaunched: (job: JobAddress) => void };
