/**
 * A shared buffer that a thread passes on keeps the record that it came with. Under a new one it would have to go
 * through the main thread again, and its receiver would wait for as long as the main thread is busy.
 */
import type { RecordAddress } from "../memory/addresses.ts";
import { words } from "../memory/arena.ts";
import { Rec } from "../memory/layout.ts";
import { lock, unlock } from "../memory/lock.ts";
import { Kind, kindAt } from "../records/record.ts";

/** These hold no reference, so a record may have been freed and used again. */
const origins = new WeakMap<SharedArrayBuffer, { readonly record: RecordAddress; readonly id: number }>();

export function noteOrigin(buffer: SharedArrayBuffer, record: RecordAddress, id: number): SharedArrayBuffer {
  if (!origins.has(buffer)) origins.set(buffer, { record, id });
  return buffer;
}

/** Gives a counted reference to the record that the buffer came with, or 0 if there is none any more. */
export function retainOrigin(buffer: SharedArrayBuffer, idOf: (record: RecordAddress) => number): RecordAddress {
  const origin = origins.get(buffer);
  if (!origin) return 0;
  const { record, id } = origin;
  lock();
  const lives =
    Atomics.load(words, record + Rec.References) > 0 && kindAt(record) === Kind.PortTransfer && idOf(record) === id;
  if (lives) words[record + Rec.References]++;
  unlock();
  return lives ? record : 0;
}
