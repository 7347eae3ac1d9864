/**
 * Under Rollup and Vite, the pool file is linked from the modules as the build has resolved and transformed them. More
 * chunks would not do: the bundle would share them, which changes the order in which its own modules run.
 */
import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import type { Plugin as EsbuildPlugin } from "esbuild";
import type { ModuleInfo, Plugin, PluginContext, SourceMap } from "rollup";
import { indexFile, poolFileName } from "../../../c-api/src/closure/bundle-format.ts";
import type { Graph, GraphModule } from "../pool/graph.ts";
import { link, loadEsbuild, STUB_NAMESPACE } from "../pool/link.ts";
import { entryCode, indexText, type Plan, planPoolFile, type Stub } from "../pool/plan.ts";
import { nameOf, Preparer, SCRIPT_FILE, shortHash } from "../pool/prepare.ts";

/** One input may go to several outputs, so each chunk learns the name of its build as it is rendered. */
const PLACEHOLDER = "GCDJSBUILD";
/** What Vite and Rollup replace as they render a chunk. */
const UNRENDERED = /__VITE_(PUBLIC_)?ASSET__|import\.meta\.ROLLUP_FILE_URL_/;
const REQUIRE_IN_MODULE = `const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);`;
const URL_IN_COMMON_JS = `const $gcdjs$url = require("node:url").pathToFileURL(__filename).href;`;

export interface RollupSettings {
  root: string;
  minify?: boolean;
}

export function rollupHooks(settings: RollupSettings): Omit<Plugin, "name"> {
  let preparer: Preparer;
  let plan: Plan | undefined;
  let fingerprint = "";
  const maps = new Map<string, () => SourceMap>();
  const buildOf = ({ format }: { format: string }): string => shortHash([fingerprint, format]);
  return {
    buildStart({ plugins }) {
      preparer = new Preparer(PLACEHOLDER, settings.root);
      settings.minify ??= plugins.some(({ name }) => /terser|minif/.test(name));
    },
    transform: {
      order: "post",
      handler(code, id) {
        if (!SCRIPT_FILE.test(id) || !isAbsolute(id)) return undefined;
        const inputMap = (): SourceMap => this.getCombinedSourcemap();
        maps.set(id, inputMap);
        const result = preparer.concerns(code, id) ? preparer.prepare(code, id, safely(inputMap)) : undefined;
        for (const { message, file, line } of result?.warnings ?? []) this.warn(`${file}:${line}: ${message}`);
        return result && { code: result.code, map: result.map };
      },
    },
    async buildEnd(error) {
      if (error) return;
      while ((plan = await planPoolFile(graphOf(this), settings.root))?.unbuilt.length) {
        for (const { specifier, importer } of plan.unbuilt) {
          const found = await this.resolve(specifier, importer);
          if (!found) this.error(`${importer} has the pool import ${specifier}, which cannot be resolved`);
          await loadAll(found, this);
        }
      }
      const entries = [...this.getModuleIds()].filter((id) => this.getModuleInfo(id)?.isEntry);
      const ids = new Set<string>();
      for (const { specifier, importer } of [...(plan?.loaders.values() ?? [])].flat())
        ids.add((await this.resolve(specifier, importer))?.id ?? "");
      for (const id of ids) for (const next of importsOf(this.getModuleInfo(id))) ids.add(next);
      const codes = [...ids].map((id) => this.getModuleInfo(id)?.code);
      fingerprint = shortHash([entries.map((id) => nameOf(id, settings.root)), plan?.index, codes]);
    },
    renderChunk: {
      order: "pre",
      // The name is as long as the placeholder, so the map stays right.
      handler: (code, _, options) =>
        code.includes(PLACEHOLDER) ? { code: code.replaceAll(PLACEHOLDER, buildOf(options)), map: null } : null,
    },
    async generateBundle(options) {
      if (!plan) return;
      const complete = plan;
      const build = buildOf(options);
      const isModule = options.format === "es";
      const poolFile = poolFileName(build, isModule);
      const folder = resolve(options.dir ?? dirname(options.file ?? "."));
      const { outputFiles } = await link({
        esbuild: await loadEsbuild(),
        entry: (load) => entryCode(complete, load).replaceAll(PLACEHOLDER, build),
        options: {
          platform: "node",
          target: "node20",
          format: isModule ? "esm" : "cjs",
          outfile: join(folder, poolFile),
          absWorkingDir: settings.root,
          minify: settings.minify,
          sourcemap: options.sourcemap === "hidden" ? "external" : options.sourcemap,
          banner: { js: isModule ? REQUIRE_IN_MODULE : `"use strict";${URL_IN_COMMON_JS}` },
          define: isModule
            ? {}
            : {
                "import.meta.url": "$gcdjs$url",
                "import.meta.dirname": "__dirname",
                "import.meta.filename": "__filename",
              },
          plugins: [modulesOf(this, build, options.sourcemap ? maps : undefined)],
        },
      });
      for (const { path, contents } of outputFiles)
        this.emitFile({ type: "asset", fileName: basename(path), source: contents });
      const source = indexText(plan, poolFile).replaceAll(PLACEHOLDER, build);
      this.emitFile({ type: "asset", fileName: indexFile(build), source });
    },
  };
}

