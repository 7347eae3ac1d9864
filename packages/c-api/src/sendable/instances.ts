/** Contexts and results keep their classes, and per-thread values in them become the receiver's own. */
import { types } from "node:util";
import { isPrivateKey } from "../support/private-key.ts";
import { capturing } from "../closure/capturing.ts";
import type { ClassDescription, DescribedClass, FoundClass } from "../closure/classes/descriptions.ts";
import { decodeEncoded, encodeForReuse, rebuild } from "../closure/blueprint.ts";
import { knownPrototype } from "../closure/classes/identity.ts";
import { originOfOwn, refusalOfOwn } from "../closure/per-thread.ts";
import { type Origin } from "../closure/plan.ts";
import { isObject, ownValue } from "../closure/realm.ts";
import { findAll } from "../closure/rebuild/origins.ts";
import { isGuard } from "../closure/rebuild/read-only.ts";
import { BY_REFERENCE } from "../codec/by-reference.ts";
import { ownClass } from "../codec/classify.ts";
import { errorClassName } from "../codec/error-values.ts";
import { instanceHooks, Member, type Members, type ReceivedClass, type SentClass } from "../codec/instances.ts";
import { DispatchError } from "../support/errors.ts";
import { warn } from "../support/warnings.ts";
import { descriptionHooks, Later } from "../transport/pack.ts";
import { Link } from "../transport/payload.ts";
import { type Received, receivedAt } from "./received.ts";
import { Sendable } from "./sendable.ts";

type Described = { readonly ofClass: ClassDescription; readonly hasConstructor: boolean } | { readonly ofOwn: Origin };

/** It travels as a sendable does: in shared memory while it is in use, and to each thread once. */
class Description extends Sendable {
  override readonly link = Link.Description;
  readonly [BY_REFERENCE] = this;

  constructor(described: Described) {
    super({ ...encodeForReuse(described), isAsync: false, local: () => () => undefined });
  }
}

function warnOfLostClass(name: string, reason: unknown): void {
  const why = reason instanceof Error ? reason.message.replace(/^dispatch_sendable: /, "") : String(reason);
  const message = `An instance of ${name || "an unnamed class"} crosses threads as plain data, without its methods and getters: ${why}`;
  warn("DISPATCH_LOST_CLASS", name, message);
}

interface Sent {
  readonly described: DescribedClass;
  readonly external: Description;
  /** The latest encoding for which it was found to be current. */
  encoding: number;
}

/** By class, or by prototype where there is none. Null if there is nothing to send. */
const sent = new WeakMap<object, Sent | null>();
/** Encoding a description encodes no instance, but finding one can run a getter that does. */
const describing = new Set<object>();

/** On Node 20, a DOMException is not a native error. */
function isError(instance: object): boolean {
  return types.isNativeError(instance) || instance instanceof DOMException;
}

function isBuiltIn(instance: object, prototype: object): boolean {
  const owner = ownClass(prototype);
  if (!owner) return Reflect.ownKeys(prototype).length === 0;
  return owner.isNative || (isError(instance) && errorClassName(instance) === owner.name);
}

function send(instance: object, prototype: object, owner: object | undefined, encoding: number): Sent | null {
  if (isBuiltIn(instance, prototype)) return null;
  const known = owner ?? (ownClass(prototype) && (ownValue(prototype, "constructor") as object | undefined));
  try {
    describing.add(prototype);
    const described = capturing().describeClass(prototype, known);
    if (owner && !described.description.isExported && !described.description.likeness) return null;
    return {
      described,
      external: new Description({ ofClass: described.description, hasConstructor: owner !== undefined }),
      encoding,
    };
  } catch (reason) {
    // An error keeps its name and its fields anyway.
    if (!isError(instance) && !capturing().Privates.of(prototype)?.hasFields)
      warnOfLostClass(ownClass(prototype)?.name ?? "", reason);
    return null;
  } finally {
    describing.delete(prototype);
  }
}

instanceHooks.hasPrivateFields = (prototype): boolean => capturing().Privates.of(prototype)?.hasFields ?? false;

instanceHooks.classOf = (instance, prototype, encoding): SentClass | undefined => {
  // decimal.js and its kin give each instance a `constructor`, as their classes share one prototype.
  const field = Object.hasOwn(instance, "constructor") ? ownValue(instance, "constructor") : undefined;
  const owner = typeof field === "function" && ownValue(field, "prototype") === prototype ? field : undefined;
  let known = sent.get(owner ?? prototype);
  if (known === undefined || (known && known.encoding !== encoding && !known.described.isCurrent())) {
    if (describing.has(prototype)) return undefined;
    sent.set(owner ?? prototype, (known = send(instance, prototype, owner, encoding)));
  }
  if (!known) return undefined;
  known.encoding = encoding;
  const members = isError(instance) ? errorMembers(prototype) : membersOf(instance, prototype, owner);
  if (typeof members !== "string") return { external: known.external, members };
  if (members !== "") warnOfLostClass(known.described.description.name, members);
  return undefined;
};

function errorMembers(prototype: object): "" | undefined {
  return capturing().Privates.of(prototype) ? "" : undefined;
}

