import { takeSample } from "./sample.js";
import { savedSetting } from "./saved-settings.js";
import { advantage, bestFirst, judge, summarise } from "./statistics.js";
import { createLine } from "./turns.js";

/**
 * Measures each entry ({ name, setting }) once a round, so that a slow spell of the machine hits them all.
 * Each round starts one entry further on, and an entry that fails drops out.
 */
export async function interleave(row, entries, rounds, directory) {
  const results = entries.map((entry) => ({ ...entry, samples: [...(entry.samples ?? [])] }));
  const done = results[0]?.samples.length;
  for (let round = done; round < done + rounds; round++) {
    const joinLine = row.paired ? createLine() : undefined;
    const running = [];
    for (let turn = 0; turn < results.length; turn++) {
      const result = results[(round + turn) % results.length];
      if (result.error) continue;
      const sample = takeSample(row, result.name, result.setting, directory, joinLine).then(
        (figure) => result.samples.push(figure),
        (error) => (result.error = error.message),
      );
      if (row.paired) running.push(sample);
      else await sample;
    }
    await Promise.all(running);
  }
  return results.map((result) => (result.error ? result : { ...result, ...summarise(result.samples) }));
}

/** A row's contenders, with their settings and no samples yet. */
export const entriesOf = (row) =>
  row.contenders.map((each) => ({ name: each.name, role: each.role, setting: savedSetting(row, each) }));

export function resultOf(row, contenders) {
  const { id, title, unit, better, target } = row;
  return { id, title, unit, better, target, ...judge(row, contenders), contenders };
}

export async function runRow(row, rounds, directory) {
  return resultOf(row, await interleave(row, entriesOf(row), rounds * (row.repeats ?? 1), directory));
}

/** Further behind the best peer than this, noise will not make a peer the best. */
const OUT_OF_REACH = 1.5;

/** The peers among these results that could turn out to be the best. */
export function leadingPeers(results, better) {
  const peers = bestFirst(
    results.filter(({ role, error }) => role === "peer" && !error),
    better,
  );
  return peers.filter(({ median }) => advantage(peers[0].median, median, better) <= OUT_OF_REACH);
}

/** Adds a round to a row's results. To save time, a peer that is far behind sits it out. */
export async function addRound(row, results, round, directory) {
  const leading = round === 0 ? results : leadingPeers(results, row.better);
  const plays = (each) => each.role !== "peer" || each.name === row.target.of || leading.includes(each);
  const played = await interleave(row, results.filter(plays), row.repeats ?? 1, directory);
  return results.map((each) => played.find(({ name }) => name === each.name) ?? each);
}
