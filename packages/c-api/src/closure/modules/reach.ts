/** Which modules a thread ends up with when it loads one. A module is a package by its name, or else a file. */
import type { Loaded, Script, Site } from "../capture/script.ts";
import { packageOf } from "../paths.ts";
import { fileOf, fileOfRunnerId, nodeModules, urlOf } from "../realm.ts";
import { Recent } from "../recent.ts";
import type { Imported } from "../syntax/index.ts";

export type Reach = ReadonlySet<string>;

const resolved = new Recent<{ file: string | undefined }>();

/** The file that an import names. Node has no synchronous resolver for imports, so a package may give its other entry. */
export function resolve({ from, specifier }: Imported, base: string): string | undefined {
  const key = `${from}\0${specifier}\0${base}`;
  return (resolved.get(key) ?? resolved.set(key, { file: findFile(from, specifier, base) })).file;
}

function findFile(from: Imported["from"], specifier: string, base: string): string | undefined {
  if (from === "runner" && /^(\/|file:)/.test(specifier)) return fileOfRunnerId(specifier, base);
  const isUrl = from === "import" && /^(\.{0,2}\/|file:)/.test(specifier);
  try {
    const request = isUrl ? fileOf(new URL(specifier, urlOf(base)).href) : specifier;
    return nodeModules().createRequire(base).resolve(request);
  } catch (error) {
    const isImportOnly = (error as { code?: string }).code === "ERR_PACKAGE_PATH_NOT_EXPORTED";
    if (isImportOnly || specifier.startsWith("data:")) return `/node_modules/${specifier}/`;
    return specifier.startsWith(".") ? compiledFile(specifier, base) : undefined;
  }
}

/** jest finds TypeScript by rules of its own. */
function compiledFile(specifier: string, base: string): string | undefined {
  const stem = process.getBuiltinModule("node:path").resolve(base, "..", specifier.replace(/\.[cm]?jsx?$/, ""));
  const candidates = [stem, `${stem}/index`].flatMap((name) =>
    [".ts", ".tsx", ".jsx", ".cts", ".mts"].map((end) => name + end),
  );
  return candidates.find((file) => process.getBuiltinModule("node:fs").existsSync(file));
}

export function isGcdjs({ specifier }: Imported): boolean {
  return /(^|\/)@?gcdjs(\/|$)/.test(specifier);
}

/** Undefined for a part of Node or of gcdjs. */
export function moduleOf(imported: Imported, base: string): string | undefined {
  if (imported.specifier === "" || nodeModules().isBuiltin(imported.specifier) || isGcdjs(imported)) return undefined;
  const file = resolve(imported, base);
  return file === undefined ? undefined : (packageOf(file) ?? file);
}

export function reachOf(modules: Iterable<string>, loaded: Loaded): Reach {
  const reach = new Set(modules);
  for (const module of reach) {
    const script = loaded.own.get(module);
    if (!script || isRuntime(script)) continue;
    for (const dependency of script.facts.dependencies) reach.add(moduleOf(dependency, module) ?? module);
  }
  return reach;
}

/** gcdjs itself, where it is linked and not installed. */
export function isRuntime({ text }: Script): boolean {
  return /gcdjs\.runtime@|defineLayer\)?\("@gcdjs/.test(text);
}

/** What a function loads as it runs. */
export function importsIn({ script, start, end }: Site): Imported[] {
  const calls = script.text
    .slice(start, end)
    .matchAll(/\b(import|require|__vite_ssr_dynamic_import__)\(\s*["'`]([^"'`$]+)["'`]/g);
  return [...calls].map(([, callee, specifier]) => {
    const from = callee === "import" || callee === "require" ? callee : "runner";
    return { from, specifier, path: [] };
  });
}

export function modulesLoadedBy(site: Site): string[] {
  return importsIn(site).flatMap((imported) => moduleOf(imported, site.script.file) ?? []);
}

/** The program's scripts that may import a module. The others are spared parsing. */
export function mentioning(module: string, loaded: Loaded, sites: readonly Site[]): Script[] {
  const path = process.getBuiltinModule("node:path");
  const { name, dir } = path.parse(module);
  const word = !path.isAbsolute(module) ? module : name === "index" ? path.basename(dir) : name;
  const isUsed = ({ file }: Script): boolean => sites.some(({ script }) => script.file === file);
  return [...loaded.own.values()].filter(
    (script) => script.file !== module && (isUsed(script) || (script.text.includes(word) && !isRuntime(script))),
  );
}
