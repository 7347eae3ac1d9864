/** How the class of a context or a result is found again on the thread that gets it. */
import { types } from "node:util";
import { travelsByReference } from "../../codec/by-reference.ts";
import { isMain } from "../../memory/arena.ts";
import { warn } from "../../support/warnings.ts";
import { EncodedPlan, rebuildValue } from "../blueprint.ts";
import { blueprintOf } from "../capture/blueprints.ts";
import { builtInOrigin } from "../capture/built-ins.ts";
import { type Capture, captureValue } from "../capture/index.ts";
import { isBun } from "../../platform/other-runtimes.ts";
import { originInCache } from "../modules/cached.ts";
import { isOpen, openInspector } from "../capture/inspector.ts";
import { functionOf, isInNode, lineageOf } from "../capture/lineage.ts";
import { forgetNeighbours, type Surroundings, surroundingsOf } from "../capture/surroundings.ts";
import { handoverOf } from "../handover/registry.ts";
import { isInBundle, originOfBundled, poolFilesMention } from "../modules/bundled.ts";
import { forgetListing, loadable, loadedNow, originOfExport, originOfFile } from "../modules/origins.ts";
import { isGcdjs, reachOf } from "../modules/reach.ts";
import { modulesOnPool, Uses } from "../modules/usage.ts";
import { isInPackage } from "../paths.ts";
import type { EncodedFunction, Origin } from "../plan.ts";
import { isObject, ownValue, realGlobal, sourceOf } from "../realm.ts";
import { fromPoolFiles } from "../rebuild/bundle.ts";
import { programCompiler } from "../rebuild/typescript.ts";
import { classIdOf } from "./identity.ts";
import { loadedClass } from "./search.ts";
import { type Likeness, likenessOf, twinsOf } from "./twins.ts";

export interface ClassDescription {
  readonly id: number;
  readonly name: string;
  /** Set if other threads can have the class's module too. */
  readonly file?: string;
  /** Gives the class if its module exports it. Otherwise it only loads that module. */
  readonly module?: EncodedFunction;
  readonly isExported?: boolean;
  /** Gives the prototype of a copy of the class. */
  readonly copy?: EncodedFunction;
  /** In a bundle: how to know the other file's compilation of the class. Null if there is no telling. */
  readonly likeness?: Likeness | null;
}

export interface DescribedClass {
  readonly description: ClassDescription;
  /** Whether describing the class again would give the same. */
  isCurrent(): boolean;
}

function encoded({ bytes, externals }: EncodedFunction): EncodedFunction {
  return { bytes, externals };
}

function importing(origin: Origin): EncodedFunction {
  return encoded(new EncodedPlan({ origins: [origin], parts: [], root: { kind: "origin", index: 0 } }, false));
}

/** Throws, with the reason, if the class cannot travel. */
export function describeClass(prototype: object, owner: object | undefined): DescribedClass {
  const named = { id: classIdOf(prototype), name: owner ? String(ownValue(owner, "name")) : "" };
  const bundled = owner && !travelsByReference(owner) ? originOfBundled(owner) : undefined;
  if (bundled) {
    if (isMain) new Uses([bundled], [owner]).warnOfLostSetUp();
    return { description: { ...named, module: importing(bundled), isExported: true }, isCurrent: () => true };
  }
  const cached = isBun && owner && !travelsByReference(owner) && !builtInOrigin(owner) && originInCache(owner);
  if (cached && !mayDriveProgram(cached.base))
    return { description: { ...named, module: importing(cached), isExported: true }, isCurrent: () => true };
  if (!(owner && handoverOf(owner)) && !isOpen(openInspector()))
    throw new Error("this process has no inspector to read it with");
  const fn = owner ?? functionOf(prototype);
  const isEverywhere = owner !== undefined && (builtInOrigin(owner) !== undefined || travelsByReference(owner));
  const surroundings = fn && !isEverywhere ? surroundingsOf(fn) : undefined;
  if (isInNode(surroundings?.site)) throw new Error("it is a part of Node that other threads cannot reach");
  if (lineageOf(prototype).isOfGcdjs) throw new Error("it belongs to the thread that made it");
  const isOfBundle =
    isInBundle() && owner && surroundings && !surroundings.unit && !isInPackage(surroundings.site.script.file);
  const common = isOfBundle ? { ...named, likeness: likenessOf(owner) ?? null } : named;
  try {
    const inModule =
      owner && surroundings && !surroundings.unit && !isOfBundle ? moduleOfClass(owner, surroundings) : undefined;
    const file = inModule && surroundings?.site.script.file;
    const wasOnPool = modulesOnPool.has(file ?? "");
    if (inModule && (inModule.isExported || isInPackage(file ?? "")) && (wasOnPool || !mayDriveProgram(file ?? ""))) {
      const { origin, isExported } = inModule;
      if (isMain) new Uses([origin], [owner]).warnOfLostSetUp();
      const module = importing(origin);
      return { description: { ...common, file, module, isExported }, isCurrent: () => true };
    }
    if ("likeness" in common && needsNoCopy(prototype, common.likeness, surroundings as Surroundings))
      return { description: common, isCurrent: () => true };
    const captured = captureValue(prototype, sourceOf(fn ?? Object));
    const blueprint = blueprintOf(captured, false, false);
    if (isMain) blueprint.uses?.warnOfLostSetUp();
    const isUnchanged = surroundings?.unit ? () => true : watchCopies(captured);
    return {
      description: { ...common, file, copy: encoded(blueprint.loan?.withCopies() ?? blueprint) },
      isCurrent: () => wasOnPool === modulesOnPool.has(file ?? "") && isUnchanged(),
    };
  } catch (reason) {
    // The other thread may have a twin of a class that cannot be copied.
    if ("likeness" in common && common.likeness) return { description: common, isCurrent: () => true };
    throw reason;
  } finally {
    forgetListing();
  }
}

