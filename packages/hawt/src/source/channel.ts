/** Sources for descriptors and sockets. The flat API watches descriptors; Node itself accepts and connects. */
import type { EventEmitter } from "node:events";
import type { FileHandle } from "node:fs/promises";
import type { Server, Socket } from "node:net";
import type { Readable, Writable } from "node:stream";
import {
  type dispatch_queue_t,
  dispatch_resume,
  dispatch_source_create,
  dispatch_source_merge_data,
  dispatch_source_set_event_handler,
  type dispatch_source_t,
  DISPATCH_SOURCE_TYPE_DATA_OR,
  DISPATCH_SOURCE_TYPE_READ,
  DISPATCH_SOURCE_TYPE_WRITE,
  dispatch_suspend,
} from "@gcdjs/c-api";
import * as spi from "@gcdjs/c-api/spi";
import { invalidState } from "../support/check.ts";
import { asyncIf, nothing } from "../support/functions.ts";
import type { Task } from "../support/tasks.ts";
import { DispatchSource, knownSource } from "./source.ts";

/** There is something to read, or the end has come. */
export const OP_READ = 1;
/** There is room to write. */
export const OP_WRITE = 4;
/** A connecting socket has connected or failed. */
export const OP_CONNECT = 8;
/** A server has a connection to accept. */
export const OP_ACCEPT = 16;

/** A descriptor, one of Node's objects that owns one, or any Node stream. */
export type SelectableChannel = number | Socket | Server | Readable | Writable | FileHandle | { readonly fd: number };

const net = (): typeof import("node:net") => process.getBuiltinModule("node:net");

function watch(channel: SelectableChannel, ops: number, queue: dispatch_queue_t): dispatch_source_t[] {
  const handle = channel as number;
  return [
    ...(ops & OP_READ ? [dispatch_source_create(DISPATCH_SOURCE_TYPE_READ, handle, 0, queue)] : []),
    ...(ops & OP_WRITE ? [dispatch_source_create(DISPATCH_SOURCE_TYPE_WRITE, handle, 0, queue)] : []),
  ];
}

function createNotifier(queue: dispatch_queue_t): dispatch_source_t {
  return dispatch_source_create(DISPATCH_SOURCE_TYPE_DATA_OR, 0, 0, queue);
}

/** Calls its handler for as long as its channel is ready. Cancelling it leaves the channel open. */
export class ChannelDispatchSource extends DispatchSource {
  readonly #undo: (() => void)[] = [];

  /** For `OP_ACCEPT`: takes the next connection, or gives null if none is waiting. */
  accept(): Socket | null {
    throw invalidState("accept", "the source was not created with OP_ACCEPT");
  }

  /** For `OP_CONNECT`: whether the socket has connected. Throws the socket's error if it has failed to. */
  finishConnect(): boolean {
    throw invalidState("finishConnect", "the source was not created with OP_CONNECT");
  }

  /** Stops watching the channel for good. */
  override cancel(): void {
    super.cancel();
    for (const undo of this.#undo.splice(0)) undo();
  }

  /** @internal Listens to the channel until the source is cancelled. */
  protected listen(channel: EventEmitter, event: string, listener: (value: never) => void): void {
    channel.on(event, listener as (value: unknown) => void);
    this.#undo.push(() => channel.off(event, listener as (value: unknown) => void));
  }

  /** @internal Has the closing of the channel cancel the source, even while it is suspended. */
  protected cancelOnClose(channel: SelectableChannel): void {
    if (typeof channel !== "object" || !("on" in channel)) return;
    this.listen(channel as EventEmitter, "close", () => {
      this.cancel();
    });
  }
}

class OpenChannelSource extends ChannelDispatchSource {
  constructor(channel: SelectableChannel, ops: number, queue: dispatch_queue_t) {
    super(watch(channel, ops, queue), true);
    this.cancelOnClose(channel);
  }
}

type ListenerState = [parts: dispatch_source_t[], fd: number];

/** For a listening descriptor, which nobody else accepts from. */
class ListenerSource extends ChannelDispatchSource {
  readonly #fd: number;

  constructor([parts, fd]: ListenerState, isNew: boolean) {
    super(parts, isNew);
    this.#fd = fd;
  }

