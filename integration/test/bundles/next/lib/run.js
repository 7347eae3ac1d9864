import { dispatch_async_and_wait, dispatch_get_global_queue } from "@gcdjs/c-api";

export const run = (sendable) => dispatch_async_and_wait(dispatch_get_global_queue(), sendable);
