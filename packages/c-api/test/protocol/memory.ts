/** Sequentially consistent shared memory, whose writes can be undone. A step is `[kind, address, ...operands]`. */

/** What each access leaves in the word. All but a store give what was there before. */
const EFFECTS = {
  load: (old) => old,
  store: (_, value) => value,
  exchange: (_, value) => value,
  add: (old, value) => old + value,
  sub: (old, value) => old - value,
  or: (old, value) => old | value,
  and: (old, value) => old & value,
  compareExchange: (old, expected, value) => (old === expected ? value : old),
};

export const KINDS = [...Object.keys(EFFECTS), "wait", "waitAsync", "notify"];

/** The answer to a wait that has put its thread to sleep. */
export const SLEEPS = Symbol("sleeps");

/** The word that says how far the `waitAsync` on an address has come. A word has one such waiter at a time. */
export const asyncWaitAt = (address) => -address;
export const AsyncWait = { None: 0, Pending: 1, Notified: 2 };

/** 48 well-mixed bits, so that sums of them tell memories apart, and stay exact. */
export function hash(address, value) {
  if (value === 0) return 0;
  let low = Math.imul(address ^ (address >>> 15), 0x85ebca6b) + value;
  low = Math.imul(low ^ (low >>> 16), 0xc2b2ae35);
  const high = Math.imul(low ^ (low >>> 13) ^ address, 0x27d4eb2f);
  return (low >>> 0) + (high >>> 16) * 2 ** 32;
}

export class Memory {
  #words = new Map();
  #journal = [];
  fingerprint = 0;

  /** A wait of at most `longestTimeout` milliseconds ends by itself, at once. A longer one never does. */
  constructor(private readonly longestTimeout) {}

  /** Gives the step's answer. Waking the threads that a `notify` reaches is left to the caller. */
  perform(step) {
    const kind = step[0];
    const address = step[1];
    const old = this.#words.get(address) ?? 0;
    if (kind === "load") return old;
    if (kind === "notify") {
      const waiter = asyncWaitAt(address);
      if (this.#words.get(waiter) === AsyncWait.Pending) this.#write(waiter, AsyncWait.Notified);
      return undefined;
    }
    if (kind !== "wait" && kind !== "waitAsync") {
      this.#write(address, EFFECTS[kind](old, step[2], step[3]) | 0);
      return kind === "store" ? undefined : old;
    }
    if (step[2] !== null && old !== step[2]) return "not-equal";
    if (kind === "wait") return step[3] <= this.longestTimeout ? "timed-out" : SLEEPS;
    this.#write(asyncWaitAt(address), AsyncWait.Pending);
    return "pending";
  }

  get version() {
    return this.#journal.length;
  }

  revertTo(version) {
    while (this.#journal.length > version) this.#replace(this.#journal.pop(), this.#journal.pop());
  }

  #write(address, value) {
    this.#journal.push(this.#replace(address, value), address);
  }

  #replace(address, value) {
    const old = this.#words.get(address) ?? 0;
    this.#words.set(address, value);
    this.fingerprint = (this.fingerprint - hash(address, old) + hash(address, value) + 2 ** 48) % 2 ** 48;
    return old;
  }
}
