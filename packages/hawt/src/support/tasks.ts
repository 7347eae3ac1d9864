/** Marking where a function runs, and the memory that threads share. */
import {
  dispatch_block_create,
  dispatch_configure,
  dispatch_home,
  dispatch_per_thread,
  dispatch_sendable,
  dispatch_sendable_import,
  dispatch_shared,
  dispatch_thread_setup,
  dispatch_transfer,
} from "@gcdjs/c-api";
import { expectFunction, invalidArgument, isSendable } from "@gcdjs/c-api/spi";

/** Something to run. It may be async. */
export type Task = () => unknown;

/** A task that does nothing. */
export const NOOP: Task = () => undefined;

/**
 * Marks a function to run on the pool, as Scala's `^{ }` makes a task. What it captures is copied now, read-only.
 * Queues, sources and shared arrays come along by reference, and what cannot travel is refused by name.
 */
export function task<F extends CallableFunction>(fn: F): F {
  return dispatch_sendable(expectFunction("task", "fn", fn));
}

/** A pool task for a function that a module exports. Each thread loads the module once, and keeps its state. */
export const importTask: typeof dispatch_sendable_import = (url, exportName) =>
  dispatch_sendable_import(url, exportName);

/** Ties a function to this thread. A pool task can capture and submit it, and it runs here, with its real variables. */
export function homeTask<Parameters extends unknown[], Result>(
  fn: (...parameters: Parameters) => Result,
): (...parameters: Parameters) => Result {
  if (isSendable(fn)) throw invalidArgument("homeTask", "fn", "a plain function, and not a pool task", fn);
  return dispatch_block_create(0, expectFunction("homeTask", "fn", fn)) as (...parameters: Parameters) => Result;
}

/** Marks a function inside a pool task to run where that task was written, with the real variables of that place. */
export const home: typeof dispatch_home = dispatch_home;

/** Gives what `create` gives. A pool task that reaches that value gets its own thread's instead, and may change it. */
export const perThread: typeof dispatch_per_thread = dispatch_per_thread;

/** Calls a function now, and on every pool thread before any task that is submitted afterwards. */
export const onEveryThread: typeof dispatch_thread_setup = dispatch_thread_setup;

/** A typed array that every thread reads and writes: `shared(Int32Array, length)`, or `shared(array)` for a copy. */
export const shared: typeof dispatch_shared = dispatch_shared;

/** Gives `value`, and has `buffers` moved instead of copied if the running pool task, or actor's method, returns them. */
export const transfer: typeof dispatch_transfer = dispatch_transfer;

/** Sizes the pool. Call it before the first pool task is submitted. */
export const configure: typeof dispatch_configure = dispatch_configure;
