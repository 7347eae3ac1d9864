import { advantage, bestFirst } from "./statistics.js";

export const formatFigure = (figure) => figure.toLocaleString("en-US", { maximumSignificantDigits: 3 });
/** Nothing where there was one sample. */
export const formatRange = ([least, most] = []) =>
  least === most ? "" : ` (${formatFigure(least)} to ${formatFigure(most)})`;
export const formatResult = ({ error, median, range }) =>
  error ? "failed" : formatFigure(median) + formatRange(range);
export const formatRatio = (ratio) => `${formatFigure(ratio)}×`;

export function describeMachine({ machine, rounds }) {
  const figures = rounds === 1 ? "One round" : `Median of ${rounds} rounds, with the range in brackets`;
  return `Node ${machine.node}, ${machine.cores} cores of ${machine.cpu}. ${figures}.`;
}

export function describeTarget({ target, better, unit }) {
  if ("times" in target) return formatRatio(target.times) + (target.of ? ` ${target.of}` : "");
  return `${better === "higher" ? "over" : "under"} ${formatFigure(target.bound)} ${unit}`;
}

function verdict({ met, reached }) {
  if (met === undefined) return "not judged";
  return (met ? "met" : "MISSED") + (reached === undefined ? "" : ` at ${formatRatio(reached)}`);
}

/** One row for the terminal. Each contender's ratio says how many times better it is than the best peer. */
export function toText(row) {
  const measured = row.contenders.filter(({ role, error }) => role === "peer" && !error);
  const [best] = bestFirst(measured, row.better);
  const width = Math.max(...row.contenders.map(({ name }) => name.length));
  const lines = row.contenders.map(({ name, median, range, setting, error }) => {
    if (error) return `  ${name.padEnd(width)}  FAILED\n${error.replace(/^/gm, "      ")}`;
    const ratio = best ? formatRatio(advantage(median, best.median, row.better)) : "";
    const options = Object.entries(setting ?? {}).map(([key, value]) => `${key}=${value}`);
    const figures = formatFigure(median).padStart(12) + formatRange(range).padEnd(26) + ratio.padStart(9);
    return `  ${name.padEnd(width)}${figures}  ${options.join(" ")}`.trimEnd();
  });
  const comparison = row.bestPeer
    ? `${formatRatio(row.ratio)}${formatRange(row.ratioRange)} against ${row.bestPeer}; `
    : "";
  return [
    `${row.id}: ${row.title} (${row.unit}, ${row.better} is better)`,
    ...lines,
    `  ${comparison}target ${describeTarget(row)}: ${verdict(row)}`,
  ].join("\n");
}

export const toTable = (head, lines) =>
  [head, head.map(() => "---"), ...lines].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

/** Where a row has `shownAt`, that text stands for its main figures. */
function cellsOf(row) {
  const subject = row.contenders.find(({ role }) => role === "subject");
  const best = row.contenders.find(({ name }) => name === row.bestPeer);
  const rest = row.contenders.filter((result) => result !== subject && result !== best);
  const named = (result) => `${result.name} ${formatResult(result)}`;
  const figures = [
    subject ? formatResult(subject) : "",
    best ? named(best) : "",
    best ? formatRatio(row.ratio) + formatRange(row.ratioRange) : "",
  ];
  return [
    row.title,
    row.unit,
    ...(row.shownAt ? [row.shownAt, "", ""] : figures),
    `${describeTarget(row)}: ${verdict(row)}`,
    rest.map(named).join("; "),
  ];
}

/** A table for each suite. */
export function toMarkdown(report) {
  const head = ["work", "unit", "gcdjs", "best peer", "ratio", "target", "others"];
  const suiteOf = ({ id }) => id.split("/")[0];
  const sections = [...new Set(report.rows.map(suiteOf))].map(
    (suite) => `### ${suite}\n\n${toTable(head, report.rows.filter((row) => suiteOf(row) === suite).map(cellsOf))}`,
  );
  return `${[describeMachine(report), ...sections].join("\n\n")}\n`;
}
