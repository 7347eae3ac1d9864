import type { Blueprint } from "../blueprint.ts";
import { isAsyncFunction } from "../realm.ts";
import { blueprintOf } from "./blueprints.ts";
import { capture } from "./index.ts";
import { forgetNeighbours } from "./surroundings.ts";
import { type Template, templateOf } from "./templates.ts";

/** A closure as the values that set it apart from the others of its template. */
export interface Filling {
  readonly template: Template;
  readonly values: unknown[];
}

const MOST_TEMPLATES = 4;
const MOST_ATTEMPTS = 16;

/** Captures the closures of one source text, from the second on. If they keep differing, it stops making templates. */
export class Recurring {
  readonly #templates: Template[] = [];
  #attempts = 0;

  constructor(private readonly source: string) {}

  capture(fn: object): Blueprint | Filling {
    try {
      for (const template of this.#templates) {
        const values = template.valuesOf(fn);
        if (values) return { template, values };
      }
      return this.#walk(fn);
    } finally {
      forgetNeighbours();
    }
  }

  #walk(fn: object): Blueprint {
    const captured = capture(fn, this.source);
    const blueprint = blueprintOf(captured, isAsyncFunction(fn), false);
    if (this.#templates.length < MOST_TEMPLATES && this.#attempts++ < MOST_ATTEMPTS) {
      const template = templateOf(fn, captured, blueprint);
      // One that does not fit its own closure would only be in the way.
      if (template?.valuesOf(fn)) this.#templates.push(template);
    }
    return blueprint;
  }
}
