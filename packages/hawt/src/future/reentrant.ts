/** `reset` and `flatFuture`: blocks whose result comes after their first turn on the executor. */
import {
  dispatch_block_create,
  dispatch_get_global_queue,
  type dispatch_queue_t,
  dispatch_sendable,
} from "@gcdjs/c-api";
import { currentBlock, currentQueue, isSendable, submitDetached } from "@gcdjs/c-api/spi";
import { nothing } from "../support/functions.ts";
import type { Task } from "../support/tasks.ts";
import { Continuation, type Host, type Resubmit } from "./continuation.ts";
import { Future, futures } from "./future.ts";

/** Starts `body` in the running block and has `result` completed. It gives what the block is to wait for. */
export type Begin = (body: Task, result: Future<unknown>, host: Host) => Promise<void>;

export const beginReset: Begin = (body, result, host) => {
  const continuation = new Continuation(host);
  const turn = continuation.beginTurn();
  const end = (failed: boolean) => (outcome: unknown) => {
    continuation.finish();
    futures.settle(result, failed, outcome, true);
  };
  new Promise((resolve) => {
    resolve(body());
  }).then(end(false), end(true));
  return turn;
};

export const beginFlat: Begin = (body, result) => {
  const end = (failed: boolean) => (outcome: unknown) => {
    futures.settle(result, failed, outcome, true);
  };
  try {
    Future.from(body()).onComplete(end(false), end(true));
  } catch (error) {
    end(true)(error);
  }
  return Promise.resolve();
};

function resubmitTo(queue: dispatch_queue_t): Resubmit {
  return (turn, refused) => {
    try {
      submitDetached("reset", queue, turn, undefined, nothing, refused);
    } catch (refusal) {
      refused(refusal);
    }
  };
}

/** A future of a block's outcome. `context` is its argument, unless it is undefined. */
export function submitForFuture<T>(
  caller: string,
  queue: dispatch_queue_t,
  block: unknown,
  context: unknown,
): Future<T> {
  const future = futures.create<T>();
  const end = (failed: boolean) => (outcome: unknown) => {
    hasEnded = true;
    futures.settle(future, failed, outcome, true);
  };
  let hasEnded = false;
  const noteAwaited = submitDetached(caller, queue, block, context, end(false), end(true));
  futures.guard(future, () => {
    if (!hasEnded) noteAwaited();
  });
  return future;
}

type PoolOutcome = { value: unknown } | { fetch: Task };

/**
 * The first turn of a pool task. If the result is still to come, the caller gets a block that waits for it on this
 * thread, and that fails if the thread dies.
 */
export async function beginOnPool([begin, body, argument]: [
  Begin,
  (argument?: unknown) => unknown,
  unknown,
]): Promise<PoolOutcome> {
  const result = futures.create();
  result.onComplete(nothing, nothing);
  await begin(bind(body, argument), result, { resubmit: resubmitTo(currentQueue() as dispatch_queue_t) });
  return result.completed ? { value: result.get() } : { fetch: dispatch_block_create(0, () => result) };
}

let poolEntry: typeof beginOnPool | undefined;

export function bind(body: (argument?: unknown) => unknown, argument: unknown): Task {
  return argument === undefined ? body : (): unknown => body(argument);
}

export function submitReentrant<T>(
  caller: string,
  queue: dispatch_queue_t,
  begin: Begin,
  body: (argument?: unknown) => unknown,
  argument: unknown,
): Future<T> {
  if (isSendable(body)) {
    poolEntry ??= dispatch_sendable(beginOnPool);
    return submitForFuture<PoolOutcome>(caller, queue, poolEntry, [begin, body, argument]).flatMap((outcome) =>
      "fetch" in outcome
        ? submitForFuture<T>(caller, dispatch_get_global_queue(), outcome.fetch, undefined)
        : Future.from(outcome.value as T),
    );
  }
  const result = futures.create<T>();
  const host: Host = { resubmit: resubmitTo(queue) };
  let isWaiting = true;
  const firstTurn = async (): Promise<void> => {
    isWaiting = false;
    await begin(bind(body, argument), result, host);
  };
  const noteAwaited = submitDetached(caller, queue, firstTurn, undefined, nothing, (error) => {
    futures.settle(result, true, error, true);
  });
  futures.guard(result, () => {
    if (isWaiting && !result.completed) noteAwaited();
    host.awaiter = currentBlock() ?? host.awaiter;
  });
  return result;
}
