import { mine, words } from "../memory/arena.ts";
import { Thread } from "../memory/layout.ts";
import { hasMail } from "../thread/mail.ts";
import type { ParkState } from "../thread/parker.ts";
import { schedulePump } from "../thread/turns.ts";
import { hasInbox } from "./inbox.ts";

const listening = { armed: false };

/** Whether another thread has left this one a job or a message. */
export function hasIncoming(): boolean {
  return hasInbox() || hasMail();
}

function onUnparked(): void {
  listening.armed = false;
  schedulePump();
}

/** Has the pump run when this thread is unparked from the state that it has just set. It keeps no event loop alive. */
export function parkAsync(state: ParkState): void {
  // A wait from an earlier sleep is still there, or its wake-up is on the way.
  if (listening.armed) return;
  const wait = Atomics.waitAsync(words, mine + Thread.Parker, state);
  listening.armed = wait.async;
  if (wait.async) void wait.value.then(onUnparked);
  else schedulePump();
}
