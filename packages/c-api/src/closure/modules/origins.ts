/** How another thread gets what this one has imported. */
import { isMain } from "../../memory/arena.ts";
import { firstArgument } from "../../platform/first-argument.ts";
import { isNode } from "../../platform/other-runtimes.ts";
import { isOpen, openInspector } from "../capture/inspector.ts";
import { type Loaded, loadedScripts, type Script, type Site } from "../capture/script.ts";
import type { Surroundings } from "../capture/surroundings.ts";
import { handedScripts } from "../handover/scripts.ts";
import { isInPackage, packageOf } from "../paths.ts";
import type { ModuleSource, Origin } from "../plan.ts";
import { fileOf, isObject, isTypeScript, nodeModules, ownValue, realGlobal, urlOf } from "../realm.ts";
import { hasSource, isRunnable } from "../rebuild/runner.ts";
import { programCompiler } from "../rebuild/typescript.ts";
import type { Imported } from "../syntax/index.ts";
import { originInBundle } from "./bundled.ts";
import { isRuntime, mentioning, moduleOf, reachOf, resolve } from "./reach.ts";

/** `isCompiled` says that a tool compiled the module, which could then be copied as well as loaded. */
export interface Loadable {
  readonly origin: Origin;
  readonly isCompiled: boolean;
}

let listing: Loaded | undefined;

/** One listing serves a whole capture, as no module loads during one. */
export function loadedNow(): Loaded {
  const inspector = openInspector();
  return (listing ??= isOpen(inspector) ? loadedScripts(inspector) : loadedWithoutInspector());
}

/** All that is known then is what the build plugin has handed over. */
function loadedWithoutInspector(): Loaded {
  const scripts = handedScripts().filter(({ bundle }) => !bundle);
  return { files: new Map(), own: new Map(scripts.map((script) => [script.file, script])) };
}

export function forgetListing(): void {
  listing = undefined;
}

/** Undefined if no other thread can load it, so that the value has to travel. */
export function originOfImport(imported: Imported, { script }: Site): Loadable | undefined {
  if (script.bundle) {
    const origin = originInBundle(imported, script.bundle);
    return origin && { origin, isCompiled: false };
  }
  const origin = { ...imported, base: script.file };
  if (nodeModules().isBuiltin(imported.specifier)) return { origin, isCompiled: false };
  const file = resolve(imported, script.file);
  if (file === undefined) return undefined;
  // Nothing comes along with gcdjs, so the inspector need not list the program's modules.
  if (script.isHandedOver && imported.specifier.startsWith("@gcdjs/")) return { origin, isCompiled: false };
  return loadable(imported.from === "runner" ? { ...origin, specifier: urlOf(file) } : origin, file, script);
}

/** Where a function's module exports it, if that is a module which other threads can load. */
export function originOfExport(fn: object, surroundings: Surroundings): Loadable | undefined {
  const { script } = surroundings.site;
  const path = exportPath(fn, surroundings);
  return path && loadable(originOfFile(script, path), script.file, script);
}

/** For a class that a package declares at the top of a file and does not export. */
export function originOfHiddenClass(fn: object, { site }: Surroundings): Origin | undefined {
  const { script } = site;
  const className = String(ownValue(fn, "name"));
  const declarations = script.facts.declarations.get(className) ?? [];
  if (!isInPackage(script.file) || !declarations.some(({ isTopLevel }) => isTopLevel)) return undefined;
  return loadable({ ...originOfFile(script, []), className }, script.file, script)?.origin;
}

export function originOfFile({ file, isModule, text }: Script, path: readonly string[]): Origin {
  if (text.includes("__vite_ssr_import__")) return { from: "runner", specifier: urlOf(file), base: file, path };
  return isModule
    ? { from: "import", specifier: urlOf(file), base: file, path }
    : { from: "require", specifier: file, base: file, path };
}

function exportPath(fn: object, surroundings: Surroundings): string[] | undefined {
  const { script } = surroundings.site;
  const { file, text } = script;
  if (script.isModule) {
    const name = script.facts.exports.get(surroundings.ownNames.at(0) ?? "");
    return name === undefined ? undefined : [name];
  }
  const exports: unknown = nodeModules().createRequire(file).cache[file]?.exports;
  if (exports === fn) return [];
  const key = isObject(exports) ? Object.keys(exports).find((each) => Reflect.get(exports, each) === fn) : undefined;
  if (key !== undefined) return [key];
  // A test runner keeps its modules to itself, so the text has to tell.
  const name = String(ownValue(fn, "name"));
  const declaration = isObject(exports) || !/^\w+$/.test(name) ? undefined : surroundings.site.declarationOf(name);
  if (!declaration?.isTopLevel || Math.abs(declaration.at - surroundings.site.start) > name.length + 20)
    return undefined;
  if (new RegExp(`module\\.exports = ${name}\\b`).test(text)) return [];
  const forms = `exports\\.(\\w+) = ${name}\\b|exportName__\\("(\\w+)", [^;\\n]*return ${name}\\b|module\\.exports = \\{[^}]*\\b(${name})\\s*[,}]`;
  const exported = new RegExp(forms).exec(text)?.slice(1).join("");
  return exported === undefined ? undefined : [exported];
}

