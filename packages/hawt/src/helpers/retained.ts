import { DispatchError } from "@gcdjs/c-api";
import { expectFunction, invalidArgument } from "@gcdjs/c-api/spi";
import { asyncIf, isThenable } from "../support/functions.ts";
import type { Task } from "../support/tasks.ts";

/** Something that counts its users. */
export interface Retained {
  /** Adds a user. */
  retain(): void;
  /** Takes one away. */
  release(): void;
  /** How many it has. */
  retained(): number;
}

/** A base for a resource that is disposed of when its last user releases it. Its creator is the first. */
export class BaseRetained implements Retained {
  /** How many of the latest retains and releases each object keeps the stack of, for the error of a use after release. */
  static maxTraces = 0;

  #count = 1;
  #disposer: Task | null = null;
  #traces: string[] | undefined;

  /** Adds a user. */
  retain(): void {
    this.#expectRetained("retain");
    this.#count++;
    this.#trace("retained");
  }

  /** Takes users away, and calls `dispose` if none is left. More than it has is an error. */
  release(count = 1): void {
    if (!Number.isInteger(count) || count < 1) throw invalidArgument("release", "count", "a positive integer", count);
    this.#expectRetained("release");
    if (count > this.#count) {
      throw new DispatchError("ERR_DISPATCH_UNBALANCED", `release: ${count} is more than the ${this.#count} retained`);
    }
    this.#count -= count;
    this.#trace("released");
    if (this.#count === 0) this.dispose();
  }

  /** How many users it has. */
  retained(): number {
    return this.#count;
  }

  /** Sets what `dispose` calls. Null removes it. */
  setDisposer(disposer: Task | null): void {
    this.#expectRetained("setDisposer");
    this.#disposer = disposer === null ? null : expectFunction("setDisposer", "disposer", disposer);
  }

  /** What `dispose` calls, or null. */
  getDisposer(): Task | null {
    return this.#disposer;
  }

  /** Called once, by the last `release`. It calls the disposer. */
  protected dispose(): void {
    this.#disposer?.call(undefined);
  }

  /** Throws `ERR_DISPATCH_RELEASED` if it has been disposed of. */
  protected assertRetained(): void {
    this.#expectRetained("assertRetained");
  }

  #expectRetained(caller: string): void {
    if (this.#count > 0) return;
    const history = this.#traces?.join("\n") ?? "Set BaseRetained.maxTraces to see where";
    throw new DispatchError(
      "ERR_DISPATCH_RELEASED",
      `${caller}: the ${this.constructor.name} has been released.\n${history}`,
    );
  }

  #trace(what: string): void {
    if (!(BaseRetained.maxTraces > 0)) return;
    const stack = new Error().stack?.split("\n").slice(2).join("\n") ?? "";
    this.#traces = [...(this.#traces ?? []), `${what}, leaving ${this.#count}:\n${stack}`].slice(
      -BaseRetained.maxTraces,
    );
  }
}

function expectResources(caller: string, resources: Retained | Iterable<Retained>): Retained[] {
  const isOne = (value: unknown): value is Retained => {
    const { retain, release } = (value ?? {}) as Record<string, unknown>;
    return typeof retain === "function" && typeof release === "function";
  };
  const list: unknown[] = !isOne(resources) && Symbol.iterator in Object(resources) ? [...resources] : [resources];
  if (list.every(isOne)) return list;
  throw invalidArgument(caller, "resources", "something with retain and release, or an iterable of those", resources);
}

/** Retains each of the resources, or if one refuses, none. */
export function retain(resources: Retained | Iterable<Retained>): void {
  const list = expectResources("retain", resources);
  let count = 0;
  try {
    for (; count < list.length; count++) list[count].retain();
  } catch (error) {
    release(list.slice(0, count));
    throw error;
  }
}

/** Releases each of the resources, also if one throws. The first error is thrown afterwards. */
export function release(resources: Retained | Iterable<Retained>): void {
  const errors: unknown[] = [];
  for (const resource of expectResources("release", resources)) {
    try {
      resource.release();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}

/** A task that calls `task`, and releases the resources when that has ended or thrown. */
export function releasing<Result>(resources: Retained | Iterable<Retained>, task: () => Result): () => Result {
  const list = expectResources("releasing", resources);
  const end = (): void => {
    release(list);
  };
  return asyncIf(expectFunction("releasing", "task", task), () => {
    let result: unknown;
    try {
      result = task();
    } finally {
      if (!isThenable(result)) end();
    }
    return isThenable(result) ? Promise.resolve(result).finally(end) : result;
  }) as () => Result;
}

/** Retains the resources now, and gives `task`, which is to release them. */
export function retaining<Result>(resources: Retained | Iterable<Retained>, task: () => Result): () => Result {
  expectFunction("retaining", "task", task);
  retain(expectResources("retaining", resources));
  return task;
}

/** Retains the resources now, and gives a task that calls `task` and then releases them. Scala's `using`. */
export function using<Result>(resources: Retained | Iterable<Retained>, task: () => Result): () => Result {
  const list = expectResources("using", resources);
  return retaining(list, releasing(list, expectFunction("using", "task", task)));
}
