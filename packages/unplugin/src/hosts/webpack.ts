/** Under webpack and Rspack, the pool file is one more entry point, which is added once the others have been built. */
import { dirname, join, posix } from "node:path";
import { fileURLToPath } from "node:url";
import type { UnpluginOptions } from "unplugin";
import type { Compilation, Compiler, Dependency, Module, NormalModule } from "webpack";
import { indexFile, poolFileName } from "../../../c-api/src/closure/bundle-format.ts";
import type { Graph, GraphModule } from "../pool/graph.ts";
import { entryCode, indexText, type Plan, planPoolFile, type Stub } from "../pool/plan.ts";
import { nameOf, Preparer, SCRIPT_FILE, shortHash } from "../pool/prepare.ts";

const NAME = "gcdjs";
const LOADER = join(dirname(fileURLToPath(import.meta.url)), "generated-loader.cjs");

export function webpackHooks(): Omit<UnpluginOptions, "name"> {
  let preparer: Preparer;
  const apply = (compiler: Compiler): void => {
    const { context, options } = compiler;
    let build = "";
    compiler.hooks.thisCompilation.tap(NAME, () => {
      const { entry, output, name } = options;
      const identity = JSON.stringify([name, entry, output.filename, output.module]);
      build = shortHash(identity.replaceAll(JSON.stringify(context).slice(1, -1), ""));
      preparer = new Preparer(build, context);
    });
    // Other plugins add entry points at this hook too.
    compiler.hooks.finishMake.tapPromise({ name: NAME, stage: 1000 }, async (compilation) => {
      if (!compilation.compiler.isChild()) await addPoolFile(compilation, build);
    });
  };
  return {
    enforce: "post",
    transform: {
      filter: { id: SCRIPT_FILE },
      handler(code, id) {
        const { inputSourceMap } = (this.getNativeBuildContext?.() ?? {}) as { inputSourceMap?: object };
        const result = preparer.concerns(code, id)
          ? preparer.prepare(code, id, inputSourceMap ?? undefined)
          : undefined;
        for (const { message, file, line } of result?.warnings ?? []) this.warn(`${file}:${line}: ${message}`);
        return result && { code: result.code, map: result.map };
      },
    },
    webpack: apply,
    rspack: apply as never,
  };
}

function generated(code: string, type: string, file: string): string {
  return `${file}.gcdjs.webpack[${type}]!=!${LOADER}?${Buffer.from(code).toString("base64url")}!${file}`;
}

async function addPoolFile(compilation: Compilation, build: string): Promise<void> {
  const { compiler } = compilation;
  const { output } = compiler.options;
  const { EntryPlugin, sources } = compiler.webpack;
  const poolFile = poolFileName(build, Boolean(output.module));
  // Some frameworks put their entry points above the output's path.
  const folder = /^(\.\.\/)*/.exec(typeof output.filename === "string" ? output.filename : "")?.[0] ?? "";
  const entries = entryModules(compilation);
  const urls = new Map<string, string>();
  let modules = new Map<string, NormalModule>();
  const fileOf = ({ importer }: Stub): NormalModule => modules.get(importer) as NormalModule;
  const requestOf = (stub: Stub): string => {
    const { type, resource } = fileOf(stub);
    return generated(stub.code, type === "javascript/esm" && !stub.isCommonJs ? type : "javascript/auto", resource);
  };
  let layer: string | undefined;
  const add = (code: string, near: Stub): Promise<Module> => {
    layer ??= fileOf(near).layer ?? undefined;
    const options = { name: `gcdjs-${build}`, filename: posix.join(folder, poolFile), layer };
    const dependency = EntryPlugin.createDependency(generated(code, "javascript/auto", fileOf(near).resource), options);
    return new Promise((resolve, reject) => {
      compilation.addEntry(compiler.context, dependency, options, (error, module) => {
        if (module) resolve(module);
        else reject(error ?? new Error("The pool file could not be built"));
      });
    });
  };
  const firstImportOf = (module: Module | undefined): Module | undefined =>
    module && edgesOf(module, compilation).at(0)?.[1];

  let plan: Plan | undefined;
  for (;;) {
    modules = new Map([...compilation.modules].map((module) => [module.identifier(), module as NormalModule]));
    plan = await planPoolFile(graphOf(modules, entries, urls, compilation), compiler.context);
    if (!plan?.unbuilt.length) break;
    for (const stub of plan.unbuilt) {
      const built = await add(`exports.load = () => require(${JSON.stringify(requestOf(stub))});`, stub);
      const target = firstImportOf(firstImportOf(built));
      // The compilation has an error that says why.
      if (!target) return;
      urls.set(`${stub.importer}\0${stub.specifier}`, target.identifier());
    }
  }
  if (!plan) return;
  const first = [...plan.loaders.values()].at(0)?.at(0);
  if (first)
    await add(
      entryCode(plan, (stub) => `require(${JSON.stringify(requestOf(stub))})`),
      first,
    );
  compilation.emitAsset(posix.join(folder, indexFile(build)), new sources.RawSource(indexText(plan, poolFile)));
  const emitted = [indexFile(build), ...(first ? [poolFile] : [])];
  addToTraces(
    compilation,
    emitted.map((name) => posix.join(folder, name)),
  );
}

