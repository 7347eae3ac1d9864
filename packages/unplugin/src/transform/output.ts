/** The two functions that go at the end of a file. They are hoisted, so they serve a cycle of imports too. */
import {
  ANALYSER_VERSION,
  analyseFunction,
  type Analysis,
  type Handoff,
  HANDOVER_NAME,
  HANDOVER_VARIABLE,
  type ScriptFacts,
} from "./analyser.ts";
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

/** As it names itself, no minifier inlines it. Capture knows it by its text, inside a function that was not handed over. */
const HAND_OVER =
  `function ${HANDOVER_VARIABLE}(index,value,read,key,kind){` +
  `(${HANDOVER_VARIABLE}.registry??=globalThis[globalThis.Symbol.for("${HANDOVER_NAME}")]??=new globalThis.WeakMap)` +
  `.set(kind?globalThis.Object.getOwnPropertyDescriptor(value,key)[kind]:value,{module:$gcdjs$module,index,read});return value}`;

export function trailerOf({ module, text, facts, sites, map, bundle }: Contents): string {
  const names = [...facts.declarations].flatMap(([name, [{ imported, scope }, other]]) => {
    const isWanted = bundle
      ? imported && bundle.locations.has(imported.specifier)
      : (imported ?? facts.exports.has(name));
    return isWanted && !(other as unknown) && scope[0] === 0 && scope[1] === module.code.length ? name : [];
  });
  const data = {
    file: module.file,
    text,
    isModule: module.isModule,
    map,
    functions: sites.map(({ start, end, names }) => ({ start, end, names })),
    names,
    analysis: analysisOf(sites, facts),
  };
  const locations = [...(bundle?.locations ?? [])].map(
    ([specifier, place]) => `${JSON.stringify(specifier)}:(${place})`,
  );
  const inBundle = bundle ? `,bundle:{base:(${bundle.base}),locations:{${locations.join()}}}` : "";
  const members = `...globalThis.JSON.parse(${literalOf(JSON.stringify(data))}),read:${readerOf(names)}${inBundle}`;
  return `\n;${HAND_OVER}\nfunction $gcdjs$module(){return{${members}}}\n`;
}

/** Some tools look for these words, and replace them, without parsing. So the JSON spells them with an escape. */
function literalOf(json: string): string {
  const escape = (word: string): string => `${word.slice(0, -1)}\\u00${word.charCodeAt(word.length - 1).toString(16)}`;
  return JSON.stringify(json.replace(/import|require|process|source(?=MappingURL|URL)|__(?=\w)/g, escape));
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
  const functions = sites.flatMap(({ source, facts: own }, index): Analysis["functions"] => {
    const variant = { homes: own.handoffs.flatMap((each, at) => (seemsToGoHome(each) ? at : [])), privateKeys: {} };
    const plain = [index, "", JSON.stringify(own)] as const;
    if (variant.homes.length === 0) return [plain];
    return [plain, [index, JSON.stringify(variant), JSON.stringify(analyseFunction(source, variant))]];
  });
  return { version: ANALYSER_VERSION, script, functions };
}

/** The runtime decides this by values. If it comes to another answer, it loads the parser. */
function seemsToGoHome({ callee, receiver, arguments: others, named }: Handoff): boolean {
  const nameOf = (path: Handoff["callee"]): string => path?.keys.at(-1) ?? path?.variable ?? "";
  return (
    !named &&
    (/^(dispatch_)?home$/.test(nameOf(callee)) || [receiver, ...others].some((each) => /main/i.test(nameOf(each))))
  );
}
