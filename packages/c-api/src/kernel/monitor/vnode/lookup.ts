/** Paths as the kernel resolves them: one entry at a time, through symbolic links, with `..` taken from where they lead. */

/** Linux gives ELOOP after so many. */
const MOST_LINKS = 40;

const onWindows = process.platform === "win32";

function entriesOf(path: string): string[] {
  const { root } = process.getBuiltinModule("node:path").parse(path);
  return path
    .slice(root.length)
    .split(onWindows ? /[\\/]/ : "/")
    .filter((entry) => entry !== "" && entry !== ".");
}

/** Where a symbolic link leads. Undefined for any other file, and null if there is none. */
function linkAt(path: string): string | null | undefined {
  const fs = process.getBuiltinModule("node:fs");
  try {
    return fs.lstatSync(path).isSymbolicLink() ? fs.readlinkSync(path) : undefined;
  } catch {
    return null;
  }
}

/** Like `path.resolve`, but a `..` after a symbolic link stays, as it does not undo the link. On Windows it does. */
export function absolutePath(path: string): string {
  const paths = process.getBuiltinModule("node:path");
  if (onWindows) return paths.resolve(path);
  const kept = paths.isAbsolute(path) ? [] : entriesOf(process.cwd());
  for (const entry of entriesOf(path)) {
    if (entry === ".." && kept.at(-1) !== ".." && linkAt(`/${kept.join("/")}`) === undefined) kept.pop();
    else kept.push(entry);
  }
  return `/${kept.join("/")}`;
}

/**
 * Visits each entry on which the meaning of an absolute path depends, up to the first that is missing. The visit comes
 * before the look at that entry, so a watch that it starts misses no change.
 */
export function traceLookup(path: string, visit: (directory: string, entry: string) => void): void {
  const paths = process.getBuiltinModule("node:path");
  const ahead = entriesOf(path).reverse();
  let directory = paths.parse(path).root;
  for (let entry, links = 0; links <= MOST_LINKS && (entry = ahead.pop()) !== undefined;) {
    if (entry !== "..") visit(directory, entry);
    // `directory` has no links in it, so here `..` means what it seems to.
    const next = paths.join(directory, entry);
    const target = linkAt(next);
    if (target === null) return;
    if (target === undefined) {
      directory = next;
    } else {
      links++;
      directory = paths.parse(target).root || directory;
      ahead.push(...entriesOf(target).reverse());
    }
  }
}
