/** Turns the writes at the head of a list into one system call, and shares out its result. */
import { Region, regionsOf, slice } from "../data/rope.ts";
import type { Operation } from "../operation/operation.ts";
import { CHUNK } from "../operation/settings.ts";
import { Write } from "../operation/write.ts";
import { errno } from "../support/errno.ts";
import type { Fifo } from "../support/fifo.ts";

/** IOV_MAX. */
const MOST_BUFFERS = 1024;

export class Batch {
  readonly buffers: Buffer[] = [];
  readonly position: number | null;
  size = 0;
  /** Whether some of the memory has a destructor, which may run as soon as its write has ended. */
  isOwned = false;
  /** The run of memory that is not in `buffers` yet. Small copies are neighbours in a slab, and share an entry. */
  #store: Buffer | undefined;
  #start = 0;
  #end = 0;

  /** Later writes join the first while the total stays within `mergeLimit`. */
  constructor(first: Write, mergeLimit: number) {
    const position = (this.position = first.position);
    let write = first;
    while (this.#addWrite(write)) {
      const { next } = write;
      if (!(next instanceof Write) || this.size + next.remaining > mergeLimit) break;
      if (next.position !== (position === null ? null : position + this.size)) break;
      write = next;
    }
    this.#flush();
  }

  /** Says whether all of it went in. */
  #addWrite({ rope, moved, remaining, settings }: Write): boolean {
    if (remaining === 0) return true;
    const share = Math.min(remaining, settings.high, CHUNK);
    const part = share === rope.size ? rope : slice(rope, moved, moved + share);
    if (part instanceof Region) return this.#addRegion(part) && share === remaining;
    for (const region of regionsOf(part)) if (!this.#addRegion(region)) return false;
    return share === remaining;
  }

  #addRegion(region: Region): boolean {
    if (!region.isIntact) return false;
    if (region.store !== this.#store || region.start !== this.#end) {
      if (this.buffers.length === MOST_BUFFERS - 1) return false;
      this.#flush();
      this.#store = region.store;
      this.#start = this.#end = region.start;
    }
    this.#end += region.size;
    this.size += region.size;
    this.isOwned ||= region.isOwned;
    return true;
  }

  #flush(): void {
    const store = this.#store;
    if (!store) return;
    this.buffers.push(this.#end - this.#start === store.length ? store : store.subarray(this.#start, this.#end));
  }
}

/** Ends the writes that `count` bytes complete, and advances the one after them. */
export function credit(list: Fifo<Operation>, count: number): void {
  let left = count;
  for (let write = list.first; write instanceof Write; write = list.first) {
    const { remaining } = write;
    if (left < remaining) {
      if (left > 0) write.advance(left);
      return;
    }
    left -= remaining;
    write.moved += remaining;
    list.shift();
    write.end(0);
  }
}

/** Ends the first write, for which a batch came out empty: it has no bytes, or their buffer has been transferred. */
export function endUnwritable(list: Fifo<Operation>): void {
  const write = list.shift() as Write;
  write.end(write.remaining === 0 ? 0 : errno("EFAULT"));
}
