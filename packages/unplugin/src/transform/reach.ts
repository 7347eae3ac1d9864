/** The functions and classes of a file that its text shows to travel. The others cost nothing, as they are left alone. */
import type { AnyNode } from "acorn";
import type { Variable } from "eslint-scope";
import { isFunction, staticKey, withoutComma } from "./analyser.ts";
import type { Module } from "./module.ts";

export function isClass(node: AnyNode): node is AnyNode & { type: "ClassDeclaration" | "ClassExpression" } {
  return node.type === "ClassDeclaration" || node.type === "ClassExpression";
}

export interface Reached {
  /** Functions and classes. */
  readonly definitions: AnyNode[];
  /** What `bind` is called on. */
  readonly bound: AnyNode[];
}

export function reachedFrom(roots: readonly AnyNode[], module: Module): Reached {
  const values = new Set(roots);
  for (const node of values) for (const next of sourcesOf(node, module)) if (next) values.add(next);
  // A class binds its methods in its constructor or in its fields.
  const nodes = new Set([...values].flatMap((node) => (isClass(node) ? module.nodesIn(node) : node)));
  return {
    definitions: [...values].filter((node) => isFunction(node) || isClass(node)),
    bound: [...nodes].flatMap((node) => targetOfBind(node) ?? []),
  };
}

function targetOfBind(node: AnyNode): AnyNode | undefined {
  const callee = node.type === "CallExpression" ? node.callee : undefined;
  if (callee?.type !== "MemberExpression" || staticKey(callee.property, callee.computed) !== "bind") return undefined;
  // A call around a part of an optional chain would end the chain.
  for (let at: AnyNode = node; at.type === "CallExpression" || at.type === "MemberExpression";) {
    if (at.optional) return undefined;
    at = at.type === "CallExpression" ? at.callee : at.object;
  }
  return callee.object.type === "Super" ? undefined : callee.object;
}

/** The expressions whose values may be, or be held by, that of a node. */
function sourcesOf(node: AnyNode, module: Module): (AnyNode | null | undefined)[] {
  if (isFunction(node) || isClass(node)) {
    const names = module.referencesFrom(node).map(({ identifier }) => identifier as AnyNode);
    const isArrow = node.type === "ArrowFunctionExpression";
    const isOfClass = ({ type }: AnyNode): boolean =>
      type === "PrivateIdentifier" || (isArrow && type === "ThisExpression");
    return [...names, ...module.nodesIn(node).filter(isOfClass), ...(isClass(node) ? privateUsers(node, module) : [])];
  }
  switch (node.type) {
    case "Identifier":
      return valuesOf(module.variableOf(node), module);
    case "ThisExpression":
      return [ownerOf(node, module)];
    case "PrivateIdentifier":
      return [module.classOf(node)];
    case "ObjectExpression":
      return node.properties.map((each) => (each.type === "Property" ? each.value : each));
    case "ArrayExpression":
      return node.elements;
    case "ConditionalExpression":
      return [node.consequent, node.alternate];
    case "LogicalExpression":
    case "AssignmentExpression":
      return [node.left, node.right];
    case "SequenceExpression":
      return [withoutComma(node)];
    case "AwaitExpression":
    case "SpreadElement":
      return [node.argument];
    case "ChainExpression":
      return [node.expression];
    case "MemberExpression":
      return [node.object];
    case "NewExpression":
      return [node.callee.type === "FunctionExpression" ? undefined : node.callee, ...node.arguments];
    case "CallExpression": {
      const callee = withoutComma(node.callee);
      if (callee.type !== "MemberExpression") return [...resultsOf(callee, module), ...node.arguments];
      // The callback of any other method, such as `map`, is hardly a part of its result.
      const keepsArguments = /^(bind|assign|freeze|create)$/.test(staticKey(callee.property, callee.computed) ?? "");
      return [
        callee.object,
        ...(keepsArguments ? node.arguments : []),
        ...node.arguments.flatMap((each) => (isFunction(each) ? resultsOf(each, module) : [])),
      ];
    }
    default:
      return [];
  }
}

/** A bundler may compile private names away, after which only a function that was handed over has the keys of a copy. */
function privateUsers(owner: AnyNode, module: Module): AnyNode[] {
  const nodes = module.nodesIn(owner);
  const names = nodes.filter(({ type }) => type === "PrivateIdentifier");
  return nodes.filter(
    (node) =>
      node.type === "ArrowFunctionExpression" && names.some(({ start }) => node.start <= start && start < node.end),
  );
}

