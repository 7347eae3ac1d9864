/**
 * Pending data, merged by any thread without the lock. A value that fits 32 bits costs one atomic operation on the narrow
 * word; larger ones, and the carries, go to the wide word. The two are taken one after the other, so a merge may be
 * split over two calls of the handler, but none is lost.
 */
import type { RecordAddress } from "../memory/addresses.ts";
import { memory, words } from "../memory/arena.ts";
import { Type, Word } from "./record.ts";

const NARROW_LIMIT = 2 ** 32;
const wides = new BigUint64Array(memory);

export function readPair(address: RecordAddress): bigint {
  return (BigInt(words[address + 1] >>> 0) << 32n) | BigInt(words[address] >>> 0);
}

export function writePair(address: RecordAddress, value: bigint): void {
  words[address] = Number(BigInt.asIntN(32, value));
  words[address + 1] = Number(BigInt.asIntN(32, value >> 32n));
}

/** Rounded, if it is above 2^53. */
export function readPairAsNumber(address: RecordAddress): number {
  return (words[address + 1] >>> 0) * NARROW_LIMIT + (words[address] >>> 0);
}

/** Sets what the next call of the handler reads. */
export function latch(source: RecordAddress, value: number): void {
  words[source + Word.Latched] = value;
  words[source + Word.Latched + 1] = value / NARROW_LIMIT;
}

/** The merges return whether the source's home must be told, which it need not if data was pending. */
export function addNarrow(source: RecordAddress, value: number): boolean {
  const before = Atomics.add(words, source + Word.Narrow, value) >>> 0;
  return before + value < NARROW_LIMIT ? before === 0 : mergeWide(source, Type.Add, BigInt(NARROW_LIMIT));
}

export function orNarrow(source: RecordAddress, value: number): boolean {
  const masked = (words[source + Word.Mask] | words[source + Word.Mask + 1]) !== 0;
  const bits = masked ? value & words[source + Word.Mask] : value;
  return Atomics.or(words, source + Word.Narrow, bits) === 0 && bits !== 0;
}

export function mergeWide(source: RecordAddress, type: Type, value: bigint): boolean {
  const index = (source + Word.Wide) >> 1;
  if (type === Type.Add) return Atomics.add(wides, index, value) === 0n;
  if (type === Type.Replace) return Atomics.exchange(wides, index, value) === 0n;
  return Atomics.or(wides, index, value & (readPair(source + Word.Mask) || -1n)) === 0n;
}

function hasWide(source: RecordAddress): boolean {
  return (Atomics.load(words, source + Word.Wide) | Atomics.load(words, source + Word.Wide + 1)) !== 0;
}

export function hasData(source: RecordAddress): boolean {
  // In one piece, as a replacement can empty one half while it fills the other.
  return Atomics.load(words, source + Word.Narrow) !== 0 || Atomics.load(wides, (source + Word.Wide) >> 1) !== 0n;
}

/** Latches the pending data, and says whether there was any. */
export function takeData(source: RecordAddress, type: Type): boolean {
  const narrow = Atomics.exchange(words, source + Word.Narrow, 0) >>> 0;
  latch(source, narrow);
  if (!hasWide(source)) return narrow !== 0;
  const wide = Atomics.exchange(wides, (source + Word.Wide) >> 1, 0n);
  const value = BigInt.asUintN(64, type === Type.Add ? wide + BigInt(narrow) : wide | BigInt(narrow));
  writePair(source + Word.Latched, value);
  return value !== 0n;
}
