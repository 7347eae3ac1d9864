import {
  dispatch_semaphore_create,
  dispatch_semaphore_signal,
  type dispatch_semaphore_t,
  dispatch_semaphore_wait,
  dispatch_semaphore_wait_blocking,
} from "@gcdjs/c-api";
import { guardWait, invalidArgument } from "@gcdjs/c-api/spi";
import { awaitAs, callAs, reworded } from "./support/errors.ts";
import { BASE, isHandle, Releasable } from "./support/wrapper.ts";
import { type Deadline, TIME_FOREVER, TIME_NOW, timeOf } from "./time.ts";

const BLOCKING = "Semaphore.acquireBlocking";

function acquire(member: string, semaphore: dispatch_semaphore_t): Promise<void> {
  try {
    // A free permit then costs one promise, as it does in the flat call.
    if (dispatch_semaphore_wait_blocking(semaphore, TIME_NOW) === 0) return Promise.resolve();
  } catch (error) {
    return Promise.reject(reworded(member, error));
  }
  return dispatch_semaphore_wait(semaphore).then(() => undefined);
}

async function tryAcquire(member: string, semaphore: dispatch_semaphore_t, time: Deadline): Promise<boolean> {
  // The flat call would take that for no limit.
  if ((time as unknown) === undefined) throw invalidArgument(member, "time", "a Date or a Time", time);
  return (await awaitAs(member, () => dispatch_semaphore_wait(semaphore, timeOf(time)))) === 0;
}

/** A counting semaphore for every thread. Waiters get permits in the order of their arrival. */
export class Semaphore extends Releasable<dispatch_semaphore_t> {
  /** Makes a semaphore with some permits, or wraps a flat handle. */
  constructor(permits: number | dispatch_semaphore_t = 1) {
    const handle = isHandle<dispatch_semaphore_t>(permits, "dispatch_semaphore_t")
      ? permits
      : callAs("new Semaphore", () => dispatch_semaphore_create(permits));
    super(handle, handle !== permits);
  }

  /** @internal */
  get [BASE](): typeof Semaphore {
    return Semaphore;
  }

  /** Resolves when it has taken a permit. */
  acquire(): Promise<void> {
    const member = "Semaphore.acquire";
    return guardWait(member, BLOCKING, acquire(member, this.native()), this.native());
  }

  /** Resolves to true when it has taken a permit, or to false at the deadline. `TIME_NOW` polls. */
  tryAcquire(time: Deadline): Promise<boolean> {
    const member = "Semaphore.tryAcquire";
    return guardWait(member, BLOCKING, tryAcquire(member, this.native(), time), this.native());
  }

  /** Blocks the thread until it has taken a permit, for a loop that cannot `await`. Gives false at the deadline. */
  acquireBlocking(time: Deadline = TIME_FOREVER): boolean {
    try {
      return dispatch_semaphore_wait_blocking(this.native(), timeOf(time)) === 0;
    } catch (error) {
      throw reworded("Semaphore.acquireBlocking", error);
    }
  }

  /** Adds a permit. Says whether a waiter got it. */
  release(): boolean {
    try {
      return dispatch_semaphore_signal(this.native()) !== 0;
    } catch (error) {
      throw reworded("Semaphore.release", error);
    }
  }

  /** The same as `native`. */
  nativeSemaphore(): dispatch_semaphore_t {
    return this.native();
  }
}
