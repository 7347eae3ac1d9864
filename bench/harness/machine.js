import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";

export const thisMachine = () => ({ node: process.version, cpu: cpus()[0]?.model, cores: availableParallelism() });

const prepared = new Set();
let directory;

/** Hands each row, once it is prepared, a scratch directory that lasts as long as the process. */
export async function forEachPrepared(rows, visit) {
  if (!directory) {
    directory = mkdtempSync(join(tmpdir(), "gcdjs-bench-"));
    process.on("exit", () => rmSync(directory, { recursive: true, force: true }));
    process.on("SIGINT", () => process.exit(130));
  }
  for (const row of rows) {
    if (!prepared.has(row.prepare)) await row.prepare?.(directory);
    prepared.add(row.prepare);
    await visit(row, directory);
  }
}
