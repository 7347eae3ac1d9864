import { types } from "node:util";
import { ownClass } from "../../codec/classify.ts";
import { travelsByReference } from "../../codec/index.ts";
import { isMain } from "../../memory/arena.ts";
import { DispatchError } from "../../support/errors.ts";
import { cannotTravel, ownPerThread } from "../advice/refusals.ts";
import type { Trail } from "../advice/trail.ts";
import { alone, placeOf } from "../alone.ts";
import { addedKeys } from "../classes/members.ts";
import { boundOf, handoverOf } from "../handover/registry.ts";
import { isConfigured, isInBundle, originOfBundled, packageOfBundled } from "../modules/bundled.ts";
import { keepsCopies } from "../modules/compiled.ts";
import { needsItsModule, originOfRoot } from "../modules/exported-root.ts";
import { findInImports, refuseStaleSymbols, refuseStrangers } from "../modules/exports.ts";
import { forgetListing } from "../modules/origins.ts";
import { originOfOwn, refusalOfOwn } from "../per-thread.ts";
import { type Origin, type Part, type Plan, type PrototypePart, THIS_VARIABLE } from "../plan.ts";
import { ownValue, sourceOf } from "../realm.ts";
import { partBehind } from "../rebuild/stand-ins.ts";
import { Recent } from "../recent.ts";
import { functionFacts } from "../syntax/index.ts";
import { describeBlindly } from "./blind.ts";
import { builtInOrigin, globalOrigin, isStandardGlobal } from "./built-ins.ts";
import { Exposure, plainRefusal } from "./exposure.ts";
import { codeOf, Functions } from "./functions.ts";
import { type Describe, Graph, type Wanted } from "./graph.ts";
import { isOpen, openInspector } from "./inspector.ts";
import { isInNode, siteOf } from "./lineage.ts";
import { describeObject } from "./objects.ts";
import type { Site } from "./script.ts";
import { forgetNeighbours, receiverOf } from "./surroundings.ts";
import { fits } from "./variables.ts";
import { CapturedViews } from "./views.ts";

export interface Capture {
  readonly plan: Omit<Plan, "compiler">;
  readonly graph: Graph;
  /** Undefined if no scope was read. */
  readonly functions?: Functions;
  readonly views?: CapturedViews;
  /** The same for every function with this source. */
  readonly dependsOnSourceAlone?: boolean;
}

/** Throws if the function is sure to use what cannot travel. With `prefersImport`, an imported one is never copied. */
export function capture(fn: object, source: string, prefersImport = false): Capture {
  if (travelsByReference(fn)) return checked(walk(fn, (graph) => describeReference(graph, fn)));
  const bundled = originOfBundled(fn);
  if (!bundled) return captureCode(fn, source, prefersImport);
  try {
    // Only a copy has what the program has put in the function's module.
    if (!prefersImport && isConfigured(bundled)) return captureCode(fn, source, prefersImport);
  } catch (refusal) {
    if (!(refusal instanceof DispatchError)) throw refusal;
  }
  return walk(fn, (graph) => graph.found(fn, bundled));
}

function captureCode(fn: object, source: string, prefersImport: boolean): Capture {
  const facts = functionFacts(source);
  const isTied = !facts || facts.obstacle !== undefined || facts.isRecursive || facts.outerPrivates.length > 0;
  if (!isTied && facts.variables.length === 0 && !facts.ofClass) {
    return {
      ...walk(fn, () =>
        alone(
          fn,
          codeOf(
            facts,
            [],
            placeOf(fn, source, () => siteOf(fn)?.place),
          ),
          [],
        ),
      ),
      dependsOnSourceAlone: true,
    };
  }
  if (handoverOf(fn) ?? boundOf(fn)) return captureValue(fn, source, prefersImport);
  if (!source.includes(THIS_VARIABLE) && facts?.variables.some(({ name }) => name === THIS_VARIABLE)) receiverOf(fn);
  const inspector = openInspector();
  if (isOpen(inspector)) return captureValue(fn, source, prefersImport);
  return checked(walk(fn, (graph) => describeBlindly(graph, fn, source, inspector.failure)));
}

/** By source: whether the latest function with it had compiled modules loaded. */
const choices = new Recent<{ site: Site | undefined; loadsCompiled: boolean }>();

/** Captures a function or a prototype. `source` tells it from most others. */
export function captureValue(value: object, source: string, prefersImport = false): Capture {
  const attempt = (loadsCompiled: boolean): Capture & { functions: Functions } => {
    const functions = new Functions({
      loadsCompiled,
      readsLate: typeof value === "function" && !prefersImport,
    });
    const captured = walk(value, (graph, each, trail, wanted) => describe(graph, functions, each, trail, wanted));
    findInImports(captured.graph, () => otherImports(functions), functions.home?.site);
    refuseStaleSymbols(captured.graph);
    if (isInBundle()) refuseStrangers(captured.graph, packageOfBundled);
    for (const part of functions.captured.keys()) if (!("code" in part)) functions.captured.delete(part);
    return { ...captured, functions };
  };
  try {
    const choice = choices.get(source);
    let captured = attempt(choice?.loadsCompiled ?? !isMain);
    const site = captured.functions.home?.site;
    const isDecided = choice?.loadsCompiled === true && choice.site === site;
    if (isMain && !isDecided && captured.functions.variables.compiled.size > 0) {
      if (choice?.loadsCompiled) captured = attempt(false);
      const { loadsCompiled } = choices.set(source, {
        site,
        loadsCompiled: !keepsCopies(captured.graph, captured.functions),
      });
      if (loadsCompiled) captured = attempt(true);
    }
    const { home, captured: functions } = captured.functions;
    const isRefused = (): boolean => plainRefusal(captured.plan.root, functions) !== undefined;
    const origin =
      home &&
      !home.site.script.bundle &&
      typeof value === "function" &&
      (prefersImport || isRefused() || needsItsModule(captured.graph, home)) &&
      originOfRoot(value, home);
    return origin ? walk(value, (graph) => graph.found(value, origin)) : withExposure(checked(captured));
  } finally {
    forgetListing();
    forgetNeighbours();
  }
}

