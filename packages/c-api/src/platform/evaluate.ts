import type { Script } from "node:vm";
import { registerSourceMap } from "./source-map.ts";

export type Bundle<Exports> = (require: (specifier: string) => unknown) => Exports;

/**
 * Compiles a bundle's text in the realm of this code. A script is compiled in the thread's own realm, which is not the
 * caller's under jest. Where there is a script, other threads can be given its compiled code.
 */
export function evaluate<Exports>(source: string, filename: string): { bundle: Bundle<Exports>; script?: Script } {
  const vm = process.getBuiltinModule("node:vm");
  if (vm.runInThisContext("globalThis") !== globalThis) {
    return { bundle: (0, eval)(`${source}\n//# sourceURL=${filename}`) as Bundle<Exports> };
  }
  registerSourceMap(source, filename);
  const script = new vm.Script(source, { filename });
  return { bundle: script.runInThisContext() as Bundle<Exports>, script };
}
