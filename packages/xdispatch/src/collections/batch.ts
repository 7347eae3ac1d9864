/** One block's worth of items, on the thread that runs it. */
import { dispatch_current_signal, dispatch_get_global_queue } from "@gcdjs/c-api";
import { now, submitAndWait, withLocalFunction } from "@gcdjs/c-api/spi";
import { type Call, isThenable } from "./blocks.ts";
import { Control } from "./control.ts";
import type { Failure } from "./failures.ts";
import { packNumbers } from "./numbers.ts";
import { clearTimeout, setTimeout } from "./timers.ts";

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
  /** Runs on the caller's thread. A batch of one item has nothing to tell it. */
  readonly onDetach: ((detachment: Detachment) => void) | undefined;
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
  readonly values: ArrayLike<unknown>;
}

/** What a batch had done when it came to an item that is slow to settle. Its own outcome is then for that item alone. */
export interface Detachment {
  readonly start: number;
  readonly done: Outcome;
}

class BatchRun {
  readonly #batch: Batch;
  readonly #control: Control;
  readonly #values: unknown[];
  #count = 0;
  #began = 0;
  #hasThrown = false;
  #awaitsWork = false;
  /** Resolves once the caller has the detachment. */
  #detaching: Promise<unknown> | undefined;

  constructor(batch: Batch) {
    this.#batch = batch;
    this.#control = new Control(batch.control);
    this.#values = new Array<unknown>(batch.combine ? 1 : batch.items.length);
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
    // After an abort nobody reads the outcome, and the error goes the way of any aborted block's.
    if (!this.#hasThrown || dispatch_current_signal().aborted) throw error;
    if (!this.#batch.keepsEarlier || this.#detaching) this.#values.length = 0;
    return this.#outcome({ error });
  };

  async #continueAfter(first: Promise<void>, work: ItemFunction, combine: Combiner | undefined): Promise<Outcome> {
    this.#control.markAsync();
    const timer = this.#batch.onDetach && setTimeout(this.#detach, this.#batch.budget);
    try {
      for (let pending: Promise<void> | undefined = first; pending; pending = this.#runUntilPromise(work, combine)) {
        await pending;
        this.#count++;
        if (this.#detaching) break;
      }
      return this.#outcome();
    } catch (error) {
      return this.#stopAndThrow(error);
    } finally {
      clearTimeout(timer);
      await this.#detaching;
    }
  }

  /** The other items of the batch must not wait for this one, which may even be waiting for them. */
  readonly #detach = (): void => {
    if (!this.#awaitsWork) return;
    const { start, onDetach } = this.#batch;
    const detachment: Detachment = { start, done: { ...this.#outcome(), values: this.#values.slice() } };
    try {
      const told = submitAndWait("Queue.map", dispatch_get_global_queue(), "async", onDetach as () => void, detachment);
      this.#detaching = told.catch(() => undefined);
    } catch {
      // A result cannot cross threads, which the batch's outcome will show, or the caller has left.
      return;
    }
    // The item's result keeps its place, by which a refusal names it.
    this.#values.length = this.#count;
    this.#values.fill(undefined);
  };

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
        if (combine === undefined || at === 0) values[at] = value;
        else if (isThenable((values[0] = combine(values[0], value)))) return this.#settleFold();
      }
    } finally {
      this.#count = at;
    }
    return undefined;
  }

  async #keepLater(promise: PromiseLike<unknown>, combine: Combiner | undefined): Promise<void> {
    this.#awaitsWork = true;
    const value = await promise;
    this.#awaitsWork = false;
    if (combine === undefined || this.#count === 0 || this.#detaching) this.#values[this.#count] = value;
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
    this.#values.length = Math.min(this.#values.length, this.#count);
    const values = packNumbers(this.#values) ?? this.#values;
    return { count: this.#count, milliseconds: now() - this.#began, failure, values };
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
