import { expectOptions, invalidArgument } from "@gcdjs/c-api/spi";
import type { Future } from "../future/future.ts";
import { RichExecutor } from "../queue/rich-executor.ts";
import { expectBoolean } from "../support/check.ts";
import { asyncIf } from "../support/functions.ts";

/** The methods of an object, each giving a future. */
export type QueueProxy<Target> = {
  readonly [
    Key in keyof Target as Target[Key] extends (...parameters: never[]) => unknown ? Exclude<Key, "then"> : never
  ]: Target[Key] extends (...parameters: infer Parameters) => infer Result
    ? (...parameters: Parameters) => Future<Awaited<Result>>
    : never;
};

/** What `createProxy` takes. */
export interface ProxyOptions {
  /** Runs each call with `reset`, so a method gives up the queue while it awaits a future. The default is false. */
  readonly reentrant?: boolean;
}

/** Own and inherited, without calling a getter. A `then` would make the proxy look like a promise. */
function methodNames(target: object): (string | symbol)[] {
  const isMethod = new Map<string | symbol, boolean>([
    ["constructor", false],
    ["then", false],
  ]);
  for (
    let holder: object | null = target;
    holder && holder !== Object.prototype;
    holder = Reflect.getPrototypeOf(holder)
  ) {
    for (const key of Reflect.ownKeys(holder)) {
      if (!isMethod.has(key))
        isMethod.set(key, typeof Reflect.getOwnPropertyDescriptor(holder, key)?.value === "function");
    }
  }
  return [...isMethod.keys()].filter((key) => isMethod.get(key));
}

/** Makes an actor of an object: each method of the result submits the real call to the queue, and gives its future. */
export function createProxy<Target extends object>(
  target: Target,
  queue: RichExecutor,
  options: ProxyOptions = {},
): QueueProxy<Target> {
  const caller = "createProxy";
  if (Object(target) !== target) throw invalidArgument(caller, "target", "an object", target);
  if (!(queue instanceof RichExecutor)) throw invalidArgument(caller, "queue", "a queue or a rich executor", queue);
  const { reentrant = false } = expectOptions(caller, options, ["reentrant"]);
  expectBoolean(caller, "options.reentrant", reentrant);
  const methods = target as Record<string | symbol, (...parameters: unknown[]) => unknown>;
  const forward =
    (key: string | symbol) =>
    (...parameters: unknown[]): Future<unknown> => {
      const call = asyncIf(methods[key], () => methods[key](...parameters));
      return reentrant ? queue.reset(call) : queue.future(call);
    };
  return Object.freeze(Object.fromEntries(methodNames(target).map((key) => [key, forward(key)]))) as QueueProxy<Target>;
}
