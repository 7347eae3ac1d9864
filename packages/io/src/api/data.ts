import { dispatch_async, dispatch_get_global_queue, DispatchError, type dispatch_queue_t } from "@gcdjs/c-api";
import { expectFunction, expectHandler, invalidArgument } from "@gcdjs/c-api/spi";
import { copyBytes, flatten, shareBytes } from "../data/bytes.ts";
import { Data, expectBytes } from "../data/data.ts";
import { changeHolds, createOwner } from "../data/ownership.ts";
import { concat, EMPTY, regionAt, regionsOf, slice } from "../data/rope.ts";
import { expectOutput, expectSize, SIZE_MAX } from "../support/check.ts";
import type { dispatch_data_applier_t, dispatch_data_t, DispatchDataLike, DispatchSize } from "./types.ts";

/** The one data object of size 0. */
export const dispatch_data_empty: dispatch_data_t = Data.empty;

/** Makes `dispatch_data_create` copy the bytes. */
export const DISPATCH_DATA_DESTRUCTOR_DEFAULT = null;
/** Makes `dispatch_data_create` share the buffer, and leave it to the collector. */
export const DISPATCH_DATA_DESTRUCTOR_FREE: () => void = () => undefined;
/** The same as `DISPATCH_DATA_DESTRUCTOR_FREE`, for ported code. */
export const DISPATCH_DATA_DESTRUCTOR_MUNMAP: () => void = DISPATCH_DATA_DESTRUCTOR_FREE;

/**
 * Makes a data object of the first `size` bytes of a buffer, or of all of them. Without a destructor they are copied.
 * With one they are shared and must not change, and the destructor is put on `queue`, or on the default global queue,
 * when no data object uses them any more.
 */
export function dispatch_data_create(
  buffer: ArrayBufferView | ArrayBufferLike | null,
  size?: DispatchSize,
  queue: dispatch_queue_t | null = null,
  destructor: (() => unknown) | null = DISPATCH_DATA_DESTRUCTOR_DEFAULT,
): dispatch_data_t {
  const caller = "dispatch_data_create";
  const whole = buffer === null ? EMPTY.store : expectBytes(caller, "buffer", buffer);
  const wanted = size === undefined ? whole.length : expectSize(caller, "size", size);
  if (buffer !== null && wanted > whole.length) {
    throw invalidArgument(caller, "size", `at most the buffer's ${whole.length} bytes`, size);
  }
  const bytes = wanted < whole.length ? whole.subarray(0, wanted) : whole;
  if (queue === null && destructor === null) return Data.of(copyBytes(bytes));
  const target = queue ?? dispatch_get_global_queue(0, 0);
  expectHandler(caller, "destructor", target, destructor ?? DISPATCH_DATA_DESTRUCTOR_FREE);
  if (destructor === null) return Data.of(copyBytes(bytes));
  if (destructor === DISPATCH_DATA_DESTRUCTOR_FREE) return Data.of(shareBytes(bytes));
  if (bytes.length > 0) return Data.of(shareBytes(bytes, createOwner(caller, target, destructor)));
  dispatch_async(target, destructor);
  return dispatch_data_empty;
}

/** The number of bytes. */
export function dispatch_data_get_size(data: DispatchDataLike): number {
  return Data.ropeOf("dispatch_data_get_size", "data", data).size;
}

/**
 * The same bytes in one region, which is a copy only if they were in several. That region is stored in
 * `buffer_ptr.value`, which is null for empty data and must not be written to, and its size in `size_ptr.value`.
 */
export function dispatch_data_create_map(
  data: DispatchDataLike,
  buffer_ptr?: { value: Buffer | null } | null,
  size_ptr?: { value: number } | null,
): dispatch_data_t {
  const caller = "dispatch_data_create_map";
  expectOutput(caller, "buffer_ptr", buffer_ptr);
  expectOutput(caller, "size_ptr", size_ptr);
  const region = flatten(Data.ropeOf(caller, "data", data));
  if (buffer_ptr) buffer_ptr.value = region === EMPTY ? null : region.view();
  if (size_ptr) size_ptr.value = region.size;
  return Data.derive(region, data);
}

/** The bytes as one Buffer, which must not be written to. It is a copy only if they were in several regions. */
export function dispatch_data_to_buffer(data: DispatchDataLike): Buffer {
  return flatten(Data.ropeOf("dispatch_data_to_buffer", "data", data)).view();
}

/** One after the other, in constant time. No bytes of a data object are copied. */
export function dispatch_data_create_concat(data1: DispatchDataLike, data2: DispatchDataLike): dispatch_data_t {
  const caller = "dispatch_data_create_concat";
  const first = Data.ropeOf(caller, "data1", data1);
  const second = Data.ropeOf(caller, "data2", data2);
  if (first.size + second.size > SIZE_MAX) {
    throw new DispatchError("ERR_DISPATCH_LIMIT", `${caller}: the result would have more than SIZE_MAX bytes`);
  }
  return Data.derive(concat(first, second), first === EMPTY ? data2 : data1);
}

/** Up to `length` bytes from `offset`, without copying them. What lies past the end is left out. */
export function dispatch_data_create_subrange(
  data: DispatchDataLike,
  offset: DispatchSize,
  length: DispatchSize,
): dispatch_data_t {
  const caller = "dispatch_data_create_subrange";
  const from = expectSize(caller, "offset", offset);
  const to = from + expectSize(caller, "length", length);
  return Data.derive(slice(Data.balancedRopeOf(caller, "data", data), from, to), data);
}

/** Visits the regions in order, until the applier returns false or 0. Says whether it never did. */
export function dispatch_data_apply(data: DispatchDataLike, applier: dispatch_data_applier_t): boolean {
  const rope = Data.ropeOf("dispatch_data_apply", "data", data);
  expectFunction("dispatch_data_apply", "applier", applier);
  let offset = 0;
  changeHolds(rope, 1);
  try {
    for (const region of regionsOf(rope)) {
      const verdict = applier(Data.lend(region), offset, region.view(), region.size);
      if (verdict === false || verdict === 0) return false;
      offset += region.size;
    }
    return true;
  } finally {
    changeHolds(rope, -1);
  }
}

/**
 * The whole region that holds the byte at `location`. Its offset in the data is stored in `offset_ptr.value`. At or
 * past the end, they are empty data and the data's size.
 */
export function dispatch_data_copy_region(
  data: DispatchDataLike,
  location: DispatchSize,
  offset_ptr?: { value: number } | null,
): dispatch_data_t {
  const caller = "dispatch_data_copy_region";
  const rope = Data.balancedRopeOf(caller, "data", data);
  const position = expectSize(caller, "location", location);
  expectOutput(caller, "offset_ptr", offset_ptr);
  const [region, offset] = position < rope.size ? regionAt(rope, position) : [EMPTY, rope.size];
  if (offset_ptr) offset_ptr.value = offset;
  return Data.derive(region, data);
}
