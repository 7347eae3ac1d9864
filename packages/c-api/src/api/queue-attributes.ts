import { expectInteger } from "../handles/check.ts";
import { QOS_BY_LEVEL } from "../run-queue/priority.ts";
import { invalidArgument } from "../support/errors.ts";
import type { dispatch_autorelease_frequency_t, dispatch_qos_class_t, dispatch_queue_attr_t } from "./types.ts";

/** The highest class, for what a user is watching. */
export const QOS_CLASS_USER_INTERACTIVE = 0x21;
/** The class of `DISPATCH_QUEUE_PRIORITY_HIGH`. */
export const QOS_CLASS_USER_INITIATED = 0x19;
/** The class of `DISPATCH_QUEUE_PRIORITY_DEFAULT`. */
export const QOS_CLASS_DEFAULT = 0x15;
/** The class of `DISPATCH_QUEUE_PRIORITY_LOW`. */
export const QOS_CLASS_UTILITY = 0x11;
/** The class of `DISPATCH_QUEUE_PRIORITY_BACKGROUND`. */
export const QOS_CLASS_BACKGROUND = 0x09;
/** No class: the target's applies. */
export const QOS_CLASS_UNSPECIFIED = 0;
/** The lowest relative priority within a class. */
export const QOS_MIN_RELATIVE_PRIORITY = -15;

/** Accepted for ported code. There are no autorelease pools here. */
export const DISPATCH_AUTORELEASE_FREQUENCY_INHERIT = 0;
/** Accepted for ported code. As in C, it fixes the queue's target. */
export const DISPATCH_AUTORELEASE_FREQUENCY_WORK_ITEM = 1;
/** Accepted for ported code. As in C, it fixes the queue's target. */
export const DISPATCH_AUTORELEASE_FREQUENCY_NEVER = 2;

/** Plain data, so that it can be copied to another thread. */
export interface QueueAttributes {
  readonly type: "dispatch_queue_attr_t";
  readonly concurrent: boolean;
  readonly inactive: boolean;
  readonly autorelease: number;
  readonly qos: number;
  readonly relativePriority: number;
}

const SERIAL: QueueAttributes = {
  type: "dispatch_queue_attr_t",
  concurrent: false,
  inactive: false,
  autorelease: DISPATCH_AUTORELEASE_FREQUENCY_INHERIT,
  qos: QOS_CLASS_UNSPECIFIED,
  relativePriority: 0,
};

export function expectAttributes(caller: string, value: unknown): QueueAttributes {
  if (value === null || value === undefined || value === 0) return SERIAL;
  const { type, qos, relativePriority } = value as Partial<QueueAttributes>;
  if (type === SERIAL.type && isQos(qos, relativePriority)) return value as QueueAttributes;
  throw invalidArgument(caller, "attr", "a dispatch_queue_attr_t, such as DISPATCH_QUEUE_CONCURRENT", value);
}

export function isQos(qos: unknown, relativePriority: unknown): boolean {
  const isClass = qos === QOS_CLASS_UNSPECIFIED || QOS_BY_LEVEL.includes(qos as number);
  const relative = relativePriority as number;
  return isClass && Number.isInteger(relative) && relative <= 0 && relative >= QOS_MIN_RELATIVE_PRIORITY;
}

function derive(base: QueueAttributes, changes: Partial<QueueAttributes>): dispatch_queue_attr_t {
  return Object.freeze({ ...base, ...changes });
}

/** One block at a time, in order. */
export const DISPATCH_QUEUE_SERIAL: dispatch_queue_attr_t = null;
/** Blocks start in order and may overlap. */
export const DISPATCH_QUEUE_CONCURRENT: dispatch_queue_attr_t = derive(SERIAL, { concurrent: true });
/** A serial queue that runs nothing until `dispatch_activate`. */
export const DISPATCH_QUEUE_SERIAL_INACTIVE: dispatch_queue_attr_t = derive(SERIAL, { inactive: true });
/** A concurrent queue that runs nothing until `dispatch_activate`. */
export const DISPATCH_QUEUE_CONCURRENT_INACTIVE: dispatch_queue_attr_t = derive(SERIAL, {
  concurrent: true,
  inactive: true,
});
/** A serial queue whose target is fixed. */
export const DISPATCH_QUEUE_SERIAL_WITH_AUTORELEASE_POOL: dispatch_queue_attr_t = derive(SERIAL, { autorelease: 1 });
/** A concurrent queue whose target is fixed. */
export const DISPATCH_QUEUE_CONCURRENT_WITH_AUTORELEASE_POOL: dispatch_queue_attr_t = derive(SERIAL, {
  concurrent: true,
  autorelease: 1,
});

/** Gives attributes for a queue that runs nothing until `dispatch_activate`. */
export function dispatch_queue_attr_make_initially_inactive(attr: dispatch_queue_attr_t | 0): dispatch_queue_attr_t {
  return derive(expectAttributes("dispatch_queue_attr_make_initially_inactive", attr), { inactive: true });
}

/** Accepted for ported code. Any frequency but INHERIT fixes the queue's target, as in C. */
export function dispatch_queue_attr_make_with_autorelease_frequency(
  attr: dispatch_queue_attr_t | 0,
  frequency: dispatch_autorelease_frequency_t,
): dispatch_queue_attr_t {
  const caller = "dispatch_queue_attr_make_with_autorelease_frequency";
  return derive(expectAttributes(caller, attr), { autorelease: expectInteger(caller, "frequency", frequency, 0, 2) });
}

/** Gives attributes with a class of service. As in C, a bad class or relative priority gives `attr` itself. */
export function dispatch_queue_attr_make_with_qos_class(
  attr: dispatch_queue_attr_t | 0,
  qos_class: dispatch_qos_class_t,
  relative_priority = 0,
): dispatch_queue_attr_t {
  const base = expectAttributes("dispatch_queue_attr_make_with_qos_class", attr);
  return isQos(qos_class, relative_priority)
    ? derive(base, { qos: qos_class, relativePriority: relative_priority })
    : attr || null;
}
