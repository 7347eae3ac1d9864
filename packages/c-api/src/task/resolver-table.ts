/**
 * The promises of sendables on global queues. With many in flight, the submitter's time goes to cache misses, its own and
 * the collector's. So such jobs have no task each, and their resolvers sit in the order of submission, which is the order
 * in which the collector lays them out and in which they are needed again.
 */
import type { JobAddress } from "../memory/addresses.ts";
import { words } from "../memory/arena.ts";
import { Job } from "../memory/layout.ts";
import { addAwaiterFrames } from "./error-stack.ts";

type Resolve = (result: unknown) => void;

const CAPACITY = 1 << 14;
const resolvers: (Resolve | undefined)[] = [];
const cursor = { next: 0 };

/** Stands for `resolve` in the task of a job whose resolver is in the table. */
export function IN_RESOLVER_TABLE(): void {
  // Never called.
}

/**
 * The job must then be given the promise that `storeResolver` is the executor of. Says whether the next place was free.
 */
export function reserveResolver(job: JobAddress): boolean {
  const index = cursor.next;
  cursor.next = (index + 1) & (CAPACITY - 1);
  if (index === resolvers.length) resolvers.push(undefined);
  words[job + Job.Resolver] = index;
  return resolvers[index] === undefined;
}

export function storeResolver(resolve: Resolve): void {
  resolvers[(cursor.next - 1) & (CAPACITY - 1)] = resolve;
}

/** A rejection takes two microtasks longer, which spares keeping `reject`. A global queue promises no order. */
export function callResolver(job: JobAddress, failed: boolean, value: unknown): void {
  const index = words[job + Job.Resolver];
  const resolve = resolvers[index] as Resolve;
  resolvers[index] = undefined;
  if (failed) addAwaiterFrames(value, resolve);
  resolve(failed ? Promise.reject(value) : value);
}
