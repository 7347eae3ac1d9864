import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export const repository = join(import.meta.dirname, "..");

/** The published packages: each one's short name, folder and package.json. */
export const packages = readdirSync(join(repository, "packages"))
  .map((name) => ({ name, folder: join(repository, "packages", name) }))
  .filter(({ folder }) => existsSync(join(folder, "package.json")))
  .map((each) => ({ ...each, manifest: JSON.parse(readFileSync(join(each.folder, "package.json"), "utf8")) }));

/** The packages that a program imports: all but the build plugin, which has an entry point for each tool. */
export const libraries = packages.filter(({ manifest }) => "." in manifest.exports);

/** Copies what a package publishes into a folder's node_modules, without its dependencies. */
export function copyPackage({ folder, manifest }, destination) {
  for (const file of ["package.json", "LICENSE", ...manifest.files]) {
    cpSync(join(folder, file), join(destination, "node_modules", manifest.name, file), { recursive: true });
  }
}
