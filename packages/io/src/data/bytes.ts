/** Between ropes and flat memory. */
import { DispatchError } from "@gcdjs/c-api";
import { EMPTY, type Owner, type Pair, partsOf, Region, type Rope } from "./rope.ts";

/** Small copies share a slab. That spares each an allocation, and lets neighbours go out in one write. */
const SLAB_SIZE = 16 * 1024;
const LARGEST_IN_SLAB = 2 * 1024;

let slab = EMPTY.store;
let slabUsed = 0;

export function allocate(size: number): Buffer {
  try {
    return Buffer.allocUnsafeSlow(size);
  } catch (cause) {
    throw new DispatchError("ERR_DISPATCH_LIMIT", `${size} bytes cannot be allocated in one buffer`, { cause });
  }
}

export function copyBytes(bytes: Uint8Array): Region {
  const size = bytes.length;
  if (size === 0) return EMPTY;
  if (size > LARGEST_IN_SLAB) {
    const store = allocate(size);
    store.set(bytes);
    return new Region(store, 0, size);
  }
  if (slabUsed + size > slab.length) {
    slab = Buffer.alloc(SLAB_SIZE);
    slabUsed = 0;
    process.getBuiltinModule("node:worker_threads").markAsUntransferable(slab.buffer);
  }
  slab.set(bytes, slabUsed);
  slabUsed += size;
  return new Region(slab, slabUsed - size, size);
}

export function shareBytes(bytes: Uint8Array, owner?: Owner): Region {
  const size = bytes.length;
  return size === 0 ? EMPTY : new Region(Buffer.from(bytes.buffer, bytes.byteOffset, size), 0, size, owner);
}

/** One region with all the bytes, which are copied only if there were several. */
export function flatten(rope: Rope): Region {
  if (rope instanceof Region) return rope;
  const store = allocate(rope.size);
  let offset = 0;
  // A part that occurs again is copied from its first place, in one piece.
  const places = new Map<Pair, number>();
  const isRepeat = (pair: Pair): boolean => {
    if (pair.parents < 2) return false;
    if (places.has(pair)) return true;
    places.set(pair, offset);
    return false;
  };
  for (const part of partsOf(rope, isRepeat)) {
    if (part instanceof Region) {
      store.set(part.view(), offset);
    } else {
      const place = places.get(part) as number;
      store.copyWithin(offset, place, place + part.size);
    }
    offset += part.size;
  }
  return new Region(store, 0, offset);
}

/** Just under the largest block from which glibc learns. */
const PRIMER_SIZE = 31 * 1024 * 1024;

let isPrimed = false;

/**
 * The collector frees chunks some 32 MiB at a time. glibc would return those to the kernel, and each page would fault
 * again for the next chunks. But it keeps twice the size of the largest block that has been freed (see M_MMAP_THRESHOLD
 * in mallopt(3)), so the first long read drops such a block, untouched.
 */
export function primeAllocator(): void {
  if (isPrimed) return;
  isPrimed = true;
  allocate(PRIMER_SIZE);
}
