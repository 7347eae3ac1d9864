/** Waiting on a record: for a group to empty, for a permit, for a block object, for a backlog to fall. */
import type { Handle } from "../handles/handle.ts";
import type { JobAddress, RecordAddress } from "../memory/addresses.ts";
import { isMain, words } from "../memory/arena.ts";
import { Job, Rec } from "../memory/layout.ts";
import { append, remove } from "../memory/list.ts";
import { lock, unlock } from "../memory/lock.ts";
import { launch, postpone } from "../records/counters.ts";
import { lockRecord } from "../records/queue-lock.ts";
import { Kind, kindAt, review } from "../records/record.ts";
import { createJob, Flag, freeJob, JobKind } from "../run-queue/job.ts";
import { linkToCaller } from "../task/frame.ts";
import { freeTask, Task, track } from "../task/task.ts";
import { type Deadline, DeadlineTimer } from "../thread/deadline.ts";
import { catchUpOnMail } from "../thread/mail.ts";
import { schedulePump } from "../thread/turns.ts";

/** What a wait gives when its deadline comes first. */
export const TIMED_OUT = 1;

export interface Condition {
  /** Called under the lock. Says whether the wait is over already, and takes what it waited for. */
  tryTake(record: RecordAddress): boolean;
  /** Called under the lock, to add the waiter to the record's list. */
  enlist(record: RecordAddress, waiter: JobAddress): void;
}

export function isMet(handle: Handle, condition: Condition): boolean {
  lockRecord(handle.address);
  const met = condition.tryTake(handle.address);
  unlock();
  if (met && isMain) catchUpOnMail();
  return met;
}

/** Gives the waiter, or 0 if the wait is over already. `granted` is called when the waiter comes back. */
export function startWaiting(handle: Handle, condition: Condition, granted: () => void): JobAddress {
  const waiter = createJob(JobKind.Wait | Flag.Awaited, 0);
  words[waiter + Job.Subject] = handle.address;
  linkToCaller(waiter);
  lockRecord(handle.address);
  const met = condition.tryTake(handle.address);
  if (!met) condition.enlist(handle.address, waiter);
  unlock();
  if (met) {
    freeJob(waiter);
    return 0;
  }
  const task = new Task(handle, undefined);
  task.resolve = granted;
  track(waiter, task);
  schedulePump();
  return waiter;
}

/** Says whether the waiter was still waiting. If not, it is on its way back with what it waited for. */
export function unlistWaiter(waiter: JobAddress): boolean {
  const record = words[waiter + Job.Subject];
  lockRecord(record);
  const waiting = remove(record + Rec.Waiters, waiter);
  if (waiting && kindAt(record) === Kind.Semaphore) {
    words[record + Rec.Count]--;
    review(record);
  }
  unlock();
  return waiting;
}

export function withdraw(waiter: JobAddress): boolean {
  const waiting = unlistWaiter(waiter);
  if (waiting) freeTask(waiter);
  schedulePump();
  return waiting;
}

/** Resolves to 0, or to `TIMED_OUT`. */
export function waitFor(handle: Handle, condition: Condition, deadline: Deadline): Promise<number> {
  if (isMet(handle, condition)) return Promise.resolve(0);
  if (deadline.hasPassed()) return Promise.resolve(TIMED_OUT);
  return new Promise((resolve) => {
    const timer = new DeadlineTimer(deadline, () => {
      if (withdraw(waiter)) resolve(TIMED_OUT);
    });
    const waiter = startWaiting(handle, condition, () => {
      timer.stop();
      resolve(0);
    });
    if (waiter === 0) resolve(0);
    else timer.arm();
  });
}

export function enlistLast(record: RecordAddress, waiter: JobAddress): void {
  append(record + Rec.Waiters, waiter);
}

/** Puts a job on its queue when the condition is met. */
export function notifyWhen(handle: Handle, condition: Condition, job: JobAddress): void {
  lock();
  postpone(job);
  if (condition.tryTake(handle.address)) launch(job);
  else condition.enlist(handle.address, job);
  unlock();
  schedulePump();
}
