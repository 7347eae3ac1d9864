/** The functions that the build plugin has handed over. */
import { version } from "../../../package.json";
import { HANDOVER_NAME, type HandedFunction, type HandedModule, type Handover, type Registry } from "./protocol.ts";

export interface OpenedFunction extends HandedFunction {
  readonly source: string;
}

export interface OpenedModule extends HandedModule {
  readonly functions: readonly OpenedFunction[];
}

const KEY = Symbol.for(HANDOVER_NAME);
const holder = globalThis as { [KEY]?: Registry };
const opened = new WeakMap<object, OpenedModule>();

/** The JSON of `FunctionFacts`, by variant and source. */
export const handedFacts = new Map<string, string>();

export function handoverOf(fn: object): Handover | undefined {
  return holder[KEY]?.get(fn);
}

export function handedModule({ module }: Handover): OpenedModule {
  let known = opened.get(module);
  if (!known) opened.set(module, (known = open(module())));
  return known;
}

export function handedFunction(handover: Handover): OpenedFunction {
  return handedModule(handover).functions[handover.index];
}

function open(module: HandedModule): OpenedModule {
  const functions = module.functions.map((each) => ({ ...each, source: module.text.slice(each.start, each.end) }));
  const analysis = module.analysis?.version === version ? module.analysis : undefined;
  for (const [index, variant, facts] of analysis?.functions ?? [])
    handedFacts.set(variant + functions[index].source, facts);
  return { ...module, functions, analysis };
}
