import {
  dispatch_resume,
  dispatch_set_target_queue,
  dispatch_source_set_cancel_handler,
  dispatch_source_set_event_handler,
  type dispatch_source_t,
  dispatch_source_testcancel,
  dispatch_suspend,
} from "@gcdjs/c-api";
import {
  beginCancel,
  BY_REFERENCE,
  endCancel,
  expectFunction,
  isHeldBack,
  type Portable,
  targetOf,
} from "@gcdjs/c-api/spi";
import { DispatchQueue, expectQueue } from "../queue/queue.ts";
import { invalidState } from "../support/check.ts";
import { closers, refuseAfterShutdown } from "../support/shutdown.ts";
import type { Task } from "../support/tasks.ts";

const wrappers = new WeakMap<dispatch_source_t, DispatchSource>();

/** This thread's sources that have been resumed. One that another thread cancels stays until the next sweep. */
const started = { sources: new Set<DispatchSource>(), sweepAt: 64 };

function cancelStarted(): void {
  for (const source of started.sources) source.cancel();
}

function noteStarted(source: DispatchSource): void {
  closers.add(cancelStarted);
  if (started.sources.add(source).size < started.sweepAt) return;
  for (const other of started.sources) if (other.isCanceled()) started.sources.delete(other);
  started.sweepAt = Math.max(64, 2 * started.sources.size);
}

/**
 * Runs a handler on a queue when something has happened. It starts suspended: set the handler, then `resume`. While it
 * runs it keeps the process alive, until it is suspended or cancelled.
 */
export class DispatchSource {
  /** @internal The flat sources behind it, one for each kind of event. The first has the cancel handler. */
  protected readonly parts: dispatch_source_t[];
  #needsHandler: boolean;

  /** `isNew` says that it has no handler yet. */
  protected constructor(parts: dispatch_source_t[], isNew: boolean) {
    this.parts = parts;
    this.#needsHandler = isNew;
    wrappers.set(parts[0], this);
    Object.defineProperty(this, BY_REFERENCE, { get: () => this.portable() });
  }

  /** The one wrapper that this thread has for a source of the flat API. */
  static from(native: dispatch_source_t): DispatchSource {
    dispatch_source_testcancel(native);
    return wrappers.get(native) ?? new DispatchSource([native], false);
  }

  /** The source, for the flat API and the other layers. With several operations, it is that of the first. */
  native(): dispatch_source_t {
    return this.parts[0];
  }

  /** Sets what runs on the queue when there is an event. It can be replaced at any time. */
  setEventHandler(handler: Task): void {
    this.install(expectFunction("setEventHandler", "handler", handler));
    this.#needsHandler = false;
  }

  /** Sets what runs on the queue, once, when it has been cancelled. Null removes it. */
  setCancelHandler(handler: Task | null): void {
    if (handler !== null) expectFunction("setCancelHandler", "handler", handler);
    dispatch_source_set_cancel_handler(this.parts[0], handler);
  }

  /** Scala's name for `setEventHandler`. */
  onEvent(handler: Task): void {
    this.setEventHandler(handler);
  }

  /** Scala's name for `setCancelHandler`. */
  onCancel(handler: Task | null): void {
    this.setCancelHandler(handler);
  }

  /** Holds events back until a matching `resume`. */
  suspend(): void {
    if (!this.isCanceled()) for (const part of this.parts) dispatch_suspend(part);
  }

  /** Starts it, or undoes one `suspend`. One too many is an error, unless it has been cancelled. */
  resume(): void {
    if (this.isCanceled()) return;
    if (this.#needsHandler) throw invalidState("resume", "the source has no event handler. Call setEventHandler first");
    refuseAfterShutdown("resume");
    for (const part of this.parts) dispatch_resume(part);
    noteStarted(this);
  }

  /** Whether it is holding events back. */
  isSuspended(): boolean {
    return isHeldBack("isSuspended", this.parts[0]);
  }

  /** Stops it for good and drops its pending events. The cancel handler runs, even if the source was suspended. */
  cancel(): void {
    started.sources.delete(this);
    // No part may still be watching the channel when the cancel handler closes it.
    for (const part of this.parts) beginCancel("cancel", part);
    for (const part of this.parts) endCancel("cancel", part);
  }

  /** Whether it has been cancelled, which the closing of its channel does too. */
  isCanceled(): boolean {
    return dispatch_source_testcancel(this.parts[0]) !== 0;
  }

  /** The queue of its handlers. */
  getTargetQueue(): DispatchQueue {
    return DispatchQueue.from(targetOf("getTargetQueue", this.parts[0]));
  }

  /** Moves its handlers to another queue. */
  setTargetQueue(target: DispatchQueue): void {
    const native = expectQueue("setTargetQueue", target, "target");
    for (const part of this.parts) dispatch_set_target_queue(part, native);
  }

  /** @internal Gives the event handler to the flat sources. */
  protected install(handler: Task): void {
    for (const part of this.parts) dispatch_source_set_event_handler(part, handler);
  }

  /** @internal How it crosses threads, if it can. */
  protected portable(): Portable | undefined {
    return { revive: reviveSource, state: this.parts };
  }
}

class RevivedSource extends DispatchSource {
  constructor(parts: dispatch_source_t[]) {
    super(parts, false);
  }
}

export function knownSource(native: dispatch_source_t): DispatchSource | undefined {
  return wrappers.get(native);
}

export function reviveSource(parts: dispatch_source_t[]): DispatchSource {
  return wrappers.get(parts[0]) ?? new RevivedSource(parts);
}