/** Next.js deploys only the files that it lists beside each route, and it cannot see that the runtime reads these. */
function addToTraces(compilation: Compilation, assets: readonly string[]): void {
  const { Compilation, sources } = compilation.compiler.webpack;
  const pathOf = (asset: string): string => join(compilation.options.output.path, asset);
  compilation.hooks.processAssets.tap({ name: NAME, stage: Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE + 1 }, () => {
    for (const { name, source } of compilation.getAssets().filter((each) => each.name.endsWith(".nft.json"))) {
      const trace = JSON.parse(source.source().toString()) as { files: string[] };
      trace.files.push(...assets.map((asset) => nameOf(pathOf(asset), dirname(pathOf(name)))));
      compilation.updateAsset(name, new sources.RawSource(JSON.stringify(trace)));
    }
  });
}

function entryModules({ entries, moduleGraph }: Compilation): Set<string> {
  const dependencies = [...entries.values()].flatMap((entry) => [...entry.dependencies].slice(-1));
  return new Set(dependencies.flatMap((dependency) => moduleGraph.getModule(dependency)?.identifier() ?? []));
}

function edgesOf(module: Module, { moduleGraph }: Compilation): [specifier: string | undefined, Module][] {
  return [...moduleGraph.getOutgoingConnections(module)].flatMap(({ dependency, resolvedModule: target }) => {
    const { request } = (dependency ?? {}) as Dependency & { request?: string };
    return (target as Module | null) && target !== module ? [[request, target] as [string | undefined, Module]] : [];
  });
}

function graphOf(
  modules: ReadonlyMap<string, NormalModule>,
  entries: ReadonlySet<string>,
  urls: ReadonlyMap<string, string>,
  compilation: Compilation,
): Graph {
  const graph = new Map<string, GraphModule>();
  for (const [id, module] of modules) {
    const resource = module.resource as string | undefined;
    let edges: ReturnType<typeof edgesOf> | undefined;
    graph.set(id, {
      file: id.includes(LOADER) ? undefined : resource?.replace(/\?.*/, ""),
      external: id.startsWith("external ") ? module.userRequest : undefined,
      isEntry: entries.has(id),
      get imports() {
        return [...new Set((edges ??= edgesOf(module, compilation)).map(([, target]) => target.identifier()))];
      },
      code: () => (module.type.startsWith("javascript/") ? String(module.originalSource()?.source() ?? "") : ""),
      resolve: (specifier) =>
        (edges ??= edgesOf(module, compilation)).find(([request]) => request === specifier)?.[1].identifier() ??
        urls.get(`${id}\0${specifier}`),
    });
  }
  return graph;
}
