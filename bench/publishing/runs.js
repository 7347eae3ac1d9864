// The saved runs, newest first. Each row is in the last run that measured it.

/** Rows that no suite declares any longer are dropped. */
export function withRun(runs, run, declaredIds) {
  const isKept = ({ id }) => declaredIds.includes(id) && !run.rows.some((row) => row.id === id);
  return [run, ...runs.map((each) => ({ ...each, rows: each.rows.filter(isKept) }))].filter(
    ({ rows }) => rows.length > 0,
  );
}

const rounded = (_, value) => (typeof value === "number" ? Number(value.toPrecision(6)) : value);

/** A line for each row, so that a diff shows which have changed. */
export function formatRuns(runs) {
  const format = ({ rows, ...run }) =>
    `${JSON.stringify(run).slice(0, -1)},"rows":[\n${rows.map((row) => JSON.stringify(row, rounded)).join(",\n")}\n]}`;
  return `[\n${runs.map(format).join(",\n")}\n]\n`;
}
