import type { Handover } from "../handover/protocol.ts";
import { boundOf, handoverOf } from "../handover/registry.ts";
import { inspectHanded } from "../handover/scripts.ts";
import { THIS_VARIABLE, type Unit, UNIT_VARIABLE } from "../plan.ts";
import { isObject, ownValue, sourceOf } from "../realm.ts";
import { type Declaration, type FunctionFacts, functionFacts, type Span } from "../syntax/index.ts";
import { isOpen, openInspector, type Scope } from "./inspector.ts";
import { scriptById, scriptOfUnit, type Site } from "./script.ts";

/** A variable, as one function sees it. */
export interface Binding {
  readonly value: unknown;
  /** V8 says that it has no value yet. Older versions show `undefined` instead. */
  readonly isUnset: boolean;
  /** Set if it is a capture of rebuilt code. */
  readonly unit?: Unit;
}

const REGENERATOR = /^_regenerator(Runtime)?\d*$/;

/** A function where it was made. */
export class Surroundings {
  /** The variables of its ES module that hold the function itself. */
  #ownNames: string[] | undefined;
  readonly #bindings = new Map<string, Binding | undefined>();

  constructor(
    private readonly fn: object,
    readonly site: Site,
    private scopes: readonly Scope[],
    readonly scriptId: string,
    /** Set if it is rebuilt code, or was written inside that. */
    readonly unit: Unit | undefined,
    /** Set if the build plugin has handed it over. Its scopes are then live, and hold only what it names. */
    readonly handover?: Handover,
  ) {}

  /** Undefined for a global, or for a name that nothing declares. */
  bindingOf(name: string): Binding | undefined {
    if (this.#bindings.has(name)) return this.#bindings.get(name);
    if (name === THIS_VARIABLE && !this.handover && !this.#isCaptured(name)) return this.#receiver();
    const declaration = this.site.declarationOf(name);
    const scope = this.scopes.find(({ object }) => Object.hasOwn(object, name))?.object;
    const isHidden = declaration?.isOwnName && !this.handover && !this.#isCaptured(name);
    const binding = isHidden ? this.#enclosing(declaration) : scope && this.#asDeclared(name, read(scope, name));
    this.#bindings.set(name, binding);
    const isAsDeclared = declaration?.isFixed === true || REGENERATOR.test(name);
    if (isAsDeclared && declaration?.functionSpan && scope && !this.unit && !this.handover)
      this.#noteNeighbour(binding?.value, declaration.functionSpan, scope);
    return binding;
  }

  /** Once called, Babel's regenerator is a closure over scratch variables. As it was declared, it makes its own. */
  #asDeclared(name: string, binding: Binding): Binding {
    const { script } = this.site;
    const span = REGENERATOR.test(name) && !this.unit ? this.site.declarationOf(name)?.functionSpan : undefined;
    const text = span ? script.text.slice(...span) : "";
    if (!text.includes("GeneratorFunction")) return binding;
    const compile = (): unknown => process.getBuiltinModule("node:vm").runInThisContext(`(${text})`);
    return { value: script.memo(`declared ${name}`, compile), isUnset: false };
  }

  /** A function that is declared in one of these scopes has the rest of them too, which spares it the inspector. */
  #noteNeighbour(fn: unknown, [start, end]: Span, scope: Scope["object"]): void {
    const { script } = this.site;
    if (typeof fn !== "function" || neighbours.has(fn) || sourceOf(fn) !== script.text.slice(start, end)) return;
    const scopes = this.scopes.slice(this.scopes.findIndex(({ object }) => object === scope));
    neighbours.set(fn, new Surroundings(fn, script.siteAt(start, end), scopes, this.scriptId, undefined));
  }

  /** Gives what reads a variable as it is by then. */
  readerOf(name: string): () => unknown {
    const { fn } = this;
    return () => {
      const value = surroundingsOf(fn)?.bindingOf(name)?.value;
      forgetNeighbours();
      return value;
    };
  }

