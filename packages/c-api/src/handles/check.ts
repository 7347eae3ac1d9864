/** The checks of arguments that every function of the API shares. */
import { isFlagged, Kind, kindAt, RecFlag } from "../records/record.ts";
import { expectFunction } from "../support/arguments.ts";
import type { Callable } from "../support/callable.ts";
import { DispatchError, invalidArgument } from "../support/errors.ts";
import { checkpoint } from "../thread/checkpoint.ts";
import { fromAnotherCopy, type Portable, Reference, referenceOf } from "../transport/pack.ts";
import { labelOf } from "./attributes.ts";
import { Handle, handleKinds } from "./handle.ts";
import { hooksOf } from "./layer-object.ts";

/** How an error message names a handle. */
export function nameOf(handle: Handle): string {
  const noun = handleKinds[handle.kind].name.slice("dispatch_".length, -"_t".length);
  const label = labelOf(handle);
  return label === "" ? `an unlabelled ${noun}` : `${noun} "${label}"`;
}

function refuse(caller: string, name: string, expected: string, value: unknown): DispatchError {
  const reference = referenceOf(value);
  if (reference === undefined || reference instanceof Reference) return invalidArgument(caller, name, expected, value);
  if (!(reference as Partial<Portable>).revive) return fromAnotherCopy(`${caller}: ${name}`);
  return invalidArgument(caller, name, `${expected} (a layer's wrapper gives one from native())`, value);
}

export function released(caller: string, handle: Handle): DispatchError {
  return new DispatchError("ERR_DISPATCH_RELEASED", `${caller}: ${nameOf(handle)} has been released`);
}

/** The handle of any dispatch object that has not been disposed of. */
export function expectObject(caller: string, value: unknown): Handle {
  checkpoint();
  const handle = value instanceof Handle ? value : referenceOf(hooksOf(value)?.core(value, caller) ?? value);
  if (!(handle instanceof Handle)) throw refuse(caller, "object", "a dispatch object", value);
  if (isFlagged(handle.address, RecFlag.Disposed)) throw released(caller, handle);
  return handle;
}

export function expectKind(caller: string, name: string, kind: Kind, value: unknown): Handle {
  checkpoint();
  const handle = referenceOf(value);
  if (!(handle instanceof Handle) || handle.kind !== kind)
    throw refuse(caller, name, `a ${handleKinds[kind].name}`, value);
  if (isFlagged(handle.address, RecFlag.Disposed)) throw released(caller, handle);
  return handle;
}

export function expectQueue(caller: string, value: unknown, name = "queue"): Handle {
  checkpoint();
  if (!(value instanceof Handle) || kindAt(value.address) > Kind.Queue) {
    throw refuse(caller, name, "a dispatch_queue_t", value);
  }
  if (isFlagged(value.address, RecFlag.Disposed)) throw released(caller, value);
  return value;
}

/** For a function that is kept, or that is to run on the pool: another version's sendable would pass for a plain one. */
export function expectOwnFunction(caller: string, name: string, value: unknown): Callable {
  const reference = referenceOf(expectFunction(caller, name, value));
  if (reference === undefined || reference instanceof Reference) return value as Callable;
  throw fromAnotherCopy(`${caller}: ${name}`);
}

/** Takes a bigint too, as C's sizes are often written as one. */
export function expectInteger(caller: string, name: string, value: unknown, min: number, max?: number): number {
  const number = typeof value === "bigint" ? Number(value) : value;
  if (Number.isSafeInteger(number) && (number as number) >= min && (number as number) <= (max ?? Infinity)) {
    return number as number;
  }
  throw invalidArgument(
    caller,
    name,
    `an integer ${max === undefined ? `of ${min} or more` : `from ${min} to ${max}`}`,
    value,
  );
}
