/** Hooks for the packages that build on this one. Applications need none of it. */

// For every layer.
export { BY_REFERENCE } from "./codec/by-reference.ts";
export { defineLayer } from "./layers/registry.ts";
export { now } from "./platform/clock.ts";
export * from "./spi/objects.ts";
export * from "./spi/calls.ts";
export * from "./spi/continuations.ts";
export * from "./spi/scheduling.ts";
export * from "./spi/sources.ts";
export { expectFunction, expectOptions } from "./support/arguments.ts";
export { invalidArgument } from "./support/errors.ts";
export { poolSize } from "./thread/size.ts";
export type { Portable } from "./transport/pack.ts";

// For layers that read and write descriptors.
export { closeIfThreadDies } from "./memory/owned-descriptors.ts";
export * from "./kernel/index.ts";

// For xdispatch.
export * from "./spi/batches.ts";
export * from "./spi/locks.ts";
export * from "./spi/waits.ts";

// For hawt.
export * from "./spi/inspection.ts";
export * from "./spi/mailbox.ts";
export * from "./spi/pinning.ts";
export * from "./spi/profiling.ts";
export * from "./spi/shutdown.ts";
export { addAwaiterFrames } from "./task/error-stack.ts";

// For benchmarks and tests.
export { sharedBytesInUse } from "./memory/allocator.ts";
