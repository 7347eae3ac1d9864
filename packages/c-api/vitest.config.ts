import { defineConfig } from "vitest/config";
import { BUNDLE_SUFFIX, bundleAsFunction } from "./build/bundle.ts";
import { testOptions } from "./build/vitest.ts";

export default defineConfig({
  plugins: [
    {
      name: "bundle-imports",
      enforce: "pre",
      async load(id) {
        if (!BUNDLE_SUFFIX.test(id)) return null;
        return `export default () => ${JSON.stringify(await bundleAsFunction(id.replace(BUNDLE_SUFFIX, ""), true))};`;
      },
    },
  ],
  define: { DEBUG: "true" },
  test: testOptions(),
});
