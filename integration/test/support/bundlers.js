/** Each bundler with the build plugin and minified, as `bundle({ root, entries, folder, format, external, keepNames })`. */
import { basename, extname, join } from "node:path";
import { promisify } from "node:util";
import { build, transform } from "esbuild";

const extensionOf = (format) => (format === "esm" ? "mjs" : "cjs");
const named = (root, entries) =>
  Object.fromEntries(entries.map((file) => [basename(file, extname(file)), join(root, file)]));
const pluginFor = async (name) => (await import(`@gcdjs/unplugin/${name}`)).default();
const minified = (code, keepNames) => transform(code, { minify: true, keepNames, sourcemap: true });

/** What an entry point is called in the output. */
export const outputOf = (entry, format) => `${basename(entry, extname(entry))}.${extensionOf(format)}`;

async function withEsbuild({ root, entries, folder, format, external = [], keepNames }) {
  const { warnings } = await build({
    absWorkingDir: root,
    entryPoints: named(root, entries),
    outdir: folder,
    outExtension: { ".js": `.${extensionOf(format)}` },
    format,
    external,
    bundle: true,
    minify: true,
    keepNames,
    platform: "node",
    // Without it, no CommonJS package can load a part of Node.
    banner:
      format === "esm"
        ? { js: 'const require = process.getBuiltinModule("module").createRequire(import.meta.url);' }
        : {},
    logLevel: "silent",
    plugins: [await pluginFor("esbuild")],
  });
  return warnings.map(({ text, location }) => `${location?.file}:${location?.line}: ${text}`);
}

function rollupSettings({ root, entries, format, external = [] }, warnings) {
  const names = `[name].${extensionOf(format)}`;
  return {
    input: named(root, entries),
    external,
    onwarn: ({ plugin, message }) => plugin === "gcdjs" && warnings.push(message),
    output: { format, entryFileNames: names, chunkFileNames: `chunks/[hash]-${names}` },
  };
}

async function withRollup(job) {
  const names = ["rollup", "@rollup/plugin-node-resolve", "@rollup/plugin-commonjs", "@rollup/plugin-json"];
  const [{ rollup }, { nodeResolve }, commonjs, json] = await Promise.all(names.map((name) => import(name)));
  const warnings = [];
  const { output, ...input } = rollupSettings(job, warnings);
  const typescript = {
    name: "typescript",
    transform: (code, id) => (id.endsWith(".ts") ? transform(code, { loader: "ts", sourcemap: true }) : null),
  };
  const resolving = nodeResolve({ exportConditions: ["node"], preferBuiltins: true });
  const minify = { name: "minify", renderChunk: (code) => minified(code, job.keepNames) };
  const bundle = await rollup({
    ...input,
    plugins: [await pluginFor("rollup"), resolving, commonjs.default(), json.default(), typescript, minify],
  });
  await bundle.write({ ...output, dir: job.folder });
  return warnings;
}

async function withVite(job) {
  const vite = await import("vite");
  const warnings = [];
  await vite.build({
    root: job.root,
    configFile: false,
    logLevel: "silent",
    plugins: [await pluginFor("vite")],
    esbuild: { keepNames: job.keepNames },
    ssr: { noExternal: true, external: job.external },
    build: {
      ssr: true,
      minify: true,
      outDir: job.folder,
      emptyOutDir: false,
      rollupOptions: rollupSettings(job, warnings),
    },
  });
  return warnings;
}

/** webpack's own minifier takes minutes over the real packages. */
const quickMinifier = (keepNames) => ({
  apply({ hooks, webpack: { Compilation, sources } }) {
    hooks.compilation.tap("minify", (compilation) => {
      const stage = Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE;
      compilation.hooks.processAssets.tapPromise({ name: "minify", stage }, async (assets) => {
        for (const name of Object.keys(assets).filter((each) => /\.[cm]js$/.test(each)))
          compilation.updateAsset(name, new sources.RawSource((await minified(assets[name].source(), keepNames)).code));
      });
    });
  },
});

const withWebpack =
  (name, specifier, more) =>
  async ({ root, entries, folder, format, external = [], keepNames }) => {
    const module = format === "esm";
    const loaded = await import(specifier);
    const stats = await promisify(loaded.rspack ?? loaded.default)({
      mode: "production",
      context: root,
      entry: named(root, entries),
      target: "node20.19",
      externals: external,
      externalsType: module ? "module" : "commonjs",
      module: { rules: [{ test: /\.ts$/, loader: join(import.meta.dirname, "strip-types.cjs") }] },
      output: { path: folder, filename: `[name].${extensionOf(format)}`, module },
      plugins: [await pluginFor(name)],
      ...more({ module, keepNames, loaded }),
    });
    const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
    if (errors.length > 0) throw new Error(errors.map(({ message }) => message).join("\n"));
    return warnings.map(({ message }) => message).filter((message) => /gcdjs|sendable/.test(message));
  };

/** Each gives the build's warnings. */
export const BUNDLERS = {
  esbuild: withEsbuild,
  rollup: withRollup,
  vite: withVite,
  webpack: withWebpack("webpack", "webpack", ({ module, keepNames }) => ({
    experiments: { outputModule: module },
    optimization: { minimizer: [quickMinifier(keepNames)] },
  })),
  rspack: withWebpack("rspack", "@rspack/core", ({ keepNames, loaded: { rspack } }) => {
    const names = { keep_classnames: true, keep_fnames: true };
    const minimizerOptions = { compress: names, mangle: names };
    return keepNames && { optimization: { minimizer: [new rspack.SwcJsMinimizerRspackPlugin({ minimizerOptions })] } };
  }),
};
