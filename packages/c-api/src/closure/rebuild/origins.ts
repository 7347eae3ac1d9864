import { describe, DispatchError } from "../../support/errors.ts";
import { type Access, entryName } from "../bundle-format.ts";
import { capturing } from "../capturing.ts";
import { checkBrand } from "../classes/brand.ts";
import { findOwn, type Rebuild } from "../per-thread.ts";
import type { Origin } from "../plan.ts";
import { nodeModules } from "../realm.ts";
import { expectInPoolFile, findInBundle } from "./bundle.ts";
import { asNamespace, type Importer, importerAt, importMeta, loadModule, runnerImport } from "./modules.ts";

/** What the program itself has imported, where loading the module again would make a second instance of it. */
const programsOwn = new Map<string, unknown>();

function keyOf({ from, specifier, base, path, className = "" }: Origin): string {
  return [from, specifier, base, className, ...path].join("\0");
}

export function rememberImport(origin: Origin, value: unknown): void {
  programsOwn.set(keyOf(origin), value);
}

/** Finds what each origin is on this thread. It gives a promise only if `sync` is false and something has to load. */
export function findAll(origins: readonly Origin[], sync: boolean, rebuild: Rebuild): unknown[] | Promise<unknown[]> {
  const found: unknown[] = [];
  for (const origin of origins) {
    if (programsOwn.size > 0 && programsOwn.has(keyOf(origin))) {
      found.push(programsOwn.get(keyOf(origin)));
      continue;
    }
    const own = origin.bundled === undefined ? undefined : findInBundle(origin);
    if (own) {
      found.push(follow(own.value, { ...origin, path: own.rest }));
      continue;
    }
    const root = rootOf(origin, sync, rebuild);
    // One module at a time, so that they run in a fixed order and no failure goes unheard.
    if (root instanceof Promise) return root.then(() => findAll(origins, false, rebuild));
    found.push(follow(root.module, origin));
  }
  return found;
}

function rootOf(origin: Origin, sync: boolean, rebuild: Rebuild): { module: unknown } | Promise<unknown> {
  if (origin.from === "global") return { module: globalThis };
  if (origin.from === "standIn") return { module: standIn(origin) };
  if (origin.recipe) {
    const own = findOwn(origin.recipe, sync, rebuild);
    return own instanceof Promise ? own : { module: own };
  }
  const effects = origin.effects ?? [];
  const root = loadModule(origin, sync);
  if (root instanceof Promise) return root;
  for (const effect of effects) {
    const loading = loadModule(effect, sync);
    if (loading instanceof Promise) return loading;
  }
  if (origin.className === undefined) return root;
  const module = capturing().loadedClass(origin.base, origin.className);
  if (module) return { module };
  throw new DispatchError(
    "ERR_DISPATCH_IMPORT",
    `A sendable could not find the class ${origin.className} of ${origin.base}`,
  );
}

function follow(root: unknown, { specifier, path }: Origin): unknown {
  let value = root;
  for (const key of path) {
    if (value === undefined || value === null) {
      const message = `A sendable needs ${path.join(".")} of ${specifier || "the global object"}, but on its thread the way there ends at ${describe(value)}`;
      throw new DispatchError("ERR_DISPATCH_IMPORT", message);
    }
    value = (value as Record<string, unknown>)[key];
  }
  return value;
}

/** istanbul's counters: statements, functions, and the arms of each branch. What other threads count is dropped. */
const UNCOUNTED = { s: {}, f: {}, b: new Proxy({}, { get: () => ({}) }) };

export function standIn({ specifier, base, locations }: Origin): unknown {
  switch (specifier) {
    case "coverage":
      return () => UNCOUNTED;
    case "name":
      return (target: object, value: string) => Object.defineProperty(target, "name", { value, configurable: true });
    case "interop":
      return (module: unknown) => asNamespace(module, "interop");
    case "handover":
      return (_index: number, value: unknown) => value;
    case "brand":
      return checkBrand;
    case "iterator":
      return Reflect.getPrototypeOf(Reflect.getPrototypeOf([].values()) as object);
    case "require":
      return locations ? requireInBundle(base, locations) : nodeModules().createRequire(base);
    case "import":
      return locations ? importerInBundle(base, locations) : importerAt(base);
    case "runnerImport":
      return (id: unknown) => runnerImport(String(id), base);
    default:
      return importMeta(base);
  }
}

type Locations = NonNullable<Origin["locations"]>;

/** Undefined if the bundler has left the module where it was. */
function located(name: unknown, access: Access, base: string, locations: Locations): Origin | undefined {
  const location = typeof name === "string" ? locations[name] : undefined;
  return typeof location === "string" ? expectInPoolFile(entryName(location, access), String(name), base) : undefined;
}

function requireInBundle(base: string, locations: Locations): unknown {
  const native = nodeModules().createRequire(base);
  return Object.assign((name: string): unknown => {
    const origin = located(name, "require", base, locations);
    return origin ? (loadModule(origin, true) as { module: unknown }).module : native(name);
  }, native);
}

function importerInBundle(base: string, locations: Locations): Importer {
  return async (name, options) => {
    const origin = located(name, "load", base, locations);
    return origin
      ? ((await loadModule(origin, false)).module as Record<string, unknown>)
      : importerAt(base)(name, options);
  };
}
