/**
 * A bundle should not give away more of a file's source than the pool needs. So its text has blanks for comments, and for
 * the bodies of functions that do not travel. Every place stays where it was, and it still parses to the same declarations,
 * for a runtime of another version.
 */
import type { AnyNode } from "acorn";
import { isFunction, isOrdinary, type ScriptFacts, type Span } from "./analyser.ts";
import type { Module } from "./module.ts";
import type { Site } from "./sites.ts";

/** Pieces of text, and the lengths of the runs of spaces between them. */
export type Excerpt = (string | number)[];

/** The text of the function that gives the text of an excerpt. */
export const EXPAND =
  '$gcdjs$e=>$gcdjs$e.map($gcdjs$p=>typeof $gcdjs$p=="number"?" ".repeat($gcdjs$p):$gcdjs$p).join("")';

export function excerptOf(text: string, module: Module, facts: ScriptFacts, sites: readonly Site[]): Excerpt {
  const travelling = sites.map(({ start, end }): Span => [start, end]);
  const kept = [...travelling, ...quotedBy(sites, facts)];
  const isFree = ([from, to]: Span): boolean => !kept.some(([start, end]) => start < to && from < end);
  const bodies = module.tree.nodes.flatMap((node) =>
    isFunction(node) && !assignsOutside(node, module) ? node.body : [],
  );
  const blanks = [
    ...bodies.map(({ start, end }): [Span, string] => [[start, end], text[start] === "{" ? "{}" : "0"]),
    ...module.tree.comments.map((span): [Span, string] => [span, ""]),
  ].filter(([span]) => isFree(span));
  let blanked = "";
  for (const [[start, end], rest] of blanks.sort(([a], [b]) => a[0] - b[0])) {
    if (start < blanked.length || end > text.length) continue;
    const spaces = text.slice(start, end).replace(/[^\r\n\u2028\u2029]/g, " ");
    blanked += text.slice(blanked.length, start) + rest.slice(0, 1);
    blanked += spaces.slice(rest === "" ? 0 : 1, rest === "{}" ? -1 : undefined) + rest.slice(1);
  }
  const pieces = (blanked + text.slice(blanked.length)).split(/( {8,})/);
  return pieces.map((piece, index) => (index % 2 === 0 ? piece : piece.length));
}

/** Whether a variable can change is told by the whole file. */
function assignsOutside(fn: AnyNode, module: Module): boolean {
  return module.referencesFrom(fn).some((reference) => reference.isWrite());
}

/** What refusals and warnings quote: how a captured value was made and set up. */
function quotedBy(sites: readonly Site[], { declarations, statements, membersMade }: ScriptFacts): Span[] {
  const named = sites.flatMap(({ start, names }) =>
    names.flatMap(
      (name) => declarations.get(name)?.findLast(({ scope }) => scope[0] <= start && start < scope[1]) ?? [],
    ),
  );
  const places = new Set(named.flatMap(({ imported, at }) => (imported ? [] : at)));
  const members = sites.flatMap(({ facts }) => [...facts.names, ...facts.outerPrivates.map((name) => `#${name}`)]);
  return [
    ...named.flatMap(({ made }) => (made ? [made.span] : [])),
    ...statements
      .filter((each) => places.has(each.subject.declaredAt) && !isOrdinary(each))
      .map(({ outermost, span }) => outermost ?? span),
    ...members.flatMap((name) => membersMade.get(name) ?? []),
  ];
}
