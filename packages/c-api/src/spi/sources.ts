/** For a layer whose sources count their starts, carry values, and know which of them is running. */
import type { dispatch_source_t } from "../api/types.ts";
import { getAttribute, setAttribute } from "../handles/attributes.ts";
import { handleAt } from "../handles/handle.ts";
import { replaceTarget } from "../handles/queues.ts";
import type { JobAddress, RecordAddress } from "../memory/addresses.ts";
import { isMain, self, words } from "../memory/arena.ts";
import { Job, Rec } from "../memory/layout.ts";
import { lock, unlock } from "../memory/lock.ts";
import { GateFlag } from "../records/gate.ts";
import { createRecord, isFlagged, Kind, RecFlag } from "../records/record.ts";
import { Flag, hasFlag, JobKind, kindOf } from "../run-queue/job.ts";
import { alert, alertAnew, alertIfIdle } from "../source/calls.ts";
import type { dispatch_source_type_t } from "../source/constants.ts";
import { EVENT_VALUE, ValueFeed } from "../source/feeds/values.ts";
import {
  changeFlags,
  engage,
  flagsOf,
  hasHandler,
  place,
  Slot,
  SourceFlag,
  Type,
  TYPE_NAMES,
  typeOf,
  Word,
} from "../source/record.ts";
import { changeInterval, expectDuration, expectInterval, millisecondsOf, setLeeway } from "../source/schedule.ts";
import { expectSource, Source } from "../source/source.ts";
import { callers } from "../task/frame.ts";
import { pack, unpack } from "../transport/pack.ts";
import { releasePayload } from "../transport/payload.ts";

function isLive(source: RecordAddress): boolean {
  return !(flagsOf(source) & (RecFlag.Inactive | SourceFlag.Stopped)) && words[source + Word.Suspensions] === 0;
}

/** The type that a source was created with. */
export function sourceType(caller: string, source: dispatch_source_t): dispatch_source_type_t {
  return TYPE_NAMES[typeOf(expectSource(caller, source).address)] as dispatch_source_type_t;
}

/** Whether a source is active, and neither suspended nor cancelled. */
export function isSourceRunning(caller: string, source: dispatch_source_t): boolean {
  return isLive(expectSource(caller, source).address);
}

/** Like `dispatch_resume` (1) and `dispatch_suspend` (-1), but surplus resumptions are banked. None counts once cancelled. */
export function countSourceRun(caller: string, source: dispatch_source_t, change: 1 | -1): void {
  const handle = expectSource(caller, source);
  const { address } = handle;
  handle.remember();
  lock();
  if (!(flagsOf(address) & SourceFlag.Stopped)) {
    if (change > 0 ? isLive(address) : words[address + Word.Surplus] > 0) words[address + Word.Surplus] += change;
    else if (change < 0 || words[address + Word.Suspensions] > 0) words[address + Word.Suspensions] -= change;
    else engage(address);
  }
  unlock();
  alert(address);
}

/** Cancels a source, but holds its cancel handler back until `endCancel`. Gives false if it was cancelled already. */
export function beginCancel(caller: string, source: dispatch_source_t): boolean {
  const { address } = expectSource(caller, source);
  lock();
  const isFirst = !(changeFlags(address, 0, SourceFlag.Canceled) & SourceFlag.Canceled);
  if (isFirst) words[address + Word.Suspensions]++;
  unlock();
  alert(address);
  return isFirst;
}

/** Lets the cancel handler run, even if the source is suspended or was never activated. */
export function endCancel(caller: string, source: dispatch_source_t): void {
  const handle = expectSource(caller, source);
  handle.remember();
  lock();
  words[handle.address + Word.Suspensions] = 0;
  engage(handle.address);
  unlock();
  alert(handle.address);
}

/** Changes a timer's interval. A first tick that is still owed stays where it is; otherwise the next is an interval away. */
export function setTimerInterval(caller: string, timer: dispatch_source_t, nanoseconds: number | bigint): void {
  const { address } = expectSource(caller, timer);
  changeInterval(address, expectInterval(caller, nanoseconds));
  alertAnew(address);
}

/** Changes a timer's leeway, and leaves its schedule alone. */
export function setTimerLeeway(caller: string, timer: dispatch_source_t, nanoseconds: number | bigint): void {
  const { address } = expectSource(caller, timer);
  setLeeway(address, millisecondsOf(expectDuration(caller, "latency", nanoseconds)));
  alert(address);
}

/** An inactive source for `postValue`, which only this thread can call. */
export function createValueSource(): dispatch_source_t {
  const address = createRecord(Kind.Source);
  place(address, Type.Add, self);
  words[address + Rec.Flags] = RecFlag.Inactive;
  const source = new Source(address, new ValueFeed(address));
  replaceTarget(source, undefined);
  if (!isMain) source.publish();
  return source as unknown as dispatch_source_t;
}

function copyOf(value: unknown): unknown {
  const payload = pack(value, { name: "value" });
  try {
    return unpack(payload);
  } finally {
    releasePayload(payload);
  }
}

/** Queues one call of the event handler, if there is one. For a handler that may run elsewhere, the value is copied now. */
export function postValue(caller: string, source: dispatch_source_t, value: unknown): void {
  const { address, subject } = expectSource(caller, source);
  const flags = flagsOf(address);
  if (flags & SourceFlag.Stopped || !hasHandler(flags, Slot.Event)) return;
  (subject as ValueFeed).push(flags & SourceFlag.Shared ? copyOf(value) : value);
  alertIfIdle(address);
}

/** In a list of one, the value of the event that is being handled. Undefined if it has none. */
export function eventValue(source: dispatch_source_t): readonly [unknown] | undefined {
  return getAttribute(expectSource("eventValue", source), EVENT_VALUE) as [unknown] | undefined;
}

/** For an event handler: sets what `eventValue` gives. */
export function setEventValue(source: dispatch_source_t, value: readonly [unknown] | undefined): void {
  setAttribute(expectSource("setEventValue", source), EVENT_VALUE, value);
}

/** A closure under a lock is a part of the block that took the lock. */
function isUnderLock(job: JobAddress): boolean {
  const isHere = kindOf(job) === JobKind.Plain || kindOf(job) === JobKind.Hold;
  return isHere && isFlagged(words[job + Job.Queue], GateFlag.Lock);
}

/** The source whose event handler is running, also after an `await` or under a lock. */
export function currentSource(): dispatch_source_t | undefined {
  const job = callers().find((caller) => hasFlag(caller, Flag.Source) || !isUnderLock(caller));
  if (job === undefined || !hasFlag(job, Flag.Source)) return undefined;
  if (!(flagsOf(words[job + Job.Source]) & (SourceFlag.Calling << Slot.Event))) return undefined;
  return handleAt(words[job + Job.Source]) as unknown as dispatch_source_t;
}
