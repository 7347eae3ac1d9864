import { type Hold, hold, holdBlocking } from "../blocking/hold.ts";
import { expectKind } from "../handles/check.ts";
import { Handle, handleKinds } from "../handles/handle.ts";
import { createGate, defaultQueue } from "../handles/queues.ts";
import { words } from "../memory/arena.ts";
import { Job, Rec } from "../memory/layout.ts";
import { GateFlag } from "../records/gate.ts";
import { isFlagged, Kind, setFlag } from "../records/record.ts";
import { expectFunction } from "../support/arguments.ts";
import type { Callable } from "../support/callable.ts";
import { DispatchError, invalidArgument } from "../support/errors.ts";
import { isThenable } from "../support/thenable.ts";
import { callers, stopFollowingIfIdle } from "../task/frame.ts";
import { checkpoint } from "../thread/checkpoint.ts";
import type { dispatch_function_t, dispatch_once_t } from "./types.ts";

/** A predicate is a serial queue, so its block is excluded, checked for recursion and freed on death like any other. */
const enum OnceFlag {
  Done = GateFlag.Own,
  /** Its block is async, so callers get a promise and do not block. */
  Async = GateFlag.Own << 1,
}

/** What `dispatch_once` gives: a promise if its block does. */
export type OnceResult<Result> = Result extends PromiseLike<unknown> ? Promise<void> : undefined;

handleKinds[Kind.Once] = {
  name: "dispatch_once_t",
  setTarget(predicate): never {
    throw invalidArgument("dispatch_set_target_queue", "object", "something that has a target", predicate);
  },
};

/** This thread's run of an async block, or its wait for another's. */
const promises = new WeakMap<Handle, Promise<void>>();

/** Makes a predicate for `dispatch_once`. */
export function dispatch_once_create(): dispatch_once_t {
  checkpoint();
  return new Handle(createGate(Kind.Once, 1, defaultQueue.address, GateFlag.Lock)) as unknown as dispatch_once_t;
}

function once(caller: string, predicate: unknown, block: unknown, parameters: unknown[]): Promise<void> | undefined {
  const handle = expectKind(caller, "predicate", Kind.Once, predicate);
  const fn = expectFunction(caller, parameters.length > 0 ? "work" : "block", block);
  const flags = Atomics.load(words, handle.address + Rec.Flags);
  if (flags & OnceFlag.Done) return flags & OnceFlag.Async ? (promises.get(handle) ?? Promise.resolve()) : undefined;
  if (callers().some((job) => words[job + Job.Queue] === handle.address)) {
    throw new DispatchError("ERR_DISPATCH_DEADLOCK", `${caller}: it was called from the block of the same predicate`);
  }
  const shared = promises.get(handle);
  if (shared) return shared;
  const isAsync = flags & OnceFlag.Async && words[handle.address + Rec.Count] > 0;
  const outcome = isAsync
    ? hold(caller, handle, false).then((turn) => runOnce(handle, turn, fn, parameters))
    : runOnce(handle, holdBlocking(caller, handle, false, "an async block"), fn, parameters);
  if (!outcome) return undefined;
  const promise = outcome.catch((error: unknown) => {
    promises.delete(handle);
    throw error;
  });
  promises.set(handle, promise);
  return promise;
}

function runOnce({ address }: Handle, turn: Hold, fn: Callable, parameters: unknown[]): Promise<void> | undefined {
  let pending = false;
  try {
    if (isFlagged(address, OnceFlag.Done)) return isFlagged(address, OnceFlag.Async) ? Promise.resolve() : undefined;
    const result = turn.run(() => fn(...parameters), true);
    pending = isThenable(result);
    setFlag(address, OnceFlag.Async, pending);
    const done = (): void => {
      setFlag(address, OnceFlag.Done, true);
    };
    if (pending) {
      return Promise.resolve(result)
        .then(done)
        .finally(() => {
          turn.release();
        });
    }
    done();
    return undefined;
  } finally {
    if (!pending) turn.release();
    // The pump would stop it too, but nothing may ever set the pump going.
    stopFollowingIfIdle();
  }
}

/**
 * Runs a block on the first caller's thread, and never again. Other callers block until it has ended; those of an async
 * block get its promise instead. If it throws, the next caller runs it anew.
 */
export function dispatch_once<R>(predicate: dispatch_once_t, block: () => R): OnceResult<R> {
  return once("dispatch_once", predicate, block, []) as OnceResult<R>;
}

/** Like `dispatch_once`, with an argument. */
export function dispatch_once_f<C, R>(
  predicate: dispatch_once_t,
  context: C,
  work: dispatch_function_t<C, R>,
): OnceResult<R> {
  return once("dispatch_once_f", predicate, work, [context]) as OnceResult<R>;
}