  protected override portable(): spi.Portable {
    return { revive: reviveListener, state: [this.parts, this.#fd] };
  }

  override accept(): Socket | null {
    const fd = spi.acceptConnection(this.#fd);
    return fd === undefined ? null : new (net().Socket)({ fd, readable: true, writable: true });
  }
}

export function reviveListener(state: ListenerState): DispatchSource {
  const known = knownSource(state[0][0]);
  return known instanceof ListenerSource ? known : new ListenerSource(state, false);
}

/** Its events come from Node's objects, which no other thread can use. */
abstract class LocalSource extends ChannelDispatchSource {
  protected ring(): void {
    dispatch_source_merge_data(this.parts[0], 1);
  }

  protected expectPlain(handler: Task): void {
    if (!spi.isSendable(handler)) return;
    const expected = "a plain function, as a server or a connecting socket cannot be used on the pool";
    throw spi.invalidArgument("setEventHandler", "handler", expected, handler);
  }

  protected override portable(): undefined {
    return undefined;
  }
}

/** Node closes a connection whose client has gone without sending anything. */
function isAbandoned(socket: Socket): boolean {
  return socket.destroyed || (socket.readableEnded && !socket.allowHalfOpen);
}

class ServerSource extends LocalSource {
  readonly #waiting = new Set<Socket>();
  /** The connection for which the handler was last called. An async one gets it even if it has closed since. */
  #announced: Socket | undefined;

  constructor(server: Server, queue: dispatch_queue_t) {
    super([createNotifier(queue)], true);
    this.listen(server, "connection", (socket: Socket) => {
      if (this.isCanceled()) {
        this.cancel();
        return;
      }
      // Until it is accepted it has no owner to tell of a reset.
      this.#waiting.add(socket.on("error", nothing));
      this.ring();
    });
    this.cancelOnClose(server);
  }

  override accept(): Socket | null {
    const socket = this.#next();
    if (!socket) return null;
    this.#waiting.delete(socket);
    this.#announced = undefined;
    return socket.off("error", nothing);
  }

  override cancel(): void {
    super.cancel();
    for (const socket of this.#waiting) socket.destroy();
    this.#waiting.clear();
  }

  protected override install(handler: Task): void {
    this.expectPlain(handler);
    const whileWaiting = (): unknown => {
      this.#announced = undefined;
      this.#announced = this.#next();
      if (!this.#announced) return undefined;
      this.ring();
      return handler();
    };
    super.install(asyncIf(handler, whileWaiting));
  }

  #next(): Socket | undefined {
    for (const socket of this.#waiting) {
      if (socket === this.#announced || !isAbandoned(socket)) return socket;
      this.#waiting.delete(socket);
    }
    return undefined;
  }
}

/** A socket may have no descriptor until it has connected, so reading and writing are watched from then on. */
class ConnectingSource extends LocalSource {
  readonly #socket: Socket;
  readonly #ops: number;
  #handler: Task | undefined;
  #failure: { error: unknown } | undefined;
  /** For the flat sources that join later. */
  #suspensions = 1;

  constructor(socket: Socket, ops: number, queue: dispatch_queue_t) {
    super([createNotifier(queue)], true);
    this.#socket = socket;
    this.#ops = ops;
    const onError = (error: unknown): void => {
      this.#failure = { error };
      this.ring();
    };
    const onConnect = (): void => {
      socket.off("error", onError);
      this.#watch();
    };
    if (ops & OP_CONNECT && socket.connecting) this.listen(socket, "error", onError);
    if (socket.connecting) this.listen(socket, "connect", onConnect);
    else this.#watch();
    // After a failure, the handler is owed its call first.
    this.listen(socket, "close", () => {
      if (!this.#failure) this.cancel();
    });
  }

  override finishConnect(): boolean {
    if (!(this.#ops & OP_CONNECT)) return super.finishConnect();
    if (this.#failure) throw this.#failure.error;
    return !this.#socket.connecting && !this.#socket.pending;
  }

  override suspend(): void {
    super.suspend();
    this.#suspensions++;
  }

  override resume(): void {
    super.resume();
    this.#suspensions--;
  }

  protected override install(handler: Task): void {
    this.expectPlain(handler);
    const onOutcome = (): unknown => {
      if (this.#failure) this.cancel();
      return handler();
    };
    super.install(handler);
    dispatch_source_set_event_handler(this.parts[0], asyncIf(handler, onOutcome));
    this.#handler = handler;
  }

  #watch(): void {
    if (this.isCanceled() || this.#socket.destroyed) return;
    if (this.#ops & OP_CONNECT) this.ring();
    for (const part of watch(this.#socket, this.#ops, this.getTargetQueue().native())) {
      this.parts.push(part);
      dispatch_source_set_event_handler(part, this.#handler ?? null);
      if (this.#suspensions === 0) dispatch_resume(part);
      for (let count = 1; count < this.#suspensions; count++) dispatch_suspend(part);
    }
  }
}

export function createChannelSource(
  channel: SelectableChannel,
  ops: number,
  queue: dispatch_queue_t,
): ChannelDispatchSource {
  const refuse = (name: string, expected: string, value: unknown): never => {
    throw spi.invalidArgument("createSource", name, expected, value);
  };
  if (!Number.isInteger(ops) || ops <= 0 || ops !== (ops & (OP_READ | OP_WRITE | OP_CONNECT | OP_ACCEPT))) {
    refuse("ops", "made of OP_READ, OP_WRITE, OP_CONNECT and OP_ACCEPT", ops);
  }
  const { Server, Socket } = net();
  if (ops & OP_ACCEPT || channel instanceof Server) {
    if (ops !== OP_ACCEPT) refuse("ops", "OP_ACCEPT alone, for a server", ops);
    if (channel instanceof Server) return new ServerSource(channel, queue);
    const fd = spi.resolveDescriptor("createSource", "channel", channel as spi.DescriptorLike);
    spi.requireDescriptorSupport(
      "createSource: OP_ACCEPT takes net.createServer().listen({ fd }) anywhere, but a bare descriptor",
    );
    if (!spi.isListening(fd)) {
      refuse("channel", "a net.Server or a listening descriptor, for OP_ACCEPT", channel);
    }
    return new ListenerSource([watch(channel, OP_READ, queue), fd], true);
  }
  const isConnecting = channel instanceof Socket && channel.connecting;
  const mustBeOpen =
    !spi.asNodeStream(channel) &&
    !isConnecting &&
    ((ops & OP_CONNECT) !== 0 || spi.endOfConnection(channel) === undefined);
  if (mustBeOpen) spi.resolveDescriptor("createSource", "channel", channel as spi.DescriptorLike);
  if (!isConnecting && !(ops & OP_CONNECT)) return new OpenChannelSource(channel, ops, queue);
  if (!(channel instanceof Socket)) return refuse("channel", "a net.Socket, for OP_CONNECT", channel);
  if (channel.pending && !isConnecting) refuse("channel", "open or connecting, for OP_CONNECT", channel);
  return new ConnectingSource(channel, ops, queue);
}
