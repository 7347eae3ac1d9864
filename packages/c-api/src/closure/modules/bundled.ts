/** What a capture makes of the imports of an application that was bundled with the build plugin. */
import { isMain } from "../../memory/arena.ts";
import { reportLostSetUp } from "../advice/lost-setup.ts";
import { entryName, type Location } from "../bundle-format.ts";
import type { Site } from "../capture/script.ts";
import type { Bundle } from "../handover/protocol.ts";
import type { Origin } from "../plan.ts";
import { isObject, nodeModules, ownValue } from "../realm.ts";
import { fromPoolFiles, indexFor, originInPoolFile, registry } from "../rebuild/bundle.ts";
import type { Imported } from "../syntax/index.ts";
import { memberOf } from "./exports.ts";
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

/** The way from an import to a value that is its own: itself, an export if it is a whole module, or the class behind either. */
function pathTo(value: object, root: unknown, isModule: boolean): string[] | undefined {
  if (root === value) return [];
  if (!isObject(root)) return undefined;
  const prototype = typeof root === "function" ? ownValue(root, "prototype") : undefined;
  if (isObject(prototype) && ownValue(prototype, "constructor") === value) return ["prototype", "constructor"];
  if (!isModule || Array.isArray(root) || ArrayBuffer.isView(root)) return undefined;
  for (const key of Object.keys(root)) {
    const rest = pathTo(value, memberOf(root, key), false);
    if (rest) return [key, ...rest];
  }
  return undefined;
}

/** For code that was not handed over. A bundle's text does not show its imports, so they are known by identity. */
export function originOfBundled(value: unknown): Origin | undefined {
  if (!isInBundle() || !isObject(value)) return undefined;
  for (const [location, access, specifier, start, read] of registry.bindings ?? []) {
    let rest: string[] | undefined;
    try {
      rest = pathTo(value, read(), start.length === 0);
    } catch {
      // The variable has no value yet.
    }
    const origin = rest && originInPoolFile(entryName(location, access), specifier);
    if (rest && origin) return { ...origin, path: [...start, ...rest] };
  }
  for (const { origin, module } of fromPoolFiles) {
    // The main thread has no variable for such a module.
    const path = origin.bundled?.endsWith(" load") ? undefined : pathTo(value, module, true);
    if (path) return { ...origin, path };
  }
  return undefined;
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
