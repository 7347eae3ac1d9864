/** Builds modules of the runtime so that a test supplies their shared memory and all else that they reach for. */
import { readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const SOURCE = fileURLToPath(new URL("../../src", import.meta.url));
/** The folders that hold the protocols. A file elsewhere is left out unless a test names it. */
const REAL_FOLDERS = /^(support|memory|thread|run-queue|records)\//;

const ARENA = `
  import { Global, Thread } from "./layout.ts";
  export const { words, self } = environment;
  export const doubles = undefined, bytes = undefined, threadStart = undefined, uniqueId = undefined;
  export const MAIN = 0, isMain = self === MAIN;
  export const threadAt = (thread) => Global.Threads + thread * Thread.Size;
  export const mine = threadAt(self);`;

const EDITS = {
  "memory/arena.ts": () => ARENA,
  // Further spins only repeat the first.
  "memory/lock.ts": (source) => source.replace(/SPINS = \d+/, "SPINS = 1"),
  // Loading makes a closure for each.
  "memory/layout.ts": (source) => source.replace(/\bThreads = 256/, "Threads = 8"),
};

const nameOf = (path) => relative(SOURCE, path).replaceAll("\\", "/");

/** What a file imports from Node, or from a file that is left out, it takes from the environment instead. */
function redirectImports(source, path, isReal) {
  return source.replace(/^import \{([^}]*)\} from "(.*)";/gm, (statement, list, from) => {
    if (from.startsWith(".") && isReal(nameOf(resolve(dirname(path), from)))) return statement;
    const names = list.split(",").map((name) => name.trim());
    const values = names.filter((name) => name !== "" && !name.startsWith("type "));
    return `const { ${values.map((name) => `${name.replace(" as ", ": ")} = inert`)} } = environment;`;
  });
}

/**
 * Gives the text of a function `(environment)` that loads the files afresh and gives their exports. The environment has
 * `words`, `self` and `Atomics`, and may have `Promise`, `process` and stand-ins for imports, by their names. An import
 * that it lacks is a function that does nothing.
 */
export async function buildModules(...files) {
  const isReal = (name) => REAL_FOLDERS.test(name) || files.includes(name);
  const setup = (builder) =>
    builder.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const source = readFileSync(path, "utf8");
      return { contents: redirectImports(EDITS[nameOf(path)]?.(source) ?? source, path, isReal), loader: "ts" };
    });
  const { outputFiles } = await build({
    stdin: {
      contents: ["memory/arena.ts", "memory/lock.ts", ...files].map((file) => `export * from "./${file}";`).join("\n"),
      resolveDir: SOURCE,
    },
    bundle: true,
    write: false,
    format: "esm",
    platform: "node",
    // An invariant's reads would be steps to explore.
    define: { DEBUG: "false" },
    pure: ["Array.from", "Int32Array.from"],
    plugins: [{ name: "environment", setup }],
  });
  // The modules are loaded for each replay, and a plain object is much quicker to make than CommonJS's getters.
  const body = outputFiles[0].text.replace(
    /^export (\{[^}]*\});/m,
    (_, list) => `beginLocking(inert); return ${list.replace(/(\S+) as (\w+)/g, "$2: $1")};`,
  );
  return `(function (environment) {
    "use strict";
    const { Atomics, Promise = globalThis.Promise, process = globalThis.process } = environment;
    function inert() {}
    ${body}
  })`;
}
