import { DispatchError, type DispatchErrorCode } from "../support/errors.ts";
import { ownClass, prototypeChain } from "./classify.ts";
import { readLeniently } from "./properties.ts";

/** The nearest class of the error that every thread has. */
export function errorClassName(error: object): string {
  for (const prototype of prototypeChain(Reflect.getPrototypeOf(error))) {
    const owner = ownClass(prototype);
    if (!owner || !Object.hasOwn(prototype, "name")) continue;
    // A minifier renames the class DispatchError, but not the name on its prototype.
    if (owner.name === "DOMException" || owner.isNative) return owner.name;
    if (Object.getOwnPropertyDescriptor(prototype, "name")?.value === "DispatchError") return "DispatchError";
  }
  return "Error";
}

/** The error's own fields, and those that it inherits from a class that stays behind. */
export function errorKeys(error: object, className: string): string[] {
  const keys = new Set(Object.getOwnPropertyNames(error));
  const inherited = { name: className, message: "", stack: undefined, cause: undefined, code: undefined };
  for (const [key, builtIn] of Object.entries(inherited)) {
    if (!keys.has(key) && readLeniently(error, key) !== builtIn) keys.add(key);
  }
  return [...keys];
}

/** An error of the named class with no fields of its own. */
export function blankError(className: string): Error {
  // Node shows the line that made an uncaught error, even once its stack has been replaced.
  const { stackTraceLimit } = Error;
  Reflect.set(Error, "stackTraceLimit", 0);
  let error: Error;
  try {
    error = construct(className);
  } finally {
    Reflect.set(Error, "stackTraceLimit", stackTraceLimit);
  }
  for (const key of Object.getOwnPropertyNames(error)) Reflect.deleteProperty(error, key);
  return error;
}

function construct(className: string): Error {
  if (className === "DispatchError") return new DispatchError("" as DispatchErrorCode, "");
  if (className === "AggregateError") return new AggregateError([]);
  const scopes = [globalThis, Reflect.get(globalThis, "WebAssembly")] as (
    Partial<Record<string, ErrorConstructor>> | undefined
  )[];
  return new (scopes[0]?.[className] ?? scopes[1]?.[className] ?? Error)();
}
