/** Under esbuild, the pool file is a second build with the options and the plugins of the first. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, extname, join, resolve } from "node:path";
import remapping from "@jridgewell/remapping";
import type { BuildOptions, BuildResult, Metafile, OnLoadResult, OutputFile, Plugin, PluginBuild } from "esbuild";
import { indexFile, poolFileName } from "../../../c-api/src/closure/bundle-format.ts";
import type { Graph, GraphModule } from "../pool/graph.ts";
import { link, STUB_NAMESPACE } from "../pool/link.ts";
import { entryCode, indexText, type Plan, planPoolFile, type Stub } from "../pool/plan.ts";
import { nameOf, Preparer, SCRIPT_FILE, shortHash } from "../pool/prepare.ts";

export const PLUGIN_NAME = "gcdjs";

export function setUpEsbuild(build: PluginBuild): void {
  const options = build.initialOptions;
  const root = options.absWorkingDir ?? process.cwd();
  const output = options.outfile === undefined ? options.outdir : dirname(options.outfile);
  if (!options.bundle) return;
  if (output === undefined)
    throw new Error("@gcdjs/unplugin writes files beside the bundle, so it needs outfile or outdir");
  const folder = resolve(root, output);
  const { entryPoints, outfile, outExtension, entryNames, format, stdin } = options;
  const identity = JSON.stringify([
    entryPoints,
    outfile && nameOf(resolve(root, outfile), folder),
    outExtension,
    entryNames,
    format,
    stdin,
  ]);
  const id = shortHash(identity.replaceAll(JSON.stringify(root).slice(1, -1), ""));
  const wantsMetafile = options.metafile;
  options.metafile = true;

  let preparer = new Preparer(id, root);
  const prepared = new Map<string, Promise<OnLoadResult | undefined>>();
  const codes = new Map<string, string>();
  const load = (loading: PluginBuild): void => {
    loading.onLoad({ filter: SCRIPT_FILE, namespace: "file" }, ({ path }) => {
      if (!prepared.has(path)) prepared.set(path, loadFile(path));
      return prepared.get(path);
    });
  };
  const loadFile = async (file: string): Promise<OnLoadResult | undefined> => {
    const text = readFileSync(file, "utf8");
    const compiled = preparer.concerns(text, file) ? await compile(text, file, build) : undefined;
    const result = compiled && preparer.prepare(compiled.code, file, compiled.map);
    if (!result) return undefined;
    codes.set(file, result.code);
    const map =
      compiled.map === undefined ? result.map : remapping([{ ...result.map, version: 3 }, compiled.map], () => null);
    const inline = `//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString("base64")}`;
    return {
      contents: result.code + (options.sourcemap ? inline : ""),
      loader: "js",
      warnings: result.warnings.map(({ message, ...location }) => ({ text: message, location })),
    };
  };

  build.onStart(() => {
    preparer = new Preparer(id, root);
    prepared.clear();
    codes.clear();
  });
  load(build);
  build.onEnd(async (result) => {
    const { metafile } = result;
    if (!wantsMetafile) result.metafile = undefined;
    if (!metafile || result.errors.length > 0 || codes.size === 0) return;
    const poolFile = poolFileName(id, format === "esm");
    const poolOptions: BuildOptions = {
      ...options,
      format: format === "esm" ? "esm" : "cjs",
      outfile: join(folder, poolFile),
      outdir: undefined,
      outExtension: undefined,
      entryNames: undefined,
      globalName: undefined,
      footer: undefined,
      mangleCache: result.mangleCache ?? options.mangleCache,
      plugins: options.plugins?.map((plugin) =>
        plugin.name === PLUGIN_NAME ? { ...plugin, setup: load } : forModulesOnly(plugin),
      ),
    };
    const inputs = { ...metafile.inputs };
    const entries = new Set(Object.values(metafile.outputs).flatMap(({ entryPoint }) => entryPoint ?? []));
    // A chunk that is imported dynamically has an entry point too.
    for (const { imports } of options.splitting ? Object.values(inputs) : [])
      for (const { path, kind } of imports) if (kind === "dynamic-import") entries.delete(path);
    const fileOf = ({ importer }: Stub): string => resolve(root, importer);
    const linkWith = (entry: (load: (stub: Stub) => string) => string): ReturnType<typeof link> =>
      link({
        esbuild: build.esbuild,
        options: poolOptions,
        entry,
        folderOf: (stub) => dirname(fileOf(stub)),
        hasNodeInterop: (stub) => isModuleToNode(fileOf(stub)),
      });

    let plan: Plan | undefined;
    const urls = new Map<string, string>();
    while ((plan = await planPoolFile(graphOf(inputs, entries, urls, codes, root), root))?.unbuilt.length) {
      const { unbuilt } = plan;
      const { metafile: more } = await linkWith((each) => unbuilt.map((stub) => `${each(stub)};`).join("\n"));
      for (const [path, input] of Object.entries(more.inputs)) {
        const stub = path.startsWith(`${STUB_NAMESPACE}:`)
          ? unbuilt[parseInt(path.slice(STUB_NAMESPACE.length + 1))]
          : undefined;
        if (stub) urls.set(`${stub.importer}\0${stub.specifier}`, idOf(input.imports[0]));
        else inputs[path] ??= input;
      }
    }
    if (!plan) return;
    const complete = plan;
    const { outputFiles } = await linkWith((each) => entryCode(complete, each));
    const files = outputFiles.filter(({ path }) => !/\.css(\.map)?$/.test(path));
    emit([...files, outputFile(join(folder, indexFile(id)), indexText(plan, poolFile))], result);
  });
}

/** A plugin's start and end may clean the output folder or start a server, and are meant for the user's build. */
function forModulesOnly({ name, setup }: Plugin): Plugin {
  const ignore = (): void => undefined;
  return { name, setup: (build) => setup({ ...build, onStart: ignore, onEnd: ignore, onDispose: ignore }) };
}

