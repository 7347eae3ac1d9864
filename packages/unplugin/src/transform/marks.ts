/**
 * Which imports mark a closure. Other files may be TypeScript, and are not to be parsed, so this goes by their text. A
 * wrong guess changes no result: a function is handed over in vain, or is left to the run-time path.
 */
import { readFileSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";

/** An `initialiser` may change its copies. A `wrapper` passes one of its arguments on to a mark. */
export type Mark = "sendable" | "initialiser" | "url" | "wrapper";

/** By the way from a module's namespace, such as `task` or `gcd.task`. */
type Marks = ReadonlyMap<string, Mark>;

const FLAT: Marks = new Map([
  ["dispatch_sendable", "sendable"],
  ["dispatch_per_thread", "initialiser"],
  ["dispatch_thread_setup", "initialiser"],
  ["dispatch_sendable_import", "url"],
]);
const OURS: Marks = new Map([
  ...FLAT,
  ["$", "sendable"],
  ["task", "sendable"],
  ["perThread", "initialiser"],
  ["onEveryThread", "initialiser"],
  ["importSendable", "url"],
  ["importTask", "url"],
]);
const NONE: Marks = new Map();

const MENTION = /gcdjs|dispatch_(sendable|per_thread|thread_setup)/;
const DECLARATION = /\b(import|export)\s*([\w$\s,*]*(?:\{[^{}]*\})?)\s*from\s*["']([^"'\n]+)["']/g;
const REQUIRE =
  /(?:\b(?:const|let|var)\s*([\w$]+|\{[^{}]*\})|\bmodule\.exports)\s*=\s*require\(\s*["']([^"'\n]+)["']\s*\)/g;
const EXPORT_LIST = /\b(?:export|module\.exports\s*=)\s*(\{[^{}]*\})(?!\s*from\b)/g;
const DEFINITION =
  /^(export\s+(?:default\s+)?)?(?:(?:async\s+)?function[\s*]*|(?:const|let|var)\s+|((?:module\.)?exports\.)|(?<=default\s+))([\w$]*)/gm;
const ENDINGS = ["", ".ts", ".js", ".tsx", ".jsx", ".mts", ".mjs", ".cts", ".cjs", "/index.ts", "/index.js"];

export function isOurs(specifier: string): boolean {
  return /(^|\/)@?gcdjs(\/|$)/.test(specifier) && !/^[./]/.test(specifier);
}

/** The pairs of `{ a, b as c }` or `{ a, b: c }`. */
function pairsOf(clause: string): [string, string][] {
  const list = /\{([^]*)\}/.exec(clause)?.[1].replace(/\/\/.*|\/\*[^]*?\*\//g, "") ?? "";
  return list.split(",").map((item) => {
    const [left, right = left] = item.trim().split(/\s+as\s+|\s*:\s*/);
    return [left, right];
  });
}

/** Gives the marks at or under `from` the name `to`. An empty name is the whole namespace. */
function rename(source: Marks, from: string, to: string, target: Map<string, Mark>): void {
  for (const [path, mark] of [...source]) {
    if (from !== "" && path !== from && !path.startsWith(`${from}.`)) continue;
    target.set([to, path.slice(from.length).replace(/^\./, "")].filter(Boolean).join("."), mark);
  }
}

export class MarkFinder {
  readonly #files = new Map<string, string | undefined>();
  readonly #exports = new Map<string, Marks>();

  /** Whether a file names gcdjs, or imports a mark from a file beside it. */
  concerns(code: string, file: string): boolean {
    return MENTION.test(code) || this.#scan(code, file).locals.size > 0;
  }

  /** The flat names are taken for ours wherever they come from, as an alias may hide that. */
  markOf(specifier: string, path: readonly string[], importer: string): Mark | undefined {
    const marks = this.#marksOf(specifier, importer);
    // The default export of a CommonJS module is the module.
    const inner = path[0] === "default" ? path.slice(1) : path;
    return marks.get(path.join(".")) ?? marks.get(inner.join(".")) ?? FLAT.get(path.at(-1) ?? "");
  }

  #marksOf(specifier: string, importer: string): Marks {
    if (isOurs(specifier)) return OURS;
    const file = specifier.startsWith(".") ? this.#find(resolve(dirname(importer), specifier)) : undefined;
    if (file === undefined) return NONE;
    let marks = this.#exports.get(file);
    if (!marks) {
      // Files may import each other.
      this.#exports.set(file, NONE);
      this.#exports.set(file, (marks = this.#exportsOf(file)));
    }
    return marks;
  }

  #find(path: string): string | undefined {
    if (!this.#files.has(path)) {
      const candidates = [...ENDINGS.map((ending) => path + ending), path.replace(/js(x?)$/, "ts$1")];
      this.#files.set(
        path,
        candidates.find((name) => /\.[cm]?[jt]sx?$/.test(name) && isFile(name)),
      );
    }
    return this.#files.get(path);
  }

  #scan(code: string, file: string, onlyExports = false): { locals: Map<string, Mark>; exports: Map<string, Mark> } {
    const locals = new Map<string, Mark>();
    const exports = new Map<string, Mark>();
    for (const [, keyword, clause, specifier] of code.matchAll(DECLARATION)) {
      const marks = onlyExports && keyword === "import" ? NONE : this.#marksOf(specifier, file);
      if (marks.size === 0) continue;
      const target = keyword === "import" ? locals : exports;
      for (const [from, to] of pairsOf(clause)) if (from !== "") rename(marks, from, to, target);
      const namespace = /\*(?:\s*as\s+([\w$]+))?/.exec(clause) as (string | undefined)[] | null;
      if (namespace) rename(marks, "", namespace[1] ?? "", target);
      const first = /^[\w$]+/.exec(clause)?.[0];
      if (first && first !== "type") rename(marks, marks.has("default") ? "default" : "", first, target);
    }
    for (const [, pattern = "", specifier] of code.includes("require(") ? code.matchAll(REQUIRE) : []) {
      const marks = this.#marksOf(specifier, file);
      if (!pattern.startsWith("{")) rename(marks, "", pattern, pattern === "" ? exports : locals);
      for (const [from, to] of pairsOf(pattern)) if (from !== "") rename(marks, from, to, locals);
    }
    return { locals, exports };
  }

  #exportsOf(file: string): Marks {
    const code = readText(file);
    // Following every import of every file would read the whole program.
    const { locals, exports } = this.#scan(code, file, !MENTION.test(code));
    if (locals.size === 0) return exports;
    const definitions = [...code.matchAll(DEFINITION)];
    definitions.forEach(({ 0: head, 1: keyword = "", 2: isCommonJs, 3: name, index }, order) => {
      const text = code.slice(index + head.length, definitions.at(order + 1)?.index);
      const found = new Map<string, Mark>();
      const alias = /^(?:\s*(?::[^=]*)?=\s*([\w$.]+))?\s*(?:;|$)/m.exec(text.split("\n")[0]) as
        (string | undefined)[] | null;
      if (alias && (alias[1] ?? name) !== "") rename(locals, alias[1] ?? name, "", found);
      if (found.size === 0 && passesParameter(text, locals)) found.set("", "wrapper");
      if (name !== "") rename(found, "", name, locals);
      if (keyword || isCommonJs) rename(found, "", keyword.includes("default") ? "default" : name, exports);
    });
    for (const { 0: whole, 1: list } of code.matchAll(EXPORT_LIST)) {
      for (const pair of pairsOf(list)) {
        const [from, to] = whole.startsWith("export") ? pair : pair.reverse();
        if (from !== "") rename(locals, from, to, exports);
      }
    }
    return exports;
  }
}

/** Whether the text of a function gives one of its parameters to a mark. */
function passesParameter(text: string, marks: Marks): boolean {
  const parameters = new Set(/^[^\n]*?(\([^]*?\)|[\w$]+\s*=>)/.exec(text)?.[1].match(/[\w$]+/g));
  return [...text.matchAll(/([\w$.]+)(?:<[^()]*>)?\(\s*([\w$]+)\s*[,)]/g)].some(
    ([, callee, argument]) => (marks.get(callee) ?? "url") !== "url" && parameters.has(argument),
  );
}

function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}

function readText(file: string): string {
  try {
    return readFileSync(file, "utf8");
  } catch {
    return "";
  }
}
