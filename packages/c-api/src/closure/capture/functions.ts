import { types } from "node:util";
import { prototypeChain } from "../../codec/classify.ts";
import { assigned, assignedAtHome, obstructed, sourceless, unseen } from "../advice/refusals.ts";
import { adviceFor } from "../advice/remedies.ts";
import type { Trail } from "../advice/trail.ts";
import { classIdOf } from "../classes/identity.ts";
import { addedKeys, computedKey } from "../classes/members.ts";
import { staticPrivatesOf } from "../classes/privates.ts";
import { boundOf } from "../handover/registry.ts";
import { handleHooks } from "../hooks.ts";
import { importsFile, originOfExport, originOfHiddenClass } from "../modules/origins.ts";
import { isInPackage } from "../paths.ts";
import {
  type Code,
  type FunctionPart,
  HOME_VARIABLE,
  isPart,
  KEY_VARIABLE,
  PARENT_VARIABLE,
  type Part,
  type Place,
  type Slot,
} from "../plan.ts";
import { isObject, ownValue, sourceOf } from "../realm.ts";
import { type FreeVariable, type FunctionFacts, functionFacts, type Variant } from "../syntax/index.ts";
import { privateKeysAt } from "../syntax/private-keys.ts";
import { promisified } from "./built-ins.ts";
import type { Captured } from "./exposure.ts";
import type { Graph } from "./graph.ts";
import { homeMaker, homesOf } from "./homes.ts";
import { isOpen, openInspector } from "./inspector.ts";
import { isInNode, ownerAt } from "./lineage.ts";
import { replacePart } from "./regions.ts";
import type { Site } from "./script.ts";
import { type Surroundings, surroundingsOf } from "./surroundings.ts";
import { type CaptureOptions, NOT_CAPTURED, trailOf, Variables } from "./variables.ts";

export function codeOf(
  { text, isMethod, variables }: FunctionFacts,
  names: string[],
  place: Place,
  more?: Partial<Code>,
): string {
  const written = variables.filter((variable) => variable.written).map(({ name }) => name);
  return JSON.stringify({ text, isMethod, variables: names, written, place, ...more } satisfies Code);
}

/** Describes the functions of one capture. The first is the sendable itself, whose module is home. */
export class Functions {
  readonly captured = new Map<FunctionPart, Captured & { readonly surroundings: Surroundings }>();
  readonly variables: Variables;
  home: Surroundings | undefined;

  constructor(options: CaptureOptions) {
    this.variables = new Variables(options);
  }

  describe(graph: Graph, fn: object, trail: Trail | undefined): Part {
    const source = sourceOf(fn);
    const surroundings = surroundingsOf(fn, source);
    if (!surroundings) return this.#describeSourceless(graph, fn, trail);
    const { site } = surroundings;
    if (isInNode(site)) return describeMadeByNode(graph, fn, surroundings, trail);
    const home = (this.home ??= surroundings).site;
    const { file } = site.script;
    if (file === home.script.file) graph.madeHere.add(fn);
    // A module that merely passed a callback to home may be the one that drives the program, so it is not loaded again.
    // Nor is a bundle.
    const isLibrary =
      file !== home.script.file &&
      !site.script.bundle &&
      (isInPackage(file) || (!home.script.bundle && (/^class\b/.test(source) || importsFile(home.script, file))));
    const exported = isLibrary ? originOfExport(fn, surroundings) : undefined;
    if (exported && this.variables.loads(exported)) return graph.found(fn, exported.origin);

    const owner = isInPackage(home.script.file) ? undefined : ownerAt(site);
    const isBare =
      !owner && !(trail?.advice ?? (trail?.from ?? trail?.via)?.advice)?.inside && Object.keys(fn).length === 0;
    const advice = isBare ? undefined : adviceFor(trail, owner);
    const facts = factsAt(source, surroundings);
    if (!facts) return sourceless(trail);
    // A copy could not assign to the package's variables.
    const original =
      isLibrary &&
      facts.ofClass &&
      facts.variables.some((each) => each.assigned) &&
      originOfHiddenClass(fn, surroundings);
    if (original) return graph.found(fn, original);
    if (facts.obstacle) return obstructed(trail, facts.obstacle);
    const statics = staticPrivatesOf(fn);
    if (!statics || Object.values(privateKeysOf(facts, site)).includes(undefined)) return obstructed(trail, "#private");
    if (facts.ofClass?.keyVariables.some((name) => !isSureOf(name, surroundings))) return obstructed(trail, "key");
    const assignedOwn = facts.homes.find((closure) => closure.assignedOwn !== undefined)?.assignedOwn;
    if (assignedOwn !== undefined) return assignedAtHome(trail, assignedOwn);

    const part: FunctionPart = { kind: "function", code: "", captures: [], keys: [], values: [], advice };
    for (const name of facts.names) graph.names.add(name);
    graph.later(() => {
      if (graph.regions.refusedAt(trail)) {
        replacePart(part, graph.regions.refusedAt(trail) as Part);
        return;
      }
      this.#captureVariables(graph, part, fn, facts, surroundings, trail);
      captureMembers(graph, part, fn, facts, trail);
      graph.copyHidden(part, statics, trail);
      if (facts.homes.length === 0) surroundings.keepIfFixed(functionFacts(source) ?? facts);
    });
    return part;
  }

