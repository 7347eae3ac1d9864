import { uniqueId } from "../../memory/arena.ts";
import { isNode } from "../../platform/other-runtimes.ts";
import { callStack } from "../capture/places.ts";
import { handedFunction, handoverOf } from "../handover/registry.ts";
import { fileOf, isFileName, sourceOf } from "../realm.ts";
import { poolFileLoads, registry } from "../rebuild/bundle.ts";
import { programCompiler } from "../rebuild/typescript.ts";

const counts = new Map<string, number>();

export function isModuleBody(frame: NodeJS.CallSite, index: number, frames: readonly NodeJS.CallSite[]): boolean {
  // Deno and Bun do not say where a function starts. But a module's body has no name, and nothing in its file calls it.
  if (!isNode) return !frame.getFunctionName() && frames.at(index + 1)?.getFileName() !== frame.getFileName();
  return frame.getEnclosingLineNumber() === 1 && frame.getEnclosingColumnNumber() === 1 && !frame.getFunctionName();
}

/**
 * Names a call that a module makes as it loads, by the module, the function that it passes and the number of such calls so far. Every thread that loads
 * the module gets the same name, and so can tell that the call is one which it has met already. Undefined at other times.
 */
export function loadStep(fn: object): string | undefined {
  // A bundle has no module bodies on the stack, so its files say when they run.
  const bundled = [...(registry.loading ?? [])].at(-1);
  if (bundled !== undefined) {
    // Only a text that was handed over is the same in the bundle and in its pool file.
    const handover = handoverOf(fn);
    return counted(`${bundled} ${handover ? handedFunction(handover).source.slice(0, 1000) : ""}`);
  }
  if (poolFileLoads.depth > 0) return String(uniqueId());
  const frames = callStack(32).filter((frame) => !frame.getFileName()?.startsWith("node:"));
  const body = frames.find((frame, index) => {
    // A test runner wraps the module in a function, and so does a pool thread that has been sent its text.
    const next = frames.at(index + 1);
    const isWrapped = /^(_?runInlinedModule|runModule|_execModule|runModuleBody)$/.test(next?.getFunctionName() ?? "");
    return isWrapped || isModuleBody(frame, index, frames);
  });
  const name = body?.getFileName() ?? "";
  // What a module awaits may happen in any order.
  if (!isFileName(name) || body?.isAsync()) return undefined;
  // tsx compiles a module in one way for the main thread, and in another for the pool.
  return counted(`${fileOf(name)} ${programCompiler()?.name === "tsx" ? "" : sourceOf(fn).slice(0, 1000)}`);
}

function counted(call: string): string {
  counts.set(call, (counts.get(call) ?? 0) + 1);
  return `${call}#${String(counts.get(call))}`;
}
