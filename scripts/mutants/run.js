/**
 * Shows that the tests can fail. In a copy of the repository, it breaks the runtime's source in one way at a time, and
 * runs the test that should notice. It fails if a mutant survives, or if a mutation no longer applies.
 *
 * Words on the command line pick mutations by name. `--behaviour` takes the slower table, which needs a build.
 */
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Writable } from "node:stream";
import { parseArgs } from "node:util";
import { BEHAVIOUR } from "./behaviour.js";
import { within } from "./edits.js";
import { PROTOCOLS } from "./protocols.js";

const { values, positionals } = parseArgs({ allowPositionals: true, options: { behaviour: { type: "boolean" } } });
const isPicked = ([name]) => positionals.length === 0 || positionals.some((word) => name.includes(word));
const groups = (values.behaviour ? BEHAVIOUR : PROTOCOLS)
  .map((group) => ({ ...group, mutations: group.mutations.filter(isPicked) }))
  .filter(({ mutations }) => mutations.length > 0);
if (groups.length === 0) throw new Error(`No mutation has ${positionals.join(" or ")} in its name`);

const root = join(import.meta.dirname, "../..");
const copy = mkdtempSync(join(tmpdir(), "gcdjs-mutants-"));
process.on("exit", () => rmSync(copy, { recursive: true }));
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(1));
for (const name of ["tsconfig.base.json", ...(values.behaviour ? ["packages", "integration"] : ["packages/c-api"])]) {
  cpSync(join(root, name), join(copy, name), { recursive: true, verbatimSymlinks: true });
}
symlinkSync(join(root, "node_modules"), join(copy, "node_modules"));
process.chdir(join(copy, "packages/c-api"));
process.env.GCDJS_BUILD = "debug";

// Only now, as esbuild keeps the working directory in which it is loaded.
const { createVitest } = await import("vitest/node");
const silence = new Writable({ write: (_chunk, _encoding, done) => done() });
const vitest = await createVitest(
  "test",
  { watch: false, bail: 1, reporters: [{}] },
  {},
  { stdout: silence, stderr: silence },
);
await vitest.standalone();

/** Takes the debug build's place, but has no invariants, so that it is a test that notices. */
async function build() {
  const { bundleAsFunction } = await vitest.import("./build/bundle.ts");
  writeFileSync("dist-debug/runtime.js", await bundleAsFunction("src/runtime.ts", false, false));
}

async function runVitest({ file, test }) {
  vitest.setGlobalTestNamePattern(test);
  const specifications = await vitest.globTestSpecifications([`test/${file}.test.ts`]);
  const { testModules } = await vitest.runTestSpecifications(specifications);
  const ran = testModules.filter(({ moduleId }) => specifications.some((given) => given.moduleId === moduleId));
  const results = ran.flatMap((module) => [...module.children.allTests()].map((each) => each.result()));
  const [failure] = results.flatMap(({ errors }) => errors ?? []);
  if (failure) return `${failure.name}: ${failure.message}`;
  if (results.some(({ state }) => state === "passed")) return undefined;
  throw new Error(ran[0]?.errors()[0]?.message ?? `No test of ${file} matches "${test}"`);
}

function runNodeTest({ program, test }) {
  const flags = ["--test", "--test-reporter=tap", `--test-name-pattern=${test}`];
  const { status, stdout } = spawnSync(process.execPath, [...flags, program], { cwd: copy, encoding: "utf8" });
  return status === 0 ? undefined : stdout.slice(stdout.indexOf("not ok"));
}

/** Gives the first failure of a group's tests, if there is one. */
async function failureOf(group) {
  if (values.behaviour) await build();
  return group.program ? runNodeTest(group) : runVitest(group);
}

/** Gives how the mutant was noticed. */
async function kill(group, place, edit) {
  const [file, name] = `src/${place}`.split("#");
  const original = readFileSync(file, "utf8");
  writeFileSync(file, within(name, edit)(original));
  try {
    const failure = await failureOf(group);
    if (failure === undefined) throw new Error("It survived");
    if (/ReferenceError|is not defined/.test(failure)) throw new Error(`The edit is out of date: ${failure}`);
    return failure;
  } finally {
    writeFileSync(file, original);
  }
}

let killed = 0;
for (const group of groups) {
  const unsound = await failureOf(group).catch((error) => error.message);
  for (const [name, place, edit] of group.mutations) {
    try {
      if (unsound !== undefined) throw new Error(`Its test fails with nothing broken: ${unsound}`);
      const failure = await kill(group, place, edit);
      killed++;
      console.log(`killed  ${name} (${failure.split("\n")[0].slice(0, 100)})`);
    } catch (error) {
      console.log(`FAILED  ${name}, in ${place}. ${error.message}`);
    }
  }
}
await vitest.close();
const count = groups.flatMap(({ mutations }) => mutations).length;
console.log(`${killed} of ${count} mutants were killed`);
process.exitCode = killed === count ? 0 : 1;