export function importsFile(script: Script, file: string): boolean {
  return script.facts.dependencies.some((dependency) => resolve(dependency, script.file) === file);
}

/** Undefined if the module cannot be loaded again. Otherwise the origin, with what has to be loaded along with it. */
export function loadable(origin: Origin, file: string, importer: Script): Loadable | undefined {
  if (isEntry(file)) return undefined;
  const loaded = loadedNow();
  const reach = reachOf([packageOf(file) ?? file], loaded);
  // Loading the main script would run the program again.
  const isCompiled = isCompiledFile(file, origin, importer);
  if (isCompiled && [...reach].some(isEntry)) return undefined;
  const effects = [...reach]
    .filter((module) => !loaded.own.has(module))
    .flatMap((name) => effectsOn(name, importer, loaded));
  if (!isCompiled || programCompiler()?.name === "tsx") return { origin: { ...origin, effects }, isCompiled };
  const sources = sourcesOf(file, loaded);
  const specifier = origin.from === "runner" ? origin.specifier : file;
  return sources && { origin: { ...origin, specifier, effects, sources }, isCompiled };
}

function isCompiledFile(file: string, { from }: Origin, importer: Script): boolean {
  // Deno and Bun compile TypeScript for every thread.
  if (isInPackage(file) || !isNode) return false;
  // vitest and jest compile the project's own modules, whatever their language.
  if (from === "runner" || realGlobal() !== globalThis || hasSource(file)) return true;
  const isLoaderAtWork = importer.sourceMap !== undefined || importer.place.map !== undefined;
  return isTypeScript(file) && (isLoaderAtWork || !Reflect.get(process.features, "typescript"));
}

function isEntry(file: string): boolean {
  const { mainModule } = realGlobal().process as { mainModule?: { filename?: string } };
  const named = mainModule?.filename ?? resolve({ from: "require", specifier: firstArgument, path: [] }, fileOf(""));
  if (file === named || !isMain || !isOpen(openInspector()) || loadedNow().files.has(named ?? ""))
    return file === named;
  // The program had changed its arguments already. Node reads the main script before any module that it imports.
  const first = loadedNow().own.values().next().value;
  const hasNoScript = process.execArgv.some((flag) => /^(--eval|-e|--input-type)/.test(flag));
  return first?.isModule === true && first.file === file && !hasNoScript;
}

/** The imports of a package, anywhere in the program, from which nothing is taken: its locales, languages and plugins. */
function effectsOn(name: string, importer: Script, loaded: Loaded): Origin[] {
  return [...new Set([...mentioning(name, loaded, []), importer])].flatMap(({ facts, file: base }) =>
    facts.dependencies.flatMap((dependency) => {
      const { from, specifier, isForEffect, isEager } = dependency;
      if (!isForEffect || moduleOf(dependency, base) !== name) return [];
      const file = resolve(dependency, base) ?? "";
      if (!(isEager && from !== "require") && !loaded.files.has(file)) return [];
      return { from, specifier: from === "runner" ? urlOf(file) : specifier, base, path: [] };
    }),
  );
}

/** Undefined if one of the modules is mocked, or is found by rules that only the test runner knows. */
function sourcesOf(file: string, loaded: Loaded): ModuleSource[] | undefined {
  const path = process.getBuiltinModule("node:path");
  const mocks = [...loaded.own.values()].flatMap(({ text }) => [
    ...text.matchAll(/\.(?:mock|doMock|spyOn)\(\s*["']([^"']+)/g),
  ]);
  const sources = new Map<string, ModuleSource>();
  const wanted = new Set([file]);
  for (const each of wanted) {
    const script = loaded.own.get(each);
    if (
      !script ||
      !isRunnable(script.text) ||
      isRuntime(script) ||
      mocks.some(([, name]) => path.parse(name).name === path.parse(each).name)
    )
      return undefined;
    const files: Record<string, string> = {};
    for (const dependency of script.facts.dependencies) {
      if (nodeModules().isBuiltin(dependency.specifier)) continue;
      const found = resolve(dependency, each);
      if (found === undefined && dependency.isEager) return undefined;
      const other = loaded.own.get(found ?? "");
      if (other && !isRuntime(other)) wanted.add((files[dependency.specifier] = other.file));
    }
    sources.set(each, { file: each, text: script.text, files });
  }
  return [...sources.values()];
}
