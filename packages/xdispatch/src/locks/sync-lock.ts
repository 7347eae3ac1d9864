import { createLock, guardWait, invalidArgument, type Lockable, takeLock } from "@gcdjs/c-api/spi";
import { Semaphore } from "../semaphore.ts";
import { reworded } from "../support/errors.ts";
import { BASE, isHandle, Wrapper } from "../support/wrapper.ts";

/** What can be locked: a lock, a semaphore, a key that names one lock on every thread, or a flat handle. */
export type LockLike = SyncLock | Semaphore | string | Lockable;

/** A lock lasts while it is held or waited for, so forgetting a key loses nothing. */
const MOST_KEYS_KEPT = 1024;
const byKey = new Map<string, Lockable>();

function lockNamed(key: string): Lockable {
  let lock = byKey.get(key);
  if (!lock) {
    if (byKey.size === MOST_KEYS_KEPT) byKey.clear();
    byKey.set(key, (lock = createLock(key)));
  }
  return lock;
}

export function flatLock(member: string, lock: unknown): Lockable {
  if (lock instanceof SyncLock || lock instanceof Semaphore) return lock.native();
  if (typeof lock === "string") return lockNamed(lock);
  if (isHandle<Lockable>(lock, "dispatch_queue_t") || isHandle<Lockable>(lock, "dispatch_semaphore_t")) return lock;
  throw invalidArgument(member, "the lock", "a SyncLock, a Semaphore or a string", lock);
}

/** One turn at a lock, from `SyncLock.lock`. */
export interface LockGuard extends Disposable {
  /** False once it has been unlocked. */
  readonly isHeld: boolean;
  /** Lets the next waiter in. Calling it again does nothing. */
  unlock(): void;
}

class Guard implements LockGuard {
  #unlock: (() => void) | undefined;

  constructor(unlock: () => void) {
    this.#unlock = unlock;
  }

  get isHeld(): boolean {
    return this.#unlock !== undefined;
  }

  unlock(): void {
    const unlock = this.#unlock;
    this.#unlock = undefined;
    unlock?.();
  }

  [Symbol.dispose](): void {
    this.unlock();
  }
}

/** A lock for `synchronize`. It excludes across threads and across `await`, and admits waiters in order. */
export class SyncLock extends Wrapper<Lockable> {
  /** Makes a new lock, or another handle on the one that `lock` stands for. */
  constructor(lock?: LockLike) {
    super(lock === undefined ? createLock() : flatLock("new SyncLock", lock));
  }

  /** @internal */
  get [BASE](): typeof SyncLock {
    return SyncLock;
  }

  /** Waits for the lock, as in `using guard = await lock.lock()`. The code that awaits this is its holder. */
  lock(): Promise<LockGuard> {
    try {
      const taking = takeLock("SyncLock.lock", this.native(), (unlock) => new Guard(unlock));
      return guardWait("SyncLock.lock", "synchronizeBlocking", taking);
    } catch (error) {
      return Promise.reject(reworded("SyncLock.lock", error));
    }
  }
}
