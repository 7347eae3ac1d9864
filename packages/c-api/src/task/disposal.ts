/** Runs what a thread has asked to run when a record is disposed of: its finalizer, its specifics' destructors. */
import type { Attribute, Holder } from "../handles/attributes.ts";
import { type Handle, handleAt } from "../handles/handle.ts";
import type { JobAddress } from "../memory/addresses.ts";
import { words } from "../memory/arena.ts";
import { Job, Rec } from "../memory/layout.ts";
import { append } from "../memory/list.ts";
import { lock, unlock } from "../memory/lock.ts";
import { adjust } from "../records/record.ts";
import { createJob, Flag, JobKind } from "../run-queue/job.ts";
import { shielded } from "../thread/checkpoint.ts";
import { reportError } from "./report.ts";
import { Task, track } from "./task.ts";

/** `remains` has the attributes of the handle, which may be gone. `target` is its target queue, if it had one. */
export type Cleanup = (remains: Holder, target: Handle | undefined) => void;

const CLEANUPS = Symbol("cleanups");

/** This thread's clean-ups for the handle, by any key. They must not refer to the handle, or it is never collected. */
export function cleanupsOf(handle: Handle): Map<unknown, Cleanup> {
  const attributes = (handle.attributes ??= new Map<unknown, Attribute>());
  let cleanups = attributes.get(CLEANUPS)?.value as Map<unknown, Cleanup> | undefined;
  if (!cleanups) {
    attributes.set(CLEANUPS, { value: (cleanups = new Map()), isOwn: true, stamp: 0 });
    watch({ address: handle.address, attributes }, cleanups);
    handle.repin();
  }
  return cleanups;
}

function watch(remains: Holder, cleanups: Map<unknown, Cleanup>): void {
  const job = createJob(JobKind.Watch | Flag.Awaited, 0);
  const task = new Task(undefined, undefined);
  task.resolve = (): void => {
    const target = words[job + Job.Queue];
    for (const cleanup of cleanups.values()) {
      try {
        shielded(() => {
          cleanup(remains, target === 0 ? undefined : handleAt(target));
        });
      } catch (error) {
        reportError(undefined, error);
      }
    }
    endWatch(job);
  };
  words[job + Job.Subject] = remains.address;
  track(job, task);
  lock();
  append(remains.address + Rec.Watchers, job);
  unlock();
}

/** Lets go of what disposal kept for a watcher. */
export function endWatch(job: JobAddress): void {
  const target = words[job + Job.Queue];
  if (target !== 0) adjust(target, Rec.Users, -1);
  adjust(words[job + Job.Subject], Rec.References, -1);
}
