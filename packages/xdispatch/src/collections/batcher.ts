/** The caller's side of the batches: it keeps enough in flight, and submits again what one of them left undone. */
import {
  dispatch_block_create,
  type dispatch_block_t,
  type dispatch_queue_t,
  dispatch_release,
  dispatch_retain,
} from "@gcdjs/c-api";
import { isRateLimited, isSendable, now, poolSize, widthOf } from "@gcdjs/c-api/spi";
import { type Batch, type Combiner, type Detachment, type ItemFunction, type Outcome, runBatch } from "./batch.ts";
import { submitCall } from "./blocks.ts";
import { Control } from "./control.ts";
import { locate, refusal, withIndex } from "./failures.ts";
import { millisecondsToCopy, Sizing } from "./sizing.ts";

/** An array or a typed array. */
export interface Items extends ArrayLike<unknown> {
  slice(start: number, end: number): Items;
}

/** Items that follow one another, and the index of the first. */
export interface Range {
  readonly start: number;
  readonly items: Items;
}

/** The call that the batches serve. None of these may throw. */
export interface Client {
  /** The items of the next batch, or undefined if there are none now. */
  take(): Range | undefined;
  /** `count` items from `start` on are done. */
  deliver(start: number, count: number, values: ArrayLike<unknown>): void;
  /** No item from `position` on will give a result. */
  fail(error: unknown, position: number): void;
  /** Batches have been submitted, if there were any, and the sizes may have changed. */
  onFed?(): void;
}

export interface Plan {
  readonly member: string;
  readonly queue: dispatch_queue_t;
  readonly work: ItemFunction;
  readonly combine?: Combiner;
  /** A failure leaves the items before it to run. */
  readonly keepsEarlier?: boolean;
  /** How long a batch on the pool should take. */
  readonly milliseconds: number;
  /** How many async items are in flight on a queue that has no width. */
  readonly asyncWidth: number;
}

/** A batch that has been submitted. */
interface Flight extends Range {
  /** How many of its items were done before the one that it detached, if it did. */
  detachedAt?: number;
}

/** A plain batch holds up its thread's event loop. */
const PLAIN_MS = 1;

export class Batcher {
  readonly sizing: Sizing;
  /** How many batches can run at once, as of the last `feed`. */
  parallelism = 1;
  readonly #plan: Plan;
  readonly #client: Client;
  readonly #isOnPool: boolean;
  readonly #control = Control.create();
  /** It cancels the batches that wait, and is what `currentSignal` follows in those that run. */
  readonly #aborter = new AbortController();
  /** What batches have left undone, in order. */
  readonly #returned: Range[] = [];
  /** By the index of their first item. */
  readonly #inFlight = new Map<number, Flight>();
  #onDetachHere: dispatch_block_t<[Detachment]> | undefined;
  #waitsForAsync = false;
  #isClosed = false;

