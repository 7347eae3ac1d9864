import { inspect, types } from "node:util";

export function warn(code: "DISPATCH_SERVER_ERROR" | "DISPATCH_MIXED_TASKS" | "DISPATCH_STRANDED", text: string): void {
  process.emitWarning(text, { type: "DispatchWarning", code });
}

/** Also one from another realm, such as a test runner's. */
export function isError(value: unknown): value is Error {
  return types.isNativeError(value) || value instanceof Error;
}

/** A short description of a value. */
export function describe(value: unknown): string {
  return inspect(value, { depth: -1, maxStringLength: 100, breakLength: Infinity, customInspect: false });
}

export function messageOf(thrown: unknown): string {
  const text: unknown = isError(thrown) ? thrown.message || (thrown as { code?: unknown }).code || "" : thrown;
  return typeof text === "string" ? text : inspect(text, { breakLength: Infinity });
}

export function ignore(): void {}
