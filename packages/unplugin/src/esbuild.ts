import { plugin } from "./plugin.ts";

/** Makes the plugin for esbuild, which lets sendables import what is bundled and hands over their variables. */
export default function gcdjs(): { name: string; setup(build: object): void | Promise<void> } {
  return plugin.esbuild();
}
