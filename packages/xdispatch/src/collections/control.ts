/** The few bytes that a caller shares with its running batches. */

const enum Word {
  /** A double. Anyone writes it. */
  Limit = 0,
  /** Bits that make a batch look up before each item. Anyone sets `STOPPING`; the caller alone writes `IDLE`. */
  Attention = 2,
  /** Set by a batch whose work has given a promise. */
  Async = 3,
  Count = 4,
}

const STOPPING = 1;
const IDLE = 2;

/** A new buffer has to be posted to every thread, so those that no batch can still touch are used again. */
const spare: SharedArrayBuffer[] = [];
const MOST_SPARE = 64;

export class Control {
  readonly #words: Int32Array;
  readonly #limit: Float64Array;

  constructor(readonly buffer: SharedArrayBuffer) {
    this.#words = new Int32Array(buffer);
    this.#limit = new Float64Array(buffer, Word.Limit, 1);
  }

  static create(): Control {
    const control = new Control(spare.pop() ?? new SharedArrayBuffer(Word.Count * Int32Array.BYTES_PER_ELEMENT));
    control.#words.fill(0);
    control.#limit[0] = Infinity;
    return control;
  }

  /** Only once every batch has come back. */
  recycle(): void {
    if (spare.length < MOST_SPARE) spare.push(this.buffer);
  }

  /** One plain read, as it comes before every item. */
  get needsAttention(): boolean {
    return this.#words[Word.Attention] !== 0;
  }

  /** No item from this index on may start. */
  get limit(): number {
    return Atomics.load(this.#words, Word.Attention) & STOPPING ? this.#limit[0] : Infinity;
  }

  /** Of two that race, the higher limit may stay. That only runs items whose results are dropped. */
  stopAt(index: number): void {
    this.#limit[0] = Math.min(this.#limit[0], index);
    Atomics.or(this.#words, Word.Attention, STOPPING);
  }

  /** Whether a thread has nothing to do, and could take over part of a batch. */
  get hasIdleThread(): boolean {
    return (this.#words[Word.Attention] & IDLE) !== 0;
  }

  set hasIdleThread(isIdle: boolean) {
    if (isIdle === this.hasIdleThread) return;
    if (isIdle) Atomics.or(this.#words, Word.Attention, IDLE);
    else Atomics.and(this.#words, Word.Attention, ~IDLE);
  }

  get isAsync(): boolean {
    return this.#words[Word.Async] !== 0;
  }

  markAsync(): void {
    if (Atomics.exchange(this.#words, Word.Async, 1) === 0) this.endWait();
  }

  /** Resolves on `markAsync` or `endWait`. It keeps no thread alive. */
  async waitForAsync(): Promise<void> {
    await Atomics.waitAsync(this.#words, Word.Async, 0).value;
  }

  endWait(): void {
    Atomics.notify(this.#words, Word.Async);
  }
}
