/** Links a pool file with esbuild, which can keep each module lazy inside one file, and in the order of its imports. */
import type { BuildOptions, BuildResult, Message, Plugin } from "esbuild";
import type { Stub } from "./plan.ts";

export type Esbuild = Pick<typeof import("esbuild"), "build" | "transform">;

export const STUB_NAMESPACE = "gcdjs-stub";
const ENTRY = "gcdjs-pool";

export function loadEsbuild(): Promise<Esbuild> {
  return import("esbuild");
}

export interface LinkOptions {
  readonly esbuild: Esbuild;
  readonly options: BuildOptions;
  /** Gives the entry point's code, given how it is to load a stub. */
  entry(load: (stub: Stub) => string): string;
  /** The folder from which a stub's import resolves. */
  folderOf?(stub: Stub): string;
  /** Whether a default import of CommonJS is always `module.exports` in the stub's file, as it is under Node. */
  hasNodeInterop?(stub: Stub): boolean;
}

/** A stub is the module `gcdjs-stub:N`, where N is its place in `stubs`. Its imports have it as their `pluginData`. */
export async function link(
  linking: LinkOptions,
): Promise<BuildResult<{ write: false; metafile: true }> & { stubs: Stub[] }> {
  const awaiting = new Set<number>();
  for (;;) {
    const stubs: Stub[] = [];
    const contents = linking.entry((stub) => {
      const index = stubs.push(stub) - 1;
      return `${awaiting.has(index) ? "import" : "require"}("${STUB_NAMESPACE}:${index}")`;
    });
    const plugin: Plugin = {
      name: "gcdjs-stubs",
      setup(build) {
        build.onResolve({ filter: new RegExp(`^${STUB_NAMESPACE}:`) }, ({ path }) => {
          const index = path.slice(STUB_NAMESPACE.length + 1);
          const stub = stubs[Number(index)];
          return {
            path: index + (stub.isCommonJs ? ".cjs" : linking.hasNodeInterop?.(stub) ? ".mjs" : ".js"),
            namespace: STUB_NAMESPACE,
          };
        });
        build.onLoad({ filter: /./, namespace: STUB_NAMESPACE }, ({ path }) => {
          const stub = stubs[parseInt(path)];
          return { contents: stub.code, resolveDir: linking.folderOf?.(stub), pluginData: stub };
        });
      },
    };
    try {
      const result = await linking.esbuild.build({
        ...linking.options,
        entryPoints: undefined,
        stdin: { contents, sourcefile: ENTRY },
        bundle: true,
        splitting: false,
        write: false,
        metafile: true,
        logLevel: "silent",
        plugins: [plugin, ...(linking.options.plugins ?? [])],
      });
      return { ...result, stubs };
    } catch (failure) {
      // Only esbuild knows which modules await at their top level, and it says so by refusing to require them.
      const refused = ((failure as { errors?: Message[] }).errors ?? []).flatMap(({ text, location }) => {
        if (!text.includes("top-level await") || !location?.file.endsWith(ENTRY)) return [];
        return parseInt(location.lineText.slice(location.column + STUB_NAMESPACE.length + 2));
      });
      if (refused.every((index) => awaiting.has(index) || Number.isNaN(index))) throw failure;
      for (const index of refused) awaiting.add(index);
    }
  }
}
