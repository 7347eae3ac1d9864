import type { ResourceLimits } from "node:worker_threads";
import { timeoutHooks } from "../execute/timeout.ts";
import { expectInteger } from "../handles/check.ts";
import { isMain, words } from "../memory/arena.ts";
import { Global } from "../memory/layout.ts";
import { DispatchError, invalidArgument } from "../support/errors.ts";
import {
  fixPoolSize,
  isOnlyAwaitingTimer,
  isPoolSizeFixed,
  MOST_THREADS,
  poolSettings,
  poolSize,
} from "../thread/size.ts";

/** The settings of the pool. */
export interface DispatchConfiguration {
  /** The size of the pool, from 1 to 255. It wins over `DISPATCH_THREADS`. The default is the number of usable cores. */
  readonly threads?: number;
  /**
   * Lets the pool grow to so many threads, up to 255, while others are blocked and work waits. Those beyond `threads` end
   * when they are idle. It also caps the default of `threads`.
   */
  readonly maxThreads?: number;
  /** The limits on each thread's heap and stack, as for a `Worker`. */
  readonly resourceLimits?: ResourceLimits;
}

const CALLER = "dispatch_configure";
const LIMITS = ["maxYoungGenerationSizeMb", "maxOldGenerationSizeMb", "codeRangeSizeMb", "stackSizeMb"];

/** With a much smaller stack or heap, Node aborts the process as the thread starts. */
const LEAST_MB: Partial<Record<string, number>> = { stackSizeMb: 0.5, maxOldGenerationSizeMb: 8 };

function entriesOf(name: string, value: unknown, keys: readonly string[]): [string, unknown][] {
  if (typeof value !== "object" || value === null) throw invalidArgument(CALLER, name, "an object", value);
  const entries = Object.entries(value as Record<string, unknown>).filter(([, entry]) => entry !== undefined);
  for (const [key] of entries) {
    if (!keys.includes(key)) throw invalidArgument(CALLER, `a key of ${name}`, `one of ${keys.join(", ")}`, key);
  }
  return entries;
}

/** Sets up the one pool. Call it before the first sendable is submitted; later, only the same sizes are accepted. */
export function dispatch_configure(configuration: DispatchConfiguration): void {
  entriesOf("configuration", configuration, ["threads", "maxThreads", "resourceLimits"]);
  const { threads, maxThreads, resourceLimits } = configuration;
  const highest = maxThreads === undefined ? (poolSettings.maxThreads ?? MOST_THREADS) : MOST_THREADS;
  const size = threads === undefined ? undefined : expectInteger(CALLER, "threads", threads, 1, highest);
  const lowest = size ?? poolSettings.threads ?? 1;
  const most =
    maxThreads === undefined ? undefined : expectInteger(CALLER, "maxThreads", maxThreads, lowest, MOST_THREADS);
  for (const [key, value] of resourceLimits === undefined ? [] : entriesOf("resourceLimits", resourceLimits, LIMITS)) {
    const least = LEAST_MB[key] ?? 0;
    if (typeof value === "number" && value > 0 && value >= least) continue;
    throw invalidArgument(CALLER, `resourceLimits.${key}`, least ? `${least} or more` : "a positive number", value);
  }
  // A module that configures the pool as it loads is loaded on the pool's threads too.
  if (!isMain) return;
  const changesMost = most !== undefined && most !== words[Global.MaxThreads];
  const isUnused = isOnlyAwaitingTimer();
  if (
    isPoolSizeFixed() &&
    !isUnused &&
    (resourceLimits !== undefined || changesMost || (size ?? poolSize()) !== poolSize())
  ) {
    throw new DispatchError(
      "ERR_DISPATCH_INVALID_STATE",
      `${CALLER}: the pool is in use already, with ${poolSize()} threads. Configure it before submitting a sendable`,
    );
  }
  poolSettings.threads = size ?? poolSettings.threads;
  poolSettings.maxThreads = most ?? poolSettings.maxThreads;
  if (resourceLimits) poolSettings.resourceLimits = { ...resourceLimits };
  if (!isUnused) return;
  fixPoolSize();
  // Its replacement has the limits.
  if (resourceLimits)
    timeoutHooks.terminate(1, new DispatchError("ERR_DISPATCH_INVALID_STATE", "the pool was configured"));
}
