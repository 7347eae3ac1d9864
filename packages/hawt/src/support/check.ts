import { DispatchError } from "@gcdjs/c-api";
import { invalidArgument } from "@gcdjs/c-api/spi";

export function expectBoolean(caller: string, name: string, value: unknown): boolean {
  if (typeof value !== "boolean") throw invalidArgument(caller, name, "true or false", value);
  return value;
}

export function expectString(caller: string, name: string, value: unknown): string {
  if (typeof value !== "string") throw invalidArgument(caller, name, "a string", value);
  return value;
}

export function invalidState(caller: string, why: string): DispatchError {
  return new DispatchError("ERR_DISPATCH_INVALID_STATE", `${caller}: ${why}`);
}
