/** The functions that every pool thread runs before its next block. They stay in shared memory, for threads to come. */
import { explainThrown } from "../closure/index.ts";
import { isMain, words } from "../memory/arena.ts";
import { createEntry, Entry, findEntry, keyOf } from "../memory/entries.ts";
import { Global } from "../memory/layout.ts";
import { append, membersOf } from "../memory/list.ts";
import { lock, unlock } from "../memory/lock.ts";
import type { Callable } from "../support/callable.ts";
import { DispatchError } from "../support/errors.ts";
import { isThenable } from "../support/thenable.ts";
import { receivedAt } from "./received.ts";
import type { Sendable } from "./sendable.ts";

export const setUps = {
  /** How many of the list this thread has been through. While it differs from `Global.SetUpCount`, no block starts. */
  done: 0,
  running: undefined as Promise<void> | undefined,
  failure: undefined as { readonly cause: unknown } | undefined,
};

/** The keys of those that have run on this thread. */
const ran = new Set<string>();

/** `hasCopies` says that it may have set up copies of a module's variables, and not the module's own. */
export function publishSetUp(key: string, sendable: Sendable, hasCopies: boolean): void {
  const entry = createEntry(key, sendable.share());
  words[entry + Entry.Stamp] = Number(hasCopies);
  lock();
  append(Global.SetUps, entry);
  Atomics.add(words, Global.SetUpCount, 1);
  unlock();
}

/** Notes that a set-up is about to run here. Says whether it has done all that it would already. */
export function claimSetUp(key: string): boolean {
  lock();
  const entry = findEntry(Global.SetUps, key);
  unlock();
  const isDone = ran.has(key) && entry !== 0 && words[entry + Entry.Stamp] === 0;
  ran.add(key);
  return isDone;
}

/** Gives a promise if one of them has to wait. Once one has failed, it throws for good. */
export function catchUpOnSetUps(): Promise<void> | undefined {
  if (setUps.failure) throw failed(setUps.failure.cause);
  if (setUps.running) return setUps.running.then(catchUpOnSetUps);
  lock();
  const entries = membersOf(Global.SetUps);
  unlock();
  for (; setUps.done < entries.length; setUps.done++) {
    const pending = isMain ? undefined : run(entries[setUps.done]);
    if (!pending) continue;
    setUps.running = pending.then(() => {
      setUps.running = undefined;
      setUps.done++;
    });
    return catchUpOnSetUps();
  }
  return undefined;
}

function run(entry: number): Promise<unknown> | undefined {
  const key = keyOf(entry);
  if (ran.has(key)) return undefined;
  const call = (fn: Callable): Promise<unknown> | undefined => {
    // A module that it imports may have made the same call meanwhile.
    if (ran.has(key)) return undefined;
    ran.add(key);
    const outcome = guarded(() => fn(), fn);
    return isThenable(outcome)
      ? Promise.resolve(outcome).catch((thrown: unknown) => fail(explainThrown(thrown, fn)))
      : undefined;
  };
  const loaded = guarded(() => receivedAt(words[entry + Entry.Value]).load());
  return typeof loaded === "function" ? call(loaded) : loaded.then(call, fail);
}

function guarded<T>(action: () => T, fn?: object): T {
  try {
    return action();
  } catch (thrown) {
    return fail(fn ? explainThrown(thrown, fn) : thrown);
  }
}

function fail(cause: unknown): never {
  setUps.failure = { cause };
  throw failed(cause);
}

function failed(cause: unknown): DispatchError {
  const reason = cause instanceof Error ? cause.message : String(cause);
  const message = `The block did not run, as a function of dispatch_thread_setup threw on its thread: ${reason}`;
  return new DispatchError("ERR_DISPATCH_THREAD_SETUP", message, { cause });
}
