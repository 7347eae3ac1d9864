/** A typed array cannot be frozen. So one that code could write to is compared with its first state after each block. */
import { isThenable } from "../../support/thenable.ts";
import type { AnyFunction } from "../plan.ts";

type Callable = (...parameters: unknown[]) => unknown;

export class Watch {
  readonly #arrays: { bytes: Buffer; first: Buffer; error: () => Error }[] = [];

  constructor(readonly unwatched: Callable) {}

  add({ buffer, byteOffset, byteLength }: ArrayBufferView, error: () => Error): void {
    const bytes = Buffer.from(buffer, byteOffset, byteLength);
    this.#arrays.push({ bytes, first: Buffer.from(bytes), error });
  }

  /** Fails in place of the call, or of its promise, if it changed an array. The array is put back. */
  around(call: () => unknown): unknown {
    let result: unknown;
    try {
      result = call();
    } finally {
      this.#verify();
    }
    return isThenable(result) ? Promise.resolve(result).finally(this.#verify) : result;
  }

  readonly #verify = (): void => {
    const changed = this.#arrays.filter(({ bytes, first }) => !bytes.equals(first));
    for (const { bytes, first } of changed) bytes.set(first);
    if (changed.length > 0) throw changed[0].error();
  };

  /** The function that is checked after each call. */
  watched(): AnyFunction {
    const { unwatched } = this;
    const fn = (...parameters: unknown[]): unknown => this.around(() => unwatched(...parameters));
    watches.set(fn, this);
    return Object.defineProperty(fn, Symbol.toStringTag, { value: Reflect.get(unwatched, Symbol.toStringTag) });
  }
}

const watches = new WeakMap<object, Watch>();

/** Lets a loop check once, and not after each iteration. */
export function watchOf(fn: object): Watch | undefined {
  return watches.get(fn);
}
