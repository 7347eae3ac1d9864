import { isBun, isDeno } from "../../platform/other-runtimes.ts";
import { DispatchError } from "../../support/errors.ts";
import { IMPORTER_TEXT, type Origin } from "../plan.ts";
import { fileOf, fileOfRunnerId, isObject, isTypeScript, nodeModules, urlOf } from "../realm.ts";
import { loadFromPoolFile } from "./bundle.ts";
import { beginLoad } from "./entry-guard.ts";
import { addSources, hasSource, hasToWait, type Outside, runLater, runNow } from "./runner.ts";
import { loadTypeScript, prepareRequire, resolveWithTsx } from "./typescript.ts";

type Namespace = Record<string, unknown>;
export type Importer = (specifier: unknown, options?: unknown) => Promise<Namespace>;

interface CompilableModule {
  exports: unknown;
  _compile(source: string, file: string, format: string, hasNoFile?: boolean): void;
}

const loaded = new Map<string, unknown>();
const importers = new Map<string, Importer>();
let proxyCount = 0;

/** Gives the module that an origin names. It is a promise only if `sync` is false and the module is not loaded yet. */
export function loadModule(origin: Origin, sync: boolean): { module: unknown } | Promise<{ module: unknown }> {
  const key = `${origin.from}\0${origin.bundled ?? origin.specifier}\0${origin.base}`;
  if (loaded.has(key)) return { module: loaded.get(key) };
  if (origin.isOptional && failedOptional.has(key)) return { module: undefined };
  const end = beginLoad();
  let outcome: ReturnType<typeof load> | undefined;
  try {
    outcome = load(origin, key, sync);
    return outcome instanceof Promise ? outcome.finally(end) : outcome;
  } finally {
    if (!(outcome instanceof Promise)) end();
  }
}

function load(origin: Origin, key: string, sync: boolean): { module: unknown } | Promise<{ module: unknown }> {
  const { from, specifier, base, sources, isOptional } = origin;
  const keep = (module: unknown): { module: unknown } => {
    loaded.set(key, from === "interop" || (from === "runner" && !sources) ? asNamespace(module, from) : module);
    return { module: loaded.get(key) };
  };
  const fail = (cause: unknown): { module: unknown } => {
    if (!isOptional) throw failedImport(specifier, cause);
    failedOptional.add(key);
    return { module: undefined };
  };
  try {
    if (origin.bundled !== undefined) {
      const found = loadFromPoolFile(origin, sync, (file) => loadModule(file, sync));
      return found instanceof Promise ? found.then(({ module }) => keep(module), fail) : keep(found.module);
    }
    if (sources) {
      addSources(sources);
      const { file } = sources[0];
      try {
        return keep(runNow(file, OUTSIDE));
      } catch (error) {
        if (sync || !hasToWait(error)) throw error;
        return runLater(file, OUTSIDE).then(({ exports }) => keep(exports), fail);
      }
    }
    if (from === "require" || from === "interop") return keep(requireFrom(base, specifier));
    const isAtHand = sync || nodeModules().isBuiltin(specifier);
    return isAtHand ? keep(importNow(specifier, base)) : importerAt(base)(specifier).then(keep, fail);
  } catch (cause) {
    return fail(cause);
  }
}

const failedOptional = new Set<string>();

function requireFrom(base: string, specifier: string): unknown {
  if (isTypeScript(base) && !nodeModules().isBuiltin(specifier)) prepareRequire(importNow);
  return nodeModules().createRequire(fileOf(base))(specifier);
}

/** What `import()` is under vitest, which has turned its argument into an id. */
export async function runnerImport(id: string, base: string): Promise<unknown> {
  const file = fileOfRunnerId(id, base);
  if (file !== undefined && hasSource(file)) return (await runLater(file, OUTSIDE)).exports;
  return asRunnerGives(await importerAt(base)(file === undefined ? id : urlOf(file)));
}

function asRunnerGives(module: Namespace): unknown {
  return isObject(module.default) ? asNamespace(module, "runner") : module;
}

const OUTSIDE: Outside = {
  importNow(id, base) {
    const file = fileOfRunnerId(id, base);
    return asRunnerGives(importNow(file === undefined ? id : urlOf(file), base) as Namespace);
  },
  importLater: runnerImport,
  meta: importMeta,
};

export function importMeta(filename: string): object {
  // Only a module has a resolver that goes by the conditions of `import`.
  let inModule: ((specifier: string) => string) | undefined;
  const resolve = (specifier: string): string => {
    if (/^(\.{0,2}\/|\w+:)/.test(specifier)) return new URL(specifier, urlOf(filename)).href;
    inModule ??= (evaluateModule("export const resolve = (name) => import.meta.resolve(name)", filename) as Namespace)
      .resolve as typeof resolve;
    return inModule(specifier);
  };
  return { url: urlOf(filename), filename, dirname: process.getBuiltinModule("node:path").dirname(filename), resolve };
}

