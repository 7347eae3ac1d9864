/** Works out, from a bundler's modules, what the pool file holds and what its index says. */
import { isBuiltin } from "node:module";
import { type Configured, entryName, type Index, type IndexEntry } from "../../../c-api/src/closure/bundle-format.ts";
import { type Graph, reachOf } from "./graph.ts";
import { REGISTRY } from "./prepare.ts";
import { Program } from "./program.ts";
import { type Request, requestsIn } from "./requests.ts";

/** A generated module that exports, as `value`, what one import of one file gives. It resolves as that file does. */
export interface Stub {
  readonly importer: string;
  readonly specifier: string;
  readonly code: string;
  readonly isCommonJs: boolean;
}

export interface Plan {
  /** By entry name: the stub of the module, and then those of its effects. */
  readonly loaders: ReadonlyMap<string, readonly Stub[]>;
  readonly index: Omit<Index, "poolFile">;
  /** The files that have to be built before the plan can be complete. */
  readonly unbuilt: readonly Stub[];
}

function stubOf(importer: string, { specifier, access, names }: Pick<Request, "specifier" | "access" | "names">): Stub {
  const source = JSON.stringify(specifier);
  const stub = (code: string, isCommonJs = false): Stub => ({ importer, specifier, code, isCommonJs });
  // Not every bundler can require JSON, and the analyser counts an import of it as a require.
  if (access === "require" && specifier.endsWith(".json")) return stub(`export { default as value } from ${source};`);
  if (access === "require") return stub(`exports.value = require(${source});`, true);
  if (!names?.every((name) => /^[A-Za-z_$][\w$]*$/.test(name)))
    return stub(`import * as value from ${source}; export { value };`);
  const imports = names.map((name, i) => `${name} as _${i}`);
  const getters = names.map((name, i) => `get ${name}() { return _${i}; }`);
  return stub(
    `import ${names.length > 0 ? `{ ${imports.join()} } from ` : ""}${source}; export const value = { ${getters.join()} };`,
  );
}

/** Undefined if no file asks for anything. */
export async function planPoolFile(graph: Graph, root: string): Promise<Plan | undefined> {
  const requests = [...graph].flatMap(([importer, module]) =>
    module.file === undefined ? [] : requestsIn(module.code()).map((request) => ({ importer, module, request })),
  );
  if (requests.length === 0) return undefined;
  const program = new Program(graph, root);
  const loaders = new Map<string, Stub[]>();
  const entries: Record<string, IndexEntry | null> = {};
  const unbuilt: Stub[] = [];
  const reaches = new Map<string, { id: string; reach: Set<string> }>();
  for (const { importer, module, request } of requests) {
    const name = entryName(request.location, request.access);
    const id = await module.resolve(request.specifier);
    if (id === undefined) {
      if (request.isUrl) unbuilt.push(stubOf(importer, request));
      continue;
    }
    const reach = reachOf(id, graph);
    // A file that is named by its URL is meant for the pool, even if it is an entry point as well.
    const mayRun = (each: string): boolean => !graph.get(each)?.isEntry || (request.isUrl === true && each === id);
    if (![...reach].every(mayRun)) {
      entries[name] = null;
      continue;
    }
    reaches.set(name, { id, reach });
    const stubs = [stubOf(importer, request)];
    for (const each of new Set([...reach].map((member) => program.nameOf(member))))
      for (const effect of await program.effectsOn(each)) stubs.push(stubOf(effect.importer, { ...effect, names: [] }));
    loaders.set(name, stubs);
  }

  const configured = await findSetUps(
    [...reaches.values()].map(({ reach }) => reach),
    graph,
    program,
  );
  const statements = Object.values(configured).flatMap((each) => each.statements);
  const matters = new Set([...Object.keys(configured), ...statements.map(({ file }) => file)]);
  for (const [name, { id, reach }] of reaches) {
    const names = new Set([...reach].map((each) => program.nameOf(each)));
    entries[name] = { module: program.nameOf(id), reach: [...names].filter((each) => matters.has(each)) };
  }
  return { loaders, index: { entries, configured }, unbuilt };
}

async function findSetUps(reaches: Set<string>[], graph: Graph, program: Program): Promise<Record<string, Configured>> {
  const reachesOf = new Map<string, { id: string; reaches: Set<Set<string>> }>();
  for (const reach of reaches) {
    for (const id of reach) {
      const name = program.nameOf(id);
      if (isBuiltin(graph.get(id)?.external ?? "") || /^@?gcdjs(\/|$)/.test(name)) continue;
      const known = reachesOf.get(name) ?? { id, reaches: new Set() };
      reachesOf.set(name, known);
      known.reaches.add(reach);
    }
  }
  const configured: Record<string, Configured> = {};
  for (const [name, { id, reaches: around }] of reachesOf) {
    const found = await program.setUpOf(id, (importer) => [...around].every((reach) => reach.has(importer)));
    if (found) configured[name] = found;
  }
  return configured;
}

/** The entry point of a pool file. `load` gives an expression for the exports of a stub. */
export function entryCode({ loaders }: Plan, load: (stub: Stub) => string): string {
  const lines = [...loaders].map(
    ([name, stubs]) => `loaders[${JSON.stringify(name)}] = [${stubs.map((stub) => `() => ${load(stub)}`).join(", ")}];`,
  );
  return [`const loaders = (${REGISTRY}.loaders ??= {});`, ...lines].join("\n");
}

export function indexText({ index }: Plan, poolFile: string): string {
  return JSON.stringify({ poolFile, ...index } satisfies Index);
}
