/** What any thread does for a source: it tells the home of a change, and begins and ends a call of a handler. */
import { handleAt } from "../handles/handle.ts";
import type { RecordAddress } from "../memory/addresses.ts";
import { self, words } from "../memory/arena.ts";
import { Rec } from "../memory/layout.ts";
import { lock, unlock } from "../memory/lock.ts";
import { adjust, RecFlag } from "../records/record.ts";
import { sourceHooks } from "../run-queue/source-hooks.ts";
import { Dispatcher, dispatchers } from "./dispatcher.ts";
import { takePending } from "./pending.ts";
import { planLook } from "./pool-timer-calls.ts";
import { NO_SOURCE, schedulePoolChecks, sendAlert } from "./pool-timer-checks.ts";
import { changeFlags, engage, flagsOf, homeOf, Slot, SourceFlag, Word } from "./record.ts";
import type { Source } from "./source.ts";

/** Has the source's home review it: at once if that is this thread, and otherwise without a message. */
export function alert(source: RecordAddress): void {
  const flags = Atomics.load(words, source + Rec.Flags);
  if (!(flags & SourceFlag.Engaged)) return;
  const home = homeOf(source);
  if (home === self) {
    (dispatchers.get(source) ?? new Dispatcher(handleAt(source) as Source)).review();
  } else if (Atomics.exchange(words, source + Word.Alerted, 1) === 0) {
    adjust(source, Rec.References, 1);
    sendAlert(home, source);
  }
  if (flags & SourceFlag.PoolTimer) schedulePoolChecks(source);
}

/** For a change that can give work to a source which its home has finished with. */
export function alertAnew(source: RecordAddress): void {
  lock();
  if (!(flagsOf(source) & RecFlag.Inactive)) engage(source);
  unlock();
  alert(source);
}

/** For new data, which the review at the end of a call will find anyway. */
export function alertIfIdle(source: RecordAddress): void {
  if (!(Atomics.load(words, source + Rec.Flags) & SourceFlag.Busy)) alert(source);
}

sourceHooks.alerted = (source): void => {
  if (source === NO_SOURCE) {
    planLook();
    return;
  }
  Atomics.store(words, source + Word.Alerted, 0);
  alert(source);
  adjust(source, Rec.References, -1);
};

sourceHooks.begin = (source): boolean => {
  lock();
  const flags = flagsOf(source);
  const slot: Slot = 31 - Math.clz32((flags & SourceFlag.Busy) / SourceFlag.Calling);
  const outdated = slot === Slot.Cancel ? SourceFlag.Stale : SourceFlag.Stale | SourceFlag.Stopped;
  let runs = !(flags & outdated) && words[source + Word.Suspensions] === 0;
  if (runs && slot === Slot.Event) runs = takePending(source);
  else if (runs) changeFlags(source, SourceFlag.Handler << slot, 0);
  unlock();
  const isLocalEvent = slot === Slot.Event && (flags & SourceFlag.Local) !== 0;
  return runs && (!isLocalEvent || dispatchers.get(source)?.measure() === true);
};

sourceHooks.end = (source): void => {
  if (homeOf(source) === self) {
    changeFlags(source, SourceFlag.Busy, 0);
    alert(source);
    return;
  }
  // Once it is not busy, its home may finish with it at any moment.
  adjust(source, Rec.References, 1);
  changeFlags(source, SourceFlag.Busy, 0);
  alert(source);
  adjust(source, Rec.References, -1);
};
