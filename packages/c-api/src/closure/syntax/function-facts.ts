import type { AnyNode, Function as FunctionNode } from "acorn";
import { IMPORT_VARIABLE, META_VARIABLE, THIS_VARIABLE } from "../plan.ts";
import {
  type ClassFacts,
  classFacts,
  definitionEdits,
  outerPrivatesOf,
  privateEdits,
  type PrivateKeys,
} from "./classes.ts";
import { type Edit, type Parsed, parseFunction, receiverOf, reparse } from "./edits.ts";
import { type Escape, EscapeFinder, isTarget } from "./escapes.ts";
import { type FreeVariable, freeVariables } from "./free-variables.ts";
import { type Handoff, Handoffs, type HomeClosure } from "./handoffs.ts";
import { isFunction, staticKey, type Tree } from "./tree.ts";

export interface FunctionFacts {
  /** The text to compile elsewhere. Its lines are those of the source. */
  readonly text: string;
  readonly isMethod: boolean;
  /** Set for a class. */
  readonly ofClass: ClassFacts | undefined;
  readonly variables: readonly FreeVariable[];
  /** The escapes of each argument, for as many as have a parameter of their own. */
  readonly parameters: readonly (readonly Escape[])[];
  /** It names itself, so it may read its own properties. */
  readonly isRecursive: boolean;
  /** What ties it to its surroundings, so that it cannot travel. */
  readonly obstacle?: Obstacle;
  /** The private names that it takes from the classes around it. */
  readonly outerPrivates: readonly string[];
  readonly handoffs: readonly Handoff[];
  /** What has been taken out of the text, in the order of `Variant.homes`. */
  readonly homes: readonly HomeClosure[];
  /** Every name by which it could read a property. */
  readonly names: readonly string[];
  /** The members that it names of its own `this`, private ones with their `#`. Undefined if it uses that in any other way. */
  readonly receiverMembers: readonly string[] | undefined;
  /** It, or a method of it, assigns to a member of its own `this`, the constructor aside. */
  readonly changesReceiver: boolean;
  /** Arguments with which a call gets as far as the body without running any code. Undefined if there are none. */
  readonly inertArguments: unknown[] | undefined;
  /** The names that its parameters and body declare, which hide those of the code around it. */
  readonly locals: readonly string[];
}

/** What only the function's surroundings can tell about its text. */
export interface Variant {
  readonly privateKeys: PrivateKeys;
  /** The indexes of the handoffs that go home. */
  readonly homes: readonly number[];
}

export type Obstacle = "arguments" | "new.target" | "super" | "eval" | "sloppy";

