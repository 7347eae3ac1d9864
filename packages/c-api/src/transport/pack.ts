/** Turns values into payloads and back. */
import { isArrayBuffer, isSharedArrayBuffer } from "node:util/types";
import { noteHeard } from "../closure/rebuild/stand-ins.ts";
import { BY_REFERENCE, exportNames, perThreadValues, travelsByReference } from "../codec/by-reference.ts";
import { copyBytes, Uncopied } from "../codec/bytes.ts";
import { decode, encode, type EncodeOptions, encodeThrown } from "../codec/index.ts";
import { layerExport, publishLayer } from "../layers/registry.ts";
import type { PayloadAddress } from "../memory/addresses.ts";
import { bytes } from "../memory/arena.ts";
import { DispatchError } from "../support/errors.ts";
import { loadChunks } from "./chunks.ts";
import { linkToBuffer } from "./large-buffers.ts";
import {
  byteLengthOf,
  byteOffsetOf,
  createPayload,
  fitsInArena,
  Link,
  linkAt,
  linkCountOf,
  releaseLink,
} from "./payload.ts";
import { receiveBuffer, receivePortMessage, sendPortMessage, shareBuffer } from "./port-transfer.ts";
import { takeFromRelay } from "./relay/client.ts";

/** Something of the runtime's that crosses threads as an address. */
export abstract class Reference {
  abstract readonly link: Link.Handle | Link.Sendable | Link.Description | Link.Template;
  /** Gives a counted address, for a payload to hold. */
  abstract share(): number;
}

/** What a layer's object holds under `BY_REFERENCE`. On another thread it arrives as `revive(state)`. */
export interface Portable<State = never> {
  /** A function or class that the layer exports, from its entry point or to the runtime alone. */
  readonly revive: ((state: State) => object) | (new (state: State) => object);
  /** Any value that can cross threads. */
  readonly state: unknown;
}

/** Set by the modules that define each kind of `Reference`. */
export const receivers = {} as Record<Link.Handle | Link.Sendable | Link.Template, (address: number) => unknown>;

/** The function that is to get a value, whose own copies of classes the value's instances then have. */
export interface Receiver {
  readonly fn: object;
  readonly mayWait: boolean;
}

/** Stands for a value while a module that it needs is loading. */
export class Later {
  readonly #isLater = true;

  constructor(readonly arrival: Promise<{ readonly value: unknown }>) {}

  /** Unlike `instanceof`, it runs no trap of a proxy. */
  static is(value: unknown): value is Later {
    return typeof value === "object" && value !== null && #isLater in value;
  }
}

export const descriptionHooks = {} as {
  /** Gives a counted payload that describes a per-thread value. */
  shareOwn: (value: object) => number;
  /** Gives a `Later` only if the receiver may wait. */
  receive: (payload: PayloadAddress, receiver: Receiver | undefined) => unknown;
};

/** The bytes of a payload, and the live things that they mention. */
export interface Contents {
  readonly source: Buffer;
  readonly offset: number;
  readonly length: number;
  readonly externals: readonly unknown[];
}

const NONE: readonly never[] = [];
const WRAPPER: EncodeOptions = { name: "the state of a wrapper", reuse: true };

export function referenceOf(value: unknown): unknown {
  if (typeof value !== "function" && (typeof value !== "object" || value === null)) return undefined;
  return (value as { [BY_REFERENCE]?: unknown })[BY_REFERENCE];
}

export function fromAnotherCopy(what: string): DispatchError {
  return new DispatchError(
    "ERR_DISPATCH_INVALID_ARGUMENT",
    `${what} was made by another version of @gcdjs/c-api, which has a pool and queues of its own. ` +
      "Install one version for the whole application (npm ls @gcdjs/c-api shows the copies)",
  );
}

/** Gives a payload with one reference. With `reuse`, any number of threads can unpack it. */
export function pack(value: unknown, options: EncodeOptions, isForMain = false): PayloadAddress {
  const { bytes: source, length, externals, moved } = encode(value, options);
  return store(source, length, externals, moved, options.reuse === true, isForMain);
}

/** Sends what it can of a thrown value, and otherwise the reason why it cannot. */
export function packThrown(thrown: unknown): PayloadAddress {
  noteHeard(thrown);
  const { bytes: source, length, externals, moved } = encodeThrown(thrown);
  try {
    return store(source, length, externals, moved, false);
  } catch (failure) {
    return pack(failure, { name: "the thrown value" });
  }
}

