import type { SourceMap } from "node:module";
import { warn } from "../../support/warnings.ts";
import type { Bundle } from "../handover/protocol.ts";
import { isInPackage } from "../paths.ts";
import { IMPORTER_TEXT, type Place, type Unit, UNIT_VARIABLE } from "../plan.ts";
import { fileOf, isFileName } from "../realm.ts";
import { Recent } from "../recent.ts";
import { type Declaration, type ScriptFacts, scriptFacts } from "../syntax/index.ts";
import type { Inspection, Inspector, ScriptHeader } from "./inspector.ts";
import { mapFunction, type Position, shiftPlace, sourceMapOf } from "./places.ts";

/** A text that V8 compiled: a module, or the code of a sendable on the thread that rebuilt it. */
export class Script {
  readonly file: string;
  /** Set if the build plugin has handed the module over, and it is now a part of a bundle. */
  readonly bundle: Bundle | undefined;
  readonly isHandedOver: boolean;
  readonly #sites = new Recent<Site>();
  #facts: ScriptFacts | undefined;
  #sourceMap: SourceMap | undefined;
  #importNames: string[] | undefined;
  readonly #memos = new Map<string, unknown>();
  #lineStarts: number[] | undefined;

  constructor(
    readonly text: string,
    /** Where the text starts. */
    readonly place: Place,
    readonly isModule: boolean,
    private mapUrl?: string,
    handed?: { readonly bundle: Bundle | undefined; readonly facts: ScriptFacts | undefined },
  ) {
    this.bundle = handed?.bundle && { ...handed.bundle, base: fileOf(handed.bundle.base) };
    this.isHandedOver = handed !== undefined;
    this.#facts = handed?.facts;
    this.file = fileOf(place.file);
  }

  /** Set if a loader compiled the file on its way in. */
  get sourceMap(): SourceMap | undefined {
    this.#sourceMap ??= sourceMapOf(this.place.file, this.mapUrl);
    this.mapUrl = undefined;
    return this.#sourceMap;
  }

  get facts(): ScriptFacts {
    return (this.#facts ??= this.#analyse());
  }

  #analyse(): ScriptFacts {
    try {
      return scriptFacts(this.text, this.isModule, isInPackage(this.file));
    } catch (cause) {
      const message =
        `gcdjs cannot parse ${this.file} (${(cause as Error).message}), so it cannot tell its imports from its other ` +
        "variables. Its sendables get read-only copies of them. Move those sendables to a file without that syntax";
      warn("DISPATCH_UNREADABLE_FILE", this.file, message);
      return scriptFacts("", this.isModule, true);
    }
  }

  get #starts(): number[] {
    const breaks = (): RegExpExecArray[] => [...this.text.matchAll(/\r\n?|[\n\u2028\u2029]/g)];
    return (this.#lineStarts ??= [0, ...breaks().map((match) => match.index + match[0].length)]);
  }

  positionOf(offset: number): Position {
    const starts = this.#starts;
    let line = 0;
    for (let step = 2 ** 30; step >= 1; step /= 2) if (starts[line + step] <= offset) line += step;
    return { line, column: offset - starts[line] };
  }

