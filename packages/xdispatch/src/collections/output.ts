/** The async iterator that `stream` and `generate` give. An async generator would not do: it cannot end while it waits. */
import type { Failure } from "./failures.ts";
import type { GenerateOptions } from "./options.ts";
import { Progress } from "./progress.ts";
import { clearTimeout, setTimeout } from "./timers.ts";

export interface Producer {
  /** The consumer has asked for a value. */
  onDemand(): void;
  /** Called once, however the iteration ends. */
  close(reason: unknown): Promise<unknown>;
}

/** A call of `next` that waits. */
interface Request {
  readonly resolve: (result: IteratorResult<unknown> | Promise<IteratorResult<unknown>>) => void;
  /** Keeps it from being collected, and so from counting as dropped. */
  readonly iterator: object;
}

/** A generator can be closed only between its values, and the next of those may never come. */
const GRACE_MS = 500;

/** Waits for a generator that was asked to close in the middle of a value, but not for ever. */
export function withinGrace(closing: Promise<unknown>): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, GRACE_MS);
    void closing.then(resolve, reject).finally(() => {
      clearTimeout(timer);
    });
  });
}

export class Output {
  readonly progress: Progress;
  readonly #producer: Producer;
  readonly #signal: AbortSignal | undefined;
  readonly #requests: Request[] = [];
  /** Lists of values. The consumer has had the first list up to `#offset`. */
  readonly #ready: ArrayLike<unknown>[] = [];
  #offset = 0;
  #requested = 0;
  /** No more values will be added. */
  #hasEnded = false;
  #failure: Failure | undefined;
  #closing: Promise<unknown> | undefined;

  constructor(producer: Producer, { signal, onProgress }: GenerateOptions, total?: number) {
    this.#producer = producer;
    this.#signal = signal;
    this.progress = new Progress(onProgress, total, this.#abort);
  }

  /** How many values the consumer is done with: all that it has asked for, but the last. */
  get consumed(): number {
    return Math.max(0, this.#requested - 1);
  }

  get hasEnded(): boolean {
    return this.#hasEnded;
  }

  add(values: ArrayLike<unknown>): void {
    if (this.#hasEnded) return;
    this.#ready.push(values);
    while (this.#ready.length > 0 && this.#requests.length > 0) this.#requests.shift()?.resolve(this.#take());
  }

  /** The consumer gets what is ready first, and then the failure if there is one. */
  end(failure?: Failure): void {
    if (this.#hasEnded) return;
    if (!failure) this.progress.flush();
    this.#close(failure);
  }

  iterator<Value>(): AsyncIterableIterator<Value> {
    const iterator = {
      next: () => this.#next(iterator),
      return: (value?: unknown) => this.leave(value),
      [Symbol.asyncIterator]: () => iterator,
      [Symbol.asyncDispose]: async (): Promise<void> => {
        await this.leave();
      },
    };
    this.#signal?.addEventListener("abort", this.#onAbort);
    if (this.#signal?.aborted) this.#onAbort();
    return iterator as AsyncIterableIterator<Value>;
  }

  #next(iterator: object): Promise<IteratorResult<unknown>> {
    this.#requested++;
    let result: Promise<IteratorResult<unknown>>;
    if (this.#ready.length > 0) result = Promise.resolve(this.#take());
    else if (this.#hasEnded) return this.#last();
    else result = new Promise((resolve) => this.#requests.push({ resolve, iterator }));
    if (!this.#hasEnded) this.#producer.onDemand();
    return result;
  }

  #take(): IteratorResult<unknown> {
    const values = this.#ready[0];
    const value = values[this.#offset++];
    if (this.#offset === values.length) {
      this.#ready.shift();
      this.#offset = 0;
    }
    return { done: false, value };
  }

  /** As in a `for await` loop, a failure hides an error from closing. Either is thrown once. */
  async #last(): Promise<IteratorResult<unknown>> {
    const failure = this.#failure;
    this.#failure = undefined;
    this.#signal?.removeEventListener("abort", this.#onAbort);
    await this.#closing?.catch(() => undefined);
    if (failure) throw failure.error;
    return { done: true, value: undefined };
  }

  /** The consumer wants no more. */
  async leave(value?: unknown): Promise<IteratorResult<unknown>> {
    const wasOpen = !this.#hasEnded;
    this.#ready.length = 0;
    this.#close();
    this.#failure = undefined;
    await this.#last();
    if (wasOpen) await this.#closing;
    return { done: true, value };
  }

  #close(failure?: Failure): void {
    if (this.#hasEnded) return;
    this.#hasEnded = true;
    this.#failure = failure;
    this.progress.stop();
    this.#closing = this.#producer.close(this.#signal?.reason);
    this.#closing.catch(() => undefined);
    for (const { resolve } of this.#requests.splice(0)) resolve(this.#last());
  }

  /** Drops what is ready, also if the producer has ended. */
  readonly #abort = (error: unknown): void => {
    this.#ready.length = 0;
    this.#failure = { error };
    this.#close(this.#failure);
  };

  readonly #onAbort = (): void => {
    this.#abort(this.#signal?.reason);
  };
}
