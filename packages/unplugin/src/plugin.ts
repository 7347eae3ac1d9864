import { createUnplugin, type UnpluginOptions } from "unplugin";
import { PLUGIN_NAME as name, setUpEsbuild } from "./hosts/esbuild.ts";
import { rollupHooks, type RollupSettings } from "./hosts/rollup.ts";
import { webpackHooks } from "./hosts/webpack.ts";

export const plugin = createUnplugin<undefined, false>((_, { framework }): UnpluginOptions => {
  if (framework === "esbuild") return { name, esbuild: { setup: setUpEsbuild } };
  if (framework === "webpack" || framework === "rspack") return { name, ...webpackHooks() };
  const settings: RollupSettings = { root: process.cwd() };
  const hooks = rollupHooks(settings);
  return {
    name,
    rollup: hooks,
    vite: {
      ...(hooks as UnpluginOptions["vite"]),
      // The development server and vitest bundle nothing, and the run-time path serves them.
      apply: "build",
      enforce: "post",
      configResolved({ root, build }) {
        Object.assign(settings, { root, minify: build.minify !== false });
      },
    },
  };
});
