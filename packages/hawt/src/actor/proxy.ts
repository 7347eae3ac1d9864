/** What users hold of an actor, on any thread. Its whole state is the actor's queue. */
import { dispatch_async, type dispatch_queue_t, dispatch_sendable, DispatchError } from "@gcdjs/c-api";
import { BY_REFERENCE, type Portable, submitAndWait } from "@gcdjs/c-api/spi";
import { refuseNewWork } from "../support/shutdown.ts";
import { callActor, endActor } from "./host.ts";
import { nameOfActor } from "./name.ts";

type Block = (context?: unknown) => unknown;

const blocks: { call?: Block; end?: Block } = {};
const proxies = new WeakMap<dispatch_queue_t, object>();
const queues = new WeakMap<object, dispatch_queue_t>();

function createMethod(queue: dispatch_queue_t, name: string): (...parameters: unknown[]) => Promise<unknown> {
  const block = (blocks.call ??= dispatch_sendable(callActor as Block));
  const caller = `${name}() of ${nameOfActor(queue)}`;
  return (...parameters) => {
    try {
      refuseNewWork(caller);
      return submitAndWait(caller, queue, "async", block, [name, ...parameters]);
    } catch (refusal) {
      return Promise.reject(refusal);
    }
  };
}

/**
 * The prototype of every proxy. Which methods there are is known only on the actor's thread, so any name gives one,
 * except those that the language itself looks for. It is then kept on the proxy, so that later calls pass no trap.
 */
const anyMethod: object = new Proxy(Object.prototype, {
  get(inherited, key, proxy: object): unknown {
    const queue = queues.get(proxy);
    if (!queue || typeof key === "symbol" || key in inherited || key === "then" || key === "toJSON") {
      return Reflect.get(inherited, key, proxy);
    }
    const value = createMethod(queue, key);
    Reflect.defineProperty(proxy, key, { value });
    return value;
  },
  set(_inherited, key): never {
    const message = `An actor's ${String(key)} cannot be assigned to through its proxy. Add a method that sets it`;
    throw new DispatchError("ERR_DISPATCH_READ_ONLY", message);
  },
});

/** The one proxy that this thread has for the actor of a queue. */
export function reviveActor(queue: dispatch_queue_t): object {
  const known = proxies.get(queue);
  if (known) return known;
  const end = (blocks.end ??= dispatch_sendable(endActor));
  const portable: Portable<dispatch_queue_t> = { revive: reviveActor, state: queue };
  const proxy = Object.create(anyMethod, {
    [BY_REFERENCE]: { value: portable },
    [Symbol.dispose]: {
      value: (): void => {
        dispatch_async(queue, end);
      },
    },
    [Symbol.asyncDispose]: {
      value: async (): Promise<void> => {
        await submitAndWait(`Disposing of ${nameOfActor(queue)}`, queue, "async", end);
      },
    },
    [Symbol.for("nodejs.util.inspect.custom")]: { value: () => `[${nameOfActor(queue)}]` },
  }) as object;
  proxies.set(queue, proxy);
  queues.set(proxy, queue);
  return proxy;
}
