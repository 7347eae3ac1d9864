/**
 * Hands out cells of the arena. Each thread keeps free cells of each size to itself, and trades them with the others
 * in chains. What it keeps is listed in shared memory, so the thread that replaces it inherits them.
 */
import { DispatchError } from "../support/errors.ts";
import { invariant } from "../support/invariant.ts";
import { mine, threadAt, words } from "./arena.ts";
import { FIXED_END, Global, Job, Limit, Rec, Thread } from "./layout.ts";
import { holdsLock, lock, unlock } from "./lock.ts";
import { arenaBytesOf } from "./reserve.ts";

export const enum SizeClass {
  /** Only jobs, so that a scan of their slabs finds every job. */
  Job,
  Record,
  /** Eight words. Each class after it is twice the one before. */
  Smallest,
  Count = 18,
}

const SIZES = Array.from({ length: SizeClass.Count }, (_, sizeClass): number => {
  if (sizeClass === SizeClass.Job) return Job.Size;
  return sizeClass === SizeClass.Record ? Rec.Size : 8 << (sizeClass - SizeClass.Smallest);
});
const CHAIN_LENGTHS = Int32Array.from(SIZES, (size) => Math.max(1, Math.floor(Limit.SlabWords / 4 / size)));

export const LARGEST_CELL_WORDS: number = SIZES[SizeClass.Count - 1];

const SLABS = arenaBytesOf(words) / 4 / Limit.SlabWords;
const FIRST_SLAB = Math.ceil(FIXED_END / Limit.SlabWords);
/** In the first cell of a chain. It overlays no word that is read from a job that is free. */
const NEXT_CHAIN = 2;

export function sizeClassFor(wordCount: number): SizeClass {
  return wordCount <= 8 ? SizeClass.Smallest : SizeClass.Smallest + 29 - Math.clz32(wordCount - 1);
}

/** The cell holds whatever was last written to it. Never called under the lock, as it can throw. */
export function allocate(sizeClass: SizeClass): number {
  if (DEBUG) invariant(!holdsLock(), "nothing is allocated under the lock");
  const list = mine + Thread.FreeCells + sizeClass;
  const cell = words[list] || takeChain(sizeClass);
  words[list] = words[cell];
  words[mine + Thread.FreeCellCounts + sizeClass]--;
  return cell;
}

export function free(cell: number, sizeClass: SizeClass): void {
  const list = mine + Thread.FreeCells + sizeClass;
  words[cell] = words[list];
  words[list] = cell;
  if (++words[mine + Thread.FreeCellCounts + sizeClass] > 2 * CHAIN_LENGTHS[sizeClass]) giveChain(sizeClass);
}

function takeChain(sizeClass: SizeClass): number {
  lock();
  if (words[Global.FreeChains + sizeClass] === 0) carveSlab(sizeClass);
  const chain = words[Global.FreeChains + sizeClass];
  if (chain !== 0) {
    words[Global.FreeChains + sizeClass] = words[chain + NEXT_CHAIN];
    words[Global.FreeChainCounts + sizeClass]--;
    words[mine + Thread.FreeCellCounts + sizeClass] = CHAIN_LENGTHS[sizeClass];
  }
  unlock();
  if (chain !== 0) return chain;
  throw new DispatchError(
    "ERR_DISPATCH_LIMIT",
    `Pending blocks and live dispatch objects have used up the ${arenaBytesOf(words) >> 20} MiB of shared memory. ` +
      "Let the queues catch up, for example by awaiting dispatch_queue_wait_backlog",
  );
}

function giveChain(sizeClass: SizeClass): void {
  const list = mine + Thread.FreeCells + sizeClass;
  const chain = words[list];
  let last = chain;
  for (let count = CHAIN_LENGTHS[sizeClass]; count > 1; count--) last = words[last];
  words[list] = words[last];
  words[last] = 0;
  words[mine + Thread.FreeCellCounts + sizeClass] -= CHAIN_LENGTHS[sizeClass];
  lock();
  stackChain(chain, sizeClass);
  unlock();
}

function stackChain(chain: number, sizeClass: SizeClass): void {
  words[chain + NEXT_CHAIN] = words[Global.FreeChains + sizeClass];
  words[Global.FreeChains + sizeClass] = chain;
  words[Global.FreeChainCounts + sizeClass]++;
}

function carveSlab(sizeClass: SizeClass): void {
  const size = SIZES[sizeClass];
  const slab = FIRST_SLAB + words[Global.NextSlab];
  const slabCount = Math.ceil(size / Limit.SlabWords);
  if (slab + slabCount > SLABS) return;
  words[Global.NextSlab] += slabCount;
  words[Global.SlabClasses + slab] = sizeClass + 1;
  const start = slab * Limit.SlabWords;
  const span = size * CHAIN_LENGTHS[sizeClass];
  for (let index = Math.floor((slabCount * Limit.SlabWords) / span) - 1; index >= 0; index--) {
    const chain = start + index * span;
    for (let cell = chain; cell + size < chain + span; cell += size) words[cell] = cell + size;
    stackChain(chain, sizeClass);
  }
}

/** Past half of the arena, what can live elsewhere does, so that the rest is left for jobs and handles. */
export function hasRoomFor(sizeClass: SizeClass): boolean {
  return (
    words[Global.NextSlab] < SLABS / 2 ||
    words[mine + Thread.FreeCells + sizeClass] !== 0 ||
    words[Global.FreeChains + sizeClass] !== 0
  );
}

/** Visits every job cell, whether it is in use or not. */
export function forEachJobCell(visit: (job: number) => void): void {
  for (let slab = FIRST_SLAB; slab < FIRST_SLAB + words[Global.NextSlab]; slab++) {
    if (words[Global.SlabClasses + slab] !== SizeClass.Job + 1) continue;
    for (let offset = 0; offset < Limit.SlabWords; offset += Job.Size) visit(slab * Limit.SlabWords + offset);
  }
}

/** Visits every place for a record. One that is not in use has no references. */
export function forEachRecord(visit: (record: number) => void): void {
  const end = Limit.SlabWords - (Limit.SlabWords % (Rec.Size * CHAIN_LENGTHS[SizeClass.Record]));
  for (let slab = FIRST_SLAB; slab < FIRST_SLAB + words[Global.NextSlab]; slab++) {
    if (words[Global.SlabClasses + slab] !== SizeClass.Record + 1) continue;
    for (let offset = 0; offset < end; offset += Rec.Size) visit(slab * Limit.SlabWords + offset);
  }
}

/** The bytes of shared memory that pending blocks, values in transit and live handles take, on all threads. */
export function sharedBytesInUse(): number {
  let used = 0;
  lock();
  for (let slab = FIRST_SLAB; slab < FIRST_SLAB + words[Global.NextSlab]; slab++) {
    const sizeClass = words[Global.SlabClasses + slab] - 1;
    if (sizeClass < 0) continue;
    const span = SIZES[sizeClass] * CHAIN_LENGTHS[sizeClass];
    used += Math.max(1, Math.floor(Limit.SlabWords / span)) * span;
  }
  for (const [sizeClass, size] of SIZES.entries()) {
    used -= words[Global.FreeChainCounts + sizeClass] * CHAIN_LENGTHS[sizeClass] * size;
    for (let thread = 0; thread < Math.max(1, words[Global.ThreadsEnd]); thread++) {
      used -= words[threadAt(thread) + Thread.FreeCellCounts + sizeClass] * size;
    }
  }
  unlock();
  return used * 4;
}
