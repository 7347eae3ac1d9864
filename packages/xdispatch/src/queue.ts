import {
  dispatch_after,
  dispatch_after_f,
  dispatch_apply,
  dispatch_apply_async,
  dispatch_async,
  dispatch_async_f,
  dispatch_barrier_async,
  dispatch_barrier_async_f,
  DISPATCH_QUEUE_CONCURRENT,
  dispatch_queue_create,
  dispatch_queue_get_label,
  dispatch_queue_set_error_handler,
  dispatch_queue_set_rate,
  dispatch_queue_set_width,
  type dispatch_queue_t,
  dispatch_resume,
  dispatch_set_target_queue,
  dispatch_suspend,
  dispatch_get_global_queue,
  type DispatchWaitOptions,
} from "@gcdjs/c-api";
import { BY_REFERENCE, expectOptions, invalidArgument, submitAndWait, type WaitMode } from "@gcdjs/c-api/spi";
import { generate } from "./collections/generate.ts";
import { map } from "./collections/map.ts";
import type { GenerateOptions, MapOptions, StreamOptions } from "./collections/options.ts";
import { reduce } from "./collections/reduce.ts";
import { stream } from "./collections/stream.ts";
import { setFinalizer } from "./finalizer.ts";
import { functionOf, type Iteration, IterationOperation, type Work } from "./operation.ts";
import { callAs, reworded, rewordedIfFrom } from "./support/errors.ts";
import { BASE, isHandle, Releasable } from "./support/wrapper.ts";
import { type Deadline, type Nanoseconds, timeOf } from "./time.ts";

/** A queue of this package, or a flat handle. */
export type QueueLike = Queue | dispatch_queue_t;

/** How to make a queue. */
export interface QueueOptions {
  /** The queue on which its blocks also take a turn. */
  readonly target?: QueueLike;
  /** Its blocks start in order, and may overlap. */
  readonly concurrent?: boolean;
  /** The most blocks that run at once. It implies `concurrent`. */
  readonly width?: number;
}

function isFlatQueue(value: unknown): value is dispatch_queue_t {
  return isHandle<dispatch_queue_t>(value, "dispatch_queue_t");
}

export function flatQueue(member: string, queue: unknown): dispatch_queue_t {
  // `instanceof` would cost a tenth of a submission.
  return (queue as Partial<Queue> | undefined)?.[BASE] === Queue
    ? (queue as Queue).native()
    : expectFlat(member, queue);
}

const OPTION_NAMES = ["target", "concurrent", "width"];

function expectFlat(member: string, queue: unknown): dispatch_queue_t {
  if (isFlatQueue(queue)) return queue;
  throw invalidArgument(member, "the queue", "a Queue", queue);
}

function create(label: string | undefined, second: unknown): dispatch_queue_t {
  const member = "new Queue";
  if (second === undefined) return dispatch_queue_create(label);
  const options = second instanceof Queue || isFlatQueue(second) ? { target: second } : second;
  if (typeof options !== "object" || options === null || BY_REFERENCE in options) {
    throw invalidArgument(member, "the second argument", "a Queue or options", second);
  }
  const {
    target,
    width,
    concurrent = width !== undefined,
  } = expectOptions(member, options as QueueOptions, OPTION_NAMES);
  if (typeof concurrent !== "boolean") throw invalidArgument(member, "concurrent", "a boolean", concurrent);
  const queue = dispatch_queue_create(label, concurrent ? DISPATCH_QUEUE_CONCURRENT : null);
  if (width !== undefined) dispatch_queue_set_width(queue, width);
  // A target that is given to the flat constructor can never be changed.
  if (target !== undefined) dispatch_set_target_queue(queue, flatQueue(member, target));
  return queue;
}

/**
 * Runs work in order, one block at a time unless it is concurrent. A plain closure runs on the thread that submitted
 * it; a sendable or an operation runs on the pool. An async block occupies the queue until its promise settles.
 */
export class Queue extends Releasable<dispatch_queue_t> {
  /** Makes a serial queue, or what the options ask for. It is cheap, and starts no thread. */
  constructor(label?: string, targetOrOptions?: QueueLike | QueueOptions);
  /** Wraps a flat handle. */
  constructor(native: dispatch_queue_t);
  constructor(first?: string | dispatch_queue_t, second?: unknown) {
    let handle: dispatch_queue_t;
    try {
      handle = isFlatQueue(first) ? first : create(first, second);
    } catch (error) {
      throw reworded("new Queue", error);
    }
    super(handle, handle !== first);
  }

  /** @internal */
  get [BASE](): typeof Queue {
    return Queue;
  }

  /** Submits work and returns at once. What it throws goes to the error handler. */
  async(work: Work): void;
  /** Submits a function with its argument, which is copied now if the function runs on another thread. */
  async<Argument>(fn: (argument: Argument) => unknown, argument: Argument): void;
  async(work: unknown, argument?: unknown): void {
    try {
      const fn = functionOf("Queue.async", work);
      if (argument === undefined) dispatch_async(this.native(), fn);
      else dispatch_async_f(this.native(), argument, fn);
    } catch (error) {
      throw reworded("Queue.async", error);
    }
  }

