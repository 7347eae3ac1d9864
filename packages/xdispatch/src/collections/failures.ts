/** Ties a failure to the item that caused it. */
import { DispatchError } from "@gcdjs/c-api";
import { inspect } from "node:util";
import { reworded } from "../support/errors.ts";

/** Anything can be thrown, so a failure is told from none by this wrapper. */
export interface Failure {
  readonly error: unknown;
}

/** Gives the error with an `index`. What cannot take one becomes the cause of an error that does. */
export function withIndex(member: string, error: unknown, index: number): unknown {
  const property = { value: index, writable: true, enumerable: true, configurable: true };
  if (typeof error === "object" && error !== null && Reflect.defineProperty(error, "index", property)) return error;
  const what = error instanceof Error ? String(error) : inspect(error);
  return Object.defineProperty(
    new Error(`${member}: item ${index} threw ${what}`, { cause: error }),
    "index",
    property,
  );
}

/** The paths by which the codec names what it refuses in a `Batch` or an `Outcome`. */
const IN_BATCH = /\b(?:context\.items|(result)\.values)\[(\d+)\]/;
const PARTS: readonly (readonly [RegExp, string])[] = [
  [/\bcontext\.argument\b/, "argument"],
  [/\bresult\.failure\.error\b/, "the thrown value"],
  [/\bA sendable that is sent as a value: /, ""],
];

export function replaceInMessage(error: Error, pattern: RegExp, text: string): void {
  const { message, stack } = error;
  error.message = message.replace(pattern, text);
  error.stack = stack?.replace(message, () => error.message);
}

/** Rewords a refusal to submit a block, so that it speaks of what the user passed. */
export function refusal(member: string, error: unknown): unknown {
  if (error instanceof DispatchError) for (const [path, name] of PARTS) replaceInMessage(error, path, name);
  return reworded(member, error);
}

/**
 * For a batch that could not travel, there or back. Puts the user's own index in the message, and gives that index if
 * the refusal names an item or its result.
 */
export function locate(error: unknown, start: number, isFolded: boolean): number | undefined {
  if (!(error instanceof DispatchError)) return undefined;
  const match = IN_BATCH.exec(error.message) as (string | undefined)[] | null;
  if (!match) return undefined;
  const isResult = match[1] !== undefined;
  const index = isResult && isFolded ? undefined : start + Number(match[2]);
  replaceInMessage(error, IN_BATCH, index === undefined ? "result" : `${isResult ? "results" : "items"}[${index}]`);
  return index;
}
