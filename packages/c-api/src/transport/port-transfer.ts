/**
 * What only a port can carry. All of it goes through the main thread, so the main thread never waits for another
 * thread, and what is sent outlives its sender. A record counts the references to each piece, and its id names the piece in
 * mail.
 *
 * A SharedArrayBuffer is sent ahead to every thread, once. A port message (objects that are moved, or that only
 * `structuredClone` can copy) stays with the main thread until the thread that needs it asks.
 */
import type { RecordAddress } from "../memory/addresses.ts";
import { doubles, isMain, MAIN, mine, self, uniqueId, words } from "../memory/arena.ts";
import { Rec, Thread } from "../memory/layout.ts";
import { lease } from "../records/leases.ts";
import { adjust, createRecord, Kind, kindAt, reclaimers } from "../records/record.ts";
import { catchUpOnMail, defineMail, hasMail, ports, readMail } from "../thread/mail.ts";
import { ParkState, setParkState } from "../thread/parker.ts";
import { noteOrigin, retainOrigin } from "./received-buffers.ts";

/** A double. */
const ID = Rec.Own + 1;

interface PortMessage {
  readonly values: readonly unknown[];
  readonly moved: readonly object[];
}

/** The records of the buffers that this thread has sent. Each lasts at least as long as its buffer. */
const sentBuffers = new WeakMap<SharedArrayBuffer, number>();
const buffers = new Map<number, SharedArrayBuffer>();
const messages = new Map<number, PortMessage>();

const sendBuffer = defineMail<[id: number, buffer: SharedArrayBuffer]>("buffer", ([id, buffer], from) => {
  buffers.set(id, buffer);
  if (isMain) for (const thread of ports.keys()) if (thread !== from) sendBuffer(thread, [id, buffer]);
});

const postPortMessage = defineMail<[id: number, message: PortMessage]>("port message", ([id, message]) =>
  messages.set(id, message),
);

const askForPortMessage = defineMail<number>("port message wanted", (id, from) => {
  // The sender's mail was posted before the asker could know of it, but its port may not have been read yet.
  if (!messages.has(id)) readMail();
  const message = messages.get(id) as PortMessage;
  postPortMessage(from, [id, message], message.moved);
});

const forget = defineMail<number>("forget", (id) => {
  if (isMain && !buffers.has(id) && !messages.has(id)) readMail();
  messages.delete(id);
  if (buffers.delete(id) && isMain) for (const thread of ports.keys()) forget(thread, id);
});

reclaimers.push((record) => {
  if (kindAt(record) === Kind.PortTransfer) forget(MAIN, idOf(record));
});

function idOf(record: RecordAddress): number {
  return doubles[(record + ID) >> 1];
}

function createPortTransfer(): RecordAddress {
  const record = createRecord(Kind.PortTransfer);
  doubles[(record + ID) >> 1] = uniqueId();
  return record;
}

/** Gives a counted reference to the buffer's record. */
export function shareBuffer(buffer: SharedArrayBuffer): RecordAddress {
  const origin = retainOrigin(buffer, idOf);
  if (origin !== 0) return origin;
  let record = sentBuffers.get(buffer);
  if (record === undefined) {
    sentBuffers.set(buffer, (record = createPortTransfer()));
    lease(buffer, record);
    // The table holds another object over the same memory, so that it does not keep this one from being collected.
    const body: [number, SharedArrayBuffer] = [idOf(record), structuredClone(buffer)];
    sendBuffer(self, body);
    if (!isMain) sendBuffer(MAIN, body);
  }
  adjust(record, Rec.References, 1);
  return record;
}

export function sendBuffersTo(newThread: number): void {
  for (const body of buffers) sendBuffer(newThread, body);
}

/** Gives the only reference to the port message's record. */
export function sendPortMessage(values: readonly unknown[], moved: readonly object[]): RecordAddress {
  // Threads may be waiting for the port messages before this one.
  if (isMain) catchUpOnMail();
  const record = createPortTransfer();
  postPortMessage(MAIN, [idOf(record), { values, moved }], moved);
  return record;
}

export function receiveBuffer(record: RecordAddress): SharedArrayBuffer {
  return noteOrigin(arrivalIn(buffers, idOf(record)), record, idOf(record));
}

/** A port message with something moved in it can be received once. */
export function receivePortMessage(record: RecordAddress): readonly unknown[] {
  const id = idOf(record);
  if (!isMain) askForPortMessage(MAIN, id);
  const { values, moved } = arrivalIn(messages, id);
  if (!isMain) messages.delete(id);
  return isMain && moved.length === 0 ? structuredClone(values) : values;
}

function arrivalIn<T>(table: Map<number, T>, id: number): T {
  awaitMailUntil(() => table.has(id));
  return table.get(id) as T;
}

export function awaitMailUntil(hasArrived: () => boolean): void {
  while (!hasArrived()) {
    // Read before any wait: inside a mail handler, messages may be in the port although the `Mail` word is clear.
    readMail();
    if (!isMain && !hasArrived()) awaitMail();
  }
}

/** It does not poll, as the main thread that is to answer often shares its core. */
function awaitMail(): void {
  setParkState(ParkState.Blocked);
  if (!hasMail()) Atomics.wait(words, mine + Thread.Parker, ParkState.Blocked);
  setParkState(ParkState.Awake);
}
