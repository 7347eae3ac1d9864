/**
 * The object behind `dispatch_io_t`. On the channel's own thread it calls the channel. On any other it posts the call
 * there through a serial queue, and while that queue has a backlog so does the channel's own thread: calls that are
 * ordered across threads stay in order.
 */
import {
  dispatch_async_f,
  dispatch_block_create,
  type dispatch_layer_object_t,
  dispatch_queue_create,
  dispatch_queue_get_backlog,
  type dispatch_queue_t,
  dispatch_release,
  DispatchError,
} from "@gcdjs/c-api";
import {
  beginUse,
  BY_REFERENCE,
  createCore,
  endUse,
  invalidArgument,
  LAYER_OBJECT,
  type LayerObjectHooks,
  onDisposal,
  type Portable,
  submitDetached,
  threadIndex,
} from "@gcdjs/c-api/spi";
import { Data } from "../data/data.ts";
import type { Rope } from "../data/rope.ts";
import { type Callback, type Handler, PlainCallback } from "../operation/callback.ts";
import { ReadMode } from "../operation/read.ts";
import type { Settings } from "../operation/settings.ts";
import { errno } from "../support/errno.ts";
import type { Channel } from "./channel.ts";
import { chunksOf } from "./chunks.ts";
import { createThreadMonitor, type ThreadMonitor, withThreadMonitor } from "./thread-monitor.ts";

type Command =
  | [name: "read", callback: Callback, offset: number, length: number, mode: ReadMode, abortId: number]
  | [name: "write", callback: Callback, offset: number, data: Data, abortId: number]
  | [name: "barrier", callback: Callback]
  | [name: "close", closer: Callback | undefined, stops: boolean]
  | [name: "abort", none: undefined, abortId: number]
  | [name: "configure", none: undefined, changes: Partial<Settings>];

type Message = [core: dispatch_layer_object_t, command: Command];

/** How other threads reach a channel. */
interface Mailbox {
  readonly queue: dispatch_queue_t;
  readonly receive: (message: Message) => unknown;
  /** Shared, and written only by the channel's thread. */
  readonly fd: Int32Array;
  /** The main thread needs none. */
  readonly monitor: ThreadMonitor | undefined;
}

function perform(channel: Channel, core: dispatch_layer_object_t, command: Command): void {
  switch (command[0]) {
    case "read":
      channel.read(core, command[2], command[3], command[4], command[1], command[5]);
      break;
    case "write":
      channel.write(core, command[2], Data.balancedRopeOf("A write", "data", command[3]), command[1], command[4]);
      dispatch_release(command[3]);
      break;
    case "barrier":
      channel.barrier(core, command[1]);
      break;
    case "close":
      channel.close(command[2], command[1]);
      break;
    case "abort":
      channel.abort(command[2]);
      break;
    case "configure":
      channel.configure(command[2]);
  }
}

/** The last call of a command's handler, if the channel's thread dies. How much of a write got out is then unknown. */
function finalArgumentsOf(command: Command): unknown[] {
  const error = errno("EIO");
  if (command[0] === "read") return [true, command[4] === ReadMode.Pieces ? null : Data.empty, error];
  if (command[0] === "write") return [true, Data.lend(Data.ropeOf("A write", "data", command[3])), error];
  return command[0] === "close" ? [error] : [];
}

function forAnotherThread(caller: string, command: Command, callback: PlainCallback, { monitor }: Mailbox): Callback {
  if (monitor) return withThreadMonitor(caller, monitor, callback, finalArgumentsOf(command));
  const remote = callback.toRemote(caller);
  callback.end();
  return remote;
}

function ignore(): void {
  // A monitor reports the only failure that there can be.
}

/** These two are apart from the handle, so that their closures do not keep it from the collector. */
function openMailbox(channel: Channel): Mailbox {
  const fd = new Int32Array(new SharedArrayBuffer(4));
  channel.onChange = (): void => void Atomics.store(fd, 0, channel.fd);
  channel.onChange();
  const receive = dispatch_block_create(0, ([core, command]: Message) => {
    perform(channel, core, command);
    endUse(core);
  });
  const monitor = threadIndex === 0 ? undefined : createThreadMonitor();
  return { queue: dispatch_queue_create("gcdjs.io.channel", null), receive, fd, monitor };
}

function closeOnDisposal(core: dispatch_layer_object_t, channel: Channel): void {
  onDisposal(core, () => {
    channel.close(false);
  });
}

const handles = new WeakMap<dispatch_layer_object_t, ChannelHandle>();

export class ChannelHandle {
  static readonly #hooks: LayerObjectHooks<ChannelHandle> = { core: (handle) => handle.#core };