  /** Like `async`, but on a concurrent queue of your own the work runs alone. */
  barrierAsync(work: Work): void;
  /** The same, with an argument. */
  barrierAsync<Argument>(fn: (argument: Argument) => unknown, argument: Argument): void;
  barrierAsync(work: unknown, argument?: unknown): void {
    try {
      const fn = functionOf("Queue.barrierAsync", work);
      if (argument === undefined) dispatch_barrier_async(this.native(), fn);
      else dispatch_barrier_async_f(this.native(), argument, fn);
    } catch (error) {
      throw reworded("Queue.barrierAsync", error);
    }
  }

  /** Runs work in its turn, and resolves to its result. From a block that holds this queue, it rejects. */
  sync<Result>(work: Work<Result>): Promise<Awaited<Result>>;
  /** The same, with an argument. */
  sync<Argument, Result>(fn: (argument: Argument) => Result, argument: Argument): Promise<Awaited<Result>>;
  sync(work: unknown, argument?: unknown): Promise<unknown> {
    return this.#wait("Queue.sync", "sync", work, argument);
  }

  /** Like `sync`, but on a concurrent queue of your own the work runs alone. */
  barrierSync<Result>(work: Work<Result>): Promise<Awaited<Result>>;
  /** The same, with an argument. */
  barrierSync<Argument, Result>(fn: (argument: Argument) => Result, argument: Argument): Promise<Awaited<Result>>;
  barrierSync(work: unknown, argument?: unknown): Promise<unknown> {
    return this.#wait("Queue.barrierSync", "barrier", work, argument);
  }

  /** Like `sync`, but the work never runs before this returns, and it can be aborted or timed out. */
  asyncAndWait<Result>(
    work: Work<Result>,
    argument?: undefined,
    options?: DispatchWaitOptions,
  ): Promise<Awaited<Result>>;
  /** The same, with an argument, whose buffers can be moved instead of copied. */
  asyncAndWait<Argument, Result>(
    fn: (argument: Argument) => Result,
    argument: Argument,
    options?: DispatchWaitOptions,
  ): Promise<Awaited<Result>>;
  asyncAndWait(work: unknown, argument?: unknown, options?: DispatchWaitOptions): Promise<unknown> {
    return this.#wait("Queue.asyncAndWait", "async", work, argument, options);
  }