  /** Rebuilt code that says `this` means that of one of its own functions, and never the one that it captured. */
  #isCaptured(name: string): boolean {
    if (!this.unit?.code.variables.includes(name)) return false;
    return name === THIS_VARIABLE ? sourceOf(this.fn).includes(name) : this.unit.code.replaced === name;
  }

  /** V8 lists it in no scope. */
  #receiver(): Binding | undefined {
    const found = receiverOf(this.fn);
    const binding = found && { value: found.value, isUnset: false };
    this.#bindings.set(THIS_VARIABLE, binding);
    return binding;
  }

  /** The name and the value of each import of its script that V8 shows. */
  *imports(): Generator<[string, unknown]> {
    for (const name of this.site.script.importNames) {
      const value = this.site.declarationOf(name)?.imported && this.bindingOf(name)?.value;
      if (isObject(value)) yield [name, value];
    }
  }

  /** V8 does not show the variable by which a function expression names itself, but another may hold the function. */
  #enclosing({ scope }: Declaration): Binding | undefined {
    const source = this.site.script.text.slice(...scope);
    for (const { object } of this.scopes) {
      const values = [
        ...Object.keys(object).map((key) => read(object, key).value),
        (object[UNIT_VARIABLE] as Unit | undefined)?.made,
      ];
      const value = values.find((candidate) => typeof candidate === "function" && sourceOf(candidate) === source);
      if (value) return { value, isUnset: false };
    }
    return undefined;
  }

  get ownNames(): readonly string[] {
    const scope = this.scopes.find(({ description }) => description === "Module")?.object ?? {};
    return (this.#ownNames ??= [...this.site.script.facts.exports.keys()].filter(
      (name) => read(scope, name).value === this.fn,
    ));
  }

  /** Spares later captures the inspector, if none of the function's variables can ever change. */
  keepIfFixed({ variables }: Pick<FunctionFacts, "variables">): void {
    if (this.handover || fixed.has(this.fn) || !variables.every(({ name }) => this.isFixed(name))) return;
    this.#ownNames = [...this.ownNames];
    for (const name of this.site.script.importNames) this.bindingOf(name);
    // The scopes are snapshots, which would keep alive what the program has let go of.
    this.scopes = [];
    fixed.set(this.fn, this);
  }

  /** Whether a variable can never hold anything else. */
  isFixed(name: string): boolean {
    const binding = this.bindingOf(name);
    if (!binding || binding.unit || name === THIS_VARIABLE) return true;
    const declaration = this.site.declarationOf(name);
    if (binding.value === undefined || !declaration?.isFixed) return false;
    // The module that exports a variable may assign to it, but hardly to one that holds a function.
    return (
      declaration.imported?.from !== "import" ||
      typeof binding.value === "function" ||
      declaration.imported.path.length === 0
    );
  }
}

const fixed = new WeakMap<object, Surroundings>();
/** They hold snapshots, which are good for one capture. */
const neighbours = new Map<object, Surroundings>();

export function forgetNeighbours(): void {
  // Even an empty Map allocates when it is cleared.
  if (neighbours.size > 0) neighbours.clear();
}

/** For a function that may be read again in the same capture. */
export function sharedSurroundingsOf(fn: object): Surroundings | undefined {
  const surroundings = surroundingsOf(fn);
  if (surroundings) neighbours.set(fn, surroundings);
  return surroundings;
}

/** Undefined for a function with no source, and for one that only the inspector could read where there is none. */
export function surroundingsOf(fn: object, source = sourceOf(fn)): Surroundings | undefined {
  const handover = handoverOf(fn);
  if (handover) {
    const { site, scopes, scriptId } = inspectHanded(handover);
    return new Surroundings(fn, site, scopes, scriptId, undefined, handover);
  }
  const known = fixed.get(fn) ?? neighbours.get(fn);
  if (known ?? boundOf(fn)) return known;
  const inspector = openInspector();
  if (!isOpen(inspector)) return undefined;
  const inspection = inspector.inspect(fn);
  if (!inspection) return undefined;
  const { scopes, scriptId } = inspection;
  const unit = scopes.find(({ object }) => UNIT_VARIABLE in object)?.object[UNIT_VARIABLE] as Unit | undefined;
  const script = unit ? scriptOfUnit(unit) : scriptById(inspector, scriptId);
  return new Surroundings(fn, script.siteOf(source, inspection), scopes, scriptId, unit);
}

const receivers = new WeakMap<object, { value: unknown } | undefined>();

/** The `this` of an arrow function. The shallower the stack, the quicker the first call. */
export function receiverOf(arrow: object): { value: unknown } | undefined {
  if (!receivers.has(arrow)) receivers.set(arrow, evaluateIn(arrow, "this"));
  return receivers.get(arrow);
}

/** Evaluates an expression in the real scope of a function, which does not run. Undefined if that cannot be done. */
export function evaluateIn(fn: object, expression: string): { value: unknown } | undefined {
  const inspector = openInspector();
  const inertArguments = functionFacts(sourceOf(fn))?.inertArguments;
  return isOpen(inspector) && inertArguments ? inspector.evaluateIn(fn, inertArguments, expression) : undefined;
}

/** A method or accessor of a class in which none of these names is hidden, so that code can be evaluated as the class's. */
export function methodShowing(owner: object, names: readonly string[], instance?: object): object | undefined {
  const source = sourceOf(owner);
  const holders = [ownValue(owner, "prototype") as object, owner, ...(instance ? [instance] : [])];
  const members = holders.flatMap((holder) =>
    Reflect.ownKeys(holder).flatMap(
      (key) => Object.values(Reflect.getOwnPropertyDescriptor(holder, key) ?? {}) as unknown[],
    ),
  );
  return members.find((member): member is object => {
    if (typeof member !== "function" || member === owner || !source.includes(sourceOf(member))) return false;
    const facts = functionFacts(sourceOf(member));
    return facts?.inertArguments !== undefined && !facts.locals.some((name) => names.includes(name));
  });
}

function read(scope: Scope["object"], name: string): Binding {
  try {
    return { value: scope[name], isUnset: false, unit: scope[UNIT_VARIABLE] as Unit | undefined };
  } catch {
    return { value: undefined, isUnset: true };
  }
}
