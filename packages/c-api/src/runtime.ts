/** The main thread of the bundle, which runs once on each thread. */
import * as api from "./index.ts";
import { layerTransport, registerLayer } from "./layers/registry.ts";
import { isMain, threadStart } from "./memory/arena.ts";
import { setResolutionBase } from "./platform/optional-package.ts";
import { registerSourceMap } from "./platform/source-map.ts";
import type { RuntimeCode } from "./pool/boot.ts";
import { watchExit } from "./pool/exit.ts";
import { pumpMain } from "./pool/main-pump.ts";
import { installPool } from "./pool/pool.ts";
import { pumpPool } from "./pool/pool-pump.ts";
import { serve as serveOn } from "./pool/serve.ts";
import { endingHooks } from "./thread/cleanups.ts";
import { turns } from "./thread/turns.ts";
import { pack, unpack } from "./transport/pack.ts";
import * as spi from "./spi.ts";
import { RUNTIME_FILE } from "./support/runtime-key.ts";

export { api, spi };

layerTransport.pack = (source): number => pack(source, { name: "a layer's source", reuse: true });
layerTransport.unpack = unpack;
registerLayer("@gcdjs/c-api", api);
registerLayer("@gcdjs/c-api/spi", spi);
if (isMain) turns.pump = pumpMain;

/** Called by the package's entry point, with this bundle for the pool's threads, and its own file. */
export function install(code: RuntimeCode, file: string | undefined): void {
  if (!isMain) return;
  setResolutionBase(file);
  installPool(code);
  endingHooks.watchExit = watchExit;
}

/** Called by a pool thread's script. What a preloaded module submitted before this has waited. */
export function serve(): void {
  if (!threadStart) return;
  registerSourceMap(threadStart.source, RUNTIME_FILE);
  turns.pump = pumpPool;
  turns.scheduled = false;
  serveOn(threadStart);
}
