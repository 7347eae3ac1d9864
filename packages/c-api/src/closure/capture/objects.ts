import { types } from "node:util";
import { classify, Kind, ownClass, unbox } from "../../codec/classify.ts";
import { equalValueOf } from "../../codec/equal-values.ts";
import { isPrivateKey, withPrivateNames } from "../../support/private-key.ts";
import { cannotTravel, obstructed, ownPerThread, USE_AT_HOME } from "../advice/refusals.ts";
import { adviceFor, adviceForMember } from "../advice/remedies.ts";
import type { Trail } from "../advice/trail.ts";
import { isLentMethod, Privates } from "../classes/privates.ts";
import { contentStep } from "../paths.ts";
import { type ObjectPart, type Part, type Shell } from "../plan.ts";
import { ownValue, sourceOf } from "../realm.ts";
import { heldValues, isGuard } from "../rebuild/read-only.ts";
import { functionFacts } from "../syntax/index.ts";
import { type Graph, hasIdentity, type Wanted } from "./graph.ts";
import { instanceName, lineageOf } from "./lineage.ts";
import { describeOpaque, isOpaque } from "./opaque.ts";
import { describeView, LONGEST_TO_LIST } from "./views.ts";

const SHELLS: Partial<Record<Kind, Shell>> = {
  [Kind.Fields]: "object",
  [Kind.PrivateFields]: "object",
  [Kind.Map]: "map",
  [Kind.Set]: "set",
  [Kind.Date]: "date",
  [Kind.RegExp]: "regexp",
  [Kind.Error]: "error",
  [Kind.Boxed]: "boxed",
};

/** Describes data: anything but a function, a prototype, or what every thread has already. */
export function describeObject(graph: Graph, value: object, trail: Trail | undefined, wanted?: Wanted): Part {
  if (ArrayBuffer.isView(value)) return describeView(graph, value, trail);
  const prototype = value === process.env ? Object.prototype : Reflect.getPrototypeOf(value);
  const isPlain = prototype === Object.prototype || prototype === Array.prototype || prototype === null;
  const kind = isPlain || Array.isArray(value) ? Kind.Fields : classify(value, prototype);
  const advice = adviceFor(trail, isPlain ? undefined : lineageOf(prototype).owner);
  if (!isPlain && lineageOf(prototype).isOfGcdjs) return cannotTravel(trail, instanceName(value), USE_AT_HOME);
  if (kind === Kind.SharedArrayBuffer) return { kind: "leaf", value };
  if (kind === Kind.Equal && equalValueOf(value)) return { kind: "leaf", value, advice };
  const shell = Array.isArray(value) ? "array" : SHELLS[kind];
  if (shell === "error" && instanceName(value).endsWith(" DOMException")) return { kind: "leaf", value };
  if (!shell || (shell === "object" && !isPlain && isOpaque(graph, value, prototype, trail)))
    return describeOther(graph, value, kind, trail);
  const privates = isPlain ? [] : Privates.fieldsOf(value, prototype);
  if (!privates) return { ...obstructed(trail, "#private"), isFunction: false };

  const part: ObjectPart = {
    kind: "object",
    shell,
    keys: [],
    values: [],
    advice:
      shell === "map" && trail?.from && advice && /^\.#?[\w$]+$/.test(trail.step())
        ? adviceForMember(trail, advice)
        : advice,
  };
  const copy = new Copy(graph, part, value, prototype, privates, trail);
  const extend = (more: Wanted | undefined): void => {
    graph.later(() => {
      copy.fill(shell === "object" ? more : undefined);
    });
  };
  extend(wanted);
  if (wanted) graph.onOtherRoute(value, extend);
  return part;
}

/** Fills the part of one object, with as much of it as the code can reach. */
class Copy {
  #isWhole = false;
  readonly #keys = new Set<string>();

  constructor(
    private readonly graph: Graph,
    private readonly part: ObjectPart,
    private readonly value: object,
    private readonly prototype: object | null,
    private readonly privates: readonly [string, unknown][],
    private readonly trail: Trail | undefined,
  ) {}

  fill(wanted: Wanted | undefined): void {
    if (this.#isWhole) return;
    const { graph, part, value, trail } = this;
    const reached = wanted && this.#reachedFrom(wanted);
    this.#isWhole = !reached;
    if (!reached || reached.needsClass) this.#copyClass();
    for (const key of reached?.keys ?? []) this.#keys.add(key);
    const isWanted = (key: string | symbol): boolean => !reached || this.#keys.has(key as string);
    part.keys.length = part.values.length = 0;
    delete part.hidden;
    const isSparse = part.shell === "array" && !isDense(value as unknown[]);
    const keys = part.shell === "array" && !isSparse ? [] : Reflect.ownKeys(value);
    // On some versions of Node, `stack` is a native accessor.
    if (part.shell === "error") graph.copyHidden(part, [["stack", (value as Error).stack]], trail);
    const own = keys.filter(
      (key) => isWanted(key) && (part.parent === undefined || isOwnMember(part.shell, value, key)),
    );
    graph.copyMembers(part, heldValues.get(value) ?? value, own, trail);
    graph.copyHidden(
      part,
      this.privates.filter(([key]) => isWanted(key)),
      trail,
    );
    const contents = isSparse ? [] : contentsOf(part.shell, value);
    part.contents = contents?.map((item, index) =>
      hasIdentity(item)
        ? graph.slot(item, {
            from: trail,
            isInModule: trail?.isInModule,
            step: () => contentStep(part.shell, contents, index),
          })
        : (item as undefined),
    );
  }

  #copyClass(): void {
    const { graph, part, prototype, trail } = this;
    if (prototype === (part.shell === "array" ? Array.prototype : Object.prototype)) return;
    part.parent = graph.slot(prototype, trail);
    if (!prototype) return;
    if (lineageOf(prototype).isSloppy) part.isSloppy = true;
    const found = Privates.of(prototype)?.owners.find((owner) => (graph.slot(owner, trail) as Part).kind === "origin");
    if (found) part.privatesOf = graph.slot(ownValue(found, "prototype"), trail);
  }

