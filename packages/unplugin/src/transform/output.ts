/** The two functions that go at the end of a file. They are hoisted, so they serve a cycle of imports too. */
import {
  ANALYSER_VERSION,
  analyseFunction,
  type Analysis,
  BOUND_NAME,
  HANDOVER_NAME,
  HANDOVER_VARIABLE,
  privateKeysAt,
  type ScriptFacts,
} from "./analyser.ts";
import { excerptOf, EXPAND } from "./excerpt.ts";
import { seemsToGoHome } from "./homes.ts";
import type { Module } from "./module.ts";
import { readerOf, type Site } from "./sites.ts";

export interface Contents {
  readonly module: Module;
  readonly text: string;
  readonly facts: ScriptFacts;
  readonly sites: readonly Site[];
  readonly map: string | undefined;
  /** The expressions for the bundle's own place, and for that of each module. */
  readonly bundle: { readonly base: string; readonly locations: ReadonlyMap<string, string> } | undefined;
}

const tableOf = (name: string): string => `globalThis[globalThis.Symbol.for("${name}")]??=new globalThis.WeakMap`;

/**
 * As it names itself, no minifier inlines it. Capture knows it by its text, inside a function that was not handed over.
 * With no reader, it gives what `bind` is to be called on.
 */
const HAND_OVER =
  `function ${HANDOVER_VARIABLE}(index,value,read,key,kind,privates){` +
  `if(read)(${HANDOVER_VARIABLE}.registry??=${tableOf(HANDOVER_NAME)})` +
  `.set(kind?globalThis.Object.getOwnPropertyDescriptor(value,key)[kind]:value,{module:$gcdjs$module,index,read,privates});` +
  `else if(typeof value=="function"&&value.bind===globalThis.Function.prototype.bind)` +
  `return{bind(receiver,...leading){const bound=value.bind(receiver,...leading);` +
  `(${tableOf(BOUND_NAME)}).set(bound,{target:value,receiver,leading});return bound}};return value}`;

export function trailerOf({ module, text, facts, sites, map, bundle }: Contents): string {
  const names = [...facts.declarations].flatMap(([name, [{ imported, scope }, other]]) => {
    const isWanted = bundle
      ? imported && bundle.locations.has(imported.specifier)
      : (imported ?? facts.exports.has(name));
    return isWanted && !(other as unknown) && scope[0] === 0 && scope[1] === module.code.length ? name : [];
  });
  const data = {
    file: module.file,
    text: bundle ? undefined : text,
    isModule: module.isModule,
    map,
    functions: sites.map(({ start, end, names }) => ({ start, end, names })),
    names,
    analysis: analysisOf(sites, facts),
  };
  const locations = [...(bundle?.locations ?? [])].map(
    ([specifier, place]) => `${JSON.stringify(specifier)}:(${place})`,
  );
  const inBundle = bundle
    ? `,text:(${EXPAND})(${expressionOf(excerptOf(text, module, facts, sites))}),` +
      `bundle:{base:(${bundle.base}),locations:{${locations.join()}}}`
    : "";
  const members = `...${expressionOf(data)},read:${readerOf(names)}${inBundle}`;
  return `\n;${HAND_OVER}\nfunction $gcdjs$module(){return{${members}}}\n`;
}

/** Some tools look for these words, and replace them, without parsing. So the JSON spells them with an escape. */
function expressionOf(data: object): string {
  const escape = (word: string): string => `${word.slice(0, -1)}\\u00${word.charCodeAt(word.length - 1).toString(16)}`;
  const json = JSON.stringify(data).replace(/import|require|process|source(?=MappingURL|URL)|__(?=\w)/g, escape);
  return `globalThis.JSON.parse(${JSON.stringify(json)})`;
}

function analysisOf(sites: readonly Site[], facts: ScriptFacts): Analysis {
  const named = new Set(
    sites.flatMap(({ facts: { variables }, names }) => [...names, ...variables.map(({ name }) => name)]),
  );
  const declarations = [...facts.declarations].filter(
    ([name, list]) => named.has(name) || list.some(({ isTopLevel, imported }) => isTopLevel || imported),
  );
  const script = JSON.stringify({ ...facts, declarations }, (_, value: unknown) =>
    value instanceof Map ? [...value] : value,
  );
  const functions = sites.flatMap(({ source, start, facts: own }, index): Analysis["functions"] => {
    const homes = own.handoffs.flatMap((each, at) => (seemsToGoHome(each) ? at : []));
    const variant = { homes, privateKeys: privateKeysAt(facts, start, own.outerPrivates) };
    const plain = [index, "", JSON.stringify(own)] as const;
    // A method travels as a part of its class.
    if (homes.length === 0 && (own.isMethod || own.outerPrivates.length === 0)) return [plain];
    return [plain, [index, JSON.stringify(variant), JSON.stringify(analyseFunction(source, variant))]];
  });
  return { version: ANALYSER_VERSION, script, functions };
}