  #describeSourceless(graph: Graph, fn: object, trail: Trail | undefined): Part {
    let bound = boundOf(fn);
    if (!bound) {
      const inspector = openInspector();
      if (!isOpen(inspector)) return unseen(trail);
      bound = inspector.inspectBound(fn);
    }
    if (!bound) return sourceless(trail);
    const { target, receiver, leading } = bound;
    const part: Part = { kind: "bound", target: undefined, receiver: undefined, leading: [] };
    graph.later(() => {
      const from = trail ?? { step: () => "the bound function" };
      part.receiver = graph.slot(
        receiver,
        { from, step: () => "'s this" },
        functionFacts(sourceOf(target))?.receiverMembers,
      );
      part.target = methodOfClass(graph, target, receiver, trail) ?? graph.slot(target, trail);
      part.leading = leading.map((value, index) => graph.slot(value, { from, step: () => `'s argument ${index + 1}` }));
    });
    return part;
  }

  #captureVariables(
    graph: Graph,
    part: FunctionPart,
    fn: object,
    facts: FunctionFacts,
    surroundings: Surroundings,
    via: Trail | undefined,
  ): void {
    const { site } = surroundings;
    const home = (this.home as Surroundings).site;
    const names: string[] = [];
    const constants: string[] = [];
    let replaced: string | undefined;
    let assignment: Captured["assignment"];
    for (const variable of facts.variables) {
      const { name } = variable;
      const trail = trailOf(variable, surroundings, home, via);
      let slot;
      if (replacesItself(variable, fn, surroundings)) {
        replaced = name;
        slot = undefined;
      } else if (facts.ofClass && name === PARENT_VARIABLE) {
        const parent = Reflect.getPrototypeOf(fn);
        slot = part.parent = graph.slot(typeof parent === "function" && "prototype" in parent ? parent : null, trail);
      } else if (facts.ofClass && name.startsWith(KEY_VARIABLE)) {
        slot = graph.slot(
          computedKey(fn, facts.ofClass.computedMethods, Number(name.slice(KEY_VARIABLE.length))),
          trail,
        );
      } else if (name === HOME_VARIABLE && facts.homes.length > 0) {
        slot = graph.add(undefined, { kind: "home", anchor: handleHooks.anchor(homeMaker(fn, facts, surroundings)) });
      } else {
        slot = this.variables.capture(graph, variable, surroundings, home, trail);
        if (variable.assigned) assignment ??= assigned(trail);
        if (variable.assigned && slot !== NOT_CAPTURED) constants.push(name);
      }
      if (slot === NOT_CAPTURED) continue;
      const refusal = assignment ?? (isPart(slot) && slot.kind === "refused" ? slot.refusal : undefined);
      if (refusal) graph.regions.refuse(via, refusal);
      names.push(name);
      part.captures.push(slot);
    }
    const more = { constants, replaced, assignment };
    part.code = site.memo(`code ${names.join()} ${facts.homes.length} ${replaced ?? ""}`, () =>
      codeOf(facts, names, site.place, more),
    );
    this.captured.set(part, { facts, names, assignment, surroundings });
  }
}

