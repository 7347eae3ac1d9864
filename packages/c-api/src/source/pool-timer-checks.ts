/** Makes sure that pool threads will look at a timer when its next call is due. */
import type { RecordAddress } from "../memory/addresses.ts";
import { isMain, words } from "../memory/arena.ts";
import { Job } from "../memory/layout.ts";
import { lock, unlock } from "../memory/lock.ts";
import { now } from "../platform/clock.ts";
import { hasOwnJobs, returnToOwner } from "../run-queue/inbox.ts";
import { createJob, Flag, JobKind } from "../run-queue/job.ts";
import { ParkState, parkStateOf } from "../thread/parker.ts";
import { owned } from "../thread/running.ts";
import { isOnlyAwaitingTimer, isPoolSizeFixed, poolSettings, poolSize } from "../thread/size.ts";
import { lagOf, listPoolTimer, nextCall, nextLookOf, setNextLook } from "./pool-timers.ts";
import { flagsOf, SourceFlag } from "./record.ts";

/** For an alert that is about the list of pool timers. */
export const NO_SOURCE = 0;

/** Sends a job that runs nothing, and goes "back" to the thread as though that had made it. */
export function sendAlert(thread: number, source: RecordAddress): void {
  const job = createJob(0, 0);
  words[job + Job.Flags] = JobKind.Watch | Flag.Source | Flag.Awaited | (thread << Flag.OwnerShift);
  words[job + Job.Source] = source;
  returnToOwner(job);
}

function usablePoolSize(): number {
  try {
    poolSettings.wasFixedByTimer ||= !isPoolSizeFixed();
    return poolSize();
  } catch {
    // A bad DISPATCH_THREADS is reported when the main thread submits the call.
    return 0;
  }
}

export function schedulePoolChecks(source: RecordAddress): void {
  lock();
  const isEngaged = (flagsOf(source) & SourceFlag.Engaged) !== 0;
  if (isEngaged) listPoolTimer(source);
  const due = isEngaged ? nextCall(source, now()) : Infinity;
  unlock();
  if (due === Infinity) return;
  // A busy main thread starts no threads, so it starts one to spare now. An alert to an absent thread does that.
  const size = usablePoolSize();
  const wanted = !isMain ? 0 : isOnlyAwaitingTimer() ? 1 : Math.max(2, owned.sendables + 1);
  for (let thread = 1; thread <= size; thread++) {
    lock();
    const time = due + lagOf(thread);
    const isSooner = time < nextLookOf(thread);
    if (isSooner) setNextLook(thread, time);
    unlock();
    const isAbsent = parkStateOf(thread) === ParkState.Absent;
    if (isAbsent ? thread <= wanted && !hasOwnJobs(thread) : isSooner) sendAlert(thread, NO_SOURCE);
  }
}