  #wait(
    member: string,
    mode: WaitMode,
    work: unknown,
    argument: unknown,
    options?: DispatchWaitOptions,
  ): Promise<unknown> {
    try {
      return submitAndWait(member, this.native(), mode, functionOf(member, work), argument, options);
    } catch (error) {
      // An aborted signal's reason is the caller's own value.
      return Promise.reject(options?.signal?.aborted ? error : reworded(member, error));
    }
  }

  /**
   * A parallel `for` loop: calls `body(0)` to `body(times - 1)`, and blocks until all have ended. A sendable or an
   * operation runs on every core, and its typed arrays are lent to it. On a serial queue the calls are in order.
   */
  apply(body: Iteration, times: number): void {
    const fn = loopBody("Queue.apply", body);
    try {
      dispatch_apply(times, this.native(), fn);
    } catch (error) {
      throw rewordedIfFrom("dispatch_apply", "Queue.apply", error);
    }
  }

  /** Like `apply`, but it leaves the event loop free, accepts an async body, and lends nothing. */
  async applyAsync(body: Iteration, times: number): Promise<void> {
    const fn = loopBody("Queue.applyAsync", body);
    try {
      await dispatch_apply_async(times, this.native(), fn);
    } catch (error) {
      throw rewordedIfFrom("dispatch_apply_async", "Queue.applyAsync", error);
    }
  }

  /**
   * Resolves to the results of `work(item, index)`, in order. A sendable runs on every core that the queue allows. The
   * first failure stops the items that have not started, and rejects with the error, which is given the item's `index`.
   */
  map<Item, Result>(
    items: Iterable<Item>,
    work: (item: Item, index: number) => Result,
    options?: MapOptions,
  ): Promise<Awaited<Result>[]> {
    return map(this.native(), items, work, options) as Promise<Awaited<Result>[]>;
  }

  /**
   * Resolves to `initial` combined with each result of `work(item, index)`, from the left. If both functions are
   * sendables, results are combined on the pool, so `combine` must be associative. It may change its first argument.
   */
  reduce<Item, Result>(
    items: Iterable<Item>,
    work: (item: Item, index: number) => Result | PromiseLike<Result>,
    combine: (left: Result, right: Result) => Result | PromiseLike<Result>,
    // `NoInfer`, as older compilers spell it: `new Map()` would otherwise make the result a map of anything.
    initial: [Result][Result extends unknown ? 0 : never],
    options?: MapOptions,
  ): Promise<Result> {
    return reduce(this.native(), items, work, combine, initial, options) as Promise<Result>;
  }

  /**
   * Yields the results of `work(item, index)` for the items of a source, such as a Node stream. It reads only a window
   * ahead of its consumer, and closes the source when the consumer leaves or an item fails.
   */
  stream<Item, Result>(
    source: Iterable<Item> | AsyncIterable<Item>,
    work: (item: Item, index: number) => Result,
    options?: StreamOptions,
  ): AsyncIterableIterator<Awaited<Result>> {
    return stream(this.native(), source, work, options);
  }

  /**
   * Runs a generator on this queue, and yields its values here. It pauses a window ahead of its consumer, and its
   * `finally` runs when the consumer leaves.
   */
  generate<Value>(
    work: () => Iterable<Value> | AsyncIterable<Value>,
    argument?: undefined,
    options?: GenerateOptions,
  ): AsyncIterableIterator<Awaited<Value>>;
  /** The same, with an argument, which is copied when the first value is asked for. */
  generate<Argument, Value>(
    work: (argument: Argument) => Iterable<Value> | AsyncIterable<Value>,
    argument: Argument,
    options?: GenerateOptions,
  ): AsyncIterableIterator<Awaited<Value>>;
  generate(work: unknown, argument?: unknown, options?: GenerateOptions): AsyncIterableIterator<unknown> {
    return generate(this.native(), work, argument, options);
  }

  /** Submits work at a deadline, never before it. To be able to cancel, use `Timer.singleShot`. */
  after(work: Work, time: Deadline): void;
  /** The same, with an argument. */
  after<Argument>(fn: (argument: Argument) => unknown, time: Deadline, argument: Argument): void;
  after(work: unknown, time: Deadline, argument?: unknown): void {
    callAs("Queue.after", () => {
      const fn = functionOf("Queue.after", work);
      if (argument === undefined) dispatch_after(timeOf(time), this.native(), fn);
      else dispatch_after_f(timeOf(time), this.native(), argument, fn);
    });
  }

  /** Sets the work to submit to `queue` when this queue is disposed of or collected, after all its blocks. */
  finalizer(work: Work, queue: QueueLike = dispatch_get_global_queue()): void {
    const member = "Queue.finalizer";
    if (this.equals(queue)) throw invalidArgument(member, "the queue", "one that outlives this queue", queue);
    callAs(member, () => {
      setFinalizer(this.native(), functionOf(member, work), flatQueue(member, queue));
    });
  }

  /** The label that it was made with, or "". */
  label(): string {
    return callAs("Queue.label", () => dispatch_queue_get_label(this.native()));
  }

  /** Starts no more blocks until the matching `resume`. Main and global queues ignore it. */
  suspend(): void {
    callAs("Queue.suspend", () => {
      dispatch_suspend(this.native());
    });
  }

  /** Undoes one `suspend`. */
  resume(): void {
    callAs("Queue.resume", () => {
      dispatch_resume(this.native());
    });
  }

  /** Sets the queue on which later blocks also take a turn. Main and global queues ignore it. */
  targetQueue(queue: QueueLike): void {
    callAs("Queue.targetQueue", () => {
      dispatch_set_target_queue(this.native(), flatQueue("Queue.targetQueue", queue));
    });
  }

  /** Bounds how many blocks of a concurrent queue run at once. `Infinity` lifts the bound. */
  width(width: number): void {
    callAs("Queue.width", () => {
      dispatch_queue_set_width(this.native(), width);
    });
  }

  /**
   * From now on, at most `count` blocks start in any period of that length. Each item of `map`, `reduce` and `stream`
   * counts as a block. `Infinity` lifts the limit. Only a queue of your own can have one.
   */
  rate(count: number, period?: Nanoseconds): void {
    callAs("Queue.rate", () => {
      dispatch_queue_set_rate(this.native(), count, period);
    });
  }

  /**
   * Takes the errors that nobody awaits, from the blocks of this queue and of those that target it. The handler runs on
   * this thread, and gets the queue of the block that threw. Null removes it.
   */
  errorHandler(handler: ((error: unknown, queue: Queue) => unknown) | null): void {
    callAs("Queue.errorHandler", () => {
      dispatch_queue_set_error_handler(this.native(), typeof handler === "function" ? wrappingQueue(handler) : handler);
    });
  }

  /** The same as `native`. */
  nativeQueue(): dispatch_queue_t {
    return this.native();
  }

  /** `Queue (label)`. */
  override toString(): string {
    try {
      return `Queue (${this.label()})`;
    } catch {
      return "Queue (released)";
    }
  }
}

function loopBody(member: string, body: Iteration): (index: number) => unknown {
  return typeof body === "function" ? body : callAs(member, () => functionOf(member, body, IterationOperation));
}

function wrappingQueue(
  handler: (error: unknown, queue: Queue) => unknown,
): (error: unknown, queue: dispatch_queue_t) => unknown {
  return (error, queue) => handler(error, new Queue(queue));
}
