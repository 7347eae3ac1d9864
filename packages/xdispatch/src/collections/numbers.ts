/** A typed array crosses threads as one copy of its bytes, where a plain one is encoded element by element. */

/** Allocating a typed array costs as much as encoding about this many numbers. */
const FEWEST = 64;

function packDoubles(list: readonly unknown[]): Float64Array | undefined {
  const packed = new Float64Array(list.length);
  for (let index = 0; index < packed.length; index++) {
    const value = list[index];
    if (typeof value !== "number") return undefined;
    packed[index] = value;
  }
  return packed;
}

/** Gives a typed array with the same elements, if the list is long and they are all numbers. */
export function packNumbers(list: readonly unknown[]): Int32Array | Float64Array | undefined {
  if (list.length < FEWEST || typeof list[0] !== "number") return undefined;
  const packed = new Int32Array(list.length);
  for (let index = 0; index < packed.length; index++) {
    const value = list[index];
    if (typeof value !== "number") return undefined;
    const isInteger = (value | 0) === value && (value !== 0 || 1 / value > 0);
    if (!isInteger) return packDoubles(list);
    packed[index] = value;
  }
  return packed;
}
