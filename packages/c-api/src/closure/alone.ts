/** A function that names nothing outside itself travels without a look at its scopes. */
import { placeNearby, placeOnDisk } from "./capture/places.ts";
import { handoverOf } from "./handover/registry.ts";
import type { FunctionPart, Part, Place } from "./plan.ts";
import { ownValue } from "./realm.ts";

export const NOWHERE: Place = { file: "sendable", line: 0, column: 0 };

export function alone(fn: object, code: string, captures: Part[]): FunctionPart {
  return { kind: "function", code, captures, keys: ["name"], values: [String(ownValue(fn, "name"))], hidden: [0] };
}

/** Finding a script takes milliseconds, which a program that generates its functions would pay in vain for each. */
let fruitlessSearchesLeft = 16;

export function placeOf(fn: object, source: string, search: () => Place | undefined): Place {
  if (handoverOf(fn)) return search() ?? NOWHERE;
  const onDisk = placeOnDisk(source);
  if (onDisk || fruitlessSearchesLeft === 0) return onDisk ?? NOWHERE;
  const place = placeNearby(source) ?? search();
  if (!place?.file) fruitlessSearchesLeft--;
  return place ?? NOWHERE;
}