/** Characters that take the parser some seconds. */
const SLOW_TO_PARSE = 1_000_000;

/** A copy takes a parse of the whole bundle. */
function needsNoCopy(prototype: object, likeness: Likeness | null, { site: { script } }: Surroundings): boolean {
  // Its instances each name their class, which a copy could not stand for.
  if (!ownValue(prototype, "constructor")) return true;
  if (!likeness) return false;
  if (isMain)
    return (
      !script.bundle && script.text.length > SLOW_TO_PARSE && poolFilesMention(likeness.shape.match(/[\w$]+/g) ?? [])
    );
  // The bundle has all that the pool file has, but for the modules that are loaded by their names.
  return !fromPoolFiles.some(({ origin }) => origin.bundled?.endsWith(" load"));
}

function moduleOfClass(owner: object, surroundings: Surroundings): { origin: Origin; isExported: boolean } | undefined {
  const { script } = surroundings.site;
  if (script.bundle || !loadedNow().files.has(script.file)) return undefined;
  const exported = originOfExport(owner, surroundings);
  const origin = (exported ?? loadable(originOfFile(script, []), script.file, script))?.origin;
  return origin && { origin, isExported: exported !== undefined };
}

/** A module that submits work may do so as it loads, and nobody has asked for it to be loaded again. */
function mayDriveProgram(file: string): boolean {
  const loaded = loadedNow();
  return isMain && [...reachOf([file], loaded)].some((each) => loaded.own.get(each)?.facts.dependencies.some(isGcdjs));
}

function stateOf(value: object): unknown[] {
  const contents = types.isMap(value)
    ? [...value].flat()
    : types.isSet(value)
      ? [...value]
      : types.isDate(value)
        ? [+value]
        : [];
  const keys = Object.keys(value);
  return [contents, keys, keys.map((key) => ownValue(value, key))].flat();
}

/** A context is copied as it is at its submission, and so is what its methods read. */
function watchCopies({ graph, functions }: Capture): () => boolean {
  const copied = [...graph.entries()].filter(([, { kind }]) => kind === "object" || kind === "function");
  const readers = copied.flatMap(([value, part]): (() => unknown[])[] => {
    const captured = part.kind === "function" ? functions?.captured.get(part) : undefined;
    const { site } = captured?.surroundings ?? {};
    const changing = captured?.names.filter((name) => site?.declarationOf(name)?.isReassigned) ?? [];
    const readVariables = (): unknown[] => {
      const surroundings = surroundingsOf(value as object);
      const values = changing.map((name) => surroundings?.bindingOf(name)?.value);
      forgetNeighbours();
      return values;
    };
    return [() => stateOf(value as object), ...(changing.length > 0 ? [readVariables] : [])];
  });
  const states = readers.map((read) => read());
  return () =>
    readers.every((read, index) => {
      const now = read();
      return now.length === states[index].length && now.every((value, i) => Object.is(value, states[index][i]));
    });
}

/** `owner` is undefined for a copy. */
export interface FoundClass {
  readonly prototype: object;
  readonly owner?: object;
}

/** It gives a promise only if `sync` is false and a module has to load. Throws if the class cannot be had. */
export function findClass(description: ClassDescription, sync: boolean): FoundClass | Promise<FoundClass> {
  const { module, copy, isExported } = description;
  // Here a tool has the modules, and importing one would give a second instance of it.
  const isUnderTool = isMain && (programCompiler() !== null || realGlobal() !== globalThis);
  const own = findTwin(description) ?? (!module || isUnderTool ? findLoaded(description) : undefined);
  if (own) return own;
  if (!module && !copy)
    throw new Error("its module is inside a bundle, and this thread has not loaded it. Name the class in the sendable");
  const made = rebuildValue((module ?? copy) as EncodedFunction, sync);
  const finish = ({ value }: { value: unknown }): FoundClass => {
    if (!module) return { prototype: value as object };
    const found = isExported ? classAs(value) : findLoaded(description);
    if (!found) throw new Error("its module does not export it");
    return found;
  };
  return made instanceof Promise ? made.then(finish) : finish(made);
}

function classAs(owner: unknown): FoundClass | undefined {
  const prototype = typeof owner === "function" ? ownValue(owner, "prototype") : undefined;
  return isObject(prototype) ? { prototype, owner: owner as object } : undefined;
}

function findLoaded({ file, name }: ClassDescription): FoundClass | undefined {
  return file === undefined ? undefined : classAs(loadedClass(file, name));
}

function findTwin({ likeness, name }: ClassDescription): FoundClass | undefined {
  if (likeness === undefined || (!isMain && fromPoolFiles.length === 0)) return undefined;
  const twins = likeness && twinsOf(likeness);
  if (twins?.length === 1) return classAs(twins[0]);
  if (isMain && twins?.length !== 0) {
    const message =
      `An instance of ${name || "an unnamed class"} arrives without its original class, so instanceof fails: the bundle has several ` +
      "classes that look alike. Have the minifier keep the names of classes, or name this one in the sendable";
    warn("DISPATCH_LOST_CLASS", name, message);
  }
  return undefined;
}
