import { plugin } from "./plugin.ts";

/** Makes the plugin for webpack, which lets sendables import what is bundled and hands over their variables. */
export default function gcdjs(): { apply(compiler: object): void } {
  return plugin.webpack();
}
