/**
 * A bundle is evaluated from text, so nothing says where it lies. It is told where its source map is as it is loaded,
 * and that goes with the text to other threads. See `build/bundle.ts`.
 */

/** Put together here, as tools search a file's whole text for these comments. */
const comment = (key: string, value: string): string => ["\n//", "# ", key, "=", value].join("");

/** Ends a bundle with the URL of its map, which lies beside the file `neighbour`. That is all that a debugger needs. */
export function linkSourceMap(source: string, map: string, neighbour: string | undefined): string {
  if (neighbour === undefined) return source;
  const base = neighbour.startsWith("file:")
    ? neighbour
    : process.getBuiltinModule("node:url").pathToFileURL(neighbour);
  const { href } = new URL(map, base);
  // As `this`, the bundle has the neighbour of the maps of the bundles inside it.
  return `${source}.bind(${JSON.stringify(href)})${comment("sourceMappingURL", href)}`;
}

/**
 * For this thread's stack traces. Node reads the comments of what `eval` is given but not those of a `vm.Script`, then
 * finds a frame's map by the script's name. It takes a path for the map, and refuses a URL.
 */
export function registerSourceMap(source: string, filename: string): void {
  if (!process.sourceMapsEnabled) return;
  const path = /^\/\/.*=file:(\/\/\S+)$/.exec(source.slice(source.lastIndexOf("\n") + 1))?.[1];
  if (path === undefined) return;
  try {
    (0, eval)(comment("sourceURL", filename) + comment("sourceMappingURL", path));
  } catch {
    // Under --disallow-code-generation-from-strings.
  }
}