/** The transform reads JavaScript. Undefined if the file has an error, which esbuild then reports by itself. */
export async function compile(
  text: string,
  file: string,
  build: PluginBuild,
): Promise<{ code: string; map?: string } | undefined> {
  const { loader, absWorkingDir, tsconfig, tsconfigRaw, supported } = build.initialOptions;
  const { jsx, jsxDev, jsxFactory, jsxFragment, jsxImportSource, drop, dropLabels } = build.initialOptions;
  const language = loader?.[extname(file)] ?? extname(file).replace(/^\.[cm]?/, "");
  if (!/^[jt]sx?$/.test(language)) return undefined;
  if (language === "js" && !drop && !dropLabels) return { code: text };
  try {
    // Unlike `transform`, `build` finds the file's tsconfig.json.
    const { outputFiles } = await build.esbuild.build({
      ...{
        loader,
        absWorkingDir,
        tsconfig,
        tsconfigRaw,
        jsx,
        jsxDev,
        jsxFactory,
        jsxFragment,
        jsxImportSource,
        drop,
        dropLabels,
      },
      supported: { decorators: false, ...supported },
      entryPoints: [file],
      outfile: `${file}.js`,
      platform: "node",
      sourcemap: "external",
      write: false,
      logLevel: "silent",
    });
    return { code: outputFiles[1].text, map: outputFiles[0].text };
  } catch {
    return undefined;
  }
}

function isModuleToNode(file: string): boolean {
  if (/\.[cm][jt]s$/.test(file)) return /\.m[jt]s$/.test(file);
  for (let below = file; below !== dirname(below); below = dirname(below)) {
    const manifest = join(below, "../package.json");
    if (existsSync(manifest))
      return (JSON.parse(readFileSync(manifest, "utf8")) as { type?: string }).type === "module";
  }
  return false;
}

const EXTERNAL = "external:";

function idOf({ path, external }: { path: string; external?: boolean }): string {
  return external ? EXTERNAL + path : path;
}

function graphOf(
  inputs: Metafile["inputs"],
  entries: ReadonlySet<string>,
  urls: ReadonlyMap<string, string>,
  codes: ReadonlyMap<string, string>,
  root: string,
): Graph {
  const graph = new Map<string, GraphModule>();
  const addExternal = (id: string): void => {
    if (!id.startsWith(EXTERNAL)) return;
    graph.set(id, {
      external: id.slice(EXTERNAL.length),
      isEntry: false,
      imports: [],
      code: () => "",
      resolve: () => undefined,
    });
  };
  urls.forEach(addExternal);
  for (const [id, { imports }] of Object.entries(inputs)) {
    const file = /^([\w-]{2,}:|<)/.test(id) ? undefined : resolve(root, id);
    const ids = imports.map(idOf);
    ids.forEach(addExternal);
    graph.set(id, {
      file,
      isEntry: entries.has(id),
      imports: ids,
      code: () => codes.get(file ?? "") ?? "",
      resolve: (specifier) =>
        ids[imports.findIndex(({ original, path }) => (original ?? path) === specifier)] ??
        urls.get(`${id}\0${specifier}`),
    });
  }
  return graph;
}

function outputFile(path: string, text: string): OutputFile {
  return { path, text, contents: Buffer.from(text), hash: shortHash(text) };
}

function emit(files: readonly OutputFile[], { outputFiles }: BuildResult): void {
  for (const file of files) {
    if (outputFiles) {
      if (!outputFiles.some(({ path }) => path === file.path)) outputFiles.push(file);
    } else {
      mkdirSync(dirname(file.path), { recursive: true });
      writeFileSync(file.path, file.contents);
    }
  }
}
