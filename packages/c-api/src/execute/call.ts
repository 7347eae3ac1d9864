/** Finds a job's function, and calls it. */
import { explainThrown } from "../closure/index.ts";
import { watchOf } from "../closure/rebuild/watch.ts";
import type { BlockHandle } from "../handles/block.ts";
import { handleAt } from "../handles/handle.ts";
import { allowsAsync, Share } from "../loop/loop.ts";
import type { JobAddress } from "../memory/addresses.ts";
import { isMain, words } from "../memory/arena.ts";
import { Global, Job } from "../memory/layout.ts";
import { Flag, hasFlag, JobKind, kindOf } from "../run-queue/job.ts";
import { fill } from "../sendable/filled.ts";
import { receivedAt } from "../sendable/received.ts";
import { catchUpOnSetUps, setUps } from "../sendable/setups.ts";
import type { Callable } from "../support/callable.ts";
import { DispatchError } from "../support/errors.ts";
import { isThenable } from "../support/thenable.ts";
import { NO_CONTEXT, type Task } from "../task/task.ts";
import { withoutStores } from "../thread/no-store.ts";
import { nextTurn, schedulePump, sliceIsOver } from "../thread/turns.ts";
import { readContext, readValue } from "../transport/job-values.ts";
import { Later } from "../transport/pack.ts";
import { afterLoading, callWithin } from "./timeout.ts";

export const calls = {
  /** Jobs on this thread that wait for their sendable's module. */
  loading: 0,
  /** How many jobs are running on top of blocking waits, where no promise can settle. */
  helping: 0,
};

/** For a job that has no task here. Gives a promise while a module is loading. */
export function bodyOf(job: JobAddress): Callable | Promise<Callable> {
  if (kindOf(job) === JobKind.Sendable) {
    const settingUp = words[Global.SetUpCount] === setUps.done ? undefined : catchUpOnSetUps();
    if (settingUp) return settingUp.then(() => bodyOf(job));
    const received = receivedAt(words[job + Job.Code]);
    const code = received.fn ?? (calls.helping > 0 ? received.loadNowIfPossible() : received.load());
    return hasFlag(job, Flag.Filled) ? fill(code, readValue(job, Job.Context)) : code;
  }
  const body = kindOf(job) === JobKind.Remote && (handleAt(words[job + Job.Subject]) as BlockHandle).body;
  if (typeof body === "function") return body;
  throw new DispatchError("ERR_DISPATCH_THREAD_DIED", "The pool thread that had this plain block has died");
}

function callWith(fn: Callable, context: unknown): unknown {
  return context === NO_CONTEXT ? fn() : fn(context);
}

export function callPlain(
  job: JobAddress,
  { body, context, scope }: Pick<Task, "body" | "context" | "scope">,
): unknown {
  const fn = body as Callable;
  if (scope === undefined) return callWith(fn, context);
  if (words[job + Job.Flags] & Flag.Share) return scope.runInAsyncScope(takeShare, undefined, job, fn, context);
  return context === NO_CONTEXT ? scope.runInAsyncScope(fn) : scope.runInAsyncScope(fn, undefined, context);
}

export function callSent(job: JobAddress, fn: Callable): unknown {
  return isMain || kindOf(job) === JobKind.Remote ? callApart(job, fn) : callWithContext(job, fn);
}

function callApart(job: JobAddress, fn: Callable): unknown {
  return withoutStores(() => callWithContext(job, fn));
}

function callWithContext(job: JobAddress, fn: Callable): unknown {
  const context = hasFlag(job, Flag.HasContext) ? readContext(job, fn) : NO_CONTEXT;
  if (!Later.is(context)) return callNow(job, fn, context);
  return afterLoading(job, context.arrival, ({ value }) => callNow(job, fn, value));
}

function callNow(job: JobAddress, fn: Callable, context: unknown): unknown {
  if (words[job + Job.Timeout] !== 0) return callTimed(job, fn, context);
  return hasFlag(job, Flag.Share) ? takeShare(job, fn, context) : callWith(fn, context);
}

/** A plain closure is never stopped halfway, as its variables would outlive it. */
function callTimed(job: JobAddress, fn: Callable, context: unknown): unknown {
  const call = (): unknown => (hasFlag(job, Flag.Share) ? takeShare(job, fn, context) : callWith(fn, context));
  return kindOf(job) === JobKind.Sendable ? callWithin(job, call) : call();
}

function takeShare(job: JobAddress, fn: Callable, context: unknown): unknown {
  const loop = words[job + Job.Subject];
  const betweenChunks = isMain && allowsAsync(loop) ? pauseForTurn : undefined;
  const watch = watchOf(fn);
  const share = new Share(loop, watch?.unwatched ?? fn, context !== NO_CONTEXT, context, betweenChunks);
  return watch ? watch.around(() => share.run()) : share.run();
}

function pauseForTurn(): Promise<void> | undefined {
  return sliceIsOver() ? nextTurn() : undefined;
}

export function callWhenLoaded(job: JobAddress, loading: Promise<Callable>): Promise<unknown> {
  calls.loading++;
  const loaded = loading.finally(() => {
    calls.loading--;
    schedulePump();
  });
  return afterLoading(job, loaded, (fn) => {
    const explain = (thrown: unknown): never => {
      throw explainThrown(thrown, fn);
    };
    try {
      const outcome = callSent(job, fn);
      return isThenable(outcome) ? Promise.resolve(outcome).catch(explain) : outcome;
    } catch (thrown) {
      return explain(thrown);
    }
  });
}
