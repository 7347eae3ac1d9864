/** Under jest, gcdjs runs in a sandbox whose globals are copies. These lead to the thread's own. */
import { handedFunction, handoverOf } from "./handover/registry.ts";

let outer: typeof globalThis | undefined;

export function realGlobal(): typeof globalThis {
  return (outer ??= process.getBuiltinModule("node:vm").runInThisContext("globalThis") as typeof globalThis);
}

/** In a sandbox, only eval gives the code the same globals as gcdjs has. */
export function evaluateGlobally(text: string): unknown {
  return realGlobal() === globalThis ? process.getBuiltinModule("node:vm").runInThisContext(text) : (0, eval)(text);
}

export function nodeModules(): typeof import("node:module") {
  return realGlobal().process.getBuiltinModule("node:module");
}

/** For a function that was handed over, this is its text from before the build. */
export function sourceOf(fn: object): string {
  const handover = handoverOf(fn);
  return handover ? handedFunction(handover).source : Function.prototype.toString.call(fn);
}

/** An async generator does not count, as a call of it gives no promise. */
export function isAsyncFunction(fn: object): boolean {
  const { types } = process.getBuiltinModule("node:util");
  return types.isAsyncFunction(fn) && !types.isGeneratorFunction(fn);
}

export function isObject(value: unknown): value is object {
  return typeof value === "function" || (typeof value === "object" && value !== null);
}

/** An own property's value, without running a getter. */
export function ownValue(owner: object, key: PropertyKey): unknown {
  return Reflect.getOwnPropertyDescriptor(owner, key)?.value;
}

/** The file that a script's name stands for. Code with no file, such as that of `node -e`, is in the working directory. */
export function fileOf(name: string): string {
  if (name.startsWith("file:")) return process.getBuiltinModule("node:url").fileURLToPath(name);
  const path = process.getBuiltinModule("node:path");
  return path.isAbsolute(name) ? name : path.resolve("[eval]");
}

export function isFileName(name: string): boolean {
  return name.startsWith("file:") || process.getBuiltinModule("node:path").isAbsolute(name);
}

export function urlOf(file: string): string {
  return process.getBuiltinModule("node:url").pathToFileURL(file).href;
}

export function isTypeScript(file: string): boolean {
  return /\.([cm]?ts|[jt]sx)$/.test(file);
}

/** vitest names a module by its path from the root of the project, which is some folder above the importer. */
export function fileOfRunnerId(id: string, importer: string): string | undefined {
  const path = process.getBuiltinModule("node:path");
  const { existsSync } = process.getBuiltinModule("node:fs");
  const name = id.replace(/\?.*/, "").replace(/^\/@fs\//, "/");
  if (name.startsWith("file:")) return fileOf(name);
  if (!name.startsWith("/")) return undefined;
  for (let folder = path.dirname(importer); ; folder = path.dirname(folder)) {
    if (existsSync(path.join(folder, name))) return path.join(folder, name);
    if (folder === path.dirname(folder)) return undefined;
  }
}

export function isModuleLike(value: object): boolean {
  return ownValue(value, Symbol.toStringTag) === "Module" || "__esModule" in value;
}
