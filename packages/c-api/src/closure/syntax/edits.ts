import type { AnyNode } from "acorn";
import { Tree } from "./tree.ts";

/** The source of one function, parsed inside a wrapper. */
export interface Parsed {
  readonly source: string;
  readonly tree: Tree;
  readonly isMethod: boolean;
  readonly root: AnyNode;
  /** Where the source starts in the parsed text. */
  readonly offset: number;
}

export type Edit = readonly [start: number, end: number, replacement: string];

export function parseFunction(source: string, prologue = ""): Parsed | undefined {
  for (const isMethod of [false, true]) {
    // The function around it makes `new.target` valid in an arrow.
    const before = `${prologue}(function(){(${isMethod ? "{" : ""}`;
    try {
      const tree = new Tree(`${before}${source}${isMethod ? "}" : ""})})`, "script");
      const offset = before.length;
      const root = tree.nodes.find((node) => node.start === offset && node.end === offset + source.length);
      if (root) return { source, tree, isMethod, root, offset };
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
    }
  }
  return undefined;
}

export function textOf({ source, offset }: Parsed, { start, end }: { start: number; end: number }): string {
  return source.slice(start - offset, end - offset);
}

/** The text of a node with the edits inside it. Lines stay, and an edit inside a replaced stretch is dropped. */
export function applyEdits(parsed: Parsed, edits: Iterable<Edit>, within: AnyNode = parsed.root): string {
  let text = "";
  let done = within.start;
  for (const [start, end, replacement] of [...edits].sort((a, b) => a[0] - b[0] || reach(b) - reach(a))) {
    if (start < done || end > within.end) continue;
    const blank = textOf(parsed, { start, end }).replace(/[^\n]/g, " ");
    text += textOf(parsed, { start: done, end: start }) + replacement;
    text += blank.slice(Math.min(replacement.length, `${blank}\n`.indexOf("\n")));
    done = end;
  }
  return text + textOf(parsed, { start: done, end: within.end });
}

/** Of the edits that start together, insertions come first, and then the widest. */
function reach([start, end]: Edit): number {
  return start === end ? Number.MAX_SAFE_INTEGER : end;
}

export function reparse(parsed: Parsed, edits: Iterable<Edit>): Parsed {
  const text = applyEdits(parsed, edits);
  return (text === parsed.source ? undefined : parseFunction(text)) ?? parsed;
}

/** The function or class member inside the source that gives `this` its meaning at a node. */
export function receiverOf(start: AnyNode, { tree, offset }: Parsed): AnyNode | undefined {
  let child = start;
  for (let node = tree.parentOf(child); node && node.start >= offset; child = node, node = tree.parentOf(node)) {
    if (node.type === "FunctionExpression" || node.type === "FunctionDeclaration" || node.type === "StaticBlock")
      return node;
    if (node.type === "PropertyDefinition" && node.value === child) return node;
  }
  return undefined;
}
