import type { Latin1Buffer } from "./bytes.ts";
import { Tag } from "./format.ts";

const { fromCharCode } = String;

/** Half of `SHORT_STRING`. Joining two strings copies them unless the result is longer than this. */
const FEW = 12;

/** Reads what a Writer wrote. */
export class Reader {
  readonly view: DataView;
  /** Where the encoding starts. Alignment and the positions inside it count from here. */
  start = 0;
  position = 0;

  constructor(readonly bytes: Buffer) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  /** Steps over `size` bytes and gives their position. */
  take(size: number): number {
    const at = this.position;
    this.position = at + size;
    return at;
  }

  takeAligned(size: number): number {
    this.take((this.start - this.position) & 7);
    return this.take(size);
  }

  byte(): number {
    return this.bytes[this.position++];
  }

  int(): number {
    return this.view.getInt32(this.take(4), true);
  }

  float(): number {
    return this.view.getFloat64(this.take(8), true);
  }

  string(): string {
    const tag = this.byte();
    return tag === Tag.ShortString ? this.shortString() : this.longString(tag);
  }

  shortString(): string {
    const length = this.byte();
    const at = this.take(length);
    const { bytes } = this;
    if (length <= FEW) return fewCharacters(bytes, at, length);
    return fewCharacters(bytes, at, FEW) + fewCharacters(bytes, at + FEW, length - FEW);
  }

  longString(tag: number): string {
    const size = this.int();
    const at = this.takeAligned(size);
    const bytes = this.bytes as Latin1Buffer;
    return tag === Tag.Utf16String ? bytes.toString("utf16le", at, at + size) : bytes.latin1Slice(at, at + size);
  }

  bigint(tag: number): bigint {
    if (tag === Tag.BigInt64) return this.view.getBigInt64(this.take(8), true);
    const negative = this.byte() === 1;
    const magnitude = BigInt(`0x${this.string()}`);
    return negative ? -magnitude : magnitude;
  }
}

/** Up to `FEW` characters, in one allocation. */
// prettier-ignore
function fewCharacters(b: Buffer, i: number, length: number): string {
  switch (length) {
    case 0: return "";
    case 1: return fromCharCode(b[i]);
    case 2: return fromCharCode(b[i], b[i+1]);
    case 3: return fromCharCode(b[i], b[i+1], b[i+2]);
    case 4: return fromCharCode(b[i], b[i+1], b[i+2], b[i+3]);
    case 5: return fromCharCode(b[i], b[i+1], b[i+2], b[i+3], b[i+4]);
    case 6: return fromCharCode(b[i], b[i+1], b[i+2], b[i+3], b[i+4], b[i+5]);
    case 7: return fromCharCode(b[i], b[i+1], b[i+2], b[i+3], b[i+4], b[i+5], b[i+6]);
    case 8: return fromCharCode(b[i], b[i+1], b[i+2], b[i+3], b[i+4], b[i+5], b[i+6], b[i+7]);
    case 9: return fromCharCode(b[i], b[i+1], b[i+2], b[i+3], b[i+4], b[i+5], b[i+6], b[i+7], b[i+8]);
    case 10: return fromCharCode(b[i], b[i+1], b[i+2], b[i+3], b[i+4], b[i+5], b[i+6], b[i+7], b[i+8], b[i+9]);
    case 11: return fromCharCode(b[i], b[i+1], b[i+2], b[i+3], b[i+4], b[i+5], b[i+6], b[i+7], b[i+8], b[i+9], b[i+10]);
    default: return fromCharCode(b[i], b[i+1], b[i+2], b[i+3], b[i+4], b[i+5], b[i+6], b[i+7], b[i+8], b[i+9], b[i+10], b[i+11]);
  }
}
