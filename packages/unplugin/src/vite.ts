import { plugin } from "./plugin.ts";

/** Makes the plugin for Vite, which lets sendables import what is bundled and hands over their variables. */
export default function gcdjs(): { name: string } {
  return plugin.vite();
}
