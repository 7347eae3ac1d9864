import type { Trail } from "../advice/trail.ts";
import { propertyStep } from "../paths.ts";
import type { LeafPart, Members, Origin, Part, Slot } from "../plan.ts";
import { Regions } from "./regions.ts";

/**
 * Turns a value that is new to the graph into a part. Whatever it holds is left to `Graph.later`. `wanted` is set if the
 * route to the value reads only these members of it.
 */
export type Describe = (graph: Graph, value: object | symbol, trail: Trail | undefined, wanted?: Wanted) => Part;
export type Wanted = readonly string[];

/** An ordinary typed array that the walk has met. */
export interface View {
  readonly part: LeafPart;
  readonly original: ArrayBufferView;
  readonly trail: Trail | undefined;
}

/** The parts of one capture. The walk is breadth first, so its depth is unbounded and its paths are the shortest. */
export class Graph {
  readonly origins: Origin[] = [];
  /** What each origin is on this thread. */
  readonly live: unknown[] = [];
  readonly parts: Part[] = [];
  readonly views: View[] = [];
  /** Every name by which the code so far could read a property. */
  readonly names = new Set<string>();
  /** What the user's own code made, so that no import can have. */
  readonly madeHere = new Set<unknown>();
  /** The parts that are another module's state. */
  readonly inModules = new Set<Part>();
  readonly regions = new Regions();
  readonly #known = new Map<unknown, Part>();
  readonly #partial = new Map<unknown, (wanted: Wanted | undefined) => void>();
  readonly #pending: (() => void)[] = [];
  readonly #revisits: (() => void)[] = [];

  constructor(private readonly describe: Describe) {}

  slot(value: unknown, trail: Trail | undefined, wanted?: Wanted): Slot {
    if (!hasIdentity(value)) return value as Slot;
    const known = this.#known.get(value);
    if (known) this.#partial.get(value)?.(wanted);
    const refused = known ? undefined : this.regions.refusedAt(trail);
    if (refused) return refused;
    const part = known ?? this.add(value, this.describe(this, value, trail, wanted));
    if (!known) this.regions.note(value, part, trail);
    if (trail?.isInModule) this.inModules.add(part);
    return part;
  }

  /** Like `slot`, but makes a trail only for a value that needs one. */
  child(value: unknown, from: Trail | undefined, key: PropertyKey): Slot {
    if (!hasIdentity(value)) return value as Slot;
    return this.slot(value, { from, isInModule: from?.isInModule, step: () => propertyStep(key) });
  }

  find(value: unknown): Part | undefined {
    return this.#known.get(value);
  }

  entries(): IterableIterator<[unknown, Part]> {
    return this.#known.entries();
  }

  /** The values that are copied, and that an import may hold. */
  copies(): [unknown, Part][] {
    const isCopy = ({ kind }: Part): boolean => /^(object|function|symbol|refused|bound)$/.test(kind);
    return [...this.#known].filter(([value, part]) => !this.madeHere.has(value) && isCopy(part));
  }

  add<Added extends Part>(value: unknown, part: Added): Added {
    if (hasIdentity(value) && !this.#known.has(value)) this.#known.set(value, part);
    this.parts.push(part);
    return part;
  }

  /** A part for a value that is found rather than copied. */
  found(value: unknown, origin: Origin): Part {
    this.live.push(value);
    return { kind: "origin", index: this.origins.push(origin) - 1 };
  }

  /** Copies own properties without running their getters, which travel as functions. */
  copyMembers(target: Members, owner: object, keys: readonly (string | symbol)[], trail: Trail | undefined): void {
    for (const key of keys) {
      const descriptor: { value?: unknown; get?: unknown; set?: unknown; enumerable?: boolean } =
        Reflect.getOwnPropertyDescriptor(owner, key) ?? {};
      const { value, get, set, enumerable } = descriptor;
      if (!enumerable) (target.hidden ??= []).push(target.keys.length);
      target.keys.push(this.child(key, trail, key));
      target.values.push(
        (get ?? set)
          ? { kind: "accessor", get: this.child(get, trail, key), set: this.child(set, trail, key) }
          : this.child(value, trail, key),
      );
    }
  }

  /** Copies values that are no properties of their owner, as if they were hidden ones. */
  copyHidden(target: Members, entries: readonly (readonly [string, unknown])[], trail: Trail | undefined): void {
    for (const [key, value] of entries)
      this.copyMembers(target, Object.defineProperty({}, key, { value }), [key], trail);
  }

  later(task: () => void): void {
    this.#pending.push(task);
  }

  /** For a value of which only some members are copied: `extend` is called for each further route to it. */
  onOtherRoute(value: object, extend: (wanted: Wanted | undefined) => void): void {
    this.#partial.set(value, extend);
  }

  /** For what depends on the rest of the graph: `task` runs whenever the walk has come to an end, and may prolong it. */
  revisit(task: () => void): void {
    this.#revisits.push(task);
  }

  finish(): void {
    for (let size = -1; size !== this.parts.length + this.names.size || this.#pending.length > 0;) {
      for (const task of this.#pending) task();
      this.#pending.length = 0;
      size = this.parts.length + this.names.size;
      for (const task of this.#revisits) task();
    }
    this.regions.finish();
  }
}

export function hasIdentity(value: unknown): value is object | symbol {
  return typeof value === "object" ? value !== null : typeof value === "function" || typeof value === "symbol";
}
