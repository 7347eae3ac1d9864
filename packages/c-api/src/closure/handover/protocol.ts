/**
 * What the output of the build plugin hands to the runtime. Built programs depend on it, so it can only gain optional
 * members. Anything else needs a new name.
 */

/** The key, for `Symbol.for`, of the `Registry` on `globalThis`. Whichever side comes first puts it there. */
export const HANDOVER_NAME = "gcdjs.handover@1";

/** The same for a WeakMap from each function that the plugin has seen `bind` make to its `Bound`. */
export const BOUND_NAME = "gcdjs.bound@1";

export interface Bound {
  readonly target: object;
  readonly receiver: unknown;
  readonly leading: readonly unknown[];
}

/** A WeakMap will do. */
export interface Registry {
  get(fn: object): Handover | undefined;
  set(fn: object, handover: Handover): unknown;
}

/** Reads the variable with this index, and throws if it has no value yet. With `~index`, it assigns `value` to it. */
export type Reader = (index: number, value?: unknown) => unknown;

/** One closure. */
export interface Handover {
  /** The same function for every closure of a module. */
  readonly module: () => HandedModule;
  /** Into `HandedModule.functions`. */
  readonly index: number;
  readonly read: Reader;
  /** Set for a class that has private names. */
  readonly privates?: HandedPrivates;
}

/** What starts `HandedPrivates.keys`. */
export const KEYS_PREFIX = "gcdjs.keys:";

export interface HandedPrivates {
  /**
   * The key of each member, as URI components with commas between them. It is read from the text that runs, so that a
   * function of the class that was not handed over has the same keys, whatever a minifier has made of the names.
   */
  readonly keys: string;
  /** In the order in which they are declared. */
  readonly members: readonly PrivateAccess[];
}

export interface PrivateAccess {
  get(target: object): unknown;
  set(target: object, value: unknown): void;
  has(target: object): boolean;
}

export interface HandedFunction {
  readonly start: number;
  readonly end: number;
  /** The variables of its reader. Any other free name is a global. */
  readonly names: readonly string[];
}

export interface HandedModule {
  readonly file: string;
  /** As it was before any bundler or minifier. This is what travels. */
  readonly text: string;
  readonly isModule: boolean;
  /** The source map of `text`, as JSON. */
  readonly map?: string;
  readonly functions: readonly HandedFunction[];
  /** Imports and exports, and what reads them. */
  readonly names: readonly string[];
  readonly read: Reader;
  readonly bundle?: Bundle;
  /** The analyser's results, which spare the parser. They are no part of the protocol: another version ignores them. */
  readonly analysis?: Analysis;
}

export interface Bundle {
  /** The path or URL of the running bundle. */
  readonly base: string;
  /** By specifier: where the bundler has put the module for the pool. */
  readonly locations: Readonly<Partial<Record<string, unknown>>>;
}

export interface Analysis {
  readonly version: string;
  /** `ScriptFacts` as JSON, with its maps as lists of entries. */
  readonly script: string;
  /** The index of a function, the JSON of a `Variant` or nothing, and the JSON of its `FunctionFacts`. */
  readonly functions: readonly (readonly [index: number, variant: string, facts: string])[];
}
