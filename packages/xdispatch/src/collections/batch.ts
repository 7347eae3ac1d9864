/** One block's worth of items, on the thread that runs it. */
import { now, withLocalFunction } from "@gcdjs/c-api/spi";
import { type Call, isThenable } from "./blocks.ts";
import { Control } from "./control.ts";
import type { Failure } from "./failures.ts";

export type ItemFunction = (item: unknown, index: number) => unknown;
export type Combiner = (left: unknown, right: unknown) => unknown;

export interface Batch extends Call<Batch, Outcome> {
  readonly work: ItemFunction;
  /** Folds the results into one, where they are made. */
  readonly combine: Combiner | undefined;
  readonly control: SharedArrayBuffer;
  /** A failure leaves the items before it to run. */
  readonly keepsEarlier: boolean;
  /** How many items run between two looks at the clock. */
  readonly stride: number;
  /** Milliseconds after which the batch ends early. */
  readonly budget: number;
  /** The same, while a thread is idle. */
  readonly budgetIfIdle: number;
  /** The index of the first item. */
  readonly start: number;
  readonly items: ArrayLike<unknown>;
}

export interface Outcome {
  /** How many items were done. The others have not started, but for the next if there is a failure. */
  readonly count: number;
  readonly milliseconds: number;
  readonly failure: Failure | undefined;
  /** A result for each item that was done, or their fold. */
  readonly values: unknown[];
}

class BatchRun {
  readonly #batch: Batch;
  readonly #control: Control;
  readonly #values: unknown[] = [];
  #count = 0;
  #began = 0;
  #hasThrown = false;

  constructor(batch: Batch) {
    this.#batch = batch;
    this.#control = new Control(batch.control);
  }

  run(work: ItemFunction, combine: Combiner | undefined): Outcome | Promise<Outcome> {
    this.#began = now();
    try {
      const pending = this.#runUntilPromise(work, combine);
      return pending ? this.#continueAfter(pending, work, combine) : this.#outcome();
    } catch (error) {
      return this.#stopAndThrow(error);
    }
  }

  /** What no item threw, such as the failure to load a module, fails the batch as a whole. */
  readonly failedWith = (error: unknown): Outcome => {
    if (!this.#hasThrown) throw error;
    if (!this.#batch.keepsEarlier) this.#values.length = 0;
    return this.#outcome({ error });
  };

  async #continueAfter(first: Promise<void>, work: ItemFunction, combine: Combiner | undefined): Promise<Outcome> {
    this.#control.markAsync();
    try {
      for (let pending: Promise<void> | undefined = first; pending; pending = this.#runUntilPromise(work, combine)) {
        await pending;
        this.#count++;
      }
      return this.#outcome();
    } catch (error) {
      return this.#stopAndThrow(error);
    }
  }

  #runUntilPromise(work: ItemFunction, combine: Combiner | undefined): Promise<void> | undefined {
    const { items, start, stride } = this.#batch;
    const control = this.#control;
    const values = this.#values;
    let at = this.#count;
    try {
      for (let nextLook = at; at < items.length; at++) {
        if (at === nextLook || control.needsAttention) {
          if (!this.#mayStart(at)) break;
          nextLook = at + stride;
        }
        const value = work(items[at], start + at);
        if (isThenable(value)) return this.#keepLater(value, combine);
        if (combine === undefined || at === 0) values.push(value);
        else if (isThenable((values[0] = combine(values[0], value)))) return this.#settleFold();
      }
    } finally {
      this.#count = at;
    }
    return undefined;
  }

  async #keepLater(promise: PromiseLike<unknown>, combine: Combiner | undefined): Promise<void> {
    const value = await promise;
    if (combine === undefined || this.#count === 0) this.#values.push(value);
    else this.#values[0] = await combine(this.#values[0], value);
  }

  async #settleFold(): Promise<void> {
    this.#values[0] = await this.#values[0];
  }

  /** The first item runs however late it is, so that every batch makes progress. */
  #mayStart(at: number): boolean {
    const { start, budget, budgetIfIdle } = this.#batch;
    if (start + at >= this.#control.limit) return false;
    return at === 0 || now() - this.#began < (this.#control.hasIdleThread ? budgetIfIdle : budget);
  }

  /** The other batches stop at once, without waiting for the caller to hear of it. */
  #stopAndThrow(error: unknown): never {
    this.#hasThrown = true;
    this.#control.stopAt(this.#batch.keepsEarlier ? this.#batch.start + this.#count : 0);
    throw error;
  }

  #outcome(failure?: Failure): Outcome {
    return { count: this.#count, milliseconds: now() - this.#began, failure, values: this.#values };
  }
}

export function runBatch(batch: Batch): Outcome | Promise<Outcome> {
  const run = new BatchRun(batch);
  const { work, combine } = batch;
  try {
    const outcome = combine
      ? withLocalFunction(combine, (fold) => withLocalFunction(work, (each) => run.run(each, fold)))
      : withLocalFunction(work, (each) => run.run(each, undefined));
    return outcome instanceof Promise ? outcome.catch(run.failedWith) : outcome;
  } catch (error) {
    return run.failedWith(error);
  }
}
