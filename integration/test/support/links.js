import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";

const proseOf = (page) => readFileSync(page, "utf8").replace(/^ *```[^]*?^ *```/gm, "");

/** As GitHub and editors make them. */
const anchorsOf = (page) =>
  Array.from(proseOf(page).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-"),
  );

/** The relative links in a package's README and manual that leave the package, or lead to no file or no heading. */
export function brokenLinksIn(folder) {
  const manual = readdirSync(join(folder, "manual"), { recursive: true }).map((name) => join("manual", name));
  const pages = ["README.md", ...manual].filter((name) => name.endsWith(".md")).map((name) => join(folder, name));
  return pages.flatMap((page) => {
    const prose = proseOf(page).replace(/`[^`\n]*`/g, "");
    return Array.from(prose.matchAll(/\]\((?!\w+:)([^)#]*)#?([^)]*)\)/g)).flatMap(([link, path, anchor]) => {
      const target = path ? resolve(dirname(page), path) : page;
      const isThere = !relative(folder, target).startsWith("..") && existsSync(target);
      return isThere && (!anchor || anchorsOf(target).includes(anchor)) ? [] : [`${relative(folder, page)}: ${link}`];
    });
  });
}
