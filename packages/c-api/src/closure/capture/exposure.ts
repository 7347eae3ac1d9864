/** What the texts of the functions that travel can do with the copies. */
import { type FunctionPart, isPart, type Part, type RefusalText, type Slot } from "../plan.ts";
import type { Escape, FunctionFacts, Step } from "../syntax/index.ts";

/** A function that travels, with the names of its captures. */
export interface Captured {
  readonly facts: FunctionFacts;
  readonly names: readonly string[];
  /** Set if it assigns to one of them. */
  readonly assignment: RefusalText | undefined;
}

type Functions = ReadonlyMap<FunctionPart, Captured>;

/**
 * Finds the objects that code can get hold of. It indexes the others, but can never write to them. So such a plain array
 * need not be frozen, which V8 would read several times slower, and such a typed array need not be watched.
 */
export class Exposure {
  readonly #exposed = new Set<Part>();
  readonly #written = new Set<Part>();
  /** What has been passed to each parameter, which is known by its list of escapes. */
  readonly #passed = new Map<readonly Escape[], Set<Part>>();
  readonly #pending: [user: FunctionPart, value: Part, escapes: readonly Escape[]][] = [];

  constructor(
    parts: readonly Part[],
    private readonly functions: Functions,
  ) {
    for (const part of parts) if (part.kind !== "object" && part.kind !== "leaf") this.#exposed.add(part);
    for (const [user, captured] of functions)
      for (const [value, escapes] of variablesOf(user, captured)) this.#pending.push([user, value, escapes]);
    for (const [user, value, escapes] of this.#pending) for (const escape of escapes) this.#follow(user, value, escape);
    for (const part of this.#exposed) for (const child of childrenOf(part)) this.#exposed.add(child);
  }

  isExposed(part: Part): boolean {
    return this.#exposed.has(part);
  }

  isWritten(part: Part): boolean {
    return this.#written.has(part);
  }

  #follow(user: FunctionPart, start: Part, { path, argumentOf, use }: Escape): void {
    let reached = [start];
    for (const step of path) reached = [...new Set(reached.flatMap((part) => this.#take(part, step)))];
    // A write by a computed key may be meant for another of the object's members.
    if (use === "write" && reached.length === 1) this.#written.add(reached[0]);
    const callee = argumentOf && user.captures[this.functions.get(user)?.names.indexOf(argumentOf.callee) ?? -1];
    const isFunction = isPart(callee) && callee.kind === "function";
    const escapes = isFunction && argumentOf && this.functions.get(callee)?.facts.parameters.at(argumentOf.index);
    if (!escapes) {
      for (const part of reached) this.#exposed.add(part);
      return;
    }
    const passed = this.#passed.get(escapes) ?? new Set();
    this.#passed.set(escapes, passed);
    for (const part of reached) if (!passed.has(part)) this.#pending.push([callee, part, escapes]);
    for (const part of reached) passed.add(part);
  }

  /** Where a step leads. If it may run code of the object's own, which would get the object as `this`, that is exposed. */
  #take(part: Part, step: Step): Part[] {
    if (part.kind === "leaf") {
      // A Buffer's `slice` is another view of it.
      const isElement =
        typeof step === "object"
          ? /^(\d+|length|byteLength)$/.test(step.key)
          : step === "any" || !Buffer.isBuffer(part.value);
      if (!isElement || part.parent !== undefined) this.#exposed.add(part);
    }
    if (part.kind !== "object") return [];
    const index = typeof step === "object" ? part.keys.indexOf(step.key) : -1;
    if (index >= 0 && !isAccessor(part.values[index])) return [part.values[index]].filter(isPart);
    const isArray = part.shell === "array";
    const isInert =
      part.parent === undefined &&
      (isArray ? part.keys.length === 0 : step !== "element" && !part.values.some(isAccessor));
    if (!isInert) this.#exposed.add(part);
    const mayReachAny = typeof step === "string" || (isArray && step.key !== "length");
    return isInert && mayReachAny ? childrenOf(part) : [];
  }
}

function variablesOf(user: FunctionPart, { facts, names }: Captured): [Part, readonly Escape[]][] {
  return facts.variables.flatMap(({ name, escapes }): [Part, readonly Escape[]][] => {
    const value = user.captures[names.indexOf(name)];
    return isPart(value) ? [[value, escapes]] : [];
  });
}

function isAccessor(slot: Slot): boolean {
  return isPart(slot) && slot.kind === "accessor";
}

function childrenOf(part: Part): Part[] {
  if (part.kind === "bound") return [part.receiver, ...part.leading].filter(isPart);
  const contents = part.kind === "object" ? (part.contents ?? []) : [];
  const others = ["parent" in part ? part.parent : undefined, part.kind === "function" ? part.instances : undefined];
  return [contents, ("values" in part && part.values) || [], others].flatMap((slots) => slots.filter(isPart));
}

/**
 * The first refusal that the sendable is sure to meet, going by the names in its text and in those of the functions that
 * it names. Any other waits in the plan, and is thrown only if its value is used.
 */
export function plainRefusal(root: Part, functions: Functions): RefusalText | undefined {
  const needed = new Set<Slot>([root]);
  const returned = new Set<Part>();
  for (const part of needed) {
    if (!isPart(part)) continue;
    if (part.kind === "refused") return part.refusal;
    if (part.kind === "bound" || part.kind === "promisified") needed.add(part.target);
    const captured = part.kind === "function" ? functions.get(part) : undefined;
    // Only some of a class's methods may be called.
    if (part.kind !== "function" || !captured || captured.facts.ofClass) continue;
    if (captured.assignment) return captured.assignment;
    for (const [value, escapes] of variablesOf(part, captured)) {
      if (value.kind === "refused" && escapes.length > 0) return value.refusal;
      for (const { path, method, use } of escapes) {
        const end = followNames(value, method === undefined ? path : [...path, { key: method }]);
        needed.add(end);
        if (use === "result" && part === root && isPart(end)) returned.add(end);
      }
    }
  }
  for (const part of returned) {
    if (part.kind === "refused") return part.refusal;
    if (part.kind !== "object") continue;
    if (part.withheld) return part.withheld.refusal;
    for (const child of [...(part.contents ?? []), ...part.values].filter(isPart)) returned.add(child);
  }
  return undefined;
}

function followNames(start: Part, path: readonly Step[]): Slot {
  let at: Slot = start;
  for (const step of path) {
    if (isPart(at) && at.kind === "refused") return at;
    if (!isPart(at) || at.kind !== "object" || typeof step === "string") return undefined;
    const index: number = at.keys.indexOf(step.key);
    if (index < 0 && at.withheld?.keys.includes(step.key))
      return { kind: "refused", refusal: at.withheld.refusal, isFunction: false };
    at = at.values[index];
  }
  return at;
}
