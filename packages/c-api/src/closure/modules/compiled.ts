/**
 * A module that tsx, vitest or jest has compiled is loaded on the pool, as any other is. But a program may count on a
 * sendable to see what its main thread has put in such a module. So where that may be so, and a copy can be seen to work,
 * the module's functions travel as code along with its state.
 */
import { hasSettableState } from "../advice/configuring.ts";
import { loading, setUpOf } from "../advice/lost-setup.ts";
import type { Functions } from "../capture/functions.ts";
import type { Graph } from "../capture/graph.ts";
import type { Origin, Part } from "../plan.ts";
import { loadedNow } from "./origins.ts";
import { moduleOf, reachOf } from "./reach.ts";

function filesOf(origins: Iterable<Origin>): string[] {
  const reach = reachOf(
    [...origins].flatMap((origin) => moduleOf(origin, origin.base) ?? []),
    loadedNow(),
  );
  return [...reach].filter((module) => loadedNow().own.has(module));
}

/** Judges a walk that has copied the compiled modules. If they are to stay copies, it completes the plan for that. */
export function keepsCopies(graph: Graph, functions: Functions): boolean {
  const { compiled } = functions.variables;
  const loaded = loadedNow();
  const home = functions.home?.site.script;
  const inModules = [...functions.captured.values()].filter(({ surroundings }) => surroundings.site.script !== home);
  const parts = graph.parts.filter((part) => graph.inModules.has(part));
  const isRefused = (part: Part): boolean =>
    part.kind === "refused" || (part.kind === "object" && part.withheld !== undefined);
  if (parts.some(isRefused) || inModules.some(({ assignment }) => assignment)) return false;

  const files = filesOf(compiled);
  const usage = loading(new Set(files));
  if (!files.some((file) => setUpOf(file, usage, loaded).length > 0)) {
    const writes = [...functions.captured.values()].some(({ facts, surroundings: { site } }) =>
      site.script === home
        ? facts.variables.some(({ name, written }) => written && site.declarationOf(name)?.imported)
        : facts.changesReceiver || facts.variables.some(({ written }) => written),
    );
    const holdsPackage = parts.some((part) => "advice" in part && part.advice?.inside);
    const holdsData = parts.some((part) => part.kind === "object" && !part.open);
    const isSettable = files.some((file) => hasSettableState(loaded.own.get(file)?.facts));
    if (writes || holdsPackage || !(holdsData || isSettable)) return false;
  }
  // As the state of a module that is loaded can be changed.
  for (const part of parts) if (part.kind === "object") part.open = true;
  const configuresAtLoad = (file: string): boolean => {
    const facts = loaded.own.get(file)?.facts;
    return (
      facts !== undefined &&
      (facts.statements.some(({ within, subject }) => !within && subject.imported) ||
        facts.dependencies.some(({ isForEffect }) => isForEffect))
    );
  };
  for (const origin of compiled)
    if (filesOf([origin]).some(configuresAtLoad)) graph.found(undefined, { ...origin, path: [], isOptional: true });
  return true;
}
