/**
 * The state of a package travels whole or not at all: a copy with holes would fail deep inside code that the user cannot
 * see. So the first refusal in it ends the walk there, and stands for the value through which the user has it.
 */
import type { Refused } from "../advice/refusals.ts";
import type { Trail } from "../advice/trail.ts";
import type { Part, RefusalText } from "../plan.ts";

interface Region {
  readonly root: Part;
  readonly isFunction: boolean;
  refusal?: RefusalText;
}

export class Regions {
  readonly #regions = new Map<object, Region>();

  #at(trail: Trail | undefined): Region | undefined {
    const inside = (trail?.advice ?? (trail?.from ?? trail?.via)?.advice)?.inside;
    return inside && this.#regions.get(inside);
  }

  /** Set if the trail leads into state that has been refused already. */
  refusedAt(trail: Trail | undefined): Refused | undefined {
    const refusal = this.#regions.size === 0 ? undefined : this.#at(trail)?.refusal;
    return refusal && { kind: "refused", refusal, isFunction: true };
  }

  /** Called with each value that has been described. */
  note(value: unknown, part: Part, trail: Trail | undefined): void {
    const inside = trail?.advice?.inside;
    if (inside && !this.#regions.has(inside) && part.kind !== "prototype" && part.kind !== "origin")
      this.#regions.set(inside, { root: part, isFunction: typeof value === "function" });
    else if (part.kind === "refused") this.refuse(trail, part.refusal);
    else if (part.kind === "object" && part.withheld) this.refuse(trail, part.withheld.refusal);
  }

  refuse(trail: Trail | undefined, refusal: RefusalText): void {
    const region = this.#at(trail);
    // An opaque object offers only what is named of it anyway.
    if (region && !(region.root.kind === "object" && region.root.withheld)) region.refusal ??= refusal;
  }

  finish(): void {
    for (const { root, refusal, isFunction } of this.#regions.values())
      if (refusal) replacePart(root, { kind: "refused", refusal, isFunction });
  }
}

/** In place, as other parts refer to it. */
export function replacePart(part: Part, replacement: Part): void {
  for (const key of Object.keys(part)) Reflect.deleteProperty(part, key);
  Object.assign(part, replacement);
}
