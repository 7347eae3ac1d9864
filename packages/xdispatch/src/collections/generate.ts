/** The caller's side of a generator. Between its steps it holds no thread, no queue, and not the process. */
import {
  dispatch_block_create,
  DispatchError,
  dispatch_queue_create,
  dispatch_queue_create_with_target,
  dispatch_queue_get_label,
  type dispatch_queue_t,
} from "@gcdjs/c-api";
import { isRateLimited, isSendable, setPinned, threadIndex } from "@gcdjs/c-api/spi";
import { callAs } from "../support/errors.ts";
import { type Call, submitCall } from "./blocks.ts";
import { Control } from "./control.ts";
import { type Failure, refusal, withIndex } from "./failures.ts";
import { checkFunction, checkOptions, type GenerateOptions } from "./options.ts";
import { Output, type Producer, withinGrace } from "./output.ts";
import { closeGenerator, GENERATE, type Opening, openGenerator, stepGenerator } from "./steps.ts";

/** The default window doubles while half of it is yielded in less than `QUICK_MS`. */
const SMALLEST_WINDOW = 16;
const LARGEST_WINDOW = 512;
const QUICK_MS = 1;

/** The prefix sets a thread apart from the dead one whose index it has. */
const made = { count: 0, prefix: `${threadIndex}:${Math.random()}` };

/** A queue whose target belongs to one thread needs no pin, and is refused one. */
function pin(queue: dispatch_queue_t): void {
  try {
    setPinned(GENERATE, queue, true);
  } catch (error) {
    if (!(error instanceof DispatchError && error.code === "ERR_DISPATCH_INVALID_ARGUMENT")) throw error;
  }
}

class Generation implements Producer {
  readonly output: Output;
  readonly #id = `${made.prefix}:${made.count++}`;
  readonly #work: Opening["work"];
  readonly #argument: unknown;
  readonly #isOnPool: boolean;
  readonly #givenWindow: number | undefined;
  readonly #control = Control.create();
  readonly #aborter = new AbortController();
  /** Serial, so that closing waits for a step that is under way. */
  readonly #queue: dispatch_queue_t;
  #window: number;
  #isOpen = false;
  #stepping: Promise<void> | undefined;
  #yielded = 0;
  #received = 0;
  /** Set once the generator has ended. Its last values may still be on their way. */
  #last: { failure: Failure | undefined } | undefined;

  constructor(queue: dispatch_queue_t, work: Opening["work"], argument: unknown, options: GenerateOptions) {
    this.#queue = dispatch_queue_create_with_target(dispatch_queue_get_label(queue), null, queue);
    this.#work = work;
    this.#argument = argument;
    this.#isOnPool = isSendable(work);
    this.#givenWindow = options.window;
    this.#window = options.window ?? SMALLEST_WINDOW;
    this.output = new Output(this, options);
  }

  onDemand(): void {
    if (this.#stepping || this.#last || this.output.hasEnded) return;
    const room = this.output.consumed + this.#window - this.#yielded;
    if (room >= this.#window / 2) this.#stepping = this.#step(isRateLimited(this.#queue) ? 1 : room);
  }

  async close(reason: unknown): Promise<void> {
    const stepping = this.#stepping;
    if (stepping) {
      this.#control.stopAt(0);
      this.#aborter.abort(reason);
    } else {
      this.#control.recycle();
    }
    await (stepping ? withinGrace(stepping.then(() => this.#close())) : this.#close());
  }

  async #close(): Promise<void> {
    try {
      if (this.#isOpen) await this.#submit({ run: closeGenerator, id: this.#id });
    } finally {
      setPinned(GENERATE, this.#queue, false);
    }
  }

  async #open(): Promise<void> {
    this.#aborter.signal.throwIfAborted();
    if (this.#isOnPool) pin(this.#queue);
    const opening: Opening = {
      run: openGenerator,
      id: this.#id,
      work: this.#work,
      argument: this.#argument,
      control: this.#control.buffer,
      receive: this.#isOnPool ? dispatch_block_create(0, this.#receive) : this.#receive,
      inbox: this.#isOnPool ? dispatch_queue_create(GENERATE) : undefined,
    };
    await this.#submit(opening);
    this.#isOpen = true;
  }

  async #step(credit: number): Promise<void> {
    // `#stepping` must be set before any way out of here.
    await Promise.resolve();
    try {
      if (!this.#isOpen) await this.#open();
      const step = { run: stepGenerator, id: this.#id, credit };
      const { count, milliseconds, isDone, failure } = await this.#submit(step, this.#aborter.signal);
      this.#yielded += count;
      this.#isOpen = !isDone;
      if (failure) this.#last = { failure: { error: withIndex(GENERATE, failure.error, this.#yielded) } };
      else if (isDone) this.#last = { failure: undefined };
      else if (this.#givenWindow === undefined && count > 0) this.#resize(milliseconds / count);
    } catch (error) {
      this.#last = { failure: { error } };
    }
    this.#stepping = undefined;
    this.#endIfReceived();
    this.onDemand();
  }

  #resize(valueMs: number): void {
    const wanted = Math.min(2 * this.#window, Math.floor((2 * QUICK_MS) / valueMs), LARGEST_WINDOW);
    this.#window = Math.max(wanted, SMALLEST_WINDOW);
  }

  #submit<Self, Result>(call: Self & Call<Self, Result>, signal?: AbortSignal): Promise<Result> {
    signal?.throwIfAborted();
    try {
      return submitCall(GENERATE, this.#queue, this.#isOnPool, call, signal);
    } catch (error) {
      throw refusal(GENERATE, error);
    }
  }

  readonly #receive = (value: unknown): void => {
    this.#received++;
    this.output.progress.add(1);
    this.output.add([value]);
    this.#endIfReceived();
  };

  #endIfReceived(): void {
    if (this.#last && this.#received >= this.#yielded) this.output.end(this.#last.failure);
  }
}

/** An iterator that is dropped halfway would leave its generator on a pool thread for good. */
const dropped = new FinalizationRegistry<Output>((output) => {
  output.leave().catch(() => undefined);
});

export function generate<Value>(
  queue: dispatch_queue_t,
  work: unknown,
  argument: unknown,
  options: unknown,
): AsyncIterableIterator<Value> {
  checkFunction(GENERATE, "work", work);
  const checked = checkOptions(GENERATE, options, ["window", "signal", "onProgress"]);
  const { output } = callAs(GENERATE, () => new Generation(queue, work as Opening["work"], argument, checked));
  const iterator = output.iterator<Value>();
  dropped.register(iterator, output);
  return iterator;
}
