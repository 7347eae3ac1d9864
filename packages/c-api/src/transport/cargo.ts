/**
 * What only a port can carry. All of it goes through the root, so the root never waits for another thread, and cargo
 * outlives its sender. A record counts the references to each piece, and its id names the piece in mail.
 *
 * A SharedArrayBuffer is sent ahead to every thread, once. A parcel (objects that are moved, or that only
 * `structuredClone` can copy) stays with the root until the thread that needs it asks.
 */
import { lease } from "../handles/leases.ts";
import { noteOrigin, retainOrigin } from "../handles/received-buffers.ts";
import { adjust, createRecord, Kind, kindAt, reclaimers } from "../handles/record.ts";
import { doubles, isRoot, mine, ROOT, self, uniqueId, words } from "../memory/arena.ts";
import { Rec, Thread } from "../memory/layout.ts";
import { announce, Bell } from "../threads/bell.ts";
import { catchUpOnMail, defineMail, hasMail, ports, readMail } from "../threads/mail.ts";

/** A double. */
const ID = Rec.Own + 1;

interface Parcel {
  readonly values: readonly unknown[];
  readonly moved: readonly object[];
}

/** The records of the buffers that this thread has sent. Each lasts at least as long as its buffer. */
const sentBuffers = new WeakMap<SharedArrayBuffer, number>();
const buffers = new Map<number, SharedArrayBuffer>();
const parcels = new Map<number, Parcel>();

const sendBuffer = defineMail<[id: number, buffer: SharedArrayBuffer]>("buffer", ([id, buffer], from) => {
  buffers.set(id, buffer);
  if (isRoot) for (const thread of ports.keys()) if (thread !== from) sendBuffer(thread, [id, buffer]);
});

const sendParcel = defineMail<[id: number, parcel: Parcel]>("parcel", ([id, parcel]) => parcels.set(id, parcel));

const askForParcel = defineMail<number>("parcel wanted", (id, from) => {
  // The sender's mail was posted before the asker could know of it, but its port may not have been read yet.
  if (!parcels.has(id)) readMail();
  const parcel = parcels.get(id) as Parcel;
  sendParcel(from, [id, parcel], parcel.moved);
});

const forget = defineMail<number>("forget", (id) => {
  if (isRoot && !buffers.has(id) && !parcels.has(id)) readMail();
  parcels.delete(id);
  if (buffers.delete(id) && isRoot) for (const thread of ports.keys()) forget(thread, id);
});

reclaimers.push((record) => {
  if (kindAt(record) === Kind.Cargo) forget(ROOT, idOf(record));
});

function idOf(record: number): number {
  return doubles[(record + ID) >> 1];
}

function createCargo(): number {
  const record = createRecord(Kind.Cargo);
  doubles[(record + ID) >> 1] = uniqueId();
  return record;
}

/** Gives a counted reference to the buffer's record. */
export function shipBuffer(buffer: SharedArrayBuffer): number {
  const origin = retainOrigin(buffer, idOf);
  if (origin !== 0) return origin;
  let record = sentBuffers.get(buffer);
  if (record === undefined) {
    sentBuffers.set(buffer, (record = createCargo()));
    lease(buffer, record);
    // The table holds another object over the same memory, so that it does not keep this one from being collected.
    const body: [number, SharedArrayBuffer] = [idOf(record), structuredClone(buffer)];
    sendBuffer(self, body);
    if (!isRoot) sendBuffer(ROOT, body);
  }
  adjust(record, Rec.References, 1);
  return record;
}

export function sendBuffersTo(newThread: number): void {
  for (const body of buffers) sendBuffer(newThread, body);
}

/** Gives the only reference to the parcel's record. */
export function shipParcel(values: readonly unknown[], moved: readonly object[]): number {
  // Threads may be waiting for the parcels before this one.
  if (isRoot) catchUpOnMail();
  const record = createCargo();
  sendParcel(ROOT, [idOf(record), { values, moved }], moved);
  return record;
}

export function receiveBuffer(record: number): SharedArrayBuffer {
  return noteOrigin(arrivalIn(buffers, idOf(record)), record, idOf(record));
}

/** A parcel with something moved in it can be received once. */
export function receiveParcel(record: number): readonly unknown[] {
  const id = idOf(record);
  if (!isRoot) askForParcel(ROOT, id);
  const { values, moved } = arrivalIn(parcels, id);
  if (!isRoot) parcels.delete(id);
  return isRoot && moved.length === 0 ? structuredClone(values) : values;
}

function arrivalIn<T>(table: Map<number, T>, id: number): T {
  while (!table.has(id)) {
    // Read before any wait: inside a mail handler, letters may be in the port although the `Mail` word is clear.
    readMail();
    if (!isRoot && !table.has(id)) awaitMail();
  }
  return table.get(id) as T;
}

/** It does not poll, as the root that is to answer often shares its core. */
function awaitMail(): void {
  announce(Bell.Blocked);
  if (!hasMail()) Atomics.wait(words, mine + Thread.Bell, Bell.Blocked);
  announce(Bell.Awake);
}
