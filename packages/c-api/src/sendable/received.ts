/** The sendables that this thread has been sent, so that each is decoded and compiled here once while it is in use. */
import { type Blueprint, rebuild } from "../closure/index.ts";
import type { EncodedFunction } from "../closure/plan.ts";
import { decode } from "../codec/index.ts";
import { bytes as arena } from "../memory/arena.ts";
import { setTimeout } from "../platform/clock.ts";
import type { Callable } from "../support/callable.ts";
import { contentsOf, receivers } from "../transport/pack.ts";
import { byteLengthOf, byteOffsetOf, Link, linkAt, linkCountOf, payloadId } from "../transport/payload.ts";
import { decodeCycle } from "./cycles.ts";
import { fill, Filled, SentTemplate } from "./filled.ts";
import { releaseLingering, Sendable } from "./sendable.ts";

const NO_EXTERNALS: readonly never[] = [];
const GENERATION_COUNT = 256;
const GENERATION_BYTES = 32 * 1024 * 1024;
const GENERATION_MS = 1000;

export class Received implements Blueprint {
  readonly isAsync = false;
  fn: Callable | undefined;
  #sendable: Sendable | undefined;
  #loading: Promise<Callable> | undefined;

  constructor(
    readonly id: number,
    public encoded: EncodedFunction,
  ) {}

  get bytes(): Uint8Array {
    return this.encoded.bytes;
  }

  get externals(): readonly object[] {
    return this.encoded.externals;
  }

  get sendable(): Sendable {
    return (this.#sendable ??= new Sendable(this, this.id));
  }

  get template(): SentTemplate {
    return (this.#sendable ??= new SentTemplate(this, this.id)) as SentTemplate;
  }

  local(): Callable {
    return (this.fn ??= this.#rebuild(true) as Callable);
  }

  #rebuild(sync: boolean): Callable | Promise<Callable> {
    const filled = Filled.from(this.encoded);
    if (!filled) return rebuild(this, sync);
    const template = filled.template.blueprint as Received;
    return fill(sync ? template.local() : template.load(), filled.values);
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
    const rebuilt = this.#rebuild(false);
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
    cache.bytes += received.encoded instanceof Filled ? byteLengthOf(payload) : heldBytes(received);
    startAging();
  }
  return (cache.last = received);
}

/** Its own, and those of the shared memory that it keeps alive. */
function heldBytes({ bytes, externals }: Received): number {
  return externals.reduce((sum, each) => sum + (each instanceof SharedArrayBuffer ? each.byteLength : 0), bytes.length);
}

function copyFrom(payload: number, id: number): Received {
  const only = linkCountOf(payload) === 1 ? linkAt(payload, 0) : undefined;
  if (only?.[0] === Link.Template) {
    const values = decode(arena, byteOffsetOf(payload), NO_EXTERNALS) as unknown[];
    return new Received(id, new Filled(receivedAt(only[1]).template, values));
  }
  const { source, offset, length, externals } = contentsOf(payload);
  const bytes = Buffer.allocUnsafe(length);
  source.copy(bytes, 0, offset, offset + length);
  const cycle = decodeCycle({ bytes, externals: externals as readonly object[] });
  if (!cycle) return new Received(id, { bytes, externals: externals as readonly object[] });
  const members = cycle.map((member) => new Received(member.id, { bytes: member.bytes, externals: [] }));
  members.forEach((member, index) => {
    const linked = cycle[index].externals.map((each) =>
      typeof each === "number" ? members[each].sendable.face : each,
    );
    member.encoded = { bytes: member.bytes, externals: linked };
  });
  return members[0];
}

receivers[Link.Template] = (payload): SentTemplate => receivedAt(payload).template;
receivers[Link.Sendable] = (payload): Callable => receivedAt(payload).sendable.face;
