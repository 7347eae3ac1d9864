/** Values that JSON cannot hold, in devalue's notation. FORMAT.md describes what is written here. */
import { types } from "node:util";
import { BY_REFERENCE } from "@gcdjs/c-api/spi";
import { defaultParseOperations, DevalueError, stringify, unflatten } from "devalue";
import { describe, isError } from "../support/reporting.ts";
import { errorFrom, fieldsOf } from "./error-fields.ts";
import { isPlainObject } from "./plain.ts";

/** The view's own bytes, and not its neighbours' in the same buffer. Shared memory stays so, and is then refused. */
function bytesOf({ buffer, byteOffset, byteLength }: ArrayBufferView): ArrayBufferLike {
  return types.isSharedArrayBuffer(buffer) ? buffer : buffer.slice(byteOffset, byteOffset + byteLength);
}

const WRITING: Parameters<typeof stringify>[2] = {
  operations: {
    shapeOf: (value: object) =>
      isPlainObject(value) ? { kind: "plain", keys: Object.keys(value) } : { kind: "not-plain" },
    viewInfo(view: Uint8Array) {
      const { byteLength, length } = view;
      return { buffer: bytesOf(view), byteOffset: 0, byteLength, length, bufferByteLength: byteLength };
    },
  },
};

const reduceBuffer = (value: unknown): unknown => Buffer.isBuffer(value) && bytesOf(value);

/** Errors within it need no look, as any error can be stored. */
function canFlatten(value: unknown): boolean {
  try {
    stringify(value, { Buffer: reduceBuffer, Error: isError }, WRITING);
    return true;
  } catch {
    return false;
  }
}

/** An error is worth more than its socket, so such a field gives way to a description. */
function reduceError(value: unknown): unknown {
  if (!isError(value)) return undefined;
  const fields = fieldsOf(value);
  for (const [key, field] of Object.entries(fields)) if (!canFlatten(field)) fields[key] = describe(field);
  return fields;
}

/** Gives JSON text. */
export function flatten(value: unknown): string {
  return stringify(value, { Buffer: reduceBuffer, Error: reduceError }, WRITING);
}

/** The path of the part that `flatten` refused, and what is wrong with it. */
export function explainRefusal(thrown: unknown): { path: string; problem: string } | undefined {
  if (!(thrown instanceof DevalueError)) return undefined;
  return { path: thrown.path, problem: problemWith(thrown.value) };
}

function problemWith(value: unknown): string {
  if (typeof value === "symbol") return "is a symbol";
  const object = value as object;
  if (BY_REFERENCE in object) return "is a dispatch object or a sendable, which exists only in this process";
  if (typeof value === "function") return "is a function, and code is never stored";
  if (types.isSharedArrayBuffer(value)) return "is shared memory, which exists only in this process. Pass a copy";
  if (typeof Reflect.get(object, "then") === "function") return "is a promise. Await it first";
  if (isPlainObject(object)) return "has a key named __proto__";
  const { name } = (object.constructor as { name?: string } | undefined) ?? {};
  return `is an instance of ${name || "a class"}. Pass its data in a plain object`;
}

/**
 * Reads what `flatten` wrote, once parsed. A few bytes can stand for a huge sparse array, or for one string many times
 * over, so `charge` is told what each such part would take to copy.
 */
export function revive(flat: unknown, charge: (bytes: number) => void): unknown {
  const counted = (value: unknown): unknown => {
    if (typeof value === "string") charge(value.length);
    return value;
  };
  const revivers = {
    Buffer(bytes: unknown): Buffer {
      if (!types.isArrayBuffer(bytes)) throw new TypeError("a Buffer has no bytes");
      charge(bytes.byteLength);
      return Buffer.from(bytes);
    },
    Error(fields: unknown): Error {
      if (typeof fields !== "object" || !fields || !isPlainObject(fields))
        throw new TypeError("an Error has no fields");
      return errorFrom(fields as Record<string, unknown>);
    },
  };
  return unflatten(flat as unknown[], revivers, {
    operations: {
      createSparseArray(length): unknown {
        charge(length);
        return defaultParseOperations.createSparseArray(length);
      },
      fromViewInfo(tag, buffer: ArrayBuffer, byteOffset, length): unknown {
        const view = defaultParseOperations.fromViewInfo(tag, buffer, byteOffset, length) as ArrayBufferView;
        charge(view.byteLength);
        return view;
      },
      set: (target: object, key, value) => void Reflect.set(target, key, counted(value)),
      addValue: (set: Set<unknown>, value) => void set.add(counted(value)),
      addEntry: (map: Map<unknown, unknown>, key, value) => void map.set(counted(key), counted(value)),
    },
  });
}
