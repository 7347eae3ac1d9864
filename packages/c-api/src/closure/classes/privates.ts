/** Reads and writes the `#private` fields of instances from outside, under their lowered keys (`syntax/classes.ts`). */
import { ownClass, prototypeChain } from "../../codec/classify.ts";
import { DispatchError } from "../../support/errors.ts";
import { withPrivateNames } from "../../support/private-key.ts";
import { siteOf } from "../capture/lineage.ts";
import { evaluateIn, methodShowing } from "../capture/surroundings.ts";
import type { PrivateAccess as Access } from "../handover/protocol.ts";
import { handoverOf } from "../handover/registry.ts";
import { evaluateBeside } from "../handover/scripts.ts";
import { BRAND_VARIABLE, KEY_VARIABLE, PARENT_VARIABLE } from "../plan.ts";
import { ownValue, sourceOf } from "../realm.ts";
import { type ClassFacts, functionFacts, type PrivateMember } from "../syntax/index.ts";
import { checkBrand } from "./brand.ts";
import { computedKey } from "./members.ts";

/** What is passed to a constructor in turn, to find a call that it does not throw for. */
const SAMPLE_ARGUMENTS: readonly (() => unknown[])[] = [
  () => [],
  () => [1, 1, 1, 1],
  () => ["a", "a", "a", "a"],
  () => [[], [], [], []],
  () => [1, "a", 1, "a"],
  () => ["a", 1, 1, 1],
  () => ["a", [], [], []],
  () => [{}, {}, {}, {}],
];

/** The lowered methods that instances have been given as their own. */
const lentMethods = new WeakSet<object>();

export function isLentMethod(owner: object, key: string | symbol): boolean {
  const descriptor = Object.values(Reflect.getOwnPropertyDescriptor(owner, key) ?? {}) as unknown[];
  return descriptor.some((member) => lentMethods.has(member as object));
}

function hasOwnValue(target: object, key: string): boolean {
  return "value" in (Reflect.getOwnPropertyDescriptor(target, key) ?? {});
}

/** One class that has private names. */
class PrivateClass {
  readonly #members: readonly PrivateMember[];
  /** Its text has been through lowering, so it reaches its fields by their keys. */
  readonly isLowered: boolean;
  #access: Map<string, Access> | undefined;
  #blank: (() => object) | null | undefined;
  #methods: object | null | undefined;

  constructor(
    readonly owner: object,
    readonly facts: ClassFacts,
  ) {
    this.#members = facts.privates;
    this.isLowered = facts.privates.every(({ name, key }) => name === key);
  }

