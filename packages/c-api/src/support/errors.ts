/** Why a call was refused or a block failed. Codes are stable; messages are not. */
export type DispatchErrorCode =
  | "ERR_DISPATCH_INVALID_ARGUMENT"
  | "ERR_DISPATCH_INVALID_STATE"
  | "ERR_DISPATCH_UNBALANCED"
  | "ERR_DISPATCH_RELEASED"
  | "ERR_DISPATCH_TARGET_CYCLE"
  | "ERR_DISPATCH_DEADLOCK"
  | "ERR_DISPATCH_ASSERTION"
  | "ERR_DISPATCH_NOT_SENDABLE"
  | "ERR_DISPATCH_READ_ONLY"
  | "ERR_DISPATCH_IMPORT"
  | "ERR_DISPATCH_TIMEOUT"
  | "ERR_DISPATCH_THREAD_DIED"
  | "ERR_DISPATCH_LIMIT"
  | "ERR_DISPATCH_UNSUPPORTED"
  | "ERR_DISPATCH_THREAD_SETUP"
  | "ERR_DISPATCH_UNREACHABLE"
  | "ERR_DISPATCH_UNKNOWN_TASK"
  | "ERR_DISPATCH_JOB_LOST"
  | "ERR_DISPATCH_BAD_DATA";

/** Thrown where libdispatch would trap or return NULL, and for whatever else gcdjs refuses. */
export class DispatchError extends Error {
  static {
    Object.defineProperty(this.prototype, "name", { value: "DispatchError", writable: true, configurable: true });
  }

  constructor(
    /** The stable name of the cause. */
    readonly code: DispatchErrorCode,
    message: string,
    options?: { cause?: unknown },
  ) {
    super(message, options);
  }
}

/** A short description of a value, for error messages. */
export function describe(value: unknown): string {
  const { inspect } = process.getBuiltinModule("node:util");
  return inspect(value, { depth: 0, maxArrayLength: 3, maxStringLength: 40, breakLength: Infinity });
}

/** The error for a bad argument. It names the call, the argument, what it must be and what it is. */
export function invalidArgument(caller: string, name: string, expected: string, value: unknown): DispatchError {
  return new DispatchError(
    "ERR_DISPATCH_INVALID_ARGUMENT",
    `${caller}: ${name} must be ${expected}, but is ${describe(value)}`,
  );
}
