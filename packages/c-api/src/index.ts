export * from "./api/apply.ts";
export {
  dispatch_assert_queue,
  dispatch_assert_queue_barrier,
  dispatch_assert_queue_barrier_debug,
  dispatch_assert_queue_debug,
  dispatch_assert_queue_not,
  dispatch_assert_queue_not_debug,
} from "./api/assertions.ts";
export * from "./api/async.ts";
export * from "./api/backlog.ts";
export * from "./api/benchmark.ts";
export * from "./api/blocks.ts";
export * from "./api/configure.ts";
export * from "./api/generic.ts";
export * from "./api/groups.ts";
export {
  dispatch_activate,
  dispatch_debug,
  dispatch_debugv,
  dispatch_get_context,
  dispatch_release,
  dispatch_resume,
  dispatch_retain,
  dispatch_set_context,
  dispatch_set_finalizer_f,
  dispatch_set_target_queue,
  dispatch_suspend,
} from "./api/objects.ts";
export * from "./api/once.ts";
export {
  DISPATCH_AUTORELEASE_FREQUENCY_INHERIT,
  DISPATCH_AUTORELEASE_FREQUENCY_NEVER,
  DISPATCH_AUTORELEASE_FREQUENCY_WORK_ITEM,
  dispatch_queue_attr_make_initially_inactive,
  dispatch_queue_attr_make_with_autorelease_frequency,
  dispatch_queue_attr_make_with_qos_class,
  DISPATCH_QUEUE_CONCURRENT,
  DISPATCH_QUEUE_CONCURRENT_INACTIVE,
  DISPATCH_QUEUE_CONCURRENT_WITH_AUTORELEASE_POOL,
  DISPATCH_QUEUE_SERIAL,
  DISPATCH_QUEUE_SERIAL_INACTIVE,
  DISPATCH_QUEUE_SERIAL_WITH_AUTORELEASE_POOL,
  QOS_CLASS_BACKGROUND,
  QOS_CLASS_DEFAULT,
  QOS_CLASS_UNSPECIFIED,
  QOS_CLASS_USER_INITIATED,
  QOS_CLASS_USER_INTERACTIVE,
  QOS_CLASS_UTILITY,
  QOS_MIN_RELATIVE_PRIORITY,
} from "./api/queue-attributes.ts";
export * from "./api/queues.ts";
export * from "./api/running-block.ts";
export * from "./api/semaphores.ts";
export * from "./api/sendables.ts";
export * from "./api/source-handlers.ts";
export * from "./api/sources.ts";
export * from "./api/specifics.ts";
export * from "./api/sync.ts";
export * from "./api/threads.ts";
export * from "./api/time.ts";
export type * from "./api/types.ts";
export type { DispatchWaitOptions } from "./submit/wait-options.ts";
export * from "./source/constants.ts";
export { DispatchError, type DispatchErrorCode } from "./support/errors.ts";
