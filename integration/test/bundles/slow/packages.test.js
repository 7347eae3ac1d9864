/** The jobs with real packages, bundled and minified. They must give the results, and need the remedies, that they do unbundled. */
import assert from "node:assert/strict";
import { mkdirSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, test } from "node:test";
import { attempts, checkInImportedModules, checkInMainScript, project } from "../../packages/checks.js";
import { BUNDLERS, outputOf } from "../../support/bundlers.js";
import { Project } from "../../support/project.js";

/** They load a native addon or WebAssembly from their own folder, so no bundler can take them in. */
const external = ["@node-rs/crc32", "@node-rs/xxhash", "sql.js"];

/** In a bundle the first refusal names the instance of Ajv, and only the second the function that it has compiled. */
const OTHER_REMEDIES = { ajv: ["own", "own"] };

/** Each attempt takes a few builds, so without ALL_ATTEMPTS there is one for each remedy. */
const inMainScript = attempts.filter(
  ({ name }) => process.env.ALL_ATTEMPTS || /^(decimal|mersenne-twister)$/.test(name),
);

function deployedProject() {
  const deployed = new Project();
  for (const name of external) {
    mkdirSync(dirname(deployed.path(`node_modules/${name}`)), { recursive: true });
    symlinkSync(project.path(join("node_modules", name)), deployed.path(`node_modules/${name}`));
  }
  return deployed;
}

const runnerFor = (bundler) => (name) => async (source) => {
  const entry = `${name}.js`;
  const deployed = deployedProject();
  project.write({ [entry]: source });
  const job = { root: project.root, entries: [entry], folder: deployed.root, format: "esm", external };
  assert.deepEqual(await BUNDLERS[bundler](job), []);
  return JSON.parse(await deployed.node([outputOf(entry, "esm")]));
};

for (const bundler of process.env.BUNDLERS?.split(",") ?? Object.keys(BUNDLERS)) {
  const runOf = runnerFor(bundler);
  test(`under ${bundler}, in imported modules, all are right at once`, () =>
    checkInImportedModules("js", runOf("all")));

  describe(`under ${bundler}, in the main script`, { concurrency: 2 }, () => {
    for (const attempt of inMainScript)
      test(attempt.name, () => checkInMainScript(attempt, runOf(attempt.name), OTHER_REMEDIES[attempt.name]));
  });
}
