import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { execute } from "../support/child.js";
import { attempts, checkInImportedModules, checkInMainScript, project, QUICK } from "./checks.js";

const RUNNERS = { node: ["js"], tsx: ["ts", "--import", "tsx"] };
/** Each attempt takes a few processes, so without ALL_ATTEMPTS only those that the manual leads with run in the main script. */
const inMainScript = attempts.filter(({ name }) => process.env.ALL_ATTEMPTS || QUICK.includes(name));

async function run(runner, name, source) {
  const [extension, ...flags] = RUNNERS[runner];
  project.write({ [`${name}.${extension}`]: source });
  const { status, stdout, stderr } = await execute([process.execPath, ...flags, `${name}.${extension}`], {
    cwd: project.root,
  });
  assert.equal(status, 0, stderr);
  return JSON.parse(stdout);
}

for (const runner of Object.keys(RUNNERS)) {
  describe(`under ${runner}, in the main script`, { concurrency: 2 }, () => {
    for (const attempt of inMainScript) {
      test(attempt.name, () => checkInMainScript(attempt, (source) => run(runner, attempt.name, source)));
    }
  });

  if (runner === "tsx" && !process.env.ALL_ATTEMPTS) continue;
  test(`under ${runner}, in imported modules, all are right at once`, () =>
    checkInImportedModules(RUNNERS[runner][0], (source) => run(runner, "all", source)));
}
