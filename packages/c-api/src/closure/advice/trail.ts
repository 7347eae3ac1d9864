import type { Site } from "../capture/script.ts";
import type { Advice } from "../plan.ts";

/** How the walk reached a value. It is spelled out only for a message. */
export interface Trail {
  /** Set for a variable that a helper function captures: the way to that function. */
  readonly via?: Trail;
  readonly from?: Trail;
  /** Set where it starts: the variable, the function that names it, and whether it may be a cache. */
  readonly variable?: { readonly name: string; readonly site: Site; readonly mayBeCache: boolean };
  /** It leads into a module that is copied where Node would load it. */
  readonly isInModule?: boolean;
  advice?: Advice;
  step(): string;
}

const STEPS_SHOWN_AT_EACH_END = 12;

export function startOf(trail: Trail): Trail {
  let first = trail;
  while (first.from) first = first.from;
  return first;
}

export function spell(trail: Trail | undefined): string {
  if (!trail) return "the function";
  const { via } = startOf(trail);
  return via ? `${pathOf(trail)} (used by ${pathOf(via)})` : pathOf(trail);
}

export function pathOf(trail: Trail): string {
  const steps: string[] = [];
  for (let at: Trail | undefined = trail; at; at = at.from) steps.push(at.step());
  const excess = steps.reverse().length - 2 * STEPS_SHOWN_AT_EACH_END;
  if (excess > 1) steps.splice(STEPS_SHOWN_AT_EACH_END, excess, `.(${excess} more)`);
  return steps.join("").replace(/^(__vi(te_ssr)?_import_\d+__|import_\w+)\./, "");
}
