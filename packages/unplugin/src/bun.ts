import { type BunBuilder, setUpBun } from "./hosts/bun.ts";
import { PLUGIN_NAME as name } from "./hosts/esbuild.ts";

/** Makes the plugin for `Bun.build` and `Bun.plugin`. Without it, no sendable can capture anything on Bun. */
export default function gcdjs(): { name: string; setup(build: object): void } {
  return {
    name,
    setup(build): void {
      setUpBun(build as BunBuilder);
    },
  };
}
