import {
  dispatch_block_create,
  dispatch_queue_create_with_target,
  type dispatch_queue_t,
  dispatch_sendable,
  DispatchError,
} from "@gcdjs/c-api";
import { expectFunction, expectOptions, invalidArgument, setPinned, submitDetached } from "@gcdjs/c-api/spi";
import { type DispatchQueue, expectQueue } from "../queue/queue.ts";
import { expectString } from "../support/check.ts";
import { nothing } from "../support/functions.ts";
import { refuseNewWork } from "../support/shutdown.ts";
import { type FactorySource, startActor } from "./host.ts";
import { reviveActor } from "./proxy.ts";

/**
 * The proxy of an object that lives on a pool thread. Each method gives a promise of a copy of its result, or of the
 * proxy if that result is the object itself. Disposing of it ends the actor, after the calls that have been made.
 */
export type Actor<Target> = {
  readonly [
    Key in keyof Target as Target[Key] extends (...parameters: never[]) => unknown
      ? Exclude<Key, symbol | "then" | "toJSON" | keyof typeof Object.prototype>
      : never
  ]: Target[Key] extends (...parameters: infer Parameters) => infer Result
    ? (
        ...parameters: Parameters
      ) => Promise<[Awaited<Result>] extends [Target] ? Awaited<Result> | Actor<Target> : Awaited<Result>>
    : never;
} & Disposable &
  AsyncDisposable;

/** What `createActor` takes. */
export interface ActorOptions {
  /** Its name in messages, metrics and traces. The default is the name of its factory, or of the class in `() => new Index()`. */
  readonly label?: string;
  /** A queue on which its calls also take a turn, and whose priority, rate and suspension they follow. */
  readonly target?: DispatchQueue;
}

let start: typeof startActor | undefined;

/** The block fails only with its thread, which the calls report. */
function submitStart(queue: dispatch_queue_t, factory: () => unknown, proxy: object): void {
  const submit = (source: FactorySource): void => {
    submitDetached("createActor", queue, (start ??= dispatch_sendable(startActor)), [source, proxy], nothing, nothing);
  };
  try {
    submit({ factory });
  } catch (refusal) {
    if (!(refusal instanceof DispatchError) || refusal.code !== "ERR_DISPATCH_NOT_SENDABLE") throw refusal;
    // It may name its own proxy, or another constant that is about to get its value. The actor's thread asks again.
    submit({ fetch: dispatch_block_create(0, () => factory) });
  }
}

function defaultLabel(factory: () => unknown, text: string): string {
  return factory.name || (/^\(\)\s*=>\s*new (?:[\w$]+\.)*([\w$]+)/.exec(text)?.[1] ?? "anonymous");
}

/**
 * Makes an object on one pool thread, keeps it there, and gives its proxy at once. Calls run one at a time, in order,
 * also across `await`. `factory` travels as a `task` does and may be async. If it fails, every call rejects with its error.
 */
export function createActor<Target extends object>(
  factory: () => Target | PromiseLike<Target>,
  options: ActorOptions = {},
): Actor<Target> {
  const caller = "createActor";
  expectFunction(caller, "factory", factory);
  const text = Function.prototype.toString.call(factory);
  if (/^class\b/.test(text)) {
    throw invalidArgument(
      caller,
      "factory",
      `a function such as () => new ${factory.name}(), and not a class`,
      factory,
    );
  }
  const { label = defaultLabel(factory, text), target } = expectOptions(caller, options, ["label", "target"]);
  expectString(caller, "options.label", label);
  const nativeTarget = target === undefined ? null : expectQueue(caller, target, "options.target");
  refuseNewWork(caller);
  const sendable = dispatch_sendable(factory);
  const queue = dispatch_queue_create_with_target(label, null, nativeTarget);
  const proxy = reviveActor(queue);
  setPinned(caller, queue, true);
  submitStart(queue, sendable, proxy);
  return proxy as Actor<Target>;
}
