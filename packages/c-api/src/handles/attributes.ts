/**
 * The values that hang on a handle: its label, its context, a queue's specifics. The thread that set one reads back the
 * very same value. Other threads read a copy, taken when it was set or when the handle first crossed threads.
 */
import type { RecordAddress } from "../memory/addresses.ts";
import { words } from "../memory/arena.ts";
import { createEntry, Entry, findEntry, freeEntry, refuseLongKey } from "../memory/entries.ts";
import { Rec } from "../memory/layout.ts";
import { append, remove, shift } from "../memory/list.ts";
import { lock, unlock } from "../memory/lock.ts";
import { isFlagged, RecFlag, reclaimers, setFlag } from "../records/record.ts";
import { pack, packThrown, unpack } from "../transport/pack.ts";
import { releasePayload, retainPayload } from "../transport/payload.ts";

export interface Attribute {
  readonly value: unknown;
  /** This thread set it. */
  readonly isOwn: boolean;
  /** That of the shared entry which it matches. */
  stamp: number;
}

/** A handle, or what is left of one when its record is disposed of. */
export interface Holder {
  readonly address: RecordAddress;
  attributes: Map<unknown, Attribute> | undefined;
  label?: string;
}

export const LABEL = "label";
export const CONTEXT = "context";

reclaimers.push((record) => {
  for (let entry = shift(record + Rec.Attributes); entry !== 0; entry = shift(record + Rec.Attributes)) discard(entry);
});

/** A negative value is the error that kept the real one from crossing. */
function discard(entry: number): void {
  releasePayload(Math.abs(words[entry + Entry.Value]));
  freeEntry(entry);
}

function share(record: RecordAddress, key: string, value: unknown): number {
  let payload: number;
  try {
    payload = pack(value, { name: key, reuse: true });
  } catch (refusal) {
    payload = 0 - packThrown(refusal);
  }
  const entry = createEntry(key, payload);
  lock();
  const old = findEntry(record + Rec.Attributes, key);
  const stamp = old === 0 ? 1 : words[old + Entry.Stamp] + 1;
  if (old !== 0) remove(record + Rec.Attributes, old);
  words[entry + Entry.Stamp] = stamp;
  append(record + Rec.Attributes, entry);
  unlock();
  if (old !== 0) discard(old);
  return stamp;
}

export function publishAttributes({ address, label, attributes }: Holder): void {
  if (isFlagged(address, RecFlag.Published)) return;
  setFlag(address, RecFlag.Published, true);
  if (label) share(address, LABEL, label);
  for (const [key, attribute] of attributes ?? []) {
    if (typeof key === "string") attribute.stamp = share(address, key, attribute.value);
  }
}

/** Only a string key means anything to other threads. The caller then calls `repin`. */
export function setAttribute(holder: Holder, key: unknown, value: unknown): void {
  // Later, it would fail whichever call first sends the handle.
  if (typeof key === "string") refuseLongKey(key);
  const shared = typeof key === "string" && isFlagged(holder.address, RecFlag.Published);
  const stamp = shared ? share(holder.address, key, value) : 0;
  (holder.attributes ??= new Map<unknown, Attribute>()).set(key, { value, isOwn: true, stamp });
}

/** Throws if another thread set a value that cannot cross. */
export function getAttribute(holder: Holder, key: unknown): unknown {
  const local = holder.attributes?.get(key);
  if (typeof key !== "string" || !isFlagged(holder.address, RecFlag.Published)) return local?.value;
  lock();
  const entry = findEntry(holder.address + Rec.Attributes, key);
  const stamp = entry === 0 ? 0 : words[entry + Entry.Stamp];
  const payload = entry === 0 || stamp === local?.stamp ? 0 : words[entry + Entry.Value];
  if (payload !== 0) retainPayload(Math.abs(payload));
  unlock();
  if (payload === 0) return local?.value;
  try {
    const value = unpack(Math.abs(payload));
    if (payload < 0) throw value;
    (holder.attributes ??= new Map<unknown, Attribute>()).set(key, { value, isOwn: false, stamp });
    return value;
  } finally {
    releasePayload(Math.abs(payload));
  }
}

export function labelOf(holder: Holder): string {
  return (getAttribute(holder, LABEL) as string | undefined) ?? holder.label ?? "";
}
