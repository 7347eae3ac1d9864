import { promisify } from "node:util";
import { isPrivateKey } from "../../support/private-key.ts";
import { capturing } from "../capturing.ts";
import type { Privates } from "../classes/privates.ts";
import { prototypeChain } from "../../codec/classify.ts";
import { markAsCopy, noteCopies } from "../classes/identity.ts";
import {
  type FunctionPart,
  isBare,
  isPart,
  type Members,
  type ObjectPart,
  type Part,
  type Plan,
  type Slot,
  type Unit,
} from "../plan.ts";
import { compile, onlyMethodOf } from "./compile.ts";
import { Explainer } from "./explain.ts";
import { makeLeafReadOnly, makeReadOnly } from "./read-only.ts";
import { homeStandIn, isRefusedStandIn, opaqueStandIn, refusedStandIn } from "./stand-ins.ts";
import { filler } from "./template.ts";
import { Watch } from "./watch.ts";

type Callable = (...parameters: unknown[]) => unknown;

/** Beyond this, assigning to computed keys turns an object into a slow dictionary. Defining them does not. */
const FEW_FIELDS = 12;
const SHORT_STRING = 256;

/** Builds the live function from a plan. `found` holds what each of its origins is on this thread. */
export function assemble(plan: Plan, found: readonly unknown[]): unknown {
  return new Assembly(plan, found).run();
}

/** The functions, each after those that it names, cycles aside. Without recursion, as the chain may be long. */
function calleesFirst(parts: readonly Part[]): FunctionPart[] {
  const ordered: FunctionPart[] = [];
  const seen = new Set<Slot>();
  const path: { part: FunctionPart; next: number }[] = [];
  const visit = (slot: Slot): void => {
    if (!isPart(slot) || slot.kind !== "function" || seen.has(slot)) return;
    seen.add(slot);
    path.push({ part: slot, next: 0 });
  };
  for (const part of parts) {
    visit(part);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      if (top.next < top.part.captures.length) visit(top.part.captures[top.next++]);
      else ordered.push(path.splice(-1)[0].part);
    }
  }
  return ordered;
}

/** Objects start empty and are filled last, so that only functions can meet a value that does not exist yet. */
class Assembly {
  readonly #built = new Map<Part, unknown>();
  /** The functions that hold only primitives, imports and each other. */
  readonly #lasting = new Set<unknown>();
  readonly #behind = new Map<Part, object>();
  readonly #late: (() => void)[] = [];
  readonly #explainer = new Explainer();

  constructor(
    private readonly plan: Plan,
    private readonly found: readonly unknown[],
  ) {}

  run(): unknown {
    const { parts, root, isWritable } = this.plan;
    for (const part of calleesFirst(parts)) this.#value(part);
    for (const part of parts) this.#value(part);
    for (const bind of this.#late) bind();
    const usable = [...new Set(parts)].filter((part) => !isRefusedStandIn(this.#value(part)));
    for (const part of usable) this.#fill(part);
    const classes = new Map<number, object>();
    for (const part of usable) {
      const value = this.#target(part);
      if (part.kind === "function" && part.classId !== undefined)
        classes.set(part.classId, markAsCopy(value, part.classId));
      if (part.kind === "object" && part.privatesOf) dropOverridden(value, this.#value(part.privatesOf) as object);
      if (!isWritable) this.#protect(part, value);
    }
    const made = this.#value(root);
    if (typeof made !== "function" || /^(origin|leaf|template)$/.test(root.kind)) return made;
    const fn = this.#watching(made as Callable);
    for (const each of [made, fn]) {
      this.#explainer.serve(each);
      if (classes.size > 0) noteCopies(each, classes);
    }
    return fn;
  }

  #protect(part: Part, value: object): void {
    const explainer = this.#explainer;
    if ("advice" in part && part.advice) explainer.advise(value, part.advice);
    if (part.kind === "object" && !part.open) makeReadOnly(value, part, explainer.refuse);
    else if (part.kind === "function") Object.freeze(value);
    else if (part.kind === "leaf" && part.advice && !ArrayBuffer.isView(value))
      makeLeafReadOnly(value, explainer.refuse);
  }

  #watching(fn: Callable): object {
    let watch: Watch | undefined;
    for (const part of this.plan.parts) {
      if (part.kind !== "leaf" || part.watched === undefined) continue;
      const { value, watched } = part;
      (watch ??= new Watch(fn)).add(value as ArrayBufferView, () => this.#explainer.refuseElements(value, watched));
    }
    return watch?.watched() ?? fn;
  }

  /** The object that holds a part's members. */
  #target(part: Part): object {
    return this.#behind.get(part) ?? (this.#value(part) as object);
  }

  #value(slot: Slot): unknown {
    if (!isPart(slot)) return slot;
    let value = this.#built.get(slot);
    if (value === undefined) this.#built.set(slot, (value = this.#create(slot)));
    return value;
  }

  #create(part: Part): unknown {
    switch (part.kind) {
      case "object":
        return this.#object(part);
      case "function":
        return this.#function(part);
      case "prototype":
        return this.#derived(part.owner, (owner) => owner.prototype);
      case "member":
        return this.#derived(
          part.prototype,
          (prototype) =>
            capturing().Privates.of(prototype)?.methodsToLend().get(part.key)?.value ??
            Reflect.get(prototype, part.key),
        );
      case "bound":
        return this.#derived(part.target, (target) =>
          Function.prototype.bind.call(
            target,
            this.#value(part.receiver),
            ...part.leading.map((slot) => this.#value(slot)),
          ),
        );
      case "promisified":
        return this.#derived(part.target, promisify);
      case "refused":
        return refusedStandIn(part.refusal, part.isFunction);
      case "home":
        return homeStandIn(part.anchor);
      case "template":
        return filler(part.nodes, this.plan.origins, this.found);
      case "leaf":
        return part.value;
      case "origin":
        return this.found[part.index];
      case "symbol":
        return part.registered ? Symbol.for(part.description ?? "") : Symbol(part.description);
      case "accessor":
        return { get: this.#value(part.get), set: this.#value(part.set) };
    }
  }

