/**
 * Bun calls one plugin in two ways: as it runs a program, and as it bundles one. Its bundler shows no module graph, so
 * esbuild builds the same entry points first, for the pool file and for the code of the files that mark closures.
 */
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, extname, resolve } from "node:path";
import type { BuildOptions, OnLoadResult, OutputFile, Plugin, PluginBuild } from "esbuild";
import { loadEsbuild } from "../pool/link.ts";
import { SCRIPT_FILE } from "../pool/prepare.ts";
import { concerns, transformed } from "../register/load.ts";
import { compile, PLUGIN_NAME, setUpEsbuild } from "./esbuild.ts";

interface Loaded {
  readonly contents: string;
  readonly loader: string;
}

interface BunConfig extends Pick<BuildOptions, "outdir" | "external" | "define" | "drop"> {
  readonly entrypoints: string[];
  readonly format?: string;
  readonly target?: string;
  readonly packages?: "bundle" | "external";
  readonly conditions?: string | string[];
  readonly minify?: boolean | object;
  readonly compile?: unknown;
}

export interface BunBuilder {
  /** Only a bundler has it. */
  readonly config?: BunConfig;
  onStart(callback: () => Promise<void>): void;
  onEnd(callback: (result: { success: boolean }) => void): void;
  onLoad(
    options: { filter: RegExp; namespace?: string },
    callback: (file: { path: string }) => Loaded | undefined | Promise<Loaded>,
  ): void;
}

/** Bun takes whatever a plugin loads for an ES module, and at run time a plugin cannot decline a file. */
const OWN_MODULE = /^(?!.*[\\/]node_modules[\\/]).*\.(m[jt]s|[jt]sx?)$/;

export function setUpBun(build: BunBuilder): void {
  if (build.config) setUpBundler(build, build.config);
  else build.onLoad({ filter: OWN_MODULE }, ({ path }) => loadToRun(path));
}

/** It gives a promise only where it must, as `require` cannot wait for one. */
function loadToRun(file: string): Loaded | Promise<Loaded> {
  const text = readFileSync(file, "utf8");
  const loader = extname(file).replace(/^\.m?/, "");
  const asItIs = { contents: text, loader: loader === "js" ? "jsx" : loader };
  if (!concerns(text, file)) return asItIs;
  const handOver = (code: string): Loaded => {
    const contents = transformed(code, file, "module");
    return contents === undefined ? asItIs : { contents, loader: "js" };
  };
  if (loader === "js") return handOver(text);
  return loadEsbuild().then(async (esbuild) => {
    const compiled = await compile(text, file, { esbuild, initialOptions: {} } as PluginBuild);
    if (!compiled) return asItIs;
    const map = Buffer.from(compiled.map ?? "").toString("base64");
    return handOver(`${compiled.code}//# sourceMappingURL=data:application/json;base64,${map}`);
  });
}

function setUpBundler(build: BunBuilder, config: BunConfig): void {
  if (config.outdir === undefined || config.compile)
    throw new Error(
      "@gcdjs/unplugin writes files beside the bundle, so it needs outdir, and cannot be used with compile",
    );
  const prepared = new Map<string, Loaded>();
  let poolFiles: OutputFile[] = [];
  build.onStart(async () => {
    prepared.clear();
    const esbuild = await loadEsbuild();
    const plugins = [recording(prepared), LEAVE_TO_BUN];
    const { outputFiles } = await esbuild.build({ ...optionsFor(config), write: false, plugins });
    poolFiles = outputFiles.filter(({ path }) => /^gcdjs-[\da-f]+\./.test(basename(path)));
  });
  build.onLoad({ filter: SCRIPT_FILE, namespace: "file" }, ({ path }) => prepared.get(path));
  build.onEnd(({ success }) => {
    for (const { path, contents } of success ? poolFiles : []) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, contents);
    }
  });
}

function optionsFor(config: BunConfig): BuildOptions {
  const { entrypoints, outdir, format, target, external, packages, conditions = [], define, drop, minify } = config;
  return {
    entryPoints: entrypoints.map((file) => resolve(file)),
    outdir,
    bundle: true,
    platform: "node",
    format: format === "cjs" ? "cjs" : "esm",
    external: ["bun", ...(external ?? [])],
    packages,
    conditions: [conditions, target === "bun" ? "bun" : []].flat(),
    define,
    // Bun can drop any call.
    drop: drop?.filter((name) => ["console", "debugger"].includes(name)),
    minify: Boolean(minify),
  };
}

/** The plugin for esbuild, which also notes what it makes of each file. */
function recording(prepared: Map<string, Loaded>): Plugin {
  const setup = (build: PluginBuild): void => {
    const onLoad: PluginBuild["onLoad"] = (options, load) => {
      build.onLoad(options, async (file): Promise<OnLoadResult | null | undefined> => {
        const result = await load(file);
        if (typeof result?.contents === "string") prepared.set(file.path, { contents: result.contents, loader: "js" });
        return result;
      });
    };
    setUpEsbuild({ ...build, onLoad });
  };
  return { name: PLUGIN_NAME, setup };
}

/** What only Bun or another of its plugins can resolve or load stays out of the pool file. */
const LEAVE_TO_BUN: Plugin = {
  name: "leave-to-bun",
  setup(build) {
    build.onResolve({ filter: /./ }, async ({ path, pluginData, with: attributes, ...from }) => {
      if (pluginData === LEAVE_TO_BUN || from.kind === "entry-point") return undefined;
      const { importer, kind, resolveDir } = from;
      const found = await build.resolve(path, { importer, kind, resolveDir, pluginData: LEAVE_TO_BUN });
      const type = "type" in attributes ? attributes.type : "json";
      const isCode = (SCRIPT_FILE.test(found.path) || found.path.endsWith(".json")) && type === "json";
      return isCode || found.external ? undefined : { path, external: true };
    });
  },
};
