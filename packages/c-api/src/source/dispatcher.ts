/** Looks after one source on its home thread: it decides what is submitted next. `README.md` has the states. */
import type { Handle } from "../handles/handle.ts";
import { self, words } from "../memory/arena.ts";
import { Rec } from "../memory/layout.ts";
import { lock, unlock } from "../memory/lock.ts";
import { isGate } from "../records/gate.ts";
import { adjust } from "../records/record.ts";
import { Flag, JobKind } from "../run-queue/job.ts";
import { prepareTask, refuseOtherThread } from "../submit/submit.ts";
import { DispatchError } from "../support/errors.ts";
import { reportError } from "../task/report.ts";
import { NO_CONTEXT, Task } from "../task/task.ts";
import { keepAlive } from "../thread/turns.ts";
import type { Feed, FeedListener } from "./feeds/feed.ts";
import { openFeed } from "./feeds/index.ts";
import { clearHandler, contextOf, HANDLER_NAMES, targetOf } from "./handlers.ts";
import { unlistPoolTimer } from "./pool-timers.ts";
import { changeFlags, flagsOf, hasHandler, Slot, SourceFlag, Type, TYPE_NAMES, typeOf, Word } from "./record.ts";
import type { LocalHandler, Source } from "./source.ts";
import { claimCall, shareContextWithPool, sharedJob, submitCall } from "./submission.ts";

/** By the address of the source: those that are engaged and have their home here. */
export const dispatchers = new Map<number, Dispatcher>();

export class Dispatcher implements FeedListener {
  readonly #address: number;
  #feed: Feed | undefined;
  #queue: Handle;
  /** One task serves every call of a local event handler, until the source turns stale. */
  #eventTask: Task | undefined;
  #keepsAlive = false;
  /** A feed can still call after its close: an emitter calls the listeners that it had when the event began. */
  #isEngaged = true;

  constructor(private readonly source: Source) {
    this.#address = source.address;
    this.#queue = targetOf(source);
    dispatchers.set(source.address, this);
    if (flagsOf(source.address) & SourceFlag.Stopped) return;
    try {
      this.#feed = openFeed(source, this);
      if (!this.#feed) this.#cancel(undefined);
    } catch (cause) {
      const message = `A ${TYPE_NAMES[typeOf(source.address)]} source could not start, and is cancelled: ${(cause as Error).message}`;
      this.#cancel(new DispatchError("ERR_DISPATCH_INVALID_STATE", message, { cause }));
    }
  }

  /** Does whatever the source's state calls for. It calls no user code, and is harmless at any time. */
  review(): void {
    if (!this.#isEngaged) return;
    const address = this.#address;
    const flags = Atomics.load(words, address + Rec.Flags);
    if (flags & SourceFlag.Stopped) {
      this.#feed?.close();
      this.#feed = undefined;
    }
    const feed = this.#feed;
    const suspended = words[address + Word.Suspensions] !== 0;
    this.#keepAlive(!suspended && hasHandler(flags, Slot.Event) && feed?.canFire === true);
    if (suspended) feed?.pause?.();
    else if (flags & SourceFlag.Busy) return;
    else if (!feed) this.#windDown(flags);
    else if (hasHandler(flags, Slot.Registration)) this.#call(Slot.Registration);
    else if (typeOf(address) === Type.Timer && !feed.canFire) this.#spend(feed);
    else if (!hasHandler(flags, Slot.Event)) feed.pause?.();
    else if (feed.poll()) this.#call(Slot.Event);
    else if (flags & SourceFlag.PoolTimer) shareContextWithPool(this.source);
  }

  lose(error?: Error): void {
    if (!this.#isEngaged) return;
    this.#cancel(error);
    this.review();
  }

  plainCall(): Task | undefined {
    const task = flagsOf(this.#address) & SourceFlag.Stale ? undefined : this.#eventTask;
    return task && !(Symbol.toStringTag in (task.body as object)) ? task : undefined;
  }

  /** Called just before a local event handler. Says whether it is to run. */
  measure(): boolean {
    return this.#feed?.measure?.(true) ?? true;
  }

  #cancel(error: unknown): void {
    const wasStopped = changeFlags(this.#address, 0, SourceFlag.Canceled) & SourceFlag.Stopped;
    if (error !== undefined && !wasStopped) reportError(this.#queue, error);
  }

  #keepAlive(wanted: boolean): void {
    if (wanted === this.#keepsAlive) return;
    this.#keepsAlive = wanted;
    keepAlive(wanted ? 1 : -1);
  }

  #windDown(flags: number): void {
    const address = this.#address;
    const owesCancel = (now: number): boolean => (now & SourceFlag.Canceled) !== 0 && hasHandler(now, Slot.Cancel);
    if (owesCancel(flags)) {
      this.#call(Slot.Cancel);
      return;
    }
    // Handlers refer to their source, and would keep it from being collected.
    clearHandler(this.source, Slot.Event);
    clearHandler(this.source, Slot.Registration);
    // Otherwise another thread may be setting its first cancel handler just now.
    if (flags & (SourceFlag.CancelCalled | SourceFlag.Released)) clearHandler(this.source, Slot.Cancel);
    lock();
    if (!owesCancel(flagsOf(address)) && !(flagsOf(address) & SourceFlag.Busy)) this.#disengage();
    unlock();
  }

  /** A timer with no tick to come is left to the collector. A new schedule, or its end, engages it again. */
  #spend(feed: Feed): void {
    feed.close();
    lock();
    if (!feed.canFire && !(flagsOf(this.#address) & (SourceFlag.Stopped | SourceFlag.Busy))) this.#disengage();
    unlock();
  }

  #disengage(): void {
    this.#isEngaged = false;
    dispatchers.delete(this.#address);
    unlistPoolTimer(this.#address);
    changeFlags(this.#address, SourceFlag.Engaged | SourceFlag.CancelCalled, 0);
    adjust(this.#address, Rec.Users, -1);
  }

  #call(slot: Slot): void {
    const { source } = this;
    const flags = claimCall(this.#address, slot);
    if (flags === 0) return;
    // A pool thread may have been the one to find it stale.
    if (flags & (SourceFlag.Stale | SourceFlag.PoolTimer)) {
      this.#queue = targetOf(source);
      this.#eventTask = undefined;
    }
    const local = flags & (SourceFlag.Local << slot) ? source.handlers[slot] : undefined;
    const makeJob = (): number =>
      local ? this.#localJob(slot, local) : sharedJob(source, slot, this.#queue, this.#feed);
    if (submitCall(source, slot, this.#queue, makeJob)) return;
    changeFlags(this.#address, SourceFlag.Busy, 0);
    this.review();
  }

  #localJob(slot: Slot, { closure, takesContext, scope }: LocalHandler): number {
    const queue = this.#queue;
    if (isGate(queue.address)) refuseOtherThread(`A source's ${HANDLER_NAMES[slot]}`, queue, self);
    let task = slot === Slot.Event ? this.#eventTask : undefined;
    if (!task) {
      task = new Task(queue, closure, takesContext ? contextOf(this.source) : NO_CONTEXT, scope);
      if (slot === Slot.Event) this.#eventTask = task;
    }
    return prepareTask(queue, task, JobKind.Plain | Flag.Source);
  }
}
