/** This thread's values of `dispatch_per_thread` calls. */
import { types } from "node:util";
import { markPerThread, perThreadValues } from "../codec/by-reference.ts";
import { DispatchError, invalidArgument } from "../support/errors.ts";
import type { EncodedFunction, Origin, Recipe, RefusalText } from "./plan.ts";
import { isObject } from "./realm.ts";

type Callable = (...parameters: unknown[]) => unknown;

/** It is never awaited bare, as the value may have a `then` of its own. */
export interface Own {
  /** What `create` returned. */
  readonly result: unknown;
  /** The same, or what that resolved to. Undefined until it has. */
  value: object | undefined;
  readonly ready: Promise<void> | undefined;
}

interface Mark {
  /** Why no other thread can make its own, in place of how. */
  readonly recipe: Recipe | RefusalText;
  readonly member: "result" | "value";
}

export const perThreadHooks = {} as { atThreadEnd: (cleanup: () => unknown) => void };

const owned = new Map<string, Own>();
const loading = new Map<string, Promise<unknown>>();

function markOf(value: unknown): Mark | undefined {
  return isObject(value) ? (perThreadValues.get(value) as Mark | undefined) : undefined;
}

/** Set if the value is this thread's own, and every other thread can make one. */
export function originOfOwn(value: unknown): Origin | undefined {
  const mark = markOf(value);
  if (!mark || !("key" in mark.recipe)) return undefined;
  return { from: "perThread", specifier: "", base: "", path: [mark.member], recipe: mark.recipe };
}

export function refusalOfOwn(value: unknown): RefusalText | undefined {
  const recipe = markOf(value)?.recipe;
  return recipe && "code" in recipe ? recipe : undefined;
}

export function ownUnder(key: string): Own | undefined {
  return owned.get(key);
}

/** Calls `create`. If that fails, nothing is kept, so the next use calls it again. */
export function makeOwn(
  key: string,
  recipe: Recipe | RefusalText,
  create: Callable,
  dispose: Callable | undefined,
): Own {
  const keep = (value: unknown): object => {
    if (!isObject(value))
      throw invalidArgument("dispatch_per_thread", "what create gives", "an object or a function", value);
    markPerThread(value, { recipe, member: "value" } satisfies Mark);
    if (dispose) perThreadHooks.atThreadEnd(() => dispose(value));
    return value;
  };
  const result = create();
  let own: Own;
  if (types.isPromise(result)) {
    const settled = result.then((value) => (own.value = keep(value)));
    const ready = settled.then(
      () => undefined,
      (error: unknown) => {
        owned.delete(key);
        throw error;
      },
    );
    // Whoever has the result hears of a failure.
    ready.catch(() => undefined);
    markPerThread(settled, { recipe, member: "result" } satisfies Mark);
    own = { result: settled, value: undefined, ready };
  } else {
    own = { result, value: keep(result), ready: undefined };
  }
  owned.set(key, own);
  return own;
}

export type Rebuild = (encoded: EncodedFunction, sync: boolean) => Callable | Promise<Callable>;

/** Makes the value on first use. It gives a promise only if `sync` is false and that takes time. */
export function findOwn(recipe: Recipe, sync: boolean, rebuild: Rebuild): Own | Promise<unknown> {
  const { key } = recipe;
  let own = owned.get(key);
  if (!own) {
    const underWay = sync ? undefined : loading.get(key);
    if (underWay) return underWay;
    const functions = [recipe.create, recipe.dispose].map((encoded) => encoded && rebuild(encoded, sync));
    // A module that they import may have made the value meanwhile.
    const make = ([create, dispose]: (Callable | undefined)[]): Own =>
      owned.get(key) ?? makeOwn(key, recipe, create as Callable, dispose);
    if (functions.some((each) => each instanceof Promise)) {
      const made = Promise.all(functions.map((each) => Promise.resolve(each)))
        .then((both) => make(both).ready)
        .finally(() => loading.delete(key));
      loading.set(key, made);
      return made;
    }
    own = make(functions as (Callable | undefined)[]);
  }
  if (own.value !== undefined) return own;
  if (!sync) return own.ready as Promise<void>;
  throw new DispatchError(
    "ERR_DISPATCH_INVALID_STATE",
    "This thread has yet to make its value of an async dispatch_per_thread, and cannot wait for that here. " +
      "Name the value in the sendable that is submitted, so that it is made before the block starts",
  );
}
