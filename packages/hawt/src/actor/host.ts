/** An actor's own thread: makes its object, calls its methods and ends it. Each step is a block of the actor's queue. */
import { dispatch_async_and_wait, dispatch_get_global_queue, DispatchError, type dispatch_queue_t } from "@gcdjs/c-api";
import {
  causeOfThreadDeath,
  currentQueue,
  invalidArgument,
  onDisposal,
  setPinned,
  withLocalFunction,
} from "@gcdjs/c-api/spi";
import { invalidState } from "../support/check.ts";
import { isThenable, nothing } from "../support/functions.ts";
import { nameOfActor } from "./name.ts";

export type Call = [method: string, ...parameters: unknown[]];

/** The factory, or a block that gives it on the thread that has created the actor. */
export type FactorySource = { readonly factory: () => unknown } | { readonly fetch: () => unknown };

type Members = Partial<Record<string | symbol, unknown>>;

interface Instance {
  readonly object: Members;
  readonly proxy: object;
  /** Adds what is known of the factory's code and captures to an error, and throws it. */
  readonly rethrow: (thrown: unknown) => never;
}

interface Failure {
  readonly error: unknown;
  isReported: boolean;
}

/** By queue, so an object is collected once no thread has its proxy and no call is pending. */
const hosted = new WeakMap<dispatch_queue_t, Instance | Failure>();

function ownQueue(): dispatch_queue_t {
  return currentQueue() as dispatch_queue_t;
}

async function instantiate(source: FactorySource, proxy: object): Promise<Instance> {
  const factory =
    "factory" in source ? source.factory : await dispatch_async_and_wait(dispatch_get_global_queue(), source.fetch);
  const instance = await withLocalFunction(factory as () => unknown, async (make, rethrow) => ({
    object: (await make()) as Members,
    proxy,
    rethrow,
  }));
  const { object } = instance;
  if (Object(object) !== object) throw invalidArgument("createActor", "the factory's result", "an object", object);
  return instance;
}

export async function startActor([source, proxy]: [FactorySource, object]): Promise<void> {
  const queue = ownQueue();
  if (causeOfThreadDeath(queue)) return;
  // A handle with a listener is kept from the collector for as long as another thread has the queue.
  onDisposal(queue, nothing);
  try {
    hosted.set(queue, await instantiate(source, proxy));
  } catch (error) {
    hosted.set(queue, { error, isReported: false });
  }
}

function whyUnavailable(queue: dispatch_queue_t, method: string, failure: Failure | undefined): unknown {
  if (!failure) return causeOfThreadDeath(queue) ?? invalidState(method, `${nameOfActor(queue)} has been disposed of`);
  failure.isReported = true;
  return failure.error;
}

function notAMethod(queue: dispatch_queue_t, object: Members, name: string): DispatchError {
  const why = name in object ? "is not a method. Add a method that gives its value" : "does not exist";
  return new DispatchError("ERR_DISPATCH_INVALID_ARGUMENT", `The member ${name} of ${nameOfActor(queue)} ${why}`);
}

function invoke(instance: Instance, method: unknown, parameters: unknown[]): unknown {
  const { object, proxy, rethrow } = instance;
  try {
    const result: unknown = Reflect.apply(method as () => unknown, object, parameters);
    // A method that gives `this`, as Map's `set` does, must not have the whole object copied.
    if (result === object) return proxy;
    if (!isThenable(result)) return result;
    return Promise.resolve(result).then((value) => (value === object ? proxy : value), rethrow);
  } catch (thrown) {
    return rethrow(thrown);
  }
}

export function callActor(call: Call): unknown {
  const queue = ownQueue();
  const name = call.shift() as string;
  const instance = hosted.get(queue);
  if (!instance || "error" in instance) throw whyUnavailable(queue, name, instance);
  const method = instance.object[name];
  if (typeof method !== "function") throw notAMethod(queue, instance.object, name);
  return invoke(instance, method, call);
}

/** Calls that follow it may run on any thread, where they find no object. */
export async function endActor(): Promise<void> {
  const queue = ownQueue();
  const instance = hosted.get(queue);
  if (!instance) return;
  hosted.delete(queue);
  setPinned("createActor", queue, false);
  if ("error" in instance) {
    if (instance.isReported) return;
    throw instance.error;
  }
  const dispose = instance.object[Symbol.asyncDispose] ?? instance.object[Symbol.dispose];
  if (typeof dispose === "function") await invoke(instance, dispose, []);
}
