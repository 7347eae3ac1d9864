/** Where handlers are kept: a closure of the home thread's on its handle, and any other among the attributes. */
import { AsyncResource } from "../platform/async-scope.ts";
import { CONTEXT, getAttribute, setAttribute } from "../handles/attributes.ts";
import { BlockHandle, createBlock } from "../handles/block.ts";
import { expectOwnFunction } from "../handles/check.ts";
import { type Handle, handleAt } from "../handles/handle.ts";
import { MAIN, self, words } from "../memory/arena.ts";
import { Rec } from "../memory/layout.ts";
import { lock, unlock } from "../memory/lock.ts";
import { BlockWord } from "../records/counters.ts";
import { adjust } from "../records/record.ts";
import { Sendable } from "../sendable/sendable.ts";
import { refuseOtherThread } from "../submit/submit.ts";
import type { Callable } from "../support/callable.ts";
import { referenceOf } from "../transport/pack.ts";
import { takePending } from "./pending.ts";
import { changeFlags, homeOf, Slot, SourceFlag, Type, typeOf, Word } from "./record.ts";
import type { LocalHandler, Source } from "./source.ts";

/** By slot: the keys of the attributes. */
export const HANDLER_NAMES: readonly string[] = ["event handler", "registration handler", "cancel handler"];

/** A sendable or a block object, which any thread can submit. */
export interface SharedHandler {
  readonly block: Callable;
  readonly takesContext: boolean;
}

export function contextOf(source: Source): unknown {
  return getAttribute(source, CONTEXT) ?? null;
}

export function targetOf({ address }: Source): Handle {
  lock();
  const target = words[address + Rec.Target];
  words[target + Rec.References]++;
  unlock();
  const queue = handleAt(target);
  adjust(target, Rec.References, -1);
  return queue;
}

export function sharedHandler(source: Source, slot: Slot): SharedHandler | undefined {
  return getAttribute(source, HANDLER_NAMES[slot]) as SharedHandler | undefined;
}

/** The only thread that can run a shared handler, or -1. */
export function threadOfHandler(handler: SharedHandler | undefined): number {
  const reference = referenceOf(handler?.block);
  return reference instanceof BlockHandle ? words[reference.address + BlockWord.Home] : -1;
}

function store(source: Source, slot: Slot, local?: LocalHandler, shared?: SharedHandler): void {
  source.handlers[slot] = local;
  if (shared) setAttribute(source, HANDLER_NAMES[slot], shared);
  const kind = (local ? SourceFlag.Local : 0) | (shared ? SourceFlag.Shared : 0);
  const roaming = slot === Slot.Event && typeOf(source.address) === Type.Timer ? SourceFlag.PoolTimer : 0;
  const gained = (kind << slot) | SourceFlag.Stale | (shared && threadOfHandler(shared) !== MAIN ? roaming : 0);
  lock();
  const before = changeFlags(source.address, (SourceFlag.Handler << slot) | roaming, gained);
  // What came while the source was running without an event handler is dropped only now, when that starts to matter.
  const wasDeaf = (before & (SourceFlag.Engaged | SourceFlag.Handler | SourceFlag.Busy)) === SourceFlag.Engaged;
  if (slot === Slot.Event && wasDeaf && words[source.address + Word.Suspensions] === 0) takePending(source.address);
  unlock();
  if (!shared && sharedHandler(source, slot)) setAttribute(source, HANDLER_NAMES[slot], undefined);
}

export function clearHandler(source: Source, slot: Slot): void {
  store(source, slot);
}

/** If it throws, nothing has changed. */
export function setHandler(caller: string, source: Source, slot: Slot, handler: unknown, takesContext: boolean): void {
  const fn = expectOwnFunction(caller, "handler", handler);
  const reference = referenceOf(fn);
  if (reference === undefined) {
    refuseOtherThread(caller, targetOf(source), self);
    setClosure(source, slot, fn, takesContext);
  } else {
    if (reference instanceof Sendable) reference.withoutLoan(caller);
    // The handler can find its source without having captured it.
    source.publish();
    store(source, slot, undefined, { block: fn, takesContext });
  }
  source.repin();
}

function setClosure(source: Source, slot: Slot, fn: Callable, takesContext: boolean): void {
  const scope = new AsyncResource("DispatchSource", { requireManualDestroy: true });
  if (homeOf(source.address) === self) {
    store(source, slot, { closure: fn, takesContext, scope });
    return;
  }
  // By holding the source, the block keeps this thread's lease on it, through which the thread's death is noticed.
  const call = (): unknown => (takesContext ? fn(contextOf(source)) : fn());
  store(source, slot, undefined, {
    block: createBlock(() => scope.runInAsyncScope(call)),
    takesContext: false,
  });
}
