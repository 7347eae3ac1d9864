// Finds text files, and cuts them into pieces that can be counted apart.
import { closeSync, openSync, readdirSync, readSync, statSync } from "node:fs";
import { join } from "node:path";

type Encoding = "utf-8" | "utf-16le" | "utf-16be";

/** The bytes of a file from `start` up to `end`. */
export interface Piece {
  readonly path: string;
  readonly encoding: Encoding;
  readonly start: number;
  end: number;
}

const PIECE_BYTES = 1 << 20;
const PEEK_BYTES = 4096;
const BYTE_ORDER_MARKS: Partial<Record<string, Encoding>> = { fffe: "utf-16le", feff: "utf-16be" };

/** The pieces of a file, or of the files under a directory whose names are wanted. A binary file has none. */
export function findPieces(path: string, isWanted: (name: string) => boolean = () => true): Piece[] {
  const stats = statSync(path);
  if (stats.isFile()) return cutFile(path, stats.size);
  if (!stats.isDirectory()) throw new Error(`${path} is not a regular file or a directory`);
  // Links are left out: they can form loops, and pnpm links to each package many times.
  return readdirSync(path, { withFileTypes: true })
    .filter((entry) => (entry.isFile() && isWanted(entry.name)) || entry.isDirectory())
    .flatMap((entry) => findPieces(join(path, entry.name), isWanted));
}

export function readPiece({ path, encoding, start, end }: Piece): string {
  const bytes = readBytes(path, start, end - start);
  if (encoding === "utf-16be") bytes.subarray(0, bytes.length & ~1).swap16();
  return bytes.toString(encoding === "utf-8" ? "utf-8" : "utf-16le");
}

function cutFile(path: string, size: number): Piece[] {
  const head = readBytes(path, 0, PEEK_BYTES);
  const encoding = BYTE_ORDER_MARKS[head.toString("hex", 0, 2)] ?? "utf-8";
  if (encoding === "utf-8" && head.includes(0)) return [];

  const space = Buffer.from({ "utf-8": [32], "utf-16le": [32, 0], "utf-16be": [0, 32] }[encoding]);
  const pieces: Piece[] = [{ path, encoding, start: 0, end: size }];
  for (let near = PIECE_BYTES; near < size; near += PIECE_BYTES) {
    // A cut at a space splits neither a word nor a character. With no space nearby, the piece grows.
    const offset = readBytes(path, near, PEEK_BYTES).indexOf(space);
    if (offset < 0 || offset % space.length !== 0) continue;
    pieces[pieces.length - 1].end = near + offset;
    pieces.push({ path, encoding, start: near + offset, end: size });
  }
  return pieces;
}

function readBytes(path: string, position: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  const fd = openSync(path, "r");
  try {
    return bytes.subarray(0, readSync(fd, bytes, 0, length, position));
  } finally {
    closeSync(fd);
  }
}
