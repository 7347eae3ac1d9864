import { dispatch_get_global_queue, dispatch_sync } from "@gcdjs/c-api";
import { addAwaiterFrames, expectFunction, invalidArgument } from "@gcdjs/c-api/spi";
import type { Resubmit } from "../future/continuation.ts";
import { type Future, futures } from "../future/future.ts";
import { beginFlat, beginReset, bind } from "../future/reentrant.ts";
import { isThenable } from "../support/functions.ts";
import type { Task } from "../support/tasks.ts";

/** @internal Symbols, so that a subclass is free to have a `submit` or a `post` of its own. */
export const SUBMIT = Symbol("submit");
const POST = Symbol("post");

/** Anything that runs tasks. */
export interface Executor {
  /** Runs the task, now or later. */
  execute(task: () => unknown): unknown;
}

/** An executor with futures and continuations. Each method that takes a task can take one argument for it too. */
export abstract class RichExecutor implements Executor {
  /** Submits a task. What it throws is reported, as nobody awaits it. */
  abstract execute(task: Task): void;
  /** The same, with an argument for the task. */
  abstract execute<Argument>(task: (argument: Argument) => unknown, argument: Argument): void;

  /** Submits a task and gives a future of its result. An async task keeps the executor until it ends. */
  future<T>(task: () => T): Future<Awaited<T>>;
  /** The same, with an argument for the task. */
  future<T, Argument>(task: (argument: Argument) => T, argument: Argument): Future<Awaited<T>>;
  future(task: (argument?: unknown) => unknown, argument?: unknown): Future<unknown> {
    return this[SUBMIT]("future", expectFunction("future", "task", task), argument);
  }

  /** Submits a task that gives a future or a promise, and gives that one's outcome. The executor does not wait for it. */
  flatFuture<T>(task: () => PromiseLike<T>): Future<T>;
  /** The same, with an argument for the task. */
  flatFuture<T, Argument>(task: (argument: Argument) => PromiseLike<T>, argument: Argument): Future<T>;
  flatFuture(task: (argument?: unknown) => unknown, argument?: unknown): Future<unknown> {
    return this[SUBMIT]("flatFuture", expectFunction("flatFuture", "task", task), argument);
  }

  /**
   * Scala's `!`: a `future` that the caller is going to await. Inside `reset` the caller gives up its queue meanwhile.
   * Any other task keeps it, and a call that comes back to that queue fails instead of hanging.
   */
  call<T>(task: () => T): Future<Awaited<T>>;
  /** The same, with an argument for the task. */
  call<T, Argument>(task: (argument: Argument) => T, argument: Argument): Future<Awaited<T>>;
  call(task: (argument?: unknown) => unknown, argument?: unknown): Future<unknown> {
    return this[SUBMIT]("call", expectFunction("call", "task", task), argument);
  }

  /**
   * Scala's `!!`: submits a task that gives up this executor whenever it awaits a future. The rest then runs as a new
   * task here, so other tasks may have changed what it guards.
   */
  reset<T>(task: () => T): Future<Awaited<T>>;
  /** The same, with an argument for the task. */
  reset<T, Argument>(task: (argument: Argument) => T, argument: Argument): Future<Awaited<T>>;
  reset(task: (argument?: unknown) => unknown, argument?: unknown): Future<unknown> {
    return this[SUBMIT]("reset", expectFunction("reset", "task", task), argument);
  }

  /** A promise of a task's result. The caller keeps its own queue while it waits, also inside `reset`. */
  sync<T>(task: () => T): Promise<Awaited<T>>;
  /** The same, with an argument for the task. */
  sync<T, Argument>(task: (argument: Argument) => T, argument: Argument): Promise<Awaited<T>>;
  sync(task: (argument?: unknown) => unknown, argument?: unknown): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this[SUBMIT]("sync", expectFunction("sync", "task", task), argument).onComplete(resolve, (error) => {
        addAwaiterFrames(error, resolve);
        reject(error);
      });
    });
  }

  /** A function that submits the task each time that it is called. */
  runnable(task: Task): () => void {
    expectFunction("runnable", "task", task);
    return () => {
      this.execute(task);
    };
  }

  /** @internal Does the work of the method that it is told the name of. */
  protected [SUBMIT](
    method: "future" | "flatFuture" | "call" | "reset" | "sync",
    task: (argument?: unknown) => unknown,
    argument: unknown,
  ): Future<unknown> {
    const body = bind(task, argument);
    const result = futures.create();
    const end = (failed: boolean) => (outcome: unknown) => {
      futures.settle(result, failed, outcome, true);
    };
    // The runtime follows only its own blocks across `await`, and this one runs in place.
    const inBlock = (turn: () => Promise<void>) => () => dispatch_sync(dispatch_get_global_queue(), turn);
    const resubmit: Resubmit = (turn, refused) => {
      try {
        this.#post(inBlock(turn), refused);
      } catch (refusal) {
        refused(refusal);
      }
    };
    const firstTurn = async (): Promise<void> => {
      await beginReset(body, result, { resubmit });
    };
    const run = (): unknown => {
      if (method === "reset") return inBlock(firstTurn)();
      if (method === "flatFuture") return void beginFlat(body, result, { resubmit });
      try {
        const value = body();
        if (isThenable(value)) return Promise.resolve(value).then(end(false), end(true));
        end(false)(value);
      } catch (error) {
        end(true)(error);
      }
      return undefined;
    };
    this.#post(run, end(true));
    return result;
  }

  /** @internal Submits a task that never fails. If it gives a promise that rejects, the executor dropped the task. */
  protected [POST](task: Task): unknown {
    this.execute(task);
    return undefined;
  }

  #post(task: Task, dropped: (reason: unknown) => void): void {
    const receipt = this[POST](task);
    if (receipt instanceof Promise) receipt.catch(dropped);
  }
}

class ForeignExecutor extends RichExecutor {
  readonly #execute: (task: Task) => unknown;

  constructor(execute: (task: Task) => unknown) {
    super();
    this.#execute = execute;
  }

  execute(task: (argument?: never) => unknown, argument?: unknown): void {
    const body = bind(expectFunction<Task>("execute", "task", task), argument);
    // Whatever the executor passes to its callback is not for the task.
    this.#execute(() => body());
  }

  protected override [POST](task: Task): unknown {
    return this.#execute(task);
  }
}

/**
 * Gives a queue's helpers to anything with `execute`, or to a function that takes a task, such as `setImmediate` or a
 * p-limit limiter. That executor decides when a task runs, and whether an async one keeps its place.
 */
export function richExecutor(executor: Executor | ((task: () => unknown) => unknown)): RichExecutor {
  if (executor instanceof RichExecutor) return executor;
  if (typeof (executor as Partial<Executor> | null | undefined)?.execute === "function") {
    return new ForeignExecutor((task) => (executor as Executor).execute(task));
  }
  if (typeof executor === "function") return new ForeignExecutor((task) => executor(task));
  throw invalidArgument("richExecutor", "executor", "a function, or an object with an execute method", executor);
}
