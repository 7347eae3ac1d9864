/** What other threads find by name, besides the public API. */
export * from "./index.ts";
export { callActor, endActor, startActor } from "./actor/host.ts";
export { reviveActor } from "./actor/proxy.ts";
export { beginFlat, beginOnPool, beginReset } from "./future/reentrant.ts";
export { reviveAggregatingExecutor } from "./helpers/aggregating-executor.ts";
export { Recorder } from "./metrics/recorder.ts";
export { reviveQueue } from "./queue/queue.ts";
export { builtInAggregator } from "./source/aggregators.ts";
export { reviveListener } from "./source/channel.ts";
export { deliverOnPool, reviveCustomSource } from "./source/custom.ts";
export { reviveSource } from "./source/source.ts";
export { timeUnitNamed } from "./support/time-unit.ts";
