export { DispatchError, type DispatchErrorCode } from "@gcdjs/c-api";
export { type Actor, type ActorOptions, createActor } from "./actor/actor.ts";
export { Future, SettableFuture } from "./future/future.ts";
export { AggregatingExecutor } from "./helpers/aggregating-executor.ts";
export { createProxy, type ProxyOptions, type QueueProxy } from "./helpers/proxy.ts";
export { BaseRetained, release, releasing, retain, type Retained, retaining, using } from "./helpers/retained.ts";
export { TaskTracker, type TrackedTask } from "./helpers/task-tracker.ts";
export type { Metrics } from "./queue/metrics.ts";
export { metrics, profile } from "./metrics/profiling.ts";
export { startTrace, type Trace, type TraceEvent, type TraceOptions } from "./metrics/trace.ts";
export { DEFAULT, type DispatchPriority, getGlobalQueue, getMainQueue, HIGH, LOW } from "./queue/global.ts";
export {
  createQueue,
  DispatchQueue,
  getCurrentQueue,
  getCurrentThreadQueue,
  getThreadQueues,
  type QueueType,
} from "./queue/queue.ts";
export type { Closeable } from "./queue/repetition.ts";
export { type Executor, RichExecutor, richExecutor } from "./queue/rich-executor.ts";
export { type EventAggregator, EventAggregators } from "./source/aggregators.ts";
export {
  ChannelDispatchSource,
  OP_ACCEPT,
  OP_CONNECT,
  OP_READ,
  OP_WRITE,
  type SelectableChannel,
} from "./source/channel.ts";
export { createSource } from "./source/create.ts";
export { CustomDispatchSource } from "./source/custom.ts";
export { DispatchSource } from "./source/source.ts";
export { isShutdown, restart, shutdown } from "./support/shutdown.ts";
export {
  configure,
  home,
  homeTask,
  importTask,
  NOOP,
  onEveryThread,
  perThread,
  shared,
  type Task,
  task,
  transfer,
} from "./support/tasks.ts";
export { TimeUnit } from "./support/time-unit.ts";
