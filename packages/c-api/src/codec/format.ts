import { DispatchError } from "../support/errors.ts";

/** The first byte of each value. README.md gives what follows each tag. */
export const enum Tag {
  Undefined,
  Null,
  False,
  True,
  Int32,
  Float64,
  ShortString,
  Latin1String,
  Utf16String,
  BigInt64,
  BigIntDigits,
  Omitted,
  Seen,
  NewShape,
  KnownShape,
  SharedShape,
  Object,
  DenseArray,
  KeyedArray,
  Map,
  Set,
  Error,
  Date,
  RegExp,
  Boxed,
  External,
  ArrayBuffer,
  View,
  SharedView,
  Equal,
  Instance,
  InstanceWithMembers,
}

/** The first byte of an encoding. A tree has no `Seen` and no `Omitted`, so its decoder keeps no list of objects. */
export const enum Layout {
  Tree,
  Graph,
}

/** Where the contents of an ArrayBuffer are. */
export const enum Storage {
  Fixed,
  Resizable,
  External,
}

/** The length of a view that follows the length of its resizable buffer. */
export const TRACKS_BUFFER = -1;

/** Up to this length, a loop over char codes beats a native call. */
export const SHORT_STRING = 24;

/** From this size, the contents of a buffer are an external, which spares the copy to scratch memory. */
export const LARGE_BUFFER = 256 * 1024;

export const MAX_DEPTH = 100_000;
/** The most entries that a Map can hold. */
export const MAX_OBJECTS = 2 ** 24;
export const MAX_BYTES = 2 ** 30;

/** Ends a whole encoding, even where a refusal would cost only one field. */
export class LimitReached extends Error {
  naming(name: string): DispatchError {
    return new DispatchError("ERR_DISPATCH_LIMIT", `${name} ${this.message}`);
  }
}
