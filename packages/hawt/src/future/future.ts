import { DispatchError } from "@gcdjs/c-api";
import { addAwaiterFrames, expectFunction, invalidArgument, reportError, setAlarm } from "@gcdjs/c-api/spi";
import { invalidState } from "../support/check.ts";
import { isThenable, nothing, queueMicrotask, showAs } from "../support/functions.ts";
import { expectDelay, type TimeUnit } from "../support/time-unit.ts";
import { currentContinuation } from "./continuation.ts";

const enum State {
  Pending,
  Succeeded,
  Failed,
}

type Listener = () => void;

/** What the rest of the package may do to a future. */
export interface FutureInternals {
  create<T>(): Future<T>;
  /** Does nothing to a future that is complete. With `later`, it calls no user code. */
  settle(future: Future<unknown>, failed: boolean, outcome: unknown, later?: boolean): void;
  /** `guard` throws if the running task would wait for the future for ever. */
  guard(future: Future<unknown>, guard: () => void): void;
}

export let futures: FutureInternals;

/** Listeners that are due. One that completes another future adds to them, so a long chain needs no deep stack. */
const due: Listener[] = [];

function callSafely(listener: Listener): void {
  try {
    listener();
  } catch (error) {
    reportError(undefined, error);
  }
}

function callAll(listeners: Listener[]): void {
  const isNested = due.length > 0;
  for (const listener of listeners) due.push(listener);
  if (isNested) return;
  for (const listener of due) callSafely(listener);
  due.length = 0;
}

/**
 * The outcome of a computation: a value or a failure. It can be awaited. A failure that nobody observes is an unhandled
 * rejection. A future belongs to the thread that made it.
 */
export class Future<T> implements PromiseLike<T> {
  #state = State.Pending;
  #outcome: unknown;
  /** Until they have been called. */
  #listeners: Listener[] | undefined;
  #guard: (() => void) | undefined;
  /** Stands for a failure that nobody has observed. */
  #unhandled: Promise<never> | undefined;

  static {
    showAs(
      this.prototype,
      (future) => `[Future ${future.failed ? "failed" : future.completed ? "completed" : "pending"}]`,
    );
    futures = {
      create: () => new Future(),
      settle(future, failed, outcome, later): void {
        future.#settle(failed, outcome, later);
      },
      guard(future, guard): void {
        if (!future.completed) future.#guard = guard;
      },
    };
  }

  /** Futures come from executors, from the static methods, and from `new SettableFuture()`. */
  protected constructor() {
    this.#outcome = undefined;
  }

  /** A future for a promise, or a completed one for any other value. A future is returned as it is. */
  static from<T>(value: T | PromiseLike<T>): Future<T> {
    if (value instanceof Future) return value as Future<T>;
    const future = new Future<T>();
    future.#follow(value);
    return future;
  }

