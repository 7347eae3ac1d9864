import { dispatch_async, type dispatch_queue_t } from "@gcdjs/c-api";
import * as spi from "@gcdjs/c-api/spi";
import { expectFunction } from "@gcdjs/c-api/spi";
import { Future } from "../future/future.ts";
import { bind } from "../future/reentrant.ts";
import { type DispatchQueue, expectQueue } from "../queue/queue.ts";
import { RichExecutor, SUBMIT } from "../queue/rich-executor.ts";
import { isAsync, isThenable } from "../support/functions.ts";
import { refuseNewWork } from "../support/shutdown.ts";
import type { Task } from "../support/tasks.ts";

/** By their own queue, so that a thread has one for each. */
const executors = new WeakMap<DispatchQueue, AggregatingExecutor>();
let revive: (queue: DispatchQueue) => AggregatingExecutor;

function runBatch(queue: dispatch_queue_t, tasks: readonly Task[], start: number): Promise<unknown> | undefined {
  const report = (error: unknown): void => {
    spi.reportError(queue, error);
  };
  for (let index = start; index < tasks.length; index++) {
    try {
      const result = tasks[index]();
      if (!isThenable(result)) continue;
      return Promise.resolve(result)
        .catch(report)
        .then(() => runBatch(queue, tasks, index + 1));
    } catch (error) {
      report(error);
    }
  }
  return undefined;
}

/**
 * Runs tasks on a queue in order, and gives it the plain functions that one task submits as a single batch. What one of
 * them throws goes to the queue's error handler, and the batch goes on.
 */
export class AggregatingExecutor extends RichExecutor {
  /** A child of the target, so that suspending it holds up nobody else. */
  #queue: DispatchQueue;
  /** The batch that is on the queue and can still be added to. */
  #open: Task[] | undefined;

  /** Its tasks each take a turn on `queue`. */
  constructor(queue: DispatchQueue) {
    super();
    expectQueue("AggregatingExecutor", queue);
    executors.set((this.#queue = queue.createQueue(queue.getLabel())), this);
    const portable = (): spi.Portable => ({ revive: reviveAggregatingExecutor, state: this.#queue });
    Object.defineProperty(this, spi.BY_REFERENCE, { get: portable });
  }

  static {
    revive = (queue) => {
      const executor = new this(queue);
      executors.set((executor.#queue = queue), executor);
      return executor;
    };
  }

  /** Submits a task. One that is async or for the pool goes by itself, in its place in the order. */
  execute(task: Task): void;
  /** The same, with an argument for the task. */
  execute<Argument>(task: (argument: Argument) => unknown, argument: Argument): void;
  execute(task: (argument?: unknown) => unknown, argument?: unknown): void {
    refuseNewWork("execute");
    if (isAsync(expectFunction("execute", "task", task)) || spi.BY_REFERENCE in task) {
      this.#open = undefined;
      this.#queue.execute(task, argument);
    } else {
      (this.#open ?? this.#openBatch()).push(bind(task, argument));
    }
  }

  /** Starts no more batches until a matching `resume`. The queue's other tasks go on. */
  suspend(): void {
    this.#queue.suspend();
  }

  /** Undoes one `suspend`. */
  resume(): void {
    this.#queue.resume();
  }

  /** @internal */
  protected override [SUBMIT](
    method: "future" | "flatFuture" | "call" | "reset" | "sync",
    task: (argument?: unknown) => unknown,
    argument: unknown,
  ): Future<unknown> {
    this.#open = undefined;
    return Future.from(this.#queue[method as "future"](task, argument));
  }

  #openBatch(): Task[] {
    const queue = this.#queue.native();
    const tasks: Task[] = [];
    // The submitter's next task may run on another thread, and must not be overtaken by the one after that.
    const seal = (): void => {
      if (this.#open === tasks) this.#open = undefined;
    };
    dispatch_async(queue, () => {
      seal();
      return runBatch(queue, tasks, 0);
    });
    spi.beforeNextBlockEnds(seal);
    return (this.#open = tasks);
  }
}

export function reviveAggregatingExecutor(queue: DispatchQueue): AggregatingExecutor {
  return executors.get(queue) ?? revive(queue);
}
