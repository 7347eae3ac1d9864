/** Each tests whether the walk would treat a value as it did the one in a template. None holds a value that was copied. */
import { isProxy } from "node:util/types";
import { exportNames, perThreadValues, travelsByReference } from "../../codec/by-reference.ts";
import { isShared } from "../../codec/views.ts";
import type { Handover } from "../handover/protocol.ts";
import { handoverOf } from "../handover/registry.ts";
import { handleHooks } from "../hooks.ts";
import { originOfBundled } from "../modules/bundled.ts";
import { pathWithin } from "../modules/exports.ts";
import { isObject, ownValue } from "../realm.ts";
import type { FunctionFacts } from "../syntax/index.ts";
import { hasIdentity } from "./graph.ts";
import type { Site } from "./script.ts";
import { sharedSurroundingsOf } from "./surroundings.ts";

/**
 * Puts what travels in `values`, and each new object in `met`, so that two routes lead to one object exactly where they
 * did in the template. A guard's places in them are `at` and `order`. It throws if a variable has no value yet.
 */
export type Guard = (value: unknown, values: unknown[], met: unknown[]) => boolean;

type IsCopied = (value: object) => boolean;

const LONGEST_LIST = 256;

export const anything: Guard = () => true;

export function primitive(at: number, mayBeUndefined: boolean): Guard {
  return (value, values) => {
    values[at] = value;
    return value === undefined ? mayBeUndefined : !hasIdentity(value);
  };
}

export function same(expected: unknown): Guard {
  return (value) => Object.is(value, expected);
}

export function again(order: number): Guard {
  return (value, _, met) => value === met[order];
}

function isNew(value: object, met: unknown[], order: number): boolean {
  for (let index = 0; index < order; index++) if (met[index] === value) return false;
  met[order] = value;
  return true;
}

/** Gives the test that an object is none of those that each thread finds for itself, nor a part of an import. */
export function copyTest(
  found: readonly object[],
  imports: readonly unknown[],
  usesImports: boolean,
  isHandedOver: boolean,
): IsCopied {
  return (value) => {
    if (travelsByReference(value) || found.includes(value)) return false;
    // Code that was not handed over knows the imports of a bundle only by their identity.
    if (!isHandedOver && originOfBundled(value)) return false;
    if (imports.length === 0 || (!usesImports && Object.isExtensible(value))) return true;
    return !imports.some((root) => pathWithin(root, value));
  };
}

/** `members` has no guard for a key that the code does not name. */
export function record(
  order: number,
  prototype: object | null,
  keys: readonly PropertyKey[],
  members: readonly (Guard | undefined)[],
  isCopied: IsCopied,
): Guard {
  return (value, values, met) => {
    if (typeof value !== "object" || value === null || isProxy(value) || Array.isArray(value)) return false;
    if (Object.getPrototypeOf(value) !== prototype || !isNew(value, met, order) || !isCopied(value)) return false;
    const own = Object.getOwnPropertyNames(value);
    if (own.length !== keys.length || Object.getOwnPropertySymbols(value).length > 0) return false;
    for (let index = 0; index < keys.length; index++) {
      if (own[index] !== keys[index]) return false;
      const guard = members[index];
      if (!guard) continue;
      const member = Object.getOwnPropertyDescriptor(value, keys[index]) as PropertyDescriptor;
      if (!member.enumerable || !("value" in member) || !guard(member.value, values, met)) return false;
    }
    return true;
  };
}

export function namespace(module: object, keys: readonly string[], members: readonly Guard[]): Guard {
  return (value, values, met) =>
    value === module && members.every((guard, index) => guard(Reflect.get(module, keys[index]), values, met));
}

/** Without `elements`, it takes any short array of primitives. */
export function list(order: number, at: number, elements: readonly Guard[] | undefined, isCopied: IsCopied): Guard {
  return (value, values, met) => {
    if (!Array.isArray(value) || isProxy(value) || Object.getPrototypeOf(value) !== Array.prototype) return false;
    const { length } = value;
    if (elements ? length !== elements.length : length > LONGEST_LIST) return false;
    if (!isNew(value, met, order) || !isCopied(value) || Reflect.ownKeys(value).length !== length + 1) return false;
    const copy: unknown[] = [];
    if (!elements) values[at] = copy;
    for (let index = 0; index < length; index++) {
      const element: unknown = value[index];
      if (element === undefined && !(index in value)) return false;
      if (elements ? !elements[index](element, values, met) : hasIdentity(element)) return false;
      if (!elements) copy.push(element);
    }
    return true;
  };
}

