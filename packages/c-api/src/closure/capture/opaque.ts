/** An object such as a request or a socket cannot travel, but the members that the code names can. */
import { ownClass, prototypeChain } from "../../codec/classify.ts";
import { adviceFor } from "../advice/remedies.ts";
import type { Trail } from "../advice/trail.ts";
import { Privates } from "../classes/privates.ts";
import { propertyStep } from "../paths.ts";
import type { ObjectPart, Part, RefusalText } from "../plan.ts";
import { isObject } from "../realm.ts";
import { builtInOrigin } from "./built-ins.ts";
import type { Graph } from "./graph.ts";
import { isInNode, lineageOf, ownerAt, siteOf } from "./lineage.ts";

/** Whether an instance has state that a copy of its properties would not bring along. */
export function isOpaque(graph: Graph, value: object, prototype: object, trail: Trail | undefined): boolean {
  const { nodeClasses } = lineageOf(prototype);
  if (nodeClasses.some((each) => !builtInOrigin(each) || Privates.of(prototype)?.owners.includes(each))) return true;
  if (uniqueSymbolsOf(value).every((key) => graph.find(key)?.kind === "origin")) return false;
  // A class that is imported afresh has new symbols too, so it would not find what an instance keeps under the old.
  const isImported = (link: object): boolean => {
    const part = graph.slot(link, trail) as Part;
    return (part.kind === "prototype" ? part.owner : part).kind === "origin" && !ownClass(link)?.isNative;
  };
  return nodeClasses.length > 0 || [...prototypeChain(prototype)].some(isImported);
}

function uniqueSymbolsOf(value: object): symbol[] {
  return Object.getOwnPropertySymbols(value).filter((key) => Symbol.keyFor(key) === undefined && !builtInOrigin(key));
}

export function describeOpaque(graph: Graph, value: object, refusal: RefusalText, trail: Trail | undefined): Part {
  const holders = new Map<string, object>();
  for (const link of [...prototypeChain(value)].reverse())
    for (const key of Object.getOwnPropertyNames(link)) holders.set(key, link);
  const withheld = { keys: [...holders.keys()], refusal };
  const part: ObjectPart = {
    kind: "object",
    shell: "object",
    keys: [],
    values: [],
    withheld,
    advice: adviceFor(trail),
  };
  const prototype = Reflect.getPrototypeOf(value);
  const isOwnClass =
    prototype !== null && !lineageOf(prototype).owner && !lineageOf(prototype).nodeClasses.includes(value.constructor);
  graph.later(() => {
    if (isOwnClass) graph.copyHidden(part, Privates.fieldsOf(value, prototype) ?? [], trail);
    if (isOwnClass && lineageOf(prototype).nodeClasses.length === 0)
      graph.copyMembers(part, value, uniqueSymbolsOf(value), trail);
  });

  graph.revisit(() => {
    for (const [key, holder] of holders) {
      const descriptor = Reflect.getOwnPropertyDescriptor(holder, key) as PropertyDescriptor;
      const isPrimitive = holder === value && "value" in descriptor && !isObject(descriptor.value);
      if ((!isPrimitive && !graph.names.has(key)) || key === "constructor" || key === "__proto__") continue;
      holders.delete(key);
      const member = read(value, key);
      if (!member || (typeof member.value === "function" && !isUsersOwn(member.value))) continue;
      part.keys.push(key);
      part.values.push(graph.slot(member.value, { from: trail, step: () => propertyStep(key) }));
    }
  });
  return part;
}

/** A getter runs here, as it could not on a copy. */
function read(owner: object, key: string): { value: unknown } | undefined {
  try {
    return { value: Reflect.get(owner, key) };
  } catch {
    return undefined;
  }
}

function isUsersOwn(fn: object): boolean {
  const site = siteOf(fn);
  return site !== undefined && !isInNode(site) && !ownerAt(site);
}
