/** Values that any thread leaves in shared memory, for any thread to take in the same order. */
import type { dispatch_layer_object_t } from "../api/types.ts";
import { expectKind } from "../handles/check.ts";
import { words } from "../memory/arena.ts";
import { createEntry, Entry, freeEntry } from "../memory/entries.ts";
import { Rec } from "../memory/layout.ts";
import { append, shift } from "../memory/list.ts";
import { lock, unlock } from "../memory/lock.ts";
import { Kind, kindAt, reclaimers } from "../records/record.ts";
import { pack, unpack } from "../transport/pack.ts";
import { releasePayload } from "../transport/payload.ts";

const enum Mailbox {
  Messages = Rec.Own,
  Length = Rec.Own + 1,
}

function discard(entry: number): void {
  if (words[entry + Entry.Value] !== 0) releasePayload(words[entry + Entry.Value]);
  freeEntry(entry);
}

reclaimers.push((record) => {
  if (kindAt(record) === Kind.Core) while (words[record + Mailbox.Messages]) discard(shift(record + Mailbox.Messages));
});

function addressOf(core: dispatch_layer_object_t): number {
  return expectKind("A mailbox", "core", Kind.Core, core).address;
}

/** Copies a value into the mailbox that every result of `createCore` has. `name` is for the value, in a refusal. */
export function postTo(core: dispatch_layer_object_t, name: string, value: unknown): void {
  const address = addressOf(core);
  const entry = createEntry("", 0);
  try {
    words[entry + Entry.Value] = pack(value, { name });
  } catch (refusal) {
    discard(entry);
    throw refusal;
  }
  lock();
  append(address + Mailbox.Messages, entry);
  words[address + Mailbox.Length]++;
  unlock();
}

/** Gives a function that says how many values are waiting. It is cheap, and valid while `core` is. */
export function mailboxGauge(core: dispatch_layer_object_t): () => number {
  const length = addressOf(core) + Mailbox.Length;
  return () => words[length];
}

/** Takes the oldest value, or gives undefined. */
export function takeFrom(core: dispatch_layer_object_t): unknown {
  const address = addressOf(core);
  lock();
  const entry = shift(address + Mailbox.Messages);
  if (entry !== 0) words[address + Mailbox.Length]--;
  unlock();
  if (entry === 0) return undefined;
  try {
    return unpack(words[entry + Entry.Value]);
  } finally {
    discard(entry);
  }
}
