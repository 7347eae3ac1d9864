// Counts words on one core and then on all of them, and compares the two.
// Usage: npm start -- [files or directories]
import { $, globalQueue } from "@gcdjs/xdispatch";
import { isDeepStrictEqual } from "node:util";
import { type Piece, readPiece } from "./word-count/files.ts";
import { findInput } from "./word-count/input.ts";
import { type OnProgress, printError, printReport, timed } from "./word-count/terminal.ts";
import { type Counts, countWords, mergeCounts } from "./word-count/words.ts";

function countOnOneCore(pieces: Piece[], onProgress?: OnProgress): Counts {
  const counts: Counts = new Map();
  for (const [done, piece] of pieces.entries()) {
    onProgress?.(done, pieces.length);
    countWords(readPiece(piece), counts);
  }
  return counts;
}

// `$` marks the functions that may run on other threads. What they call comes along.
const countPiece = $((piece: Piece) => countWords(readPiece(piece)));
const merge = $(mergeCounts);

function countOnAllCores(pieces: Piece[], onProgress?: OnProgress): Promise<Counts> {
  return globalQueue().reduce(pieces, countPiece, merge, new Map(), { onProgress });
}

try {
  const { pieces, description } = findInput(process.argv.slice(2));

  // So that neither run pays for a cold disk, for starting threads or for compiling.
  await timed("Warming up", async (onProgress) => {
    await countOnAllCores(pieces, onProgress);
    countOnOneCore(pieces.filter((_, index) => index % 30 === 0));
  });

  const serial = await timed("Counting on one thread", (onProgress) => countOnOneCore(pieces, onProgress));
  const parallel = await timed("Counting on every core", (onProgress) => countOnAllCores(pieces, onProgress));
  if (!isDeepStrictEqual(serial.result, parallel.result)) throw new Error("the serial and parallel counts differ");

  printReport({ description, pieces, counts: parallel.result, serialMs: serial.ms, parallelMs: parallel.ms });
} catch (error) {
  printError(error as Error);
  process.exitCode = 1;
}
