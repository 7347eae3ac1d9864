// Runs a set of tests on what has been built: node scripts/test.js quick. With --list, it only names the files.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join, posix, sep } from "node:path";
import { packages, repository } from "./packages.js";
import { testSets } from "./test-sets.js";

const [name, flag] = process.argv.slice(2);
if (!Object.hasOwn(testSets, name)) throw new Error(`Name a set of tests: ${Object.keys(testSets).join(", ")}`);
const { only, except = [], build = process.env.GCDJS_BUILD ?? "debug" } = testSets[name];

/** The runners would leave a core free, which on a small machine is half of it. */
const workers = availableParallelism();
const VITEST = [process.execPath, join(repository, "node_modules/vitest/vitest.mjs"), "run", `--maxWorkers=${workers}`];
const NODE_TEST = [process.execPath, "--test", "--test-reporter=spec", `--test-concurrency=${workers}`];

function workspace(folder, command = VITEST, pattern = /\.test\.[jt]s$/) {
  const files = existsSync(join(repository, folder, "test"))
    ? readdirSync(join(repository, folder, "test"), { recursive: true })
        .map((file) => file.replaceAll(sep, "/"))
        .filter((file) => pattern.test(file))
    : [];
  return { folder, command, files: files.sort().map((file) => `${folder}/test/${file}`) };
}

const workspaces = [
  ...packages.map(({ name }) => workspace(`packages/${name}`)),
  workspace("examples"),
  workspace("bench"),
  // Those that lie deeper have commands of their own.
  workspace("integration", NODE_TEST, /^[^/]+\/[^/]+\.test\.js$/),
];

for (const pattern of [...(only ?? []), ...except]) {
  const matches = workspaces.some(({ files }) => files.some((file) => pattern.test(file)));
  if (!matches) throw new Error(`No test file matches ${pattern} of scripts/test-sets.js`);
}

const isInSet = (file) => (only?.some((each) => each.test(file)) ?? true) && !except.some((each) => each.test(file));

const summary = [];
for (const { folder, command, files } of workspaces) {
  const chosen = files.filter(isInSet);
  if (flag === "--list") summary.push(...chosen);
  if (flag === "--list" || chosen.length === 0) continue;
  const started = performance.now();
  const { status } = spawnSync(
    command[0],
    [...command.slice(1), ...chosen.map((file) => posix.relative(folder, file))],
    {
      cwd: join(repository, folder),
      env: { ...process.env, GCDJS_BUILD: folder === "bench" ? "release" : build },
      stdio: "inherit",
    },
  );
  if (status !== 0) process.exitCode = 1;
  const seconds = Math.round((performance.now() - started) / 1000);
  summary.push(`${status === 0 ? "passed" : "FAILED"}  ${folder}: ${chosen.length} files in ${seconds} s`);
}
console.log(summary.join("\n"));