/** An earlier plugin may have changed the code and given no map. */
function safely(map: (() => SourceMap) | undefined): SourceMap | undefined {
  try {
    return map?.();
  } catch {
    return undefined;
  }
}

function importsOf(info: ModuleInfo | null): string[] {
  return info ? [...info.importedIds, ...info.dynamicallyImportedIds] : [];
}

/** Rolldown has no record of an external module, or no `isExternal` on it. */
function isExternal(info: ModuleInfo | null): boolean {
  return typeof info?.code !== "string";
}

async function loadAll(first: { id: string; external: unknown }, context: PluginContext): Promise<void> {
  const ids = new Set(first.external ? [] : [first.id]);
  for (const id of ids) {
    const info = await context.load({ id, resolveDependencies: true });
    for (const { id: next, external } of [...info.importedIdResolutions, ...info.dynamicallyImportedIdResolutions])
      if (!external) ids.add(next);
  }
}

function graphOf(context: PluginContext): Graph {
  const graph = new Map<string, GraphModule>();
  const addExternal = (id: string): void => {
    graph.set(id, { external: id, isEntry: false, imports: [], code: () => "", resolve: () => undefined });
  };
  for (const id of context.getModuleIds()) {
    const info = context.getModuleInfo(id);
    if (!info || isExternal(info)) {
      addExternal(id);
      continue;
    }
    graph.set(id, {
      file: isAbsolute(id) ? id.replace(/\?.*/, "") : undefined,
      isEntry: info.isEntry,
      imports: importsOf(info),
      code: () => info.code ?? "",
      async resolve(specifier) {
        const found = await context.resolve(specifier, id);
        // Rollup leaves a name that nothing resolves as it is.
        const target = found?.id ?? specifier;
        if (found?.external) addExternal(target);
        return graph.has(target) ? target : undefined;
      },
    });
  }
  return graph;
}

/** Serves esbuild the build's modules. One with synthetic named exports is three: itself, those exports, and their sum. */
function modulesOf(context: PluginContext, build: string, maps?: Map<string, () => SourceMap>): EsbuildPlugin {
  // esbuild takes a path that ends in .mjs or .cjs for a statement of the module's format.
  const pathOf = (id: string): string => `${id.replaceAll("\0", "%00")}.js`;
  const idOf = (path: string): string => path.slice(0, -3).replaceAll("%00", "\0");
  return {
    name: "gcdjs-modules",
    setup(esbuild) {
      esbuild.onResolve({ filter: /./ }, async ({ path, importer, namespace, pluginData }) => {
        if (namespace === "sum" || namespace === "synthetic") return { path: importer, namespace: path };
        const found = await context.resolve(
          path,
          namespace === STUB_NAMESPACE ? (pluginData as Stub).importer : idOf(importer),
        );
        const info = found && !found.external ? context.getModuleInfo(found.id) : null;
        if (!info || isExternal(info))
          return { path: found && !isAbsolute(found.id) ? found.id : path, external: true };
        const sideEffects = info.moduleSideEffects !== false;
        return { path: pathOf(info.id), namespace: info.syntheticNamedExports ? "sum" : "module", sideEffects };
      });
      esbuild.onLoad({ filter: /./ }, ({ path, namespace }) => {
        const {
          id,
          code,
          syntheticNamedExports: holder,
          hasDefaultExport,
        } = context.getModuleInfo(idOf(path)) as ModuleInfo;
        const key = JSON.stringify(holder === true ? "default" : holder);
        if (namespace === "synthetic") return { contents: `module.exports = require("module")[${key}];` };
        if (namespace === "sum") {
          const main = `export { default } from "${hasDefaultExport ? "module" : "synthetic"}";`;
          return { contents: `export * from "module"; export * from "synthetic"; ${main}` };
        }
        if (UNRENDERED.test(code ?? ""))
          return {
            errors: [
              { text: `A sendable imports ${id}, which names an emitted asset. Pass its URL to the sendable instead` },
            ],
          };
        const map = safely(maps?.get(id));
        return {
          contents: (code ?? "").replaceAll(PLACEHOLDER, build) + (map ? `\n//# sourceMappingURL=${map.toUrl()}` : ""),
        };
      });
    },
  };
}
