/**
 * The promises of awaited sendables. With many in flight, the submitter's time goes to cache misses, its own and
 * the collector's. So such jobs have no task each, and their resolvers sit in the order of submission, which is the order
 * in which the collector lays them out and in which they are needed again.
 */
import type { JobAddress } from "../memory/addresses.ts";
import { words } from "../memory/arena.ts";
import { Job } from "../memory/layout.ts";
import { Flag, hasFlag } from "../run-queue/job.ts";
import { addAwaiterFrames } from "./error-stack.ts";

type Resolve = (result: unknown) => void;

const CAPACITY = 1 << 14;
const resolvers: (Resolve | undefined)[] = [];
/** By the same index, for jobs of private queues, whose promises settle in order and whose queues must stay alive. */
const rejecters: (Resolve | undefined)[] = [];
const queues: (object | undefined)[] = [];
const cursor = { next: 0 };

/** Stands for `resolve` in the task of a job whose resolver is in the table. */
export function IN_RESOLVER_TABLE(): void {
  // Never called.
}

/** The job must then be given `promiseInTable`. Says whether the next place was free. */
export function reserveResolver(job: JobAddress): boolean {
  const index = cursor.next;
  cursor.next = (index + 1) & (CAPACITY - 1);
  if (index === resolvers.length) resolvers.push(undefined);
  words[job + Job.Resolver] = index;
  return resolvers[index] === undefined;
}

function storeResolver(resolve: Resolve): void {
  resolvers[(cursor.next - 1) & (CAPACITY - 1)] = resolve;
}

function storeBoth(resolve: Resolve, reject: Resolve): void {
  storeResolver(resolve);
  rejecters[(cursor.next - 1) & (CAPACITY - 1)] = reject;
}

export function promiseInTable(job: JobAddress, queue: object): Promise<unknown> {
  if (!hasFlag(job, Flag.Gated)) return new Promise(storeResolver);
  const index = words[job + Job.Resolver];
  while (queues.length <= index) {
    queues.push(undefined);
    rejecters.push(undefined);
  }
  queues[index] = queue;
  return new Promise(storeBoth);
}

/** On a global queue, which promises no order, a rejection takes two microtasks longer. That spares keeping `reject`. */
export function callResolver(job: JobAddress, failed: boolean, value: unknown): void {
  const index = words[job + Job.Resolver];
  const resolve = resolvers[index] as Resolve;
  let reject: Resolve | undefined;
  resolvers[index] = undefined;
  if (hasFlag(job, Flag.Gated)) {
    reject = rejecters[index];
    rejecters[index] = queues[index] = undefined;
  }
  if (failed) addAwaiterFrames(value, resolve);
  if (failed && reject) reject(value);
  else resolve(failed ? Promise.reject(value) : value);
}
