/** A module that was handed over as a script, and a closure's variables as scopes, as the inspector would give them. */
import type { Callable } from "../../support/callable.ts";
import type { Scope } from "../capture/inspector.ts";
import { EXCERPT_PREFIX, nameScript, Script, type Site } from "../capture/script.ts";
import { evaluateGlobally } from "../realm.ts";
import type { ScriptFacts } from "../syntax/index.ts";
import type { Handover, Reader } from "./protocol.ts";
import { handedFunction, handedModule, type OpenedModule } from "./registry.ts";

interface Known {
  readonly script: Script;
  readonly scriptId: string;
  readonly scope: Scope;
}

const known = new Map<OpenedModule, Known>();

/** Those that a capture has met so far. */
export function handedScripts(): Script[] {
  return Array.from(known.values(), ({ script }) => script);
}

function revive(json: string): ScriptFacts {
  const facts = JSON.parse(json) as Record<string, unknown>;
  for (const key of ["declarations", "exports", "callbacks", "membersMade"])
    facts[key] = new Map(facts[key] as [unknown, unknown][]);
  return facts as unknown as ScriptFacts;
}

function scriptOf(module: OpenedModule): Known {
  let found = known.get(module);
  if (found) return found;
  const { file, text, isModule, map, bundle, analysis, names, read } = module;
  const mapUrl = map && `data:application/json;base64,${Buffer.from(map).toString("base64")}`;
  const facts = analysis && revive(analysis.script);
  const script = new Script(text, { file, line: 0, column: 0 }, isModule, mapUrl, { bundle, facts });
  const scope = { description: "Module", object: liveScope(names, read) };
  known.set(module, (found = { script, scriptId: nameScript(script), scope }));
  return found;
}

/** An object whose properties are the very variables. */
export function liveScope(names: readonly string[], read: Reader): Scope["object"] {
  const object = Object.create(null) as Scope["object"];
  names.forEach((name, index) => {
    const set = (value: unknown): void => void read(~index, value);
    Reflect.defineProperty(object, name, { get: () => read(index), set, enumerable: true, configurable: true });
  });
  return object;
}

export function inspectHanded(handover: Handover): { site: Site; scopes: Scope[]; scriptId: string } {
  const { script, scriptId, scope } = scriptOf(handedModule(handover));
  const { start, end, names } = handedFunction(handover);
  const site = script.siteAt(start, end);
  const object = liveScope(names, handover.read);
  for (const name of names)
    if (!site.declarationOf(name) && isGlobal(name, object)) Reflect.deleteProperty(object, name);
  return { site, scriptId, scopes: [{ description: "Closure", object }, scope] };
}

/**
 * Evaluates an expression with the very variables of a closure, and with `more`. As with `Inspector.evaluateIn`, undefined
 * says that it could not be.
 */
export function evaluateBeside(handover: Handover, expression: string, more: object): { value: unknown } | undefined {
  const { scopes, scriptId } = inspectHanded(handover);
  const text = `(function(){with(arguments[0])with(arguments[1])return(${expression}\n)})`;
  try {
    const evaluate = evaluateGlobally(`${text}\n//# sourceURL=${EXCERPT_PREFIX}${scriptId}`) as Callable;
    return { value: evaluate(scopes[0].object, Object.assign(Object.create(null), more)) };
  } catch {
    return undefined;
  }
}

/** A name that the module does not declare may still be CommonJS's, or one that the bundler has given a value. */
function isGlobal(name: string, scope: Scope["object"]): boolean {
  try {
    const value = scope[name];
    return name in globalThis && Object.is(value, Reflect.get(globalThis, name));
  } catch {
    return true;
  }
}