  constructor(plan: Plan, client: Client) {
    this.#plan = plan;
    this.#client = client;
    this.#isOnPool = isSendable(plan.work);
    this.sizing = new Sizing(this.#isOnPool ? plan.milliseconds : PLAIN_MS);
    // Later batches must find the queue, even if its owner disposes of it meanwhile.
    dispatch_retain(plan.queue);
  }

  /** Submits batches while there is room for them and the client has items. */
  feed(): void {
    if (this.#isClosed) return;
    try {
      this.#feed();
    } catch (error) {
      this.#fail(refusal(this.#plan.member, error), 0);
    }
    this.#client.onFed?.();
  }

  /** Starts no more items. Those that run see `reason` on their signal. */
  close(reason?: unknown): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    if (this.#waitsForAsync) this.#control.endWait();
    if (this.#inFlight.size === 0) {
      this.#control.recycle();
    } else {
      this.#control.stopAt(0);
      this.#aborter.abort(reason);
    }
    if (this.#onDetachHere) dispatch_release(this.#onDetachHere);
    dispatch_release(this.#plan.queue);
  }

  #feed(): void {
    const { member, queue, asyncWidth } = this.#plan;
    const control = this.#control;
    const { isAsync } = control;
    const width = widthOf(member, queue);
    this.sizing.isOneByOne = isRateLimited(queue);
    if (isAsync) this.parallelism = width === Infinity ? asyncWidth : width;
    else this.parallelism = Math.min(width, this.#isOnPool ? poolSize() : 1);
    // A second batch waits behind each that runs, except where it could overtake what the first leaves undone.
    const isInOrder = width === 1 || !(isAsync || this.#isOnPool);
    const depth = isInOrder ? 1 : 2 * this.parallelism;
    while (this.#inFlight.size < depth && !this.#isClosed) {
      const range = this.#returned.shift() ?? (control.limit === Infinity ? this.#client.take() : undefined);
      if (!range) break;
      if (range.start < control.limit) this.#submit(range);
    }
    if (this.#isClosed) return;
    control.hasIdleThread = this.#inFlight.size < this.parallelism;
    if (!isAsync && width > 1 && this.#inFlight.size === depth && !this.#waitsForAsync) this.#widenIfAsync();
  }

  /** Only the first call of the work shows that it is async, and that call may take long to end. */
  #widenIfAsync(): void {
    this.#waitsForAsync = true;
    void this.#control.waitForAsync().then(() => {
      this.feed();
    });
  }

  #submit(range: Range): void {
    const { member, queue, work, combine, keepsEarlier = false } = this.#plan;
    const { sizing } = this;
    const { start, items } = range;
    const batch: Batch = {
      run: runBatch,
      work,
      combine,
      control: this.#control.buffer,
      keepsEarlier,
      stride: sizing.stride,
      budget: sizing.budget,
      budgetIfIdle: sizing.budgetIfIdle(items.length),
      onDetach: items.length > 1 ? this.#detachmentReceiver() : undefined,
      start,
      items,
    };
    const began = now();
    let ended: Promise<Outcome>;
    try {
      ended = submitCall(member, queue, this.#isOnPool, batch, this.#aborter.signal);
    } catch (error) {
      const index = locate(error, start, false);
      if (keepsEarlier && index !== undefined && index > start)
        this.#submit({ start, items: items.slice(0, index - start) });
      this.#failAt(refusal(member, error), index, index ?? start);
      return;
    }
    const copyMs = now() - began;
    const flight: Flight = { start, items };
    this.#inFlight.set(start, flight);
    ended.then(
      (outcome) => {
        this.#inFlight.delete(start);
        if (this.#isClosed) return;
        if (flight.detachedAt === undefined) this.#receive(range, outcome, copyMs);
        else this.#receiveDetached(start, flight.detachedAt, outcome);
      },
      (error: unknown) => {
        // An aborted batch may still be running, so it stays counted.
        if (this.#isClosed) return;
        this.#inFlight.delete(start);
        const index = locate(error, start, combine !== undefined) ?? (items.length === 1 ? start : undefined);
        this.#failAt(refusal(member, error), index, start + (flight.detachedAt ?? 0));
        this.feed();
      },
    );
  }

  #receive({ start, items }: Range, { count, milliseconds, failure, values }: Outcome, copyMs: number): void {
    const copies = this.#isOnPool ? (copyMs * count) / items.length + millisecondsToCopy(values) : 0;
    this.sizing.noteBatch(count, milliseconds + copies);
    if (values.length > 0) this.#client.deliver(start, count, values);
    if (failure) this.#failAt(failure.error, start + count, start + count);
    else if (count < items.length) this.#splitRest(start, items, count);
    this.feed();
  }

  #detachmentReceiver(): Batch["onDetach"] {
    if (!this.#isOnPool) return this.#onDetach;
    return (this.#onDetachHere ??= dispatch_block_create(0, this.#onDetach));
  }

  readonly #onDetach = ({ start, done: { count, values } }: Detachment): void => {
    const flight = this.#inFlight.get(start);
    if (!flight || this.#isClosed) return;
    flight.detachedAt = count;
    if (count > 0) this.#client.deliver(start, count, values);
    this.#splitRest(start, flight.items, count + 1);
    this.feed();
  };

  #receiveDetached(start: number, at: number, outcome: Outcome): void {
    const values = outcome.failure ? [] : [outcome.values[at]];
    this.#receive({ start: start + at, items: [undefined] }, { ...outcome, count: values.length, values }, 0);
  }

  /** The items were slower than those before them, so each thread gets a part. */
  #splitRest(start: number, items: Items, count: number): void {
    const size = Math.ceil((items.length - count) / this.parallelism);
    for (let at = count; at < items.length; at += size) {
      this.#returned.push({ start: start + at, items: items.slice(at, at + size) });
    }
    this.#returned.sort((a, b) => a.start - b.start);
  }

  #failAt(error: unknown, index: number | undefined, position: number): void {
    this.#fail(index === undefined ? error : withIndex(this.#plan.member, error, index), position);
  }

  #fail(error: unknown, position: number): void {
    if (this.#isClosed) return;
    this.#control.stopAt(this.#plan.keepsEarlier ? position : 0);
    this.#client.fail(error, position);
  }
}
