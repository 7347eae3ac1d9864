/**
 * A channel, on the thread that made it. It uses its descriptor until it has been closed and the handlers of the
 * operations that it accepted have returned.
 */
import type { dispatch_layer_object_t, dispatch_queue_t } from "@gcdjs/c-api";
import { beginUse, endUse } from "@gcdjs/c-api/spi";
import type { Region, Rope } from "../data/rope.ts";
import type { Barrier, Descriptor } from "../descriptor/descriptor.ts";
import {
  type Callback,
  type Caller,
  callOnce,
  currentCaller,
  type Handler,
  type PlainCallback,
  possibleCaller,
} from "../operation/callback.ts";
import { AT_FILE_POSITION, type Issuer, Operation } from "../operation/operation.ts";
import { Read, type ReadMode } from "../operation/read.ts";
import { change, DEFAULT_SETTINGS, type Settings } from "../operation/settings.ts";
import { Write } from "../operation/write.ts";
import { suitsRun, WriteRun } from "../operation/write-run.ts";
import { errno } from "../support/errno.ts";
import { beginActivity, endActivity } from "./keep-alive.ts";

/** How creation turned out: a descriptor that the channel has retained and where offsets count from, or an errno. */
export type Origin = { readonly descriptor: Descriptor; readonly base: number } | number;

/** The dispatch object behind a channel. One for a single `dispatch_read` or `dispatch_write` has none. */
export type Core = dispatch_layer_object_t | undefined;

class BarrierStep implements Barrier, Caller {
  next: unknown;
  #done: (() => void) | undefined;

  constructor(
    readonly channel: Channel,
    private readonly callback: Callback,
    /** Whether it came before the close. */
    readonly isEarly: boolean,
  ) {}

  get needsFile(): boolean {
    return this.isEarly && !this.channel.isStopped;
  }

  run(done: () => void): void {
    this.#done = done;
    this.callback.call([], this);
  }

  returned(): void {
    this.callback.end();
    this.#done?.();
    this.channel.retireBarrier(this);
  }
}

export class Channel implements Issuer {
  settings: Settings = DEFAULT_SETTINGS;
  isStopped = false;
  /** Called when `fd` may have changed. */
  onChange: (() => void) | undefined;
  /** Undefined once the channel has finished, or if it never had one. */
  #descriptor: Descriptor | undefined;
  readonly #base: number = AT_FILE_POSITION;
  readonly #creationError: number = 0;
  #isClosed = false;
  #pending = 0;
  #earlyBarriers = 0;
  /** Only while something is pending: an idle channel that nobody can reach is collected, which closes it. */
  #core: Core;
  #closers: Callback[] = [];
  /** The errno for those who wait for the close, once it is known. */
  #outcome: number | undefined;

  /** `cleanup` gets an errno when the descriptor is free, or at once if creation has failed. */
  constructor(origin: Origin, cleanup?: (error: number) => void) {
    if (typeof origin === "number") {
      this.#creationError = this.#outcome = origin;
      cleanup?.(origin);
      return;
    }
    this.#descriptor = origin.descriptor;
    this.#base = origin.base;
    if (cleanup) origin.descriptor.whenFree(cleanup);
    origin.descriptor.onOpen ??= (): void => this.onChange?.();
  }

