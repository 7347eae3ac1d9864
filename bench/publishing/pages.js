// Turns the saved runs into the pages and the chart.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describeMachine, formatRange, formatRatio, formatResult, toMarkdown, toTable } from "../harness/report.js";
import { drawChart } from "../harness/svg.js";
import { CHART_ROWS, PAGE_ROWS } from "./rows.js";

const FIGURES = /(?<=<!-- figures[^>]*-->\n)[^]*(?=<!-- end of figures -->)/;

/** Within this factor of a peer, either way, gcdjs is level with it. */
const LEVEL = 1.1;

/** A win or a loss is one in every round. */
function standingOf({ ratio, ratioRange: [least, most] = [ratio, ratio] }) {
  if (ratio > LEVEL && least > 1) return "Ahead";
  return ratio < 1 / LEVEL && most < 1 ? "Behind" : "Level, or too close to call";
}

const rowsWithIds = (runs, ids) => ids.flatMap((id) => runs.flatMap(({ rows }) => rows.filter((row) => row.id === id)));

function cellsOf(row) {
  const [ours, best] = ["gcdjs", row.bestPeer].map((name) => row.contenders.find((each) => each.name === name));
  const ratio = `**${formatRatio(row.ratio)}**${formatRange(row.ratioRange)}`;
  return [PAGE_ROWS[row.id], ratio, row.unit, formatResult(ours), `${best.name} ${formatResult(best)}`];
}

function figuresForUsers(runs) {
  const rows = rowsWithIds(runs, Object.keys(PAGE_ROWS));
  const machines = runs.filter((run) => run.rows.some((row) => rows.includes(row))).map(describeMachine);
  const sections = ["Ahead", "Level, or too close to call", "Behind"].flatMap((standing) => {
    const lines = rows.filter((row) => standingOf(row) === standing).map(cellsOf);
    const head = ["work", "ratio", "unit", "gcdjs", "best of the others"];
    return lines.length === 0 ? [] : [`## ${standing}`, toTable(head, lines)];
  });
  return `${[...new Set(machines), ...sections].join("\n\n")}\n`;
}

/** A figure stands once, so a row of the users' page has only its target and its other contenders here. */
function figuresWithTargets(runs) {
  const shownAt = "[in the manual](../docs/benchmarks.md)";
  const marked = (rows) => rows.map((row) => (row.id in PAGE_ROWS ? { ...row, shownAt } : row));
  return runs.map((run) => `## Run of ${run.date}\n\n${toMarkdown({ ...run, rows: marked(run.rows) })}`).join("\n");
}

/** The text of each file, by its path from the repository's root. The prose around the figures is kept. */
export function pagesFor(runs, root) {
  function fill(path, figures) {
    const text = readFileSync(join(root, path), "utf8");
    if (!FIGURES.test(text)) throw new Error(`${path} has lost the comments that enclose its figures`);
    return text.replace(FIGURES, () => `\n${figures}\n`);
  }
  const rows = rowsWithIds(runs, CHART_ROWS);
  const { machine } = runs.find((run) => run.rows.includes(rows[0])) ?? runs[0];
  return {
    "docs/benchmarks.md": fill("docs/benchmarks.md", figuresForUsers(runs)),
    "bench/RESULTS.md": fill("bench/RESULTS.md", figuresWithTargets(runs)),
    "docs/chart.svg": drawChart({ machine, rows }),
  };
}
