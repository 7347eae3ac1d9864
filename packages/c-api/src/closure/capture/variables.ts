import { types } from "node:util";
import { perThreadValues, travelsByReference } from "../../codec/by-reference.ts";
import { ownClass } from "../../codec/classify.ts";
import { isShared } from "../../codec/views.ts";
import type { Usage } from "../advice/lost-setup.ts";
import { hidden, notYetSet, rewrittenImport, unreadableReceiver } from "../advice/refusals.ts";
import { adviceFor } from "../advice/remedies.ts";
import type { Trail } from "../advice/trail.ts";
import { LateVariable } from "../late.ts";
import { originOfBundled, packageInBundle } from "../modules/bundled.ts";
import { type Loadable, originOfImport } from "../modules/origins.ts";
import { isGcdjs, resolve } from "../modules/reach.ts";
import { packageOf, variableName } from "../paths.ts";
import { originOfOwn } from "../per-thread.ts";
import {
  BRAND_VARIABLE,
  IMPORT_VARIABLE,
  META_VARIABLE,
  type ObjectPart,
  type Origin,
  PARENT_VARIABLE,
  type Slot,
  THIS_VARIABLE,
} from "../plan.ts";
import { isObject, ownValue, sourceOf } from "../realm.ts";
import { type FreeVariable, functionFacts, type Imported } from "../syntax/index.ts";
import { builtInBehind, isStandardGlobal } from "./built-ins.ts";
import type { Graph, Wanted } from "./graph.ts";
import { describePrivateStore } from "./objects.ts";
import type { Site } from "./script.ts";
import type { Binding, Surroundings } from "./surroundings.ts";

export const NOT_CAPTURED = Symbol("not captured");

const RESERVED: Partial<Record<string, string>> = {
  [IMPORT_VARIABLE]: "import",
  [META_VARIABLE]: "meta",
  [BRAND_VARIABLE]: "brand",
  __vite_ssr_dynamic_import__: "runnerImport",
  __vite_ssr_import_meta__: "meta",
};

