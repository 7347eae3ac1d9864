import type { MessagePort } from "node:worker_threads";
import { setTimeout } from "./clock.ts";
import { isNode } from "./other-runtimes.ts";

const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

/** Makes sure that a port's `ref` keeps the event loop alive. Only Node's does that for a port with no listener. */
export function holdingPort(port: MessagePort): MessagePort {
  if (isNode) return port;
  const timer = setTimeout(() => timer.refresh(), LONGEST_TIMEOUT_MS).unref();
  return Object.assign(port, { ref: () => void timer.ref(), unref: () => void timer.unref() });
}
