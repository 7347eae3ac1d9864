// A README links to pages all over the repository. An installed package has no repository, so it brings those pages.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { repository } from "./packages.js";

/** Code, which is passed over, or the path in a relative link. */
const CODE_OR_PATH = /^ *```[^]*?^ *```|`[^`\n]*`|(?<=\]\()(?!\w+:)([^)#\s]+)/gm;

const isSource = (name) => !/^(\..*|node_modules|package\.json|tsconfig\.json|vitest\.config\.js|test)$/.test(name);

/** Writes a package's README into `destination`, and all that its links reach into `manual/` there. */
export function writeManual(folder, destination) {
  const readme = join(folder, "README.md");
  const copied = new Set();

  /** Gives the path of the copy. A folder that has a README stands for that page. */
  function copy(path) {
    if (existsSync(join(path, "README.md"))) return copy(join(path, "README.md"));
    const to =
      path === readme ? join(destination, "README.md") : join(destination, "manual", relative(repository, path));
    if (copied.has(path)) return to;
    copied.add(path);
    mkdirSync(dirname(to), { recursive: true });
    if (statSync(path).isDirectory()) for (const name of readdirSync(path).filter(isSource)) copy(join(path, name));
    else if (path.endsWith(".md")) writeFileSync(to, withLinksToCopies(path, to));
    else cpSync(path, to);
    return to;
  }

  function withLinksToCopies(page, to) {
    return readFileSync(page, "utf8").replace(CODE_OR_PATH, (whole, link) => {
      if (link === undefined) return whole;
      const target = resolve(dirname(page), link);
      if (!existsSync(target)) throw new Error(`${relative(repository, page)} links to ${link}, which does not exist`);
      return relative(dirname(to), copy(target)).replaceAll(sep, "/");
    });
  }

  copy(readme);
}
