/** Chooses how many items go in a batch, from the time that earlier ones took. */

/** The array of a batch then stays out of V8's space for large objects, where allocating is slow. */
const MOST_ITEMS = 16_000;
const GROWTH = 8;
/** Splitting less than this costs more than a second thread gains. */
const SHORTEST_MS = 0.1;
const LONGEST_MS = 250;
/** A batch that has run this long shares its rest with an idle thread, however well it was judged. */
const IDLE_MS = 1.5;
/** Reading the clock costs well under a hundredth of this. */
const STRIDE_MS = 0.02;
const LONGEST_STRIDE = 128;
/** A batch lasts this many times as long as its partial result takes to combine, as that is also copied twice. */
const WORK_PER_COMBINE = 400;
const LEAST_WORK_PER_COMBINE = 16;

export class Sizing {
  /** A rate counts blocks, and its user means items. */
  isOneByOne = false;
  readonly #usualMs: number;
  /** Sums in which each batch counts twice as much as the one before. */
  #items = 0;
  #milliseconds = 0;
  #largest = 0;
  #combineMs = 0;

  /** `milliseconds` is how long a batch should take. */
  constructor(milliseconds: number) {
    this.#usualMs = milliseconds;
  }

  noteBatch(count: number, milliseconds: number): void {
    if (count === 0) return;
    this.#items = this.#items / 2 + count;
    this.#milliseconds = this.#milliseconds / 2 + milliseconds;
    this.#largest = Math.max(this.#largest, count);
  }

  noteCombine(milliseconds: number): void {
    this.#combineMs = (this.#combineMs + milliseconds) / 2;
  }

  get #itemMs(): number {
    return this.#items === 0 ? Infinity : Math.max(this.#milliseconds / this.#items, Number.EPSILON);
  }

  get #batchMs(): number {
    return Math.min(Math.max(this.#usualMs, this.#combineMs * WORK_PER_COMBINE), LONGEST_MS);
  }

  /** Toward the end, batches shrink to a `share` of what is left, so that the threads finish together. */
  size(share = Infinity): number {
    if (this.isOneByOne) return 1;
    const itemMs = this.#itemMs;
    const fair = Math.max(share, Math.max(SHORTEST_MS, LEAST_WORK_PER_COMBINE * this.#combineMs) / itemMs);
    return Math.max(1, Math.floor(Math.min(this.#batchMs / itemMs, fair, this.#largest * GROWTH, MOST_ITEMS)));
  }

  get stride(): number {
    return Math.min(Math.floor(STRIDE_MS / this.#itemMs) + 1, LONGEST_STRIDE);
  }

  /** Past this, a batch was misjudged. */
  get budget(): number {
    return 3 * this.#batchMs;
  }

  budgetIfIdle(count: number): number {
    const late = 2 * count * this.#itemMs + 5 * SHORTEST_MS;
    return Math.min(late, Math.max(IDLE_MS, LEAST_WORK_PER_COMBINE * this.#combineMs), this.budget);
  }
}

/** Some results take no time to make and long to copy, such as a large blank buffer. This judges by the last one. */
export function millisecondsToCopy(values: ArrayLike<unknown>): number {
  const last = values[values.length - 1];
  const isBinary = ArrayBuffer.isView(last) || last instanceof ArrayBuffer;
  const bytes = typeof last === "string" ? last.length : isBinary ? last.byteLength : 0;
  return (bytes * values.length) / 2e6;
}
