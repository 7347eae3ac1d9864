/**
 * Ends a plain handler's operation if the pool thread that performs it dies. While the operation lasts, a block waits on
 * that thread, and the scheduler fails the blocks of a thread that has died.
 */
import {
  dispatch_block_create,
  dispatch_get_global_queue,
  dispatch_semaphore_create,
  dispatch_semaphore_signal,
  type dispatch_semaphore_t,
  dispatch_semaphore_wait,
} from "@gcdjs/c-api";
import { submitDetached } from "@gcdjs/c-api/spi";
import { type Callback, callOnce, type PlainCallback } from "../operation/callback.ts";

export type ThreadMonitor = (ended: dispatch_semaphore_t) => unknown;

export function createThreadMonitor(): ThreadMonitor {
  return dispatch_block_create(0, async (ended: dispatch_semaphore_t) => dispatch_semaphore_wait(ended));
}

/** Gives what to send in the callback's place. `finalArguments` are for the last call, should the thread die. */
export function withThreadMonitor(
  caller: string,
  monitor: ThreadMonitor,
  callback: PlainCallback,
  finalArguments: unknown[],
): Callback {
  const ended = dispatch_semaphore_create(0);
  let isOver = false;
  const finish = (): void => {
    if (isOver) return;
    isOver = true;
    callback.end();
    dispatch_semaphore_signal(ended);
  };
  const onDeath = (): void => {
    if (!isOver) callOnce(callback, finalArguments);
    isOver = true;
  };
  const remote = callback.toRemote(caller, ([done]) => {
    if (done !== false) finish();
  });
  submitDetached(caller, dispatch_get_global_queue(0, 0), monitor, ended, () => undefined, onDeath);
  return remote;
}
