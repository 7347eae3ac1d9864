import type { Latin1Buffer } from "./bytes.ts";
import { LimitReached, MAX_BYTES, SHORT_STRING, Tag } from "./format.ts";

const INITIAL_CAPACITY = 4096;
const RETAINED_CAPACITY = 1024 * 1024;

/** V8 answers without a scan when it holds the string as one byte a character. */
const BEYOND_LATIN1 = /[\u0100-\uffff]/;

export type Primitive = number | string | boolean | bigint | null | undefined;

/** Symbols do not count, as they cannot travel. */
export function isPrimitive(value: unknown): value is Primitive {
  return typeof value === "object" ? value === null : typeof value !== "function" && typeof value !== "symbol";
}

let encodingsStarted = 0;

/** Appends primitives to scratch memory that grows as needed. */
export class Writer {
  bytes: Buffer = Buffer.alloc(INITIAL_CAPACITY);
  view = new DataView(this.bytes.buffer);
  length = 0;
  /** Tells this encoding from all the others of this thread. */
  encoding = 0;
  /** How many shapes it has spelled out. */
  shapeCount = 0;
  #capacity = INITIAL_CAPACITY;

  /** Called before the first object of an encoding. */
  begin(): void {
    this.encoding = ++encodingsStarted;
    this.shapeCount = 0;
  }

  /** Starts again. The old bytes stay valid until the next write. */
  reset(): void {
    this.length = 0;
    if (this.#capacity > RETAINED_CAPACITY) this.#allocate(INITIAL_CAPACITY);
  }

  /** Makes room for `size` bytes and gives their position. It may replace `bytes` and `view`, so read those after. */
  claim(size: number): number {
    const at = this.length;
    if (at + size > this.#capacity) this.reserve(size);
    this.length = at + size;
    return at;
  }

  /** Like `claim`, at a multiple of 8: copies from shared memory go byte by byte unless both ends are aligned. */
  claimAligned(size: number): number {
    this.claim(-this.length & 7);
    return this.claim(size);
  }

  /** Ensures that the next `size` bytes can be written without failing. */
  reserve(size: number): void {
    const needed = this.length + size;
    if (needed <= this.#capacity) return;
    if (needed > MAX_BYTES) {
      throw new LimitReached("takes more than 1 GiB to copy. Send it in parts, or keep it in dispatch_shared memory");
    }
    const old = this.bytes;
    this.#allocate(Math.min(MAX_BYTES, Math.max(needed + INITIAL_CAPACITY, this.#capacity * 2)));
    old.copy(this.bytes, 0, 0, this.length);
  }

  byte(value: number): void {
    const at = this.claim(1);
    this.bytes[at] = value;
  }

  tagged(tag: number, value: number): void {
    const at = this.claim(5);
    this.bytes[at] = tag;
    this.view.setInt32(at + 1, value, true);
  }

  float(value: number): void {
    const at = this.claim(8);
    this.view.setFloat64(at, value, true);
  }

  /** Writes values from index `from` for as long as they are primitives, and gives the index at which it stopped. */
  primitives(values: readonly unknown[], from: number): number {
    let index = from;
    for (; index < values.length; index++) {
      const value = values[index];
      if (!isPrimitive(value)) break;
      this.primitive(value);
    }
    return index;
  }

  primitive(value: Primitive): void {
    if (typeof value === "number") this.number(value);
    else if (typeof value === "string") this.string(value);
    else if (typeof value === "boolean") this.byte(value ? Tag.True : Tag.False);
    else if (typeof value === "bigint") this.#bigint(value);
    else this.byte(value === null ? Tag.Null : Tag.Undefined);
  }

  string(text: string): void {
    const { length } = text;
    if (length <= SHORT_STRING) {
      const at = this.claim(2 + length);
      const { view } = this;
      let allBits = 0;
      let i = 0;
      for (; i + 4 <= length; i += 4) {
        const a = text.charCodeAt(i);
        const b = text.charCodeAt(i + 1);
        const c = text.charCodeAt(i + 2);
        const d = text.charCodeAt(i + 3);
        allBits |= a | b | c | d;
        view.setInt32(at + 2 + i, a | (b << 8) | (c << 16) | (d << 24), true);
      }
      for (; i < length; i++) {
        const code = text.charCodeAt(i);
        allBits |= code;
        view.setUint8(at + 2 + i, code);
      }
      view.setUint16(at, Tag.ShortString | (length << 8), true);
      if (allBits <= 0xff) return;
      this.length = at;
    }
    this.#longString(text);
  }

  #longString(text: string): void {
    const wide = BEYOND_LATIN1.test(text);
    const size = wide ? text.length * 2 : text.length;
    this.tagged(wide ? Tag.Utf16String : Tag.Latin1String, size);
    const at = this.claimAligned(size);
    if (wide) this.bytes.write(text, at, size, "utf16le");
    else (this.bytes as Latin1Buffer).latin1Write(text, at, size);
  }

  number(value: number): void {
    if ((value | 0) === value && !Object.is(value, -0)) {
      this.tagged(Tag.Int32, value);
    } else {
      const at = this.claim(9);
      this.bytes[at] = Tag.Float64;
      this.view.setFloat64(at + 1, value, true);
    }
  }

  #bigint(value: bigint): void {
    if (BigInt.asIntN(64, value) === value) {
      const at = this.claim(9);
      this.bytes[at] = Tag.BigInt64;
      this.view.setBigInt64(at + 1, value, true);
    } else {
      // Hexadecimal converts in linear time, both ways.
      this.byte(Tag.BigIntDigits);
      this.byte(Number(value < 0n));
      this.string((value < 0n ? -value : value).toString(16));
    }
  }

  #allocate(capacity: number): void {
    this.bytes = Buffer.alloc(capacity);
    this.view = new DataView(this.bytes.buffer);
    this.#capacity = capacity;
  }
}
