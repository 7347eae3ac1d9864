/** What a pool thread has to free, listed in shared memory so that the main thread can if the thread dies. */
import { allocate, free, SizeClass } from "./allocator.ts";
import { isMain, mine, threadAt, words } from "./arena.ts";
import { Thread } from "./layout.ts";

const enum Word {
  Next,
  /** The word that points at this entry. */
  Link,
  Address,
  Claim,
}

/** What an entry of the list stands for. */
export const enum Claim {
  Record,
  Payload,
  Loop,
  Descriptor,
}

/** Gives the entry, or 0 on the main thread, which nothing outlives. */
export function claim(kind: Claim, address: number): number {
  if (isMain) return 0;
  const entry = allocate(SizeClass.Smallest);
  const next = words[mine + Thread.Leases];
  words[entry + Word.Next] = next;
  words[entry + Word.Link] = mine + Thread.Leases;
  words[entry + Word.Address] = address;
  words[entry + Word.Claim] = kind;
  if (next !== 0) words[next + Word.Link] = entry + Word.Next;
  words[mine + Thread.Leases] = entry;
  return entry;
}

/** Gives the address that was claimed. */
export function dropClaim(entry: number): number {
  const next = words[entry + Word.Next];
  const address = words[entry + Word.Address];
  words[words[entry + Word.Link]] = next;
  if (next !== 0) words[next + Word.Link] = words[entry + Word.Link];
  free(entry, SizeClass.Smallest);
  return address;
}

export function entriesOf(deadThread: number, kind: Claim): number[] {
  const entries: number[] = [];
  for (let entry = words[threadAt(deadThread) + Thread.Leases]; entry !== 0; entry = words[entry + Word.Next]) {
    if (words[entry + Word.Claim] === kind) entries.push(entry);
  }
  return entries;
}

/** The entries by address, for the kinds that are claimed once each. */
export function claimsOf(deadThread: number, kind: Exclude<Claim, Claim.Record>): Map<number, number> {
  return new Map(entriesOf(deadThread, kind).map((entry) => [words[entry + Word.Address], entry]));
}

export function claimedBy(entry: number): number {
  return words[entry + Word.Address];
}
