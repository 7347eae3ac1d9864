import { formatFigure } from "./report.js";
import { entriesOf, interleave, leadingPeers } from "./rounds.js";
import { saveSetting } from "./saved-settings.js";
import { advantage, bestFirst } from "./statistics.js";

const FINALISTS = 3;
const FINAL_ROUNDS = 2;

/** Measures the entries some more, and orders them by their best sample so far: noise only ever makes one worse. */
async function rank(row, entries, rounds, directory) {
  const results = await interleave(row, entries, rounds, directory);
  const working = results.filter(({ error }) => !error);
  const [{ name, error }] = results;
  if (working.length === 0) throw new Error(`${row.id}: ${name} failed with every setting: ${error}`);
  const best = row.better === "higher" ? Math.max : Math.min;
  const scored = working.map((result) => ({ ...result, score: best(...result.samples) }));
  return bestFirst(scored, row.better, "score");
}

/** Tries each setting of each contender once, lets the leaders play a final, and saves the winner. */
export async function tuneRow(row, directory) {
  for (const contender of row.contenders.filter(({ settings }) => settings?.length > 1)) {
    const entries = contender.settings.map((setting) => ({ name: contender.name, setting }));
    const heat = await rank(row, entries, 1, directory);
    const [{ name, setting, score }] = await rank(row, heat.slice(0, FINALISTS), FINAL_ROUNDS, directory);
    saveSetting(row, contender, setting);
    console.log(`${row.id} ${name}: ${formatFigure(score)} ${row.unit} with ${JSON.stringify(setting)}`);
  }
}

const differences = (a, b) => Object.keys(a).filter((key) => a[key] !== b[key]).length;

/** A setting must be this much better to be tried again, as brief samples are noisy. */
const CLEAR_LEAD = 1.05;

/**
 * The quick form, with brief samples. The two leading peers try the settings that differ from their saved
 * ones in a single option. The best of those replaces it if it also wins a second time.
 */
export async function retuneRow(wholeRow, directory) {
  const row = { ...wholeRow, brief: true, paired: false };
  const settingsOf = ({ name }) => row.contenders.find((each) => each.name === name).settings ?? [];
  const tunable = entriesOf(row).filter((entry) => settingsOf(entry).length > 1);
  if (tunable.length === 0) return;
  const saved = await interleave(row, tunable, 1, directory);
  const references = saved.filter(({ role, error }) => role === "reference" && !error);
  for (const { name, setting, median } of [...leadingPeers(saved, row.better).slice(0, 2), ...references]) {
    const neighbours = settingsOf({ name }).filter((each) => differences(each, setting) === 1);
    const entries = neighbours.map((each) => ({ name, setting: each }));
    const tried = (await interleave(row, entries, 1, directory)).filter(({ error }) => !error);
    const [challenger] = bestFirst(tried, row.better);
    if (!challenger || advantage(challenger.median, median, row.better) < CLEAR_LEAD) continue;
    const [winner] = await rank(
      row,
      [
        { name, setting },
        { name, setting: challenger.setting },
      ],
      1,
      directory,
    );
    if (winner.setting === setting) continue;
    saveSetting(row, winner, winner.setting);
    console.log(`${row.id} ${name}: now with ${JSON.stringify(winner.setting)}`);
  }
}
