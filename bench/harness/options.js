import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

export const HELP = `Usage: node bench/run.js [filters] [options]

  filters            run the rows whose id (suite/row) contains one of these
  --rounds n         measurements of each contender (default 3)
  --only contender   run this contender alone; may be repeated
  --json file        also write the results as JSON
  --markdown file    also write them as a Markdown table
  --suites folder    take the suites from this folder
  --list             list the rows and their targets
  --tune             try every setting of every peer, and save the best`;

/** npm runs scripts from the repository's root, and leaves the user's directory in INIT_CWD. */
export const userPath = (path) => path && resolve(process.env.INIT_CWD ?? ".", path);

export function readOptions(args) {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      rounds: { type: "string", default: "3" },
      only: { type: "string", multiple: true, default: [] },
      json: { type: "string" },
      markdown: { type: "string" },
      suites: { type: "string", default: fileURLToPath(new URL("../suites", import.meta.url)) },
      list: { type: "boolean" },
      tune: { type: "boolean" },
      help: { type: "boolean" },
    },
  });
  const rounds = Number(values.rounds);
  if (!Number.isInteger(rounds) || rounds < 1) {
    throw new Error(`--rounds must be a positive integer, not "${values.rounds}"`);
  }
  return {
    ...values,
    filters: positionals,
    rounds,
    json: userPath(values.json),
    markdown: userPath(values.markdown),
    suites: userPath(values.suites),
  };
}
