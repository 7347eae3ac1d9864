/** The smallest value that at least `fraction` of the values do not exceed. */
export function percentile(values, fraction) {
  return values.toSorted((a, b) => a - b)[Math.max(0, Math.ceil(fraction * values.length) - 1)];
}

const rangeOf = (values) => [Math.min(...values), Math.max(...values)];

/** The median, and the range: the least sample and the greatest. */
export function summarise(samples) {
  const sorted = samples.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return { median: (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2, range: rangeOf(samples) };
}

export function bestFirst(results, better, by = "median") {
  return results.toSorted((a, b) => (better === "higher" ? b[by] - a[by] : a[by] - b[by]));
}

/** How many times better `figure` is than `other`. Above 1 is ahead, whichever way the unit runs. */
export function advantage(figure, other, better) {
  return better === "higher" ? figure / other : other / figure;
}

/** The ratio of the medians, and a range that covers it and the ratio of each round. */
function compare(subject, other, better) {
  const ratio = advantage(subject.median, other.median, better);
  const byRound = other.samples.map((sample, round) => advantage(subject.samples[round], sample, better));
  return { ratio, ratioRange: rangeOf([ratio, ...byRound.filter(Number.isFinite)]) };
}

/** Compares gcdjs with the best peer and the target. Whatever cannot be told from these results is left out. */
export function judge({ better, target }, results) {
  const subject = results.find(({ role }) => role === "subject");
  if (!subject) return {};
  if (subject.error) return { met: false };

  const peers = results.filter(({ role }) => role === "peer");
  // A peer that failed might have been the best.
  const best = peers.some(({ error }) => error) ? undefined : bestFirst(peers, better)[0];
  const comparison = best && { bestPeer: best.name, ...compare(subject, best, better) };
  if ("bound" in target) {
    return { ...comparison, met: better === "higher" ? subject.median > target.bound : subject.median < target.bound };
  }
  const rival = target.of ? results.find(({ name, error }) => name === target.of && !error) : best;
  if (!rival) return { ...comparison };
  const reached = advantage(subject.median, rival.median, better);
  return { ...comparison, ...(target.of && { reached }), met: reached >= target.times };
}
