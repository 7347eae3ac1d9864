export {
  type DispatchConfiguration,
  DispatchError,
  type DispatchErrorCode,
  type DispatchWaitOptions,
  NSEC_PER_MSEC,
  NSEC_PER_SEC,
  NSEC_PER_USEC,
  USEC_PER_SEC,
} from "@gcdjs/c-api";
export type { GenerateOptions, MapOptions, StreamOptions } from "./collections/options.ts";
export { Group } from "./group.ts";
export { type LockGuard, type LockLike, SyncLock } from "./locks/sync-lock.ts";
export { synchronize, synchronizeBlocking } from "./locks/synchronize.ts";
export * from "./locks/synchronized.ts";
export { Once } from "./once.ts";
export { type Iteration, IterationOperation, Operation, type Work } from "./operation.ts";
export { Queue, type QueueLike, type QueueOptions } from "./queue.ts";
export * from "./running-block.ts";
export { Semaphore } from "./semaphore.ts";
export * from "./sendables.ts";
export type { DataClass, DataOf, FileEvent } from "./sources/data.ts";
export { NativeSource } from "./sources/native-source.ts";
export * from "./sources/ready-made.ts";
export { Source } from "./sources/source.ts";
export { SourceType } from "./sources/source-type.ts";
export { Timer } from "./sources/timer.ts";
export * from "./standard-queues.ts";
export {
  asDate,
  asDelayedTime,
  asDispatchTime,
  type Deadline,
  type Nanoseconds,
  type Time,
  TIME_FOREVER,
  TIME_NOW,
} from "./time.ts";
