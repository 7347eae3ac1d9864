import type { AnyNode } from "acorn";
import type { Reference } from "eslint-scope";
import type { Parsed } from "./edits.ts";
import { type Escape, type EscapeFinder, isTarget } from "./escapes.ts";
import { isFunction, staticKey, type Tree } from "./tree.ts";

/** How a function uses a variable that it does not declare. */
export interface FreeVariable {
  readonly name: string;
  assigned: boolean;
  /** It is given a function, or something that is then called: the way in which a compiler's helpers set themselves up. */
  isRedefined: boolean;
  /** Something reached through it is assigned, deleted, or given to a method that changes arrays. */
  written: boolean;
  /** The members that are named, if it is never used in another way. */
  members: string[] | undefined;
  /** It meets `this` in a call, as the WeakMap does in which a compiler keeps a private field. */
  isKeyedByReceiver: boolean;
  /** Nothing is done with it but to call it, so its properties cannot be seen. */
  readonly isOnlyCalled: boolean;
  readonly escapes: Escape[];
}

export function freeVariables({ tree, root }: Parsed, finder: EscapeFinder): FreeVariable[] {
  const through = [...(tree.scopes.globalScope?.through ?? [])];
  // The source of a declaration parses as an expression, whose own name cannot be assigned.
  const ownName = tree.scopes.scopes.find((scope) => scope.functionExpressionScope && scope.block === root);
  const selfReferences = ownName?.variables[0].references ?? [];
  if (selfReferences.some((reference) => reference.isWrite())) through.push(...selfReferences);

  const byName = new Map<string, Reference[]>();
  for (const reference of through) {
    const { name } = reference.identifier;
    if (name === "undefined" || name === "NaN" || name === "Infinity") continue;
    const references = byName.get(name) ?? [];
    byName.set(name, references);
    references.push(reference);
  }
  return Array.from(byName, ([name, references]) => {
    const nodes = references.map(({ identifier }) => identifier as AnyNode);
    const writes = nodes.filter((node, index) => references[index].isWrite() && !isTemplateCache(node, tree));
    const variable: FreeVariable = {
      name,
      assigned: writes.length > 0,
      isRedefined:
        writes.length > 0 &&
        (nodes.some((node) => isCalled(node, tree)) || writes.every((node) => isGivenFunction(node, tree))),
      written: false,
      members: [],
      isKeyedByReceiver: nodes.some((node) => meetsReceiver(node, tree)),
      isOnlyCalled: nodes.every((node) => isCallee(node, tree)),
      escapes: nodes.flatMap((node) => finder.ofExpression(node, [])),
    };
    for (const node of nodes) noteMembers(variable, node, tree);
    return variable;
  });
}

/** `strings || (strings = helper(["a", "b"]))` is how compilers keep the strings of a tagged template. */
function isTemplateCache(node: AnyNode, tree: Tree): boolean {
  const assignment = tree.parentOf(node);
  if (assignment?.type !== "AssignmentExpression" || tree.parentOf(assignment)?.type !== "LogicalExpression")
    return false;
  const lists = assignment.right.type === "CallExpression" ? assignment.right.arguments : [];
  const isLiteral = (list: AnyNode): boolean =>
    list.type === "ArrayExpression" && list.elements.every((element) => element?.type === "Literal");
  return lists.length > 0 && lists.every(isLiteral);
}

function isGivenFunction(node: AnyNode, tree: Tree): boolean {
  const parent = tree.parentOf(node);
  return parent?.type === "AssignmentExpression" && isFunction(parent.right);
}

function isCallee(node: AnyNode, tree: Tree): boolean {
  const parent = tree.parentOf(node);
  return parent?.type === "CallExpression" && parent.callee === node;
}

function isCalled(node: AnyNode, tree: Tree): boolean {
  const parent = tree.parentOf(node);
  if (parent?.type === "AssignmentExpression") return parent.left === node && isCalled(parent, tree);
  if (parent?.type === "MemberExpression") return /^(apply|call)$/.test(staticKey(parent.property, false) ?? "");
  return parent?.type === "CallExpression" && parent.callee === node;
}

function meetsReceiver(node: AnyNode, tree: Tree): boolean {
  const parent = tree.parentOf(node);
  const call = parent?.type === "MemberExpression" ? tree.parentOf(parent) : parent;
  const isReceiver = (argument: AnyNode): boolean =>
    argument.type === "ThisExpression" || (argument.type === "Identifier" && /^(_this\d*|\$me\$)$/.test(argument.name));
  return call?.type === "CallExpression" && call.arguments.some(isReceiver);
}

function noteMembers(variable: FreeVariable, identifier: AnyNode, tree: Tree): void {
  const keys: (string | undefined)[] = [];
  let node = identifier;
  for (let at = tree.parentOf(node); at?.type === "MemberExpression" && at.object === node; at = tree.parentOf(at)) {
    keys.push(staticKey(at.property, at.computed));
    node = at;
  }
  const [member] = keys;
  if (member === undefined) variable.members = undefined;
  else if (!variable.members?.includes(member)) variable.members?.push(member);
  variable.written ||= keys.length > 0 && (tree.isChangingCallee(node) || isTarget(node, tree));
}
