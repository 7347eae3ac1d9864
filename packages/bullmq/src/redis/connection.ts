/** What both ends need of a connection, in BullMQ 5 and 6. */
import type { Socket } from "node:net";
import type { Queue, QueueBase, QueueOptions } from "bullmq";
import { ignore } from "../support/reporting.ts";
import { nextTick } from "../support/timers.ts";
import type { QueueSettings } from "../transport/contract.ts";
import { loadBullMQ } from "./load.ts";

type Fields = Readonly<Record<string, unknown>>;

/** An ioredis client, or BullMQ's adapter of another kind. */
export interface Client {
  readonly status: string;
  readonly stream?: Socket;
  disconnect(): void;
  defineCommand(name: string, definition: { numberOfKeys: number; lua: string }): void;
  runCommand?(name: string, parameters: string[]): Promise<unknown>;
}

export function isClient(connection: Fields): boolean {
  return typeof connection.duplicate === "function";
}

/**
 * A plain ioredis client lends only its options. With sockets of our own, a job whose call has failed is not sent later,
 * and an idle queue can let the process exit. Any other client is used as it is, and gives undefined.
 */
export function ownOptions(connection: Fields = {}): Fields | undefined {
  if (!isClient(connection)) return connection;
  return "connector" in connection ? (connection.options as Fields) : undefined;
}

/** BullMQ's own pauses start at a second, and grow to more than a call waits. */
const retrySoon = (attempt: number): number => Math.min(attempt * 100, 1000);

export function optionsFor(
  { connection = {}, prefix }: QueueSettings,
  { overrides = {}, hasEnded }: { overrides?: Fields; hasEnded?: () => boolean } = {},
): QueueOptions {
  const options = ownOptions(connection);
  if (!options) return { connection, prefix };
  const { retryStrategy: pause = retrySoon } = options as { retryStrategy?: typeof retrySoon | null };
  // After a long outage BullMQ connects again even if it has been closed meanwhile, and would then try for ever.
  const retryStrategy = (attempt: number): number | null => (hasEnded?.() || !pause ? null : pause(attempt));
  // The wait for a server has one limit, which is `connectTimeout`.
  const patient = { retryStrategy, maxRetriesPerRequest: null, enableOfflineQueue: true };
  return { connection: { ...options, ...patient, ...overrides }, prefix };
}

/** Where the server is, without any password. */
export function addressOf(connection: Fields = {}): string {
  const options = (isClient(connection) ? (connection.options ?? {}) : connection) as Fields;
  const { url, path, host = "127.0.0.1", port = 6379 } = { ...options, ...(options.socket as Fields | undefined) };
  const nodes = connection.startupNodes ?? options.sentinels;
  if (Array.isArray(nodes)) {
    return nodes.map((node: Fields | string) => addressOf(typeof node === "string" ? { url: node } : node)).join(", ");
  }
  if (typeof url === "string") return url.replace(/^(\w+:\/\/)?(.*@)?([^?]*).*$/s, "$3");
  return typeof path === "string" ? path : `${String(host)}:${String(port)}`;
}

/** Resolves once it has connected. */
export function clientOf(owner: QueueBase): Promise<Client> {
  const holder = ("getBackend" in owner ? owner.getBackend() : owner) as unknown as { client: Promise<Client> };
  return holder.client;
}

/**
 * Makes one write of the commands that BullMQ is about to send, which it does a few microtasks from now. A write costs as
 * much as the rest of a small job's command.
 */
export function writeTogether(client: Client | undefined): void {
  const stream = client?.stream;
  if (!stream || stream.writableCorked) return;
  stream.cork();
  // A tick that a microtask asks for comes after every microtask.
  void Promise.resolve().then(() => {
    nextTick(() => {
      stream.uncork();
    });
  });
}

/** It leaves the queue's settings in Redis as other programs have made them. */
export function openQueue(settings: QueueSettings, onError: (error: Error) => void): Queue {
  const { Queue } = loadBullMQ();
  return new Queue(settings.name, { ...optionsFor(settings), skipMetasUpdate: true }).on("error", onError);
}

export async function storeWidth(queue: Queue, width: number | undefined): Promise<void> {
  if (width === Infinity) await queue.removeGlobalConcurrency();
  else if (width !== undefined) await queue.setGlobalConcurrency(width);
}

/** A server that comes back without its data has lost the width too. The command waits for the next connection. */
export function restoreWidthOnReconnect(queue: Queue, width: number | undefined): void {
  const restore = async (): Promise<void> => {
    await storeWidth(queue, width).catch(ignore);
    arm();
  };
  const arm = (): void => void queue.once("ioredis:close", () => void restore());
  arm();
}

/** Closes its sockets now. BullMQ's own `close` and `disconnect` wait for a server, which may never answer. */
export async function drop(owner: QueueBase): Promise<void> {
  type Closable = { close(force: boolean): Promise<void> };
  const holder = "getBackend" in owner ? owner.getBackend() : (owner as { connection: Closable }).connection;
  // Its loops end when they see this.
  owner.closing ??= holder.close(true).catch(ignore);
  await owner.closing;
}
