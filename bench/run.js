import { writeFileSync } from "node:fs";
import { forEachPrepared, thisMachine } from "./harness/machine.js";
import { HELP, readOptions } from "./harness/options.js";
import { describeMachine, describeTarget, toMarkdown, toText } from "./harness/report.js";
import { runRow } from "./harness/rounds.js";
import { findRows } from "./harness/suites.js";
import { tuneRow } from "./harness/tuning.js";

async function measure(rows, { rounds, json, markdown }) {
  const report = { machine: thisMachine(), rounds, rows: [] };
  console.log(describeMachine(report));
  await forEachPrepared(rows, async (row, directory) => {
    const result = await runRow(row, rounds, directory);
    report.rows.push(result);
    console.log(`\n${toText(result)}`);
    if (result.contenders.some(({ error }) => error)) process.exitCode = 1;
    // After every row, so that an interrupted run keeps what it has.
    if (json) writeFileSync(json, `${JSON.stringify(report, null, 2)}\n`);
    if (markdown) writeFileSync(markdown, toMarkdown(report));
  });
  const judged = report.rows.filter(({ met }) => met !== undefined);
  console.log(`\nTargets met: ${judged.filter(({ met }) => met).length} of ${judged.length}`);
}

try {
  const options = readOptions(process.argv.slice(2));
  const rows = options.help ? [] : await findRows(options);
  if (options.help) console.log(HELP);
  else if (options.list) for (const row of rows) console.log(`${row.id}: ${row.title} (${describeTarget(row)})`);
  else if (options.tune) await forEachPrepared(rows, tuneRow);
  else await measure(rows, options);
} catch (error) {
  console.error(`bench: ${error.message}`);
  process.exitCode = 2;
}
