/** A user's handler and its queue, to be called later, one call at a time. */
import { dispatch_async_f, dispatch_block_create, type dispatch_queue_t, dispatch_sendable } from "@gcdjs/c-api";
import {
  beginUse,
  BY_REFERENCE,
  currentBlock,
  endUse,
  expectHandler,
  expectNoPromise,
  isSendable,
  type Portable,
  reportError,
  submitDetached,
} from "@gcdjs/c-api/spi";
import { AsyncResource } from "node:async_hooks";
import { queueMicrotask } from "../support/timers.ts";
import { type Delivery, QueueUse } from "./queue-use.ts";

export type Handler = (...values: unknown[]) => unknown;

export interface Caller {
  /** The handler has returned or thrown, or its promise has settled. */
  returned(): void;
}

export interface Callback {
  call(values: unknown[], caller?: Caller): void;
  /** No more calls will be made. */
  end(): void;
}

/** Throws now whatever would go wrong later. From here to `end`, the queue outlasts its last release. */
export function createCallback(caller: string, name: string, queue: dispatch_queue_t, handler: unknown): Callback {
  expectHandler(caller, name, queue, handler);
  if (!isSendable(handler)) return new PlainCallback(QueueUse.begin(caller, queue), handler as Handler);
  const work = (spreadOnPool ??= dispatch_sendable(spread));
  beginUse(caller, queue);
  return new RemoteCallback({ queue, work, handler: handler as Handler });
}

const callersByBlock = new WeakMap<object, Caller>();

/** Whoever waits for the async handler that is running now, if it is one. */
export function currentCaller(): Caller | undefined {
  const block = currentBlock();
  return block && callersByBlock.get(block);
}

let invoking: Caller | undefined;

/** Like `currentCaller`, but also for a handler that may yet turn out to return a promise. */
export function possibleCaller(): Caller | undefined {
  return invoking ?? currentCaller();
}

function noteBlock(caller: Caller | undefined): void {
  const block = currentBlock();
  if (block && caller) callersByBlock.set(block, caller);
}

/** Calls a handler for `caller`, and tells `listener` when it has returned. Gives a promise if that is still to come. */
export function invoke(
  handler: Handler,
  scope: AsyncResource,
  values: readonly unknown[],
  caller: Caller | undefined,
  listener: Caller | undefined,
): Promise<unknown> | undefined {
  let isPending = false;
  invoking = caller;
  try {
    const result =
      values.length === 3
        ? scope.runInAsyncScope(handler, undefined, values[0], values[1], values[2])
        : scope.runInAsyncScope(handler, undefined, ...values);
    isPending = typeof (result as Partial<PromiseLike<unknown>> | null | undefined)?.then === "function";
    if (!isPending) return undefined;
    noteBlock(caller);
    return Promise.resolve(result).finally(() => listener?.returned());
  } finally {
    invoking = undefined;
    if (!isPending) listener?.returned();
  }
}

export const SCOPE_OPTIONS = { requireManualDestroy: true, triggerAsyncId: 0 };

export function isDeclaredAsync(handler: Handler): boolean {
  return (handler as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === "AsyncFunction";
}

/** After so many calls that have returned no promise, a handler is expected never to. */
const TRIALS = 32;
const plainReturns = new WeakMap<Handler, number>();

export class PlainCallback implements Callback, Delivery {
  declare next: unknown;
  declare readonly use: QueueUse;
  declare readonly handler: Handler;
  /** The submitter's `AsyncLocalStorage` stores. */
  declare readonly scope: AsyncResource;
  declare private values: unknown[] | undefined;
  declare private caller: Caller | undefined;

  constructor(use: QueueUse, handler: Handler) {
    this.use = use;
    this.handler = handler;
    this.scope = new AsyncResource("DispatchIO", SCOPE_OPTIONS);
    this.next = this.values = this.caller = undefined;
  }

  call(values: unknown[], caller?: Caller): void {
    this.values = values;
    this.caller = caller;
    this.use.post(this);
  }

  get isAsync(): boolean {
    return isDeclaredAsync(this.handler);
  }

  get holdsTheLine(): boolean {
    return false;
  }

  submit(): void {
    // The scheduler follows a block across `await` if it is declared async.
    const { run, runAsync, runOnTrial } = PlainCallback;
    const block = this.isAsync ? runAsync : plainReturns.get(this.handler) === TRIALS ? run : runOnTrial;
    dispatch_async_f(this.use.queue, this, block);
  }

  end(): void {
    this.use.end();
  }

  private static readonly run = (callback: PlainCallback): unknown =>
    invoke(callback.handler, callback.scope, callback.takeValues(), callback.caller, callback.caller);

  static {
    expectNoPromise(PlainCallback.run);
  }

  private static readonly runOnTrial = (callback: PlainCallback): unknown => {
    const pending = PlainCallback.run(callback);
    const count = plainReturns.get(callback.handler) ?? 0;
    if (pending === undefined && count < TRIALS) plainReturns.set(callback.handler, count + 1);
    return pending;
  };

  private static readonly runAsync = async (callback: PlainCallback): Promise<void> => {
    noteBlock(callback.caller);
    await PlainCallback.run(callback);
  };

  private takeValues(): unknown[] {
    const values = this.values as unknown[];
    this.values = undefined;
    return values;
  }

  /** A block object brings the calls back to this thread, and shows each to `observe`. The result has its own use of the queue. */
  toRemote(caller: string, observe?: (values: unknown[]) => void): Callback {
    const { handler, scope, use } = this;
    const work = dispatch_block_create(0, async ([, values]: Call) => {
      observe?.(values);
      await scope.runInAsyncScope(handler, undefined, ...values);
    });
    beginUse(caller, use.queue);
    return new RemoteCallback({ queue: use.queue, work, handler: undefined });
  }
}

type Call = [handler: Handler | undefined, values: unknown[]];

interface Address {
  readonly queue: dispatch_queue_t;
  /** A sendable, or a block object of the handler's thread. */
  readonly work: (call: Call) => unknown;
  readonly handler: Handler | undefined;
}

/** What the handler returns is dropped, as it need not be able to cross threads. */
const spread = async (call: Call): Promise<void> => {
  await call[0]?.(...call[1]);
};

let spreadOnPool: typeof spread | undefined;

/** A handler that runs on another thread. It owns one use of its queue. */
export class RemoteCallback implements Callback {
  constructor(private readonly address: Address) {}

  call(values: unknown[], caller?: Caller): void {
    const { queue, work, handler } = this.address;
    // The outcome may come while this thread is blocked.
    const returned = (): void => {
      queueMicrotask(() => caller?.returned());
    };
    const failed = (error: unknown): void => {
      reportError(queue, error);
      returned();
    };
    try {
      submitDetached("An I/O handler", queue, work, [handler, values] satisfies Call, returned, failed);
    } catch (refusal) {
      failed(refusal);
    }
  }

  end(): void {
    endUse(this.address.queue);
  }

  get [BY_REFERENCE](): Portable<Address> {
    return { revive: RemoteCallback, state: this.address };
  }
}

/** Makes a callback's only call. */
export function callOnce(callback: Callback, values: unknown[], then?: () => void): void {
  callback.call(values, {
    returned() {
      callback.end();
      then?.();
    },
  });
}
