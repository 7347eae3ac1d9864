import { dispatch_async_and_wait_f, dispatch_get_global_queue } from "@gcdjs/c-api";

export const pool = dispatch_get_global_queue(0, 0);

export const onPool = (sendable, context, options) => dispatch_async_and_wait_f(pool, context, sendable, options);
