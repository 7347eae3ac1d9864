// The runtime's own closure tests, as minified bundles that were built with the plugin. The bundlers take turns with the
// files. With BUNDLERS=all, or a list such as BUNDLERS=vite,rspack, each of those builds every file.
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { defineConfig } from "vitest/config";
import { testOptions } from "../../../c-api/build/vitest.ts";

// vitest would bundle a file that is imported by its name, and so move it away from the bundlers that it loads.
const support = new URL("../../../../integration/test/support/bundlers.js", import.meta.url);
const { BUNDLERS } = await import(support.href);

const tests = join(import.meta.dirname, "../../../c-api/test/closure");
const root = join(import.meta.dirname, "dist");
// That one tests the analyser's source.
const files = readdirSync(tests).filter((name) => name.endsWith(".test.ts") && name !== "self-contained.test.ts");
const chosen = process.env.BUNDLERS;
const names = !chosen || chosen === "all" ? Object.keys(BUNDLERS) : chosen.split(",");

rmSync(root, { recursive: true, force: true });
for (const [turn, name] of names.entries()) {
  await BUNDLERS[name]({
    root: tests,
    entries: files.filter((_, index) => chosen || index % names.length === turn),
    folder: join(root, name),
    format: "esm",
    external: ["vitest", "@gcdjs/c-api", "@gcdjs/c-api/spi"],
    keepNames: true,
  });
}

export default defineConfig({
  root,
  test: {
    ...testOptions({ GCDJS_HANDED_OVER: "1" }),
    include: ["*/*.test.mjs"],
    exclude: [],
    // One expects a private name, which is minified. The other expects the place of the bundle, and gets the source's.
    testNamePattern: /^(?!a private field of a copy is read-only|a refusal says where the variable is declared)/,
  },
});
