/**
 * The closures that one place makes mostly differ only in numbers, strings and handles. A **template** is the plan of one
 * of them with those taken out. Its guards accept a later closure only if capturing that would give the same plan, and
 * collect its values. Whatever they do not know is left to the walk.
 */
import { exportNames, travelsByReference } from "../../codec/by-reference.ts";
import { type Blueprint, EncodedPlan } from "../blueprint.ts";
import { handedFunction } from "../handover/registry.ts";
import { handleHooks } from "../hooks.ts";
import { needsItsModule } from "../modules/exported-root.ts";
import { isOfModule } from "../modules/exports.ts";
import { forgetListing, originOfExport } from "../modules/origins.ts";
import {
  type FunctionPart,
  isBare,
  isPart,
  type LeafPart,
  type ObjectPart,
  type Part,
  type Slot,
  type TemplateNode,
} from "../plan.ts";
import { isObject, ownValue } from "../realm.ts";
import { isStandardGlobal } from "./built-ins.ts";
import type { Functions } from "./functions.ts";
import {
  again,
  anything,
  bare,
  copyTest,
  type Guard,
  handedVariables,
  handle,
  inspectedVariables,
  list,
  namespace,
  primitive,
  record,
  same,
  shapeOf,
  sharedView,
} from "./guards.ts";
import type { Capture } from "./index.ts";

export interface Template {
  /** Its function takes a list of values, and gives the closure that has them. */
  readonly blueprint: Blueprint;
  /** Undefined if the function does not fit. */
  valuesOf(fn: object): unknown[] | undefined;
}

interface Fitted {
  readonly node: number;
  readonly guard: Guard;
}

const MOST_PARTS = 32;
const MOST_NODES = 256;

class Unfit extends Error {}
const UNFIT = new Unfit();

/** Undefined if the capture has anything that a template cannot stand for. */
export function templateOf(fn: object, captured: Capture, { isAsync, uses }: Blueprint): Template | undefined {
  const { graph, functions, plan } = captured;
  const home = functions?.home;
  if (!home || graph.views.length > 0 || graph.parts.length > MOST_PARTS) return undefined;
  // Whether a compiled module is copied depends on its state.
  if (
    functions.variables.compiled.size > 0 &&
    [...graph.inModules].some(({ kind }) => /^(object|function)$/.test(kind))
  )
    return undefined;
  try {
    // Whether an export is imported depends on its caller.
    if (!home.site.script.bundle && needsItsModule(graph, home) && originOfExport(fn, home)) return undefined;
    const builder = new Builder(captured, functions);
    const { guard } = builder.fit(plan.root, fn);
    const template = { origins: plan.origins, parts: [], root: { kind: "template", nodes: builder.nodes } } as const;
    return {
      blueprint: new EncodedPlan(template, isAsync, graph.live, uses),
      valuesOf: builder.collector(guard),
    };
  } catch (error) {
    if (error instanceof Unfit) return undefined;
    throw error;
  } finally {
    forgetListing();
  }
}

function collector(guard: Guard, valueCount: number, objectCount: number): Template["valuesOf"] {
  return (fn) => {
    const values = new Array<unknown>(valueCount);
    try {
      return guard(fn, values, new Array<unknown>(objectCount)) ? values : undefined;
    } catch {
      // A variable has no value yet.
      return undefined;
    }
  };
}

class Builder {
  /** Each comes after its inputs. */
  readonly nodes: TemplateNode[] = [];
  #valueCount = 0;
  /** With its place in `met`. It has no node while its inputs are being fitted. */
  readonly #met = new Map<Part, { readonly order: number; node?: number }>();
  readonly #isCopied: (value: object) => boolean;

  constructor(
    private readonly captured: Capture,
    private readonly functions: Functions,
  ) {
    const { origins, live } = captured.graph;
    const imports = [...(functions.home?.imports() ?? [])].map(([, value]) => value);
    const used = live.filter((_, index) => isOfModule(origins[index]));
    const isHandedOver = [...functions.captured.values()].every(({ surroundings }) => surroundings.handover);
    this.#isCopied = copyTest(live.filter(isObject), [...used, ...imports], used.length > 0, isHandedOver);
  }

