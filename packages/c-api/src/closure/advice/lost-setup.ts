/** Finds the statements that configure what a sendable uses, and that no pool thread runs. */
import { warn } from "../../support/warnings.ts";
import type { Loaded, Script, Site } from "../capture/script.ts";
import { mentioning, moduleOf, type Reach } from "../modules/reach.ts";
import { isObject, ownValue, sourceOf } from "../realm.ts";
import { functionFacts, type Statement } from "../syntax/index.ts";
import { configures, isConfiguring, isInMarkedClosure, isOrdinary, mayHaveRun } from "./configuring.ts";
import { placeText, quote } from "./quotes.ts";
import { spelling } from "./spelling.ts";

/** What one capture runs on the pool. */
export interface Usage {
  readonly reach: Reach;
  /** The functions that travel as code. */
  readonly sites: readonly Site[];
  /** What it imports, as this thread has it. */
  readonly imports: readonly { readonly module: string; readonly path: readonly string[]; readonly value: unknown }[];
  /** The variables that hold per-thread values which may have settings. */
  readonly perThread: readonly { readonly site: Site; readonly name: string }[];
}

/** That of a capture which only loads these modules. */
export function loading(reach: Reach): Usage {
  return { reach, sites: [], imports: [], perThread: [] };
}

const setUps: Usage[] = [];

export function noteSetUp(usage: Usage): void {
  setUps.push(usage);
}

function isCovered(script: Script, statement: Statement, usage: Usage): boolean {
  const [start, end] = statement.span;
  const squeezed = (text: string): string => text.replace(/\s+/g, "");
  const text = squeezed(script.text.slice(start, end));
  const runs = (site: Site): boolean => squeezed(site.script.text.slice(site.start, site.end)).includes(text);
  const isWholeSetUp = ({ sites, imports }: Usage): boolean =>
    sites.length === 0 && imports.some(({ path }) => path.at(-1) === statement.subject.imported?.path.at(-1));
  return (
    isInMarkedClosure(statement) ||
    [usage, ...setUps].some(({ sites }) => sites.some(runs)) ||
    setUps.some(isWholeSetUp)
  );
}

/** Whether the text of what a statement calls changes anything that outlives the call. */
function callsChanger({ subject }: Statement, module: string, usage: Usage): boolean {
  const path = subject.imported?.path ?? [];
  const start = usage.imports.find((each) => each.module === module && each.path.every((key, i) => key === path[i]));
  let callee = start?.value;
  for (const key of path.slice(start?.path.length)) callee = isObject(callee) ? Reflect.get(callee, key) : undefined;
  if (typeof callee !== "function" || (isObject(ownValue(callee, "prototype")) && /^class\b/.test(sourceOf(callee))))
    return false;
  const facts = functionFacts(sourceOf(callee));
  return (
    facts !== undefined && (facts.changesReceiver || facts.variables.some((each) => each.assigned || each.written))
  );
}

interface Lost {
  readonly script: Script;
  readonly statement: Statement;
}

/** The statements outside the pool's modules that configure one of them. */
export function setUpOf(module: string, usage: Usage, loaded: Loaded): Lost[] {
  const isOnPool = ({ file }: Script): boolean => [usage, ...setUps].some(({ reach }) => reach.has(file));
  return mentioning(module, loaded, usage.sites)
    .filter((script) => !isOnPool(script))
    .flatMap((script) =>
      script.facts.statements
        .filter(({ subject: { imported } }) => imported && moduleOf(imported, script.file) === module)
        .filter((statement) =>
          configures(statement, module, loaded.own.get(module)?.facts, () => callsChanger(statement, module, usage)),
        )
        .filter((statement) => mayHaveRun(script.facts, statement))
        .filter((statement) => !isCovered(script, statement, usage))
        .map((statement) => ({ script, statement })),
    );
}

function report(subject: string, what: string, lost: readonly Lost[]): void {
  const changes = [...new Set(lost.map(({ script }) => script))].map((script) => {
    const spans = new Map(
      lost.filter((each) => each.script === script).map(({ statement: { span } }) => [span[0], span]),
    );
    const quotes = [...spans.values()].sort(([a], [b]) => a - b).map((span) => quote(script, span));
    const places = [...spans.keys()].map((start) => placeText(script, start));
    return { places, quotes, call: spelling(script, "dispatch_thread_setup") };
  });
  reportLostSetUp(subject, what, changes);
}

/** The lost statements of one file, and the call that is to go around them. */
interface Change {
  readonly places: readonly string[];
  readonly quotes: readonly string[];
  readonly call: string;
}

export function reportLostSetUp(subject: string, what: string, changes: readonly Change[]): void {
  if (changes.length === 0) return;
  const lines = changes.map(({ places, quotes, call }) => {
    const body = quotes.length === 1 ? quotes[0] : `{ ${quotes.join("; ")}; }`;
    const [wait, kind] = /\bawait\b/.test(body) ? ["await ", "async "] : ["", ""];
    return `At ${places.join(" and ")}, write instead: ${wait}${call}(${kind}() => ${body});`;
  });
  const cause = `A sendable uses ${what}, which the program configures on this thread only. Pool threads have their own, without that set-up.`;
  warn("DISPATCH_LOST_SETUP", subject, [cause, ...lines].join("\n"));
}

export function warnOfLostSetUp(usage: Usage, loaded: Loaded): void {
  for (const module of usage.reach) {
    const lost = setUpOf(module, usage, loaded);
    const specifier = loaded.own.has(module) ? lost.at(0)?.statement.subject.imported?.specifier : undefined;
    report(module, `the import "${specifier ?? module}"`, lost);
  }
  for (const { site, name } of usage.perThread) {
    const { script } = site;
    const at = site.declarationOf(name)?.at;
    const lost = script.facts.statements
      .filter((each) => each.subject.declaredAt === at && !isOrdinary(each))
      .filter(
        (each) => (isConfiguring(each) || (each.role === "called" && each.outermost)) && mayHaveRun(script.facts, each),
      )
      .filter((statement) => !isCovered(script, statement, usage))
      .map((statement) => ({ script, statement }));
    report(`${script.file} ${String(at)}`, `the per-thread value ${name}`, lost);
  }
}