  /** Undefined if they cannot be read. An instance whose fields are its own properties already has none. */
  fieldsOf(target: object, isStatic: boolean): [string, unknown][] | undefined {
    const keys = this.#members.flatMap((member) =>
      member.isField && member.isStatic === isStatic && !hasOwnValue(target, member.key) ? member.key : [],
    );
    if (keys.length === 0) return [];
    if (this.isLowered) return keys.map((key) => [key, Reflect.get(target, key)]);
    const access = this.accessVia(target);
    return access && keys.flatMap((key) => (access.get(key)?.has(target) ? [[key, access.get(key)?.get(target)]] : []));
  }

  /** An instance may hold an arrow function of the class, which serves if the class has no method. */
  accessVia(instance?: object): Map<string, Access> | undefined {
    if (this.#access) return this.#access;
    const handed = handoverOf(this.owner)?.privates?.members;
    if (handed) return (this.#access = new Map(this.#members.map(({ key }, index) => [key, handed[index]])));
    const entries = this.#members.map(
      ({ name, key }) => `["${key}",{get:o=>o.#${name},set:(o,v)=>{o.#${name}=v},has:o=>#${name} in o}]`,
    );
    const method = methodShowing(this.owner, [], instance);
    const found = method && evaluateIn(method, `[${entries.join()}]`);
    return (this.#access = found && new Map(found.value as [string, Access][]));
  }

  /** A real instance, if the constructor provably has no effect on anything else, and accepts one of the samples. */
  blank(): object | undefined {
    if (this.#blank === undefined) {
      const Class = this.owner as new (...parameters: unknown[]) => object;
      const calls = SAMPLE_ARGUMENTS.map((sample) => (): object => new Class(...sample()));
      const call = constructsHarmlessly(Class) ? calls.find(returns) : undefined;
      const [first, second] = call ? [call(), call()] : [];
      const isUsable =
        first !== second &&
        first instanceof Class &&
        Reflect.ownKeys(first).every((key) => Reflect.deleteProperty(first, key));
      this.#blank = call && isUsable && this.accessVia() ? call : null;
    }
    const made = this.#blank?.();
    for (const key of made ? Reflect.ownKeys(made) : []) Reflect.deleteProperty(made as object, key);
    return made;
  }

  /** The class's methods, lowered, in the class's own scope. They serve real instances too. */
  loweredMethods(): object | undefined {
    if (this.#methods !== undefined) return this.#methods ?? undefined;
    const { owner, facts } = this;
    const keys = facts.computedMethods.map((_, index) => computedKey(owner, facts.computedMethods, index));
    const parameters = [PARENT_VARIABLE, BRAND_VARIABLE, ...keys.map((_, index) => KEY_VARIABLE + String(index))];
    const make = evaluateInClass(owner, `(${parameters.join()})=>(${facts.loweredMethods}).prototype`);
    const prototype = ownValue(owner, "prototype") as object;
    const parent = Object.assign(function () {}, { prototype: loweredParentOf(prototype) });
    this.#methods =
      (make?.value as ((...values: unknown[]) => object) | undefined)?.(parent, checkBrand, ...keys) ?? null;
    if (this.#methods) Reflect.deleteProperty(this.#methods, "constructor");
    for (const { key, isStatic } of this.#methods ? this.#members : []) {
      const access = this.accessVia()?.get(key) as Access;
      Reflect.defineProperty(isStatic ? owner : prototype, key, {
        get(this: object) {
          return access.get(this);
        },
        set(this: object, value: unknown) {
          access.set(this, value);
        },
        configurable: true,
      });
    }
    return this.#methods ?? undefined;
  }
}

function evaluateInClass(owner: object, expression: string): { value: unknown } | undefined {
  const source = sourceOf(owner);
  const handover = handoverOf(owner);
  if (handover) return evaluateBeside(handover, expression, { [/^class\s*([^\s{]*)/.exec(source)?.[1] ?? ""]: owner });
  const names = functionFacts(source)?.variables.map(({ name }) => name) ?? [];
  const method = methodShowing(owner, [...names, String(ownValue(owner, "name"))]);
  return method && evaluateIn(method, expression);
}

function constructsHarmlessly(owner: object): boolean {
  const globals = functionFacts(sourceOf(owner))?.ofClass?.harmlessWith;
  const site = globals && siteOf(owner);
  if (!site || globals.some((name) => site.declarationOf(name))) return false;
  const parent = Reflect.getPrototypeOf(owner) as object;
  return !Object.hasOwn(parent, "prototype") || constructsHarmlessly(parent);
}

function returns(call: () => unknown): boolean {
  try {
    call();
    return true;
  } catch {
    return false;
  }
}

/** What `super` means to lowered methods. */
function loweredParentOf(prototype: object): object | null {
  const parent = Reflect.getPrototypeOf(prototype);
  const methods = parent && Privates.of(parent)?.methodsToLend();
  return methods ? (Object.create(parent, Object.fromEntries(methods)) as object) : parent;
}

const classes = new WeakMap<object, PrivateClass | null>();

function privateClass(owner: unknown): PrivateClass | undefined {
  if (typeof owner !== "function") return undefined;
  let known = classes.get(owner);
  if (known === undefined) {
    const source = sourceOf(owner);
    const facts = source.startsWith("class") && source.includes("#") ? functionFacts(source)?.ofClass : undefined;
    classes.set(owner, (known = facts?.privates.length ? new PrivateClass(owner, facts) : null));
  }
  return known ?? undefined;
}

/** Undefined if the class has some that cannot be read. */
export function staticPrivatesOf(owner: object): [string, unknown][] | undefined {
  const known = privateClass(owner);
  return known ? known.fieldsOf(owner, true) : [];
}

const byPrototype = new WeakMap<object, Privates | null>();

/** The private members of the instances of one prototype, inherited ones included. */
export class Privates {
  /** The classes that are as they were written, the most derived first. */
  readonly #unlowered: readonly PrivateClass[];
  #keys: string[] | undefined;
  #lent: Map<string | symbol, PropertyDescriptor> | undefined;

  private constructor(
    private readonly prototype: object,
    private readonly classes: readonly PrivateClass[],
  ) {
    this.#unlowered = classes.filter(({ isLowered }) => !isLowered);
  }

  /** Undefined if they have none. */
  static of(prototype: object): Privates | undefined {
    let known = byPrototype.get(prototype);
    if (known === undefined) {
      const found = [...prototypeChain(prototype)]
        .flatMap((link) => (ownClass(link) && privateClass(ownValue(link, "constructor"))) ?? [])
        .filter(({ facts }) => facts.privates.some(({ isStatic }) => !isStatic));
      byPrototype.set(prototype, (known = found.length > 0 ? new Privates(prototype, found) : null));
    }
    return known ?? undefined;
  }

  /** An empty list if the instance has none, and undefined if some cannot be read. */
  static fieldsOf(instance: object, prototype: object | null): [string, unknown][] | undefined {
    const lists = (prototype && Privates.of(prototype))?.classes.map((each) => each.fieldsOf(instance, false)) ?? [];
    return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
  }

  get hasFields(): boolean {
    return this.classes.some(({ facts }) => facts.privates.some(({ isField, isStatic }) => isField && !isStatic));
  }

  get owners(): object[] {
    return this.classes.map(({ owner }) => owner);
  }

  /**
   * Makes an instance without running the user's code to any effect. It is a real one where that can be done. Otherwise
   * `shell` gets lowered methods of its own. So does one that is to be frozen, as freezing does not reach real fields.
   */
  instantiate(shell: object, isPlain: boolean, isReadOnly: boolean, needsProperties: boolean): object {
    const mayBeReal = isPlain && !(isReadOnly && this.#unlowered.some(({ facts }) => facts.changesPrivates));
    const real = mayBeReal ? this.#unlowered.at(0)?.blank() : undefined;
    const isChangeable = real && (Object.isExtensible(real) || !needsProperties);
    if (real && isChangeable && Reflect.setPrototypeOf(real, this.prototype)) return real;
    for (const [key, descriptor] of this.methodsToLend()) Reflect.defineProperty(shell, key, descriptor);
    return shell;
  }

  /** A key may come from another compilation of the class. */
  #ownKey(key: string): string {
    const keys = (this.#keys ??= this.classes.flatMap(({ facts }) => facts.privates.map((member) => member.key)));
    if (keys.includes(key)) return key;
    const alike = keys.filter((each) => each.endsWith(key.slice(key.lastIndexOf("_"))));
    if (alike.length < 2) return alike.at(0) ?? key;
    const message = `The field ${withPrivateNames(key)} cannot cross threads, as its class and a parent of it look alike once bundled`;
    throw new DispatchError("ERR_DISPATCH_NOT_SENDABLE", message);
  }

  define(instance: object, sentKey: string, value: unknown): void {
    const key = this.#ownKey(sentKey);
    const access = this.#unlowered.map((each) => each.accessVia()?.get(key)).find((each) => each?.has(instance));
    if (access) access.set(instance, value);
    else Reflect.defineProperty(instance, key, { value, writable: true, configurable: true });
  }

  methodsToLend(): Map<string | symbol, PropertyDescriptor> {
    if (this.#lent) return this.#lent;
    const lent = new Map<string | symbol, PropertyDescriptor>();
    const shadowed = new Set<string | symbol>();
    for (const link of prototypeChain(this.prototype)) {
      const methods = this.#unlowered.find(({ owner }) => ownValue(owner, "prototype") === link)?.loweredMethods();
      for (const key of methods ? Reflect.ownKeys(methods) : []) {
        const descriptor = Reflect.getOwnPropertyDescriptor(methods as object, key) as PropertyDescriptor;
        if (shadowed.has(key)) continue;
        lent.set(key, descriptor);
        for (const member of Object.values(descriptor))
          if (typeof member === "function") lentMethods.add(member as object);
      }
      for (const key of Reflect.ownKeys(link)) shadowed.add(key);
    }
    return (this.#lent = lent);
  }
}