/** The facts of a function's text, once its private names have been lowered and its home closures taken out. */
function factsAt(source: string, surroundings: Surroundings): FunctionFacts | undefined {
  const written = functionFacts(source);
  const homes = written ? homesOf(written, surroundings) : [];
  if (!written || (homes.length === 0 && written.outerPrivates.length === 0)) return written;
  return functionFacts(source, { homes, privateKeys: privateKeysOf(written, surroundings.site) });
}

function privateKeysOf({ outerPrivates }: FunctionFacts, { script, start }: Site): Variant["privateKeys"] {
  return outerPrivates.length === 0 ? {} : privateKeysAt(script.facts, start, outerPrivates);
}

/** Whether a variable still has the value that it had when a class was defined. */
function isSureOf(name: string, surroundings: Surroundings): boolean {
  const { site } = surroundings;
  const mayBeAnother =
    site.declarationOf(name)?.isCaptured === false && site.script.facts.declarations.get(name)?.length !== 1;
  return !mayBeAnother && (!surroundings.bindingOf(name) || surroundings.isFixed(name));
}

function replacesItself({ name, isRedefined }: FreeVariable, fn: object, surroundings: Surroundings): boolean {
  return isRedefined && (surroundings.unit?.code.replaced === name || surroundings.bindingOf(name)?.value === fn);
}

/** A method keeps its `super` and its private names only as a part of its class. */
function methodOfClass(graph: Graph, method: object, receiver: unknown, trail: Trail | undefined): Slot {
  const copy = graph.find(receiver);
  if (!isObject(receiver) || copy?.kind === "refused" || (copy?.kind === "object" && copy.withheld)) return undefined;
  for (const link of prototypeChain(Reflect.getPrototypeOf(receiver))) {
    const key = Object.getOwnPropertyNames(link).find((name) => ownValue(link, name) === method);
    if (key === undefined) continue;
    const prototype = graph.slot(link, trail) as Part;
    const isThere =
      prototype.kind === "prototype" &&
      (prototype.owner.kind === "origin" || !addedKeys(link, link.constructor).includes(key));
    return isThere ? graph.add(undefined, { kind: "member", prototype, key }) : undefined;
  }
  return undefined;
}

function describeMadeByNode(graph: Graph, fn: object, surroundings: Surroundings, trail: Trail | undefined): Part {
  const isFromUtil = surroundings.site.script.place.file === "node:internal/util" && /new Promise/.test(sourceOf(fn));
  const original = promisified.get(fn) ?? (isFromUtil ? surroundings.bindingOf("original")?.value : undefined);
  if (!isObject(original)) return sourceless(trail, "a function that Node made");
  const part: Part = { kind: "promisified", target: undefined };
  graph.later(() => (part.target = graph.slot(original, trail)));
  return part;
}

function captureMembers(
  graph: Graph,
  part: FunctionPart,
  fn: object,
  facts: FunctionFacts,
  trail: Trail | undefined,
): void {
  const keys = addedKeys(fn, fn);
  if (typeof ownValue(fn, "name") === "string") keys.push("name");
  graph.copyMembers(part, fn, keys, trail ?? { step: () => String(ownValue(fn, "name")) });
  const parent = Reflect.getPrototypeOf(fn);
  if (!facts.ofClass && typeof parent === "function" && "prototype" in parent) part.parent = graph.slot(parent, trail);
  const prototype = ownValue(fn, "prototype");
  if (!isObject(prototype) || types.isGeneratorFunction(fn)) return;
  const instances = (part.instances = graph.child(prototype, trail, "prototype") as Part);
  if (instances.kind === "object") instances.open = true;
  if (facts.ofClass ?? /^[A-Z]/.test(String(ownValue(fn, "name")))) part.classId = classIdOf(prototype);
}
