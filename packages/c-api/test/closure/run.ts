import {
  dispatch_async_and_wait,
  dispatch_get_global_queue,
  dispatch_get_main_queue,
  dispatch_sendable,
} from "@gcdjs/c-api";
import { expect } from "vitest";

/** The build plugin runs these tests too. It can read the variables that V8 hides from the inspector. */
export const isHandedOver = process.env.GCDJS_HANDED_OVER === "1";

export const pool = dispatch_get_global_queue(0, 0);
const queues = [pool, dispatch_get_main_queue()];

/** In the plugin's run, a closure is marked often enough to go through a template, if it fits one. */
function marked(fn) {
  for (let i = 0; isHandedOver && i < 2; i++) dispatch_sendable(fn);
  return dispatch_sendable(fn);
}

/** Runs a closure on the pool and on the caller's thread, which must agree. */
export async function resultOf(fn) {
  const sendable = marked(fn);
  const [there, here] = await Promise.all(queues.map((queue) => dispatch_async_and_wait(queue, sendable)));
  expect(here).toEqual(there);
  return there;
}

/** The message with which a closure's write fails, on the pool and on the caller's thread alike. */
export async function failedWriteOf(fn) {
  const sendable = marked(fn);
  const [there, here] = await Promise.all(
    queues.map((queue) => dispatch_async_and_wait(queue, sendable).catch((error) => error)),
  );
  expect(there).toMatchObject({ name: "DispatchError", code: "ERR_DISPATCH_READ_ONLY" });
  expect(there.message).toContain("dispatch_shared");
  expect(here).toMatchObject({ code: there.code, message: there.message });
  return there.message;
}

/** The message with which `dispatch_sendable` refuses a closure. */
export function refusalOf(fn, code = "ERR_DISPATCH_NOT_SENDABLE") {
  let refusal;
  try {
    dispatch_sendable(fn);
  } catch (error) {
    refusal = error;
  }
  expect(refusal).toMatchObject({ name: "DispatchError", code });
  return refusal.message;
}

/** The messages of the warnings with this code that `action` causes. */
export async function warningsOf(code, action) {
  const messages = [];
  const listener = (warning) => warning.code === code && messages.push(warning.message);
  process.on("warning", listener);
  try {
    await action();
    await new Promise(setImmediate);
  } finally {
    process.off("warning", listener);
  }
  return messages;
}
