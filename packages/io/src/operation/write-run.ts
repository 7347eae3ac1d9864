/**
 * Small writes to a file that follow one another, as one operation. An object graph for each of them would cost the
 * collector more than all the rest of the work. Each handler still gets its own write's outcome.
 */
import { dispatch_async_f, type dispatch_queue_t } from "@gcdjs/c-api";
import { expectHandler, isSendable, mayGoOn } from "@gcdjs/c-api/spi";
import { AsyncResource } from "node:async_hooks";
import { Data } from "../data/data.ts";
import { EMPTY, join, Region, type Rope, slice } from "../data/rope.ts";
import {
  type Callback,
  type Caller,
  type Handler,
  invoke,
  isDeclaredAsync,
  PlainCallback,
  SCOPE_OPTIONS,
} from "./callback.ts";
import { AT_FILE_POSITION, type Issuer } from "./operation.ts";
import type { Delivery, QueueUse } from "./queue-use.ts";
import type { Settings } from "./settings.ts";
import { Write } from "./write.ts";

const LARGEST_MEMBER = 2048;
const MOST_MEMBERS = 4096;
const LARGEST_STORE = 64 * 1024;
const SUCCESS = [true, null, 0];

/** Whether a write can be a member: its handler is to be called once, on this thread, and nothing waits for its memory. */
export function suitsRun({ low, interval }: Settings, rope: Rope, callback: Callback): boolean {
  const isSmall = rope.size > 0 && rope.size <= Math.min(low, LARGEST_MEMBER);
  if (!isSmall || interval !== 0 || !(rope instanceof Region) || rope.isOwned || !rope.isIntact) return false;
  return callback instanceof PlainCallback && !callback.isAsync;
}

/** One write. It is its own scope, with the submitter's `AsyncLocalStorage` stores, so that it takes one object. */
class Member extends AsyncResource {
  declare readonly handler: Handler;
  /** Where its bytes end in the run. */
  declare readonly end: number;
  declare next: Member | undefined;

  constructor(handler: Handler, end: number) {
    super("DispatchIO", SCOPE_OPTIONS);
    this.handler = handler;
    this.end = end;
    this.next = undefined;
  }
}

/** The members' handlers. They share a block for as long as nobody could tell. */
class Handlers implements Callback, Delivery, Caller {
  next: unknown;
  readonly holdsTheLine = true;
  last: Member;
  /** The members whose handlers have not returned. */
  count = 1;
  #due: Member | undefined;
  /** Where the bytes of `#due` begin. */
  #start = 0;
  #run: WriteRun | undefined;

  constructor(
    readonly use: QueueUse,
    first: Member,
  ) {
    this.#due = this.last = first;
  }

  add(handler: Handler, size: number): void {
    const member = new Member(handler, this.last.end + size);
    this.last.next = member;
    this.last = member;
    this.count++;
  }

  call(_values: unknown[], run?: Caller): void {
    this.#run = run as WriteRun;
    this.use.post(this);
  }

  end(): void {
    this.use.end();
  }

  submit(): void {
    dispatch_async_f(this.use.queue, this, Handlers.#callSome);
  }

  returned(): void {
    if (--this.count === 0) this.#run?.returned();
  }

  static readonly #callSome = (self: Handlers): unknown => {
    const { use } = self;
    const run = self.#run as WriteRun;
    // In the bundle, each use of an import calls a getter.
    const goesOn = mayGoOn;
    try {
      for (let member = self.#due; member; member = goesOn(use.queue) ? self.#due : undefined) {
        const { handler, end, next } = member;
        const start = self.#start;
        self.#start = end;
        self.#due = next;
        // Or an old member would keep all the later ones from the young generation's collections.
        member.next = undefined;
        if (!next) use.pass();
        const pending = invoke(handler, member, end <= run.moved ? SUCCESS : failureOf(run, start, end), run, self);
        if (pending || !next) return pending;
      }
      return undefined;
    } finally {
      if (self.#due) self.submit();
    }
  };
}

/** The members after one that has failed fail with it. */
function failureOf({ moved, rope, error }: WriteRun, start: number, end: number): unknown[] {
  return [true, Data.lend(slice(rope, Math.max(moved, start), end)), error];
}

export class WriteRun extends Write {
  readonly #handlers: Handlers;
  /** The bytes that are not in the rope yet. Copies that are neighbours in a slab become one region. */
  #store = EMPTY.store;
  #start = 0;
  #end = 0;
  /** How far it may fill `#store` itself: 0 for a slab, which is shared. */
  #capacity = 0;
  #isSealed = false;

  /** It takes over the callback's use of its queue. Members are added in the call that made their callback. */
  constructor(issuer: Issuer, start: number, region: Region, callback: PlainCallback) {
    const handlers = new Handlers(callback.use, new Member(callback.handler, region.size));
    super(issuer, start, EMPTY, handlers, 0);
    this.#handlers = handlers;
    this.#add(region);
  }

  /** Once anybody has looked at the bytes, no more join them. */
  override get rope(): Rope {
    if (!this.#isSealed) this.#flush();
    this.#isSealed = true;
    return this.bytes;
  }

  /** Says whether the write has become the last member. */
  append(issuer: Issuer, start: number, region: Region, callback: PlainCallback): boolean {
    if (callback.use !== this.#handlers.use || !this.#isFollowedBy(issuer, start)) return false;
    this.#handlers.add(callback.handler, region.size);
    this.#add(region);
    callback.end();
    return true;
  }

  /** Like `append`, for plain bytes. They are copied straight to the run, and need no region and no callback. */
  appendBytes(issuer: Issuer, start: number, bytes: Uint8Array, queue: dispatch_queue_t, handler: Handler): boolean {
    const handlers = this.#handlers;
    const size = bytes.length;
    if (size === 0 || size > LARGEST_MEMBER || size > this.settings.low) return false;
    if (queue !== handlers.use.queue || !this.#isFollowedBy(issuer, start)) return false;
    if (handler !== handlers.last.handler) {
      expectHandler("dispatch_io_write", "io_handler", queue, handler);
      if (isSendable(handler) || isDeclaredAsync(handler)) return false;
    }
    if (this.#end + size > this.#capacity) this.#openStore(size);
    this.#store.set(bytes, this.#end);
    handlers.add(handler, size);
    this.#end += size;
    return true;
  }

  #isFollowedBy(issuer: Issuer, start: number): boolean {
    if (this.#isSealed || this.error !== 0 || this.#handlers.count === MOST_MEMBERS) return false;
    if (issuer !== this.issuer || issuer.settings !== this.settings) return false;
    const { position } = this;
    return start === (position === null ? AT_FILE_POSITION : position + this.#handlers.last.end);
  }

  /** They grow with the run, so a short one wastes little. */
  #openStore(least: number): void {
    const store = Buffer.alloc(Math.min(Math.max(least, 4 * this.#handlers.last.end), LARGEST_STORE));
    this.#flush();
    this.#store = store;
    this.#start = this.#end = 0;
    this.#capacity = store.length;
  }

  protected override nextCall(): [boolean, null, number] | undefined {
    return this.hasEnded ? [true, null, this.error] : undefined;
  }

  #add({ store, start, size }: Region): void {
    if (store !== this.#store || start !== this.#end) {
      this.#flush();
      this.#store = store;
      this.#start = start;
      this.#capacity = 0;
    }
    this.#end = start + size;
  }

  #flush(): void {
    if (this.#end > this.#start)
      this.bytes = join(this.bytes, new Region(this.#store, this.#start, this.#end - this.#start));
  }
}
