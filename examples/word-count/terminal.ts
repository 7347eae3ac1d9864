import { availableParallelism } from "node:os";
import type { Piece } from "./files.ts";
import { type Counts, topWords } from "./words.ts";

export type OnProgress = (done: number, total: number) => void;

interface Report {
  readonly description: string;
  readonly pieces: Piece[];
  readonly counts: Counts;
  readonly serialMs: number;
  readonly parallelMs: number;
}

const BAR_WIDTH = 25;
let shown = "";

/** Rewrites one line of the terminal. Says nothing when the output is redirected. */
function showStatus(text: string): void {
  if (process.stderr.isTTY && text !== shown) process.stderr.write(`\r\x1b[K${text}`);
  shown = text;
}

function showProgress(label: string, percent: number): void {
  const bar = "█".repeat((percent * BAR_WIDTH) / 100).padEnd(BAR_WIDTH, "░");
  showStatus(`${bar} ${label}: ${percent}%`);
}

/** Times `work`, and shows the progress that it reports. */
export async function timed<Result>(
  label: string,
  work: (onProgress: OnProgress) => Result | Promise<Result>,
): Promise<{ result: Result; ms: number }> {
  const start = performance.now();
  try {
    const result = await work((done, total) => showProgress(label, Math.floor((100 * done) / total)));
    return { result, ms: performance.now() - start };
  } finally {
    showStatus("");
  }
}

export function printReport({ description, pieces, counts, serialMs, parallelMs }: Report): void {
  const number = (n: number): string => Math.round(n).toLocaleString("en-US");
  for (const [word, count] of topWords(counts, 10)) console.log(`${number(count).padStart(11)}  ${word}`);
  console.log(`
counted   ${description}
files     ${number(new Set(pieces.map(({ path }) => path)).size)}
words     ${number([...counts.values()].reduce((sum, count) => sum + count, 0))} (${number(counts.size)} different)
serial    ${number(serialMs)} ms on one core
parallel  ${number(parallelMs)} ms on all (cores: ${availableParallelism()})
speed-up  ${(serialMs / parallelMs).toFixed(2)}×, and both ways agree`);
}

export function printError({ code, path, message }: NodeJS.ErrnoException): void {
  console.error(`word-count: ${code === "ENOENT" ? `no such file or directory: ${path}` : message}`);
}