  /** For the guard of the root. What it gives keeps nothing of this capture alive. */
  collector(guard: Guard): Template["valuesOf"] {
    return collector(guard, this.#valueCount, this.#met.size);
  }

  fit(slot: Slot, value: unknown, mayBeUndefined = true): Fitted {
    if (this.nodes.length > MOST_NODES) throw UNFIT;
    if (!isPart(slot)) return this.#value((at) => primitive(at, mayBeUndefined));
    if (slot.kind === "origin") {
      const { from, base } = this.captured.graph.origins[slot.index];
      const isStandIn = from === "standIn" && base !== "";
      return { node: this.#add(slot), guard: isStandIn ? anything : same(this.captured.graph.live[slot.index]) };
    }
    if (!isObject(value) || ("advice" in slot && slot.advice?.inside)) throw UNFIT;
    if (slot.kind === "leaf" && exportNames.has(value))
      return { node: this.#add({ kind: "constant", value }), guard: same(value) };
    if (this.captured.graph.find(value) !== slot) return this.#namespace(slot, value);
    const known = this.#met.get(slot);
    if (known) {
      if (known.node === undefined) throw UNFIT;
      return { node: known.node, guard: again(known.order) };
    }
    const entry: { order: number; node?: number } = { order: this.#met.size };
    this.#met.set(slot, entry);
    const { node, guard } = this.#part(slot, value, entry.order);
    entry.node = node;
    return { node, guard };
  }

  #part(part: Part, value: object, order: number): Fitted {
    if (part.kind === "function") return this.#function(part, value, order);
    if (part.kind === "leaf") return this.#leaf(part, value, order);
    if (part.kind !== "object" || part.parent !== undefined || part.hidden || part.withheld) throw UNFIT;
    if (part.shell === "array" && part.keys.length === 0) return this.#array(part, value as unknown[], order);
    const all = Reflect.ownKeys(value);
    const isOrdinary = (key: string | symbol): boolean =>
      typeof key === "string" && key !== "__esModule" && !(key in Object.prototype);
    if (part.shell !== "object" || part.open || value === process.env || !all.every(isOrdinary)) throw UNFIT;
    const keys = part.keys as string[];
    const inputs = keys.map((key, index) => this.fit(part.values[index], ownValue(value, key)));
    const node = this.#add({ kind: "object", keys, inputs: nodesOf(inputs), advice: part.advice });
    const members = all.map((key) => inputs[keys.indexOf(key as string)]?.guard);
    return { node, guard: record(order, Reflect.getPrototypeOf(value), all, members, this.#isCopied) };
  }

  #namespace(part: Part, module: object): Fitted {
    if (part.kind !== "object" || part.shell !== "object" || part.open) throw UNFIT;
    const keys = part.keys as string[];
    if (
      keys.some((key, index) => key in Object.prototype || (part.values[index] as Part | undefined)?.kind === "refused")
    )
      throw UNFIT;
    const inputs = keys.map((key, index) => this.fit(part.values[index], Reflect.get(module, key)));
    return {
      node: this.#add({ kind: "object", keys, inputs: nodesOf(inputs) }),
      guard: namespace(module, keys, guardsOf(inputs)),
    };
  }

  #array({ contents = [], open, advice }: ObjectPart, array: unknown[], order: number): Fitted {
    const isList = !contents.some(isPart);
    const inputs = isList ? undefined : contents.map((slot, index) => this.fit(slot, array[index]));
    const at = isList ? this.#valueCount++ : -1;
    const node = this.#add({ kind: "array", at, inputs: nodesOf(inputs ?? []), isOpen: open === true, advice });
    return { node, guard: list(order, at, inputs && guardsOf(inputs), this.#isCopied) };
  }

  #leaf({ keys = [], parent, value: sent }: LeafPart, value: object, order: number): Fitted {
    if (sent !== value || keys.length > 0 || parent !== undefined) throw UNFIT;
    const prototype = Reflect.getPrototypeOf(value);
    if (ArrayBuffer.isView(value))
      return this.#value((at) => sharedView(order, at, prototype, [...this.captured.graph.names]));
    if (!travelsByReference(value)) throw UNFIT;
    return this.#value((at) => handle(order, at, prototype, handleHooks.isMainQueue(value)));
  }

  #function(part: FunctionPart, fn: object, order: number): Fitted {
    const captured = this.functions.captured.get(part);
    if (!captured || !isBare(part) || part.hidden?.length !== 1 || typeof part.values[0] !== "string") throw UNFIT;
    const { facts, names, surroundings } = captured;
    const { site, unit, handover } = surroundings;
    if (unit || facts.ofClass || facts.homes.length > 0) throw UNFIT;
    if (facts.variables.some(({ name, assigned }) => assigned || !(names.includes(name) || isStandardGlobal(name))))
      throw UNFIT;
    const inputs = names.map((name, index) => {
      const binding = surroundings.bindingOf(name);
      const slot = part.captures[index];
      // Only the text can tell `undefined` from a variable that is about to be given a value.
      const fitted = this.fit(slot, binding?.value, slot === undefined);
      if (!binding && fitted.guard !== anything) throw UNFIT;
      return fitted;
    });
    const guards = guardsOf(inputs);
    const own = handover && handedFunction(handover);
    const variables = own
      ? handedVariables(
          handover.module,
          handover.index,
          names.map((name) => own.names.indexOf(name)),
          guards,
        )
      : inspectedVariables(site, facts, names, guards);
    const isExposed = facts.isRecursive || this.#isExposed(part);
    const node = this.#add({
      kind: "function",
      code: part.code,
      name: part.values[0],
      inputs: nodesOf(inputs),
      isExposed,
      advice: part.advice,
    });
    // Another module's function may be one that the module exports.
    const only = site.script === this.functions.home?.site.script ? undefined : new WeakRef(fn);
    const shape = isExposed ? shapeOf(fn) : undefined;
    return { node, guard: bare(order, shape, only, variables, this.#isCopied) };
  }

  /** Whether any code can do more with a function than call it. */
  #isExposed(fn: Part): boolean {
    const isHeld = (part: Part): boolean =>
      part.kind === "object" && [...part.values, ...(part.contents ?? [])].includes(fn);
    return (
      this.captured.graph.parts.some(isHeld) ||
      [...this.functions.captured].some(([{ captures }, { facts, names }]) =>
        facts.variables.some(({ name, isOnlyCalled }) => !isOnlyCalled && captures[names.indexOf(name)] === fn),
      )
    );
  }

  #value(guardAt: (at: number) => Guard): Fitted {
    const at = this.#valueCount++;
    return { node: this.#add({ kind: "value", at }), guard: guardAt(at) };
  }

  #add(node: TemplateNode): number {
    return this.nodes.push(node) - 1;
  }
}

function nodesOf(inputs: readonly Fitted[]): number[] {
  return inputs.map(({ node }) => node);
}

function guardsOf(inputs: readonly Fitted[]): Guard[] {
  return inputs.map(({ guard }) => guard);
}