function valuesOf(variable: Variable | undefined, module: Module): (AnyNode | null | undefined)[] {
  if (!variable) return [];
  const { tree } = module;
  const declared = variable.defs.flatMap(({ type, node, name }) => {
    if (type === "FunctionName" || type === "ClassName") return node as AnyNode;
    return type === "Parameter" ? argumentsFor(node as AnyNode, name as AnyNode, module) : [];
  });
  const assigned = variable.references.map(({ identifier, writeExpr }) => {
    if (writeExpr) return writeExpr as AnyNode;
    let target = identifier as AnyNode;
    for (
      let at = tree.parentOf(target);
      at?.type === "MemberExpression" && at.object === target;
      at = tree.parentOf(at)
    )
      target = at;
    const parent = tree.parentOf(target);
    return parent?.type === "AssignmentExpression" && parent.left === target ? parent.right : undefined;
  });
  return [...declared, ...assigned];
}

/** What the calls in this file pass for a parameter. */
function argumentsFor(fn: AnyNode, name: AnyNode, module: Module): AnyNode[] {
  if (!isFunction(fn)) return [];
  const { tree } = module;
  const index = fn.params.findIndex(({ start, end }) => start <= name.start && name.end <= end);
  const taker = tree.parentOf(fn);
  // A callback gets the elements of the list that its call starts from, as in `jobs.map((job) => …)`.
  if (taker?.type === "CallExpression" && taker.callee !== fn && !isNaming(taker)) return listsBehind(taker.callee);
  const declaration = fn.type === "FunctionDeclaration" ? fn : tree.parentOf(withName(fn, module));
  const isNamed = declaration?.type === "VariableDeclarator" || declaration === fn;
  const variable = isNamed ? tree.scopes.getDeclaredVariables(declaration as never).at(0) : undefined;
  return (variable?.references ?? []).flatMap(({ identifier }) => {
    const call = tree.parentOf(identifier);
    return call?.type === "CallExpression" && call.callee === identifier ? call.arguments.slice(index, index + 1) : [];
  });
}

function listsBehind(callee: AnyNode): AnyNode[] {
  if (callee.type === "CallExpression") return callee.arguments.filter(({ type }) => type === "ArrayExpression");
  const isOfList =
    callee.type === "MemberExpression" &&
    /^(map|flatMap|forEach)$/.test(staticKey(callee.property, callee.computed) ?? "");
  return isOfList ? [callee.object] : [];
}

/** esbuild keeps the name of a function with `__name(fn, "name")`. */
function isNaming(
  node: AnyNode | undefined,
): node is AnyNode & { type: "CallExpression"; callee: { type: "Identifier" } } {
  return node?.type === "CallExpression" && staticKey(node.callee, false) === "__name";
}

function withName(fn: AnyNode, { tree }: Module): AnyNode {
  const parent = tree.parentOf(fn);
  return isNaming(parent) ? parent : fn;
}

/** The functions of this file that an expression plainly is. */
export function functionsBehind(node: AnyNode, module: Module): AnyNode[] {
  const variable = module.variableOf(node);
  const values = variable?.defs.map(({ node: each }) =>
    (each as AnyNode).type === "VariableDeclarator" ? (each as { init?: AnyNode }).init : (each as AnyNode),
  );
  if (variable?.defs.some(({ type }) => type === "Parameter")) return [];
  return (values ?? [node]).flatMap((value) => {
    const fn = isNaming(value) ? value.arguments[0] : value;
    return fn && isFunction(fn) ? fn : [];
  });
}

function resultsOf(callee: AnyNode, module: Module): AnyNode[] {
  return functionsBehind(callee, module).flatMap((fn) => {
    if (isFunction(fn) && fn.body.type !== "BlockStatement") return fn.body;
    return module
      .nodesIn(fn)
      .flatMap((node) =>
        node.type === "ReturnStatement" && module.tree.functionAround(node) === fn ? (node.argument ?? []) : [],
      );
  });
}

/** The class or the object literal in which a `this` is written. */
function ownerOf(node: AnyNode, { tree }: Module): AnyNode | undefined {
  for (let at = tree.parentOf(node); at; at = tree.parentOf(at)) {
    if (isClass(at)) return at;
    if (at.type === "FunctionDeclaration") return undefined;
    const parent = at.type === "FunctionExpression" ? tree.parentOf(at) : undefined;
    if (parent && parent.type !== "MethodDefinition")
      return parent.type === "Property" ? tree.parentOf(parent) : undefined;
  }
  return undefined;
}
