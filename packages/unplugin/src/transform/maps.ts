/** The source map of code that a compiler has been through already. */
import { SourceMap, type SourceMapPayload, type SourceMapping } from "node:module";
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const INLINE_MAP = /\/\/# sourceMappingURL=data:[^,\n]*;base64,([\w+/=]*)\s*$/;

export interface Position {
  readonly file: string;
  /** From 1. */
  readonly line: number;
  /** From 0. */
  readonly column: number;
}

/** With absolute paths, and without the originals' texts. Undefined if there is none, or if it is broken. */
export function inputMapOf(
  code: string,
  file: string,
  given: object | string | undefined,
): SourceMapPayload | undefined {
  try {
    const map = given ?? Buffer.from(INLINE_MAP.exec(code)?.[1] ?? "", "base64").toString();
    const {
      mappings,
      sources,
      names = [],
      sourceRoot,
    } = (typeof map === "string" ? JSON.parse(map) : map) as Partial<SourceMapPayload>;
    if (!mappings || typeof mappings !== "string" || !sources) return undefined;
    const absolute = (source: string): string =>
      source.startsWith("file:") ? fileURLToPath(source) : resolve(dirname(file), sourceRoot ?? "", source);
    // Tools disagree on what a relative source is relative to.
    const isOwn = sources.length === 1 && file.endsWith(sources[0].replace(/^[./]+/, ""));
    return { version: 3, mappings, names, sources: isOwn ? [file] : sources.map(absolute) } as SourceMapPayload;
  } catch {
    return undefined;
  }
}

export function positionOf(offset: number, code: string, file: string, map: SourceMapPayload | undefined): Position {
  const lines = code.slice(0, offset).split("\n");
  const column = lines[lines.length - 1].length;
  const entry: Partial<SourceMapping> = map ? new SourceMap(map).findEntry(lines.length - 1, column) : {};
  const { originalSource = file, originalLine = lines.length - 1, originalColumn = column } = entry;
  return { file: originalSource, line: originalLine + 1, column: originalColumn };
}