  /** The variables that hold imports. */
  get importNames(): readonly string[] {
    const isImport = (list: readonly Declaration[]): boolean => list.some(({ imported }) => imported);
    return (this.#importNames ??= [...this.facts.declarations].flatMap(([name, list]) => (isImport(list) ? name : [])));
  }

  /** What depends on the text alone is worked out once. */
  memo<T>(key: string, find: () => T): T {
    return memoised(this.#memos, key, find);
  }

  siteOf(source: string, { line, column }: Inspection): Site {
    const { text, place } = this;
    const parameters =
      (this.#starts.at(Math.max(0, line - place.line)) ?? 0) + (line === place.line ? column - place.column : column);
    const before = text.lastIndexOf(source, parameters);
    const start = before >= 0 ? before : Math.max(0, text.indexOf(source));
    return this.siteAt(start, start + source.length);
  }

  siteAt(start: number, end: number): Site {
    const key = `${start}:${end}`;
    return this.#sites.get(key) ?? this.#sites.set(key, this.#locate(start, end));
  }

  #locate(start: number, end: number): Site {
    const { place, sourceMap } = this;
    const source = this.text.slice(start, end);
    const position = this.positionOf(start);
    const shifted = shiftPlace(place, position);
    return new Site(
      this,
      start,
      end,
      sourceMap ? { ...shifted, map: mapFunction(sourceMap, this.file, source, position) } : shifted,
    );
  }
}

/** One function in the text of a script. All the closures made from it share this. */
export class Site {
  /** The function's code as JSON, for each list of variables that has travelled with it. */
  readonly codes = new Map<string, string>();
  readonly #memos = new Map<string, unknown>();

  constructor(
    readonly script: Script,
    readonly start: number,
    readonly end: number,
    readonly place: Place,
  ) {}

  /** The declaration that a name refers to here. */
  declarationOf(name: string): Declaration | undefined {
    const around = ({ scope }: Declaration): boolean =>
      scope[0] < this.start + Number(scope[0] === 0) && this.start < scope[1];
    return this.script.facts.declarations.get(name)?.findLast(around);
  }

  /** What depends on the place alone is worked out once. */
  memo<T>(key: string, find: () => T): T {
    return memoised(this.#memos, key, find);
  }
}

function memoised<T>(memos: Map<string, unknown>, key: string, find: () => T): T {
  if (!memos.has(key)) memos.set(key, find());
  return memos.get(key) as T;
}

const scripts = new Recent<Script>();
const rebuilt = new WeakMap<object, Script>();

/** Code that is evaluated with this name, and the id of a script after it, is a piece of that script. */
export const EXCERPT_PREFIX = "gcdjs:excerpt/";

const named = new Map<string, Script>();

/** Gives an id to a script that V8 has not compiled as it stands, for the sake of its excerpts. */
export function nameScript(script: Script): string {
  const id = `handed-${String(named.size)}`;
  named.set(id, script);
  return id;
}

function scriptWith(header: ScriptHeader | undefined, text: string): Script {
  const url = header?.url ?? "";
  // A `sourceURL` comment renames a script, but its imports still resolve from its file.
  const { embedderName = "" } = (header ?? {}) as { embedderName?: string };
  const file = header?.hasSourceURL && isFileName(embedderName) ? embedderName : url;
  const place = { file, line: header?.startLine ?? 0, column: header?.startColumn ?? 0 };
  return new Script(text, place, header?.isModule ?? false, header?.sourceMapURL);
}

export function scriptById(inspector: Inspector, scriptId: string): Script {
  return (
    scripts.get(scriptId) ??
    inspector.withScripts((headers, textOf) => {
      const { url = "" } = headers.get(scriptId) ?? {};
      const id = url.startsWith(EXCERPT_PREFIX) ? url.slice(EXCERPT_PREFIX.length) : scriptId;
      return scripts.set(scriptId, named.get(id) ?? scripts.get(id) ?? scriptWith(headers.get(id), textOf(id)));
    })
  );
}

/** What this thread has loaded so far. */
export interface Loaded {
  /** With the id of the realm that each is in. */
  readonly files: ReadonlyMap<string, number>;
  /** The program's own modules, by file. */
  readonly own: ReadonlyMap<string, Script>;
}

export function loadedScripts(inspector: Inspector): Loaded {
  return inspector.withScripts((headers, textOf) => {
    const files = new Map<string, number>();
    const own = new Map<string, Script>();
    for (const [id, header] of headers) {
      if (!isFileName(header.url) || /\.gcdjs-\d+\.mjs$/.test(header.url)) continue;
      const file = fileOf(header.url);
      if (isInPackage(file)) files.set(file, header.executionContextId);
      if (isInPackage(file) || own.has(file)) continue;
      const script = scripts.get(id) ?? scripts.set(id, scriptWith(header, textOf(id)));
      // Rebuilt code and the function that imports for it bear the name of their file too.
      if (script.text.includes(`(function(${UNIT_VARIABLE}`) || script.text === IMPORTER_TEXT) continue;
      files.set(file, header.executionContextId);
      own.set(file, script);
    }
    return { files, own };
  });
}

export function scriptOfUnit({ code }: Unit): Script {
  let script = rebuilt.get(code);
  if (!script) {
    // The text has to parse as a statement.
    const [open, close] = code.isMethod ? ["({", "})"] : ["(", ")"];
    const { place } = code;
    const runs = place.map?.runs.map((value, i, all) =>
      i % 4 === 1 && all[i - 1] === 0 ? value + open.length : value,
    );
    const map = place.map && runs && { file: place.map.file, runs };
    script = new Script(open + code.text + close, { ...place, column: place.column - open.length, map }, false);
    rebuilt.set(code, script);
  }
  return script;
}
