// bun bundle-with-bun.js <output folder> <programs...>
import gcdjs from "@gcdjs/unplugin/bun";

const [outdir, ...entrypoints] = process.argv.slice(2);
await globalThis.Bun.build({ entrypoints, outdir, target: "bun", minify: true, plugins: [gcdjs()] });
