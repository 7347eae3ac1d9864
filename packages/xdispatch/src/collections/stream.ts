import type { dispatch_queue_t } from "@gcdjs/c-api";
import { now } from "@gcdjs/c-api/spi";
import { isTypedArray } from "node:util/types";
import { callAs } from "../support/errors.ts";
import type { ItemFunction } from "./batch.ts";
import { Batcher, type Client, type Range } from "./batcher.ts";
import type { Failure } from "./failures.ts";
import { Input, type Reader } from "./input.ts";
import { checkFunction, checkOptions, type StreamOptions } from "./options.ts";
import { Output, type Producer } from "./output.ts";
import { setImmediate } from "./timers.ts";

const MEMBER = "Queue.stream";
/** A result waits for the rest of its batch, so these are shorter than those of `map`. */
const BATCH_MS = 1;
/** The longest that the source is read without a turn of the event loop. */
const READING_MS = 1;
const ASYNC_WIDTH = 16;
/** Two are in flight, one is being read, and the consumer has one. */
const BATCHES_PER_THREAD = 4;
const LARGEST_BATCH = 1024;

class Stream implements Client, Producer, Reader {
  readonly output: Output;
  readonly #input: Input;
  readonly #batcher: Batcher;
  readonly #givenWindow: number | undefined;
  readonly #isOrdered: boolean;
  /** Results whose turn has not come, by the index of the first. */
  readonly #waiting = new Map<number, ArrayLike<unknown>>();
  /** Items that have been read and are in no batch yet. */
  #held: unknown[] = [];
  #read = 0;
  /** Items before this index may go in a batch that is not full. */
  #due = 0;
  #delivered = 0;
  /** Where the results end, and why. */
  #last: { position: number; failure: Failure | undefined } | undefined;
  #size = 1;
  #window = 1;
  /** When reading must stop for this turn of the event loop. Undefined if nothing was read in it. */
  #readUntil: number | undefined;
  #isPaused = false;
  #isPulling = false;

  constructor(queue: dispatch_queue_t, source: unknown, work: ItemFunction, options: StreamOptions) {
    this.#givenWindow = options.window;
    this.#isOrdered = options.ordered ?? true;
    this.#input = new Input(MEMBER, source, this);
    const plan = { member: MEMBER, queue, work, keepsEarlier: this.#isOrdered };
    this.#batcher = callAs(
      MEMBER,
      () => new Batcher({ ...plan, milliseconds: BATCH_MS, asyncWidth: ASYNC_WIDTH }, this),
    );
    this.output = new Output(this, options, Array.isArray(source) || isTypedArray(source) ? source.length : undefined);
  }

  onDemand(): void {
    // A consumer of quick items would otherwise have them read and sent one by one.
    if (this.#room >= this.#size) this.onReadable();
  }

  onReadable(): void {
    if (this.#isPulling) return;
    const input = this.#input;
    this.#isPulling = true;
    while (this.#room > 0 && !this.#isPaused && !input.isReading && !input.hasEnded && !this.#last) {
      if (this.#readUntil === undefined) {
        this.#readUntil = now() + READING_MS;
        setImmediate(this.#onTurn);
      }
      input.read();
    }
    this.#isPulling = false;
  }

  onItem(item: unknown): void {
    this.#read++;
    const count = this.#held.push(item);
    // Without `#readUntil` the source has made this wait, and it may do so again.
    const isSlow = this.#readUntil === undefined || (this.#isPaused = now() > this.#readUntil);
    if (count % this.#size === 0 || isSlow) this.#send(isSlow);
  }

  onEnd(failure?: Failure): void {
    this.#endAt(this.#read, failure);
    this.#send(true);
  }

  take(): Range | undefined {
    const { sizing, parallelism } = this.#batcher;
    const batches = BATCHES_PER_THREAD * parallelism;
    const largest = Math.ceil(Math.min((this.#givenWindow ?? Infinity) / batches, LARGEST_BATCH));
    this.#size = Math.min(sizing.size(), largest);
    this.#window = this.#givenWindow ?? batches * this.#size;
    const held = this.#held;
    const start = this.#read - held.length;
    if (held.length === 0 || (held.length < this.#size && start >= this.#due)) return undefined;
    if (held.length > this.#size) return { start, items: held.splice(0, this.#size) };
    this.#held = [];
    return { start, items: held };
  }

  deliver(start: number, count: number, values: ArrayLike<unknown>): void {
    this.output.progress.add(count);
    this.#waiting.set(this.#isOrdered ? start : this.#delivered, values);
    for (let next; this.#delivered !== this.#last?.position && (next = this.#waiting.get(this.#delivered));) {
      this.#waiting.delete(this.#delivered);
      this.#delivered += next.length;
      this.output.add(next);
    }
    this.#endIfDelivered();
  }

  fail(error: unknown, position: number): void {
    this.#endAt(this.#isOrdered ? Math.max(position, this.#delivered) : this.#delivered, { error });
  }

  onFed(): void {
    this.onDemand();
  }

  close(reason: unknown): Promise<void> {
    this.#batcher.close(reason);
    this.#held = [];
    this.#waiting.clear();
    return this.#input.close();
  }

  get #room(): number {
    return this.output.consumed + this.#window - this.#read;
  }

  #send(evenIfShort: boolean): void {
    if (evenIfShort) this.#due = this.#read;
    this.#batcher.feed();
  }

  readonly #onTurn = (): void => {
    this.#readUntil = undefined;
    this.#isPaused = false;
    this.#send(true);
  };

  /** Of several ends, the earliest counts, as it would in a plain loop. */
  #endAt(position: number, failure: Failure | undefined): void {
    if (!this.#last || position < this.#last.position) this.#last = { position, failure };
    this.#endIfDelivered();
  }

  #endIfDelivered(): void {
    if (this.#delivered === this.#last?.position) this.output.end(this.#last.failure);
  }
}

export function stream<Result>(
  queue: dispatch_queue_t,
  source: unknown,
  work: unknown,
  options: unknown,
): AsyncIterableIterator<Result> {
  checkFunction(MEMBER, "work", work);
  const checked = checkOptions(MEMBER, options, ["window", "ordered", "signal", "onProgress"]);
  return new Stream(queue, source, work as ItemFunction, checked).output.iterator();
}
