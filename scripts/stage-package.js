// Fills the `staged/` folder of the package in the working directory. pnpm packs that folder, by `publishConfig`.
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { writeManual } from "./manual.js";

const folder = process.cwd();
const staged = join(folder, "staged");
const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

rmSync(staged, { recursive: true, force: true });
for (const file of ["LICENSE", ...manifest.files]) cpSync(join(folder, file), join(staged, file), { recursive: true });
writeManual(folder, staged);

manifest.files.push("manual");
// They are for the checkout.
delete manifest.scripts;
delete manifest.publishConfig;
writeFileSync(join(staged, "package.json"), JSON.stringify(manifest, null, 2));
