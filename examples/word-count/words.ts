/** From a word to how often it occurs. */
export type Counts = Map<string, number>;

/** Letters of any script, with their accents and inner apostrophes. */
const WORD = /\p{L}[\p{L}\p{M}]*(?:['’]\p{L}[\p{L}\p{M}]*)*/gu;

/** Adds the words of a text to `counts`. */
export function countWords(text: string, counts: Counts = new Map()): Counts {
  for (const word of text.toLowerCase().match(WORD) ?? []) counts.set(word, (counts.get(word) ?? 0) + 1);
  return counts;
}

/** Adds the smaller to the larger, and gives that. */
export function mergeCounts(left: Counts, right: Counts): Counts {
  const [larger, smaller] = left.size >= right.size ? [left, right] : [right, left];
  for (const [word, count] of smaller) larger.set(word, (larger.get(word) ?? 0) + count);
  return larger;
}

/** The most frequent words with their counts. Equal counts go by spelling. */
export function topWords(counts: Counts, howMany: number): [string, number][] {
  return [...counts].sort(([a, countA], [b, countB]) => countB - countA || (a < b ? -1 : 1)).slice(0, howMany);
}