  /** Every value, in the order of the input, or the first failure. */
  static all<const Inputs extends readonly PromiseLike<unknown>[]>(
    inputs: Inputs,
  ): Future<{ -readonly [Index in keyof Inputs]: Awaited<Inputs[Index]> }>;
  /** The same, for any iterable. */
  static all<T>(inputs: Iterable<PromiseLike<T>>): Future<T[]>;
  static all(inputs: Iterable<PromiseLike<unknown>>): Future<unknown[]> {
    const list = expectFutures("Future.all", inputs);
    return Future.#gather(list, new Array<unknown>(list.length), (values, value, index) => {
      values[index] = value;
      return values;
    });
  }

  /** The earliest outcome. Of those that are complete already, the first in the input. */
  static first<T>(inputs: Iterable<PromiseLike<T>>): Future<T> {
    const list = expectFutures("Future.first", inputs);
    if (list.length === 0) throw invalidArgument("Future.first", "futures", "at least one future", inputs);
    const first = new Future<T>();
    for (const input of list) first.#follow(input);
    return first;
  }

  /** Combines the values in the order in which they complete. It fails if any input does, or if `fn` throws. */
  static fold<T, Sum>(inputs: Iterable<PromiseLike<T>>, initial: Sum, fn: (sum: Sum, value: T) => Sum): Future<Sum> {
    expectFunction("Future.fold", "fn", fn);
    return Future.#gather(expectFutures("Future.fold", inputs), initial, (sum, value) => fn(sum, value));
  }

  static #gather<T, Sum>(list: Future<T>[], initial: Sum, add: (sum: Sum, value: T, at: number) => Sum): Future<Sum> {
    const result = new Future<Sum>();
    let sum = initial;
    let left = list.length;
    result.#guard = (): void => {
      for (const input of list) input.#guard?.();
    };
    if (left === 0) result.#settle(false, sum);
    for (const [index, input] of list.entries()) {
      result.#dependOn(input, (value) => {
        sum = add(sum, value, index);
        if (--left === 0) result.#settle(false, sum);
      });
    }
    return result;
  }

  /** Whether it has a value or a failure. */
  get completed(): boolean {
    return this.#state !== State.Pending;
  }

  /** Whether it has a failure. */
  get failed(): boolean {
    return this.#state === State.Failed;
  }

  /** The value, without waiting. Throws the failure, or `ERR_DISPATCH_INVALID_STATE` if it is not complete. */
  get(): T {
    if (!this.completed) throw invalidState("Future.get", "the future is not complete. Await it, or use onComplete");
    this.#observe();
    if (this.failed) throw this.#outcome;
    return this.#outcome as T;
  }

  /**
   * Adds callbacks, which run in the order of adding, and at once if it is complete. A failure that reaches no
   * `onFailure` here is not observed by this call.
   */
  onComplete(onValue: (value: T) => unknown, onFailure?: (error: unknown) => unknown): void {
    expectFunction("Future.onComplete", "onValue", onValue);
    if (onFailure !== undefined) expectFunction("Future.onComplete", "onFailure", onFailure);
    this.#listen(() => {
      if (!this.failed) onValue(this.#outcome as T);
      else if (onFailure) onFailure(this.#observe());
    });
  }

  /** A future of `fn(value)`. A failure passes through. */
  map<U>(fn: (value: T) => U): Future<U> {
    expectFunction("Future.map", "fn", fn);
    const mapped = this.#derive<U>();
    mapped.#dependOn(this, (value) => {
      mapped.#settle(false, fn(value));
    });
    return mapped;
  }

  /** A future of the outcome of the future or promise that `fn(value)` gives. A failure passes through. */
  flatMap<U>(fn: (value: T) => PromiseLike<U>): Future<U> {
    expectFunction("Future.flatMap", "fn", fn);
    const mapped = this.#derive<U>();
    mapped.#dependOn(this, (value) => {
      mapped.#follow(fn(value));
    });
    return mapped;
  }

  /** Waits for a limited time, and gives `{ value }`, or null if the time ran out. The computation goes on. */
  await(time: number, unit: TimeUnit): Future<{ value: T } | null> {
    const milliseconds = expectDelay("Future.await", time, unit);
    if (this.completed) return this.map((value) => ({ value }));
    const timed = new Future<{ value: T } | null>();
    const listener = (): void => {
      alarm.stop();
      if (timed.completed) return;
      if (this.failed) timed.#settle(true, this.#observe());
      else timed.#settle(false, { value: this.#outcome });
    };
    const alarm = setAlarm(milliseconds, () => {
      if (this.completed) return;
      // Otherwise polling a slow future would pile up listeners.
      this.#listeners?.splice(this.#listeners.lastIndexOf(listener), 1);
      timed.#settle(false, null, true);
    });
    this.#listen(listener);
    return timed;
  }

  /**
   * What `await` calls. Inside `reset` it gives up the queue until the future is complete. In any other task, it rejects
   * with `ERR_DISPATCH_DEADLOCK` if the future needs a queue that the task holds.
   */
  then<Value = T, Recovery = never>(
    onValue?: ((value: T) => Value | PromiseLike<Value>) | null,
    onFailure?: ((error: unknown) => Recovery | PromiseLike<Recovery>) | null,
  ): Promise<Value | Recovery> {
    return new Promise<T>((resolve, reject) => {
      // Nothing follows this promise yet. For an `await`, `onValue` resolves the one that the async function waits for.
      const awaited = this.completed ? onValue : resolve;
      const goOn = (): void => {
        if (this.failed) addAwaiterFrames(this.#outcome, awaited);
        if (this.failed) reject(this.#observe());
        else resolve(this.#outcome as T);
      };
      const resume = this.completed ? undefined : currentContinuation()?.wait(this.#guard);
      if (resume) {
        this.#listen(() => {
          this.#observe();
          resume(goOn, reject);
        });
        return;
      }
      this.#guard?.();
      this.#listen(goOn);
    }).then(onValue, onFailure);
  }

  /** As for a promise. */
  catch<Recovery = never>(
    onFailure?: ((error: unknown) => Recovery | PromiseLike<Recovery>) | null,
  ): Promise<T | Recovery> {
    return this.then(undefined, onFailure);
  }

  /** As for a promise. */
  finally(onEnd?: (() => unknown) | null): Promise<T> {
    return this.then().finally(onEnd);
  }

  /** "Future". */
  get [Symbol.toStringTag](): string {
    return "Future";
  }

  #derive<U>(): Future<U> {
    const derived = new Future<U>();
    derived.#guard = this.#guard;
    return derived;
  }

  /** Passes the input's value to `use`, unless this is complete. Fails if the input does, or if `use` throws. */
  #dependOn<U>(input: Future<U>, use: (value: U) => void): void {
    input.#listen(() => {
      try {
        const value = input.get();
        if (!this.completed) use(value);
      } catch (error) {
        this.#settle(true, error);
      }
    });
  }

  #follow(source: unknown): void {
    const succeed = (value: unknown): void => {
      this.#settle(false, value);
    };
    if (source === this) {
      this.#settle(true, new DispatchError("ERR_DISPATCH_DEADLOCK", "A future cannot wait for itself"));
    } else if (source instanceof Future) {
      this.#dependOn(source, succeed);
    } else if (isThenable(source)) {
      Promise.resolve(source).then(succeed, (error: unknown) => {
        this.#settle(true, error);
      });
    } else {
      succeed(source);
    }
  }

  #listen(listener: Listener): void {
    if (this.#listeners) this.#listeners.push(listener);
    else if (this.completed) callSafely(listener);
    else this.#listeners = [listener];
  }

  /** Gives the outcome. */
  #observe(): unknown {
    this.#unhandled?.catch(nothing);
    this.#unhandled = undefined;
    return this.#outcome;
  }

  #settle(failed: boolean, outcome: unknown, later = false): void {
    if (this.completed) return;
    this.#state = failed ? State.Failed : State.Succeeded;
    this.#outcome = outcome;
    this.#guard = undefined;
    if (failed) this.#unhandled = Promise.reject(outcome);
    if (!this.#listeners) return;
    const notify = (): void => {
      const listeners = this.#listeners ?? [];
      this.#listeners = undefined;
      callAll(listeners);
    };
    if (later) queueMicrotask(notify);
    else notify();
  }
}

