/** A pool thread's part: it makes the calls of the pool timers that the main thread is too busy to make. */
import { handleAt } from "../handles/handle.ts";
import type { RecordAddress } from "../memory/addresses.ts";
import { isMain, mine, self, words } from "../memory/arena.ts";
import { Global, Thread } from "../memory/layout.ts";
import { lock, unlock } from "../memory/lock.ts";
import { clearTimeout, now, setImmediate, setTimeout } from "../platform/clock.ts";
import { sourceHooks } from "../run-queue/source-hooks.ts";
import { WALL_RECHECK_MS } from "../thread/deadline.ts";
import { schedulePump } from "../thread/turns.ts";
import { targetOf } from "./handlers.ts";
import { isUnheard, lagOf, nextCall, nextLookOf, nextSlot, setNextLook } from "./pool-timers.ts";
import { flagsOf, type Slot, Word } from "./record.ts";
import type { Source } from "./source.ts";
import { claimCall, sharedJob, submitCall } from "./submission.ts";

/** How late the main thread may be with a call that it knows of. It is less than any thread's lag. */
const GRACE_MS = 2;
/** A look takes the lock for a time that grows with the list of pool timers, so a long one is looked at less often. */
const PAUSE_PER_TIMER_MS = 0.001;
/** An idle thread may block for up to 20 ms, unless something is pending on its event loop. */
const SOON_MS = 25;

interface Call {
  readonly source: RecordAddress;
  readonly slot: Slot;
  readonly due: number;
}

const alarm = { timeout: undefined as NodeJS.Timeout | undefined, notBefore: 0 };

/**
 * Has this thread look at the list of pool timers when it is next asked to. That keeps neither it nor the process at
 * work.
 */
export function planLook(): void {
  if (isMain) return;
  lock();
  const time = Math.max(nextLookOf(self), alarm.notBefore);
  unlock();
  clearTimeout(alarm.timeout);
  if (time === Infinity) return;
  const wait = Math.min(Math.max(1, Math.ceil(time - now())), WALL_RECHECK_MS);
  alarm.timeout = setTimeout(look, wait);
  if (wait > SOON_MS || lagOf(self) !== 0) alarm.timeout.unref();
}

/** Gives them in the order of their deadlines, and sets the next look. */
function claimOverdueCalls(time: number): Call[] {
  const calls: Call[] = [];
  let next = Infinity;
  let isMainBusy = false;
  alarm.notBefore = time;
  lock();
  for (let source = words[Global.PoolTimers]; source !== 0; source = words[source + Word.Older]) {
    const unheard = isUnheard(source);
    const due = nextCall(source, time);
    const slot = nextSlot(flagsOf(source));
    const isOverdue = due + (unheard ? 0 : GRACE_MS) <= time;
    // Before the claim, or the main thread could find a source busy and every thread idle. This one may have to run the
    // job.
    if (isOverdue) schedulePump();
    if (isOverdue && claimCall(source, slot) !== 0) calls.push({ source, slot, due });
    else next = Math.min(next, due);
    isMainBusy ||= unheard;
    alarm.notBefore += PAUSE_PER_TIMER_MS;
  }
  if (calls.length > 0 || !isMainBusy) words[mine + Thread.CallsTimers] = Number(calls.length > 0);
  setNextLook(self, next + lagOf(self));
  unlock();
  return calls.reverse().sort((a, b) => a.due - b.due);
}

function look(): void {
  for (const { source: address, slot } of claimOverdueCalls(now())) {
    const source = handleAt(address) as Source;
    const queue = targetOf(source);
    if (!submitCall(source, slot, queue, () => sharedJob(source, slot, queue))) sourceHooks.end(address);
  }
  planLook();
}

// Nobody alerts a thread that has not started. A look that was asked of it must be taken even if the timer has gone, as no
// later one would count as sooner.
if (!isMain && (Atomics.load(words, Global.PoolTimers) !== 0 || nextLookOf(self) !== Infinity)) setImmediate(planLook);