  /** The close takes its turn, so a barrier from before it still sees the descriptor. */
  get fd(): number {
    const isOpen = !this.isStopped && (!this.#isClosed || this.#earlyBarriers > 0);
    return isOpen ? (this.#descriptor?.fd ?? -1) : -1;
  }

  /** Pending work keeps its core from being disposed of. */
  get isBusy(): boolean {
    return this.#pending > 0;
  }

  /** The descriptor for new work, or the errno with which that is refused. */
  get access(): Descriptor | number {
    return this.#isClosed ? errno("ECANCELED") : (this.#descriptor ?? this.#creationError);
  }

  configure(changes: Partial<Settings>): void {
    this.settings = change(this.settings, changes);
  }

  read(core: Core, offset: number, length: number, mode: ReadMode, callback: Callback, abortId: number): void {
    this.#submit(core, new Read(this.#issuer, this.#startOf(offset), length, mode, callback, abortId));
  }

  write(core: Core, offset: number, rope: Rope, callback: Callback, abortId: number): void {
    const start = this.#startOf(offset);
    const descriptor = this.#isClosed ? undefined : this.#descriptor;
    if (this.#pending === 0 || abortId !== 0 || !descriptor?.mergesWrites || !suitsRun(this.settings, rope, callback)) {
      this.#submit(core, new Write(this.#issuer, start, rope, callback, abortId));
    } else if (descriptor.lastRun?.append(this, start, rope as Region, callback as PlainCallback)) {
      this.#keepReaderGoing(descriptor, descriptor.lastRun);
    } else {
      this.#submit(core, new WriteRun(this, start, rope as Region, callback as PlainCallback));
    }
  }

  /** The short way for a small write behind others. Says whether it was open. */
  joinRun(offset: number, bytes: Uint8Array, queue: dispatch_queue_t, handler: Handler): boolean {
    const descriptor = this.#isClosed ? undefined : this.#descriptor;
    const run = descriptor?.lastRun;
    if (!descriptor || !run?.appendBytes(this, this.#startOf(offset), bytes, queue, handler)) return false;
    this.#keepReaderGoing(descriptor, run);
    return true;
  }

  barrier(core: Core, callback: Callback): void {
    if (!this.#descriptor) {
      callOnce(callback, []);
      return;
    }
    const barrier = new BarrierStep(this, callback, !this.#isClosed);
    if (barrier.isEarly) this.#earlyBarriers++;
    this.#accept(core, this.#descriptor, barrier);
  }

  /** Ends the operation that has this id, if it is still going. */
  abort(abortId: number): void {
    this.#descriptor?.stop((operation) => operation.abortId === abortId, errno("ECANCELED"));
  }

  /** `closer` is called when the channel has finished, and its descriptor is free unless others use it. */
  close(stops: boolean, closer?: Callback): void {
    if (closer && this.#outcome !== undefined) callOnce(closer, [this.#outcome]);
    else if (closer) this.#closers.push(closer);
    this.#isClosed = true;
    this.isStopped ||= stops;
    this.onChange?.();
    if (stops) this.#descriptor?.stop((operation) => operation.issuer === this, errno("ECANCELED"));
    if (this.#pending === 0) this.#finish();
  }

  retire(): void {
    if (--this.#pending > 0) return;
    const core = this.#core;
    this.#core = undefined;
    if (this.#isClosed) this.#finish();
    if (core) endUse(core);
    endActivity();
  }

  retireBarrier({ isEarly }: BarrierStep): void {
    if (isEarly) this.#earlyBarriers--;
    this.onChange?.();
    this.retire();
  }

  /** Whether the running block is an async barrier of this descriptor, which holds up every new operation. */
  get isInBarrier(): boolean {
    const caller = currentCaller();
    return caller instanceof BarrierStep && caller.channel.#descriptor === this.#descriptor;
  }

  /** Whether the running block is an async handler or barrier that the channel waits for before it finishes. */
  get isInHandler(): boolean {
    const caller = currentCaller();
    return caller instanceof Operation
      ? caller.issuer === this
      : caller instanceof BarrierStep && caller.channel === this;
  }

  /** Nothing waits for an operation that is refused. */
  get #issuer(): Issuer {
    return this.#isClosed || !this.#descriptor ? { settings: this.settings, retire: () => undefined } : this;
  }

  #startOf(offset: number): number {
    return this.#base === AT_FILE_POSITION ? AT_FILE_POSITION : this.#base + offset;
  }

  #submit(core: Core, operation: Operation): void {
    const { access } = this;
    if (typeof access === "number") operation.end(access);
    else this.#accept(core, access, operation);
  }

  #accept(core: Core, descriptor: Descriptor, step: Operation | Barrier): void {
    if (this.#pending++ === 0) {
      if (core) beginUse("An operation", (this.#core = core));
      beginActivity();
    }
    this.#keepReaderGoing(descriptor, step);
    descriptor.submit(step);
  }

  /** A read's handler may wait for a step that it submits, and that step for the read, which must then not pause. */
  #keepReaderGoing(descriptor: Descriptor, step: Operation | Barrier): void {
    if (!descriptor.hasReads) return;
    const caller = possibleCaller();
    const isOwnRead =
      caller instanceof Read && caller.issuer instanceof Channel && caller.issuer.#descriptor === descriptor;
    if (isOwnRead && descriptor.wouldWaitFor(step, caller)) caller.pressOn();
  }

  #finish(): void {
    const descriptor = this.#descriptor;
    if (!descriptor) return;
    this.#descriptor = undefined;
    beginActivity();
    descriptor.release((error) => {
      this.#outcome = error;
      for (const closer of this.#closers.splice(0)) callOnce(closer, [error]);
      endActivity();
    });
  }
}
