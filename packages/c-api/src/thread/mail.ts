/**
 * Messages for what is rare, or cannot be bytes. Each pool thread has one port to the main thread, which passes on mail
 * between them. Ports are read on demand and have no listener, so mail reaches a thread that is blocked too.
 */
import { type MessagePort, receiveMessageOnPort, type Transferable } from "node:worker_threads";
import { isMain, MAIN, mine, self, threadStart, words } from "../memory/arena.ts";
import { Global, Thread } from "../memory/layout.ts";
import { flagMail, threadHooks } from "./parker.ts";

type Mail = [kind: string, from: number, to: number, body: unknown];

/** Mail to this very thread is handled at once. Mail to a dead one is dropped. */
export type Send<Body> = (to: number, body: Body, transfer?: readonly object[]) => void;

/** By the thread at the other end. */
export const ports = new Map<number, MessagePort>(threadStart && [[MAIN, threadStart.port]]);

export const mailHooks = {
  /** Called on the main thread, with the value that `Global.Printed` had before. */
  afterReading: (() => undefined) as (printed: number) => void,
};

const handlers = new Map<string, (body: never, from: number) => void>();

/** Declares a kind of mail. `handle` also runs while its thread is blocked, so it must not call user code. */
export function defineMail<Body>(kind: string, handle: (body: Body, from: number) => void): Send<Body> {
  handlers.set(kind, handle);
  return (to, body, transfer) => {
    route([kind, self, to, body], transfer);
  };
}

function route(mail: Mail, transfer?: readonly object[]): void {
  const [kind, from, to, body] = mail;
  if (to === self) {
    handlers.get(kind)?.(body as never, from);
    return;
  }
  const next = isMain ? to : MAIN;
  ports.get(next)?.postMessage(mail, transfer as Transferable[] | undefined);
  flagMail(next);
}

export function hasMail(): boolean {
  return Atomics.load(words, mine + Thread.Mail) !== 0;
}

export function readMail(): void {
  Atomics.store(words, mine + Thread.Mail, 0);
  const printed = Atomics.load(words, Global.Printed);
  for (const port of ports.values()) {
    for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) route(next.message as Mail);
  }
  if (!isMain) return;
  mailHooks.afterReading(printed);
  threadHooks.startThreads();
}

/** Called before code that may rely on another thread's work runs, so that what that work printed comes first. */
export function catchUpOnMail(): void {
  if (words[mine + Thread.Mail] !== 0) readMail();
}
