/** The functions that the build plugin has handed over. */
import { version } from "../../../package.json";
import { sideTable } from "../../support/side-table.ts";
import {
  type Bound,
  BOUND_NAME,
  HANDOVER_NAME,
  type HandedFunction,
  type HandedModule,
  type Handover,
  type Registry,
} from "./protocol.ts";

export interface OpenedFunction extends HandedFunction {
  readonly source: string;
}

export interface OpenedModule extends HandedModule {
  readonly functions: readonly OpenedFunction[];
}

const KEY = Symbol.for(HANDOVER_NAME);
const BOUND_KEY = Symbol.for(BOUND_NAME);
const holder = globalThis as { [KEY]?: Registry; [BOUND_KEY]?: WeakMap<object, Bound> };
const opened = new WeakMap<object, OpenedModule>();

/** The JSON of `FunctionFacts`, by variant and source. */
export const handedFacts = new Map<string, string>();

/** Called as the runtime starts. A module that has run before it has put a WeakMap there, which is slower. */
export function installRegistry(): void {
  if (!(KEY in holder))
    Reflect.defineProperty(holder, KEY, { value: sideTable<Handover>(), configurable: true, writable: true });
}

export function handoverOf(fn: object): Handover | undefined {
  return holder[KEY]?.get(fn);
}

export function boundOf(fn: object): Bound | undefined {
  return holder[BOUND_KEY]?.get(fn);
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
