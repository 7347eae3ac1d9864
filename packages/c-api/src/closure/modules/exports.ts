/** What came out of an import is that import's on every thread, by whichever route a sendable reaches it. */
import { loading, setUpOf } from "../advice/lost-setup.ts";
import { packageRefusal } from "../advice/refusals.ts";
import type { Graph } from "../capture/graph.ts";
import { replacePart } from "../capture/regions.ts";
import type { Site } from "../capture/script.ts";
import { isPart, type Origin, type RefusalText, type Slot } from "../plan.ts";
import { isModuleLike, isObject, ownValue } from "../realm.ts";
import { loadedNow } from "./origins.ts";
import { moduleOf, reachOf } from "./reach.ts";

const DEEPEST = 3;
const MOST_VALUES = 4000;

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
  if (!path) return undefined;
  const found = path.reduce((owner, key) => (isObject(owner) ? memberOf(owner, key) : undefined), root);
  return found === value ? path : undefined;
}

export function isOfModule({ base, from, specifier, bundled }: Origin): boolean {
  return base !== "" && bundled === undefined && from !== "standIn" && !specifier.startsWith("node:");
}

type Import = [value: unknown, origin: () => Origin | undefined];

/**
 * Turns copies into origins. A symbol or a frozen object always becomes one. Any other does if the sendable can meet the
 * module's own, unless the program has changed that module, in which case the copy is what it means.
 */
export function findInImports(graph: Graph, otherImports: () => Import[], home: Site | undefined): void {
  const used = graph.origins.filter(isOfModule);
  const named = graph.origins.flatMap((origin, index): Import[] =>
    isOfModule(origin) ? [[graph.live[index], () => origin]] : [],
  );
  const canMeet = (origin: Origin): boolean => {
    const module = moduleOf(origin, origin.base) ?? "";
    const modules = used.flatMap((each) => moduleOf(each, each.base) ?? []);
    const decide = (): boolean => {
      const reach = reachOf(modules, loadedNow());
      const isChanged = loadedNow().own.has(module) && setUpOf(module, loading(reach), loadedNow()).length > 0;
      return reach.has(module) && !isChanged;
    };
    return home?.memo(`meets ${module} ${modules.join()}`, decide) ?? false;
  };
  let imports: Import[] | undefined;
  for (const [value, part] of graph.copies()) {
    const isConstant = typeof value === "symbol" || (part.kind === "object" && Object.isFrozen(value));
    if (!isConstant && used.length === 0) continue;
    for (const [root, originOf] of (imports ??= [...named, ...otherImports()])) {
      const path = pathWithin(root, value);
      const origin = path && originOf();
      if (!origin || !(isConstant || canMeet(origin))) continue;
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

/** What a bundled package does not export can only be copied, and the package itself would not know those copies. */
export function refuseStrangers({ parts, origins }: Graph, packageOf: (origin: Origin) => string | undefined): void {
  const loaded = new Set(origins.flatMap((origin) => packageOf(origin) ?? []));
  const isStranger = (slot: Slot): boolean =>
    isPart(slot) &&
    ((slot.kind === "symbol" && !slot.registered) || (slot.kind === "prototype" && slot.owner.kind === "function"));
  const refusals = new Map<object, RefusalText>();
  const inPackages = parts.flatMap((part) =>
    loaded.size > 0 && part.kind === "object" && part.advice?.inside ? part : [],
  );
  for (const { advice, parent, keys, values } of inPackages) {
    if (advice?.inside && loaded.has(advice.inside.name) && [parent, ...keys, ...values].some(isStranger))
      refusals.set(advice.inside, packageRefusal(advice));
  }
  for (const part of inPackages) {
    const refusal = refusals.get(part.advice?.inside ?? {});
    if (refusal) replacePart(part, { kind: "refused", refusal, isFunction: false });
  }
}
