/** An error as a plain object, and back. */
import { DispatchError } from "@gcdjs/c-api";

type Fields = Record<string, unknown>;

/** Stored data chooses among these, and can name nothing else. */
const CLASSES = new Map<unknown, { prototype: Error }>(
  [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError, AggregateError, DispatchError].map(
    (each) => [each.prototype.name, each],
  ),
);

const NOT_ENUMERABLE = ["name", "message", "stack", "cause", "errors"];

export function fieldsOf(error: Error): Fields {
  const fields: Fields = { name: error.name, message: error.message, stack: error.stack };
  for (const key of [...NOT_ENUMERABLE, ...Object.keys(error)]) {
    if (key !== "__proto__" && Object.hasOwn(error, key)) fields[key] = Reflect.get(error, key);
  }
  return fields;
}

/** In a cycle an error is asked for twice, and the first time some of its fields are missing. */
const revived = new WeakMap<Fields, Error>();

export function errorFrom(fields: Fields): Error {
  const error = revived.get(fields) ?? new Error();
  revived.set(fields, error);
  Object.setPrototypeOf(error, (CLASSES.get(fields.name) ?? Error).prototype);
  for (const [key, value] of Object.entries(fields)) {
    const enumerable = !NOT_ENUMERABLE.includes(key);
    Object.defineProperty(error, key, { value, enumerable, writable: true, configurable: true });
  }
  return error;
}
