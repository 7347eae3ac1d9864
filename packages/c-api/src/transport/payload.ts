/** A payload is an encoded value in the arena, with a counted reference to everything that it mentions. */
import type { PayloadAddress } from "../memory/addresses.ts";
import { allocate, free, hasRoomFor, LARGEST_CELL_WORDS, sizeClassFor } from "../memory/allocator.ts";
import { bytes, doubles, words } from "../memory/arena.ts";
import { Rec } from "../memory/layout.ts";
import { adjust } from "../records/record.ts";
import { invariant } from "../support/invariant.ts";
import { releaseChunks } from "./chunks.ts";
import { releaseTicket } from "./relay/client.ts";

const enum Word {
  References,
  SizeClass,
  /** 0 if the arena had no room for the bytes. They are then spilled: the last external is a buffer that holds them. */
  Length,
  LinkCount,
  /** A double, for whoever wrote the payload to name it by. */
  Id,
  /** Two words each: a `Link` and an address. The bytes follow. */
  Links = 6,
}

/** What an address in a payload leads to. */
export const enum Link {
  /** An item of the port message, whose index stands in place of the address. */
  PortMessageItem,
  // To cells that are the payload's alone, and stand for a large buffer:
  Chunks,
  Relayed,
  // To records:
  PortMessage,
  Buffer,
  Handle,
  // To other payloads:
  Sendable,
  Wrapper,
  Export,
  /** How to find a class or a per-thread value. */
  Description,
  /** What the payload's values fill. It is the last link. */
  Template,
}

const SHORT_COPY = 256;
const scratch: { bytes?: Uint8Array; words: Int32Array } = { words: new Int32Array(0) };

function wordsFor(linkCount: number, length: number): number {
  return Word.Links + 2 * linkCount + ((length + 3) >>> 2);
}

export function fitsInArena(linkCount: number, length: number): boolean {
  const size = wordsFor(linkCount, length);
  return size <= LARGEST_CELL_WORDS && hasRoomFor(sizeClassFor(size));
}

/** `links` holds pairs of a `Link` and a counted address, which the payload takes over. */
export function createPayload(source: Uint8Array, length: number, links: readonly number[]): PayloadAddress {
  const sizeClass = sizeClassFor(wordsFor(links.length >> 1, length));
  const payload = allocate(sizeClass);
  words[payload + Word.References] = 1;
  words[payload + Word.SizeClass] = sizeClass;
  words[payload + Word.Length] = length;
  words[payload + Word.LinkCount] = links.length >> 1;
  for (let index = 0; index < links.length; index++) words[payload + Word.Links + index] = links[index];
  copy(source, length, payload + Word.Links + links.length);
  return payload;
}

function copy(source: Uint8Array, length: number, to: number): void {
  if (length === 0) return;
  if (length > SHORT_COPY || source.length <= SHORT_COPY || (source.byteOffset & 3) !== 0) {
    // Unlike `set`, `fill` copies to shared memory with a plain memcpy.
    bytes.fill(source, 4 * to, 4 * to + length);
    return;
  }
  if (scratch.bytes !== source) {
    scratch.bytes = source;
    scratch.words = new Int32Array(source.buffer, source.byteOffset, SHORT_COPY / 4);
  }
  const from = scratch.words;
  for (let index = 0; 4 * index < length; index++) words[to + index] = from[index];
}

export function linkCountOf(payload: PayloadAddress): number {
  return words[payload + Word.LinkCount];
}

export function linkAt(payload: PayloadAddress, index: number): [link: Link, address: number] {
  const at = payload + Word.Links + 2 * index;
  return [words[at], words[at + 1]];
}

/** Where the payload's bytes start in the arena. */
export function byteOffsetOf(payload: PayloadAddress): number {
  return 4 * (payload + Word.Links + 2 * words[payload + Word.LinkCount]);
}

export function byteLengthOf(payload: PayloadAddress): number {
  return words[payload + Word.Length];
}

export function payloadId(payload: PayloadAddress): number {
  return doubles[(payload + Word.Id) >> 1];
}

export function setPayloadId(payload: PayloadAddress, id: number): void {
  doubles[(payload + Word.Id) >> 1] = id;
}

export function retainPayload(payload: PayloadAddress): PayloadAddress {
  if (DEBUG) invariant(words[payload + Word.References] > 0, "only a live payload is retained");
  Atomics.add(words, payload + Word.References, 1);
  return payload;
}

export function releasePayload(payload: PayloadAddress): void {
  // Nobody can add a reference to what has only the caller's.
  if (words[payload + Word.References] !== 1 && Atomics.sub(words, payload + Word.References, 1) !== 1) return;
  for (let index = 0; index < words[payload + Word.LinkCount]; index++) releaseLink(...linkAt(payload, index));
  free(payload, words[payload + Word.SizeClass]);
}

export function releaseLink(link: Link, address: number): void {
  if (link >= Link.Sendable) releasePayload(address);
  else if (link >= Link.PortMessage) adjust(address, Rec.References, -1);
  else if (link === Link.Chunks) releaseChunks(address);
  else if (link === Link.Relayed) releaseTicket(address);
}