function walk(value: object, describeValue: Describe): Capture {
  const graph = new Graph(describeValue);
  const root = graph.slot(value, undefined) as Part;
  graph.finish();
  return { plan: { origins: graph.origins, parts: graph.parts.toReversed(), root }, graph };
}

function checked(captured: Capture): Capture {
  const refusal = plainRefusal(captured.plan.root, captured.functions?.captured ?? new Map());
  if (refusal) throw new DispatchError(refusal.code, refusal.message);
  return captured;
}

function withExposure(captured: Capture): Capture {
  const { graph, functions } = captured;
  const arrays = graph.parts.filter((part) => part.kind === "object" && part.shell === "array");
  if (!functions || (arrays.length === 0 && graph.views.length === 0)) return captured;
  const exposure = new Exposure(graph.parts, functions.captured);
  for (const array of arrays) if (array.kind === "object" && !exposure.isExposed(array)) array.open = true;
  return graph.views.length === 0 ? captured : { ...captured, views: new CapturedViews(graph.views, exposure) };
}

function otherImports({ home, variables }: Functions): [unknown, () => Origin | undefined][] {
  const imports = home?.unit ? [] : [...(home?.imports() ?? [])];
  return imports.map(([name, value]) => [
    value,
    () => {
      const origin = variables.importAt(home?.site as Site, name);
      return origin && fits(origin, value) ? origin : undefined;
    },
  ]);
}

function describeReference(graph: Graph, value: object): Part {
  const origin = originOfOwn(value);
  const refusal = refusalOfOwn(value);
  if (origin) return graph.found(value, origin);
  return refusal ? { kind: "refused", refusal, isFunction: typeof value === "function" } : { kind: "leaf", value };
}

function describe(
  graph: Graph,
  functions: Functions,
  value: object | symbol,
  trail: Trail | undefined,
  wanted?: Wanted,
): Part {
  const origin = builtInOrigin(value);
  if (origin && (typeof value !== "function" || isBuiltIn(value, origin))) return graph.found(value, origin);
  if (typeof value === "symbol") {
    return { kind: "symbol", description: value.description, registered: Symbol.keyFor(value) !== undefined };
  }
  const behind = partBehind(value, graph, trail);
  if (behind) return behind;
  if (originOfOwn(value)) return describeReference(graph, value);
  const bundled = trail && typeof value === "function" && !travelsByReference(value) && originOfBundled(value);
  if (bundled && !isInside(value, functions)) return graph.found(value, bundled);
  if (types.isProxy(value)) return cannotTravel(trail, "a Proxy", ownPerThread(trail), typeof value === "function");
  const owner = ownValue(value, "constructor");
  // This comes first, as the prototype of a class of handles bears their mark.
  if (typeof value === "object" && typeof owner === "function" && ownValue(owner, "prototype") === value)
    return describePrototype(graph, value, owner, trail);
  if (travelsByReference(value)) return describeReference(graph, value);
  return typeof value === "function"
    ? functions.describe(graph, value, trail)
    : describeObject(graph, value, trail, wanted);
}

/** Code that is cut out of a class has the private names of this compilation of it, and not those of the pool file. */
function isInside(owner: object, { home }: Functions): boolean {
  const source = home?.site.script.text.slice(home.site.start, home.site.end) ?? "";
  // The text of a class that was handed over says nothing of a function of it that was not.
  const isHidden = !home?.handover && handoverOf(owner)?.privates !== undefined;
  return (
    source.includes("#") && (isHidden ? Function.prototype.toString.call(owner) : sourceOf(owner)).includes(source)
  );
}

/** A program may have put a function of its own in the place of a built-in one. */
function isBuiltIn(fn: object, { path }: Origin): boolean {
  let answer = builtIn.get(fn);
  if (answer === undefined) {
    const name = String(ownValue(fn, "name"));
    const isNative = sourceOf(fn).endsWith("{ [native code] }");
    if (isNative) answer = !name.startsWith("bound ") || name === `bound ${path.at(-1) ?? ""}`;
    else answer = !handoverOf(fn) && (!isOpen(openInspector()) || isInNode(siteOf(fn)));
    builtIn.set(fn, answer);
  }
  return answer;
}

const builtIn = new WeakMap<object, boolean>();

function describePrototype(graph: Graph, prototype: object, owner: object, trail: Trail | undefined): Part {
  const { name = "", isNative } = ownClass(prototype) ?? {};
  // A built-in class of another realm.
  if (isNative && isStandardGlobal(name)) return graph.found(prototype, globalOrigin(name, "prototype"));
  const part: PrototypePart = { kind: "prototype", owner: graph.slot(owner, trail) as Part, keys: [], values: [] };
  if (part.owner.kind === "refused") return part.owner;
  if (part.owner.kind !== "function") return part;
  graph.later(() => {
    const parent = Reflect.getPrototypeOf(prototype);
    if (parent !== Object.prototype) part.parent = graph.slot(parent, trail);
    const step = (): string => `${name}.prototype`;
    graph.copyMembers(part, prototype, addedKeys(prototype, owner), {
      step,
      advice: trail?.advice,
      isInModule: trail?.isInModule,
    });
  });
  return part;
}
