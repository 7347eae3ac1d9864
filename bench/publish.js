// Tunes the peers, measures, and writes the figures into the pages and the chart.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { forEachPrepared, thisMachine } from "./harness/machine.js";
import { userPath } from "./harness/options.js";
import { toText } from "./harness/report.js";
import { addRound, entriesOf, resultOf } from "./harness/rounds.js";
import { findRows } from "./harness/suites.js";
import { retuneRow } from "./harness/tuning.js";
import { pagesFor } from "./publishing/pages.js";
import { USUAL_ROWS } from "./publishing/rows.js";
import { formatRuns, withRun } from "./publishing/runs.js";

const HELP = `Usage: node bench/publish.js [filters] [options]

  filters         measure the rows whose id contains one of these, instead of the usual ones
  --minutes n     stop then, once every row has had a round (default 12)
  --rounds n      stop after so many rounds (default 9)
  --no-tune       keep the peers' saved settings
  --rewrite       measure nothing: write the pages from results.json
  --root folder   the checkout to work on`;

const TUNING_SHARE = 0.25;

function readOptions() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      minutes: { type: "string", default: "12" },
      rounds: { type: "string", default: "9" },
      "no-tune": { type: "boolean" },
      rewrite: { type: "boolean" },
      root: { type: "string", default: join(import.meta.dirname, "..") },
      help: { type: "boolean" },
    },
  });
  const [minutes, rounds] = ["minutes", "rounds"].map((name) => {
    if (Number(values[name]) > 0) return Number(values[name]);
    throw new Error(`--${name} must be a positive number, not "${values[name]}"`);
  });
  return { ...values, filters: positionals, ms: minutes * 60_000, rounds, root: userPath(values.root) };
}

const readRuns = (root) => JSON.parse(readFileSync(join(root, "bench/results.json"), "utf8"));

function write(runs, root) {
  writeFileSync(join(root, "bench/results.json"), formatRuns(runs));
  // From the rounded figures, so that --rewrite changes nothing.
  for (const [path, text] of Object.entries(pagesFor(readRuns(root), root))) writeFileSync(join(root, path), text);
}

async function chooseRows({ root, filters }) {
  const suites = join(root, "bench/suites");
  const declared = await findRows({ suites, filters: [], only: [] });
  const declaredIds = declared.map(({ id }) => id);
  if (filters.length > 0) return { declaredIds, rows: await findRows({ suites, filters, only: [] }) };
  const missing = USUAL_ROWS.find((id) => !declaredIds.includes(id));
  if (missing) throw new Error(`publishing/rows.js names ${missing}, which no suite has`);
  return { declaredIds, rows: USUAL_ROWS.map((id) => declared[declaredIds.indexOf(id)]) };
}

const log = (message) => console.log(`[${(performance.now() / 60_000).toFixed(1)} min] ${message}`);
const hasFailed = ({ contenders }) => contenders.some(({ error }) => error);

/** Each round goes through all the rows, so a row's range covers the machine's slow and fast spells over the whole run. */
async function publish(options) {
  const { ms, rounds, root } = options;
  const { declaredIds, rows } = await chooseRows(options);
  const earlier = readRuns(root);
  await forEachPrepared(options["no-tune"] ? [] : rows, async (row, directory) => {
    if (performance.now() < TUNING_SHARE * ms) await retuneRow(row, directory);
    else if (row.contenders.some(({ settings }) => settings)) log(`no time to tune ${row.id}`);
  });
  const progress = new Map(rows.map((row) => [row, { contenders: entriesOf(row), rounds: 0 }]));
  const results = (chosen = rows) => chosen.map((row) => resultOf(row, progress.get(row).contenders));
  const run = { date: new Date().toISOString().slice(0, 10), machine: thisMachine() };
  const hasTimeFor = (round) => round === 0 || performance.now() < ms;
  for (let round = 0; round < rounds && hasTimeFor(round); round++) {
    log(`round ${round + 1}`);
    await forEachPrepared(rows, async (row, directory) => {
      if (!hasTimeFor(round)) return;
      const contenders = await addRound(row, progress.get(row).contenders, round, directory);
      progress.set(row, { contenders, rounds: round + 1 });
    });
    // The rows that the last round did not reach are a run of their own.
    const runs = [round, round + 1].map((count) => {
      const measured = results(rows.filter((row) => progress.get(row).rounds === count));
      return { ...run, rounds: count, rows: measured.filter((row) => !hasFailed(row)) };
    });
    // After every round, so that an interrupted run keeps what it has.
    write(
      runs.reduce((all, each) => withRun(all, each, declaredIds), earlier),
      root,
    );
  }
  for (const result of results()) console.log(`\n${toText(result)}`);
  const failed = results().filter(hasFailed);
  if (failed.length > 0) throw new Error(`these failed, and keep their earlier figures: ${failed.map(({ id }) => id)}`);
}

try {
  const options = readOptions();
  if (options.help) console.log(HELP);
  else if (options.rewrite) write(readRuns(options.root), options.root);
  else await publish(options);
} catch (error) {
  console.error(`publish: ${error.message}`);
  process.exitCode = 1;
}
