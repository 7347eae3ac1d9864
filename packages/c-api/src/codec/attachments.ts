import { allocateBuffer, Uncopied } from "./bytes.ts";
import { Kind } from "./classify.ts";
import { LARGE_BUFFER, Storage, Tag, TRACKS_BUFFER } from "./format.ts";
import { bytesIn, mergeRanges, type Range } from "./ranges.ts";
import { isMovable, Refusal, refuseDetached, refuseObject } from "./refusal.ts";
import { detach, type Transfers } from "./transfer.ts";
import { elementSize, isDetached, isOutOfBounds, isShared, tracksBuffer, viewClassOf } from "./views.ts";
import type { Writer } from "./writer.ts";

/** One mention of an ArrayBuffer in the value: the buffer itself, or a view of it. */
interface Use extends Range {
  /** Where the view starts. The range may be wider than the view. */
  readonly offset: number;
  readonly alignment: number;
  /** Where the use's record is, which is completed once the buffer's layout is known. */
  readonly record: number;
}

/** A tag, the position of the contents and an offset into them. */
const USE_RECORD = 13;
/** The most that contents take beyond their own bytes: a tag, two sizes and padding. */
const CONTENTS_OVERHEAD = 24;

/**
 * The buffers and externals of one encoding. Contents are written after the value, when all the views of each buffer
 * are known, so that views which overlap still do.
 */
export class Attachments {
  readonly externals: object[] = [];
  readonly moved: object[] = [];
  readonly #indexes = new Map<object, number>();
  readonly #uses = new Map<ArrayBuffer, Use[]>();

  constructor(
    private readonly writer: Writer,
    private readonly reuse: boolean,
    private transfers?: Transfers,
  ) {}

  external(value: object, tag: number = Tag.External): void {
    let index = this.#indexes.get(value);
    if (index === undefined) this.#indexes.set(value, (index = this.externals.push(value) - 1));
    this.writer.tagged(tag, index);
  }

  /** Takes a snapshot, so that a failure shows now and later changes do not travel. */
  host(value: object, mayMove = false): void {
    if (mayMove && isMovable(value)) (this.transfers ??= { members: new Set(), parts: new Set() }).members.add(value);
    let snapshot = value;
    try {
      if (!this.transfers?.members.has(value)) snapshot = structuredClone(value);
    } catch (cause) {
      throw refuseObject(value, Kind.Host, cause);
    }
    this.external(snapshot);
  }

  arrayBuffer(buffer: ArrayBuffer): void {
    if (isDetached(buffer)) throw refuseDetached();
    this.#use(Tag.ArrayBuffer, buffer, 0, buffer.byteLength, 0, 1);
  }

  view(view: ArrayBufferView): void {
    if (isOutOfBounds(view)) throw refuseDetached();
    const { writer } = this;
    const { buffer, byteOffset, byteLength } = view;
    const viewClass = viewClassOf(view);
    if (!isShared(buffer)) {
      const size = tracksBuffer(view as ArrayBufferView<ArrayBuffer>) ? TRACKS_BUFFER : byteLength;
      // A view brings its whole buffer, as with structuredClone, unless the rest is likely to be somebody else's.
      const alone = Buffer.isBuffer(view) || this.transfers?.parts.has(view);
      const start = alone ? byteOffset : 0;
      const end = alone ? byteOffset + byteLength : buffer.byteLength;
      this.#use(Tag.View, buffer, start, end, byteOffset, elementSize(viewClass));
      writer.float(size);
    } else if (buffer.growable && !Buffer.isBuffer(view)) {
      // Only structuredClone can tell whether this view grows with its buffer.
      this.host(view);
      return;
    } else {
      this.external(buffer, Tag.SharedView);
      writer.float(byteOffset);
      writer.float(byteLength);
    }
    writer.byte(viewClass);
  }

