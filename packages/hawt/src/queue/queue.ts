import {
  dispatch_async,
  dispatch_async_f,
  dispatch_get_main_queue,
  dispatch_queue_create,
  dispatch_queue_get_label,
  dispatch_queue_set_error_handler,
  dispatch_queue_set_rate,
  type dispatch_queue_t,
  dispatch_resume,
  dispatch_set_target_queue,
  dispatch_suspend,
  DispatchError,
} from "@gcdjs/c-api";
import * as spi from "@gcdjs/c-api/spi";
import { expectFunction } from "@gcdjs/c-api/spi";
import { currentContinuation } from "../future/continuation.ts";
import { Future } from "../future/future.ts";
import { beginFlat, beginReset, submitForFuture, submitReentrant } from "../future/reentrant.ts";
import { type Metrics, toMetrics } from "./metrics.ts";
import { expectBoolean, expectString } from "../support/check.ts";
import { isAsync, isThenable, showAs } from "../support/functions.ts";
import { delayed, refuseAfterShutdown, refuseNewWork } from "../support/shutdown.ts";
import type { Task } from "../support/tasks.ts";
import { expectDelay, expectUnit, type TimeUnit } from "../support/time-unit.ts";
import { type Closeable, Repetition } from "./repetition.ts";
import { RichExecutor, SUBMIT } from "./rich-executor.ts";

/** The kinds of queue. A concurrent one can only come from another layer, through `DispatchQueue.from`. */
export type QueueType = "GLOBAL_QUEUE" | "SERIAL_QUEUE" | "THREAD_QUEUE" | "CONCURRENT_QUEUE";

const TYPES = {
  global: "GLOBAL_QUEUE",
  serial: "SERIAL_QUEUE",
  thread: "THREAD_QUEUE",
  concurrent: "CONCURRENT_QUEUE",
} as const;

const wrappers = new WeakMap<dispatch_queue_t, DispatchQueue>();

/**
 * Runs tasks in order: one at a time, unless it is a global queue. A plain function runs on the thread that submitted
 * it, and one from `task()` on the pool. An async task keeps the queue until it ends. A queue works on every thread.
 */
export class DispatchQueue extends RichExecutor {
  readonly #native: dispatch_queue_t;

  private constructor(native: dispatch_queue_t) {
    super();
    this.#native = native;
  }

  /** The one wrapper that this thread has for a queue of the flat API. */
  static from(native: dispatch_queue_t): DispatchQueue {
    let queue = wrappers.get(native);
    if (!queue) {
      spi.sortOfQueue("DispatchQueue.from", native);
      wrappers.set(native, (queue = new DispatchQueue(native)));
    }
    return queue;
  }

  static {
    showAs(this.prototype, (queue) => `[${queue.toString()}]`);
    Object.defineProperty(this.prototype, spi.BY_REFERENCE, {
      get(this: DispatchQueue): spi.Portable<dispatch_queue_t> | undefined {
        return #native in this ? { revive: reviveQueue, state: this.#native } : undefined;
      },
    });
  }

  /** The queue, for the flat API and the other layers. */
  native(): dispatch_queue_t {
    return this.#native;
  }

