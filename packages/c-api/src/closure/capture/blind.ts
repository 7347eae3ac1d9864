import { DispatchError } from "../../support/errors.ts";
import { assigned, obstructed, sourceless, withoutInspector } from "../advice/refusals.ts";
import { alone, NOWHERE } from "../alone.ts";
import type { Origin, Part } from "../plan.ts";
import { fileOf } from "../realm.ts";
import { functionFacts } from "../syntax/index.ts";
import { isStandardGlobal } from "./built-ins.ts";
import { codeOf } from "./functions.ts";
import type { Graph } from "./graph.ts";
import { placeOnDisk } from "./places.ts";
import { standInFor } from "./variables.ts";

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
