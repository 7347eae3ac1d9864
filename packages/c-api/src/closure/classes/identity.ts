/** A class that travels as code has a copy in each sendable, on each thread. An id says that they are one class. */
import { prototypeChain } from "../../codec/classify.ts";
import { uniqueId } from "../../memory/arena.ts";
import { isObject, ownValue } from "../realm.ts";

/** By prototype. */
const ids = new WeakMap<object, number>();
/** The prototypes that got their ids on this thread. */
const originals = new Map<number, WeakRef<object>>();
const collected = new FinalizationRegistry<number>((id) => originals.delete(id));
/** By rebuilt function: the prototypes of the copies that it has. */
const copiesIn = new WeakMap<object, ReadonlyMap<number, object>>();

export function classIdOf(prototype: object): number {
  let id = ids.get(prototype);
  if (id === undefined) {
    ids.set(prototype, (id = uniqueId()));
    originals.set(id, new WeakRef(prototype));
    collected.register(prototype, id);
  }
  return id;
}

export function isInstanceOfCopy(this: object, value: unknown): boolean {
  if (Function.prototype[Symbol.hasInstance].call(this, value)) return true;
  const id = isObject(value) ? ids.get(ownValue(this, "prototype") as object) : undefined;
  if (id === undefined) return false;
  for (const link of prototypeChain(Reflect.getPrototypeOf(value as object))) if (ids.get(link) === id) return true;
  return false;
}

/** Lets `instanceof` a copy hold for the instances of the other copies, and of the original. */
export function markAsCopy(copy: object, id: number): object {
  const prototype = ownValue(copy, "prototype") as object;
  ids.set(prototype, id);
  if (Reflect.get(copy, Symbol.hasInstance) === Function.prototype[Symbol.hasInstance])
    Reflect.defineProperty(copy, Symbol.hasInstance, { value: isInstanceOfCopy });
  return prototype;
}

export function noteCopies(fn: object, prototypes: ReadonlyMap<number, object>): void {
  copiesIn.set(fn, prototypes);
}

/** The prototype that the code which gets an instance knows: that of `receiver`'s copy, or else the original. */
export function knownPrototype(id: number, receiver: object | undefined): object | undefined {
  return (receiver && copiesIn.get(receiver)?.get(id)) ?? originals.get(id)?.deref();
}