  /** Submits a task and returns at once. A pool task's argument is copied now. What it throws goes to the error handler. */
  execute(task: Task): void;
  /** The same, with an argument for the task. */
  execute<Argument>(task: (argument: Argument) => unknown, argument: Argument): void;
  execute(task: (argument?: unknown) => unknown, argument?: unknown): void {
    if (typeof task !== "function") expectFunction("execute", "task", task);
    refuseNewWork("execute");
    if (argument === undefined) dispatch_async(this.#native, task);
    else dispatch_async_f(this.#native, argument, task);
  }

  /**
   * Scala's `|`: calls the task now if the caller is on this queue, else submits it. An async task is always submitted, and
   * so is a pool task from the main thread. Either way, what it throws goes to the error handler.
   */
  executeInline(task: Task): this {
    expectFunction("executeInline", "task", task);
    if (!spi.isCurrentOrTarget("executeInline", this.#native) || isAsync(task) || !spi.runsHere(task)) {
      this.execute(task);
      return this;
    }
    const report = (error: unknown): void => {
      spi.reportError(this.#native, error);
    };
    try {
      const result = task();
      if (isThenable(result)) Future.from(result).onComplete(() => undefined, report);
    } catch (error) {
      report(error);
    }
    return this;
  }

  /** Submits a task after a delay, never before it. Until then the process stays alive. */
  executeAfter(delay: number, unit: TimeUnit, task: Task): void;
  /** The same, with an argument for the task. */
  executeAfter<Argument>(
    delay: number,
    unit: TimeUnit,
    task: (argument: Argument) => unknown,
    argument: Argument,
  ): void;
  executeAfter(delay: number, unit: TimeUnit, task: (argument?: unknown) => unknown, argument?: unknown): void {
    this.#delay("executeAfter", delay, unit, task, argument);
  }

  /** Scala's name for `executeAfter`. */
  after(delay: number, unit: TimeUnit, task: Task): void {
    this.#delay("after", delay, unit, task, undefined);
  }

  /** Runs a task after a delay, and again that long after each run has ended, until the result is closed. */
  repeatAfter(delay: number, unit: TimeUnit, task: Task): Closeable {
    refuseAfterShutdown("repeatAfter");
    return new Repetition(this.#native, expectDelay("repeatAfter", delay, unit), task);
  }

  /** A serial queue whose tasks also take a turn on this one. */
  createQueue(label?: string | null): DispatchQueue {
    const child = createQueue(label);
    child.setTargetQueue(this);
    return child;
  }

  /** Which kind of queue it is. */
  getQueueType(): QueueType {
    return TYPES[spi.sortOfQueue("getQueueType", this.#native)];
  }

  /** Its label, or "". */
  getLabel(): string {
    return dispatch_queue_get_label(this.#native);
  }

  /** Changes its label, on every thread. */
  setLabel(label: string | null): void {
    spi.relabel("setLabel", this.#native, expectString("setLabel", "label", label ?? ""));
  }

  /** The queue on which its tasks also take a turn. Null for a global or a thread queue. */
  getTargetQueue(): DispatchQueue | null {
    return this.#isShared() ? null : DispatchQueue.from(spi.targetOf("getTargetQueue", this.#native));
  }

  /** Changes its target, once the tasks that are on it have run. A cycle is refused. */
  setTargetQueue(target: DispatchQueue): void {
    this.#refuseIfShared("setTargetQueue");
    dispatch_set_target_queue(this.#native, expectQueue("setTargetQueue", target, "target"));
  }

  /** Starts no more tasks until a matching `resume`. The running one goes on. */
  suspend(): void {
    this.#refuseIfShared("suspend");
    dispatch_suspend(this.#native);
  }

  /** Undoes one `suspend`. One too many is an error. */
  resume(): void {
    this.#refuseIfShared("resume");
    dispatch_resume(this.#native);
  }

  /** Starts at most `count` tasks, its children's included, in any `period`. The others wait in order. */
  setRate(count: number, period: number, unit: TimeUnit): void;
  /** Lifts the limit. */
  setRate(count: null): void;
  setRate(count: number | null, period?: number, unit?: TimeUnit): void {
    this.#refuseIfShared("setRate");
    if (count === null || count === Infinity) {
      dispatch_queue_set_rate(this.#native, Infinity);
      return;
    }
    if (!Number.isInteger(count) || count < 1)
      throw spi.invalidArgument("setRate", "count", "an integer of 1 or more", count);
    const milliseconds = typeof period === "number" ? expectUnit("setRate", unit).toNanos(period) / 1e6 : NaN;
    if (!(milliseconds >= 1 && milliseconds < Infinity))
      throw spi.invalidArgument("setRate", "period", "a millisecond or more", period);
    dispatch_queue_set_rate(this.#native, count, milliseconds * 1e6);
  }

  /** Whether it has been suspended more often than resumed. */
  isSuspended(): boolean {
    return spi.isHeldBack("isSuspended", this.#native);
  }

  /** Whether the caller is a task of this queue or of one that targets it. For a thread queue: is on its thread. */
  isExecuting(): boolean {
    return spi.isCurrentOrTarget("isExecuting", this.#native) || this.#native === nativeOfThread();
  }

  /** Throws `ERR_DISPATCH_ASSERTION` unless `isExecuting()`. */
  assertExecuting(): void {
    if (this.isExecuting()) return;
    const current = getCurrentQueue();
    const actual = current ? `a task on ${current.toString()}` : "outside any task";
    const message = `assertExecuting: expected to be on ${this.toString()}, but this is ${actual}`;
    throw new DispatchError("ERR_DISPATCH_ASSERTION", message);
  }

  /**
   * Takes the errors of tasks that nobody awaits, from this queue and those that target it. Without a handler on the
   * way to the global queue they are uncaught exceptions. Null removes it.
   */
  setErrorHandler(handler: ((error: unknown, queue: DispatchQueue) => unknown) | null): void {
    if (handler !== null) expectFunction("setErrorHandler", "handler", handler);
    dispatch_queue_set_error_handler(
      this.#native,
      handler && ((error, native): unknown => handler(error, DispatchQueue.from(native))),
    );
  }

  /** Whether it is profiled, by its own switch or by the general `profile(true)`. */
  profile(): boolean;
  /** Turns its own switch on or off. */
  profile(on: boolean): void;
  profile(on?: boolean): boolean | undefined {
    if (on === undefined) return spi.isProfiled("profile", this.#native);
    spi.setProfiling("profile", this.#native, expectBoolean("profile", "on", on));
    return undefined;
  }

  /** What has happened on it since the last reading, which this resets. Null unless it is profiled. */
  metrics(): Metrics | null {
    const profile = spi.takeProfile("metrics", this.#native);
    return profile ? toMetrics(profile, this) : null;
  }

  /** Its kind and label. */
  override toString(): string {
    const label = this.getLabel();
    const kind = `${spi.sortOfQueue("toString", this.#native)} queue`;
    return label === "" ? `an unlabelled ${kind}` : `${kind} "${label}"`;
  }

  /** @internal */
  protected override [SUBMIT](
    method: "future" | "flatFuture" | "call" | "reset" | "sync",
    task: (argument?: unknown) => unknown,
    argument: unknown,
  ): Future<unknown> {
    refuseNewWork(method);
    const queue = this.#native;
    if (method === "reset") return submitReentrant(method, queue, beginReset, task, argument);
    if (method === "flatFuture") return submitReentrant(method, queue, beginFlat, task, argument);
    const callerKeepsQueue = method === "sync" || (method === "call" && spi.currentBlock() && !currentContinuation());
    if (!callerKeepsQueue) return submitForFuture(method, queue, task, argument);
    return Future.from(spi.submitAndWait(method, queue, method === "sync" ? "sync" : "async", task, argument));
  }

  #delay(caller: string, delay: number, unit: TimeUnit, task: unknown, argument: unknown): void {
    const milliseconds = expectDelay(caller, delay, unit);
    expectFunction(caller, "task", task);
    refuseAfterShutdown(caller);
    const alarm = spi.submitLater(caller, milliseconds, this.#native, task, argument, () => delayed.delete(alarm));
    delayed.set(alarm, spi.now() + milliseconds);
  }

  #isShared(): boolean {
    const type = this.getQueueType();
    return type === "GLOBAL_QUEUE" || type === "THREAD_QUEUE";
  }

  #refuseIfShared(caller: string): void {
    if (!this.#isShared()) return;
    const message = `${caller}: ${this.toString()} is everybody's. Use a queue from its createQueue()`;
    throw new DispatchError("ERR_DISPATCH_UNSUPPORTED", message);
  }
}

function nativeOfThread(): dispatch_queue_t {
  return spi.threadIndex === 0 ? dispatch_get_main_queue() : spi.threadQueue(spi.threadIndex);
}

export function reviveQueue(native: dispatch_queue_t): DispatchQueue {
  return DispatchQueue.from(native);
}

/** Gives its flat handle. */
export function expectQueue(caller: string, queue: unknown, name = "queue"): dispatch_queue_t {
  if (queue instanceof DispatchQueue) return queue.native();
  throw spi.invalidArgument(caller, name, "a DispatchQueue (DispatchQueue.from wraps a flat one)", queue);
}

/** A serial queue on the default global queue. It is cheap, starts no thread, and needs no release. */
export function createQueue(label?: string | null): DispatchQueue {
  return DispatchQueue.from(dispatch_queue_create(expectString("createQueue", "label", label ?? "") || null));
}

/** The queue of the running task, also after an `await`. Null outside a task. */
export function getCurrentQueue(): DispatchQueue | null {
  const native = spi.currentQueue();
  return native ? DispatchQueue.from(native) : null;
}

/** One serial queue for each pool thread. Its pool tasks all run on that thread, and so can keep state there. */
export function getThreadQueues(): DispatchQueue[] {
  return Array.from({ length: spi.poolSize() }, (_, index) => DispatchQueue.from(spi.threadQueue(index + 1)));
}

/** The thread queue of this pool thread. Null on the main thread. */
export function getCurrentThreadQueue(): DispatchQueue | null {
  return spi.threadIndex === 0 ? null : DispatchQueue.from(nativeOfThread());
}
