/**
 * Submits a call of a handler. The home does that, and for a timer so may a pool thread, so a call is claimed first.
 */
import { CONTEXT, getAttribute, setAttribute } from "../handles/attributes.ts";
import type { Handle } from "../handles/handle.ts";
import type { JobAddress, RecordAddress } from "../memory/addresses.ts";
import { isMain, words } from "../memory/arena.ts";
import { Job } from "../memory/layout.ts";
import { lock, unlock } from "../memory/lock.ts";
import { Flag } from "../run-queue/job.ts";
import { prepare, submit } from "../submit/submit.ts";
import { reportError } from "../task/report.ts";
import type { Feed } from "./feeds/feed.ts";
import { clearHandler, contextOf, HANDLER_NAMES, sharedHandler } from "./handlers.ts";
import { changeFlags, flagsOf, hasHandler, Slot, SourceFlag } from "./record.ts";
import type { Source } from "./source.ts";

/** Makes the source busy, and gives its flags as they were. Gives 0 if it is busy already, or the handler has gone. */
export function claimCall(source: RecordAddress, slot: Slot): number {
  lock();
  const isFree = !(flagsOf(source) & SourceFlag.Busy) && hasHandler(flagsOf(source), slot);
  const marks = (SourceFlag.Calling << slot) | (slot === Slot.Cancel ? SourceFlag.CancelCalled : 0);
  const flags = isFree ? changeFlags(source, SourceFlag.Stale, marks) : 0;
  unlock();
  return flags;
}

/** Submits the job of a claimed call. Says whether there was one. If not, the source is still busy. */
export function submitCall(source: Source, slot: Slot, queue: Handle, makeJob: () => number): boolean {
  let job = 0;
  try {
    job = makeJob();
  } catch (refusal) {
    // It would be refused again at every event.
    clearHandler(source, slot);
    changeFlags(source.address, 0, SourceFlag.Canceled);
    reportError(queue, refusal);
  }
  if (job === 0) return false;
  words[job + Job.Source] = source.address;
  submit(job);
  return true;
}

/** 0 if the handler or the event has just gone. */
export function sharedJob(source: Source, slot: Slot, queue: Handle, feed?: Feed): JobAddress {
  const handler = sharedHandler(source, slot);
  // If one thread set the handler while another cleared it, the flags may still announce one.
  if (!handler && !(flagsOf(source.address) & SourceFlag.Stale)) clearHandler(source, slot);
  if (!handler || (slot === Slot.Event && feed?.measure?.(false) === false)) return 0;
  const caller = `A source's ${HANDLER_NAMES[slot]}`;
  if (!handler.takesContext) return prepare(caller, queue, handler.block, Flag.Source);
  return prepare(caller, queue, handler.block, Flag.Source | Flag.HasContext, latestContext(source));
}

/** The stamp of a context that the main thread has set, and a later copy of it. */
const RECENT_CONTEXT = "recent context";

/**
 * The main thread sends its context as it is at each call. A pool thread must not go back to the copy from when it was
 * set.
 */
export function shareContextWithPool(source: Source): void {
  const context = source.attributes?.get(CONTEXT);
  if (!context?.isOwn || typeof context.value !== "object" || !sharedHandler(source, Slot.Event)?.takesContext) return;
  setAttribute(source, RECENT_CONTEXT, [context.stamp, context.value]);
}

function latestContext(source: Source): unknown {
  const context = contextOf(source);
  const recent = isMain ? undefined : (getAttribute(source, RECENT_CONTEXT) as [number, unknown] | undefined);
  return recent && recent[0] === source.attributes?.get(CONTEXT)?.stamp ? recent[1] : context;
}
