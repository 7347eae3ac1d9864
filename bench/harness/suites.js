import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";

function contender(name, role, declared) {
  const { measure, settings } = typeof declared === "function" ? { measure: declared } : (declared ?? {});
  return { name, role, measure, settings };
}

function findMistake({ title, unit, better, target, contenders }) {
  if (!title || !unit) return "needs a title and a unit";
  if (better !== "higher" && better !== "lower") return 'needs better: "higher" or "lower"';
  if (Number.isFinite(target?.times) === Number.isFinite(target?.bound))
    return "needs a target: { times } or { bound }";
  if ("times" in target && !contenders.some(({ role }) => role === "peer")) return "needs a peer to compare with";
  if (target.of && !contenders.some(({ name }) => name === target.of)) return `has no contender named ${target.of}`;
  const broken = contenders.find(({ measure }) => typeof measure !== "function");
  return broken && `needs a function that measures ${broken.name}`;
}

/** The rows that a suite's file declares, each with a flat list of contenders. */
export async function loadSuite(file) {
  const { default: declared } = await import(pathToFileURL(file).href);
  return Object.entries(declared).map(([name, { gcdjs, peers = {}, references = {}, ...fields }]) => {
    const contenders = [
      contender("gcdjs", "subject", gcdjs),
      ...Object.entries(peers).map(([name, peer]) => contender(name, "peer", peer)),
      ...Object.entries(references).map(([name, reference]) => contender(name, "reference", reference)),
    ];
    const row = { ...fields, id: `${basename(file, ".js")}/${name}`, file, contenders };
    const mistake = findMistake(row);
    if (mistake) throw new Error(`${row.id} ${mistake}`);
    return row;
  });
}

/** The rows and contenders that the command line selects. */
export async function findRows({ suites, filters, only }) {
  const files = readdirSync(suites).filter((name) => name.endsWith(".js"));
  const all = (await Promise.all(files.sort().map((name) => loadSuite(join(suites, name))))).flat();
  const unmatched = filters.find((filter) => !all.some(({ id }) => id.includes(filter)));
  if (unmatched) throw new Error(`no row matches "${unmatched}"; --list shows them`);

  const rows = all.filter(({ id }) => filters.length === 0 || filters.some((filter) => id.includes(filter)));
  const absent = only.find((name) => !rows.some((row) => row.contenders.some((each) => each.name === name)));
  if (absent) throw new Error(`none of these rows has a contender named "${absent}"`);
  if (only.length === 0) return rows;
  return rows
    .map((row) => ({ ...row, contenders: row.contenders.filter(({ name }) => only.includes(name)) }))
    .filter((row) => row.contenders.length > 0);
}
