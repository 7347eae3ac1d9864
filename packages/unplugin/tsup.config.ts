import { defineConfig } from "tsup";

export default defineConfig({
  entry: {
    ...Object.fromEntries(
      ["esbuild", "vite", "rollup", "webpack", "rspack", "bun"].map((name) => [name, `src/${name}.ts`]),
    ),
    "generated-loader": "src/hosts/generated-loader.ts",
    register: "src/register/index.ts",
    "register-hooks": "src/register/hooks.ts",
  },
  format: ["esm", "cjs"],
  target: "node20",
  dts: !process.env.GCDJS_NO_DTS,
  clean: !process.env.GCDJS_NO_DTS,
  splitting: true,
  // require() gives the plugin itself.
  cjsInterop: true,
  shims: true,
});
