import type { ObjectPart, Shell } from "../plan.ts";

export type Refuse = (target: object, how: string) => Error;

const guards = new WeakSet<object>();

/** For an object whose fields have been put behind accessors: those fields. */
export const heldValues = new WeakMap<object, object>();

/** Freezing does not reach what these methods change. */
const CHANGERS: Partial<Record<Shell, readonly string[]>> = {
  map: ["set", "delete", "clear", "getOrInsert", "getOrInsertComputed"].filter((name) => name in Map.prototype),
  set: ["add", "delete", "clear"],
  date: Object.getOwnPropertyNames(Date.prototype).filter((name) => name.startsWith("set")),
  regexp: ["compile"],
};

function guard(target: object, methods: readonly string[], refuse: (how: string) => Error): void {
  for (const method of methods) {
    const refusing = (): never => {
      throw refuse(`${method}() would change it`);
    };
    guards.add(refusing);
    Reflect.defineProperty(target, method, { value: refusing });
  }
}

/** Makes writes throw, at no cost to reads. */
export function makeReadOnly(target: object, { shell, isSloppy }: ObjectPart, refuse: Refuse): void {
  if (shell === "weakset") return;
  if (shell === "weakmap") {
    guardEntries(target as WeakMap<object, unknown>, refuse);
    return;
  }
  if (isSloppy) guardFields(target, refuse);
  guard(target, CHANGERS[shell] ?? [], (how) => refuse(target, how));
  // Matching with a global or sticky pattern writes its `lastIndex`.
  const { global, sticky } = shell === "regexp" ? (target as RegExp) : { global: false, sticky: false };
  if (global || sticky) Object.seal(target);
  else Object.freeze(target);
}

/** The private fields of instances that are made on this thread can still be set. */
function guardEntries(store: WeakMap<object, unknown>, refuse: Refuse): void {
  const set = (key: object, value: unknown): unknown => {
    if (Object.isFrozen(key) && store.has(key)) throw refuse(key, "a private field would change");
    return WeakMap.prototype.set.call(store, key, value);
  };
  Reflect.defineProperty(store, "set", { value: set });
}

function guardFields(target: object, refuse: Refuse): void {
  const descriptors = Object.getOwnPropertyDescriptors(target);
  heldValues.set(target, Object.defineProperties({}, descriptors));
  for (const [key, descriptor] of Object.entries(descriptors)) {
    if (!("value" in descriptor)) continue;
    const set = (value: unknown): void => {
      if (!Object.is(value, descriptor.value)) throw refuse(target, `${key} would change`);
    };
    Reflect.defineProperty(target, key, { get: (): unknown => descriptor.value, set });
  }
}

/** For what the codec carries whole. Of that, only a URL and its parameters have ways to be changed. */
export function makeLeafReadOnly(target: object, refuse: Refuse): void {
  const tag = (target as { [Symbol.toStringTag]?: string })[Symbol.toStringTag];
  const parameters = tag === "URL" ? (target as URL).searchParams : tag === "URLSearchParams" ? target : undefined;
  if (!parameters) return;
  guard(parameters, ["append", "delete", "set", "sort"], (how) => refuse(target, how));
  const prototype = Reflect.getPrototypeOf(target) as object;
  for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    const set = (): never => {
      throw refuse(target, `${key} would change`);
    };
    if (descriptor.set)
      Reflect.defineProperty(target, key, { get: (): unknown => Reflect.get(prototype, key, target), set });
  }
}

export function isGuard(owner: object, key: string | symbol): boolean {
  return guards.has(Reflect.getOwnPropertyDescriptor(owner, key)?.value as object);
}
