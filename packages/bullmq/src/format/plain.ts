/** Which values are stored as they are. */
import { BY_REFERENCE } from "@gcdjs/c-api/spi";

/** An object of no class, from any realm, that does not stand for a dispatch object. */
export function isPlainObject(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return (prototype === null || Object.getPrototypeOf(prototype) === null) && !(BY_REFERENCE in value);
}

/** Whether JSON loses nothing of a value, but for properties that are undefined. */
export function isPlainJson(value: unknown, ancestors: object[] = []): boolean {
  if (typeof value === "number") return Number.isFinite(value) && !Object.is(value, -0);
  if (typeof value !== "object") return typeof value === "string" || typeof value === "boolean";
  if (value === null) return true;
  if (ancestors.includes(value)) return false;
  ancestors.push(value);
  if (Array.isArray(value)) {
    for (const item of value) if (!isPlainJson(item, ancestors)) return false;
  } else {
    if (!isPlainObject(value)) return false;
    for (const field of Object.values(value)) if (field !== undefined && !isPlainJson(field, ancestors)) return false;
  }
  ancestors.pop();
  return true;
}
