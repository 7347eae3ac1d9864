import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { BUNDLERS, outputOf } from "../support/bundlers.js";
import { Project } from "../support/project.js";

/** One thread, so that each block meets the state that the one before it left. */
export const ONE_THREAD = { DISPATCH_THREADS: "1" };

/** A project with gcdjs and decimal.js installed, and the application of this folder. */
export function sourceProject() {
  const source = new Project().withPackages();
  cpSync(join(import.meta.dirname, "app"), source.root, { recursive: true });
  symlinkSync(
    join(import.meta.dirname, "../../node_modules/decimal.js"),
    source.path("node_modules/decimal.js"),
    "junction",
  );
  return source;
}

/** Bundles one entry point into a folder that has nothing else, and removes the source. */
export async function deploy(source, bundler, format, entry = "main.js") {
  const deployed = new Project();
  deployed.remove("package.json");
  const warnings = await BUNDLERS[bundler]({ root: source.root, entries: [entry], folder: deployed.root, format });
  source.remove("");
  return { deployed, warnings, file: outputOf(entry, format) };
}
