/** Finds the modules of an application that was bundled with the build plugin. */
import { isMain } from "../../memory/arena.ts";
import { resolutionBase } from "../../platform/optional-package.ts";
import { DispatchError } from "../../support/errors.ts";
import { type Index, indexFile, type Loader, type Registry, REGISTRY_NAME } from "../bundle-format.ts";
import { callStack } from "../capture/places.ts";
import type { Origin } from "../plan.ts";
import { fileOf, isFileName, urlOf } from "../realm.ts";

type Loaded = { module: unknown } | Promise<{ module: unknown }>;

export const registry: Registry = ((globalThis as unknown as Partial<Record<symbol, Registry>>)[
  Symbol.for(REGISTRY_NAME)
] ??= {});
registry.base = () => programFiles()[0];

/** The modules that this thread has loaded from pool files. */
export const fromPoolFiles: { readonly origin: Origin; readonly module: unknown }[] = [];
/** `depth` is how many modules of a pool file are running their top level. */
export const poolFileLoads = { depth: 0 };

const indexes = new Map<string, { readonly index: Index; readonly poolFile: string }>();

/** The files that may be part of the bundle, the likeliest first. */
function programFiles(): string[] {
  const names = [...callStack(32).map((frame) => frame.getFileName()), resolutionBase(), process.argv.at(1)];
  return [...new Set(names.flatMap((name) => (name && isFileName(name) ? fileOf(name) : []))), fileOf("")];
}

/** The index lies at the top of the bundler's output, which is at or above the folder of each chunk. */
export function indexFor(entry: string, near?: string): { readonly index: Index; readonly poolFile: string } {
  const build = entry.slice(0, entry.indexOf("."));
  const known = indexes.get(build);
  if (known) return known;
  const path = process.getBuiltinModule("node:path");
  const { readFileSync } = process.getBuiltinModule("node:fs");
  const files = near === undefined ? programFiles() : [near, ...programFiles()];
  for (const file of files) {
    for (let below = file; below !== path.dirname(below); below = path.dirname(below)) {
      let index: Index;
      try {
        index = JSON.parse(readFileSync(path.join(below, "..", indexFile(build)), "utf8")) as Index;
      } catch {
        continue;
      }
      const found = { index, poolFile: path.join(below, "..", index.poolFile) };
      indexes.set(build, found);
      return found;
    }
  }
  throw new DispatchError(
    "ERR_DISPATCH_IMPORT",
    `A sendable imports a module, but ${indexFile(build)} is not beside ${files[0]} or in a folder above it. ` +
      "Deploy the gcdjs-* files that the build wrote along with the bundle",
  );
}

/** The main thread has its own instance of a module in the bundle, and must not get a second one from the pool file. */
export function findInBundle({ bundled, path }: Origin): { value: unknown; rest: readonly string[] } | undefined {
  if (!isMain) return undefined;
  for (const [location, access, , start, read] of registry.bindings ?? []) {
    if (`${location} ${access}` === bundled && start.every((key, i) => key === path[i]))
      return { value: read(), rest: path.slice(start.length) };
  }
  return undefined;
}

/** `loadFile` loads an ordinary module. It gives a promise only if `sync` is false and something has to be waited for. */
export function loadFromPoolFile(origin: Origin, sync: boolean, loadFile: (file: Origin) => Loaded): Loaded {
  const { base, bundled = "" } = origin;
  const isCommonJs = base.endsWith(".cjs");
  const run = (): Loaded => {
    const loaders = registry.loaders?.[bundled];
    if (!loaders) throw new Error(`${base} does not have it, and so is from another build`);
    return runInOrder(loaders, sync, []);
  };
  const keep = (loaded: { module: unknown }): { module: unknown } => {
    fromPoolFiles.push({ origin: { ...origin, path: [] }, module: loaded.module });
    return loaded;
  };
  const file = loadFile({
    from: isCommonJs ? "require" : "import",
    specifier: isCommonJs ? base : urlOf(base),
    base,
    path: [],
  });
  const loaded = file instanceof Promise ? file.then(run) : run();
  return loaded instanceof Promise ? loaded.then(keep) : keep(loaded);
}

/** A bundler's module throws only the first time, and is half made from then on. */
const failures = new Map<Loader, unknown>();

function runInOrder(loaders: readonly Loader[], sync: boolean, done: { value: unknown }[]): Loaded {
  for (const loader of loaders.slice(done.length)) {
    if (failures.has(loader)) throw failures.get(loader);
    let exports: ReturnType<Loader>;
    poolFileLoads.depth++;
    try {
      exports = loader();
    } catch (failure) {
      failures.set(loader, failure);
      throw failure;
    } finally {
      poolFileLoads.depth--;
    }
    if (exports instanceof Promise) {
      if (!sync) return exports.then((each) => runInOrder(loaders, sync, [...done, each]));
      exports.catch(() => undefined);
      throw Object.assign(new Error("It has a top-level await"), { code: "ERR_REQUIRE_ASYNC_MODULE" });
    }
    done.push(exports);
  }
  return { module: done[0].value };
}

/** Undefined if the bundler left the import alone. Null if the pool must not load the module. */
export function originInPoolFile(entry: string, specifier: string, near?: string): Origin | null | undefined {
  const { index, poolFile } = indexFor(entry, near);
  const from = entry.endsWith(" require") ? "require" : "import";
  return index.entries[entry] && { from, specifier, base: poolFile, path: [], bundled: entry };
}

/** For what cannot travel as code instead. */
export function expectInPoolFile(entry: string, specifier: string, near?: string): Origin | undefined {
  const origin = originInPoolFile(entry, specifier, near);
  if (origin !== null) return origin;
  throw new DispatchError(
    "ERR_DISPATCH_IMPORT",
    `A sendable could not load ${specifier}: it imports an entry point of the bundle, which must not run on the pool`,
  );
}
