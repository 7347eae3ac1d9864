import type { dispatch_semaphore_t } from "../api/types.ts";
import { Handle } from "../handles/handle.ts";
import { blockingLoop } from "../loop/dropped-waits.ts";

/**
 * Gives back the promise of a layer's own wait. If the body of a blocking loop drops it, that is reported as it is for
 * `dispatch_semaphore_wait`, naming `remedy`. `semaphore` is the one whose permit the wait takes, if there is one.
 */
export function guardWait<Result>(
  caller: string,
  remedy: string,
  promise: Promise<Result>,
  semaphore?: dispatch_semaphore_t,
): Promise<Result> {
  blockingLoop.current?.add(promise, {
    caller,
    remedy,
    semaphore: semaphore instanceof Handle ? semaphore.address : 0,
  });
  return promise;
}
