import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { findPieces, type Piece } from "./files.ts";

export interface Input {
  readonly pieces: Piece[];
  /** What is counted, for the report. */
  readonly description: string;
}

/** Source with its documentation, of which every clone has plenty once it is installed. */
export function defaultInput(): Input {
  const directory = fileURLToPath(new URL("../../node_modules", import.meta.url));
  return {
    pieces: findPieces(directory, (name) => /\.d\.[cm]?ts$/.test(name)),
    description: "the TypeScript declarations in node_modules, comments included",
  };
}

function namedInput(names: string[]): Input {
  const pieces = names.flatMap((name) => {
    // npm runs scripts from the repository's root, and leaves the user's directory in INIT_CWD.
    const found = findPieces(resolve(process.env.INIT_CWD ?? ".", name));
    if (found.length === 0) console.error(`word-count: skipped ${name}: it holds no text`);
    return found;
  });
  return { pieces, description: names.length > 3 ? `${names[0]} and ${names.length - 1} more` : names.join(", ") };
}

export function findInput(names: string[]): Input {
  const input = names.length === 0 ? defaultInput() : namedInput(names);
  if (input.pieces.length === 0) throw new Error("found no text files");
  return input;
}
