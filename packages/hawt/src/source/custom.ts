/**
 * Each thread folds its events into a batch of its own. The handler's thread keeps that batch; any other posts it to a
 * mailbox before its task lets the next one start, so the mailbox has every producer's batches in order. A flat data
 * source only notifies.
 */
import {
  type dispatch_layer_object_t,
  type dispatch_queue_t,
  dispatch_sendable,
  dispatch_source_create,
  dispatch_source_merge_data,
  type dispatch_source_t,
  DISPATCH_SOURCE_TYPE_DATA_OR,
} from "@gcdjs/c-api";
import * as spi from "@gcdjs/c-api/spi";
import { invalidState } from "../support/check.ts";
import { asyncIf, isThenable } from "../support/functions.ts";
import type { Task } from "../support/tasks.ts";
import type { EventAggregator } from "./aggregators.ts";
import { DispatchSource, knownSource } from "./source.ts";

/** A task that merges on and on still hands its events over. */
const LONGEST_BATCH = 65_536;
/** More unordered batches than this are joined, so a source that is suspended takes little memory. */
const MOST_WAITING = 64;

type AnyAggregator = EventAggregator<unknown, unknown>;
type State = [dispatch_source_t, dispatch_layer_object_t, AnyAggregator | (() => AnyAggregator)];

let construct: (state: State, isNew: boolean) => CustomDispatchSource<unknown, unknown>;
let deliverTo: (source: CustomDispatchSource<unknown, unknown>, handler: Task) => unknown;

/** Coalesces events from any thread, and gives them to its handler in batches. Calls of the handler never overlap. */
export class CustomDispatchSource<Event, Batch> extends DispatchSource {
  readonly #aggregator: EventAggregator<Event, Batch>;
  readonly #mailbox: dispatch_layer_object_t;
  readonly #waiting: () => number;
  readonly #isHome: boolean;
  /** The aggregator, as something that can cross threads. */
  #portable: State[2] | undefined;
  /** The handler runs on this thread, or has not been set. */
  #keepsBatch: boolean;
  #batch: Batch | null = null;
  /** What is older than `#batch`, and has left the mailbox. */
  #collected: Batch | null = null;
  /** Merges until the next `#attend`. At 0, nothing has been done about `#batch` yet. */
  #credit = 0;
  #isFlushDue = false;
  #data: Batch | null = null;

  static {
    construct = (state, isNew) => new this(state, isNew);
    deliverTo = (source, handler) => source.#deliver(handler);
  }

  private constructor(state: unknown, isNew: boolean) {
    const [native, mailbox, aggregator] = state as State;
    super([native], isNew);
    this.#portable = isNew ? undefined : aggregator;
    this.#aggregator = (isNew || typeof aggregator !== "function" ? aggregator : aggregator()) as EventAggregator<
      Event,
      Batch
    >;
    this.#mailbox = mailbox;
    this.#waiting = spi.mailboxGauge(mailbox);
    this.#isHome = this.#keepsBatch = isNew;
  }

