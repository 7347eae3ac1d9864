/** Runs the program's own modules from the text to which vitest or jest compiled them. */
import type { ModuleSource } from "../plan.ts";
import { nodeModules, urlOf } from "../realm.ts";

type Exports = Record<string, unknown>;

/** How a module gets what is not among the sources, in the form that its runner would give it. */
export interface Outside {
  importNow(id: string, base: string): unknown;
  importLater(id: string, base: string): Promise<unknown>;
  meta(base: string): object;
}

const sources = new Map<string, ModuleSource>();
const modules = new Map<string, { exports: unknown; ready?: Promise<unknown> }>();

export function addSources(added: readonly ModuleSource[]): void {
  for (const source of added) if (!sources.has(source.file)) sources.set(source.file, source);
}

export function hasSource(file: string): boolean {
  return sources.has(file);
}

const HEAD =
  /^(?:'use strict';)?(?:async )?\(([\w$,]*__vite_ssr_import__[\w$,]*)\)=>|^\(\{"Object\.<anonymous>":function\(([\w$,]+)\)|^\(function\(([\w$,]+)\)/;

/** Whether a module can be run from this text. */
export function isRunnable(text: string): boolean {
  return HEAD.test(text);
}

function needsToWait(): Error {
  return Object.assign(new Error("It has a top-level await"), { code: "ERR_REQUIRE_ASYNC_MODULE" });
}

export function hasToWait(error: unknown): boolean {
  return (error as { code?: string } | undefined)?.code === "ERR_REQUIRE_ASYNC_MODULE";
}

/** Gives the exports. It throws ERR_REQUIRE_ASYNC_MODULE if the module, or one that it imports, has to wait. */
export function runNow(file: string, outside: Outside): unknown {
  const known = modules.get(file);
  if (known?.ready) throw needsToWait();
  if (known) return known.exports;
  const { text } = sources.get(file) as ModuleSource;
  // vitest awaits every import. Blanks keep the columns.
  const sync = text.replace(/^('use strict';)?async /, "$1").replace(/\bawait (?=__vite_ssr_import__\()/g, "      ");
  let body: unknown;
  try {
    body = compile(sync, file);
  } catch {
    throw needsToWait();
  }
  return start(file, body, outside, false).exports;
}

export async function runLater(
  file: string,
  outside: Outside,
  importers: readonly string[] = [],
): Promise<{ exports: unknown }> {
  // In a cycle, a module gets the exports as they are so far.
  if (importers.includes(file)) return { exports: modules.get(file)?.exports };
  try {
    return { exports: runNow(file, outside) };
  } catch (error) {
    if (!hasToWait(error)) throw error;
  }
  const module =
    modules.get(file) ??
    start(file, compile((sources.get(file) as ModuleSource).text, file), outside, [...importers, file]);
  await module.ready;
  return { exports: module.exports };
}

function compile(text: string, filename: string): unknown {
  const made: unknown = process.getBuiltinModule("node:vm").runInThisContext(text, { filename });
  return typeof made === "function" ? made : Object.values(made as object)[0];
}

/** `importers` is set for a module that may wait. */
function start(
  file: string,
  body: unknown,
  outside: Outside,
  importers: readonly string[] | false,
): { exports: unknown; ready?: Promise<unknown> } {
  const { text, files } = sources.get(file) as ModuleSource;
  const isVite = text.includes("__vite_ssr_import__");
  const exports = (isVite ? Object.create(null, { [Symbol.toStringTag]: { value: "Module" } }) : {}) as Exports;
  const module: { exports: unknown; ready?: Promise<unknown> } = { exports };
  const require = nodeModules().createRequire(file);
  const define = (key: string, get: () => unknown): unknown =>
    Reflect.defineProperty(exports, key, { get, enumerable: true, configurable: true });
  const later = (id: string, chain: readonly string[] = []): Promise<unknown> => {
    const other = files[id];
    return other === undefined
      ? outside.importLater(id, file)
      : runLater(other, outside, chain).then((done) => done.exports);
  };
  const now = (id: string): unknown => {
    const other = files[id];
    return other !== undefined ? runNow(other, outside) : isVite ? outside.importNow(id, file) : require(id);
  };
  const provided: Exports = {
    __vite_ssr_import__: importers ? (id: string) => later(id, importers) : now,
    __vite_ssr_dynamic_import__: (id: string) => later(id),
    __vite_ssr_exports__: exports,
    __vite_ssr_exportName__: define,
    __vite_ssr_exportAll__(other: Exports) {
      for (const key in other)
        if (key !== "default" && key !== "__esModule" && !(key in exports)) define(key, () => other[key]);
    },
    __vite_ssr_import_meta__: { ...outside.meta(file), url: urlOf(file), env: process.env },
    __filename: file,
    __dirname: process.getBuiltinModule("node:path").dirname(file),
    module,
    exports,
    require: isVite ? require : Object.assign(now, require),
  };
  const parameters = (HEAD.exec(text) ?? []).slice(1).join("").split(",");
  modules.set(file, module);
  const forget = (error: unknown): never => {
    modules.delete(file);
    throw error;
  };
  try {
    const outcome = runModuleBody(
      body as () => unknown,
      exports,
      parameters.map((name) => provided[name]),
    );
    if (importers) module.ready = Promise.resolve(outcome).then(() => (module.ready = undefined), forget);
  } catch (error) {
    forget(error);
  }
  return module;
}

/** `loadStep` knows this frame by its name. */
function runModuleBody(body: () => unknown, exports: object, values: unknown[]): unknown {
  return Reflect.apply(body, exports, values);
}
