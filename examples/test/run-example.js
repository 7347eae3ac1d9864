import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";

const tsx = pathToFileURL(createRequire(import.meta.url).resolve("tsx")).href;

/** What to give Node to run an example. */
export const argumentsFor = (name, ...args) => [
  "--import",
  tsx,
  fileURLToPath(new URL(`../${name}`, import.meta.url)),
  ...args,
];

/** Runs an example to its end, as a user would. `env` adds to the environment; other options go to spawnSync. */
export function runExample(name, args = [], { env, ...options } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, argumentsFor(name, ...args), {
    encoding: "utf8",
    timeout: 50_000,
    env: { ...process.env, ...env },
    ...options,
  });
  return { status, stdout, stderr };
}