  /** These members, and those that their methods name in turn. Undefined if one of them may reach any other. */
  #reachedFrom(wanted: Wanted): { keys: Set<string>; needsClass: boolean } | undefined {
    const { value } = this;
    const fields = [...Reflect.ownKeys(value).filter(isPrivateKey), ...this.privates.map(([key]) => key)];
    const keys = new Set(wanted);
    let needsClass = false;
    for (const key of keys) {
      if (key.startsWith("#") || isPrivateKey(key)) {
        const matches = fields.filter((field) => field === key || withPrivateNames(field) === key);
        const isCallable = matches.some(
          (field) => typeof (new Map(this.privates).get(field) ?? ownValue(value, field)) === "function",
        );
        if (matches.length === 0 || isCallable) return undefined;
        for (const match of matches) keys.add(match);
        continue;
      }
      let holder: object | null = value;
      while (holder && !Object.hasOwn(holder, key)) holder = Reflect.getPrototypeOf(holder);
      needsClass ||= holder !== value;
      for (const member of Object.values(
        (holder && Reflect.getOwnPropertyDescriptor(holder, key)) ?? {},
      ) as unknown[]) {
        if (typeof member !== "function") continue;
        const facts = functionFacts(sourceOf(member));
        if (!facts?.receiverMembers) return undefined;
        for (const name of facts.receiverMembers) keys.add(name);
      }
    }
    return { keys, needsClass };
  }
}

function isOwnMember(shell: Shell, value: object, key: string | symbol): boolean {
  if (shell === "boxed") return !Object.hasOwn(Object(unbox(value)) as object, key);
  return !(shell === "error" && key === "stack") && !isGuard(value, key) && !isLentMethod(value, key);
}

/** Whether an array is its elements and nothing else. Listing the keys of a long one would make too many strings. */
function isDense(array: unknown[]): boolean {
  if (array.length <= LONGEST_TO_LIST && Reflect.ownKeys(array).length !== array.length + 1) return false;
  for (let i = 0; i < array.length; i++) if (!(i in array)) return false;
  return Object.values(array).length === array.length && Object.getOwnPropertySymbols(array).length === 0;
}

function contentsOf(shell: Shell, value: object): unknown[] | undefined {
  switch (shell) {
    case "array":
      return [...(Array.prototype as unknown[]).values.call(value)];
    case "map":
      return [...(Map.prototype as Map<unknown, unknown>).entries.call(value)].flat();
    case "set":
      return [...(Set.prototype as Set<unknown>).values.call(value)];
    case "date":
      return [Date.prototype.getTime.call(value)];
    case "regexp": {
      const { source, flags } = new RegExp(value as RegExp);
      return [source, flags];
    }
    case "boxed":
      return [unbox(value)];
    default:
      return undefined;
  }
}

/** What Node can clone or share whole, and what does not change once it has been made. */
const CLONEABLE = /^(Module|Memory|Blob|File|CryptoKey|X509Certificate|BlockList|SocketAddress|\w*KeyObject)$/;

function describeOther(graph: Graph, value: object, kind: Kind, trail: Trail | undefined): Part {
  const name = instanceName(value);
  if (kind === Kind.ArrayBuffer)
    return cannotTravel(trail, "a bare ArrayBuffer", "Capture a typed array over it, or use dispatch_shared");
  if (types.isPromise(value)) return cannotTravel(trail, "a Promise", "Await it, and capture its value");
  if (types.isWeakMap(value) || types.isWeakSet(value)) return cannotTravel(trail, name, ownPerThread(trail));
  // A copy would never be aborted.
  if (/ Abort(Signal|Controller)$/.test(name))
    return cannotTravel(
      trail,
      name,
      "Pass the signal as an option of dispatch_async_and_wait, or share a flag with dispatch_shared",
    );
  if (CLONEABLE.test(ownClass(Reflect.getPrototypeOf(value) ?? {})?.name ?? "") && isCloneable(value))
    return { kind: "leaf", value };
  const isLive =
    kind === Kind.Stream || value instanceof process.getBuiltinModule("node:events") || name.endsWith(" Timeout");
  return describeOpaque(
    graph,
    value,
    cannotTravel(trail, name, isLive ? USE_AT_HOME : ownPerThread(trail)).refusal,
    trail,
  );
}

function isCloneable(value: object): boolean {
  try {
    return instanceName(structuredClone(value)) === instanceName(value);
  } catch {
    return false;
  }
}

/** The WeakMap or WeakSet in which compiled code keeps a private member. Its entries for the other copies travel. */
export function describePrivateStore(
  graph: Graph,
  store: WeakMap<object, unknown> | WeakSet<object>,
  trail: Trail,
): Part {
  const contents: NonNullable<ObjectPart["contents"]> = [];
  const copied = new Set<unknown>();
  graph.revisit(() => {
    for (const [key, part] of graph.entries()) {
      if (copied.has(key) || part.kind === "origin" || typeof key === "symbol" || !store.has(key as object)) continue;
      copied.add(key);
      contents.push(part);
      if (types.isWeakMap(store)) contents.push(graph.slot(store.get(key as object), trail));
    }
  });
  const shell = types.isWeakMap(store) ? "weakmap" : "weakset";
  return graph.add(store, { kind: "object", shell, keys: [], values: [], contents, advice: adviceFor(trail) });
}
