/** For a layer that cuts one long piece of work into many blocks. */
import type { dispatch_queue_t } from "../api/types.ts";
import { explainThrown } from "../closure/index.ts";
import { watchOf } from "../closure/rebuild/watch.ts";
import { expectQueue } from "../handles/check.ts";
import { calls } from "../execute/call.ts";
import { narrowestWidth, UNBOUNDED } from "../records/gate.ts";
import { Received } from "../sendable/received.ts";
import { Sendable } from "../sendable/sendable.ts";
import type { Callable } from "../support/callable.ts";
import { isThenable } from "../support/thenable.ts";
import { referenceOf } from "../transport/pack.ts";

/**
 * Calls `use` with the function that a sendable from another thread stands for here, or with any other function as it
 * is. What a block does around one call is done once around `use`: it waits for modules to load, checks captured arrays
 * for writes, and puts errors in the user's terms. `rethrow` does the last for what its code throws later.
 */
export function withLocalFunction<F extends (...parameters: never[]) => unknown, Result>(
  fn: F,
  use: (local: F, rethrow: (thrown: unknown) => never) => Result | Promise<Result>,
): Result | Promise<Result> {
  const reference = referenceOf(fn);
  if (!(reference instanceof Sendable && reference.blueprint instanceof Received)) {
    return use(fn, (thrown) => {
      throw reference instanceof Sendable ? explainThrown(thrown, reference.blueprint.local()) : thrown;
    });
  }
  const run = (local: Callable): Result | Promise<Result> => {
    const explain = (thrown: unknown): never => {
      throw explainThrown(thrown, local);
    };
    const watch = watchOf(local);
    const call = (): unknown => use((watch?.unwatched ?? local) as unknown as F, explain);
    try {
      const outcome = watch ? watch.around(call) : call();
      return isThenable(outcome) ? Promise.resolve(outcome as Promise<Result>).catch(explain) : (outcome as Result);
    } catch (thrown) {
      return explain(thrown);
    }
  };
  const loaded = calls.helping > 0 ? reference.blueprint.loadNowIfPossible() : reference.blueprint.load();
  return typeof loaded === "function" ? run(loaded) : loaded.then(run);
}

/** The most blocks of a queue that it and its targets let run at once, or Infinity. */
export function widthOf(caller: string, queue: dispatch_queue_t): number {
  const width = narrowestWidth(expectQueue(caller, queue).address);
  return width === UNBOUNDED ? Infinity : width;
}
