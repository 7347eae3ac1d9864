/** The contents of a large buffer in the arena, as a list of cells of one size, so that any buffer can reuse them. */
import { allocateBuffer, copyBytes } from "../codec/bytes.ts";
import { allocate, free, hasRoomFor, sizeClassFor } from "../memory/allocator.ts";
import { bytes, doubles, memory, words } from "../memory/arena.ts";
import { Global } from "../memory/layout.ts";
import { arenaBytesOf } from "../memory/reserve.ts";

const enum Word {
  Next,
  /** Of the whole buffer. Only the first chunk has these. */
  Size,
  /** A double: the most that the buffer may grow to, or -1 if it is not resizable. */
  MaxSize,
  /** At the start of a cache line. */
  Bytes = 16,
}

const CHUNK_WORDS = 1 << 16;
const CHUNK_BYTES = 4 * (CHUNK_WORDS - Word.Bytes);
const CHUNK_CLASS = sizeClassFor(CHUNK_WORDS);
const ARENA_CHUNKS = arenaBytesOf(memory) / 4 / CHUNK_WORDS;

/** Gives the first chunk, or 0 if all the chunks in use would then take more than `share` of the arena. */
export function storeChunks(source: Uint8Array, maxSize: number, share: number): number {
  const count = Math.max(1, Math.ceil(source.length / CHUNK_BYTES));
  let first = 0;
  let taken = 0;
  const fits = Atomics.add(words, Global.Chunks, count) + count <= share * ARENA_CHUNKS;
  try {
    for (; fits && taken < count && hasRoomFor(CHUNK_CLASS); taken++) {
      const chunk = allocate(CHUNK_CLASS);
      words[chunk + Word.Next] = first;
      first = chunk;
    }
  } catch {
    // Another thread has taken the last of the arena.
  }
  if (taken < count) {
    Atomics.sub(words, Global.Chunks, count - taken);
    releaseChunks(first);
    return 0;
  }
  words[first + Word.Size] = source.length;
  doubles[(first + Word.MaxSize) >> 1] = maxSize;
  for (let chunk = first, at = 0; chunk !== 0; chunk = words[chunk + Word.Next], at += CHUNK_BYTES) {
    copyBytes(source.subarray(at, at + CHUNK_BYTES), bytes, 4 * (chunk + Word.Bytes));
  }
  return first;
}

/** Gives a new buffer each time. */
export function loadChunks(first: number): ArrayBuffer {
  const size = words[first + Word.Size];
  const maxByteLength = doubles[(first + Word.MaxSize) >> 1];
  const buffer = maxByteLength < 0 ? allocateBuffer(size) : new ArrayBuffer(size, { maxByteLength });
  const target = Buffer.from(buffer, 0, size);
  for (let chunk = first, at = 0; chunk !== 0; chunk = words[chunk + Word.Next], at += CHUNK_BYTES) {
    copyBytes(new Uint8Array(memory, 4 * (chunk + Word.Bytes), Math.min(CHUNK_BYTES, size - at)), target, at);
  }
  return buffer;
}

export function releaseChunks(first: number): void {
  let count = 0;
  for (let chunk = first, next; chunk !== 0; chunk = next, count++) {
    next = words[chunk + Word.Next];
    free(chunk, CHUNK_CLASS);
  }
  Atomics.sub(words, Global.Chunks, count);
}
