/** Which module, or part of one, a variable or an expression of a script stands for. */
import type { AnyNode, CallExpression, Identifier } from "acorn";
import type { Variable } from "eslint-scope";
import type { Origin } from "../plan.ts";
import { staticKey, type Tree, withoutComma } from "./tree.ts";

export type Imported = Omit<Origin, "base">;

/** A module that a script loads. */
export interface Dependency extends Imported {
  /** The script takes nothing from it, so it is there for what loading it does. */
  readonly isForEffect: boolean;
  /** It is loaded along with the script, and not inside a function. */
  readonly isEager: boolean;
}

/** A variable that is set once: the expression that sets it, and the keys by which a pattern takes that apart. */
export function sourceOfVariable({ defs, references }: Variable, tree: Tree): [AnyNode, string[]] | undefined {
  if (defs.length !== 1 || references.some((reference) => reference.isWrite() && !reference.init)) return undefined;
  const path: string[] = [];
  let node = defs[0].name as AnyNode;
  // Climbs out of a destructuring pattern.
  for (let parent = tree.parentOf(node); parent; node = parent, parent = tree.parentOf(node)) {
    if (parent.type === "ImportDeclaration") return [node, []];
    if (parent.type === "VariableDeclarator") return parent.init ? [parent.init, path] : undefined;
    if (parent.type === "Property") {
      const key = staticKey(parent.key, parent.computed);
      if (key === undefined) return undefined;
      path.unshift(key);
    } else if (parent.type !== "ObjectPattern" && !parent.type.startsWith("Import")) {
      return undefined;
    }
  }
  return undefined;
}

export function importOf(variable: Variable, tree: Tree): Imported | undefined {
  const source = sourceOfVariable(variable, tree);
  if (!source) return undefined;
  const parent = tree.parentOf(source[0]);
  return parent?.type === "ImportDeclaration"
    ? importDeclared(source[0], parent)
    : within(loadedBy(source[0]), source[1]);
}

export function makerOf(variable: Variable, tree: Tree, depth = 0): Imported | undefined {
  let node = sourceOfVariable(variable, tree)?.[0];
  let isCall = false;
  for (; node && node.type !== "Identifier";) {
    isCall ||= node.type === "CallExpression" || node.type === "NewExpression";
    if (node.type === "CallExpression" || node.type === "NewExpression") node = withoutComma(node.callee);
    else
      node =
        node.type === "MemberExpression" ? node.object : node.type === "AwaitExpression" ? node.argument : undefined;
  }
  const name = isCall && depth < 8 ? node?.name : undefined;
  let scope: Variable["scope"] | null = variable.scope;
  while (scope && !scope.set.has(name ?? "")) scope = scope.upper;
  const callee = scope?.set.get(name ?? "");
  return callee && (importOf(callee, tree) ?? makerOf(callee, tree, depth + 1));
}

function importDeclared(node: AnyNode, { source, attributes }: AnyNode & { type: "ImportDeclaration" }): Imported {
  const specifier = String(source.value);
  const name = node.type === "ImportSpecifier" ? staticKey(node.imported, false) : "default";
  const path = node.type === "ImportNamespaceSpecifier" || name === undefined ? [] : [name];
  if (attributes.length === 0) return { from: "import", specifier, path };
  // JSON, whose default export is what `require` gives.
  return { from: path.length === 0 ? "interop" : "require", specifier, path: [] };
}

export function within(imported: Imported | undefined, path: readonly string[]): Imported | undefined {
  return imported && { ...imported, path: [...imported.path, ...path] };
}

/** The module, or the part of one, that an expression gives. */
export function loadedBy(node: AnyNode): Imported | undefined {
  if (node.type === "MemberExpression") {
    const key = staticKey(node.property, node.computed);
    return key === undefined ? undefined : within(loadedBy(node.object), [key]);
  }
  if (node.type === "AwaitExpression") {
    const { argument } = node;
    if (argument.type === "ImportExpression")
      return argument.options ? undefined : literally("import", argument.source);
    return calls(argument, /^__vite_ssr_(dynamic_)?import__$/) ? literally("runner", argument.arguments[0]) : undefined;
  }
  if (calls(node, /^__vite_ssr_import__$/)) return literally("runner", node.arguments[0]);
  if (calls(node, /^_*require$/)) return literally("require", node.arguments[0]);
  // A minifier renames the interop helpers, so any call counts here. Capture checks that the value looks the part.
  const inner = node.type === "CallExpression" && node.arguments.length > 0 ? loadedBy(node.arguments[0]) : undefined;
  return inner?.from === "require" && inner.path.length === 0 ? { ...inner, from: "interop" } : undefined;
}

function calls(node: AnyNode, name: RegExp): node is CallExpression & { callee: Identifier } {
  return node.type === "CallExpression" && node.callee.type === "Identifier" && name.test(node.callee.name);
}

function literally(from: Imported["from"], node: AnyNode | null | undefined): Imported | undefined {
  return node?.type === "Literal" && typeof node.value === "string"
    ? { from, specifier: node.value, path: [] }
    : undefined;
}

export function dependenciesOf(tree: Tree): Dependency[] {
  return tree.nodes.flatMap((node) => {
    if (/^(Import|ExportAll|ExportNamed)Declaration$/.test(node.type)) {
      const { source, specifiers } = node as AnyNode & { type: "ImportDeclaration" };
      const imported = literally("import", source);
      const isForEffect = node.type === "ImportDeclaration" && specifiers.length === 0;
      return imported ? { ...imported, isForEffect, isEager: true } : [];
    }
    const imported = node.type === "AwaitExpression" || node.type === "CallExpression" ? loadedBy(node) : undefined;
    const parent = tree.parentOf(node);
    if (!imported || imported.from === "interop" || (parent?.type === "AwaitExpression" && imported.from === "runner"))
      return [];
    // vitest gives even such an import a variable.
    const isUnused =
      imported.from === "runner" &&
      parent?.type === "VariableDeclarator" &&
      tree.scopes.getDeclaredVariables(parent as never)[0].references.length === 1;
    const isForEffect = parent?.type === "ExpressionStatement" || isUnused;
    return { ...imported, isForEffect, isEager: !tree.functionAround(node) };
  });
}
