/** What a capture makes of the imports of an application that was bundled with the build plugin. */
import { types } from "node:util";
import { isMain } from "../../memory/arena.ts";
import { reportLostSetUp } from "../advice/lost-setup.ts";
import { entryName, type Location } from "../bundle-format.ts";
import { readText } from "../capture/places.ts";
import type { Site } from "../capture/script.ts";
import type { Bundle } from "../handover/protocol.ts";
import type { Origin } from "../plan.ts";
import { isModuleLike, isObject, nodeModules, ownValue } from "../realm.ts";
import { fromPoolFiles, indexFor, originInPoolFile, registry } from "../rebuild/bundle.ts";
import type { Imported } from "../syntax/index.ts";
import { importsIn, isGcdjs } from "./reach.ts";

/** Undefined if the value has to travel. */
export function originInBundle(imported: Imported, { base, locations }: Bundle): Origin | undefined {
  const location = locations[imported.specifier] as Location | undefined;
  if (nodeModules().isBuiltin(imported.specifier)) return { ...imported, base };
  if (location === undefined || isGcdjs(imported)) return undefined;
  const entry = entryName(location, imported.from === "import" ? "import" : "require");
  const origin = originInPoolFile(entry, imported.specifier, base);
  if (origin === undefined) return { ...imported, base };
  return origin === null ? undefined : { ...origin, from: imported.from, path: imported.path };
}

/** The modules of the pool file that a function loads as it runs. */
export function bundledLoadedBy(site: Site): Origin[] {
  const { bundle } = site.script;
  const origins = importsIn(site).map((imported) => bundle && originInBundle(imported, bundle));
  return origins.filter((origin): origin is Origin => origin?.bundled !== undefined);
}

export function isInBundle(): boolean {
  return registry.bindings !== undefined || fromPoolFiles.length > 0;
}

/** Bundlers make a namespace out of getters, or else freeze it. */
function isNamespace(value: object): boolean {
  if (typeof value === "function" || Array.isArray(value) || ArrayBuffer.isView(value) || types.isProxy(value))
    return false;
  if (isModuleLike(value) || (Object.isFrozen(value) && Reflect.getPrototypeOf(value) === null)) return true;
  return Object.values(Object.getOwnPropertyDescriptors(value)).every((each) => "get" in each);
}

interface Found {
  readonly origin: () => Origin | null | undefined;
  readonly path: readonly string[];
}

/** By value. It is made again when more modules have loaded, and while one of them is still loading. */
let imports = { size: 0, found: new WeakMap<object, Found>() };

/** Notes an import, its exports if it is a whole module, and the class behind each. */
function note(value: unknown, found: Found, isModule: boolean): void {
  if (!isObject(value) || imports.found.has(value)) return;
  imports.found.set(value, found);
  const within = (...keys: string[]): Found => ({ ...found, path: [...found.path, ...keys] });
  const prototype = typeof value === "function" ? ownValue(value, "prototype") : undefined;
  const owner = isObject(prototype) ? ownValue(prototype, "constructor") : undefined;
  if (owner !== Object) note(owner, within("prototype", "constructor"), false);
  const hasGetters = isNamespace(value);
  if (!hasGetters && (!isModule || Array.isArray(value) || ArrayBuffer.isView(value))) return;
  for (const key of Object.keys(value))
    note(hasGetters ? Reflect.get(value, key) : ownValue(value, key), within(key), false);
}

function indexImports(): void {
  const bindings = registry.bindings ?? [];
  if (imports.size === bindings.length + fromPoolFiles.length) return;
  imports = { size: bindings.length + fromPoolFiles.length, found: new WeakMap() };
  const noteAll = (read: () => unknown, found: Found): void => {
    try {
      const value = read();
      if (value === undefined && registry.loading?.size) imports.size = -1;
      note(value, found, found.path.length === 0);
    } catch {
      // A variable has no value yet.
      imports.size = -1;
    }
  };
  for (const [location, access, specifier, path, read] of bindings)
    noteAll(read, { origin: () => originInPoolFile(entryName(location, access), specifier), path });
  // The main thread has no variable for a module that is loaded whole.
  for (const { origin, module } of fromPoolFiles)
    if (!origin.bundled?.endsWith(" load")) noteAll(() => module, { origin: () => origin, path: [] });
}

/** For code that was not handed over. A bundle's text does not show its imports, so they are known by identity. */
export function originOfBundled(value: unknown): Origin | undefined {
  if (!isInBundle() || !isObject(value)) return undefined;
  indexImports();
  const found = imports.found.get(value);
  const origin = found?.origin();
  return found && origin ? { ...origin, path: found.path } : undefined;
}

/** Undefined for one of the program's own modules. */
export function packageOfBundled(origin: Origin | undefined): string | undefined {
  const name = origin?.bundled && indexFor(origin.bundled, origin.base).index.entries[origin.bundled]?.module;
  return name && !name.startsWith(".") ? name : undefined;
}

/** The package that a file of the bundle imports by a specifier. */
export function packageInBundle({ specifier }: Imported): string | undefined {
  const binding = registry.bindings?.find((each) => each[2] === specifier);
  return binding && packageOfBundled(originInPoolFile(entryName(binding[0], binding[1]), specifier) ?? undefined);
}

/** Whether one of the bundle's pool files has all of these words in its text. */
export function poolFilesMention(words: readonly string[]): boolean {
  const files = new Set(registry.bindings?.map(([location]) => indexFor(location).poolFile));
  return [...files].map(readText).some((text) => words.every((word) => text.includes(word)));
}

/** Whether the program changes one of its own modules from outside. */
export function isConfigured({ bundled = "", base }: Origin): boolean {
  const { entries, configured } = indexFor(bundled, base).index;
  const module = entries[bundled]?.module ?? "";
  return module.startsWith(".") && Object.hasOwn(configured, module);
}

/** What one capture runs on the pool. */
export interface BundledUsage {
  readonly origins: readonly Origin[];
  readonly sites: readonly Site[];
}

const setUps: BundledUsage[] = [];

export function noteBundledSetUp(usage: BundledUsage): void {
  setUps.push(usage);
}

function reachOf({ bundled = "", base }: Origin): readonly string[] {
  return indexFor(bundled, base).index.entries[bundled]?.reach ?? [];
}

/** The build has found the statements that configure each module. Those that no pool thread runs are lost. */
export function warnOfLostSetUpInBundle(usage: BundledUsage): void {
  const squeezed = (text: string): string => text.replace(/[\s;]+/g, "").replaceAll("'", '"');
  const usages = [usage, ...setUps];
  const isOnPool = (file: string): boolean =>
    usages.some(({ origins }) => origins.some((origin) => reachOf(origin).includes(file)));
  const isSent = (text: string): boolean =>
    usages.some(({ sites }) =>
      sites.some(({ script, start, end }) => squeezed(script.text.slice(start, end)).includes(squeezed(text))),
    );
  for (const origin of isMain ? usage.origins : []) {
    const { configured } = indexFor(origin.bundled ?? "", origin.base).index;
    for (const module of reachOf(origin)) {
      const { specifier = "", statements = [] } = configured[module] ?? {};
      const lost = statements.filter(({ file, text }) => !isOnPool(file) && !isSent(text));
      const changes = [...new Set(lost.map(({ file }) => file))].map((file) => {
        const inFile = lost.filter((each) => each.file === file);
        const places = inFile.map(({ line }) => `${file}:${line}`);
        return { places, quotes: inFile.map(({ text }) => text), call: inFile[0].call };
      });
      reportLostSetUp(module, `the import "${specifier}"`, changes);
    }
  }
}
