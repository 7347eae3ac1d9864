/** What `map` and `reduce` share: items that are all known at the start, and one promise for the lot. */
import { invalidArgument } from "@gcdjs/c-api/spi";
import { isTypedArray } from "node:util/types";
import { callAs } from "../support/errors.ts";
import { Batcher, type Client, type Items, type Plan, type Range } from "./batcher.ts";
import { packNumbers } from "./numbers.ts";
import { checkFunction, checkOptions, hasMethod } from "./options.ts";
import { Progress } from "./progress.ts";

/** Long enough that the caller is seldom woken, and short enough that more urgent blocks hardly wait. */
const BATCH_MS = 4;
const ASYNC_WIDTH = 128;

/** A shallow copy, so that the caller may change its list once the call has returned. */
function snapshot(member: string, items: unknown): Items {
  // A Buffer's own `slice` copies nothing, and a subclass's constructor may take anything.
  if (isTypedArray(items)) {
    const name = items[Symbol.toStringTag];
    return new (globalThis[name] as new (source: unknown) => Items)(items);
  }
  if (hasMethod(items, Symbol.iterator)) {
    return (Array.isArray(items) ? packNumbers(items) : undefined) ?? [...(items as Iterable<unknown>)];
  }
  const expected = hasMethod(items, Symbol.asyncIterator)
    ? "iterable (Queue.stream takes an async source)"
    : "iterable";
  throw invalidArgument(member, "items", expected, items);
}

export abstract class Traversal<Result> implements Client {
  protected readonly total: number;
  protected readonly batcher: Batcher;
  readonly #items: Items;
  readonly #signal: AbortSignal | undefined;
  readonly #progress: Progress;
  #next = 0;
  #settle: { resolve: (result: Result) => void; reject: (error: unknown) => void } | undefined;

  constructor(plan: Pick<Plan, "member" | "queue" | "work" | "combine">, items: unknown, options: unknown) {
    const { member } = plan;
    checkFunction(member, "work", plan.work);
    const { signal, onProgress } = checkOptions(member, options, ["signal", "onProgress"]);
    signal?.throwIfAborted();
    this.#items = snapshot(member, items);
    this.total = this.#items.length;
    this.#signal = signal;
    this.#progress = new Progress(onProgress, this.total, this.fail);
    this.batcher = callAs(
      member,
      () => new Batcher({ ...plan, milliseconds: BATCH_MS, asyncWidth: ASYNC_WIDTH }, this),
    );
  }

  /** Takes the results of a batch, and calls `finish` once it has them all. */
  protected abstract collect(start: number, count: number, values: ArrayLike<unknown>): void;

  /** `ifEmpty` is the result for no items. */
  run(ifEmpty: Result): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.#settle = { resolve, reject };
      this.#signal?.addEventListener("abort", this.#onAbort);
      if (this.#signal?.aborted) this.#onAbort();
      else if (this.total === 0) this.finish(ifEmpty);
      else this.batcher.feed();
    });
  }

  take(): Range | undefined {
    const start = this.#next;
    if (start === this.total) return undefined;
    const { sizing, parallelism } = this.batcher;
    const share = parallelism === 1 ? Infinity : (this.total - start) / (2 * parallelism);
    this.#next = Math.min(start + sizing.size(share), this.total);
    return { start, items: this.#items.slice(start, this.#next) };
  }

  deliver(start: number, count: number, values: ArrayLike<unknown>): void {
    this.#progress.add(count);
    this.collect(start, count, values);
  }

  readonly fail = (error: unknown): void => {
    this.#settle?.reject(error);
    this.#end(this.#signal?.reason);
  };

  protected get hasEnded(): boolean {
    return this.#settle === undefined;
  }

  protected finish(result: Result): void {
    this.#progress.flush();
    this.#settle?.resolve(result);
    this.#end();
  }

  #end(reason?: unknown): void {
    this.#settle = undefined;
    this.#signal?.removeEventListener("abort", this.#onAbort);
    this.#progress.stop();
    this.batcher.close(reason);
  }

  readonly #onAbort = (): void => {
    this.fail(this.#signal?.reason);
  };
}