  /** Adds an event, from any thread. After `cancel` it is dropped. */
  merge(event: Event): void {
    if (this.#keepsBatch && this.#waiting() !== 0) this.#collect();
    this.#batch = this.#aggregator.mergeEvent(this.#batch, event) ?? null;
    if (--this.#credit < 0) this.#attend();
  }

  /**
   * Hands this thread's batch over now. That happens by itself when the task ends or awaits, so it is only for a task
   * that goes on computing. Throws if the batch cannot cross threads, and drops it.
   */
  flush(): void {
    const batch = this.#batch;
    if (this.#keepsBatch || batch === null) return;
    this.#batch = null;
    if (this.isCanceled()) return;
    this.#post(batch);
    if (this.#waiting() <= MOST_WAITING || this.#aggregator.ordered) return;
    const joined = this.#takeWaiting(null);
    if (joined !== null) this.#post(joined);
  }

  /** The batch that the running event handler was called for, as often as it is asked. Null outside the handler. */
  getData(): Batch {
    return this.#data as Batch;
  }

  /** Stops it for good and drops its pending events. */
  override cancel(): void {
    super.cancel();
    this.#batch = this.#collected = null;
    while (spi.takeFrom(this.#mailbox) !== undefined);
  }

  /** @internal Has the handler called with each batch of events. */
  protected override install(handler: Task): void {
    if (!this.#isHome) throw invalidState("setEventHandler", "it is for the thread that created the source");
    if (!spi.isSendable(handler)) {
      super.install(asyncIf(handler, () => this.#deliver(handler)));
      this.#flushOrReport();
      this.#keepsBatch = true;
      this.#credit = 0;
      return;
    }
    const deliver = onPool(this, handler);
    this.#collect();
    if (this.#collected !== null) this.#post(this.#collected);
    this.#collected = null;
    super.install(deliver);
    this.#keepsBatch = false;
    this.#credit = 0;
  }

  /** @internal How it crosses threads. */
  protected override portable(): spi.Portable {
    const state = (): State => [this.parts[0], this.#mailbox, (this.#portable ??= toPortable(this.#aggregator))];
    return {
      revive: reviveCustomSource,
      // Read only when it does cross, as an aggregator that stays on one thread need not be able to.
      get state(): State {
        return state();
      },
    };
  }

  #attend(): void {
    this.#credit = LONGEST_BATCH;
    if (this.isCanceled()) {
      this.#batch = null;
    } else if (this.#keepsBatch) {
      this.#ring();
    } else if (this.#isFlushDue) {
      this.#flushOrReport();
    } else {
      this.#isFlushDue = true;
      spi.beforeNextBlockEnds(() => {
        this.#isFlushDue = false;
        this.#credit = 0;
        this.#flushOrReport();
      });
    }
  }

  #flushOrReport(): void {
    try {
      this.flush();
    } catch (error) {
      this.#report(error);
    }
  }

  #report(error: unknown): void {
    spi.reportError(spi.targetOf("merge", this.parts[0]), error);
  }

  #ring(): void {
    dispatch_source_merge_data(this.parts[0], 1);
  }

  #post(batch: Batch): void {
    spi.postTo(this.#mailbox, "batch", batch);
    this.#ring();
  }

  #join(older: Batch | null, newer: Batch | null): Batch | null {
    if (older === null || newer === null) return older ?? newer;
    try {
      return this.#aggregator.mergeEvents(older, newer) ?? null;
    } catch (error) {
      this.#report(error);
      return older;
    }
  }

  /** Takes only what is there now, or busy producers could keep it going. */
  #takeWaiting(older: Batch | null): Batch | null {
    let joined = older;
    for (let count = this.#waiting(); count > 0; count--) {
      joined = this.#join(joined, (spi.takeFrom(this.#mailbox) as Batch | undefined) ?? null);
    }
    return joined;
  }

  /** A batch that is kept here is older than the mailbox's, as `merge` empties that first. */
  #collect(): void {
    if (this.#keepsBatch) {
      this.#collected = this.#join(this.#collected, this.#batch);
      this.#batch = null;
    }
    this.#collected = this.#takeWaiting(this.#collected);
  }

  #deliver(handler: Task): unknown {
    if (this.#keepsBatch) this.#credit = 0;
    this.#collect();
    if (this.#collected === null) return undefined;
    this.#data = this.#collected;
    this.#collected = null;
    const end = (): void => {
      this.#data = null;
    };
    let result: unknown;
    try {
      result = handler();
    } finally {
      if (!isThenable(result)) end();
    }
    return isThenable(result) ? Promise.resolve(result).finally(end) : undefined;
  }
}

function toPortable(aggregator: AnyAggregator): State[2] {
  return spi.BY_REFERENCE in aggregator ? aggregator : dispatch_sendable(() => aggregator);
}

export function deliverOnPool(source: CustomDispatchSource<unknown, unknown>, handler: Task): unknown {
  return deliverTo(source, handler);
}

function onPool(source: CustomDispatchSource<unknown, unknown>, handler: Task): Task {
  return dispatch_sendable(() => deliverOnPool(source, handler));
}

export function reviveCustomSource(state: State): DispatchSource {
  const known = knownSource(state[0]);
  return known instanceof CustomDispatchSource ? known : construct(state, false);
}

export function createCustomSource(aggregator: AnyAggregator, queue: dispatch_queue_t): DispatchSource {
  const native = dispatch_source_create(DISPATCH_SOURCE_TYPE_DATA_OR, 0, 0, queue);
  return construct([native, spi.createCore("batches"), aggregator], true);
}
