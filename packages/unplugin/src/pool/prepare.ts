/** Makes a file that marks closures ready for a bundle: the transform, and a line that tells the runtime of its imports. */
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import MagicString from "magic-string";
import { entryName, REGISTRY_NAME, URL_PREFIX } from "../../../c-api/src/closure/bundle-format.ts";
import { createTransform, type ModuleUse, type Warning } from "../transform/index.ts";
import { parseModule } from "../transform/module.ts";
import { importsOf, variablesThatTravel } from "./bindings.ts";
import { encodeRequests, type Request } from "./requests.ts";

export const REGISTRY = `(globalThis[globalThis.Symbol.for("${REGISTRY_NAME}")]??={})`;
export const SCRIPT_FILE = /\.[cm]?[jt]sx?$/;

export interface Prepared {
  readonly code: string;
  /** To the code that was given. */
  readonly map: {
    version: number;
    sources: string[];
    names: string[];
    mappings: string;
    sourcesContent?: (string | null)[];
  };
  readonly warnings: readonly Warning[];
}

export function shortHash(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 10);
}

/** A file's name in the output, which says nothing of the machine that built it. */
export function nameOf(file: string, root: string): string {
  return relative(root, file).replaceAll("\\", "/");
}

/** One serves one run of a bundler. `build` tells its files from those of any other build in the same folder. */
export class Preparer {
  readonly #transform = createTransform();

  constructor(
    private readonly build: string,
    private readonly root: string,
  ) {}

  concerns(code: string, file: string): boolean {
    return this.#transform.concerns(code, file);
  }

  /** Undefined if the file marks nothing, or is not JavaScript. */
  prepare(code: string, file: string, inputMap?: object | string): Prepared | undefined {
    const module = parseModule(code, file);
    const travelling = module && variablesThatTravel(module, this.#transform.marks);
    if (!travelling) return undefined;
    const name = nameOf(file, this.root);
    const requests = new Map<string, Request>();
    const request = (wanted: Omit<Request, "location">): string => {
      const location = `${this.build}.${shortHash([name, wanted.specifier])}`;
      const known = requests.get(entryName(location, wanted.access)) ?? { names: [], isUrl: true };
      const names = known.names && wanted.names && [...new Set([...known.names, ...wanted.names])];
      requests.set(entryName(location, wanted.access), {
        ...wanted,
        location,
        names,
        isUrl: known.isUrl && wanted.isUrl,
      });
      return location;
    };
    const locate = ({ specifier, kind, from, names }: ModuleUse): string | undefined => {
      if (kind === "effect") return undefined;
      if (kind === "dynamic" && from === "import") request({ specifier, access: "load" });
      if (kind !== "url") return JSON.stringify(request({ specifier, access: from, names }));
      const source = sourceBehind(specifier, file);
      if (source === undefined) return undefined;
      return JSON.stringify(`${URL_PREFIX}${request({ specifier: source, access: "load", isUrl: true })} ${specifier}`);
    };
    const base = `${REGISTRY}.base()`;
    const transformed = this.#transform.applySync(code, file, { inputMap, locate, base, parsed: module });

    const located = new Set([...requests.values()].map(({ specifier }) => specifier));
    const bindings = [...importsOf(module)].flatMap(([variable, { from, specifier, path }]) => {
      if (from === "interop" || !(travelling.has(variable) || located.has(specifier))) return [];
      const access = from === "import" ? "import" : "require";
      const location = request({ specifier, access, names: path.length === 0 ? undefined : [path[0]] });
      return `[${JSON.stringify([location, access, specifier, path]).slice(1, -1)},()=>${variable.name}]`;
    });
    const map =
      transformed?.map ?? new MagicString(code).generateMap({ source: file, hires: "boundary", includeContent: true });
    const step = JSON.stringify(`${this.build} ${name}`);
    const end = `${REGISTRY}.loading.delete(${step})`;
    // A module that awaits or throws does not come to its last line in the same turn.
    const begin = `(${REGISTRY}.loading??=new globalThis.Set).add(${step});globalThis.Promise.resolve().then(()=>${end});`;
    const register =
      requests.size === 0
        ? ""
        : `(${REGISTRY}.bindings??=[]).push(${bindings.join()});${REGISTRY}.requests="${encodeRequests([...requests.values()])}";`;
    const { version, sources, names, sourcesContent } = map;
    const directives = module.tree.program.body.flatMap((node) =>
      "directive" in node && node.directive ? `${JSON.stringify(node.directive)};` : [],
    );
    const text = transformed?.code ?? code;
    const hashbang = /^#!.*\n/.exec(text)?.[0] ?? "";
    return {
      code: `${hashbang}${directives.join("")}${begin}${register}\n${text.slice(hashbang.length)}\n;${end};\n`,
      map: { version, sources, names, sourcesContent, mappings: `;${map.mappings}` },
      warnings: transformed?.warnings ?? [],
    };
  }
}

/** The specifier of what a URL names. Undefined for a file that does not exist yet, which is left to run time. */
function sourceBehind(specifier: string, importer: string): string | undefined {
  if (!specifier.startsWith(".")) return /^\/|:/.test(specifier) ? undefined : specifier;
  const exists = (name: string): boolean => existsSync(fileURLToPath(new URL(name, pathToFileURL(importer))));
  const found = [specifier, specifier.replace(/js(x?)$/, "ts$1")].find(exists);
  return found && decodeURIComponent(found);
}
