import type { SourceMap, SourceMapping, SourceMapPayload } from "node:module";
import type { Place } from "../plan.ts";
import { fileOf, isFileName, nodeModules, urlOf } from "../realm.ts";

export interface Position {
  readonly line: number;
  readonly column: number;
}

/** The position just after a text. */
export function advance(text: string): Position {
  const lines = text.split(/\r\n?|[\n\u2028\u2029]/);
  return { line: lines.length - 1, column: lines[lines.length - 1].length };
}

/** The place of what lies at a position in the text at `place`. */
export function shiftPlace({ file, line, column, map }: Place, by: Position): Place {
  const shifted = { file, line: line + by.line, column: by.line === 0 ? column + by.column : by.column };
  if (!map) return shifted;
  const runs = map.runs.map((value, i, all) => {
    if (i % 4 === 0) return value - by.line;
    return i % 4 === 1 && all[i - 1] === by.line ? value - by.column : value;
  });
  return { ...shifted, map: { file: map.file, runs } };
}

/** The map that a loader put in a script, or that Node has read for it. */
export function sourceMapOf(name: string, mapUrl: string | undefined): SourceMap | undefined {
  if (!mapUrl) return undefined;
  const { SourceMap, findSourceMap } = nodeModules();
  const inline = /^data:[^,]*;base64,/.exec(mapUrl);
  try {
    if (!inline) return findSourceMap(name);
    return new SourceMap(
      JSON.parse(Buffer.from(mapUrl.slice(inline[0].length), "base64").toString()) as SourceMapPayload,
    );
  } catch {
    // A broken map costs only the original positions.
    return undefined;
  }
}

/** The file that a source map names. Tools write paths there as well as URLs, so a `%` may stand for itself. */
export function originalFile(source: string, scriptFile: string): string {
  if (/^(?!file:)\w\w+:/.test(source)) return source;
  try {
    return fileOf(new URL(source, urlOf(scriptFile)).href);
  } catch {
    const path = process.getBuiltinModule("node:path");
    return path.resolve(path.dirname(scriptFile), source.replace(/^file:\/\//, ""));
  }
}

/** The part of a script's source map that covers one function, which starts at `start`. */
export function mapFunction(map: SourceMap, scriptFile: string, source: string, start: Position): Place["map"] {
  const runs: number[] = [];
  let original: string | undefined;
  source.split("\n").forEach((text, line) => {
    for (const { index } of text.matchAll(/[\w$]+|\S/g)) {
      const entry: Partial<SourceMapping> = map.findEntry(start.line + line, line === 0 ? start.column + index : index);
      const { originalSource, originalLine = 0, originalColumn = 0 } = entry;
      original ??= originalSource;
      if (originalSource === undefined || (runs.at(-2) === originalLine && runs.at(-1) === originalColumn)) continue;
      runs.push(line, index, originalLine, originalColumn);
    }
  });
  return original === undefined ? undefined : { file: originalFile(original, scriptFile), runs };
}

/** The frames of code that lies in files, which leaves out the runtime and the layers. None where places must be mapped. */
function framesOnDisk(): { file: string; line: number }[] {
  if ((process as { sourceMapsEnabled?: boolean }).sourceMapsEnabled) return [];
  return callStack(16)
    .map((frame) => ({ file: frame.getFileName() ?? "", line: frame.getLineNumber() ?? 0 }))
    .filter(({ file }) => isFileName(file));
}

/**
 * Finds a function in the file that called gcdjs, with no inspector. That fails if the function is from another file,
 * or if a loader changed the text.
 */
export function placeOnDisk(source: string): Place | undefined {
  const caller = framesOnDisk().at(0);
  if (!caller) return undefined;
  const { file, line } = caller;
  const text = readText(fileOf(file));
  const endOfCall = text.split("\n", line).join("\n").length;
  const before = text.lastIndexOf(source, endOfCall);
  const after = text.indexOf(source, endOfCall);
  const isAfter = before < 0 || (after >= 0 && text.slice(endOfCall, after).trim() === "");
  const start = isAfter ? after : before;
  return start < 0 ? undefined : { file, ...advance(text.slice(0, start)) };
}

const RELATIVE_IMPORT = /(?<=\b(?:from|import|require)[ (]*["'])\.\.?\/[\w./-]+(?=["'])/g;
const MOST_FILES = 32;

/** The modules that a file names by relative paths, spelt as that file is: URLs or paths. */
function importsOf(file: string): string[] {
  const path = process.getBuiltinModule("node:path");
  return (readText(fileOf(file)).match(RELATIVE_IMPORT) ?? []).flatMap((specifier) => {
    const imported = path.resolve(fileOf(file), "..", path.extname(specifier) ? specifier : `${specifier}.js`);
    return /\.[cm]?js$/.test(imported) ? [file.startsWith("file:") ? urlOf(imported) : imported] : [];
  });
}

/**
 * Finds a function whose text occurs just once in the files on the stack and those that the caller imports. To ask the
 * inspector instead would double the time to a program's first result.
 */
export function placeNearby(source: string): Place | undefined {
  const callers = framesOnDisk().map(({ file }) => file);
  const files = [...new Set([...callers, ...callers.slice(0, 1).flatMap(importsOf)])];
  if (files.length > MOST_FILES) return undefined;
  const places = files.flatMap((file) => {
    const text = readText(fileOf(file));
    const starts = new Set([text.indexOf(source), text.lastIndexOf(source)]);
    return [...starts].filter((start) => start >= 0).map((start) => ({ file, ...advance(text.slice(0, start)) }));
  });
  return places.length === 1 ? places[0] : undefined;
}

export function readText(file: string): string {
  try {
    return process.getBuiltinModule("node:fs").readFileSync(file, "utf8");
  } catch {
    return "";
  }
}

export function callStack(limit: number): NodeJS.CallSite[] {
  const { stackTraceLimit } = Error;
  const prepare: unknown = Reflect.get(Error, "prepareStackTrace");
  try {
    // These fail quietly under --frozen-intrinsics.
    Reflect.set(Error, "prepareStackTrace", (_: unknown, frames: unknown) => frames);
    Reflect.set(Error, "stackTraceLimit", limit);
    const frames: unknown = new Error().stack;
    return Array.isArray(frames) ? (frames as NodeJS.CallSite[]) : [];
  } finally {
    Reflect.set(Error, "prepareStackTrace", prepare);
    Reflect.set(Error, "stackTraceLimit", stackTraceLimit);
  }
}
