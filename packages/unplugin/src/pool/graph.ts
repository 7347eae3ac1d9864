/** A bundler's modules, as far as the pool file depends on them. */
import { packageOf } from "../../../c-api/src/closure/paths.ts";

export interface GraphModule {
  /** Undefined for a module that is generated or external. */
  readonly file?: string;
  /** Set for an external one: its specifier. */
  readonly external?: string;
  readonly isEntry: boolean;
  /** The ids of the modules that it imports. */
  readonly imports: readonly string[];
  /** After every transform. */
  code(): string;
  /** The id that a specifier leads to, if the bundler has followed it. */
  resolve(specifier: string): string | undefined | Promise<string | undefined>;
}

/** By id. */
export type Graph = ReadonlyMap<string, GraphModule>;

/** The name of the package that a module is a part of. Undefined for one of the program's own. */
export function packageBehind(id: string, graph: Graph): string | undefined {
  const { file, external } = graph.get(id) ?? {};
  return external === undefined ? packageOf(file ?? id.replace(/\?.*/, "")) : /^(@[^/]+\/)?[^/]+/.exec(external)?.[0];
}

/** The ids of what loading a module loads. A package counts as one module, so the walk does not enter it. */
export function reachOf(id: string, graph: Graph): Set<string> {
  const reach = new Set([id]);
  for (const each of reach)
    if (packageBehind(each, graph) === undefined) for (const next of graph.get(each)?.imports ?? []) reach.add(next);
  return reach;
}
