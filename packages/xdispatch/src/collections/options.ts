import { expectOptions, invalidArgument } from "@gcdjs/c-api/spi";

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

const RULES: Record<Exclude<Name, "signal">, readonly [expected: string, holds: (value: unknown) => boolean]> = {
  onProgress: ["a function", (value) => typeof value === "function"],
  window: ["a positive integer", (value) => value === Infinity || (Number.isInteger(value) && (value as number) > 0)],
  ordered: ["a boolean", (value) => typeof value === "boolean"],
};

export function checkOptions(member: string, options: unknown, names: readonly Name[]): StreamOptions {
  const { concurrency } = Object(options) as { concurrency?: unknown };
  if (concurrency !== undefined) {
    throw invalidArgument(
      member,
      "options.concurrency",
      "left out (the queue's width bounds concurrency)",
      concurrency,
    );
  }
  const checked = expectOptions(member, options as StreamOptions, names);
  for (const name of names) {
    if (name === "signal") continue;
    const [expected, holds] = RULES[name];
    const value = checked[name];
    if (value !== undefined && !holds(value)) throw invalidArgument(member, `options.${name}`, expected, value);
  }
  return checked;
}

export function checkFunction(member: string, name: string, value: unknown): void {
  if (typeof value !== "function") throw invalidArgument(member, name, "a function", value);
}
