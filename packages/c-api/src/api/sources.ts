/** Creating sources, and reading and feeding them. Their handlers are set in `source-handlers.ts`. */
import type { FileHandle } from "node:fs/promises";
import type { Socket } from "node:net";
import type { Readable, Writable } from "node:stream";
import type { MessagePort } from "node:worker_threads";
import { getAttribute, setAttribute } from "../handles/attributes.ts";
import { expectQueue } from "../handles/check.ts";
import { replaceTarget } from "../handles/queues.ts";
import { isMain, MAIN, self, words } from "../memory/arena.ts";
import { Rec } from "../memory/layout.ts";
import { now } from "../platform/clock.ts";
import { createRecord, Kind, RecFlag } from "../records/record.ts";
import { expectHandle, expectMask, expectUint64 } from "../source/arguments.ts";
import { alertAnew, alertIfIdle } from "../source/calls.ts";
import { addNarrow, mergeWide, orNarrow, readPair, readPairAsNumber, writePair } from "../source/data.ts";
import { receiveMessage } from "../source/feeds/port.ts";
import { cancel, isCanceled } from "../source/life-cycle.ts";
import { flagsOf, place, SourceFlag, Type, TYPE_NAMES, typeOf, Word } from "../source/record.ts";
import { expectDuration, expectInterval, millisecondsOf, NEVER, setSchedule } from "../source/schedule.ts";
import { expectSource, PATH, Source } from "../source/source.ts";
import { DispatchError, invalidArgument } from "../support/errors.ts";
import { checkpoint } from "../thread/checkpoint.ts";
import { expectTime, isWallTime, nanosecondsOf, TIME_FOREVER, TIME_NOW } from "../thread/deadline.ts";
import type { dispatch_queue_t, dispatch_source_t, dispatch_time_t } from "./types.ts";
import type * as types from "../source/constants.ts";

/** What each type of source takes as its handle. */
export type dispatch_source_handle_t<T extends types.dispatch_source_type_t> = T extends
  typeof types.DISPATCH_SOURCE_TYPE_READ | typeof types.DISPATCH_SOURCE_TYPE_WRITE
  ? number | Socket | Readable | Writable | FileHandle | { readonly fd: number }
  : T extends typeof types.DISPATCH_SOURCE_TYPE_VNODE
    ? number | FileHandle | string | URL
    : T extends typeof types.DISPATCH_SOURCE_TYPE_MACH_RECV | typeof types.DISPATCH_SOURCE_TYPE_MACH_SEND
      ? MessagePort
      : T extends typeof types.DISPATCH_SOURCE_TYPE_SIGNAL
        ? number | NodeJS.Signals
        : T extends typeof types.DISPATCH_SOURCE_TYPE_PROC
          ? number
          : 0 | null;

/**
 * Makes an inactive source. Give it handlers, then start it with `dispatch_activate` or `dispatch_resume`. While it is
 * active and its event handler can still be called, it keeps the process alive.
 *
 * @param handle - What to watch: see each `DISPATCH_SOURCE_TYPE_*`.
 * @param mask - The events to report, for the types that have flags, and otherwise 0.
 * @param queue - Where its handlers run. Null is the default global queue.
 */
export function dispatch_source_create<T extends types.dispatch_source_type_t>(
  type: T,
  handle?: dispatch_source_handle_t<T>,
  mask?: number | bigint,
  queue?: dispatch_queue_t | null,
): dispatch_source_t {
  const caller = "dispatch_source_create";
  checkpoint();
  if (!TYPE_NAMES.includes(type)) throw invalidArgument(caller, "type", "a DISPATCH_SOURCE_TYPE_*", type);
  const kind: Type = TYPE_NAMES.indexOf(type);
  const bits = expectMask(kind, mask);
  const { number = 0, subject, stream, path } = expectHandle(kind, handle, bits);
  const target = queue === null || queue === undefined ? undefined : expectQueue(caller, queue);
  const address = createRecord(Kind.Source);
  place(address, kind, subject ? self : MAIN);
  words[address + Rec.Flags] = RecFlag.Inactive | (kind === Type.Timer && bits ? SourceFlag.Strict : 0);
  words[address + Word.Handle] = number;
  writePair(address + Word.Mask, bits);
  if (kind === Type.Timer) setSchedule(address, NEVER);
  const source = new Source(address, subject, stream);
  if (path !== undefined) setAttribute(source, PATH, path);
  replaceTarget(source, target);
  if (!isMain) source.publish();
  return source as unknown as dispatch_source_t;
}

/** Stops the source for good, and drops its pending events. The cancel handler runs once no event handler does. */
export function dispatch_source_cancel(source: dispatch_source_t): void {
  cancel(expectSource("dispatch_source_cancel", source));
}

/** Non-zero if the source has been cancelled. */
export function dispatch_source_testcancel(source: dispatch_source_t): number {
  return Number(isCanceled(expectSource("dispatch_source_testcancel", source)));
}

/**
 * The descriptor (also of a socket or a FileHandle), the signal or the pid that the source watches, or 0. For a path or
 * a port, name the type: `dispatch_source_get_handle<MessagePort>(source)`. Only a port's own thread can have it.
 */
