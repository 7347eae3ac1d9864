/**
 * The imports of a file that may end up on the pool by a way that the transform does not hand over: a function that is
 * marked as it is, the class of a captured instance or of a context, a helper that is left to the run-time path.
 */
import { isBuiltin } from "node:module";
import type { AnyNode } from "acorn";
import type { Variable } from "eslint-scope";
import { type Imported, importOf, isFunction } from "../transform/analyser.ts";
import { isOurs, type MarkFinder } from "../transform/marks.ts";
import type { Module } from "../transform/module.ts";

/** The variables at the top of a file that hold a module which may be bundled, or a part of one. */
export function importsOf({ tree }: Module): Map<Variable, Imported> {
  const scopes = tree.scopes.scopes.filter(({ block }) => block.type === "Program");
  return new Map(
    scopes
      .flatMap(({ variables }) => variables)
      .flatMap((variable) => {
        const imported = importOf(variable, tree);
        return imported && !isBuiltin(imported.specifier) && !isOurs(imported.specifier) ? [[variable, imported]] : [];
      }),
  );
}

/** Undefined if the file marks nothing. Too many cost only size, as nothing in the pool file runs unless it is used. */
export function variablesThatTravel(module: Module, marks: MarkFinder): Set<Variable> | undefined {
  const marked: AnyNode[] = [];
  const contexts: AnyNode[] = [];
  for (const node of module.tree.nodes) {
    const callee = node.type === "CallExpression" ? module.importBehind(node.callee) : undefined;
    if (node.type !== "CallExpression" || !callee) continue;
    if (marks.markOf(callee.specifier, callee.path, module.file)) marked.push(...node.arguments);
    else if (/^dispatch_\w+_f$/.test(callee.path.at(-1) ?? ""))
      contexts.push(...node.arguments.slice(0, -1).filter((each) => !isFunction(each)));
  }
  if (marked.length + contexts.length === 0) return undefined;
  const isParameter = (node: AnyNode): boolean => module.variableOf(node)?.defs.at(0)?.type === "Parameter";
  if (marked.some(isParameter)) return new Set(importsOf(module).keys());

  const references = module.tree.scopes.scopes.flatMap((scope) => scope.references);
  const reached = new Set<Variable>();
  const nodes = new Set([...marked, ...contexts]);
  for (const { start, end } of nodes) {
    for (const { identifier, resolved } of references) {
      const at = (identifier as AnyNode).start;
      if (!resolved || at < start || at >= end || reached.has(resolved)) continue;
      reached.add(resolved);
      for (const { type, node } of resolved.defs) if (/^(Function|Class)Name$/.test(type)) nodes.add(node as AnyNode);
      for (const { writeExpr } of resolved.references) if (writeExpr) nodes.add(writeExpr as AnyNode);
    }
  }
  return reached;
}
