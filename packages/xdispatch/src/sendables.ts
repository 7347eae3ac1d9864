import {
  dispatch_block_create,
  dispatch_configure,
  dispatch_home,
  dispatch_per_thread,
  dispatch_sendable,
  dispatch_sendable_import,
  dispatch_shared,
  dispatch_thread_setup,
  type DispatchConfiguration,
  type SharedArrayClass,
} from "@gcdjs/c-api";
import { functionOf, IterationOperation, Operation } from "./operation.ts";
import { callAs, reworded, rewordedIfFrom } from "./support/errors.ts";

/** Marks a function to run on the pool. What it captures is copied now, read-only; shared memory goes by reference. */
// With a narrower bound on F, the `Iteration` that `apply` expects could not give `fn` the type of its parameter.
export function $<F extends object>(fn: F & CallableFunction): F;
/** Copies an operation now, once, so that it can be submitted many times at the cost of a function. */
export function $<Result>(operation: Operation<Result>): () => Result;
/** Copies the body of a loop now, once. */
export function $<Result>(operation: IterationOperation<Result>): (index: number) => Result;
export function $(work: unknown): unknown {
  try {
    return dispatch_sendable(
      functionOf("$", work, work instanceof IterationOperation ? IterationOperation : Operation),
    );
  } catch (error) {
    throw reworded("$", error);
  }
}

/** A sendable for a function that a module exports. Each thread that runs it loads the module, once. */
export function importSendable<
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- only the caller knows the export's type
  F extends (...parameters: never[]) => unknown = (...parameters: unknown[]) => unknown,
>(url: string | URL, exportName = "default"): F {
  return callAs("importSendable", () => dispatch_sendable_import<F>(url, exportName));
}

/**
 * Ties a closure to this thread. A sendable can capture the block and submit it to a queue, and it runs here, with its
 * real variables.
 */
export function block<Parameters extends unknown[], Result>(
  fn: (...parameters: Parameters) => Result,
): (...parameters: Parameters) => Result {
  return callAs("block", () => dispatch_block_create(0, fn) as typeof fn);
}

/**
 * Marks a closure inside a sendable to run where the sendable was written, on whichever queue it is submitted to. It has
 * the real variables of that place, and copies of the sendable's own. A closure for the main queue needs no mark.
 */
export function home<Parameters extends unknown[], Result>(
  fn: (...parameters: Parameters) => Result,
): (...parameters: Parameters) => Result {
  return callAs("home", () => dispatch_home(fn));
}

/**
 * Gives what `create` gives. A sendable that reaches that value gets its own thread's instead, which `create` makes there
 * on first use, and which it may change. `dispose` is called with each thread's value when that thread ends in order.
 */
export function perThread<T extends object>(create: () => T, dispose?: (value: Awaited<T>) => unknown): T {
  try {
    return dispatch_per_thread(create, dispose);
  } catch (error) {
    throw rewordedIfFrom("dispatch_per_thread", "perThread", error);
  }
}

/** Calls `fn` now, and on every pool thread before any work that is submitted afterwards. */
export function onEveryThread<Result>(
  fn: () => Result,
): Result extends PromiseLike<unknown> ? Promise<void> : undefined {
  try {
    return dispatch_thread_setup(fn);
  } catch (error) {
    throw rewordedIfFrom("dispatch_thread_setup", "onEveryThread", error);
  }
}

/** A zeroed typed array in shared memory: every thread that is given it reads and writes the same elements. */
export function shared<Array extends NodeJS.TypedArray>(type: SharedArrayClass<Array>, length: number): Array;
/** A copy of a typed array or a Buffer in shared memory, or the array itself if it is there already. */
export function shared<Array extends NodeJS.TypedArray>(array: Array): Array;
export function shared(source: unknown, length?: number): NodeJS.TypedArray {
  return callAs("shared", () => dispatch_shared(source as SharedArrayClass<NodeJS.TypedArray>, length as number));
}

/** Sets up the one pool. Call it before the first sendable is submitted. */
export function configure(configuration: DispatchConfiguration): void {
  callAs("configure", () => {
    dispatch_configure(configuration);
  });
}
