/** The root of the bundle, which runs once on each thread. */
import * as api from "./index.ts";
import { layerTransport, registerLayer } from "./layers/registry.ts";
import { enlistment, isRoot } from "./memory/arena.ts";
import { setResolutionBase } from "./platform/optional-package.ts";
import { pumpPool } from "./scheduler/pool-pump.ts";
import { pumpRoot } from "./scheduler/root-pump.ts";
import { turns } from "./scheduler/turns.ts";
import * as spi from "./spi.ts";
import type { RuntimeCode } from "./threads/boot.ts";
import { endingHooks } from "./threads/ending.ts";
import { watchExit } from "./threads/exit.ts";
import { installPool } from "./threads/pool.ts";
import { serve as serveOn } from "./threads/serve.ts";
import { pack, unpack } from "./transport/pack.ts";

export { api, spi };

layerTransport.pack = (source): number => pack(source, { name: "a layer's source", reuse: true });
layerTransport.unpack = unpack;
registerLayer("@gcdjs/c-api", api);
registerLayer("@gcdjs/c-api/spi", spi);
if (isRoot) turns.pump = pumpRoot;

/** Called by the package's entry point, with this bundle for the pool's threads, and its own file. */
export function install(code: RuntimeCode, file: string | undefined): void {
  if (!isRoot) return;
  setResolutionBase(file);
  installPool(code);
  endingHooks.watchExit = watchExit;
}

/** Called by a pool thread's script. What a preloaded module submitted before this has waited. */
export function serve(): void {
  if (!enlistment) return;
  turns.pump = pumpPool;
  turns.scheduled = false;
  serveOn(enlistment);
}
