/** Copies of many bytes. */

const WORTH_NOT_ZEROING = 4096;
const WORTH_A_NATIVE_CALL = 1024;

/** What `write` and `toString` call in the end. Their choice of an encoding costs as much as a short copy. */
export interface Latin1Buffer extends Buffer {
  latin1Write(text: string, at: number, size: number): number;
  latin1Slice(start: number, end: number): string;
}

/** Stands among the externals for a buffer that is yet to be copied. The bytes are the user's, so copy them at once. */
export class Uncopied {
  readonly #isUncopied = true;

  constructor(readonly bytes: Uint8Array) {}

  /** Unlike `instanceof`, it runs no trap of a proxy. */
  static is(value: object): value is Uncopied {
    return #isUncopied in value;
  }

  copy(): ArrayBuffer {
    const buffer = allocateBuffer(this.bytes.length);
    new Uint8Array(buffer).set(this.bytes);
    return buffer;
  }
}

/** A buffer that is about to be overwritten whole. */
export function allocateBuffer(size: number): ArrayBuffer {
  return size < WORTH_NOT_ZEROING ? new ArrayBuffer(size) : Buffer.allocUnsafeSlow(size).buffer;
}

/** Where either side is shared memory, `set` uses atomic loads and stores. `fill` is a plain memcpy. */
export function copyBytes(source: Uint8Array, target: Buffer, at: number): void {
  if (source.length < WORTH_A_NATIVE_CALL) target.set(source, at);
  else target.fill(source, at, at + source.length);
}
