// Makes the `gcdjs` package that `npm install git+...` gives: every package, unchanged, behind one entry point each.
import { execSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { copyPackage, libraries, repository } from "./packages.js";

// pnpm runs this as it sets up a checkout, which the build below has it do.
if (!basename(process.env.npm_execpath ?? "").startsWith("npm")) process.exit();

execSync("npm run --silent build", { cwd: repository, stdio: "inherit" });

const dist = join(repository, "dist");
rmSync(dist, { recursive: true, force: true });
for (const each of libraries) {
  // From there the layers find @gcdjs/c-api by its name, with no registry.
  copyPackage(each, dist);
  const entry = join(dist, each.name);
  const specifier = JSON.stringify(each.manifest.name);
  for (const extension of ["js", "d.ts", "d.cts"])
    writeFileSync(`${entry}.${extension}`, `export * from ${specifier};\n`);
  writeFileSync(`${entry}.cjs`, `module.exports = require(${specifier});\n`);
}
