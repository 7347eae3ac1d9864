import { ignore } from "../support/reporting.ts";

/** One `map`. It reads an item only when there is room for it among the pending calls. */
export class Mapping {
  readonly results: Promise<unknown[]>;
  readonly #stop = new AbortController();
  #pending = 0;
  #wake = ignore;
  #reject: (error: unknown) => void = ignore;

  constructor(
    items: Iterable<unknown> | AsyncIterable<unknown>,
    window: number,
    private readonly call: (item: unknown, signal: AbortSignal) => Promise<unknown>,
  ) {
    this.results = new Promise((resolve, reject) => {
      this.#reject = reject;
      this.#feed(items, window).then(resolve, this.fail);
    });
  }

  /** Rejects at once, even while the source is silent, and aborts the pending calls. */
  readonly fail = (error: unknown): void => {
    this.#reject(error);
    this.#stop.abort();
    this.#wake();
  };

  async #feed(items: Iterable<unknown> | AsyncIterable<unknown>, window: number): Promise<unknown[]> {
    const results: unknown[] = [];
    const start = (item: unknown): Promise<boolean> | undefined => {
      this.#call(item, results, results.push(undefined) - 1).catch(this.fail);
      return this.#pending < window ? undefined : this.#untilFewerThan(window);
    };
    // What fits in the window is copied before `map` returns, as a call's argument is.
    if (Symbol.asyncIterator in Object(items)) {
      for await (const item of items) if ((await start(item)) === false || this.#stop.signal.aborted) break;
    } else {
      for (const item of items as Iterable<unknown>) {
        const room = start(item);
        if (room && !(await room)) break;
      }
    }
    await this.#untilFewerThan(1);
    return results;
  }

  async #call(item: unknown, results: unknown[], index: number): Promise<void> {
    this.#pending++;
    results[index] = await this.call(item, this.#stop.signal);
    this.#pending--;
    this.#wake();
  }

  /** Gives false if the map has failed. */
  async #untilFewerThan(count: number): Promise<boolean> {
    const { signal } = this.#stop;
    while (this.#pending >= count && !signal.aborted) await new Promise<void>((resolve) => (this.#wake = resolve));
    return !signal.aborted;
  }
}
