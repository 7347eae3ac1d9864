import "../handles/queue-kind.ts";
import { labelOf, setAttribute } from "../handles/attributes.ts";
import { expectInteger, expectOwnFunction, expectQueue, nameOf } from "../handles/check.ts";
import { Handle } from "../handles/handle.ts";
import { createGate, defaultQueue, globalQueues, mainQueue } from "../handles/queues.ts";
import { isMain, self, words } from "../memory/arena.ts";
import { Gate, Rec } from "../memory/layout.ts";
import { unlock } from "../memory/lock.ts";
import { keepsProcessAlive } from "../pool/main-pump.ts";
import { GateFlag, open, UNBOUNDED } from "../records/gate.ts";
import { lockRecord } from "../records/queue-lock.ts";
import { setRate } from "../records/rate.ts";
import { isFlagged, Kind, RecFlag } from "../records/record.ts";
import { QOS_BY_LEVEL } from "../run-queue/priority.ts";
import { DispatchError, invalidArgument } from "../support/errors.ts";
import { currentQueue } from "../task/current-queue.ts";
import { ERROR_HANDLER } from "../task/report.ts";
import { checkpoint } from "../thread/checkpoint.ts";
import { expectAttributes } from "./queue-attributes.ts";
import type {
  dispatch_qos_class_t,
  dispatch_queue_attr_t,
  dispatch_queue_priority_t,
  dispatch_queue_t,
} from "./types.ts";

/** Served before the default priority. */
export const DISPATCH_QUEUE_PRIORITY_HIGH = 2;
/** The priority of every queue that is given no other. */
export const DISPATCH_QUEUE_PRIORITY_DEFAULT = 0;
/** Served after the default priority. */
export const DISPATCH_QUEUE_PRIORITY_LOW = -2;
/** Served last, though never starved for good. */
export const DISPATCH_QUEUE_PRIORITY_BACKGROUND = -32768;
/** A flag of `dispatch_get_global_queue`, which gives the same queue. `maxThreads` lets every queue overcommit. */
export const DISPATCH_QUEUE_OVERCOMMIT = 2;
/** As a target: the default global queue. */
export const DISPATCH_TARGET_QUEUE_DEFAULT = null;
/** For `dispatch_queue_get_label`: the current queue. */
export const DISPATCH_CURRENT_QUEUE_LABEL = null;

const PRIORITY_BY_LEVEL = [undefined, 2, 0, -2, -32768];

function asQueue(handle: Handle): dispatch_queue_t {
  return handle as unknown as dispatch_queue_t;
}

/** The serial queue that runs every block, sendables too, on the main thread. */
export function dispatch_get_main_queue(): dispatch_queue_t {
  return asQueue(mainQueue);
}

/** The concurrent queue of a priority or a class of service. It runs sendables on the pool. */
export function dispatch_get_global_queue(
  identifier: dispatch_queue_priority_t | dispatch_qos_class_t = 0,
  flags = 0,
): dispatch_queue_t {
  const caller = "dispatch_get_global_queue";
  const level = Math.max(PRIORITY_BY_LEVEL.indexOf(identifier), QOS_BY_LEVEL.indexOf(identifier));
  if (level < 0)
    throw invalidArgument(caller, "identifier", "a DISPATCH_QUEUE_PRIORITY_* or a QOS_CLASS_*", identifier);
  if (flags !== 0 && flags !== DISPATCH_QUEUE_OVERCOMMIT)
    throw invalidArgument(caller, "flags", "0 or DISPATCH_QUEUE_OVERCOMMIT", flags);
  return asQueue(globalQueues[level]);
}

/** The old name for a global queue: high for a positive priority, low for a negative one, else the default. */
export function dispatch_get_concurrent_queue(priority = 0): dispatch_queue_t {
  if (!Number.isInteger(priority))
    throw invalidArgument("dispatch_get_concurrent_queue", "priority", "an integer", priority);
  return dispatch_get_global_queue(priority > 0 ? 2 : priority < 0 ? -2 : 0);
}

/** The queue of the running block, also after an `await`. Outside a block, the default global queue. */
export function dispatch_get_current_queue(): dispatch_queue_t {
  return asQueue(currentQueue() ?? defaultQueue);
}

function create(caller: string, label: unknown, attr: unknown, given: unknown): dispatch_queue_t {
  checkpoint();
  if (typeof label !== "string" && label !== null && label !== undefined) {
    throw invalidArgument(caller, "label", "a string or null", label);
  }
  const { concurrent, inactive, autorelease, qos, relativePriority } = expectAttributes(caller, attr);
  const target = given === null || given === undefined ? undefined : expectQueue(caller, given, "target");
  const flags =
    (concurrent ? GateFlag.Concurrent : 0) |
    (inactive ? RecFlag.Inactive : 0) |
    (target ? GateFlag.Targeted : 0) |
    (target || autorelease !== 0 ? GateFlag.TargetFixed : 0);
  target?.pin();
  const gate = createGate(Kind.Queue, concurrent ? UNBOUNDED : 1, (target ?? defaultQueue).address, flags);
  words[gate + Gate.Qos] = qos === 0 ? 0 : qos | (-relativePriority << 8);
  return asQueue(new Handle(gate, label ?? undefined));
}

