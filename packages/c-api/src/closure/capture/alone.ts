/** Functions that travel without a look at their scopes: they name nothing, or there is no inspector to look with. */
import { DispatchError } from "../../support/errors.ts";
import { assigned, obstructed, sourceless, withoutInspector } from "../advice/refusals.ts";
import type { FunctionPart, Origin, Part, Place } from "../plan.ts";
import { fileOf, ownValue } from "../realm.ts";
import { functionFacts } from "../syntax/index.ts";
import { isStandardGlobal } from "./built-ins.ts";
import { codeOf } from "./functions.ts";
import type { Graph } from "./graph.ts";
import { siteOf } from "./lineage.ts";
import { placeOnDisk } from "./places.ts";
import { standInFor } from "./variables.ts";

const NOWHERE: Place = { file: "sendable", line: 0, column: 0 };

export function alone(fn: object, code: string, captures: Part[]): FunctionPart {
  return { kind: "function", code, captures, keys: ["name"], values: [String(ownValue(fn, "name"))], hidden: [0] };
}

/** The helpers that tools add, which there is no way to tell from a program's own variables here. */
const BLIND_STAND_INS: readonly (readonly [RegExp, string])[] = [
  [/^require$/, "require"],
  [/^__name$/, "name"],
  [/^cov_(?=.*\d)[a-z\d]{8,10}$/, "coverage"],
  [/^(_interopRequireWildcard|__importStar|__toESM)$/, "interop"],
];

/** With no inspector, a name that every thread has as a global is taken to mean that global. */
export function describeBlindly(graph: Graph, fn: object, source: string, cause: unknown): Part {
  const facts = functionFacts(source);
  if (!facts) return sourceless(undefined);
  if (facts.obstacle) return obstructed(undefined, facts.obstacle);
  const place = placeOnDisk(source) ?? NOWHERE;
  const base = fileOf(place.file);
  const names: string[] = [];
  const captures: Part[] = [];
  for (const name of facts.outerPrivates)
    throw new DispatchError("ERR_DISPATCH_UNSUPPORTED", withoutInspector(`#${name}`), { cause });
  for (const { name, assigned: isAssigned } of facts.variables) {
    if (isAssigned) return { kind: "refused", refusal: assigned({ step: () => name }), isFunction: true };
    const specifier = BLIND_STAND_INS.find(([pattern]) => pattern.test(name))?.[1];
    const origin: Origin | undefined = specifier
      ? { from: "standIn", specifier, base, path: [] }
      : standInFor(name, undefined, base);
    if (!origin && !isStandardGlobal(name))
      throw new DispatchError("ERR_DISPATCH_UNSUPPORTED", withoutInspector(name), { cause });
    if (!origin) continue;
    names.push(name);
    captures.push(graph.found(undefined, origin));
  }
  return alone(fn, codeOf(facts, names, place), captures);
}

/** Finding a script takes milliseconds, which a program that generates its functions would pay in vain for each. */
let fruitlessSearchesLeft = 16;

export function placeOf(fn: object, source: string): Place {
  const onDisk = placeOnDisk(source);
  if (onDisk || fruitlessSearchesLeft === 0) return onDisk ?? NOWHERE;
  const place = siteOf(fn)?.place;
  if (!place?.file) fruitlessSearchesLeft--;
  return place ?? NOWHERE;
}
