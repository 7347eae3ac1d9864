import { inspect } from "node:util";

/** Stands for a field whose getter threw. Like any symbol inside an error, it is left out. */
const UNREADABLE = Symbol("unreadable");

export function readLeniently(owner: object, key: string): unknown {
  try {
    return Reflect.get(owner, key);
  } catch {
    return UNREADABLE;
  }
}

/** Reads each key once. */
export function valuesOf(owner: object, keys: readonly string[], lenient: boolean): unknown[] {
  return keys.map((key) => (lenient ? readLeniently(owner, key) : (owner as Record<string, unknown>)[key]));
}

/** Takes out the entries that a getter deleted before they were read, and tells whether there were any. */
export function dropDeleted(owner: object, keys: string[], values: unknown[]): boolean {
  const count = values.length;
  for (let i = count - 1; i >= 0; i--) {
    if (values[i] !== undefined || Object.hasOwn(owner, keys[i])) continue;
    keys.splice(i, 1);
    values.splice(i, 1);
  }
  return values.length < count;
}

/** Up to this length, V8 has the names of the indexes ready, so listing keys is quicker than listing values. */
const SHORT_ARRAY = 64;
const INDEX_NAMES = Array.from({ length: SHORT_ARRAY }, (_, index) => String(index));

/** The values of an array that has no holes, followed by those of any other properties that it has. */
export function valuesWithoutHoles(array: readonly unknown[]): unknown[] | undefined {
  const { length } = array;
  if (length > SHORT_ARRAY) {
    for (let i = 0; i < length; i++) if (!(i in array)) return undefined;
    const values = Object.values(array);
    return endsInPlace(array, values) ? values : undefined;
  }
  const keys = Object.keys(array);
  if (keys.length !== length || (length > 0 && keys[length - 1] !== INDEX_NAMES[length - 1])) return undefined;
  const values = new Array<unknown>(length);
  for (let i = 0; i < length; i++) values[i] = array[i];
  return values;
}

/** A hidden element shifts those behind it, and an extra property can then make up the count. */
function endsInPlace(array: readonly unknown[], values: readonly unknown[]): boolean {
  const last = array.length - 1;
  const isInPlace = (index: number): boolean => {
    const descriptor = Reflect.getOwnPropertyDescriptor(array, index);
    return descriptor?.enumerable === true && (!("value" in descriptor) || Object.is(descriptor.value, values[index]));
  };
  if (!isInPlace(last) || !isInPlace(last - 1)) return false;
  if (values.length !== array.length || !Object.is(values[last], values[last - 1])) return true;
  // Equal values hide a shift. Only `inspect` can list the extra properties without making a string of every index.
  return inspect(array, { maxArrayLength: 0, depth: 0, customInspect: false }).endsWith(" more items ]");
}
