/** What the program's own files do to the modules that the pool loads. Only a file that looks as if it might is parsed. */
import { readFileSync } from "node:fs";
import { SourceMap, type SourceMapPayload, type SourceMapping } from "node:module";
import { configures, isInMarkedClosure, mayHaveRun } from "../../../c-api/src/closure/advice/configuring.ts";
import { spelling } from "../../../c-api/src/closure/advice/spelling.ts";
import type { Configured, SetUpStatement } from "../../../c-api/src/closure/bundle-format.ts";
import { factsOfTree, type ScriptFacts } from "../transform/analyser.ts";
import { Module } from "../transform/module.ts";
import { type Graph, type GraphModule, packageBehind } from "./graph.ts";
import { loadEsbuild } from "./link.ts";
import { nameOf, SCRIPT_FILE } from "./prepare.ts";

/** An import from which nothing is taken, such as that of a locale. */
export interface Effect {
  readonly importer: string;
  readonly specifier: string;
  readonly access: "import" | "require";
}

interface Parsed {
  readonly code: string;
  readonly facts: ScriptFacts;
  readonly map: SourceMap | undefined;
}

const BARE_IMPORT = /(^|[;\n])\s*(import\s*|require\(\s*)["']/;
const CLAUSE = /\bimport\b([^"';]*)\bfrom\b|\b(?:const|let|var)\b([^=;]*)=\s*(?:require|await import)\(/g;
/** The name that a statement starts from, with the first argument if it is a call. Also the end of an alias. */
const STATEMENT =
  /(?:^|[;{})]|=>|&&|\belse|\bawait|\bvoid)[ \t]*([\w$]+)(?=[.([<?!])[\w$.]*(?:\(\s*([\w$]+))?|=\s*([\w$]+)[\w$.]*;?$/gm;

function mayConfigure(text: string): boolean {
  const imported = new Set(["require"]);
  for (const [, clause = "", pattern = ""] of text.matchAll(CLAUSE))
    for (const name of (clause + pattern).match(/[\w$]+/g) ?? []) imported.add(name);
  return [...text.matchAll(STATEMENT)].some(([, ...names]) => names.some((name) => imported.has(name)));
}

export class Program {
  /** By module name: the program's own modules that import it. */
  readonly #importers = new Map<string, Set<string>>();
  readonly #names = new Map<string, string>();
  readonly #texts = new Map<string, string>();
  readonly #parsed = new Map<string, Promise<Parsed | undefined>>();

  constructor(
    private readonly graph: Graph,
    private readonly root: string,
  ) {
    for (const [id, module] of graph) {
      const { file } = module;
      if (file === undefined || !SCRIPT_FILE.test(file) || packageBehind(id, graph) !== undefined) continue;
      for (const name of module.imports.map((each) => this.nameOf(each)))
        this.#importers.set(name, (this.#importers.get(name) ?? new Set<string>()).add(id));
    }
  }

  /** A package goes by its name, and a file of the program's by its path, which starts with a dot. */
  nameOf(id: string): string {
    let name = this.#names.get(id);
    name ??=
      packageBehind(id, this.graph) ?? `./${nameOf(this.graph.get(id)?.file ?? id.replace(/^\0/, ""), this.root)}`;
    this.#names.set(id, name);
    return name;
  }

  async effectsOn(name: string): Promise<Effect[]> {
    const effects: Effect[] = [];
    for (const importer of name.startsWith(".") ? [] : (this.#importers.get(name) ?? [])) {
      const parsed = BARE_IMPORT.test(this.#textOf(importer)) ? await this.#parse(importer) : undefined;
      for (const { from, specifier, isForEffect, isEager } of parsed?.facts.dependencies ?? []) {
        if (!isForEffect || !isEager || /\.(css|s[ac]ss|less)$/.test(specifier)) continue;
        if (await this.#leadsTo(importer, specifier, name))
          effects.push({ importer, specifier, access: from === "require" ? from : "import" });
      }
    }
    return effects;
  }

  /** The statements that configure a module, in the files that `isOnPool` rejects. */
  async setUpOf(id: string, isOnPool: (importer: string) => boolean): Promise<Configured | undefined> {
    const name = this.nameOf(id);
    const statements: SetUpStatement[] = [];
    let specifier = name;
    for (const importer of this.#importers.get(name) ?? []) {
      const parsed =
        !isOnPool(importer) && mayConfigure(this.#textOf(importer)) ? await this.#parse(importer) : undefined;
      if (!parsed) continue;
      const { code, facts, map } = parsed;
      const spans = new Set<number>();
      for (const statement of facts.statements) {
        const { subject, span } = statement;
        if (!subject.imported || spans.has(span[0]) || isInMarkedClosure(statement) || !mayHaveRun(facts, statement))
          continue;
        if (!(await this.#leadsTo(importer, subject.imported.specifier, name))) continue;
        const own = name.startsWith(".") ? ((await this.#parse(id))?.facts ?? NO_FACTS) : undefined;
        // What a function of a package does cannot be read here. One that is called for no result at the top level sets up.
        const callsChanger = (): boolean => !statement.within;
        if (!configures(statement, name, own, callsChanger)) continue;
        spans.add(span[0]);
        if (own) specifier = subject.imported.specifier;
        const lines = code.slice(0, span[0]).split("\n");
        const entry: Partial<SourceMapping> | undefined = map?.findEntry(
          lines.length - 1,
          lines[lines.length - 1].length,
        );
        const line = (entry?.originalLine ?? lines.length - 1) + 1;
        statements.push({
          file: this.nameOf(importer),
          line,
          text: code.slice(...span),
          call: spelling({ facts }, "dispatch_thread_setup"),
        });
      }
    }
    return statements.length === 0 ? undefined : { specifier, statements };
  }

  async #leadsTo(importer: string, specifier: string, name: string): Promise<boolean> {
    const id = await (this.graph.get(importer) as GraphModule).resolve(specifier);
    return id !== undefined && this.nameOf(id) === name;
  }

  #textOf(id: string): string {
    let text = this.#texts.get(id);
    try {
      text ??= readFileSync(this.graph.get(id)?.file ?? "", "utf8");
    } catch {
      // A plugin has made the module up.
      text = "";
    }
    this.#texts.set(id, text);
    return text;
  }

  #parse(id: string): Promise<Parsed | undefined> {
    const parsed = this.#parsed.get(id) ?? parse(this.#textOf(id), this.graph.get(id)?.file ?? "");
    this.#parsed.set(id, parsed);
    return parsed;
  }
}

const NO_FACTS = factsOfTree(new Module("", "").tree, "", true);

async function parse(text: string, file: string): Promise<Parsed | undefined> {
  const read = (code: string, map?: string): Parsed => ({
    code,
    facts: factsOfTree(new Module(code, file).tree, code, false),
    map: map === undefined ? undefined : new SourceMap(JSON.parse(map) as SourceMapPayload),
  });
  try {
    if (/\.[cm]?js$/.test(file)) return read(text);
  } catch {
    // It may be JSX.
  }
  const options = { loader: /\.[cm]?ts$/.test(file) ? "ts" : "tsx", target: "es2022", sourcemap: true } as const;
  const compilerOptions = { experimentalDecorators: true };
  return (await loadEsbuild()).transform(text, { ...options, tsconfigRaw: { compilerOptions } }).then(
    ({ code, map }) => read(code, map),
    () => undefined,
  );
}
