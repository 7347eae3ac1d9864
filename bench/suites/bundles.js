import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { check } from "../harness/index.js";

const FILES = 1000;
const SENDABLES = 10;

/** A tree of modules of about 60 lines. Ten have a sendable, which imports one of the last ten. */
function writeApplication(directory) {
  mkdirSync(join(directory, "application"));
  symlinkSync(join(import.meta.dirname, "../node_modules"), join(directory, "application/node_modules"));
  for (let i = 0; i < FILES; i++) {
    const children = [1, 2, 3].map((n) => 3 * i + n).filter((child) => child < FILES);
    const steps = Array.from({ length: 8 }, (_, n) => `step${n}`);
    const lines = [
      ...children.map((child) => `import { run${child} } from "./m${child}.js";`),
      ...steps.map(
        (name, n) => `function ${name}(items) {
  const totals = new Map();
  for (const { key, amount } of items) totals.set(key, (totals.get(key) ?? ${i}) + amount * ${n});
  const rows = [...totals].filter(([key]) => key !== "${name} of ${i}");
  return rows.map(([key, amount]) => ({ key, amount }));
}
`,
      ),
      `export const run${i} = (items) => [${[...steps, ...children.map((child) => `run${child}`)]}].flatMap((step) => step(items));`,
    ];
    if (i >= 1 && i <= SENDABLES) {
      lines.unshift(
        'import { dispatch_sendable } from "@gcdjs/c-api";',
        `import { run${FILES - i} } from "./m${FILES - i}.js";`,
      );
      lines.push(`globalThis.task${i} = dispatch_sendable((items) => run${FILES - i}(step0(items)));`);
    }
    if (i === 0) lines.push("globalThis.run = run0;");
    writeFileSync(join(directory, `application/m${i}.js`), lines.join("\n"));
  }
}

/** Each loads its tool, and gives a function that builds. */
const BUNDLERS = {
  async esbuild(entry, outdir, plugins) {
    const { build } = await import("esbuild");
    return () =>
      build({ entryPoints: [entry], outdir, bundle: true, minify: true, platform: "node", format: "esm", plugins });
  },
  async vite(entry, outDir, plugins) {
    const { build } = await import("vite");
    const settings = { ssr: entry, outDir, minify: true };
    return () =>
      build({
        root: join(entry, ".."),
        configFile: false,
        logLevel: "error",
        ssr: { noExternal: true },
        build: settings,
        plugins,
      });
  },
  async webpack(entry, path, plugins) {
    const { default: webpack } = await import("webpack");
    const { promisify } = await import("node:util");
    return async () => {
      const stats = await promisify(webpack)({ mode: "production", target: "node", entry, output: { path }, plugins });
      check(stats.compilation.errors, []);
    };
  },
};

const timeBuild =
  (bundler, hasPlugin) =>
  async ({ directory }) => {
    const output = join(directory, `output-${process.pid}`);
    const plugins = hasPlugin ? [(await import(`@gcdjs/unplugin/${bundler}`)).default()] : [];
    const build = await BUNDLERS[bundler](join(directory, "application/m0.js"), output, plugins);
    const start = performance.now();
    await build();
    const elapsed = performance.now() - start;
    check(
      readdirSync(output).filter((name) => name.startsWith("gcdjs-")).length,
      hasPlugin ? 2 : 0,
      "files for the pool",
    );
    return elapsed;
  };

export default Object.fromEntries(
  Object.keys(BUNDLERS).map((bundler) => [
    bundler,
    {
      title: `a first, minified build with ${bundler} of 1,000 files with ten sendables`,
      unit: "ms",
      better: "lower",
      target: { times: 1 / 1.1 },
      prepare: writeApplication,
      gcdjs: timeBuild(bundler, true),
      peers: { "without the plugin": timeBuild(bundler, false) },
    },
  ]),
);
