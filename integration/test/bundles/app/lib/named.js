import { dispatch_async_and_wait, dispatch_get_global_queue, dispatch_sendable } from "@gcdjs/c-api";
import { count } from "./counter.js";
import { spaced } from "./spaced.js";

export const countByName = () => count();

export const nested = () =>
  dispatch_async_and_wait(
    dispatch_get_global_queue(),
    dispatch_sendable(() => spaced("ab")),
  );
