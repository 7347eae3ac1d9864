import { readFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { build, type Plugin } from "esbuild";

/** The names that each of these modules exports, by its absolute path. */
export async function exportNames(paths: string[]): Promise<Map<string, string[]>> {
  const { metafile } = await build({
    entryPoints: paths,
    bundle: true,
    write: false,
    outdir: "dist",
    metafile: true,
    format: "esm",
    platform: "node",
    packages: "external",
    external: ["*?bundle"],
  });
  return new Map(
    Object.values(metafile.outputs).map(({ entryPoint, exports }) => [resolve(entryPoint ?? ""), exports]),
  );
}

const NAMESPACE_IMPORT = /^import \* as (\w+) from "(\.[^"]+)"/gm;
const SUFFIX = "?exports";

/**
 * In the files that hand whole modules on, `import * as name` gives a plain object. esbuild's has a getter for each
 * export, and every thread would compile, define and call those hundreds of functions as it starts.
 */
export function plainNamespaces(): Plugin {
  const names = new Map<string, string[]>();
  return {
    name: "plain-namespaces",
    setup(builder) {
      builder.onLoad({ filter: /c-api.src.(runtime|closure.shared)\.ts$/ }, async ({ path }) => {
        const paths: string[] = [];
        const contents = readFileSync(path, "utf8").replace(NAMESPACE_IMPORT, (line, name: string, from: string) => {
          const imported = resolve(dirname(path), from);
          // Only a getter follows a variable.
          if (/^export let /m.test(readFileSync(imported, "utf8"))) return line;
          paths.push(imported);
          return `import ${name} from "${from}${SUFFIX}"`;
        });
        for (const entry of await exportNames(paths)) names.set(...entry);
        return { contents, loader: "ts" };
      });
      builder.onResolve({ filter: /\?exports$/ }, ({ path, resolveDir }) => ({
        path: resolve(resolveDir, path.slice(0, -SUFFIX.length)),
        suffix: SUFFIX,
      }));
      builder.onLoad({ filter: /\.ts$/ }, ({ path, suffix }) => {
        if (suffix !== SUFFIX) return undefined;
        const list = (names.get(path) ?? []).join(", ");
        return { contents: `import { ${list} } from "./${basename(path)}";\nexport default { ${list} };` };
      });
    },
  };
}