  /** Writes the contents of the buffers. Transfers come last, when nothing else can fail. */
  finish(keepsUnused: boolean): void {
    let inlineTransfers = 0;
    for (const [buffer, uses] of this.#uses) {
      if (isDetached(buffer) || uses.some(({ end }) => end > buffer.byteLength)) {
        throw new Refusal("a value whose getter detached or shrank one of its buffers", "Send a copy of that buffer");
      }
      if (!this.transfers?.members.has(buffer)) this.#copy(buffer, uses);
      else inlineTransfers += CONTENTS_OVERHEAD + (this.#fitsInline(buffer.byteLength) ? buffer.byteLength : 0);
    }
    if (!this.transfers?.members.size) return;
    this.writer.reserve(inlineTransfers);
    const { members } = this.transfers;
    const isUsed = (member: object): boolean => this.#uses.has(member as ArrayBuffer) || this.#indexes.has(member);
    this.#transfer(keepsUnused ? new Set([...members].filter(isUsed)) : members);
  }

  #use(tag: Tag, buffer: ArrayBuffer, start: number, end: number, offset: number, alignment: number): void {
    const record = this.writer.claim(USE_RECORD);
    this.writer.bytes[record] = tag;
    const use = { start, end, offset, alignment, record };
    const uses = this.#uses.get(buffer);
    if (uses) uses.push(use);
    else this.#uses.set(buffer, [use]);
  }

  #transfer(members: ReadonlySet<object>): void {
    const owners = detach(members);
    for (const member of members) {
      const owner = owners.get(member);
      const uses = this.#uses.get(member as ArrayBuffer);
      const index = this.#indexes.get(member);
      if (uses && owner) this.#handOver(owner as ArrayBuffer, uses);
      else if (uses) this.#copy(member as ArrayBuffer, uses);
      else if (owner && index !== undefined) this.moved.push((this.externals[index] = owner));
    }
  }

  /** Sends the whole of a buffer that is ours to give away. */
  #handOver(buffer: ArrayBuffer, uses: readonly Use[]): void {
    const { writer } = this;
    for (const use of uses) this.#complete(use, use.offset);
    if (!this.#fitsInline(buffer.byteLength)) {
      this.#move(buffer);
      return;
    }
    const at = this.#claimContents(buffer.byteLength, buffer.resizable ? buffer.maxByteLength : undefined);
    writer.bytes.set(new Uint8Array(buffer), at);
  }

  /** Sends the bytes that the uses cover, closed up as far as the alignment of their views allows. */
  #copy(buffer: ArrayBuffer, uses: Use[]): void {
    if (buffer.resizable) {
      this.#handOver(this.#fitsInline(buffer.byteLength) ? buffer : structuredClone(buffer), uses);
      return;
    }
    if (uses.length > 1) uses.sort((a, b) => a.start - b.start);
    const pieces: { range: Range; offset: number }[] = [];
    let size = 0;
    let first = 0;
    for (const range of mergeRanges(uses)) {
      let last = first;
      let alignment = 1;
      while (last < uses.length && uses[last].start <= range.end) {
        alignment = Math.max(alignment, uses[last++].alignment);
      }
      const offset = size + ((range.start - size) & (alignment - 1));
      for (; first < last; first++) this.#complete(uses[first], offset + uses[first].offset - range.start);
      pieces.push({ range, offset });
      size = offset + range.end - range.start;
    }

    const inline = this.#fitsInline(size);
    if (!inline && pieces.length === 1 && pieces[0].offset === 0) {
      this.external(new Uncopied(bytesIn(buffer, pieces[0].range)), Storage.External);
      return;
    }
    const at = inline ? this.#claimContents(size) : 0;
    const target = inline ? this.writer.bytes : new Uint8Array(allocateBuffer(size));
    let filled = at;
    for (const { range, offset } of pieces) {
      while (filled < at + offset) target[filled++] = 0;
      target.set(bytesIn(buffer, range), filled);
      filled += range.end - range.start;
    }
    if (!inline) this.#move(target.buffer);
  }

  /** Points a use at the contents that are about to be written. */
  #complete({ record }: Use, offset: number): void {
    const { view, length } = this.writer;
    view.setInt32(record + 1, length, true);
    view.setFloat64(record + 5, offset, true);
  }

  #claimContents(size: number, maxSize?: number): number {
    this.writer.tagged(maxSize === undefined ? Storage.Fixed : Storage.Resizable, size);
    if (maxSize !== undefined) this.writer.float(maxSize);
    return this.writer.claimAligned(size);
  }

  #move(buffer: ArrayBufferLike): void {
    this.moved.push(buffer);
    this.external(buffer, Storage.External);
  }

  #fitsInline(size: number): boolean {
    return this.reuse || size < LARGE_BUFFER;
  }
}
