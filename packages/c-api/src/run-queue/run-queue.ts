import type { JobAddress } from "../memory/addresses.ts";
import { words } from "../memory/arena.ts";
import { RunQueueWord } from "../memory/layout.ts";
import { append, first } from "../memory/list.ts";
import { lockLeaf, unlockLeaf } from "../memory/lock.ts";
import { Ring } from "./ring.ts";

/**
 * A ring without a bound: what does not fit waits in a list, under the run queue's own lock. While that list has members,
 * only the holder of that lock pushes to the ring, so the ring still has one producer at a time and order is kept.
 */
export class RunQueue extends Ring {
  readonly #overflow: number;
  readonly #leaf: number;

  constructor(address: number, capacity: number, leaf: number) {
    super(words, address, capacity);
    this.#overflow = address + RunQueueWord.Overflow;
    this.#leaf = leaf;
  }

  /** For the only thread that ever adds to this run queue. */
  addAlone(job: JobAddress): void {
    if (Atomics.load(words, this.#overflow) !== 0 || !this.push(job)) this.add(job);
  }

  add(job: JobAddress): void {
    lockLeaf(this.#leaf);
    if (words[this.#overflow] !== 0 || !this.push(job)) append(this.#overflow, job);
    unlockLeaf(this.#leaf);
  }

  take(): number {
    for (;;) {
      // Read first: a refill empties the list only after it has filled the ring.
      const overflowed = Atomics.load(words, this.#overflow) !== 0;
      const job = this.claim();
      if (job !== 0 || !overflowed) return job;
      this.#refill();
    }
  }

  get isEmpty(): boolean {
    return Atomics.load(words, this.#overflow) === 0 && this.claimed === this.pushed;
  }

  #refill(): void {
    const list = this.#overflow;
    lockLeaf(this.#leaf);
    for (let moved = 0; moved < REFILL && words[list] !== 0; moved++) {
      const job = first(list);
      const last = words[list];
      // Once pushed, a job may be run and relinked at any moment.
      const next = words[job];
      if (!this.push(job)) break;
      if (job === last) Atomics.store(words, list, 0);
      else words[last] = next;
    }
    unlockLeaf(this.#leaf);
  }
}

/** Keeps the time under the lock short. */
const REFILL = 256;
