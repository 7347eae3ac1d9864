import { readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { build, type Plugin } from "esbuild";

export const BUNDLE_SUFFIX = /\?bundle$/;

/**
 * Bundles a module into one expression: a function that takes a loader of Node's built-in modules and returns the
 * module's exports. It names no file and no package, so it survives any bundler that a user runs over it. Every import
 * pays for its length, so it is compact. Names stay unless `mangle` is set, for the sake of stack traces.
 */
export async function bundleAsFunction(entry: string, mangle: boolean, debug = true): Promise<string> {
  const inner: string[] = [];
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    format: "cjs",
    platform: "node",
    target: "node20",
    define: { DEBUG: String(debug) },
    minifyWhitespace: true,
    minifySyntax: true,
    minifyIdentifiers: mangle,
    // Node prints the line on which an uncaught error was thrown.
    lineLimit: 120,
    external: ["@gcdjs/*"],
    plugins: [innerBundles(inner, debug), ...(/capture.entry\.ts$/.test(entry) ? [sharedModules(entry)] : [])],
  });
  const code = outputFiles[0].text.replace(/\bINNER_BUNDLE_(\d+)/g, (_, index: string) => inComment(inner[+index]));
  return `(function (require) { "use strict"; const module = {};\n${code}\nreturn module.exports; })`;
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
function innerBundles(texts: string[], debug: boolean): Plugin {
  return {
    name: "inner-bundles",
    setup(builder) {
      builder.onResolve({ filter: BUNDLE_SUFFIX }, ({ path, importer }) => ({
        path: resolve(dirname(importer), path.replace(BUNDLE_SUFFIX, "")).slice(process.cwd().length + 1),
        namespace: "bundle",
      }));
      builder.onLoad({ filter: /./, namespace: "bundle" }, async ({ path }) => {
        const index = texts.push(await bundleAsFunction(path, path.endsWith("analyser.ts"), debug)) - 1;
        return { contents: `export default () => INNER_BUNDLE_${index};` };
      });
    },
  };
}
