/** Runs each of the plain programs in a folder on one target, and holds it to `expected.js`. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, mkdtempSync, openSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join, parse } from "node:path";
import { expected } from "./expected.js";

export const PROGRAMS = join(import.meta.dirname, "programs");

/** A program that takes this long has hung. */
const LIMIT_MS = 150_000;

/** The standard streams are files, as Wine cannot use the pipes of Unix. */
async function outcomeOf([command, ...parameters], env) {
  const cwd = mkdtempSync(join(tmpdir(), "gcdjs-"));
  const log = openSync(join(cwd, "log"), "a+");
  try {
    const options = { cwd, env: { ...process.env, NO_COLOR: "1", ...env }, timeout: LIMIT_MS, killSignal: "SIGKILL" };
    const [status] = await once(spawn(command, parameters, { ...options, stdio: ["ignore", log, log] }), "exit");
    return { status, output: readFileSync(join(cwd, "log"), "utf8").trim() };
  } finally {
    closeSync(log);
    rmSync(cwd, { recursive: true, force: true });
  }
}

function isAsExpected({ status, output }, refusal) {
  if (!refusal) return status === 0 && output === "ok";
  // Bun quotes the source around a throw, where the words of any refusal may be.
  return (
    status === 1 && output.split("\n").some((line) => /^[\w :()[\]]*DispatchError/.test(line) && refusal.test(line))
  );
}

/** `commandFor` takes a program's file name. With `only`, the other programs are left out. Sets the exit code. */
export async function checkTarget(target, commandFor, { env, only = [] } = {}) {
  const all = readdirSync(PROGRAMS).filter((file) => /\.c?[jt]s$/.test(file));
  for (const name of [...Object.keys(expected[target]), ...only])
    if (!all.some((file) => parse(file).name === name)) throw new Error(`There is no program named ${name}`);
  const files = all.filter((file) => only.length === 0 || only.includes(parse(file).name));
  const counts = { right: 0, refused: 0, skipped: 0, FAILED: 0 };
  const started = performance.now();

  async function check(file) {
    const exception = expected[target][parse(file).name];
    if (typeof exception === "string") return "skipped";
    const outcome = await outcomeOf(commandFor(file), env);
    if (isAsExpected(outcome, exception)) return exception ? "refused" : "right";
    const ending = outcome.status === null ? "hung or was killed" : `ended with ${outcome.status}`;
    console.log(`FAILED  ${target}: ${file} ${ending}, and should give ${exception ?? "ok"}\n${outcome.output}\n`);
    process.exitCode = 1;
    return "FAILED";
  }

  const work = async () => {
    for (let file; (file = files.shift());) {
      const verdict = await check(file);
      counts[verdict]++;
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  const summary = Object.entries(counts).flatMap(([verdict, count]) => (count > 0 ? `${count} ${verdict}` : []));
  console.log(`${target}: ${summary.join(", ")} in ${Math.round((performance.now() - started) / 1000)} s`);
}
