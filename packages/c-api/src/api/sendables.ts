import { isSharedArrayBuffer, isTypedArray } from "node:util/types";
import { capturing } from "../closure/capturing.ts";
import { importBlueprint } from "../closure/index.ts";
import { createView, viewClassOf } from "../codec/views.ts";
import { expectInteger, expectOwnFunction } from "../handles/check.ts";
import { sendableOf } from "../sendable/filled.ts";
import { Sendable } from "../sendable/sendable.ts";
import { DispatchError, invalidArgument } from "../support/errors.ts";
import { checkpoint } from "../thread/checkpoint.ts";
import { referenceOf } from "../transport/pack.ts";

/**
 * Marks a function to run on the pool. What it captures is copied now, read-only, and goes to each thread once; shared
 * memory and dispatch objects go by reference. What cannot travel is refused, by name.
 */
export function dispatch_sendable<F extends CallableFunction>(fn: F): F {
  checkpoint();
  const reference = referenceOf(expectOwnFunction("dispatch_sendable", "fn", fn));
  if (reference instanceof Sendable) return fn;
  if (reference !== undefined)
    throw invalidArgument("dispatch_sendable", "fn", "a function that is not a block object", fn);
  return sendableOf(fn).face as unknown as F;
}

/** A sendable for a function that a module exports. Each thread that runs it loads the module, once. */
export function dispatch_sendable_import<
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- only the caller knows the export's type
  F extends (...parameters: never[]) => unknown = (...parameters: unknown[]) => unknown,
>(url: string | URL, exportName = "default"): F {
  return new Sendable(importBlueprint(url, exportName)).face as unknown as F;
}

/** The class of a typed array, such as `Float64Array`. */
export interface SharedArrayClass<Array> {
  /** The size of one element. */
  readonly BYTES_PER_ELEMENT: number;
  /** Tells the type of its instances. */
  readonly prototype: Array;
}

type ViewClass = new (buffer: SharedArrayBuffer) => NodeJS.TypedArray;

/** A zeroed typed array in shared memory: every thread that is given it reads and writes the same elements. */
export function dispatch_shared<Array extends NodeJS.TypedArray>(type: SharedArrayClass<Array>, length: number): Array;
/** A copy of a typed array or a Buffer in shared memory, or the array itself if it is there already. */
export function dispatch_shared<Array extends NodeJS.TypedArray>(array: Array): Array;
export function dispatch_shared(source: unknown, length?: number): NodeJS.TypedArray {
  if (isTypedArray(source)) {
    if (isSharedArrayBuffer(source.buffer)) return source;
    const buffer = allocate(source.byteLength);
    new Uint8Array(buffer).set(new Uint8Array(source.buffer, source.byteOffset, source.byteLength));
    return likeSource(source, buffer);
  }
  const size =
    source === Buffer ? 1 : (source as Partial<SharedArrayClass<unknown>> | null | undefined)?.BYTES_PER_ELEMENT;
  if (typeof source !== "function" || size === undefined) {
    throw invalidArgument("dispatch_shared", "the first argument", "a typed array or the class of one", source);
  }
  return view(source, allocate(size * expectInteger("dispatch_shared", "length", length, 0)));
}

/** A subclass's constructor may take anything, so it is not called. */
function likeSource(source: NodeJS.TypedArray, buffer: SharedArrayBuffer): NodeJS.TypedArray {
  const copy = createView(viewClassOf(source), buffer, 0, source.byteLength) as NodeJS.TypedArray;
  const prototype = Reflect.getPrototypeOf(source) as object;
  if (prototype === Reflect.getPrototypeOf(copy)) return copy;
  for (const key of Reflect.ownKeys(source).slice(source.length))
    Reflect.defineProperty(copy, key, Reflect.getOwnPropertyDescriptor(source, key) as PropertyDescriptor);
  const privates = capturing().Privates.of(prototype);
  privates?.instantiate(copy, false, false, true);
  for (const [key, value] of capturing().Privates.fieldsOf(source, prototype) ?? []) privates?.define(copy, key, value);
  return Object.setPrototypeOf(copy, prototype) as NodeJS.TypedArray;
}

function view(type: unknown, buffer: SharedArrayBuffer): NodeJS.TypedArray {
  return type === Buffer ? Buffer.from(buffer) : new (type as ViewClass)(buffer);
}

function allocate(bytes: number): SharedArrayBuffer {
  try {
    return new SharedArrayBuffer(bytes);
  } catch (cause) {
    throw new DispatchError("ERR_DISPATCH_LIMIT", `dispatch_shared: ${bytes} bytes cannot be allocated`, { cause });
  }
}