/** Undefined if the source is not JavaScript, as that of a native or bound function is not. */
export function analyseFunction(written: string, variant?: Variant): FunctionFacts | undefined {
  // An object literal can hold no private method.
  const source = written.replace(/^((?:async\s*)?(?:\*\s*)?)#/, "$1_");
  const strict = parseFunction(source, '"use strict";');
  const original = strict ?? parseFunction(source);
  if (!original) return undefined;
  const { root, isMethod, tree } = original;
  const ownClass = root.type === "ClassExpression" ? root : undefined;
  const ofClass = ownClass && classFacts(original, ownClass);
  const handoffs = new Handoffs(original);
  const ofModule = [...moduleEdits(tree)];
  const homes = handoffs.takeOut(variant?.homes ?? [], ofModule);
  const withoutHomes = reparse(original, [...ofModule, ...homes.edits]);
  const final = reparse(withoutHomes, [
    ...receiverEdits(withoutHomes),
    ...privateEdits(withoutHomes, ofClass?.privates ?? [], variant?.privateKeys ?? {}),
    ...(withoutHomes.root.type === "ClassExpression" ? definitionEdits(withoutHomes.root) : []),
  ]);
  const finder = new EscapeFinder(final.tree, final.root);
  const variables = freeVariables(final, finder);
  const own = root.type === "Property" ? root.value : root;
  return {
    text: final.source,
    isMethod,
    ofClass,
    variables,
    parameters: parametersOf(final).map((parameter) => finder.ofPattern(parameter, [])),
    isRecursive: root.type === "FunctionExpression" && namesItself(original),
    obstacle: strict ? findObstacle(final, variables) : "sloppy",
    outerPrivates: outerPrivatesOf(original),
    handoffs: handoffs.all,
    homes: homes.closures,
    names: namesIn(final.tree),
    receiverMembers: receiverMembersOf(original, own),
    changesReceiver: changesReceiver(original),
    inertArguments: isFunction(own) ? inertArguments(own) : undefined,
    locals: tree.scopes.scopes.flatMap((scope) =>
      scope.variableScope.block === own ? scope.variables.map(({ name }) => name) : [],
    ),
  };
}

function* moduleEdits({ nodes }: Tree): Generator<Edit> {
  for (const node of nodes) {
    if (node.type === "ImportExpression") yield [node.start, node.start + "import".length, IMPORT_VARIABLE];
    if (node.type === "MetaProperty" && node.meta.name === "import") yield [node.start, node.end, META_VARIABLE];
  }
}

function* receiverEdits(parsed: Parsed): Generator<Edit> {
  const { root, tree } = parsed;
  // A method's own key was worked out when its object was made.
  if (root.type === "Property" && root.computed) yield [root.key.start, root.key.end, "0"];
  for (const node of tree.nodes)
    if (node.type === "ThisExpression" && !receiverOf(node, parsed)) yield [node.start, node.end, THIS_VARIABLE];
}

function parametersOf({ tree, root }: Parsed): AnyNode[] {
  if (root.type !== "FunctionExpression" && root.type !== "ArrowFunctionExpression") return [];
  const usesArguments = tree.scopes.scopes.some(
    ({ block, set }) => block === root && set.get("arguments")?.references.length,
  );
  return usesArguments ? [] : root.params.filter(({ type }) => type !== "RestElement");
}

function namesItself({ tree, root }: Parsed): boolean {
  const scope = tree.scopes.scopes.find(
    ({ block, functionExpressionScope }) => functionExpressionScope && block === root,
  );
  return scope?.variables.some(({ references }) => references.length > 0) ?? false;
}

function namesIn({ nodes }: Tree): string[] {
  const names = nodes.flatMap((node) => {
    if (node.type === "MemberExpression") return staticKey(node.property, node.computed) ?? [];
    if (node.type === "Literal") return typeof node.value === "string" ? node.value : [];
    if (node.type !== "ObjectPattern") return [];
    return node.properties.flatMap((each) =>
      each.type === "Property" ? (staticKey(each.key, each.computed) ?? []) : [],
    );
  });
  return [...new Set(names)];
}

function receiverMembersOf(parsed: Parsed, own: AnyNode): string[] | undefined {
  const members: string[] = [];
  for (const node of parsed.tree.nodes) {
    if ((node.type !== "ThisExpression" && node.type !== "Super") || receiverOf(node, parsed) !== own) continue;
    const parent = parsed.tree.parentOf(node);
    if (node.type === "Super" || parent?.type !== "MemberExpression" || parent.object !== node) return undefined;
    const { property, computed } = parent;
    const key = property.type === "PrivateIdentifier" ? `#${property.name}` : staticKey(property, computed);
    if (key === undefined) return undefined;
    members.push(key);
  }
  return members;
}

function changesReceiver(parsed: Parsed): boolean {
  const { tree } = parsed;
  return tree.nodes.some((node) => {
    const receiver = node.type === "ThisExpression" ? receiverOf(node, parsed) : undefined;
    const member = receiver && tree.parentOf(receiver);
    if (!member || (member.type === "MethodDefinition" && member.kind === "constructor")) return false;
    let reached = node;
    for (let at = tree.parentOf(node); at?.type === "MemberExpression" && at.object === reached; at = tree.parentOf(at))
      reached = at;
    return isTarget(reached, tree) || tree.isChangingCallee(reached);
  });
}

function inertArguments({ params }: FunctionNode): unknown[] | undefined {
  const found = { computedKey: false };
  const inert = (pattern: AnyNode | null): unknown => {
    if (pattern?.type === "AssignmentPattern") return inert(pattern.left);
    if (pattern?.type === "ArrayPattern") return pattern.elements.map(inert);
    if (pattern?.type !== "ObjectPattern") return 0;
    const properties = pattern.properties.filter((property) => property.type === "Property");
    found.computedKey ||= properties.some(({ key, computed }) => staticKey(key, computed) === undefined);
    return Object.fromEntries(properties.map(({ key, value }) => [staticKey(key, false) ?? "", inert(value)]));
  };
  const list = params.map(inert);
  return found.computedKey ? undefined : list;
}

function findObstacle(parsed: Parsed, variables: readonly FreeVariable[]): Obstacle | undefined {
  const { tree, root, offset } = parsed;
  for (const node of tree.nodes) {
    if (node.start < offset) continue;
    if (node.type === "MetaProperty" && !receiverOf(node, parsed)) return "new.target";
    if (node.type !== "Super") continue;
    const receiver = receiverOf(node, parsed);
    if (!receiver || (root.type === "Property" && receiver === root.value)) return "super";
  }
  const wrapper = tree.scopes.scopes.findLast(
    ({ type, block }) => type === "function" && (block as AnyNode).start < offset,
  );
  if (wrapper?.set.get("arguments")?.references.length) return "arguments";
  return variables.some(({ name }) => name === "eval") ? "eval" : undefined;
}