/** Makes a queue, serial unless `attr` says otherwise. It is cheap, starts no thread, and needs no release. */
export function dispatch_queue_create(label?: string | null, attr?: dispatch_queue_attr_t | 0): dispatch_queue_t {
  return create("dispatch_queue_create", label, attr, null);
}

/** Makes a queue whose blocks also take a turn on `target`. */
export function dispatch_queue_create_with_target(
  label: string | null,
  attr: dispatch_queue_attr_t | 0,
  target: dispatch_queue_t | null,
): dispatch_queue_t {
  return create("dispatch_queue_create_with_target", label, attr, target);
}

/** The queue's label, or "". For null, that of the current queue. */
export function dispatch_queue_get_label(queue: dispatch_queue_t | null): string {
  return labelOf(queue === null ? (currentQueue() ?? defaultQueue) : expectQueue("dispatch_queue_get_label", queue));
}

/** The queue's class of service, or its target's. The relative priority is stored in `relative_priority.value`. */
export function dispatch_queue_get_qos_class(
  queue: dispatch_queue_t,
  relative_priority?: { value: number } | null,
): dispatch_qos_class_t {
  const caller = "dispatch_queue_get_qos_class";
  let gate = expectQueue(caller, queue).address;
  const out: unknown = relative_priority;
  if (out !== undefined && typeof out !== "object")
    throw invalidArgument(caller, "relative_priority", "an object or null", out);
  while (words[gate + Gate.Qos] === 0 && isFlagged(gate, GateFlag.Targeted)) gate = words[gate + Rec.Target];
  if (relative_priority) relative_priority.value = 0 - (words[gate + Gate.Qos] >> 8);
  return (words[gate + Gate.Qos] & 0xff) as dispatch_qos_class_t;
}

/** Bounds how many blocks of a concurrent queue run at once, from now on. `Infinity` lifts the bound, as does C's `LONG_MAX`. */
export function dispatch_queue_set_width(queue: dispatch_queue_t, width: number | bigint): void {
  const caller = "dispatch_queue_set_width";
  const handle = expectQueue(caller, queue);
  const isHuge = (typeof width === "number" || typeof width === "bigint") && width >= UNBOUNDED;
  const slots = isHuge ? UNBOUNDED : expectInteger(caller, "width", width, 1);
  if (handle.kind !== Kind.Queue || !isFlagged(handle.address, GateFlag.Concurrent)) {
    throw new DispatchError(
      "ERR_DISPATCH_INVALID_ARGUMENT",
      `${caller}: queue must have been created with DISPATCH_QUEUE_CONCURRENT, but is ${nameOf(handle)}`,
    );
  }
  lockRecord(handle.address);
  words[handle.address + Gate.Width] = slots;
  open(handle.address);
  unlock();
}

/** A smaller number is nearly always milliseconds by mistake. */
const SHORTEST_PERIOD_NS = 1e6;

/**
 * From now on, at most `count` blocks of the queue, and of those that target it, start in any `period` nanoseconds. The
 * others wait in order, and keep the process alive. A `count` of `Infinity` lifts the limit.
 */
export function dispatch_queue_set_rate(
  queue: dispatch_queue_t,
  count: number | bigint,
  period?: number | bigint,
): void {
  const caller = "dispatch_queue_set_rate";
  const { address } = expectQueue(caller, queue);
  if (isFlagged(address, RecFlag.Permanent)) {
    throw invalidArgument(
      caller,
      "queue",
      "a queue from dispatch_queue_create, and not one that everybody shares",
      queue,
    );
  }
  if (count === Infinity) {
    setRate(address, Infinity, 0);
    return;
  }
  const limit = expectInteger(caller, "count", count, 1, UNBOUNDED);
  const nanoseconds = typeof period === "bigint" ? Number(period) : period;
  if (nanoseconds === undefined || !Number.isFinite(nanoseconds) || nanoseconds < SHORTEST_PERIOD_NS) {
    throw invalidArgument(caller, "period", "nanoseconds, and at least NSEC_PER_MSEC", period);
  }
  setRate(address, limit, nanoseconds / 1e6);
}

/**
 * Takes the errors that nobody awaits, from the blocks of this queue and of those that target it. The handler runs on
 * the thread that set it, and gets the queue of the block that threw. Null removes it.
 */
export function dispatch_queue_set_error_handler(
  queue: dispatch_queue_t,
  handler: ((error: unknown, queue: dispatch_queue_t) => unknown) | null,
): void {
  const caller = "dispatch_queue_set_error_handler";
  const handle = expectQueue(caller, queue);
  setAttribute(handle, ERROR_HANDLER, handler === null ? undefined : expectOwnFunction(caller, "handler", handler));
  handle.repin();
  words[handle.address + Gate.Handler] = handler === null ? 0 : self + 1;
}

/**
 * Resolves when the process has nothing left to do, where C's never returns. The main queue runs on the event loop,
 * whether or not this is called.
 */
export function dispatch_main(): Promise<void> {
  return new Promise((resolve) => {
    if (!isMain) throw new DispatchError("ERR_DISPATCH_INVALID_STATE", "dispatch_main: it is for the main thread only");
    process.on("beforeExit", function onEmptyLoop() {
      if (keepsProcessAlive()) return;
      process.off("beforeExit", onEmptyLoop);
      resolve();
    });
  });
}