/** Compilers and vitest let code name the members of a CommonJS module as if they were exports. */
export function asNamespace(module: unknown, from: "interop" | "runner"): unknown {
  if (!isObject(module)) return { default: module };
  const { __esModule: isCompiled, default: main } = module as Namespace;
  if (from === "interop")
    return isCompiled && main !== undefined ? module : Object.create(module, { default: { value: module } });
  if (!isObject(main)) return module;
  const inner = main as Namespace;
  return Object.create(
    main,
    Object.getOwnPropertyDescriptors({ ...module, default: inner.__esModule ? (inner.default ?? main) : main }),
  );
}

/** What `import()` is in a file. */
export function importerAt(base: string): Importer {
  let importer = importers.get(base);
  if (!importer) {
    const native = evaluate(IMPORTER_TEXT, base, "commonjs") as Importer;
    importer = async (specifier, options) => {
      const file = typeScriptFile(String(specifier), base);
      const load = (url = specifier): Promise<Namespace> => native(url, options);
      return file === undefined
        ? load()
        : (loadTypeScript(file, { sync: false, load, importNow, importerAt, evaluate: evaluateModule }) as Namespace);
    };
    importers.set(base, importer);
  }
  return importer;
}

/** `require` would resolve by the conditions of CommonJS, so it is given a module beside `base` that does the import. */
function importNow(specifier: string, base: string): unknown {
  if (nodeModules().isBuiltin(specifier)) {
    const exports = nodeModules().createRequire(base)(specifier) as object;
    return Object.defineProperties({ default: exports }, membersAsGetters(exports));
  }
  if (isBun) return importNowOnBun(specifier, base);
  const load = (): unknown =>
    (evaluateModule(`export * as namespace from ${JSON.stringify(specifier)}`, base) as Namespace).namespace;
  const file = typeScriptFile(specifier, base);
  return file === undefined
    ? load()
    : loadTypeScript(file, { sync: true, load, importNow, importerAt, evaluate: evaluateModule });
}

/** Bun compiles no text as a module, but it lends its resolver. */
function importNowOnBun(specifier: string, base: string): unknown {
  const { Bun } = globalThis as unknown as { Bun: { resolveSync(specifier: string, folder: string): string } };
  const folder = process.getBuiltinModule("node:path").dirname(fileOf(base));
  const file = Bun.resolveSync(specifier.startsWith("file:") ? fileOf(specifier) : specifier, folder);
  const exports: unknown = nodeModules().createRequire(fileOf(base))(file);
  return process.getBuiltinModule("node:util").types.isModuleNamespaceObject(exports)
    ? exports
    : asNamespace(exports, "interop");
}

/** Node keeps modules by name, so each text needs a name of its own. */
function evaluateModule(source: string, beside: string): unknown {
  return evaluate(source, `${beside}.gcdjs-${++proxyCount}.mjs`, "module");
}

function membersAsGetters(exports: object): PropertyDescriptorMap {
  const getter = (key: string): PropertyDescriptor => ({
    get: (): unknown => Reflect.get(exports, key),
    enumerable: true,
  });
  return Object.fromEntries(Object.keys(exports).map((key) => [key, getter(key)]));
}

/** The TypeScript file that a specifier names, by its own name or by that of the JavaScript it would compile to. */
function typeScriptFile(specifier: string, base: string): string | undefined {
  if (!/^(\.{0,2}\/|file:)/.test(specifier)) return resolveWithTsx(specifier, base, importNow);
  const file = fileOf(new URL(specifier, urlOf(base)).href);
  const { existsSync, statSync } = process.getBuiltinModule("node:fs");
  const isFile = (candidate: string): boolean => existsSync(candidate) && statSync(candidate).isFile();
  const found = [
    file,
    file.replace(/js(x?)$/, "ts$1"),
    file.replace(/js$/, "tsx"),
    `${file}.ts`,
    `${file}.tsx`,
    `${file}/index.ts`,
  ].find(isFile);
  return found !== undefined && isTypeScript(found) ? found : undefined;
}

function evaluate(source: string, file: string, format: "module" | "commonjs"): unknown {
  const module = new (nodeModules().Module)(file) as unknown as CompilableModule;
  // Deno would read the file of an ES module, and not its text.
  if (isDeno) module._compile(source, file, format, true);
  else module._compile(source, file, format);
  return module.exports;
}

function failedImport(specifier: string, cause: unknown): unknown {
  if (cause instanceof DispatchError) return cause;
  const { code, message } = Object(cause) as { code?: unknown; message?: unknown };
  const reason =
    code === "ERR_REQUIRE_ASYNC_MODULE" || /Top-level await .* "cjs"/.test(String(message))
      ? "it has a top-level await, for which dispatch_apply cannot wait. Use dispatch_apply_async"
      : String(message ?? cause);
  return new DispatchError("ERR_DISPATCH_IMPORT", `A sendable could not load ${specifier}: ${reason}`, { cause });
}
