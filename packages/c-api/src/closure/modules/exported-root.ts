/** A function that its caller has imported, and marks as it is, can be imported on the pool too. */
import { isConfiguring } from "../advice/configuring.ts";
import { loading, setUpOf } from "../advice/lost-setup.ts";
import type { Graph } from "../capture/graph.ts";
import { callStack } from "../capture/places.ts";
import type { Surroundings } from "../capture/surroundings.ts";
import type { Origin } from "../plan.ts";
import { fileOf, isFileName } from "../realm.ts";
import { importsFile, loadedNow, originOfExport } from "./origins.ts";

/** Undefined unless a file on the stack imports the function's module. Any other module may be driving the program. */
export function originOfRoot(fn: object, surroundings: Surroundings): Origin | undefined {
  const { site, unit } = surroundings;
  const { file } = site.script;
  const callers = unit
    ? []
    : callStack(12)
        .map((frame) => frame.getFileName() ?? "")
        .filter(isFileName)
        .map(fileOf);
  if (callers.length === 0 || callers.includes(file)) return undefined;
  const origin = originOfExport(fn, surroundings)?.origin;
  const isImported = (caller: string): boolean => {
    const script = loadedNow().own.get(caller);
    return script !== undefined && importsFile(script, file);
  };
  return origin && callers.some(isImported) ? origin : undefined;
}

/** Whether a copy of the function would miss what its module sets up, where loading it would miss nothing. */
export function needsItsModule(graph: Graph, { site }: Surroundings): boolean {
  const { facts, file } = site.script;
  const configures = site.memo("configures", () =>
    facts.statements.some((each) => !each.within && each.subject.imported && isConfiguring(each)),
  );
  if (!configures && !graph.parts.some((part) => "advice" in part && part.advice?.inside)) return false;
  return site.memo("is left alone", () => setUpOf(file, loading(new Set([file])), loadedNow()).length === 0);
}
