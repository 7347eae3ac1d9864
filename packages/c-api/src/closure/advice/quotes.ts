/** Places and pieces of a script as the user wrote them, before any compiler. */
import type { SourceMapping } from "node:module";
import { originalFile, readText } from "../capture/places.ts";
import type { Script } from "../capture/script.ts";
import type { Span } from "../syntax/index.ts";

const LONGEST_QUOTE = 600;

function mapped(script: Script, offset: number): SourceMapping | undefined {
  const { line, column } = script.positionOf(offset);
  const entry: Partial<SourceMapping> | undefined = script.sourceMap?.findEntry(line, column);
  return entry?.originalSource === undefined ? undefined : (entry as SourceMapping);
}

/** As `file:line`. */
export function placeText(script: Script, offset: number): string {
  const entry = mapped(script, offset);
  if (entry) return `${originalFile(entry.originalSource, script.file)}:${entry.originalLine + 1}`;
  return `${script.file}:${script.place.line + script.positionOf(offset).line + 1}`;
}

/** An expression or a statement, without its semicolon. A long one is cut short. */
export function quote(script: Script, [start, end]: Span): string {
  const text = (originalText(script, start) ?? script.text.slice(start, end)).replace(/;$/, "");
  return text.length > LONGEST_QUOTE ? `${text.slice(0, text.search(/[([{]|$/) + 1)}…` : text;
}

function originalText(script: Script, offset: number): string | undefined {
  const entry = mapped(script, offset);
  if (!entry || !script.sourceMap) return undefined;
  const { sources, sourcesContent } = script.sourceMap.payload as {
    sources: string[];
    sourcesContent?: (string | null)[];
  };
  const text =
    sourcesContent?.[sources.indexOf(entry.originalSource)] ??
    readText(originalFile(entry.originalSource, script.file));
  const rest = text.split("\n").slice(entry.originalLine).join("\n").slice(entry.originalColumn);
  return firstExpression(rest.slice(0, 4 * LONGEST_QUOTE)) || undefined;
}

/** A comment, a string, a regular expression, the arguments of a generic call, or one character. */
const TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`(?:\\.|[^`\\])*`|(?<=[(,=:[!&|?]\s*)\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\\n[])+\/|(?<=\w)<[\w\s,.<>[\]|]+>(?=\()|[^]/g;

/** The original may be TypeScript, which the parser cannot read, so this only balances brackets. */
function firstExpression(text: string): string {
  let depth = 0;
  let end = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (/^[([{]$/.test(token)) depth++;
    if (/^[)\]}]$/.test(token) && --depth < 0) break;
    if (depth === 0 && (token === ";" || token === ",")) break;
    if (depth === 0 && token === "\n" && !continues(text.slice(0, end), text.slice(index))) break;
    if (!/^(\s|\/[/*])/.test(token)) end = index + token.length;
  }
  return text.slice(0, end);
}

function continues(before: string, after: string): boolean {
  return /([-+*=|&?:>]|^(for|if|while)\b.*\))$/s.test(before) || /^\s*[.?:|&+]/.test(after);
}
