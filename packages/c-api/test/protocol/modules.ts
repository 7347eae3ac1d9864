/** Builds modules of the runtime so that a test supplies their shared memory, their `Atomics` and their thread's index. */
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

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
};

/** Gives the text of a function `(environment, Atomics, require)` that loads the files afresh and gives their exports. */
export async function buildModules(...files) {
  const setup = (builder) => {
    for (const [file, edit] of Object.entries(EDITS)) {
      builder.onLoad({ filter: new RegExp(`${file.replace("/", ".")}$`) }, ({ path }) => ({
        contents: edit(readFileSync(path, "utf8")),
        loader: "ts",
      }));
    }
  };
  const { outputFiles } = await build({
    stdin: {
      contents: ["memory/arena.ts", "memory/lock.ts", ...files].map((file) => `export * from "./${file}";`).join("\n"),
      resolveDir: fileURLToPath(new URL("../../src", import.meta.url)),
    },
    bundle: true,
    write: false,
    format: "cjs",
    platform: "node",
    // An invariant's reads would be steps to explore.
    define: { DEBUG: "false" },
    plugins: [{ name: "edits", setup }],
  });
  return `(function (environment, Atomics, require) {
    const module = {};
    ${outputFiles[0].text}
    module.exports.beginLocking(() => {});
    return module.exports;
  })`;
}
