// Draws the JSON that run.js writes as an SVG bar chart.
// Usage: node bench/chart.js results.json [row ids] > chart.svg
import { readFileSync } from "node:fs";
import { drawChart } from "./harness/svg.js";
import { CHART_ROWS } from "./publishing/rows.js";

const [file, ...ids] = process.argv.slice(2);
try {
  if (!file) throw new Error("usage: node bench/chart.js results.json [row ids] > chart.svg");
  const report = JSON.parse(readFileSync(file, "utf8"));
  if (!Array.isArray(report?.rows)) throw new Error(`${file} was not written by run.js --json`);
  const rows = (ids.length > 0 ? ids : CHART_ROWS).map((id) => {
    const row = report.rows.find((row) => row.id === id);
    if (!row) throw new Error(`${file} has no row "${id}"; it has ${report.rows.map((row) => row.id).join(", ")}`);
    const failed = row.contenders.find(({ error }) => error);
    if (failed) throw new Error(`${failed.name} failed in ${id}`);
    return row;
  });
  process.stdout.write(drawChart({ ...report, rows }));
} catch (error) {
  console.error(`chart: ${error.message}`);
  process.exitCode = 1;
}