  /** What depends on a refused value is refused likewise. */
  #derived(from: Slot, derive: (value: Callable) => unknown): unknown {
    const value = this.#value(from);
    return isRefusedStandIn(value) ? value : derive(value as Callable);
  }

  #object(part: ObjectPart): object {
    const shell = shellOf(part);
    if (part.withheld) {
      this.#behind.set(part, shell);
      return opaqueStandIn(shell, part);
    }
    const privates = part.privatesOf && capturing().Privates.of(this.#value(part.privatesOf) as object);
    if (!privates) return shell;
    const needsProperties = part.parent !== part.privatesOf || part.keys.some((key) => !isPrivateKey(key as string));
    return privates.instantiate(shell, part.shell === "object", !this.plan.isWritable, needsProperties);
  }

  #function(part: FunctionPart): object {
    const compiled = compile(part.code);
    const { code } = compiled;
    const { captures } = part;
    // A class needs its parent at once, and no class is its own ancestor.
    const parent = this.#value(part.parent);
    if (isRefusedStandIn(parent)) return parent as object;
    const late = captures.flatMap((slot, index) => (this.#mustWait(slot) ? index : []));
    if (code.assignment && late.some((index) => code.constants?.includes(code.variables[index])))
      return refusedStandIn(code.assignment, true);
    const values = captures.map((slot, index) => (late.includes(index) ? undefined : this.#value(slot)));
    const origins = captures.map((slot) =>
      isPart(slot) && slot.kind === "origin" ? this.plan.origins[slot.index] : undefined,
    );
    this.#explainer.note(compiled, values, origins);

    // V8 compiles a closure's captures in as constants only while it is the sole one of its code. So a helper that is
    // the same as last time is not made again.
    const { latest } = compiled;
    const [name] = part.values;
    const isLasting =
      late.length === 0 &&
      isBare(part) &&
      code.replaced === undefined &&
      !this.plan.isWritable &&
      captures.every((slot) => this.#isLasting(slot));
    const isSame =
      isLasting && latest?.name === name && values.every((value, i) => Object.is(value, latest?.values[i]));
    if (isSame && latest && !this.#lasting.has(latest.made)) {
      this.#lasting.add(latest.made);
      return latest.made;
    }

    const unit: Unit = { code, origins };
    const [result, , ...setters] = compiled.factory(late.map((index) => code.variables[index]))(unit, ...values);
    late.forEach((index, order) => {
      this.#late.push(() => {
        setters[order]((values[index] = this.#value(captures[index])));
      });
    });
    const made = (unit.made = code.isMethod ? onlyMethodOf(result) : result);
    if (isLasting) {
      this.#lasting.add(made);
      compiled.latest = { values, name, made };
    }
    return made;
  }

  #isLasting(slot: Slot): boolean {
    if (!isPart(slot)) return typeof slot !== "string" || slot.length < SHORT_STRING;
    return slot.kind === "origin" || this.#lasting.has(this.#value(slot));
  }

  #mustWait(slot: Slot): boolean {
    if (!isPart(slot)) return false;
    if (slot.kind === "prototype") return this.#mustWait(slot.owner);
    return /^(function|bound|promisified)$/.test(slot.kind) && !this.#built.has(slot);
  }

  #fill(part: Part): void {
    if (part.kind !== "object" && part.kind !== "function" && part.kind !== "prototype" && part.kind !== "leaf") return;
    const target = this.#target(part);
    if (part.kind === "object") this.#fillContents(part, target);
    if (part.kind === "function" && part.instances !== undefined)
      Reflect.set(target, "prototype", this.#value(part.instances));
    const privates =
      part.kind === "object" && part.privatesOf
        ? capturing().Privates.of(this.#value(part.privatesOf) as object)
        : undefined;
    if (part.keys)
      this.#define(part as Members, target, part.kind === "object" && part.keys.length <= FEW_FIELDS, privates);
    if (part.kind === "leaf" && !this.plan.isWritable)
      for (const key of part.keys ?? [])
        Reflect.defineProperty(target, this.#value(key) as string, { writable: false });
    // The parent comes last, so that none of its setters runs.
    const extendsNull = part.kind === "function" && part.parent === null;
    if (part.parent !== undefined && !extendsNull)
      Reflect.setPrototypeOf(target, this.#value(part.parent) as object | null);
  }

  #fillContents({ shell, contents = [] }: ObjectPart, target: object): void {
    if (shell === "array") {
      contents.forEach((item, index) => {
        if (isPart(item)) (target as unknown[])[index] = this.#value(item);
      });
    }
    if (shell === "set" || shell === "weakset")
      for (const item of contents) (target as Set<unknown>).add(this.#value(item));
    if (shell !== "map" && shell !== "weakmap") return;
    for (let i = 0; i < contents.length; i += 2) {
      (target as Map<unknown, unknown>).set(this.#value(contents[i]), this.#value(contents[i + 1]));
    }
  }

  #define({ keys, values, hidden }: Members, target: object, mayAssign: boolean, privates?: Privates): void {
    const hiddenIndexes = hidden && new Set(hidden);
    values.forEach((slot, index) => {
      const key = this.#value(keys[index]) as string | symbol;
      const value = this.#value(slot);
      const enumerable = !hiddenIndexes?.has(index);
      if (privates && isPrivateKey(key)) {
        privates.define(target, key, value);
      } else if (isPart(slot) && slot.kind === "accessor") {
        Reflect.defineProperty(target, key, { ...(value as PropertyDescriptor), enumerable, configurable: true });
      } else if (mayAssign && enumerable && !(key in target)) {
        (target as Record<string | symbol, unknown>)[key] = value;
      } else if (!Reflect.defineProperty(target, key, { value, enumerable, writable: true, configurable: true })) {
        // An array's `length` and a pattern's `lastIndex` cannot be redefined.
        Reflect.set(target, key, value);
      }
    });
  }
}

/** The methods that an instance was lent for an imported class must not hide those of a subclass. */
function dropOverridden(instance: object, imported: object): void {
  for (const link of prototypeChain(Reflect.getPrototypeOf(instance))) {
    if (link === imported) return;
    for (const key of Reflect.ownKeys(link))
      if (capturing().isLentMethod(instance, key)) Reflect.deleteProperty(instance, key);
  }
}

function shellOf({ shell, contents = [] }: ObjectPart): object {
  switch (shell) {
    case "object":
      return {};
    case "array":
      // Unlike a literal, this starts from the narrowest kind of elements each time, so numbers are stored unboxed.
      return Array.from(contents.values());
    case "map":
      return new Map();
    case "set":
      return new Set();
    case "weakmap":
      return new WeakMap();
    case "weakset":
      return new WeakSet();
    case "date":
      return new Date(contents[0] as number);
    case "regexp":
      return new RegExp(contents[0] as string, contents[1] as string);
    case "error":
      return new Error();
    case "boxed":
      return Object(contents[0]) as object;
  }
}
