/** The part of a job that only its owner has: closures, the promise, the async context. */
import { AsyncResource } from "../platform/async-scope.ts";
import type { Handle } from "../handles/handle.ts";
import type { JobAddress } from "../memory/addresses.ts";
import { words } from "../memory/arena.ts";
import { Job } from "../memory/layout.ts";
import { Flag, freeJob, JobKind } from "../run-queue/job.ts";
import type { Sendable } from "../sendable/sendable.ts";
import type { Callable } from "../support/callable.ts";
import { invariant } from "../support/invariant.ts";
import { endingHooks } from "../thread/cleanups.ts";
import { owned, running } from "../thread/running.ts";
import { IN_RESOLVER_TABLE } from "./resolver-table.ts";

/** The context of a block that is called with no argument. */
export const NO_CONTEXT = Symbol("no context");

export type Resolvers = Pick<Task, "resolve" | "reject">;

/** Its fields are assigned in the constructor, which V8 inlines, and not by initializers, which it does not. */
export class Task {
  declare queue: Handle | undefined;
  declare body: Callable | Sendable | undefined;
  /** A plain block's. A sendable's is in the cell. */
  declare readonly context: unknown;
  /** The submitter's `AsyncLocalStorage` stores, for a plain block that does not run in place. */
  declare readonly scope: AsyncResource | undefined;
  /** These also run while the thread is blocked, so they must not call user code. */
  declare resolve: ((result: unknown) => void) | undefined;
  declare reject: ((error: unknown) => void) | undefined;
  /**
   * If a block has the promise of its outcome, and nothing else can settle that: where the very resolvers are. Few tasks
   * have it, so the constructor leaves it out.
   */
  declare promised?: Resolvers | undefined;
  /** The member behind it, in a batch. */
  declare next: Task | undefined;
  /** When it joined a batch, if it is profiled. */
  declare submitted: number | undefined;

  constructor(queue: Task["queue"], body: Task["body"], context?: unknown, scope?: AsyncResource) {
    this.queue = queue;
    this.body = body;
    this.context = context;
    this.scope = scope;
    this.resolve = this.reject = this.next = this.submitted = undefined;
  }
}

/** No destroy hook is wanted, and the trigger is not worth looking up for each block. */
const SCOPE_OPTIONS = { requireManualDestroy: true, triggerAsyncId: 0 };

export function plainTask(queue: Handle, fn: Callable, context: unknown): Task {
  return new Task(queue, fn, context, new AsyncResource("DispatchBlock", SCOPE_OPTIONS));
}

const NEEDS_OWN_TASK = Flag.Share | Flag.Block | Flag.Cancelable;

/**
 * The submissions of a sendable to a global queue have one task in common, which must not be changed. So have those to
 * private queues that are awaited outside any block: they need no error handler, and can be in no cycle of waits.
 */
export function crossThreadTask(queue: Handle, sendable: Sendable | undefined, flags: number): Task {
  if (sendable === undefined || flags & NEEDS_OWN_TASK) return new Task(queue, sendable);
  const resolve = flags & Flag.Awaited ? IN_RESOLVER_TABLE : undefined;
  if (flags & Flag.Gated && (!resolve || running.job !== 0)) return new Task(queue, sendable);
  // The sendable must not keep a private queue alive.
  const kept = flags & Flag.Gated ? undefined : queue;
  let task = sendable.commonTask as Task | undefined;
  if (task === undefined || task.queue !== kept || task.resolve !== resolve) {
    sendable.commonTask = task = new Task(kept, sendable);
    task.resolve = resolve;
  }
  return task;
}

/** By slab, and by cell within it. */
const pages: (Task | undefined)[][] = [];

function count(job: JobAddress, change: 1 | -1): void {
  const flags = words[job + Job.Flags];
  const kind: JobKind = flags & Flag.Kind;
  if (kind === JobKind.Watch) return;
  owned.pending += change;
  if (kind === JobKind.Sendable) owned.sendables += change;
  if (flags & Flag.Awaited && kind !== JobKind.Plain) owned.awaited += change;
}

export function track(job: JobAddress, task: Task): void {
  if (DEBUG) invariant(taskOf(job) === undefined, "a job has one task");
  while (pages.length <= job >> 14) pages.push(NO_PAGE);
  if (pages[job >> 14] === NO_PAGE) addPage(job >> 14);
  pages[job >> 14][(job >> 4) & 1023] = task;
  count(job, 1);
}

const NO_PAGE: undefined[] = [];

function addPage(slab: number): void {
  pages[slab] = new Array<Task | undefined>(1024).fill(undefined);
  // From the first job on, the process could end with one that cannot run.
  endingHooks.watchExit();
}

/** Undefined for another thread's job, and for one that a dead thread left to this one. */
export function taskOf(job: JobAddress): Task | undefined {
  return job >> 14 < pages.length ? pages[job >> 14][(job >> 4) & 1023] : undefined;
}

/** How many blocks a job stands for: more than one for a batch. */
export function countMembers(job: JobAddress): number {
  let count = 1;
  for (let member = taskOf(job)?.next; member; member = member.next) count++;
  return count;
}

/** The task of an awaited job, to be given a `resolve` and a `reject`. */
export function ownTaskOf(job: JobAddress, queue: Handle | undefined): Task {
  const task = taskOf(job) as Task;
  if (task.resolve !== IN_RESOLVER_TABLE) return task;
  const own = new Task(queue, task.body);
  replaceTask(job, own);
  return own;
}

export function replaceTask(job: JobAddress, task: Task): void {
  pages[job >> 14][(job >> 4) & 1023] = task;
}

/** Frees a job of this thread's that has a task. */
export function freeTask(job: JobAddress): void {
  pages[job >> 14][(job >> 4) & 1023] = undefined;
  count(job, -1);
  freeJob(job);
}

/** Spares the promise's executor a closure. */
const awaiting = { task: undefined as Task | undefined };

function capture(resolve: Task["resolve"], reject: Task["reject"]): void {
  const task = awaiting.task as Task;
  task.resolve = resolve;
  task.reject = reject;
  awaiting.task = undefined;
}

export function promiseFor(task: Task): Promise<unknown> {
  awaiting.task = task;
  return new Promise(capture);
}
