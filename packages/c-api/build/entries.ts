import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Options } from "tsup";
import { RUNTIME_MAP, RUNTIME_NAME } from "../src/support/runtime-key.ts";
import { bundle } from "./bundle.ts";
import { exportNames } from "./exports.ts";

async function exportLines(entry: string, from: string): Promise<string> {
  const [names] = (await exportNames([entry])).values();
  // Under its own name, each would make esbuild rename the function or class that it stands for.
  return names.map((name) => `const $${name} = ${from}.${name};\nexport { $${name} as ${name} };`).join("\n");
}

/** Writes the bundle's source maps into a folder, and gives its text. */
async function emitBundle(entry: string, folder: string, debug: boolean): Promise<string> {
  const { text, maps } = await bundle(entry, { mangle: false, debug, map: RUNTIME_MAP });
  mkdirSync(folder, { recursive: true });
  for (const [file, map] of Object.entries(maps)) writeFileSync(join(folder, file), map);
  return text;
}

/** The release build's bundle as a string, which V8 scans faster than a template literal. */
async function bundleLiteral(entry: string): Promise<string> {
  return JSON.stringify(await emitBundle(entry, "dist", false));
}

/** The declarations come from the source. The JavaScript of each entry point is what `generate` gives for it. */
function withGeneratedEntries(entry: string[], generate: (path: string) => Promise<string>): Options {
  // Each format asks for the same text.
  const generated: Record<string, Promise<string>> = {};
  return {
    entry,
    format: ["esm", "cjs"],
    target: "node20",
    // `npm run typecheck` checks the source.
    dts: !process.env.GCDJS_NO_DTS && { compilerOptions: { noCheck: true } },
    clean: !process.env.GCDJS_NO_DTS,
    splitting: false,
    external: [/^@gcdjs\//],
    esbuildPlugins: [
      {
        name: "generated-entries",
        setup(builder) {
          builder.onLoad({ filter: /src.(index|spi)\.ts$/ }, async ({ path }) => ({
            contents: await (generated[path] ??= generate(path)),
          }));
        },
      },
    ],
  };
}

/** Outside `dist/`, so that it is not published. `src/entry.ts` loads it. */
async function writeDebugBuild(): Promise<void> {
  const text = await emitBundle("src/runtime.ts", "dist-debug", true);
  writeFileSync("dist-debug/runtime.js", `${text} /* gcdjs debug build */`);
}

/**
 * Next.js deploys only the files that it sees a use for, and the runtime loads koffi out of its sight. This shows it the
 * use, in forms that no bundler follows: the first for webpack, and the others for Turbopack and npm's folders. It never runs.
 */
const USE_OF_KOFFI = `if (globalThis.GCDJS_TRACE_KOFFI) try {
  __non_webpack_require__("koffi");
  require("fs").readdirSync(__dirname + "/../../../koffi");
  require("fs").readdirSync(__dirname + "/../../../@koromix");
} catch {}`;

export function runtimeBuild(): Options {
  const runtime = `globalThis[Symbol.for(${JSON.stringify(RUNTIME_NAME)})]`;
  const options = withGeneratedEntries(["src/index.ts", "src/spi.ts"], async (path) => {
    if (basename(path) === "spi.ts") {
      return `import "@gcdjs/c-api";\nconst { spi } = ${runtime};\n${await exportLines(path, "spi")}`;
    }
    return [
      `import { loadRuntime } from "./entry.ts";`,
      `const { api } = loadRuntime(${await bundleLiteral("src/runtime.ts")});`,
      await exportLines(path, "api"),
    ].join("\n");
  });
  return { ...options, footer: { js: USE_OF_KOFFI }, onSuccess: writeDebugBuild };
}

/**
 * For a package that builds on this one. What `src/index.ts` exports is public, and crosses threads by name. So does
 * what `src/runtime.ts` adds to that, if there is such a file. A layer that `loadsPeers` is told its own file, through
 * its `setResolutionBase`.
 */
export function layerBuild({ loadsPeers = false } = {}): Options {
  const { name, version } = JSON.parse(readFileSync("package.json", "utf8")) as { name: string; version: string };
  return withGeneratedEntries(["src/index.ts"], async (path) => {
    const source = await bundleLiteral(existsSync("src/runtime.ts") ? "src/runtime.ts" : path);
    return [
      `import { defineLayer } from "@gcdjs/c-api/spi";`,
      `import { ownFile } from "../../c-api/src/platform/own-file.ts";`,
      `import { linkSourceMap } from "../../c-api/src/platform/source-map.ts";`,
      `const source = linkSourceMap(${source}, "${RUNTIME_MAP}", ownFile());`,
      `const layer = defineLayer(${JSON.stringify(`${name}@${version}`)}, source);`,
      ...(loadsPeers ? ["layer.setResolutionBase(ownFile());"] : []),
      await exportLines(path, "layer"),
    ].join("\n");
  });
}
