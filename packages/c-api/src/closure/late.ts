import { BY_REFERENCE, travelsByReference } from "../codec/by-reference.ts";
import { DispatchError } from "../support/errors.ts";
import type { RefusalText } from "./plan.ts";
import { isObject } from "./realm.ts";

/**
 * A variable that is about to be given a sendable, such as the one that is being made. It is an external of the plan, and
 * is read when the sendable is first used.
 */
export class LateVariable {
  readonly [BY_REFERENCE] = this;
  #known: { value: unknown } | undefined;

  constructor(
    private readonly read: () => unknown,
    private readonly refusal: RefusalText,
    private readonly mayStayUnset: boolean,
  ) {}

  get value(): unknown {
    if (this.#known) return this.#known.value;
    const value = this.read();
    const isHandle = isObject(value) && travelsByReference(value);
    if (!isHandle && !this.mayStayUnset) throw new DispatchError(this.refusal.code, this.refusal.message);
    return (this.#known = { value: isHandle ? value : undefined }).value;
  }
}

export function withLateValues(externals: readonly object[]): readonly object[] {
  return externals.map((external) => (external instanceof LateVariable ? (external.value as object) : external));
}
