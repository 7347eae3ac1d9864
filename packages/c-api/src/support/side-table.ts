export interface SideTable<Value> {
  get(key: object): Value | undefined;
  set(key: object, value: Value): void;
}

/** A constructor that returns another object has a subclass's fields added to that object. */
const Returning = function (key: object) {
  return key;
} as unknown as new (key: object) => object;

/**
 * Like a WeakMap, but it keeps each value in a private field of its key. For keys that die young that is several times
 * faster, and spares the collector. A key must still be extensible when it is first set.
 */
export function sideTable<Value>(): SideTable<Value> {
  return class Entry extends Returning {
    #value: Value;

    constructor(key: object, value: Value) {
      super(key);
      this.#value = value;
    }

    static get(key: object): Value | undefined {
      return #value in key ? key.#value : undefined;
    }

    static set(key: object, value: Value): void {
      if (#value in key) key.#value = value;
      else new Entry(key, value);
    }
  };
}
