import { registerSourceMap } from "../../platform/source-map.ts";
import { handedFacts } from "../handover/registry.ts";
import { realGlobal } from "../realm.ts";
import { Recent } from "../recent.ts";
import type * as Analyser from "./analyser.ts";
import analyserSource from "./analyser.ts?bundle";
import type { FunctionFacts, Variant } from "./function-facts.ts";
import type { ScriptFacts } from "./script-facts.ts";

export type { ClassFacts, PrivateMember } from "./classes.ts";
export type { Escape, Step } from "./escapes.ts";
export type { FreeVariable } from "./free-variables.ts";
export type { FunctionFacts, Obstacle, Variant } from "./function-facts.ts";
export type { Handoff, HomeClosure, Path } from "./handoffs.ts";
export type { Declaration, ScriptFacts } from "./script-facts.ts";
export type { Dependency, Imported } from "./script-imports.ts";
export type { Statement, Subject } from "./statements.ts";
export type { Span } from "./tree.ts";

let loaded: typeof Analyser | undefined;
const known = new Recent<FunctionFacts>();

function analyser(): typeof Analyser {
  if (loaded) return loaded;
  const vm = process.getBuiltinModule("node:vm");
  const [source, filename] = [analyserSource(), "gcdjs:analyser"];
  registerSourceMap(source, filename);
  const bundle = vm.runInThisContext(source, filename) as (load: unknown) => typeof Analyser;
  return (loaded = bundle((name: string) => realGlobal().process.getBuiltinModule(name)));
}

/** Undefined for a native or bound function. */
export function functionFacts(source: string, variant?: Variant): FunctionFacts | undefined {
  const key = variant ? `${JSON.stringify(variant)}${source}` : source;
  const cached = known.get(key);
  if (cached ?? /^function [^(]*\(\) \{ \[native code\] \}$/.test(source)) return cached;
  const handed = handedFacts.get(key);
  const facts = handed ? (JSON.parse(handed) as FunctionFacts) : analyser().analyseFunction(source, variant);
  return facts && known.set(key, facts);
}

/** Throws if the parser cannot read the script. */
export function scriptFacts(text: string, isModule: boolean, isBrief: boolean): ScriptFacts {
  return analyser().analyseScript(text, isModule, isBrief);
}