/** Undefined if it has enumerable fields alone, and a reason if its class could not work with what can be sent. */
function membersOf(instance: object, prototype: object, owner: object | undefined): Members | string | undefined {
  const all = Reflect.ownKeys(instance).slice(types.isTypedArray(instance) ? instance.length : 0);
  const isCollection =
    types.isMap(instance) || types.isSet(instance) || types.isDate(instance) || ArrayBuffer.isView(instance);
  const hasPrivates = capturing().Privates.of(prototype) !== undefined;
  const innate = Array.isArray(instance) ? 1 : 0;
  if (!owner && !hasPrivates && all.length - innate === (isCollection ? 0 : Object.keys(instance).length))
    return undefined;

  const privates = capturing().Privates.fieldsOf(instance, prototype);
  if (!privates) return "no method of its class lets gcdjs read its #private fields";
  const members: Members = { keys: [], kinds: [], values: [] };
  const add = (key: string, kind: Member, value: unknown): void => {
    members.keys.push(key);
    members.kinds.push(kind);
    members.values.push(value);
  };
  for (const key of all) {
    if (capturing().isLentMethod(instance, key) || isGuard(instance, key)) continue;
    const name = typeof key === "symbol" ? Symbol.keyFor(key) : key;
    if (name === undefined) return `it keeps state under ${key.toString()}, which no other thread has`;
    const isPlain = Object.prototype.propertyIsEnumerable.call(instance, key);
    const value: unknown = Reflect.get(instance, key);
    if (owner && key === "constructor") add(name, Member.Constructor, isPlain);
    else if (isPrivateKey(key)) add(name, Member.Private, value);
    else if (isPlain && typeof key === "string") add(name, Member.Plain, value);
    else if (!isPlainData(value)) return `its hidden member ${name} cannot be copied`;
    else add(name, typeof key === "string" ? Member.Hidden : isPlain ? Member.Symbol : Member.HiddenSymbol, value);
  }
  for (const [key, value] of privates) add(key, Member.Private, value);
  return members;
}

function isPlainData(value: unknown): boolean {
  if (!isObject(value)) return typeof value !== "symbol";
  return (
    typeof value === "object" &&
    /^(Object|Array|Map|Set|Date)$/.test(ownClass(Reflect.getPrototypeOf(value) ?? Object.prototype)?.name ?? "")
  );
}

class Arrived implements ReceivedClass {
  readonly prototype: object | undefined;

  constructor(private readonly found: FoundClass | undefined) {
    this.prototype = found?.prototype;
  }

  instantiate(shell: object, isPlain: boolean, needsProperties: boolean): object {
    const { prototype } = this;
    if (!prototype) return shell;
    const instance = capturing().Privates.of(prototype)?.instantiate(shell, isPlain, false, needsProperties) ?? shell;
    Reflect.setPrototypeOf(instance, prototype);
    return instance;
  }

  define(instance: object, key: string, kind: Member, value: unknown): void {
    if (kind === Member.Private) {
      if (this.prototype) capturing().Privates.of(this.prototype)?.define(instance, key, value);
      return;
    }
    const isConstructor = kind === Member.Constructor;
    const enumerable = isConstructor ? value === true : kind === Member.Plain || kind === Member.Symbol;
    const descriptor = {
      value: isConstructor ? this.found?.owner : value,
      enumerable,
      writable: true,
      configurable: true,
    };
    const name = kind === Member.Symbol || kind === Member.HiddenSymbol ? Symbol.for(key) : key;
    // An array's `length` cannot be redefined.
    if (!Reflect.defineProperty(instance, name, descriptor)) Reflect.set(instance, name, value);
  }
}

const arrivals = new WeakMap<Received, { described: Described; found?: Arrived | Promise<Arrived> }>();

descriptionHooks.receive = (payload, receiver): unknown => {
  const received = receivedAt(payload);
  const arrival = arrivals.get(received) ?? { described: decodeEncoded(received) as Described };
  arrivals.set(received, arrival);
  const { described } = arrival;
  const sync = !receiver?.mayWait;
  if ("ofOwn" in described) {
    const found = findAll([described.ofOwn], sync, rebuild);
    return Array.isArray(found) ? found[0] : new Later(found.then(([value]) => ({ value })));
  }
  const { ofClass, hasConstructor } = described;
  const prototype = hasConstructor ? undefined : knownPrototype(ofClass.id, receiver?.fn);
  if (prototype) return new Arrived({ prototype });
  if (!arrival.found || (sync && arrival.found instanceof Promise)) arrival.found = arrive(ofClass, sync);
  const { found } = arrival;
  return found instanceof Promise ? new Later(found.then((value) => ({ value: (arrival.found = value) }))) : found;
};

function arrive(description: ClassDescription, sync: boolean): Arrived | Promise<Arrived> {
  const lose = (reason: unknown): Arrived => {
    warnOfLostClass(description.name, reason);
    return new Arrived(undefined);
  };
  try {
    const found = capturing().findClass(description, sync);
    return found instanceof Promise ? found.then((each) => new Arrived(each), lose) : new Arrived(found);
  } catch (reason) {
    return lose(reason);
  }
}

const ofOwnValues = new WeakMap<object, Description>();

descriptionHooks.shareOwn = (value): number => {
  const refusal = refusalOfOwn(value);
  if (refusal) throw new DispatchError(refusal.code, refusal.message);
  const description = ofOwnValues.get(value) ?? new Description({ ofOwn: originOfOwn(value) as Origin });
  ofOwnValues.set(value, description);
  return description.share();
};
