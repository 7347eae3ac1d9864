import { getAttribute, setAttribute } from "../handles/attributes.ts";
import { expectOwnFunction, expectQueue } from "../handles/check.ts";
import { handleAt } from "../handles/handle.ts";
import { defaultQueue } from "../handles/queues.ts";
import { words } from "../memory/arena.ts";
import { Rec } from "../memory/layout.ts";
import { Flag } from "../run-queue/job.ts";
import { prepare, submit } from "../submit/submit.ts";
import { currentQueue } from "../task/current-queue.ts";
import { cleanupsOf } from "../task/disposal.ts";
import type { dispatch_function_t, dispatch_queue_t } from "./types.ts";

/** A key that is the same on every thread becomes a string. Any other keeps its identity, on this thread alone. */
function attributeKey(key: unknown): unknown {
  if (typeof key === "symbol") return Symbol.keyFor(key) === undefined ? key : `specifics[${String(key)}]`;
  if (typeof key === "string") return `specifics[${JSON.stringify(key)}]`;
  if (typeof key === "bigint") return `specifics[${String(key)}n]`;
  return typeof key === "number" || typeof key === "boolean" ? `specifics[${String(key)}]` : key;
}

/**
 * Hangs a value on a queue; null removes it. Other threads see a copy, if the key is a string, a number or a
 * `Symbol.for`. `destructor` gets the value, on the default global queue, when it is replaced or the queue is gone.
 */
export function dispatch_queue_set_specific<C>(
  queue: dispatch_queue_t,
  key: unknown,
  context: C | null,
  destructor?: dispatch_function_t<C> | null,
): void {
  const caller = "dispatch_queue_set_specific";
  const handle = expectQueue(caller, queue);
  if (destructor !== null && destructor !== undefined) expectOwnFunction(caller, "destructor", destructor);
  if (key === null || key === undefined) return;
  const name = attributeKey(key);
  const hadCleanups = handle.attributes?.has(name) === true;
  setAttribute(handle, name, context ?? null);
  handle.repin();
  if (!hadCleanups && !destructor) return;
  const cleanups = cleanupsOf(handle);
  const destroyOld = cleanups.get(name);
  if (destructor && context !== null && context !== undefined) cleanups.set(name, destruction(context, destructor));
  else cleanups.delete(name);
  destroyOld?.(handle, undefined);
}

/** Made here, so that it holds nothing but its arguments. */
function destruction(context: unknown, destructor: unknown): () => void {
  return () => {
    submit(prepare("A specific's destructor", defaultQueue, destructor, Flag.HasContext, context));
  };
}

/** The value for a key on this very queue, or null. */
export function dispatch_queue_get_specific(queue: dispatch_queue_t, key: unknown): unknown {
  return getAttribute(expectQueue("dispatch_queue_get_specific", queue), attributeKey(key)) ?? null;
}

/** The value for a key on the current queue or the nearest of its targets, or null. */
export function dispatch_get_specific(key: unknown): unknown {
  const name = attributeKey(key);
  for (let queue = currentQueue(); queue;) {
    const value = getAttribute(queue, name) ?? null;
    if (value !== null) return value;
    const target = words[queue.address + Rec.Target];
    queue = target === 0 ? undefined : handleAt(target);
  }
  return null;
}