/** `names` are those by which the code could read a field of it. */
export function sharedView(order: number, at: number, prototype: object | null, names: readonly string[]): Guard {
  const fields = names.filter((name) => !/^\d+$/.test(name));
  return (value, values, met) =>
    ArrayBuffer.isView(value) &&
    Object.getPrototypeOf(value) === prototype &&
    isShared(value.buffer) &&
    !travelsByReference(value) &&
    !fields.some((name) => Object.hasOwn(value, name)) &&
    isNew(value, met, order) &&
    (values[at] = value) === value;
}

/** The main queue and gcdjs's own functions decide which closures go home. */
export function handle(order: number, at: number, prototype: object | null, isMainQueue: boolean): Guard {
  return (value, values, met) =>
    isObject(value) &&
    !isProxy(value) &&
    Object.getPrototypeOf(value) === prototype &&
    travelsByReference(value) &&
    !perThreadValues.has(value) &&
    !exportNames.has(value) &&
    handleHooks.isMainQueue(value) === isMainQueue &&
    isNew(value, met, order) &&
    (values[at] = value) === value;
}

/** `indexes` are those of the reader, and -1 for what it does not read. */
export function handedVariables(
  module: Handover["module"],
  index: number,
  indexes: readonly number[],
  guards: readonly Guard[],
): Guard {
  return (fn, values, met) => {
    const handover = handoverOf(fn as object);
    if (handover?.module !== module || handover.index !== index) return false;
    const { read } = handover;
    for (let at = 0; at < guards.length; at++)
      if (indexes[at] >= 0 && !guards[at](read(indexes[at]), values, met)) return false;
    return true;
  };
}

export function inspectedVariables(
  site: Site,
  facts: FunctionFacts,
  names: readonly string[],
  guards: readonly Guard[],
): Guard {
  const seen = new WeakSet<object>();
  return (fn, values, met) => {
    const surroundings = sharedSurroundingsOf(fn as object);
    if (surroundings?.site !== site || surroundings.unit) return false;
    const fits = guards.every((guard, index) => {
      const binding = surroundings.bindingOf(names[index]);
      return guard === anything || (binding?.isUnset === false && guard(binding.value, values, met));
    });
    if (seen.has(fn as object)) surroundings.keepIfFixed(facts);
    else seen.add(fn as object);
    return fits;
  };
}

interface FunctionShape {
  readonly name: unknown;
  readonly keyCount: number;
  readonly parent: object | null;
  readonly hasInstances: boolean;
}

export function shapeOf(fn: object): FunctionShape {
  const prototype = ownValue(fn, "prototype");
  return {
    name: ownValue(fn, "name"),
    keyCount: Reflect.ownKeys(fn).length,
    parent: Reflect.getPrototypeOf(fn),
    hasInstances: isObject(prototype) && ownValue(prototype, "constructor") === fn,
  };
}

/** For a function to which nothing has been added. Without a `shape`, no code could tell, and looking is slow. */
export function bare(
  order: number,
  shape: FunctionShape | undefined,
  only: WeakRef<object> | undefined,
  variables: Guard,
  isCopied: IsCopied,
): Guard {
  return (fn, values, met) => {
    if (typeof fn !== "function" || (only && only.deref() !== fn) || !isNew(fn, met, order)) return false;
    // No proxy gets past its variables.
    return variables(fn, values, met) && isCopied(fn) && (!shape || hasShape(fn, shape));
  };
}

function hasShape(fn: CallableFunction, { parent, keyCount, name, hasInstances }: FunctionShape): boolean {
  if (Object.getPrototypeOf(fn) !== parent || Reflect.ownKeys(fn).length !== keyCount) return false;
  return ownValue(fn, "name") === name && (!hasInstances || hasBarePrototype(fn));
}

function hasBarePrototype(fn: { readonly prototype: unknown }): boolean {
  const { prototype } = fn;
  return (
    isObject(prototype) &&
    prototype.constructor === fn &&
    Object.getPrototypeOf(prototype) === Object.prototype &&
    Reflect.ownKeys(prototype).length === 1
  );
}
