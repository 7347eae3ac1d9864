/** The checks of plain arguments that every layer shares. */
import { invalidArgument } from "./errors.ts";

/** Refuses what is not a function, whatever its type says. */
export function expectFunction<F extends CallableFunction>(caller: string, name: string, value: F): F;
/** Refuses what is not a function. */
export function expectFunction(caller: string, name: string, value: unknown): (...parameters: unknown[]) => unknown;
export function expectFunction(caller: string, name: string, value: unknown): unknown {
  if (typeof value !== "function") throw invalidArgument(caller, name, "a function", value);
  return value;
}

/** By its methods, as a test runner's sandbox may have a class of its own. */
function isSignal(value: unknown): boolean {
  const { throwIfAborted, addEventListener } = (value ?? {}) as Record<string, unknown>;
  return typeof throwIfAborted === "function" && typeof addEventListener === "function";
}

function listed(names: readonly string[]): string {
  return names.length < 2 ? names.join() : `${names.slice(0, -1).join(", ")} or ${names[names.length - 1]}`;
}

/** Refuses a key that is not among `names`, so that a misspelt option is not ignored, and a `signal` that is none. */
export function expectOptions<Options>(
  caller: string,
  options: Options | undefined,
  names: readonly string[],
): Partial<Options> {
  if (options === undefined) return {};
  if (typeof options !== "object" || options === null) throw invalidArgument(caller, "options", "an object", options);
  for (const key of Object.keys(options)) {
    if (!names.includes(key)) throw invalidArgument(caller, "an option", listed(names), key);
  }
  const signal = names.includes("signal") ? (options as { signal?: unknown }).signal : undefined;
  if (signal !== undefined && !isSignal(signal))
    throw invalidArgument(caller, "options.signal", "an AbortSignal", signal);
  return options;
}
