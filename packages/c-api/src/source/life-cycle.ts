/** How a source answers the calls that take any dispatch object, and what becomes of it when a thread dies. */
import { type Handle, handleAt, handleKinds } from "../handles/handle.ts";
import { replaceTarget } from "../handles/queues.ts";
import type { RecordAddress } from "../memory/addresses.ts";
import { MAIN, words } from "../memory/arena.ts";
import { lock, unlock } from "../memory/lock.ts";
import { deathListeners } from "../pool/recovery.ts";
import { leasedBy } from "../records/leases.ts";
import { Kind, kindAt, RecFlag } from "../records/record.ts";
import { DispatchError } from "../support/errors.ts";
import { reportError } from "../task/report.ts";
import { alert, alertAnew } from "./calls.ts";
import { clearHandler, sharedHandler, targetOf, threadOfHandler } from "./handlers.ts";
import {
  changeFlags,
  engage,
  flagsOf,
  homeOf,
  place,
  Slot,
  SLOTS,
  SourceFlag,
  TYPE_NAMES,
  typeOf,
  Word,
} from "./record.ts";
import { Source } from "./source.ts";

function stop(address: RecordAddress, reason: SourceFlag): void {
  if (changeFlags(address, 0, reason) & SourceFlag.Stopped) alert(address);
  else alertAnew(address);
}

export function cancel({ address }: Handle): void {
  stop(address, SourceFlag.Canceled);
}

export function isCanceled({ address }: Handle): boolean {
  return (flagsOf(address) & SourceFlag.Canceled) !== 0;
}

function activate(source: Handle): void {
  source.remember();
  lock();
  if (flagsOf(source.address) & RecFlag.Inactive) engage(source.address);
  unlock();
  alert(source.address);
}

function suspend({ address }: Handle): void {
  lock();
  words[address + Word.Suspensions]++;
  unlock();
  alert(address);
}

function resume(source: Handle): void {
  const { address } = source;
  lock();
  const suspended = words[address + Word.Suspensions] > 0;
  if (suspended) words[address + Word.Suspensions]--;
  unlock();
  if (suspended) alert(address);
  else if (flagsOf(address) & RecFlag.Inactive) activate(source);
  else throw new DispatchError("ERR_DISPATCH_UNBALANCED", "dispatch_resume: the source is active and not suspended");
}

function release({ address }: Handle): void {
  const inactive = (flagsOf(address) & RecFlag.Inactive) !== 0;
  if (inactive || words[address + Word.Suspensions] > 0) {
    const [state, remedy] = inactive ? ["inactive", "Activate"] : ["suspended", "Resume"];
    const message = `dispatch_release: the source is ${state}. ${remedy} it first, or leave it to the collector`;
    throw new DispatchError("ERR_DISPATCH_INVALID_STATE", message);
  }
  stop(address, SourceFlag.Released);
}

/** A call that is still waiting on its queue is passed over, and made anew. */
function outdate({ address }: Handle): void {
  changeFlags(address, 0, SourceFlag.Stale);
  alert(address);
}

handleKinds[Kind.Source] = {
  name: "dispatch_source_t",
  adopt: (record) => new Source(record),
  activate,
  suspend,
  resume,
  cancel,
  isCanceled,
  release,
  contextChanged: outdate,
  setTarget(source, target): void {
    replaceTarget(source, target);
    outdate(source);
  },
  describe(source): string {
    const { address } = source;
    const state = isCanceled(source) ? "cancelled" : flagsOf(address) & RecFlag.Inactive ? "inactive" : "active";
    return `${TYPE_NAMES[typeOf(address)]}, ${state}, suspensions = ${words[address + Word.Suspensions]}`;
  },
};

/** Drops the handlers that went with the thread. Without its home or its event handler, the source is cancelled. */
function survive(source: Source, thread: number): void {
  const { address } = source;
  const flags = flagsOf(address);
  const wasHome = homeOf(address) === thread;
  const lost = SLOTS.filter((slot) =>
    flags & (SourceFlag.Shared << slot) ? threadOfHandler(sharedHandler(source, slot)) === thread : wasHome,
  );
  for (const slot of lost) clearHandler(source, slot);
  if (!wasHome && !lost.includes(Slot.Event)) return;
  if (wasHome) {
    place(address, typeOf(address), MAIN);
    Atomics.store(words, address + Word.Alerted, 0);
  }
  if (flags & SourceFlag.Engaged && !(flags & SourceFlag.Stopped)) {
    const what = wasHome ? "its handle" : "its event handler";
    const message = `A ${TYPE_NAMES[typeOf(address)]} source is cancelled, because the pool thread that had ${what} has died`;
    reportError(targetOf(source), new DispatchError("ERR_DISPATCH_THREAD_DIED", message));
  }
  cancel(source);
}

deathListeners.push((thread) => {
  for (const record of leasedBy(thread))
    if (kindAt(record) === Kind.Source) survive(handleAt(record) as Source, thread);
});
