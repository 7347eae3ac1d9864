// bun bundle-with-bun.js <output folder> <programs...>
import { dirname } from "node:path";
import gcdjs from "@gcdjs/unplugin/bun";

const [outdir, ...entrypoints] = process.argv.slice(2);
await globalThis.Bun.build({
  entrypoints,
  root: dirname(entrypoints[0]),
  outdir,
  target: "bun",
  minify: true,
  plugins: [gcdjs()],
});
