import { readFileSync } from "node:fs";
import { basename, dirname, relative, resolve } from "node:path";
import { build, type Plugin } from "esbuild";
import { RUNTIME_MAP } from "../src/support/runtime-key.ts";
import { plainNamespaces } from "./exports.ts";

export const BUNDLE_SUFFIX = /\?bundle$/;

const SOURCE_MAP_MODULE = "../c-api/src/platform/source-map.ts";

export interface Bundle {
  readonly text: string;
  /** The source maps of the text and of the bundles inside it, by the names of their files in a package's `dist/`. */
  readonly maps: Record<string, string>;
}

interface BundleOptions {
  /** Shortens names. Otherwise they stay, for the sake of stack traces. */
  readonly mangle: boolean;
  /** The value of `DEBUG`. */
  readonly debug: boolean;
  /** The name of its source map's file. */
  readonly map: string;
}

/**
 * Bundles a module into one expression: a function that takes a loader of Node's built-in modules and returns the
 * module's exports. It names no file and no package, so it survives any bundler that a user runs over it. Every import
 * pays for its length, so it is compact.
 */
export async function bundle(entry: string, { mangle, debug, map }: BundleOptions): Promise<Bundle> {
  const inner = new Map<string, Bundle>();
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    outfile: "dist/bundle.js",
    sourcemap: "external",
    format: "cjs",
    platform: "node",
    target: "node20",
    define: { DEBUG: String(debug) },
    banner: {
      js: `(function (require) { "use strict"; const module = {}, SOURCE_MAP_URL = typeof this === "string" ? this : undefined;`,
    },
    minifyWhitespace: true,
    minifySyntax: true,
    minifyIdentifiers: mangle,
    // Node prints the line on which an uncaught error was thrown.
    lineLimit: 120,
    external: ["@gcdjs/*"],
    plugins: [
      plainNamespaces(),
      innerBundles(inner, debug),
      ...(/capture.entry\.ts$/.test(entry) ? [sharedModules(entry)] : []),
    ],
  });
  const [code, sourceMap] = outputFiles.toSorted((a, b) => a.path.localeCompare(b.path)).map(({ text }) => text);
  const maps = { [map]: JSON.stringify(JSON.parse(sourceMap)) };
  let text = `${code}\nreturn module.exports;\n`;
  // After the code, so that they move no line that the map describes.
  for (const [name, each] of [...inner].sort(([a], [b]) => a.localeCompare(b))) {
    text += `function INNER_BUNDLE_${name}() { return ${inComment(each.text)}; }\n`;
    Object.assign(maps, each.maps);
  }
  return { text: `${text}})`, maps };
}

/** The text alone, for tests. */
export async function bundleAsFunction(entry: string, mangle: boolean, debug = true): Promise<string> {
  return (await bundle(entry, { mangle, debug, map: "" })).text;
}

/** An expression for a text that is seldom needed. V8 skips a comment much faster than it scans a string. */
function inComment(text: string): string {
  return `String(()=>{\n${text.replace(/^/gm, "//")}\n}).slice(6,-2).replace(/^\\/\\//gm,"")`;
}

/** Leaves out the modules that `closure/shared.ts` lists, and asks for them by their paths from `src/`. */
function sharedModules(entry: string): Plugin {
  const source = resolve(entry, "../../..");
  const list = readFileSync(resolve(source, "closure/shared.ts"), "utf8");
  return {
    name: "shared-modules",
    setup(builder) {
      builder.onResolve({ filter: /^\..*\.ts$/ }, ({ path, resolveDir }) => {
        const name = relative(source, resolve(resolveDir, path)).replaceAll("\\", "/");
        return list.includes(`"${name}":`) ? { path: name, external: true } : undefined;
      });
    },
  };
}

/** `import source from "./file.ts?bundle"` gives a function that gives that file's bundle, as text. */
function innerBundles(bundles: Map<string, Bundle>, debug: boolean): Plugin {
  return {
    name: "inner-bundles",
    setup(builder) {
      builder.onResolve({ filter: BUNDLE_SUFFIX }, ({ path, importer }) => ({
        path: resolve(dirname(importer), path.replace(BUNDLE_SUFFIX, "")).slice(process.cwd().length + 1),
        namespace: "bundle",
      }));
      builder.onLoad({ filter: /./, namespace: "bundle" }, async ({ path }) => {
        const name = basename(path.replace(/.entry\.ts$/, ""), ".ts").replaceAll("-", "_");
        const map = RUNTIME_MAP.replace("runtime", name);
        bundles.set(name, await bundle(path, { mangle: name === "analyser", debug, map }));
        const contents = `import { linkSourceMap } from "${SOURCE_MAP_MODULE}";
          export default () => linkSourceMap(INNER_BUNDLE_${name}(), "${map}", SOURCE_MAP_URL);`;
        return { contents, resolveDir: process.cwd() };
      });
    },
  };
}
