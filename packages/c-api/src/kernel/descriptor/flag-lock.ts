/**
 * Keeps one thread from clearing `O_NONBLOCK` between another's check of it and its system call. It is not the
 * scheduler's lock, as a device may ignore the flag and wait.
 */
import { words } from "../../memory/arena.ts";
import { Global } from "../../memory/layout.ts";

const enum State {
  Free,
  Taken,
  Contended,
}

/** A holder that takes this long is dead or stuck, and loses the lock. */
const PATIENCE_MS = 100;

export function withFlagLock<Result>(action: () => Result): Result {
  if (Atomics.compareExchange(words, Global.FlagLock, State.Free, State.Taken) !== State.Free) {
    while (Atomics.exchange(words, Global.FlagLock, State.Contended) !== State.Free) {
      if (Atomics.wait(words, Global.FlagLock, State.Contended, PATIENCE_MS) === "timed-out") break;
    }
  }
  try {
    return action();
  } finally {
    if (Atomics.exchange(words, Global.FlagLock, State.Free) === State.Contended)
      Atomics.notify(words, Global.FlagLock);
  }
}
