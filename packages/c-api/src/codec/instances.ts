/** What the codec asks of the runtime, to let an instance keep its class. */

/** How a member of an instance is to be defined. */
export const enum Member {
  Plain,
  Hidden,
  Private,
  /** The key is that of a registered symbol. */
  Symbol,
  HiddenSymbol,
  /** It holds the class itself, and has no value of its own. */
  Constructor,
}

export interface Members {
  readonly keys: string[];
  readonly kinds: Member[];
  readonly values: unknown[];
}

export interface SentClass {
  /** It arrives as a `ReceivedClass`. */
  readonly external: object;
  /** Undefined if the instance is all in what the codec would copy anyway. */
  readonly members: Members | undefined;
}

export interface ReceivedClass {
  readonly prototype: object | undefined;
  /** Gives the shell, or an object to take its place, with the class's prototype. */
  instantiate(shell: object, isPlain: boolean, needsProperties: boolean): object;
  define(instance: object, key: string, kind: Member, value: unknown): void;
}

export const instanceHooks = {
  /** Undefined if the instance is to arrive without its class. `encoding` tells one call of `encode` from the next. */
  classOf: (() => undefined) as (instance: object, prototype: object, encoding: number) => SentClass | undefined,
  /** For a class whose text looks as if it had private fields. */
  hasPrivateFields: (() => true) as (prototype: object) => boolean,
};

/** What an instance is beneath its members. */
export const enum Shell {
  Object,
  Array,
  Map,
  Set,
  Date,
  /** The view itself follows the count. */
  View,
}
