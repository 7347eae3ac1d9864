import { types } from "node:util";
import { readLeniently } from "./properties.ts";

/** What an object is, as far as copying it goes. */
export const enum Kind {
  /** Nothing but its own properties: an instance of an ordinary class, or a plain object of any realm. */
  Fields,
  Map,
  Set,
  Date,
  RegExp,
  Error,
  Boxed,
  ArrayBuffer,
  SharedArrayBuffer,
  /** Has state that only V8 or Node can reach. `structuredClone` decides whether it travels. */
  Host,
  /** A URL, a formatter of `Intl`, a TextEncoder or a TextDecoder. */
  Equal,
  PrivateFields,
  Stream,
  Proxy,
}

const kindByPrototype = new WeakMap<object, Kind>();

/** Classifies an object that is neither an array nor a view. It relies on no realm's own constructors. */
export function classify(value: object, prototype: object | null): Kind {
  if (prototype === null) return Kind.Fields;
  let kind = kindByPrototype.get(prototype);
  if (kind === undefined) kindByPrototype.set(prototype, (kind = classifyInstancesOf(prototype)));
  return kind === Kind.Host ? classifyBuiltIn(value) : kind;
}

export function* prototypeChain(first: object | null): Generator<object> {
  for (let link = first; link !== null; link = Reflect.getPrototypeOf(link)) yield link;
}

/** The class of which this is the very prototype. */
export function ownClass(prototype: object): { name: string; source: string; isNative: boolean } | undefined {
  // Under --frozen-intrinsics, that of a built-in class is an accessor.
  const owner = Object.hasOwn(prototype, "constructor") ? readLeniently(prototype, "constructor") : undefined;
  if (typeof owner !== "function") return undefined;
  const source = Function.prototype.toString.call(owner);
  return { name: owner.name, source, isNative: /^function [\w$]*\(\) \{ \[native code\] \}$/.test(source) };
}

function classifyInstancesOf(prototype: object): Kind {
  if (prototype instanceof process.getBuiltinModule("node:stream").Stream) return Kind.Stream;
  const tag: unknown = Reflect.getOwnPropertyDescriptor(prototype, Symbol.toStringTag)?.value;
  if (/^(URL|URLSearchParams|Text(En|De)coder|Intl\.\w+)$/.test(typeof tag === "string" ? tag : "")) return Kind.Equal;
  // The root of the chain is some realm's Object.prototype.
  const links = [...prototypeChain(prototype)].slice(0, -1);
  const classes = links.flatMap((link) => ownClass(link) ?? []);
  if (classes.some(({ name, isNative }) => isNative && name === "Error")) return Kind.Error;
  // `Iterator` gives its subclasses methods, and no state.
  if (classes.some(({ name, isNative }) => isNative && name !== "Iterator") || links.some(isHostPrototype))
    return Kind.Host;
  return classes.some(({ source }) => usesPrivateFields(source)) ? Kind.PrivateFields : Kind.Fields;
}

/** Iterators and generators have a tag but no class. Node's cloneable classes, such as Blob, have a marked method. */
function isHostPrototype(prototype: object): boolean {
  if (Object.hasOwn(prototype, Symbol.toStringTag) && !ownClass(prototype)) return true;
  return Object.getOwnPropertySymbols(prototype).some((key) => key.description?.startsWith("messaging_"));
}

/** Private methods, accessors and statics hold none of an instance's state, so they do not count. */
function usesPrivateFields(classSource: string): boolean {
  const stateless = new Set(Array.from(classSource.matchAll(/(?:static|get|set)\s*(#[\w$]+)/g), (match) => match[1]));
  return Array.from(classSource.matchAll(/\bthis\.(#[\w$]+)(\s*\()?/g)).some(
    (match) => !match[2] && !stateless.has(match[1]),
  );
}

function classifyBuiltIn(value: object): Kind {
  if (types.isDate(value)) return Kind.Date;
  if (types.isMap(value)) return Kind.Map;
  if (types.isSet(value)) return Kind.Set;
  if (types.isArrayBuffer(value)) return Kind.ArrayBuffer;
  if (types.isSharedArrayBuffer(value)) return Kind.SharedArrayBuffer;
  if (types.isRegExp(value)) return Kind.RegExp;
  if (types.isBoxedPrimitive(value) && !types.isSymbolObject(value)) return Kind.Boxed;
  return types.isProxy(value) ? Kind.Proxy : Kind.Host;
}

export function unbox(value: object): number | string | boolean | bigint {
  if (types.isNumberObject(value)) return Number.prototype.valueOf.call(value);
  if (types.isStringObject(value)) return String.prototype.valueOf.call(value);
  if (types.isBooleanObject(value)) return Boolean.prototype.valueOf.call(value);
  return BigInt.prototype.valueOf.call(value);
}
