/** All that the package's entry point runs by itself. The runtime is text, which no user's bundler will rewrite. */
import { evaluate } from "./platform/evaluate.ts";
import { ownFile } from "./platform/own-file.ts";
import { linkSourceMap } from "./platform/source-map.ts";
import type * as Runtime from "./runtime.ts";
import { RUNTIME_FILE, RUNTIME_MAP, RUNTIME_NAME } from "./support/runtime-key.ts";

/** Only a checkout of the repository has a debug build. A copy of what is published runs its own text. */
function debugBuild(file: string | undefined): string | undefined {
  if (process.env.GCDJS_BUILD !== "debug" || file === undefined) return undefined;
  const { existsSync, readFileSync } = process.getBuiltinModule("node:fs");
  const { pathToFileURL } = process.getBuiltinModule("node:url");
  const url = new URL("../dist-debug/runtime.js", file.startsWith("file:") ? file : pathToFileURL(file));
  return existsSync(url) ? linkSourceMap(readFileSync(url, "utf8"), RUNTIME_MAP, url.href) : undefined;
}

/** The runtime starts once on a thread, however many times and in whichever formats the package is loaded. */
export function loadRuntime(release: string): typeof Runtime {
  const key = Symbol.for(RUNTIME_NAME);
  const holder = globalThis as unknown as Record<symbol, typeof Runtime | undefined>;
  if (holder[key]) return holder[key];
  const file = ownFile();
  const source = debugBuild(file) ?? linkSourceMap(release, RUNTIME_MAP, file);
  const { bundle, script } = evaluate<typeof Runtime>(source, RUNTIME_FILE);
  const runtime = (holder[key] = bundle((name) => process.getBuiltinModule(name)));
  runtime.install({ source, script }, file);
  return runtime;
}
