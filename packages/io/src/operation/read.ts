import { primeAllocator } from "../data/bytes.ts";
import { Data } from "../data/data.ts";
import { concat, EMPTY, Region, type Rope } from "../data/rope.ts";
import type { Callback } from "./callback.ts";
import { type Issuer, Operation } from "./operation.ts";
import { CHUNK } from "./settings.ts";

export const enum ReadMode {
  /** Calls as the water marks and the interval say. */
  Pieces,
  /** One call, at the length or the end of the file. */
  Whole,
  /** One call, as soon as there are bytes and no more are waiting. */
  Available,
  /** Like `Available`, with no more than the high water or one chunk. */
  Chunk,
}

/** A small high water bounds the bytes read ahead to this many calls' worth. */
const CALLS_AHEAD = 64;
/** A large low water is read into one region, up to this size. */
const LARGEST_REGION = 64 * CHUNK;
/** A long read of a file takes one more chunk per system call after each so many, up to so many. */
const MOST_CHUNKS_PER_CALL = 4;
const LONG_READ = 4 * CHUNK;

export class Read extends Operation {
  readonly #length: number;
  readonly #mode: ReadMode;
  /** What has been read and not yet passed on is `#regions` from `#first`. */
  #regions: Region[] = [];
  #first = 0;
  #buffered = 0;
  #mayPause = true;
  #chunksPerCall = 1;

  constructor(issuer: Issuer, start: number, length: number, mode: ReadMode, callback: Callback, abortId: number) {
    super(issuer, start, callback, abortId);
    this.#length = mode === ReadMode.Chunk ? Math.min(length, this.settings.high, CHUNK) : length;
    this.#mode = mode;
  }

  get isComplete(): boolean {
    return this.moved === this.#length;
  }

  /** Whether it ends when the descriptor runs dry. */
  get isSatisfied(): boolean {
    return this.#mode >= ReadMode.Available && this.moved > 0;
  }

  /** Enough is waiting for a handler that is behind. */
  get isPaused(): boolean {
    return this.#mode === ReadMode.Pieces && this.#mayPause && this.#buffered >= this.#window * this.#chunksPerCall;
  }

  /** How much the next system call should ask for. */
  get wanted(): number {
    const window = this.#mode === ReadMode.Pieces ? this.#window : CHUNK;
    const room = window > CHUNK && this.#buffered < window ? window - this.#buffered : window;
    return Math.min(this.#length - this.moved, room, LARGEST_REGION);
  }

  /** The sizes of the buffers for a file's next system call. Several spare it trips to libuv's pool. */
  planFileRead(): number[] {
    const { wanted } = this;
    if (wanted !== CHUNK || this.#window !== CHUNK) return [wanted];
    this.#chunksPerCall = Math.min(1 + Math.floor(this.moved / (MOST_CHUNKS_PER_CALL * CHUNK)), MOST_CHUNKS_PER_CALL);
    return new Array<number>(Math.min(this.#chunksPerCall, Math.floor((this.#length - this.moved) / CHUNK))).fill(
      CHUNK,
    );
  }

  /** A whole number of calls, so that each call's bytes are in one region. */
  get #window(): number {
    const { low, high } = this.settings;
    return high < CHUNK ? high * Math.min(Math.floor(CHUNK / high), CALLS_AHEAD) : Math.max(low, CHUNK);
  }

  /** Takes bytes that were read. If they complete it, they wait for `end`. */
  receive(region: Region): void {
    const last = this.#regions.at(-1);
    // A trickle of small reads lies side by side in a slab.
    if (last?.store === region.store && last.start + last.size === region.start) {
      this.#regions[this.#regions.length - 1] = new Region(last.store, last.start, last.size + region.size);
    } else {
      this.#regions.push(region);
    }
    this.#buffered += region.size;
    this.moved += region.size;
    if (this.moved > LONG_READ) primeAllocator();
    if (!this.isComplete) this.report();
  }

  /** Its handler may be waiting for something that waits for it, so it reads on until that call returns. */
  pressOn(): void {
    this.#mayPause = false;
    if (!this.hasEnded) this.host?.resume(this);
  }

  override returned(): void {
    const wasPaused = this.isPaused;
    this.#mayPause = true;
    super.returned();
    if (wasPaused && !this.hasEnded) this.host?.resume(this);
  }

  protected nextCall(isTick: boolean): [boolean, Data | null, number] | undefined {
    const { low, high } = this.settings;
    const buffered = this.#buffered;
    if (this.#mode !== ReadMode.Pieces) return this.hasEnded ? [true, this.#take(buffered), this.error] : undefined;
    // A large region goes by itself, as a handler would have to copy it to join it to the next.
    const lead = buffered === 0 ? 0 : this.#regions[this.#first].size;
    const size = Math.min(lead >= Math.max(low, CHUNK) ? lead : buffered, high);
    if (this.hasEnded) {
      if (this.error === 0 && this.isComplete && size === buffered) return [true, this.#take(buffered), 0];
      if (buffered === 0) return [true, this.error === 0 ? Data.empty : null, this.error];
    } else if (!isTick && buffered < Math.max(low, 1)) {
      return undefined;
    }
    return [false, this.#take(size), 0];
  }

  protected dispose(): void {
    this.#regions = [];
  }

  #take(size: number): Data {
    let rope: Rope = EMPTY;
    while (rope.size < size) {
      const region = this.#regions[this.#first];
      const { store, start } = region;
      const taken = Math.min(region.size, size - rope.size);
      if (taken === region.size) this.#first++;
      else this.#regions[this.#first] = new Region(store, start + taken, region.size - taken);
      rope = concat(rope, taken === region.size ? region : new Region(store, start, taken));
    }
    if (this.#first * 2 >= this.#regions.length) {
      this.#regions = this.#regions.slice(this.#first);
      this.#first = 0;
    }
    this.#buffered -= size;
    return Data.lend(rope);
  }
}