export function store(
  source: Uint8Array,
  length: number,
  externals: readonly object[],
  moved: readonly object[],
  reuse: boolean,
  isForMain = false,
): PayloadAddress {
  if (externals.length === 0 && fitsInArena(0, length)) return createPayload(source, length, NONE);
  const spilled = !fitsInArena(externals.length + 1, length);
  const encoding = source.subarray(0, length);
  // Linking encodes other values, which overwrites the codec's scratch bytes.
  const kept = new Uint8Array(spilled ? 0 : length);
  if (!spilled) kept.set(encoding);
  const all = spilled ? [...externals, reuse ? sharedCopyOf(encoding) : new Uncopied(encoding)] : externals;
  const links = new Array<number>(2 * all.length).fill(Link.PortMessageItem);
  const items: object[] = [];
  const movedItems = moved.filter((item) => !isArrayBuffer(item));
  try {
    // Buffers come first, as linking anything else can run code that changes the bytes which are yet to be copied.
    for (const [index, external] of all.entries()) {
      if (!isLargeBuffer(external)) continue;
      const link = isForMain ? undefined : linkToBuffer(external);
      if (!link) movedItems.push(external instanceof Uncopied ? external.copy() : external);
      [links[2 * index], links[2 * index + 1]] = link ?? itemLink(items, movedItems[movedItems.length - 1]);
    }
    for (const [index, external] of all.entries()) {
      if (isLargeBuffer(external)) continue;
      [links[2 * index], links[2 * index + 1]] = linkTo(external) ?? itemLink(items, external);
    }
    if (items.length > 0) links.push(Link.PortMessage, sendPortMessage(items, movedItems));
    if (spilled && !fitsInArena(links.length >> 1, 0) && links.length > MANY_LINKS) throw tooManyLinks();
    return createPayload(kept, kept.length, links);
  } catch (failure) {
    for (let index = 0; index < links.length; index += 2) releaseLink(links[index], links[index + 1]);
    throw failure;
  }
}

function sharedCopyOf(source: Uint8Array): SharedArrayBuffer {
  const copy = new SharedArrayBuffer(source.length);
  copyBytes(source, Buffer.from(copy), 0);
  return copy;
}

/** An ArrayBuffer is an external only if the encoding owns it, or if it travels by reference. */
function isLargeBuffer(external: object): external is ArrayBuffer | Uncopied {
  return Uncopied.is(external) || (isArrayBuffer(external) && !travelsByReference(external));
}

function itemLink(items: object[], item: object): [Link, number] {
  return [Link.PortMessageItem, items.push(item) - 1];
}

const MANY_LINKS = 1024;

function tooManyLinks(): DispatchError {
  return new DispatchError(
    "ERR_DISPATCH_LIMIT",
    "One value mentions too many handles, sendables and shared buffers (the most is 130,000). Send it in parts",
  );
}

function linkTo(value: object): [Link, number] | undefined {
  if (isSharedArrayBuffer(value)) return [Link.Buffer, shareBuffer(value)];
  if (perThreadValues.has(value)) return [Link.Description, descriptionHooks.shareOwn(value)];
  const exported = exportNames.get(value);
  if (exported) {
    publishLayer(exported.layer);
    return [Link.Export, pack([exported.layer, exported.name], WRAPPER)];
  }
  const reference = referenceOf(value);
  if (reference === undefined) return undefined;
  if (reference instanceof Reference) return [reference.link, reference.share()];
  const { revive, state } = reference as Portable;
  if (!exportNames.has(revive)) throw fromAnotherCopy("A handle or sendable in the value");
  return [Link.Wrapper, pack([revive, state], WRAPPER)];
}

/** Gives a `Later` only if the receiver may wait. The payload must then outlive its arrival. */
export function unpack(payload: PayloadAddress, receiver?: Receiver): unknown {
  if (linkCountOf(payload) === 0) return decode(bytes, byteOffsetOf(payload), NONE);
  const { source, offset, externals } = contentsOf(payload, receiver);
  if (!receiver?.mayWait || !externals.some((value) => Later.is(value))) return decode(source, offset, externals);
  const arrivals = externals.map((value) => (Later.is(value) ? value.arrival : Promise.resolve({ value })));
  return new Later(
    Promise.all(arrivals).then((all) => ({
      value: decode(
        source,
        offset,
        all.map(({ value }) => value),
      ),
    })),
  );
}

export function contentsOf(payload: PayloadAddress, receiver?: Receiver): Contents {
  const links = Array.from({ length: linkCountOf(payload) }, (_, index) => linkAt(payload, index));
  const message = links.find(([link]) => link === Link.PortMessage);
  const items = message ? receivePortMessage(message[1]) : NONE;
  const externals: unknown[] = [];
  for (const [link, address] of links) {
    if (link === Link.PortMessageItem) externals.push(items[address]);
    else if (link === Link.Description) externals.push(descriptionHooks.receive(address, receiver));
    else if (link !== Link.PortMessage) externals.push(follow(link, address));
  }
  const length = byteLengthOf(payload);
  if (length !== 0) return { source: bytes, offset: byteOffsetOf(payload), length, externals };
  const spill = Buffer.from(externals.pop() as ArrayBufferLike);
  return { source: spill, offset: 0, length: spill.length, externals };
}

function follow(link: Link, address: number): unknown {
  if (link === Link.Chunks) return loadChunks(address);
  if (link === Link.Relayed) return takeFromRelay(address);
  if (link === Link.Buffer) return receiveBuffer(address);
  if (link === Link.Handle || link === Link.Sendable || link === Link.Template) return receivers[link](address);
  if (link === Link.Export) return layerExport(...(unpack(address) as [string, string]));
  const [revive, state] = unpack(address) as [Portable["revive"], never];
  return revive.prototype ? Reflect.construct(revive, [state]) : Reflect.apply(revive, undefined, [state]);
}
