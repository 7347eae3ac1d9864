/** The sendables that this thread has been sent, so that each is decoded and compiled here once while it is in use. */
import { type Blueprint, rebuild } from "../closure/index.ts";
import { setTimeout } from "../platform/clock.ts";
import type { Callable } from "../support/callable.ts";
import { contentsOf, receivers } from "../transport/pack.ts";
import { Link, payloadId } from "../transport/payload.ts";
import { decodeCycle } from "./cycles.ts";
import { releaseLingering, Sendable } from "./sendable.ts";

const GENERATION_COUNT = 256;
const GENERATION_BYTES = 32 * 1024 * 1024;
const GENERATION_MS = 1000;

export class Received implements Blueprint {
  readonly isAsync = false;
  readonly sendable: Sendable;
  fn: Callable | undefined;
  #loading: Promise<Callable> | undefined;

  constructor(
    readonly id: number,
    readonly bytes: Uint8Array,
    public externals: readonly object[],
  ) {
    this.sendable = new Sendable(this, id);
  }

  local(): Callable {
    return (this.fn ??= rebuild(this, true) as Callable);
  }

  loadNowIfPossible(): Callable | Promise<Callable> {
    try {
      return this.local();
    } catch {
      // If it is not just a matter of waiting, this fails in the same way.
      return this.load();
    }
  }

  /** Gives a promise while a module that the function needs is loading. */
  load(): Callable | Promise<Callable> {
    if (this.fn) return this.fn;
    if (this.#loading) return this.#loading;
    const rebuilt = rebuild(this, false);
    if (typeof rebuilt === "function") return (this.fn = rebuilt);
    return (this.#loading = rebuilt.then((fn) => (this.fn ??= fn)).finally(() => (this.#loading = undefined)));
  }
}

/** What has not been used for two generations is dropped, and with it the handles and buffers that it captured. */
const cache = {
  last: undefined as Received | undefined,
  young: new Map<number, Received>(),
  old: new Map<number, Received>(),
  bytes: 0,
  aging: false,
};

function nextGeneration(): void {
  cache.last = undefined;
  cache.old = cache.young;
  cache.young = new Map();
  cache.bytes = 0;
}

/** Called when a sendable has been used, so that what is kept for its sake goes once the thread is idle. */
export function startAging(): void {
  if (cache.aging) return;
  cache.aging = true;
  setTimeout(() => {
    cache.aging = false;
    nextGeneration();
    if (releaseLingering() || cache.old.size > 0) startAging();
  }, GENERATION_MS).unref();
}

export function receivedAt(payload: number): Received {
  const id = payloadId(payload);
  if (cache.last?.id === id) return cache.last;
  let received = cache.young.get(id);
  if (!received) {
    received = cache.old.get(id) ?? copyFrom(payload, id);
    if (cache.young.size >= GENERATION_COUNT || cache.bytes >= GENERATION_BYTES) nextGeneration();
    cache.young.set(id, received);
    cache.bytes += received.bytes.length;
    for (const external of received.externals)
      if (external instanceof SharedArrayBuffer) cache.bytes += external.byteLength;
    startAging();
  }
  return (cache.last = received);
}

function copyFrom(payload: number, id: number): Received {
  const { source, offset, length, externals } = contentsOf(payload);
  const bytes = Buffer.allocUnsafe(length);
  source.copy(bytes, 0, offset, offset + length);
  const cycle = decodeCycle({ bytes, externals: externals as readonly object[] });
  if (!cycle) return new Received(id, bytes, externals as readonly object[]);
  const members = cycle.map((member) => new Received(member.id, member.bytes, []));
  members.forEach((member, index) => {
    member.externals = cycle[index].externals.map((each) =>
      typeof each === "number" ? members[each].sendable.face : each,
    );
  });
  return members[0];
}

receivers[Link.Sendable] = (payload): Callable => receivedAt(payload).sendable.face;
