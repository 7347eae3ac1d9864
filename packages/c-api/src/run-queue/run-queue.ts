import type { JobAddress } from "../memory/addresses.ts";
import { words } from "../memory/arena.ts";
import { RunQueueWord } from "../memory/layout.ts";
import { append, first } from "../memory/list.ts";
import { lock, unlock } from "../memory/lock.ts";
import { Ring } from "./ring.ts";

/**
 * A ring without a bound: what does not fit waits in a list, under the lock. While that list has members, only the
 * holder of the lock pushes to the ring, so the ring still has one producer at a time and order is kept.
 */
export class RunQueue extends Ring {
  readonly #overflow: number;

  constructor(address: number, capacity: number) {
    super(words, address, capacity);
    this.#overflow = address + RunQueueWord.Overflow;
  }

  /** The caller holds the lock, or is the only thread that ever adds to this run queue. */
  add(job: JobAddress): void {
    if (Atomics.load(words, this.#overflow) === 0 && this.push(job)) return;
    lock();
    append(this.#overflow, job);
    unlock();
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
    lock();
    for (let moved = 0; moved < REFILL && words[list] !== 0; moved++) {
      const job = first(list);
      const last = words[list];
      // Once pushed, a job may be run and relinked at any moment.
      const next = words[job];
      if (!this.push(job)) break;
      if (job === last) Atomics.store(words, list, 0);
      else words[last] = next;
    }
    unlock();
  }
}

/** Keeps the time under the lock short. */
const REFILL = 256;
