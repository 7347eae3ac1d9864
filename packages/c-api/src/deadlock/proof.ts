/** Finds out whether a block of this thread's can go on by any other way than the end of certain jobs. */
import type { JobAddress } from "../memory/addresses.ts";
import { words } from "../memory/arena.ts";
import { Job } from "../memory/layout.ts";
import { queueMicrotask } from "../platform/clock.ts";
import { isRunning, State, stateOf } from "../run-queue/job-state.ts";
import { frameOf } from "../task/frame.ts";
import { inFrame } from "../task/in-frame.ts";
import { callResolver, IN_RESOLVER_TABLE } from "../task/resolver-table.ts";
import { ownTaskOf, type Resolvers, taskOf } from "../task/task.ts";
import { stopping } from "../thread/checkpoint.ts";

/** One use of a job's cell. */
export type Run = readonly [job: JobAddress, serial: number];

/** A block, and jobs that it has submitted. */
export type Waits = readonly [block: Run, jobs: readonly Run[]];

export function runOf(job: JobAddress): Run {
  return [job, words[job + Job.Serial]];
}

export function isUnfinished([job, serial]: Run): boolean {
  return words[job + Job.Serial] === serial && (stateOf(job) === State.Pending || stateOf(job) === State.Running);
}

/** The holds for which this thread is blocked. Nothing beneath one on the stack can end before it is granted. */
export const blockedFor: JobAddress[] = [];

const DEEPEST_CHAIN = 500;

function asyncCallSites(): NodeJS.CallSite[] {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is only put back
  const { prepareStackTrace, stackTraceLimit } = Error;
  const trace = { stack: [] as NodeJS.CallSite[] };
  try {
    Error.prepareStackTrace = (_, sites): NodeJS.CallSite[] => sites;
    Error.stackTraceLimit = DEEPEST_CHAIN;
    Error.captureStackTrace(trace);
    return trace.stack.filter((site) => site.isAsync());
  } catch {
    // With --frozen-intrinsics, nothing can be proved.
    return [];
  } finally {
    Reflect.set(Error, "prepareStackTrace", prepareStackTrace);
    Reflect.set(Error, "stackTraceLimit", stackTraceLimit);
  }
}

/** Makes the job's promise follow `stand`, and gives where the resolvers of its outcome must be put from now on. */
function redirect(job: JobAddress, stand: () => Promise<unknown>): Resolvers | undefined {
  const task = taskOf(job);
  if (task?.resolve === IN_RESOLVER_TABLE) {
    callResolver(job, false, stand());
    const own = ownTaskOf(job, task.queue);
    return (own.promised = own);
  }
  if (!task?.resolve || !task.promised) return undefined;
  task.promised.resolve?.(stand());
  return task.promised;
}

/**
 * V8 tells who awaits a promise only in the stack trace of a reaction that is to resolve it. So the promise is made to
 * follow such a reaction, which runs at `start` and then passes on the job's outcome.
 */
function traceAwaiters(job: JobAddress, start: Promise<void>, onTrace: (sites: NodeJS.CallSite[]) => void): void {
  const fresh: Resolvers = { resolve: undefined, reject: undefined };
  const outcome = new Promise((resolve, reject) => Object.assign(fresh, { resolve, reject }));
  const resolvers = redirect(job, () =>
    start.then(() => {
      onTrace(asyncCallSites());
      return outcome;
    }),
  );
  if (resolvers) Object.assign(resolvers, fresh);
}

const markers = new WeakMap<Promise<void>, string>();
const marked = { count: 0 };

/** Has an async function await the block's end, so that a trace which gets that far shows its name. Gives that name. */
function markEnd(end: Promise<void>): string {
  let name = markers.get(end);
  if (name === undefined) {
    markers.set(end, (name = `gcdjs end of block ${++marked.count}`));
    const marker = async (): Promise<void> => {
      await end;
    };
    void Object.defineProperty(marker, "name", { value: name })();
  }
  return name;
}

type Tree = Map<number | null, Tree>;

/** Traces that end at one place part only at a `Promise.all` or its kin, by their index in it. */
function countDistinct(traces: Iterable<NodeJS.CallSite[]>): number {
  const root: Tree = new Map();
  let count = 0;
  for (const sites of traces) {
    let node = root;
    for (const site of sites.toReversed()) {
      const index = site.getPromiseIndex();
      if (!node.has(index)) {
        node.set(index, new Map());
        count++;
      }
      node = node.get(index) as Tree;
    }
  }
  return count;
}

/** Gives a function for when `start` has been resolved, which gives the jobs that are all that the block awaits. */
function startProof([block, jobs]: Waits, start: Promise<void>): (() => Run[]) | undefined {
  const frame = isRunning(...block) ? frameOf(block[0]) : undefined;
  if (!frame?.end || frame.hasUncounted) return undefined;
  const marker = markEnd(frame.end);
  const traces = new Map<Run, NodeJS.CallSite[]>();
  for (const run of jobs.filter(isUnfinished)) {
    traceAwaiters(run[0], start, (sites) => {
      if (sites.pop()?.getFunctionName() === marker) traces.set(run, sites);
    });
  }
  return () => (!frame.hasUncounted && countDistinct(traces.values()) === frame.leaves ? [...traces.keys()] : []);
}

function proveBlocked([block, jobs]: Waits): Waits {
  // A timeout would end the wait.
  if (!isRunning(...block) || stopping.at !== Infinity) return [block, []];
  return [block, jobs.filter((run) => blockedFor.includes(run[0]) && isUnfinished(run)).slice(0, 1)];
}

/**
 * Tells `onProofs`, now or in a microtask, of the blocks that cannot end before one of their jobs has, and which jobs
 * those are. It calls no user code.
 */
export function proveWaits(questions: readonly Waits[], onProofs: (proofs: Waits[]) => void): void {
  const report = (answers: Waits[]): void => {
    const proofs = answers.filter(([, jobs]) => jobs.length > 0);
    if (proofs.length > 0) onProofs(proofs);
  };
  report(questions.map(proveBlocked));
  inFrame(undefined, () => {
    let begin!: () => void;
    const start = new Promise<void>((resolve) => (begin = resolve));
    const started = questions.map((question) => [question[0], startProof(question, start)] as const);
    // Reactions to one promise run in a row, so no block can move between its traces and the count of its leaves.
    void start.then(() => {
      report(started.map(([block, finish]) => [block, finish?.() ?? []]));
    });
    // By then each promise has begun to follow.
    queueMicrotask(begin);
  });
}
