/**
 * The spellings of busy shapes, in shared memory, so that an encoding can name one by its slot. A slot is written once
 * and never freed. A shape that finds no slot is spelled out in each encoding.
 */
import { doubles, words } from "../memory/arena.ts";
import { Global, Limit } from "../memory/layout.ts";

const enum Word {
  /** How many doubles the spelling has: 0 while the slot is free, and `WRITING` until they are all there. */
  Count,
  Spelling = 2,
}

const WRITING = -1;
const MOST_DOUBLES = (Limit.ShapeWords - Word.Spelling) / 2;
const PROBES = 8;

function addressOf(slot: number): number {
  return Global.Shapes + slot * Limit.ShapeWords;
}

/** Gives the slot that has the spelling, or -1. */
export function publishSpelling(hash: number, spelling: readonly number[]): number {
  if (spelling.length > MOST_DOUBLES) return -1;
  for (let probe = 0; probe < PROBES; probe++) {
    const slot = (hash + probe) & (Limit.Shapes - 1);
    const at = (addressOf(slot) + Word.Spelling) >> 1;
    const count = Atomics.compareExchange(words, addressOf(slot) + Word.Count, 0, WRITING);
    if (count === 0) {
      doubles.set(spelling, at);
      Atomics.store(words, addressOf(slot) + Word.Count, spelling.length);
      return slot;
    }
    if (count === spelling.length && spelling.every((word, index) => word === doubles[at + index])) return slot;
  }
  return -1;
}

export function spellingIn(slot: number): Buffer {
  const address = addressOf(slot);
  return Buffer.from(words.buffer, 4 * (address + Word.Spelling), 8 * Atomics.load(words, address + Word.Count));
}
