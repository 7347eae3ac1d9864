/** The runtime, with an invariant that a test can break on any thread. */
import { invariant } from "../../src/support/invariant.ts";

export * from "../../src/runtime.ts";

function isEvenForTheInvariant(number: number): boolean {
  return number % 2 === 0;
}

function halve(number: number): number {
  if (DEBUG) invariant(isEvenForTheInvariant(number), "only even numbers are halved");
  return number / 2;
}

Object.assign(globalThis, { halve });
