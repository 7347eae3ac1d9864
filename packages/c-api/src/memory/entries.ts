/** Lists of values by string key in the arena: a handle's attributes, the layers, a bucket of the table of names. */
import { DispatchError } from "../support/errors.ts";
import { allocate, free, sizeClassFor } from "./allocator.ts";
import { words } from "./arena.ts";
import { find } from "./list.ts";

export const enum Entry {
  Value = 1,
  /** The meaning is up to the list's owner. */
  Stamp = 2,
  KeyLength = 3,
  Key = 4,
}

/** Leaves room for what the runtime adds to a user's key. */
const LONGEST_KEY = 65_536;

export function refuseLongKey(key: string): void {
  if (key.length <= LONGEST_KEY) return;
  throw new DispatchError("ERR_DISPATCH_LIMIT", "A name or key that threads share has at most 65,000 characters");
}

/** Makes an entry that is in no list yet. Never called under the lock. */
export function createEntry(key: string, value: number): number {
  refuseLongKey(key);
  const entry = allocate(sizeClassFor(Entry.Key + key.length));
  words[entry + Entry.Value] = value;
  words[entry + Entry.Stamp] = 0;
  words[entry + Entry.KeyLength] = key.length;
  for (let index = 0; index < key.length; index++) words[entry + Entry.Key + index] = key.charCodeAt(index);
  return entry;
}

export function keyOf(entry: number): string {
  const codes = words.subarray(entry + Entry.Key, entry + Entry.Key + words[entry + Entry.KeyLength]);
  return Array.from(codes, (code) => String.fromCharCode(code)).join("");
}

export function freeEntry(entry: number): void {
  free(entry, sizeClassFor(Entry.Key + words[entry + Entry.KeyLength]));
}

/** Called under the lock. Gives 0 if there is none. */
export function findEntry(list: number, key: string): number {
  return find(list, (entry) => {
    if (words[entry + Entry.KeyLength] !== key.length) return false;
    for (let index = 0; index < key.length; index++) {
      if (words[entry + Entry.Key + index] !== key.charCodeAt(index)) return false;
    }
    return true;
  });
}
