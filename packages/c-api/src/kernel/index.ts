/** Descriptor-level services, for sources and, through the spi, for the layers above. */
export { immediateCalls, type ImmediateCalls } from "./descriptor/immediate.ts";
export { asNodeStream } from "./descriptor/node-stream.ts";
export { holdNonBlocking, isNonBlocking } from "./descriptor/non-blocking.ts";
export { borrowDescriptor, type BorrowedDescriptor, type BorrowOptions } from "./descriptor/portable/borrowed.ts";
export { acceptConnection, bytesAvailable, currentPosition, isListening, writeSpace } from "./descriptor/queries.ts";
export { endOfConnection, resolveDescriptor, type DescriptorLike } from "./descriptor/resolve.ts";
export { takeOverReading } from "./descriptor/socket-reading.ts";
export { watchDescriptor, type DescriptorWatcher, type Readiness } from "./descriptor/watcher.ts";
export { hasDescriptorSupport, requireDescriptorSupport } from "./libc.ts";