function expectFutures<T>(caller: string, inputs: Iterable<PromiseLike<T>>): Future<T>[] {
  if (typeof (inputs as Partial<typeof inputs> | null | undefined)?.[Symbol.iterator] !== "function") {
    throw invalidArgument(caller, "futures", "an iterable", inputs);
  }
  const list = [...inputs];
  for (const [index, input] of list.entries()) {
    if (!isThenable(input)) throw invalidArgument(caller, `futures[${index}]`, "a future or a promise", input);
  }
  return list.map((input) => Future.from(input));
}

/** A future that its owner completes. What comes after the first outcome is ignored. */
export class SettableFuture<T, Input = T> extends Future<T> {
  readonly #convert: ((value: Input) => T) | undefined;

  /** With `convert`, its value is `convert` of the one that is set. */
  constructor(convert?: (value: Input) => T) {
    super();
    this.#convert = convert === undefined ? undefined : expectFunction("SettableFuture", "convert", convert);
  }

  /** Passes a value to `merge`. If that throws, the future fails. */
  set(value: Input): void {
    if (this.completed) return;
    try {
      this.merge(value);
    } catch (error) {
      this.fail(error);
    }
  }

  /** Completes it with a failure. */
  fail(error: unknown): void {
    futures.settle(this, true, error);
  }

  /** Takes each value that is set, and completes the future with the first. Override it to collect several. */
  protected merge(value: Input): void {
    this.complete(this.#convert ? this.#convert(value) : (value as unknown as T));
  }

  /** Completes it with a value. */
  protected complete(value: T): void {
    futures.settle(this, false, value);
  }
}
