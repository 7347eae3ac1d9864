/** What came out of an import is that import's on every thread, by whichever route a sendable reaches it. */
import { packageRefusal } from "../advice/refusals.ts";
import type { Graph } from "../capture/graph.ts";
import { replacePart } from "../capture/regions.ts";
import { isPart, type Origin } from "../plan.ts";
import { isObject, ownValue } from "../realm.ts";

const DEEPEST = 3;
const MOST_VALUES = 4000;

export function isModuleLike(value: object): boolean {
  return ownValue(value, Symbol.toStringTag) === "Module" || "__esModule" in value;
}

/** A member, without running any getter but those through which a module exports. */
export function memberOf(owner: object, key: string): unknown {
  try {
    return isModuleLike(owner) || Object.hasOwn(owner, "default") ? Reflect.get(owner, key) : ownValue(owner, key);
  } catch {
    // An export that has no value yet.
    return undefined;
  }
}

const indexes = new WeakMap<object, Map<unknown, string[]>>();

/** The shortest path to each object and symbol near an import. */
function indexOf(root: object): Map<unknown, string[]> {
  let index = indexes.get(root);
  if (index) return index;
  indexes.set(root, (index = new Map<unknown, string[]>([[root, []]])));
  for (const [owner, path] of index) {
    if (!isObject(owner) || ArrayBuffer.isView(owner) || path.length === DEEPEST || index.size > MOST_VALUES) continue;
    for (const key of Object.keys(owner)) {
      const member = memberOf(owner, key);
      if ((isObject(member) || typeof member === "symbol") && !index.has(member)) index.set(member, [...path, key]);
    }
  }
  return index;
}

export function pathWithin(root: unknown, value: unknown): string[] | undefined {
  const path = isObject(root) ? indexOf(root).get(value) : undefined;
  const found = path?.reduce((owner, key) => (isObject(owner) ? memberOf(owner, key) : undefined), root);
  return found === value ? path : undefined;
}

/**
 * Turns copies into origins. Anything counts that lies in an import which the sendable has too. Of the script's other
 * imports only what cannot have changed does, as a copy of the rest is what the program means.
 */
export function findInImports(
  graph: Graph,
  otherImports: () => [value: unknown, origin: () => Origin | undefined][],
): void {
  const named = graph.origins.flatMap((origin, index): [unknown, () => Origin][] =>
    origin.base === "" || origin.from === "standIn" || origin.specifier.startsWith("node:")
      ? []
      : [[graph.live[index], () => origin]],
  );
  for (const [value, part] of graph.copies()) {
    const isConstant = typeof value === "symbol" || (part.kind === "object" && Object.isFrozen(value));
    for (const [root, originOf] of isConstant ? [...named, ...otherImports()] : named) {
      const path = pathWithin(root, value);
      const origin = path && originOf();
      if (!origin) continue;
      replacePart(part, graph.found(value, { ...origin, path: [...origin.path, ...path] }));
      break;
    }
  }
}

/** A package that is loaded afresh makes new symbols, which would not match those in a copy of its state. */
export function refuseStaleSymbols({ parts }: Graph): void {
  for (const part of parts) {
    if (part.kind !== "object" || !part.advice?.inside || !isPart(part.parent)) continue;
    if (
      (part.parent.kind === "prototype" ? part.parent.owner : part.parent).kind !== "origin" ||
      part.shell !== "object"
    )
      continue;
    const refusal = packageRefusal(part.advice);
    part.values.forEach((value, index) => {
      if (!isPart(value) || value.kind !== "symbol" || value.registered) return;
      part.values[index] = { kind: "accessor", get: { kind: "refused", refusal, isFunction: true }, set: undefined };
    });
  }
}
