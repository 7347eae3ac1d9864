// Makes the `gcdjs` package that `npm install git+...` gives: every package, unchanged, behind one entry point each.
import { execSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { copyPackage, libraries, packages, repository } from "./packages.js";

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

// Its dependencies are this package's too, as nothing installs those of a copy.
const plugin = packages.find(({ name }) => name === "unplugin");
copyPackage(plugin, dist);
for (const [subpath, target] of Object.entries(plugin.manifest.exports)) {
  const entry = join(dist, `unplugin-${subpath.slice(2)}`);
  const specifier = JSON.stringify(plugin.manifest.name + subpath.slice(1));
  if (subpath === "./register") writeFileSync(`${entry}.js`, `import ${specifier};\n`);
  if (!target.require) continue;
  for (const extension of ["js", "d.ts"])
    writeFileSync(`${entry}.${extension}`, `export { default } from ${specifier};\n`);
  writeFileSync(`${entry}.cjs`, `module.exports = require(${specifier});\n`);
  writeFileSync(`${entry}.d.cts`, `import plugin = require(${specifier});\nexport = plugin;\n`);
}
