import { invalidArgument } from "@gcdjs/c-api/spi";

/** No limit, as a length or a water mark. `Infinity` means the same, and so does C's own value as a bigint. */
export const SIZE_MAX: number = Number.MAX_SAFE_INTEGER;

export function expectSize(caller: string, name: string, value: unknown): number {
  const size = typeof value === "bigint" ? Number(value) : value;
  if (typeof size === "number" && size >= 0 && Math.floor(size) === size) return Math.min(size, SIZE_MAX);
  throw invalidArgument(caller, name, "a whole number, 0 or more", value);
}

/** C's out-parameters are objects with a `value`. */
export function expectOutput(caller: string, name: string, value: unknown): void {
  if (value !== undefined && typeof value !== "object") throw invalidArgument(caller, name, "an object or null", value);
}

/** Says whether a value that must be 0 or 1 is 1. */
export function expectSwitch(caller: string, name: string, expected: string, value: unknown): boolean {
  if (value !== 0 && value !== 1) throw invalidArgument(caller, name, expected, value);
  return value === 1;
}

export function expectOffset(caller: string, name: string, value: unknown): number {
  const offset = expectSize(caller, name, value);
  if (offset === SIZE_MAX) throw invalidArgument(caller, name, "less than SIZE_MAX", value);
  return offset;
}
