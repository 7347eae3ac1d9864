/**
 * A main script that a pool thread imports must not take itself for the main script there. The usual test compares its own
 * path with `process.argv[1]`, so that reads otherwise for as long as that script's top level is on the stack.
 */
import { isMain } from "../../memory/arena.ts";
import { callStack } from "../capture/places.ts";
import { isModuleBody } from "../modules/load-step.ts";
import { fileOf, nodeModules } from "../realm.ts";

const NO_SCRIPT = "[worker eval]";
let loads = 0;
let script = "";

function isEntryLoading(): boolean {
  const files = callStack(16)
    .filter(isModuleBody)
    .map((frame) => fileOf(frame.getFileName() ?? ""));
  try {
    return files.includes(nodeModules().createRequire(fileOf(script)).resolve(script));
  } catch {
    return false;
  }
}

/** Gives what ends the load. */
export function beginLoad(): () => void {
  const { argv } = process;
  if (isMain || argv.length < 2) return () => undefined;
  if (loads++ === 0) {
    script = argv[1];
    const set = (value: string): string => (script = value);
    Reflect.defineProperty(argv, 1, { get: () => (isEntryLoading() ? NO_SCRIPT : script), set });
  }
  return () => {
    if (--loads === 0 && argv.length > 1) Reflect.defineProperty(argv, 1, { value: script, writable: true });
  };
}
