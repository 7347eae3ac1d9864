/** Most of the code that reads closures is a bundle of its own, which a thread compiles when it first needs it. */
import { evaluate } from "../platform/evaluate.ts";
import type * as Capturing from "./capture/entry.ts";
import capturingSource from "./capture/entry.ts?bundle";

/** Filled by `shared.ts`. */
export const sharedModules = new Map<string, object>();

let loaded: typeof Capturing | undefined;

export function capturing(): typeof Capturing {
  const load = (name: string): unknown => sharedModules.get(name) ?? process.getBuiltinModule(name);
  return (loaded ??= evaluate<typeof Capturing>(capturingSource(), "gcdjs:capture").bundle(load));
}
