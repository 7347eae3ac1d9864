import { captureInitialiser } from "../closure/index.ts";
import { loadStep } from "../closure/modules/load-step.ts";
import { makeOwn, ownUnder, perThreadHooks } from "../closure/per-thread.ts";
import type { EncodedFunction, Recipe, RefusalText } from "../closure/plan.ts";
import { BlockHandle, createBlock } from "../handles/block.ts";
import { expectOwnFunction } from "../handles/check.ts";
import { isMain, uniqueId } from "../memory/arena.ts";
import { Sendable } from "../sendable/sendable.ts";
import { claimSetUp, publishSetUp } from "../sendable/setups.ts";
import type { Callable } from "../support/callable.ts";
import { DispatchError, invalidArgument } from "../support/errors.ts";
import { checkpoint } from "../thread/checkpoint.ts";
import { atThreadEnd } from "../thread/cleanups.ts";
import { referenceOf } from "../transport/pack.ts";
import "../handles/home.ts";
import "../sendable/instances.ts";

perThreadHooks.atThreadEnd = atThreadEnd;

function expectNoBlock(caller: string, name: string, value: unknown): Callable {
  const fn = expectOwnFunction(caller, name, value);
  if (referenceOf(fn) instanceof BlockHandle)
    throw invalidArgument(caller, name, "a function that is not a block object", fn);
  return fn;
}

function renamed(caller: string, { code, message }: DispatchError): RefusalText {
  return { code, message: message.replace(/^dispatch_sendable:/, `${caller}:`) };
}

/** A refusal waits until a sendable needs the value, as a module that each thread imports needs no recipe. */
function recipeOf(key: string, create: Callable, dispose: Callable | undefined): Recipe | RefusalText {
  const encoded = ({ bytes, externals }: EncodedFunction): EncodedFunction => ({ bytes, externals });
  try {
    const { blueprint } = captureInitialiser(create);
    const recipe = {
      key,
      create: encoded(blueprint),
      dispose: dispose && encoded(captureInitialiser(dispose).blueprint),
    };
    blueprint.uses?.belongTo(recipe);
    return recipe;
  } catch (refusal) {
    if (refusal instanceof DispatchError) return renamed("dispatch_per_thread", refusal);
    throw refusal;
  }
}

/**
 * Gives what `create` gives. A sendable that reaches that value gets its own thread's instead, which `create` makes there
 * on first use, and which it may change. `dispose` is called with each thread's value when that thread ends in order.
 */
export function dispatch_per_thread<T extends object>(create: () => T, dispose?: (value: Awaited<T>) => unknown): T {
  const caller = "dispatch_per_thread";
  checkpoint();
  const make = expectNoBlock(caller, "create", create);
  const end = dispose === undefined ? undefined : expectNoBlock(caller, "dispose", dispose);
  const key = loadStep(make) ?? String(uniqueId());
  return (ownUnder(key) ?? makeOwn(key, recipeOf(key, make, end), make, end)).result as T;
}

/**
 * Calls `fn` now, and on every pool thread before any block that is submitted afterwards. If it throws there, those blocks
 * fail with that as their cause. If it is async they wait for it, and this gives its promise.
 */
export function dispatch_thread_setup<R>(fn: () => R): R extends PromiseLike<unknown> ? Promise<void> : undefined;
export function dispatch_thread_setup(fn: unknown): Promise<void> | undefined {
  const caller = "dispatch_thread_setup";
  checkpoint();
  const setUp = expectNoBlock(caller, "fn", fn);
  const step = loadStep(setUp);
  const key = step ?? String(uniqueId());
  // Every pool thread that loads the module makes this call for itself.
  const captured = step !== undefined && !isMain ? undefined : captureSetUp(caller, setUp);
  if (claimSetUp(key)) return setUp.constructor.name === "AsyncFunction" ? Promise.resolve() : undefined;
  const result = setUp();
  if (captured) {
    const { blueprint, hasCopies } = captured;
    blueprint.uses?.coverSetUp();
    // Other set-up may still be to come, so only the blocks that follow are checked for what is lost.
    const { bytes, externals, isAsync } = blueprint;
    publishSetUp(key, new Sendable({ bytes, externals, isAsync, local: () => blueprint.local() }), hasCopies);
  }
  return result instanceof Promise ? result.then(() => undefined) : undefined;
}

function captureSetUp(caller: string, fn: Callable): ReturnType<typeof captureInitialiser> {
  try {
    return captureInitialiser(fn);
  } catch (refusal) {
    throw refusal instanceof DispatchError
      ? new DispatchError(refusal.code, renamed(caller, refusal).message)
      : refusal;
  }
}

/**
 * Marks a closure that is written inside a sendable to run where that sendable was written, on whichever queue it is
 * submitted to. It has the real variables of that place, and copies of the sendable's own.
 */
export function dispatch_home<P extends unknown[], R>(fn: (...parameters: P) => R): (...parameters: P) => R {
  const caller = "dispatch_home";
  checkpoint();
  const closure = expectOwnFunction(caller, "fn", fn);
  // Capture has put a block object in the place of a closure inside a sendable.
  const reference = referenceOf(closure);
  if (reference instanceof BlockHandle) return fn;
  if (reference !== undefined) throw invalidArgument(caller, "fn", "a plain closure, and not a sendable", fn);
  if (isMain) return createBlock(closure) as typeof fn;
  throw new DispatchError(
    "ERR_DISPATCH_NOT_SENDABLE",
    `${caller}: this closure cannot go home. Write it at the call, as in dispatch_home(() => …), in the sendable or in a ` +
      "helper of the same file. An imported module has only its own thread's variables",
  );
}
