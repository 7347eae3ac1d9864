/**
 * Each attempt is a job as someone would first write it, with a real package. It must give on the pool what it gives on
 * the main thread: at once, or after the lines that its errors and warnings show have been followed to the letter.
 */
import assert from "node:assert/strict";
import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { Project } from "../support/project.js";

const here = import.meta.dirname;
export const attempts = readdirSync(join(here, "attempts")).map((file) => ({
  name: file.replace(".js", ""),
  source: readFileSync(join(here, "attempts", file), "utf8"),
}));

/** What each needs when the job and its set-up are in the main script. The others are right at once. */
const REMEDIES = {
  ajv: ["own"],
  big: ["setup"],
  "date-fns": ["setup"],
  "dayjs-plugin": ["setup"],
  decimal: ["setup"],
  ejs: ["own"],
  fuse: ["own"],
  graphql: ["own"],
  handlebars: ["own", "setup"],
  "hash-wasm": ["own"],
  highlight: ["setup"],
  lodash: ["own"],
  "lru-cache": ["own"],
  luxon: ["setup"],
  "markdown-it": ["own"],
  marked: ["setup"],
  "mersenne-twister": ["own"],
  moment: ["setup"],
  mustache: ["setup"],
  "native-instance": ["own"],
  papaparse: ["own"],
  react: ["own"],
  "sql-js": ["own", "own"],
  zod: ["own"],
};

/** Those that the manual leads with. */
export const QUICK = ["dayjs-locale", "decimal", "decimal-values", "markdown-it", "marked"];

export const project = new Project();
symlinkSync(join(here, "../../node_modules"), project.path("node_modules"), "junction");

const IMPORTS =
  'import { dispatch_async_and_wait_f, dispatch_get_global_queue, dispatch_per_thread, dispatch_sendable, dispatch_thread_setup } from "@gcdjs/c-api";';
const COMPARE = `const warnings = [];
process.on("warning", ({ message }) => warnings.push(message));
async function compare(job, input, show = (result) => result) {
  const outcome = {};
  try {
    outcome.there = show(await dispatch_async_and_wait_f(dispatch_get_global_queue(), input, dispatch_sendable(job)));
  } catch (error) {
    outcome.error = error.name + ": " + error.message;
  }
  outcome.here = show(await job(input));
  await new Promise(setImmediate);
  return { ...outcome, warnings: warnings.splice(0) };
}`;

/** Edits a program as a message says. Undefined if it shows no line. */
function follow(source, message) {
  const lines = source.split("\n");
  const setUp = /^At (.*), write instead: (.*)$/m.exec(message);
  const own = /declared at .*?:(\d+)\. .*its own: ((?:const|let) .*\);)/.exec(message);
  if (setUp) {
    const numbers = [...setUp[1].matchAll(/:(\d+)/g)].map((match) => match[1] - 1);
    for (const number of numbers) lines[number] = number === numbers.at(-1) ? setUp[2] : "";
    return { remedy: "setup", source: lines.join("\n") };
  }
  if (!own) return undefined;
  const isMoved = (line) => line.endsWith(";") && own[2].includes(line);
  return {
    remedy: "own",
    source: lines.map((line, i) => (i === own[1] - 1 ? own[2] : isMoved(line) ? "" : line)).join("\n"),
  };
}

/** `run` gives what a program prints, as JSON. */
export async function checkInMainScript({ name, source: first }, run, remedies = REMEDIES[name] ?? []) {
  const optional = (variable) => (first.includes(`const ${variable} `) ? variable : "undefined");
  const end = `${COMPARE}\nconsole.log(JSON.stringify(await compare(job, ${optional("input")}, ${optional("show")})));`;
  const followed = [];
  for (let source = `${IMPORTS}\n${first}\n${end}`; ;) {
    const { here: expected, there, error, warnings } = await run(source);
    const message = warnings[0] ?? error;
    if (message === undefined) {
      assert.deepEqual(there, expected);
      break;
    }
    const next = followed.length < 2 && follow(source, message);
    assert.ok(next, message);
    followed.push(next.remedy);
    ({ source } = next);
  }
  assert.deepEqual(followed, remedies);
}

export async function checkInImportedModules(extension, run) {
  project.write(Object.fromEntries(attempts.map(({ name, source }) => [`jobs/${name}.${extension}`, source])));
  const imports = attempts.map(({ name }, i) => `import * as m${i} from "./jobs/${name}.js";`);
  const calls = attempts.map(({ name, source }, i) => {
    const optional = (variable) => (source.includes(`export const ${variable} `) ? `m${i}.${variable}` : "undefined");
    return `"${name}": await compare((input) => m${i}.job(input), ${optional("input")}, ${optional("show")})`;
  });
  const main = `${IMPORTS}\n${imports.join("\n")}\n${COMPARE}\nconsole.log(JSON.stringify({ ${calls.join(",\n")} }));`;
  const outcomes = await run(main);
  // The attempts share some packages, and rightly warn of each other's set-up.
  for (const [name, outcome] of Object.entries(outcomes))
    outcome.warnings = outcome.warnings.filter(
      (text) => !text.includes("write instead") || text.includes(`jobs/${name}.`),
    );
  const right = Object.entries(outcomes).map(([name, { here: value }]) => [
    name,
    { there: value, here: value, warnings: [] },
  ]);
  assert.deepEqual(outcomes, Object.fromEntries(right));
}
