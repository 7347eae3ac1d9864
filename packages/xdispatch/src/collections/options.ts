import { invalidArgument } from "@gcdjs/c-api/spi";

/** What `Queue.map` and `Queue.reduce` take besides their items and work. */
export interface MapOptions {
  /** Rejects with the signal's reason. Items that have not started never do. */
  readonly signal?: AbortSignal;
  /** Called on the caller's thread, at most once a turn of its event loop, and when the last item is done. */
  readonly onProgress?: (done: number, total: number) => unknown;
}

/** What `Queue.generate` takes besides its generator and argument. */
export interface GenerateOptions {
  /** Ends the iteration with the signal's reason, and closes the source. */
  readonly signal?: AbortSignal;
  /** The most items that are taken ahead of the consumer. By default, more for quick items than for slow ones. */
  readonly window?: number;
  /** Called on the caller's thread, at most once a turn of its event loop. Only an array has a `total`. */
  readonly onProgress?: (done: number, total: number | undefined) => unknown;
}

/** What `Queue.stream` takes besides its source and work. */
export interface StreamOptions extends GenerateOptions {
  /** With false, results come as they are ready, and not in the order of the source. */
  readonly ordered?: boolean;
}

type Name = keyof StreamOptions;

export function hasMethod(value: unknown, key: PropertyKey): boolean {
  return typeof (value as Partial<Record<PropertyKey, unknown>> | null | undefined)?.[key] === "function";
}

const RULES: Record<Name, readonly [expected: string, holds: (value: unknown) => boolean]> = {
  // By its methods, as a test runner's sandbox may have a class of its own.
  signal: ["an AbortSignal", (value) => hasMethod(value, "throwIfAborted") && hasMethod(value, "addEventListener")],
  onProgress: ["a function", (value) => typeof value === "function"],
  window: ["a positive integer", (value) => value === Infinity || (Number.isInteger(value) && (value as number) > 0)],
  ordered: ["a boolean", (value) => typeof value === "boolean"],
};

export function checkOptions(member: string, options: unknown, names: readonly Name[]): StreamOptions {
  if (options === undefined) return {};
  if (typeof options !== "object" || options === null) throw invalidArgument(member, "options", "an object", options);
  for (const key in options) {
    if (names.includes(key as Name)) continue;
    const hint = key === "concurrency" ? " (the queue's width bounds concurrency)" : "";
    throw invalidArgument(member, "an option", `${names.slice(0, -1).join(", ")} or ${names.at(-1) ?? ""}${hint}`, key);
  }
  for (const name of names) {
    const [expected, holds] = RULES[name];
    const value = (options as StreamOptions)[name];
    if (value !== undefined && !holds(value)) throw invalidArgument(member, `options.${name}`, expected, value);
  }
  return options;
}

export function checkFunction(member: string, name: string, value: unknown): void {
  if (typeof value !== "function") throw invalidArgument(member, name, "a function", value);
}