  readonly #core: dispatch_layer_object_t;
  readonly #channel: Channel | undefined;
  #mailbox: Mailbox | undefined;

  constructor(core: dispatch_layer_object_t, channel: Channel | undefined, mailbox?: Mailbox) {
    this.#core = core;
    this.#channel = channel;
    this.#mailbox = mailbox;
    handles.set(core, this);
  }

  static create(channel: Channel): ChannelHandle {
    const core = createCore("dispatch_io_t");
    closeOnDisposal(core, channel);
    return new ChannelHandle(core, channel);
  }

  /** Refuses anything else, and a channel that has been disposed of. */
  static expect(caller: string, name: string, value: unknown): ChannelHandle {
    if (!(value instanceof ChannelHandle)) throw invalidArgument(caller, name, "a dispatch_io_t", value);
    value.#refuseIfDisposed(caller);
    return value;
  }

  #refuseIfDisposed(caller: string): void {
    if (this.#channel?.isBusy) return;
    beginUse(caller, this.#core);
    endUse(this.#core);
  }

  /** Undefined on other threads. */
  get channel(): Channel | undefined {
    return this.#channel;
  }

  get fd(): number {
    return this.#channel?.fd ?? Atomics.load((this.#mailbox as Mailbox).fd, 0);
  }

  /** Refuses a wait that the running block itself would hold up, or that comes after the disposal. */
  refuseWait(caller: string, isForClose: boolean): void {
    this.#refuseIfDisposed(caller);
    if (!(isForClose ? this.#channel?.isInHandler : this.#channel?.isInBarrier)) return;
    const why = isForClose
      ? "the channel waits for this handler to return. Use dispatch_io_close"
      : "operations wait for this barrier to return. Use the descriptor from dispatch_io_get_descriptor";
    throw new DispatchError("ERR_DISPATCH_DEADLOCK", `${caller} would never end: ${why}`);
  }

  joinRun(offset: number, bytes: Uint8Array, queue: dispatch_queue_t, handler: Handler): boolean {
    return this.#direct?.joinRun(offset, bytes, queue, handler) === true;
  }

  write(caller: string, offset: number, rope: Rope, callback: Callback, abortId: number): void {
    const channel = this.#direct;
    if (channel) {
      channel.write(this.#core, offset, rope, callback, abortId);
      return;
    }
    const data = Data.of(rope);
    try {
      this.send(caller, ["write", callback, offset, data, abortId]);
    } finally {
      if (!this.#channel) dispatch_release(data);
    }
  }

  send(caller: string, command: Command): void {
    const channel = this.#direct;
    if (channel) {
      perform(channel, this.#core, command);
      return;
    }
    const mailbox = this.#mailbox as Mailbox;
    const { queue, receive } = mailbox;
    const isWatched = mailbox.monitor !== undefined && !this.#channel && command[1] instanceof PlainCallback;
    if (!this.#channel && command[1] instanceof PlainCallback) {
      command[1] = forAnotherThread(caller, command, command[1], mailbox);
    }
    beginUse(caller, this.#core);
    try {
      const message: Message = [this.#core, command];
      if (isWatched) submitDetached(caller, queue, receive, message, ignore, ignore);
      else dispatch_async_f(queue, message, receive);
    } catch (refusal) {
      command[1]?.end();
      endUse(this.#core);
      throw refusal;
    }
  }

  get #direct(): Channel | undefined {
    if (!this.#channel || !this.#mailbox) return this.#channel;
    return dispatch_queue_get_backlog(this.#mailbox.queue) === 0 ? this.#channel : undefined;
  }

  [Symbol.asyncIterator](): AsyncGenerator<Buffer, void> {
    return chunksOf("Iterating over a channel", this, 0, Infinity);
  }

  get [LAYER_OBJECT](): LayerObjectHooks<ChannelHandle> {
    return ChannelHandle.#hooks;
  }

  get [BY_REFERENCE](): Portable<[dispatch_layer_object_t, Mailbox]> {
    const state = (): unknown => [this.#core, (this.#mailbox ??= openMailbox(this.#channel as Channel))];
    return {
      revive: reviveChannel,
      get state() {
        return state();
      },
    };
  }

  get [Symbol.toStringTag](): "dispatch_io_t" {
    return "dispatch_io_t";
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `[dispatch_io_t ${this.fd < 0 ? "not open" : `on descriptor ${this.fd}`}]`;
  }
}

export function reviveChannel([core, mailbox]: [dispatch_layer_object_t, Mailbox]): ChannelHandle {
  return handles.get(core) ?? new ChannelHandle(core, undefined, mailbox);
}
