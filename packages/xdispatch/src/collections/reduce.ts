import type { dispatch_queue_t } from "@gcdjs/c-api";
import { isSendable, now } from "@gcdjs/c-api/spi";
import type { Combiner, ItemFunction } from "./batch.ts";
import { isThenable } from "./blocks.ts";
import { withIndex } from "./failures.ts";
import { checkFunction } from "./options.ts";
import { Traversal } from "./traversal.ts";

const MEMBER = "Queue.reduce";

/** Folds what the batches give from the left, on the caller's thread: their partial results, or else every result. */
class Reduction extends Traversal<unknown> {
  readonly #combine: Combiner;
  readonly #isPartial: boolean;
  /** The batches whose turn has not come, by the index of their first item. */
  readonly #waiting = new Map<number, { count: number; values: ArrayLike<unknown> }>();
  #fold: unknown;
  #folded = 0;
  #isFolding = false;

  constructor(
    queue: dispatch_queue_t,
    items: unknown,
    work: ItemFunction,
    combine: Combiner,
    initial: unknown,
    options: unknown,
  ) {
    // A plain function stays on its thread, so the pool can fold only if both are sendables.
    const isPartial = isSendable(work) && isSendable(combine);
    super({ member: MEMBER, queue, work, combine: isPartial ? combine : undefined }, items, options);
    this.#combine = combine;
    this.#isPartial = isPartial;
    this.#fold = initial;
  }

  protected collect(start: number, count: number, values: ArrayLike<unknown>): void {
    this.#waiting.set(start, { count, values });
    if (!this.#isFolding) void this.#foldInTurn();
  }

  async #foldInTurn(): Promise<void> {
    const combine = this.#combine;
    let at = 0;
    this.#isFolding = true;
    try {
      for (let batch; (batch = this.#waiting.get(this.#folded)); this.#folded += batch.count) {
        this.#waiting.delete(this.#folded);
        const { values } = batch;
        const began = now();
        let fold = this.#fold;
        for (at = 0; at < values.length; at++) {
          fold = combine(fold, values[at]);
          if (!isThenable(fold)) continue;
          fold = await fold;
          if (this.hasEnded) return;
        }
        this.#fold = fold;
        // The first call also rebuilds the sendable on this thread.
        if (this.#isPartial && this.#folded > 0) this.batcher.sizing.noteCombine(now() - began);
      }
      if (this.#folded === this.total) this.finish(this.#fold);
    } catch (error) {
      this.fail(withIndex(MEMBER, error, this.#folded + at));
    }
    this.#isFolding = false;
  }
}

export async function reduce(
  queue: dispatch_queue_t,
  items: unknown,
  work: unknown,
  combine: unknown,
  initial: unknown,
  options: unknown,
): Promise<unknown> {
  checkFunction(MEMBER, "combine", combine);
  return new Reduction(queue, items, work as ItemFunction, combine as Combiner, initial, options).run(initial);
}
