import { isMain } from "../../memory/arena.ts";
import { isNode } from "../../platform/other-runtimes.ts";
import { DispatchError } from "../../support/errors.ts";
import { isInPackage } from "../paths.ts";
import type { Compiler } from "../plan.ts";
import { fileOf, isTypeScript, nodeModules, realGlobal, urlOf } from "../realm.ts";

/** How Node would load a module by itself. */
export interface NativeLoader {
  readonly sync: boolean;
  load(url?: string): unknown;
  readonly importNow: (specifier: string, base: string) => unknown;
  importerAt(base: string): (specifier: string) => Promise<unknown>;
  /** Runs the text of an ES module as if it were the file. */
  evaluate(source: string, file: string): unknown;
}

let compiler: Compiler | null | undefined;
const loaded = new Map<string, unknown>();

/** The tool that compiles the main program's TypeScript. Pool threads have no loaders, and learn of it from plans. */
export function programCompiler(): Compiler | null {
  if (compiler !== undefined) return compiler;
  const { execArgv, env, argv } = realGlobal().process;
  if ("__vitest_worker__" in globalThis) return (compiler = { name: "vitest", base: fileOf(argv.at(1) ?? "") });
  const flags = [...execArgv, ...(env.NODE_OPTIONS?.split(" ") ?? [])].map((flag) => flag.replace(/^--[\w-]+=/, ""));
  const loader = flags.find((flag) => /^tsx(\/\w+)?$|[\\/]tsx[\\/]dist[\\/]/.test(flag));
  return (compiler = loader === undefined ? null : { name: "tsx", base: fileOf(loader) });
}

export function adoptCompiler(inherited: Compiler | null): void {
  compiler ??= inherited;
}

/** Loads a TypeScript module by the means that the main program has. Gives a promise only if it is not to be sync. */
export function loadTypeScript(file: string, native: NativeLoader): unknown {
  if (loaded.has(file) && (!native.sync || !(loaded.get(file) instanceof Promise))) return loaded.get(file);
  const tool = programCompiler();
  if (!isNode || (!tool && Reflect.get(process.features, "typescript"))) return native.load();
  if (!tool) {
    throw new DispatchError(
      "ERR_DISPATCH_IMPORT",
      `A sendable could not load ${file}, as nothing compiles TypeScript for this program's threads. Name the ` +
        "compiled JavaScript file, or run the program with tsx or with a version of Node that strips types",
    );
  }
  const module = tool.name === "tsx" ? withTsx(file, tool, native) : withVite(file, tool, native);
  loaded.set(file, module);
  return module;
}

type ImportNow = NativeLoader["importNow"];

let tsxIsRegistered = false;

/**
 * tsx's hook for `require` needs no thread of its own, and serves a thread that cannot wait too. But it turns an ES
 * module's imports into calls of `require`, which would give a package's other instance. So those are made imports again.
 */
export function prepareRequire(importNow: ImportNow): void {
  const tool = programCompiler();
  if (tsxIsRegistered || tool?.name !== "tsx") return;
  tsxIsRegistered = true;
  const { Module, createRequire, isBuiltin } = nodeModules();
  (createRequire(tool.base)("tsx/cjs/api") as { register(): void }).register();
  if (isMain) return;
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is called on a module below
  const { require } = Module.prototype;
  Module.prototype.require = function (this: { filename?: string }, specifier: string): unknown {
    const { filename = "" } = this;
    const isImport = isTypeScript(filename) && isEsModule(filename) && !isBuiltin(specifier);
    const file = isImport ? resolveFile(specifier, filename) : undefined;
    if (!isImport || /\.(json|[cm]?ts|[jt]sx)$/.test(file ?? "")) return require.call(this, specifier);
    const namespace = importNow(file === undefined || isInPackage(file) ? specifier : urlOf(file), filename) as object;
    const exported = Object.keys(namespace).map((key) => [
      key,
      { get: (): unknown => Reflect.get(namespace, key), enumerable: true },
    ]);
    const compiled = Object.defineProperties({}, {
      ...Object.fromEntries(exported),
      __esModule: { value: true },
    } as PropertyDescriptorMap);
    return compiled;
  } as typeof require;
}

