/** The object that stands for a record on one thread. A thread has at most one for each record. */
import { BY_REFERENCE } from "../codec/by-reference.ts";
import type { RecordAddress } from "../memory/addresses.ts";
import { words } from "../memory/arena.ts";
import { Rec } from "../memory/layout.ts";
import { lease, leaseListeners } from "../records/leases.ts";
import { adjust, isFlagged, Kind, kindAt, RecFlag } from "../records/record.ts";
import { receivers, Reference } from "../transport/pack.ts";
import { Link } from "../transport/payload.ts";
import { type Attribute, publishAttributes } from "./attributes.ts";

/** How one kind of handle answers the calls that take any dispatch object. What it leaves out does nothing. */
export interface HandleKind {
  /** The C name of the type. */
  readonly name: string;
  /** Makes the handle of a record that another thread created. */
  readonly adopt?: (record: RecordAddress) => Handle;
  readonly suspend?: (handle: Handle) => void;
  readonly resume?: (handle: Handle) => void;
  readonly activate?: (handle: Handle) => void;
  /** `target` is undefined for the default. */
  readonly setTarget?: (handle: Handle, target: Handle | undefined) => void;
  readonly contextChanged?: (handle: Handle) => void;
  readonly cancel?: (handle: Handle) => void;
  readonly isCanceled?: (handle: Handle) => boolean;
  /** Called before the last `dispatch_release`, which it can refuse by throwing. */
  readonly release?: (handle: Handle) => void;
  /** Its state, for `dispatch_debug`. */
  readonly describe?: (handle: Handle) => string;
}

export const handleKinds = {} as Record<Kind, HandleKind>;

const enum Exposure {
  None,
  /** Found by address, and kept from the collector while another thread or record may need it. */
  Pinned,
  /** Other threads can see its attributes and those of its targets too. */
  Published,
}

const known = new Map<number, WeakRef<Handle>>();
const pinned = new Set<Handle>();

leaseListeners.push((record) => {
  if (known.get(record)?.deref() === undefined) known.delete(record);
});

/** Nothing says when another thread lets go, so pins are reviewed after each collection. */
const collections = new FinalizationRegistry<undefined>(() => {
  for (const handle of pinned) handle.unpinIfAlone();
  if (pinned.size > 0) collections.register({}, undefined);
});

export class Handle extends Reference {
  /** What this thread has set on it, or has read. */
  attributes: Map<unknown, Attribute> | undefined = undefined;
  /** A serial queue's job that further plain blocks can join, and the last that has. */
  batch = 0;
  batchTail: { next: unknown } | undefined = undefined;
  #exposure = Exposure.None;

  /** Takes over one reference to the record. */
  constructor(
    readonly address: RecordAddress,
    /** Kept apart from the other attributes, as nearly every queue has one. */
    public label?: string,
  ) {
    super();
    lease(this, address);
  }

  get kind(): Kind {
    return kindAt(this.address);
  }

  get link(): Link.Handle {
    return Link.Handle;
  }

  /** What users hold. */
  get face(): object {
    return this;
  }

  get [BY_REFERENCE](): this {
    return this;
  }

  get [Symbol.toStringTag](): string {
    return handleKinds[this.kind].name;
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `[${this[Symbol.toStringTag]}${this.label ? ` ${this.label}` : ""}]`;
  }

  share(): number {
    this.publish();
    adjust(this.address, Rec.References, 1);
    return this.address;
  }

  /** Lets `handleAt` find it. */
  remember(): void {
    if (known.get(this.address)?.deref() !== this) known.set(this.address, new WeakRef(this));
  }

  /** Called when something other than JavaScript on this thread comes to refer to it. */
  pin(): void {
    if (this.#exposure !== Exposure.None) return;
    this.#exposure = Exposure.Pinned;
    this.remember();
    if (!this.hasLocalState()) return;
    if (pinned.size === 0) collections.register({}, undefined);
    pinned.add(this);
  }

  /** Called when it gains state that would be lost with it. */
  repin(): void {
    if (this.#exposure === Exposure.None && words[this.address + Rec.References] === 1) return;
    this.#exposure = Exposure.None;
    this.pin();
  }

  /** Whether it has anything that a new handle could not read from shared memory. */
  protected hasLocalState(): boolean {
    if (this.label !== undefined && !isFlagged(this.address, RecFlag.Published)) return true;
    for (const { isOwn } of this.attributes?.values() ?? []) if (isOwn) return true;
    return false;
  }

  unpinIfAlone(): void {
    const { address } = this;
    const alone =
      words[address + Rec.References] === 1 && (words[address + Rec.Count] | words[address + Rec.Users]) === 0;
    if (!alone && !isFlagged(address, RecFlag.Disposed)) return;
    this.#exposure = Exposure.None;
    pinned.delete(this);
  }

  /** Called before another thread can reach the record. */
  publish(): void {
    if (this.#exposure === Exposure.Published) return;
    for (let record = this.address; record !== 0; record = words[record + Rec.Target]) {
      const handle = record === this.address ? this : handleAt(record);
      if (handle.#exposure === Exposure.Published) return;
      publishAttributes(handle);
      handle.pin();
      handle.#exposure = Exposure.Published;
    }
  }
}

/** Whether another thread may need what only this one has, such as a closure or an error handler. */
export function hasPinnedHandles(): boolean {
  for (const handle of pinned) handle.unpinIfAlone();
  return pinned.size > 0;
}

/** This thread's handle of the record, if it has one that can be found. */
export function knownHandle(record: RecordAddress): Handle | undefined {
  return known.get(record)?.deref();
}

/** The caller makes sure that the record outlives the call. */
export function handleAt(record: RecordAddress): Handle {
  let handle = known.get(record)?.deref();
  if (!handle) {
    adjust(record, Rec.References, 1);
    handle = (handleKinds[kindAt(record)] as HandleKind | undefined)?.adopt?.(record) ?? new Handle(record);
    handle.remember();
  }
  return handle;
}

receivers[Link.Handle] = (record): object => handleAt(record).face;
