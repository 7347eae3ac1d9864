/** What rebuilt code has in the place of values that could not travel, or that only gcdjs can make. */
import { setImmediate } from "../../platform/clock.ts";
import { DispatchError } from "../../support/errors.ts";
import { warn } from "../../support/warnings.ts";
import type { Trail } from "../advice/trail.ts";
import type { Graph } from "../capture/graph.ts";
import { handleHooks } from "../hooks.ts";
import type { ObjectPart, Part, RefusalText } from "../plan.ts";

/** So that a sendable which is made inside another can take them further. */
const behind = new WeakMap<object, { part: Part; members?: object }>();

export function partBehind(value: object, graph: Graph, trail: Trail | undefined): Part | undefined {
  const { part, members } = behind.get(value) ?? {};
  if (part?.kind !== "object" || !members) return part;
  const copy: ObjectPart = { kind: "object", shell: "object", keys: [], values: [], withheld: part.withheld };
  graph.later(() => {
    graph.copyMembers(copy, members, Reflect.ownKeys(members), trail);
  });
  return copy;
}

export function isRefusedStandIn(value: unknown): boolean {
  return behind.get(value as object)?.part.kind === "refused";
}

const unheard = new Set<unknown>();

/** Called with whatever a block fails with. */
export function noteHeard(thrown: unknown): void {
  unheard.delete(thrown);
}

/** Code that catches the error would go on to an answer that the function itself does not give. */
function refuse({ code, message }: RefusalText): never {
  const error = new DispatchError(code, message);
  unheard.add(error);
  setImmediate(() => {
    if (unheard.delete(error))
      warn("DISPATCH_CAUGHT_REFUSAL", message, `A sendable caught this error, and went on: ${message}`);
  });
  throw error;
}

const TRAPS = [
  "get",
  "set",
  "has",
  "ownKeys",
  "getOwnPropertyDescriptor",
  "defineProperty",
  "deleteProperty",
  "getPrototypeOf",
  "setPrototypeOf",
  "apply",
  "construct",
];

function refusingHandler(refusal: RefusalText): ProxyHandler<object> {
  return Object.fromEntries(TRAPS.map((trap) => [trap, () => refuse(refusal)]));
}

/** `util.inspect` looks past a proxy. */
function showingRefusal<Target extends object>(target: Target, refusal: RefusalText): Target {
  return Object.defineProperty(target, Symbol.for("nodejs.util.inspect.custom"), {
    value: () => refuse(refusal),
    configurable: true,
  });
}

export function refusedStandIn(refusal: RefusalText, isFunction: boolean): object {
  const standIn = new Proxy(showingRefusal(isFunction ? function () {} : {}, refusal), refusingHandler(refusal));
  behind.set(standIn, { part: { kind: "refused", refusal, isFunction } });
  return standIn;
}

/** Lets code read the `members` that travelled of an object that could not. */
export function opaqueStandIn(members: object, part: ObjectPart): object {
  const { keys, refusal } = part.withheld as NonNullable<ObjectPart["withheld"]>;
  const withheld = new Set<string | symbol>(keys);
  const has = (key: string | symbol): boolean => {
    if (Object.hasOwn(members, key)) return true;
    return typeof key === "symbol" || withheld.has(key) ? refuse(refusal) : false;
  };
  const standIn = new Proxy(showingRefusal({}, refusal), {
    ...refusingHandler(refusal),
    get: (_, key): unknown => (has(key) ? Reflect.get(members, key) : undefined),
    has: (_, key) => withheld.has(key) || has(key),
  });
  behind.set(standIn, { part, members });
  return standIn;
}

export function homeStandIn(anchor: object): object {
  const sendHome = (index: number, own: Record<string, unknown>): object => handleHooks.sendHome(anchor, index, own);
  behind.set(sendHome, { part: { kind: "home", anchor } });
  return sendHome;
}
