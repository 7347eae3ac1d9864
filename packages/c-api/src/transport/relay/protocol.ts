/** What the relay thread and its clients share. `../README.md` describes the protocol. */
import type { MessagePort } from "node:worker_threads";

/** The relay's own shared words. */
export const enum Word {
  /** A `State`. */
  State,
  /** Clients add to it after they post a request. */
  Requests,
  /** By thread. The relay adds to it after it posts an answer. */
  Answers,
}

export const enum State {
  /** Not every thread has been sent its port yet. */
  Connecting,
  Booting,
  Serving,
  Ended,
}

export const enum Action {
  Put,
  Take,
  Drop,
}

export type Request = [action: Action, id: number, buffer?: ArrayBuffer];

export type Answer = [id: number, buffer: ArrayBuffer | undefined];

/** From the main thread: the port of a client, which replaces that of an earlier thread of the same index. */
export type Client = [thread: number, port: MessagePort];
