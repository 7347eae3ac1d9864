/** The closures inside a sendable that run where the sendable was written, with the real variables of that place. */
import { exportNames, travelsByReference } from "../../codec/by-reference.ts";
import { prototypeChain } from "../../codec/classify.ts";
import { DispatchError } from "../../support/errors.ts";
import { handedFunction } from "../handover/registry.ts";
import { liveScope } from "../handover/scripts.ts";
import { handleHooks, type HomeMaker } from "../hooks.ts";
import { memberOf } from "../modules/exports.ts";
import { type AnyFunction, IMPORT_VARIABLE, META_VARIABLE, THIS_VARIABLE } from "../plan.ts";
import { evaluateGlobally, isModuleLike, isObject, ownValue } from "../realm.ts";
import { standIn } from "../rebuild/origins.ts";
import type { FunctionFacts, Handoff, HomeClosure, Path } from "../syntax/index.ts";
import { EXCERPT_PREFIX } from "./script.ts";
import { evaluateIn, methodShowing, type Surroundings } from "./surroundings.ts";

const MARKS_HOME = /^(dispatch_home|home)$/;
const GIVES_MAIN_QUEUE = /^(dispatch_get_main_queue|mainQueue|getMainQueue)$/;
/** These keep a function or loop over it, and take no block object from another thread. */
const SUBMITS_NO_BLOCK = /handler|finalizer|specific|context|apply/i;

/** The indexes of the handoffs whose function goes home. */
export function homesOf({ handoffs }: FunctionFacts, surroundings: Surroundings): number[] {
  // What was written in a sendable and is still there has been through this already.
  if (surroundings.unit) return [];
  const valueAt = (path: Path | undefined): unknown => {
    let value = path && surroundings.bindingOf(path.variable)?.value;
    const keys = [...(path?.keys ?? [])];
    // esbuild makes a namespace of getters, with nothing that tells it from an ordinary object.
    const imported = path && surroundings.handover && surroundings.site.declarationOf(path.variable)?.imported;
    if (imported?.path.length === 0 && imported.from === "import" && isObject(value) && keys.length > 0)
      value = Reflect.get(value, keys.shift() as string);
    for (const key of keys) {
      const holder = isObject(value) ? [...prototypeChain(value)].find((link) => Object.hasOwn(link, key)) : undefined;
      value = holder && (isModuleLike(value as object) ? memberOf(value as object, key) : memberOf(holder, key));
    }
    return value;
  };
  const nameAt = (path: Path | undefined): string => exportNames.get(valueAt(path) as object)?.name ?? "";
  const isMainQueue = (path: Path | undefined): boolean =>
    path?.isCalled ? GIVES_MAIN_QUEUE.test(nameAt(path)) : handleHooks.isMainQueue(valueAt(path));

  const goesHome = ({ callee, method, receiver, arguments: others, named }: Handoff): boolean => {
    const name = callee?.isCalled ? "" : nameAt(callee);
    const isOurs =
      name !== "" || method === "notify" || (method !== undefined && nameAt(receiver) !== "" && !receiver?.isCalled);
    const isForMain = isMainQueue(receiver) || (isOurs && others.some(isMainQueue));
    if (!MARKS_HOME.test(name) && (!isForMain || SUBMITS_NO_BLOCK.test(name || (method ?? "")))) return false;
    const fn = named && valueAt(named);
    return !named || (typeof fn === "function" && !travelsByReference(fn));
  };
  return handoffs.flatMap((handoff, index) => (goesHome(handoff) ? index : []));
}

type Factory = (this: unknown, ...values: unknown[]) => AnyFunction;

/** Gives what makes the home closures of `fn`, on this thread. */
export function homeMaker(fn: object, facts: FunctionFacts, surroundings: Surroundings): HomeMaker {
  const { site, scriptId } = surroundings;
  const { base = site.script.file, locations } = site.script.bundle ?? {};
  const standIns = ["import", "meta"].map((specifier) =>
    standIn({ from: "standIn", specifier, base, path: [], locations }),
  );
  const textOf = ({ text, own, receiver }: HomeClosure, outer: readonly string[]): string => {
    const parameters = [IMPORT_VARIABLE, META_VARIABLE, ...outer, ...own].join();
    const head =
      receiver === "own" ? `(function(${parameters}){"use strict";return(` : `((${parameters})=>{"use strict";return(`;
    return `${head}${text})})\n//# sourceURL=${EXCERPT_PREFIX}${scriptId}`;
  };

  const isOfPrivateClass = facts.outerPrivates.length > 0 || Boolean(facts.ofClass?.privates.length);
  // Pausing in the function is slow, and a variable that cannot change does as well as an argument.
  const factories = facts.homes.map((closure): (() => Factory) => {
    const { outer, assignsOuter, hasPrivateName, receiver } = closure;
    const bound = outer.filter((name) => site.declarationOf(name) ?? surroundings.bindingOf(name));
    const isFixed = (name: string): boolean => surroundings.bindingOf(name) !== undefined && surroundings.isFixed(name);
    if (surroundings.handover && !(hasPrivateName && isOfPrivateClass)) {
      const constants = bound.filter(isFixed);
      const values = constants.map((name) => surroundings.bindingOf(name)?.value);
      const text = `(function($gcdjs$scope){with($gcdjs$scope)return ${textOf(closure, constants)}\n})`;
      const { names } = handedFunction(surroundings.handover);
      const scope = liveScope(names, surroundings.handover.read);
      for (const name of names) if (!bound.includes(name) || isFixed(name)) Reflect.deleteProperty(scope, name);
      if (outer.includes("require") && !bound.includes("require"))
        scope.require = standIn({ from: "standIn", specifier: "require", base, path: [], locations });
      const self = receiver === "outer" ? surroundings.bindingOf(THIS_VARIABLE)?.value : undefined;
      const inScope = site.memo(text, () => evaluateGlobally(text) as Factory).call(self, scope) as Factory;
      return () =>
        function (...own) {
          return inScope.call(this, ...standIns, ...values, ...own);
        };
    }
    if (!assignsOuter && !hasPrivateName && receiver !== "outer" && bound.every(isFixed)) {
      const values = bound.map((name) => surroundings.bindingOf(name)?.value);
      const compiled = site.memo(textOf(closure, bound), () => evaluateGlobally(textOf(closure, bound)) as Factory);
      return () =>
        function (...own) {
          return compiled.call(this, ...standIns, ...values, ...own);
        };
    }
    let inScope: Factory | undefined;
    return () => {
      // In a bundle, the text that was handed over does not have the names that the variables have now.
      if (surroundings.handover && site.script.bundle) throw outOfReach(fn);
      const entrance = facts.ofClass ? methodShowing(fn, outer) : fn;
      inScope ??= (entrance && evaluateIn(entrance, textOf(closure, []))?.value) as Factory | undefined;
      if (!inScope) throw outOfReach(fn);
      return function (...own) {
        return (inScope as Factory).call(this, ...standIns, ...own);
      };
    };
  });
  return (index, own) => factories[index]().call(own.this, ...facts.homes[index].own.map((name) => own[name]));
}

function outOfReach(fn: object): DispatchError {
  return new DispatchError(
    "ERR_DISPATCH_UNSUPPORTED",
    `A closure cannot go home from ${String(ownValue(fn, "name")) || "a sendable"}, as the variables around it cannot be reached. ` +
      "Make it outside the sendable with dispatch_block_create, and submit that block object",
  );
}
