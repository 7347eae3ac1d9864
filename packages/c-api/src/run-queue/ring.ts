import type { JobAddress } from "../memory/addresses.ts";
import { RunQueueWord } from "../memory/layout.ts";

/**
 * A bounded ring of jobs, with one producer at a time and any number of consumers. `Head` and `Tail` count without
 * end and wrap at 32 bits; the capacity is a power of two.
 */
export class Ring {
  /** A value that the head has had, so the room that it shows is really there. */
  #knownHead = 0;
  #knownTail = 0;
  #seenTail = 0;
  #nextClaim = 0;

  constructor(
    private readonly words: Int32Array,
    readonly address: number,
    private readonly capacity: number,
  ) {}

  /** Says whether there was room. */
  push(job: JobAddress): boolean {
    const { words, address, capacity } = this;
    const tail = words[address + RunQueueWord.Tail];
    if (tail !== this.#knownTail || ((tail - this.#knownHead) | 0) >= capacity) {
      this.#knownTail = tail;
      this.#knownHead = Atomics.load(words, address + RunQueueWord.Head);
      if (((tail - this.#knownHead) | 0) >= capacity) return false;
    }
    words[address + RunQueueWord.Slots + (tail & (capacity - 1))] = job;
    this.#knownTail = (tail + 1) | 0;
    Atomics.store(words, address + RunQueueWord.Tail, this.#knownTail);
    return true;
  }

  /** Takes the oldest job, or gives 0. One at a time, so that no job waits behind a long one on a busy thread. */
  claim(): number {
    const { words, address } = this;
    let head = Atomics.load(words, address + RunQueueWord.Head);
    while (this.#isFilled(head)) {
      // The slot is reused only after the head has passed it, and then the swap fails.
      const job = words[address + RunQueueWord.Slots + (head & (this.capacity - 1))];
      const seen = Atomics.compareExchange(words, address + RunQueueWord.Head, head, (head + 1) | 0);
      if (seen === head) {
        this.#nextClaim = (head + 1) | 0;
        return job;
      }
      head = seen;
    }
    return 0;
  }

  /** The producer keeps writing the tail, so a consumer reads it only after using up what it saw there last. */
  #isFilled(index: number): boolean {
    const ahead = (this.#seenTail - index) | 0;
    if (ahead > 0 && index === this.#nextClaim) return true;
    this.#seenTail = Atomics.load(this.words, this.address + RunQueueWord.Tail);
    return this.#seenTail !== index;
  }

  get claimed(): number {
    return Atomics.load(this.words, this.address + RunQueueWord.Head);
  }

  get pushed(): number {
    return Atomics.load(this.words, this.address + RunQueueWord.Tail);
  }
}
