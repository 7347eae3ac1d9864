/**
 * Tells when a promise is first used. `await`, `then` and the combinators all read its `constructor` or its `then`. The
 * getters are on a prototype, since V8 slows down every promise of the thread once one has either as its own.
 */
interface Listener {
  readonly onUse: () => void;
  readonly misuse: () => Error;
}

const listeners = new WeakMap<object, Listener>();

function noticing(name: "constructor" | "then"): PropertyDescriptor {
  return {
    get(this: object): unknown {
      listeners.get(this)?.onUse();
      return Reflect.get(Promise.prototype, name);
    },
  };
}

const NOTICING = Object.create(Promise.prototype, {
  constructor: noticing("constructor"),
  then: noticing("then"),
  valueOf: {
    value(this: object): never {
      throw listeners.get(this)?.misuse();
    },
  },
}) as object;

/** `misuse` gives what to throw if the promise is taken for a number, as in `while (wait() != 0)`. */
export function noticeUse(promise: Promise<unknown>, onUse: () => void, misuse: () => Error): void {
  listeners.set(promise, { onUse, misuse });
  Object.setPrototypeOf(promise, NOTICING);
}