function resolveFile(specifier: string, base: string): string | undefined {
  try {
    return nodeModules().createRequire(base).resolve(specifier);
  } catch {
    return undefined;
  }
}

/** The TypeScript file behind an alias from tsconfig.json, or behind a package of the workspace. */
export function resolveWithTsx(specifier: string, base: string, importNow: ImportNow): string | undefined {
  if (programCompiler()?.name !== "tsx" || nodeModules().isBuiltin(specifier)) return undefined;
  if (isInPackage(resolveFile(specifier, base) ?? "")) return undefined;
  prepareRequire(importNow);
  const file = resolveFile(specifier, base);
  return file !== undefined && isTypeScript(file) ? file : undefined;
}

const packageTypes = new Map<string, boolean>();

function isEsModule(file: string): boolean {
  if (/\.[cm]ts$/.test(file)) return file.endsWith(".mts");
  const path = process.getBuiltinModule("node:path");
  const { existsSync, readFileSync } = process.getBuiltinModule("node:fs");
  const folder = path.dirname(file);
  let isModule = packageTypes.get(folder);
  if (isModule === undefined) {
    const manifest = path.join(folder, "package.json");
    isModule = existsSync(manifest)
      ? /"type"\s*:\s*"module"/.test(readFileSync(manifest, "utf8"))
      : folder !== file && isEsModule(folder);
    packageTypes.set(folder, isModule);
  }
  return isModule;
}

let tsxHasHooks: Promise<unknown> | undefined;

function withTsx(file: string, { base }: Compiler, native: NativeLoader): unknown {
  prepareRequire(native.importNow);
  try {
    const exports = nodeModules().createRequire(base)(file) as { __esModule?: boolean };
    return exports.__esModule ? exports : Object.assign({ default: exports }, exports);
  } catch (error) {
    if (native.sync || !/top-level await/i.test(String(error))) throw error;
    tsxHasHooks ??= native
      .importerAt(base)("tsx/esm/api")
      .then((api) => isMain || (api as { register(): unknown }).register());
    return tsxHasHooks.then(() => native.load(urlOf(file)));
  }
}

interface Esbuild {
  buildSync(options: object): { outputFiles: { text: string }[] };
}

interface Vite {
  runnerImport(file: string): Promise<{ module: unknown }>;
}

/** Vite's own runner is asynchronous and slow to start, so it is the last resort. */
function withVite(file: string, { base }: Compiler, native: NativeLoader): unknown {
  const { createRequire } = nodeModules();
  const vite = createRequire(base).resolve("vite");
  const require = createRequire(vite);
  try {
    const options = { entryPoints: [file], bundle: true, packages: "external", format: "esm", platform: "node" };
    const built = (require("esbuild") as Esbuild).buildSync({
      ...options,
      target: "node20",
      write: false,
      logLevel: "silent",
    });
    return native.evaluate(built.outputFiles[0].text, file);
  } catch (error) {
    const { code, message } = error as { code?: string; message?: string };
    const lacksEsbuild = code === "MODULE_NOT_FOUND" && message?.includes("'esbuild'");
    if (!lacksEsbuild && code !== "ERR_REQUIRE_ASYNC_MODULE") throw error;
    if (!native.sync) return (require(vite) as Vite).runnerImport(file).then(({ module }) => module);
    if (!lacksEsbuild) throw error;
    throw new DispatchError(
      "ERR_DISPATCH_IMPORT",
      `A sendable could not load ${file}, as dispatch_apply cannot wait for Vite. Install esbuild, or use dispatch_apply_async`,
    );
  }
}
