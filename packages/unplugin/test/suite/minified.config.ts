// The runtime's own closure tests, each as a minified esbuild bundle that was built with the plugin.
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { defineConfig } from "vitest/config";
import { testOptions } from "../../../c-api/build/vitest.ts";
import plugin from "../../dist/esbuild.js";

const tests = join(import.meta.dirname, "../../../c-api/test/closure");
const root = join(import.meta.dirname, "dist");

rmSync(root, { recursive: true, force: true });
await build({
  // That one tests the analyser's source.
  entryPoints: readdirSync(tests)
    .filter((name) => name.endsWith(".test.ts") && name !== "self-contained.test.ts")
    .map((name) => join(tests, name)),
  outdir: root,
  bundle: true,
  minify: true,
  keepNames: true,
  platform: "node",
  format: "esm",
  external: ["vitest", "@gcdjs/*"],
  plugins: [plugin()],
  logLevel: "error",
});

export default defineConfig({
  root,
  test: {
    ...testOptions({ GCDJS_HANDED_OVER: "1" }),
    include: ["*.test.js"],
    exclude: [],
    // One expects a private name, which is minified. The other expects the place of the bundle, and gets the source's.
    testNamePattern: /^(?!a private field of a copy is read-only|a refusal says where the variable is declared)/,
  },
});