/** The helpers of tools. A program may have a variable of such a name, so the function's text must fit too. */
const HELPERS: readonly (readonly [name: RegExp, text: RegExp, specifier: string])[] = [
  [/^cov_[a-z\d]+$/, /\bactualCoverage\b/, "coverage"],
  [/^__name$/, /"name",\s*\{\s*value/, "name"],
  [/^(_interopRequireWildcard|_interop_require_wildcard|__importStar|__toESM)$/, /__esModule/, "interop"],
  // A minifier renames it.
  [/./, /^function[^]{0,200}["'`]gcdjs\.handover@/, "handover"],
];

/** What a module or a tool provides under this name, and every thread makes for itself. */
export function standInFor(name: string, value: unknown, base: string): Origin | undefined {
  const isHelper = ([pattern, text]: (typeof HELPERS)[number]): boolean =>
    pattern.test(name) && typeof value === "function" && text.test(sourceOf(value));
  const specifier = Object.hasOwn(RESERVED, name)
    ? RESERVED[name]
    : isRequire(value)
      ? "require"
      : HELPERS.find(isHelper)?.[2];
  return specifier === undefined ? undefined : { from: "standIn", specifier, base, path: [] };
}

/** The build plugin does not read `require`, which a bundler would take for a module that it cannot find. */
function standInAt(
  site: Site,
  name: string,
  binding: Binding | undefined,
  { handover }: Surroundings,
): Origin | undefined {
  const { bundle, file } = site.script;
  const base = bundle?.base ?? file;
  const isUnread = name === "require" && handover && bundle && !site.declarationOf(name);
  const origin: Origin | undefined = isUnread
    ? { from: "standIn", specifier: name, base, path: [] }
    : standInFor(name, binding?.value, base);
  return origin && bundle && /^(import|require)$/.test(origin.specifier)
    ? { ...origin, locations: bundle.locations }
    : origin;
}

export function trailOf(
  { name, members }: FreeVariable,
  surroundings: Surroundings,
  home: Site,
  via: Trail | undefined,
): Trail {
  const { site } = surroundings;
  const value = name === THIS_VARIABLE ? undefined : surroundings.bindingOf(name)?.value;
  const mayBeCache =
    types.isMap(value) ||
    (members === undefined &&
      isObject(value) &&
      !types.isProxy(value) &&
      Reflect.getPrototypeOf(value) === Object.prototype &&
      Object.keys(value).length === 0);
  const isInModule = site.script.file !== home.script.file || site.declarationOf(name)?.imported !== undefined;
  const step = (): string => (name === PARENT_VARIABLE ? "the parent class" : variableName(name));
  const trail = { via, variable: { name, site, mayBeCache }, isInModule, step };
  // In a bundle, nothing else shows whose class an instance has.
  const mayBeState =
    isObject(value) && (!isPlainData(value) || (site.script.bundle !== undefined && isInstance(value)));
  const maker = mayBeState ? site.declarationOf(name)?.maker : undefined;
  const module =
    maker &&
    site.memo(`maker ${name}`, () =>
      site.script.bundle ? packageInBundle(maker) : packageOf(resolve(maker, site.script.file) ?? ""),
    );
  if (module !== undefined && !isGcdjs(maker as Imported)) adviceFor(trail, { name: module, isBundled: false });
  return trail;
}

function isInstance(value: object): boolean {
  const prototype = Reflect.getPrototypeOf(value);
  return prototype !== null && !ownClass(prototype)?.isNative;
}

/** What a package's parser returns is the user's, unlike its validators and its contexts. */
function isPlainData(value: object): boolean {
  if (typeof value === "function" || types.isProxy(value)) return false;
  const isMachinery = (key: string): boolean => /^(function|symbol)$/.test(typeof ownValue(value, key));
  return Array.isArray(value) || ArrayBuffer.isView(value) || !Object.keys(value).some(isMachinery);
}

export interface CaptureOptions {
  /** What becomes of a module that a tool has compiled: it is loaded, or else copied. */
  readonly loadsCompiled: boolean;
  /** A variable that is about to be given a sendable is read later. */
  readonly readsLate: boolean;
}

/** Captures the variables of the functions of one sendable. */
export class Variables {
  /** The modules that a tool has compiled, which the walk has come to. */
  readonly compiled = new Set<Origin>();
  readonly perThread: Usage["perThread"][number][] = [];

  constructor(private readonly options: CaptureOptions) {}

  loads({ origin, isCompiled }: Loadable): boolean {
    if (isCompiled) this.compiled.add(origin);
    return !isCompiled || this.options.loadsCompiled;
  }

  importAt(site: Site, name: string): Origin | undefined {
    const imported = site.declarationOf(name)?.imported;
    const found = imported && site.memo(`import ${name}`, () => originOfImport(imported, site));
    return found && this.loads(found) ? found.origin : undefined;
  }

  capture(
    graph: Graph,
    variable: FreeVariable,
    surroundings: Surroundings,
    home: Site,
    trail: Trail,
  ): Slot | typeof NOT_CAPTURED {
    const { name } = variable;
    const { site } = surroundings;
    const binding = surroundings.bindingOf(name);
    const unit = binding?.unit;
    const inherited = unit?.origins[unit.code.variables.indexOf(name)];
    const standIn = inherited?.from === "standIn" ? inherited : standInAt(site, name, binding, surroundings);
    if (standIn) return graph.add(binding?.value, graph.found(binding?.value, standIn));
    if (!binding && name === THIS_VARIABLE) return unreadableReceiver(trail);
    const declaration = site.declarationOf(name);
    // What `node -e` or the REPL declares at the top is a global.
    if (!binding && declaration && !(declaration.scope[0] === 0 && name in globalThis)) return hidden(trail);
    if (!binding && (isStandardGlobal(name) || !(name in globalThis))) return NOT_CAPTURED;
    const value: unknown = binding ? binding.value : Reflect.get(globalThis, name);
    const isEarly = binding?.isUnset === true || (value === undefined && !unit && isUnset(site, name, home));
    const mayBeSendable = site.script === home.script && (declaration?.wrapsFunctionUntil ?? -1) > home.start;
    if (
      this.options.readsLate &&
      value === undefined &&
      !unit &&
      mayBeSendable &&
      (isEarly || declaration?.isReassigned)
    ) {
      const late = new LateVariable(surroundings.readerOf(name), notYetSet(trail).refusal, !isEarly);
      return graph.add(undefined, { kind: "leaf", value: late });
    }
    if (isEarly) return notYetSet(trail);
    if (originOfOwn(value)) {
      if (mayHaveSettings(value as object)) this.perThread.push({ site, name });
      return graph.slot(value, trail);
    }
    const origin = unit
      ? inherited
      : binding &&
        (this.importAt(site, name) ?? (site.script.bundle ? undefined : originByIdentity(value, name, site)));
    if (origin && fits(origin, value)) return captureImport(graph, variable, value, origin, trail);
    if (isWebpackLoader(value)) return rewrittenImport(trail);
    if (declaration?.isNeverUndefined && site.script === home.script) graph.madeHere.add(value);
    if (!isObject(value) || graph.find(value)) return graph.slot(value, trail, wantedBy(variable));
    if (variable.isKeyedByReceiver && (types.isWeakMap(value) || types.isWeakSet(value)))
      return describePrivateStore(graph, value, trail);
    return isNamespace(value, name, site)
      ? facade(graph, variable, value, trail, (member, key) => {
          const bundled = mustBeShared(member, variable) ? undefined : originOfBundled(member);
          return bundled ? graph.add(member, graph.found(member, bundled)) : graph.child(member, trail, key);
        })
      : graph.slot(value, trail, wantedBy(variable));
  }
}

/** A bundler's text does not show which variables are imports. */
function originByIdentity(value: unknown, name: string, site: Site): Origin | undefined {
  if (!isObject(value)) return undefined;
  return (
    (isNamespace(value, name, site) ? builtInBehind(value, site.script.file) : undefined) ?? originOfBundled(value)
  );
}

/** The members through which all uses of a variable go, if there are such. */
function wantedBy({ escapes }: FreeVariable): Wanted | undefined {
  const keys = escapes.map(({ path: [step], method }) =>
    (step as unknown) === undefined ? method : typeof step === "object" ? step.key : undefined,
  );
  return keys.every((key) => key !== undefined) ? keys : undefined;
}

/** Plain data that is each thread's own is meant to differ between them. */
function mayHaveSettings(value: object): boolean {
  const prototype = Reflect.getPrototypeOf(value);
  if (prototype === Object.prototype)
    return Object.values(value).filter((member) => typeof member === "function").length > 2;
  return prototype !== null && !isStandardGlobal(value.constructor.name) ? true : typeof value === "function";
}

/** Whether a call around `require` was an interop helper, and no function of the program's. */
export function fits({ from, path }: Origin, value: unknown): boolean {
  if (from !== "interop") return true;
  return path.length === 0 && isObject(value) && ("default" in value || "__esModule" in value);
}

function isRequire(value: unknown): boolean {
  return typeof value === "function" && Object.hasOwn(value, "resolve") && Object.hasOwn(value, "extensions");
}

/** Its name may be minified, but not those of its helpers for chunks (`e`) and namespaces (`t`, `d`, `o`). */
function isWebpackLoader(value: unknown): boolean {
  const has = (key: string): boolean => typeof value === "function" && typeof ownValue(value, key) === "function";
  return has("o") && has("d") && (has("t") || has("e"));
}

/** Node 20 shows a variable that has no value yet as `undefined`, so the text has to tell the two apart. */
function isUnset(site: Site, name: string, home: Site): boolean {
  const declaration = site.declarationOf(name);
  if (declaration?.isNeverUndefined) return true;
  const unset = site.script === home.script ? declaration?.unset : undefined;
  return unset !== undefined && home.script.facts.callbacks.get(home.start) === unset[0] && home.start < unset[1];
}

/** A module's exports, as an object through which compiled code reaches them. */
function isNamespace(value: object, name: string, site: Site): boolean {
  if (typeof value === "function") return false;
  if (types.isProxy(value)) return false;
  const isPlain = Reflect.getPrototypeOf(Reflect.getPrototypeOf(value) ?? Object.prototype) === null;
  const isOfCommonJs = name === "module" ? Object.hasOwn(value, "exports") : name === "exports" && isPlain;
  if (
    (isOfCommonJs && !site.script.isModule && !site.declarationOf(name)?.made) ||
    types.isModuleNamespaceObject(value)
  )
    return true;
  if (ownValue(value, Symbol.toStringTag) === "Module" || ownValue(value, "__esModule") === true) return true;
  const imported = site.declarationOf(name)?.imported;
  return imported?.path.length === 0 && fits({ ...imported, base: "" }, value) && isPlain;
}

/** Importing would give another thread its own queue or memory, where the program means this one. */
function mustBeShared(value: unknown, { written }: FreeVariable): boolean {
  if (!isObject(value) || perThreadValues.has(value)) return false;
  if (ArrayBuffer.isView(value)) return written || isShared(value.buffer);
  return types.isSharedArrayBuffer(value) || travelsByReference(value);
}

function captureImport(graph: Graph, variable: FreeVariable, value: unknown, origin: Origin, trail: Trail): Slot {
  const imported = (member: unknown, path: readonly string[]): Slot =>
    graph.add(member, graph.found(member, { ...origin, path: [...origin.path, ...path] }));
  if (mustBeShared(value, variable)) return graph.slot(value, trail);
  if (!isObject(value) || ArrayBuffer.isView(value)) return imported(value, []);
  const members = variable.members?.map((key) => Reflect.get(value, key) as unknown) ?? membersOfWhole(value, origin);
  if (!members.some((member) => mustBeShared(member, variable))) {
    // Other routes to these members must lead to the same objects.
    variable.members?.forEach((key, index) => typeof members[index] === "function" && imported(members[index], [key]));
    return imported(value, []);
  }
  return facade(graph, variable, value, trail, (member, key) => {
    if (isObject(member) && !mustBeShared(member, variable)) return imported(member, [key]);
    return graph.child(member, trail, key);
  });
}

function membersOfWhole(value: object, { from, specifier, path }: Origin): unknown[] {
  if (specifier.startsWith("node:") || Array.isArray(value)) return [];
  const isModule =
    (from === "import" && path.length === 0) ||
    ownValue(value, Symbol.toStringTag) === "Module" ||
    "__esModule" in value;
  return Object.keys(value).map((key): unknown => (isModule ? Reflect.get(value, key) : ownValue(value, key)));
}

/** A plain object that stands for a module, and holds only the members that the function names. */
function facade(
  graph: Graph,
  { members }: FreeVariable,
  module: object,
  trail: Trail,
  capture: (member: unknown, key: string) => Slot,
): Slot {
  const needsAll = members?.some((key) => mayUseReceiver(readExport(module, key))) ?? true;
  const keys = new Set([...(members ?? []), ...(needsAll ? Object.keys(module) : [])]);
  const part = graph.add<ObjectPart>(undefined, { kind: "object", shell: "object", keys: [...keys], values: [] });
  for (const key of keys) {
    const member = readExport(module, key);
    part.values.push(member === UNSET ? notYetSet({ from: trail, step: () => `.${key}` }) : capture(member, key));
  }
  return part;
}

/** A method of a module can reach members that its caller does not name. */
function mayUseReceiver(member: unknown): boolean {
  if (typeof member !== "function" || travelsByReference(member)) return false;
  const source = sourceOf(member);
  // The word may be in a comment or a string.
  return /^(?!class\b).*\bthis\b/s.test(source) && functionFacts(source)?.receiverMembers?.length !== 0;
}

const UNSET = Symbol("unset");

function readExport(module: object, key: string): unknown {
  try {
    return Reflect.get(module, key);
  } catch {
    return UNSET;
  }
}