export function dispatch_source_get_handle<H extends number | string | MessagePort = number>(
  source: dispatch_source_t,
): NoInfer<H> {
  const caller = "dispatch_source_get_handle";
  const handle = expectSource(caller, source);
  const type = typeOf(handle.address);
  if (type !== Type.MachRecv && type !== Type.MachSend && !handle.stream) {
    return (type === Type.Timer ? 0 : (getAttribute(handle, PATH) ?? words[handle.address + Word.Handle])) as H;
  }
  if (handle.subject) return handle.subject as H;
  throw new DispatchError("ERR_DISPATCH_NOT_SENDABLE", `${caller}: the source's MessagePort belongs to another thread`);
}

/** The mask that the source was created with, or 0 once it is cancelled. */
export function dispatch_source_get_mask(source: dispatch_source_t): number {
  const { address } = expectSource("dispatch_source_get_mask", source);
  const flags = flagsOf(address);
  if (flags & SourceFlag.Canceled) return 0;
  return typeOf(address) === Type.Timer
    ? Number((flags & SourceFlag.Strict) !== 0)
    : readPairAsNumber(address + Word.Mask);
}

/**
 * In the event handler, what has happened since its last call: see each `DISPATCH_SOURCE_TYPE_*`. It stays the same
 * throughout the call. Merged data that no number holds exactly is refused: use `dispatch_source_get_data_bigint`.
 */
export function dispatch_source_get_data(source: dispatch_source_t): number {
  const latched = expectSource("dispatch_source_get_data", source).address + Word.Latched;
  const data = readPairAsNumber(latched);
  if (data <= Number.MAX_SAFE_INTEGER || BigInt(data) === readPair(latched)) return data;
  throw new DispatchError(
    "ERR_DISPATCH_LIMIT",
    `dispatch_source_get_data: no number holds ${readPair(latched)} exactly. Use dispatch_source_get_data_bigint`,
  );
}

/** Like `dispatch_source_get_data`, with all 64 bits. */
export function dispatch_source_get_data_bigint(source: dispatch_source_t): bigint {
  return readPair(expectSource("dispatch_source_get_data_bigint", source).address + Word.Latched);
}

function wrongType(caller: string, expected: string, address: number): DispatchError {
  const message = `${caller}: source must be of type ${expected}, but is of type ${TYPE_NAMES[typeOf(address)]}`;
  return new DispatchError("ERR_DISPATCH_INVALID_ARGUMENT", message);
}

/** Merges a value of up to 64 bits into a DATA_ADD, DATA_OR or DATA_REPLACE source, from any thread. */
export function dispatch_source_merge_data(source: dispatch_source_t, value: number | bigint): void {
  const caller = "dispatch_source_merge_data";
  const { address } = expectSource(caller, source);
  const type = typeOf(address);
  let isNews: boolean;
  if (type <= Type.Or && typeof value === "number" && value >>> 0 === value) {
    isNews = type === Type.Add ? addNarrow(address, value) : orNarrow(address, value);
  } else {
    if (type > Type.Replace) throw wrongType(caller, "DISPATCH_SOURCE_TYPE_DATA_*", address);
    isNews = mergeWide(address, type, expectUint64(caller, "value", value, type === Type.Or));
  }
  if (isNews) alertIfIdle(address);
}

/**
 * Replaces a timer's schedule, and drops the ticks that have not been delivered. Ticks fall at `start + n × interval`,
 * on the clock of `start`, however long the handler takes.
 *
 * @param interval - Nanoseconds. `DISPATCH_TIME_FOREVER` gives one tick only.
 * @param leeway - Nanoseconds by which a tick may be put off, to share a wake-up. At most half the interval is used.
 */
export function dispatch_source_set_timer(
  source: dispatch_source_t,
  start: dispatch_time_t,
  interval: number | bigint,
  leeway: number | bigint = 0,
): void {
  const caller = "dispatch_source_set_timer";
  const { address } = expectSource(caller, source);
  if (typeOf(address) !== Type.Timer) throw wrongType(caller, TYPE_NAMES[Type.Timer], address);
  const time = expectTime(caller, "start", start);
  setSchedule(address, {
    isWall: isWallTime(time),
    start: time === TIME_FOREVER ? Infinity : time === TIME_NOW ? now() : millisecondsOf(nanosecondsOf(time)),
    interval: expectInterval(caller, interval),
    leeway: millisecondsOf(expectDuration(caller, "leeway", leeway)),
  });
  alertAnew(address);
}

/**
 * Takes the next message of a MACH_RECV source's port, or gives undefined. Use it in place of `receiveMessageOnPort`,
 * which misses the message that woke the source. On a thread other than the port's, it gives one message for each call
 * of the event handler.
 */
export function dispatch_source_receive_message(source: dispatch_source_t): { message: unknown } | undefined {
  const caller = "dispatch_source_receive_message";
  const handle = expectSource(caller, source);
  if (typeOf(handle.address) !== Type.MachRecv) throw wrongType(caller, TYPE_NAMES[Type.MachRecv], handle.address);
  return receiveMessage(handle);
}
