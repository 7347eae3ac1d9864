/**
 * A shape is the list of an object's keys. An encoding spells out the shapes that it uses, or names busy ones by their
 * slots in the shared table. The caches here only save a thread from building and parsing the same spelling again.
 */
import { Limit } from "../memory/layout.ts";
import { compileReader, compileWriter, type ReadFields, type WriteFields } from "./compile.ts";
import { Reader } from "./reader.ts";
import { Tag } from "./format.ts";
import { publishSpelling, spellingIn } from "./shape-table.ts";
import type { Writer } from "./writer.ts";

const MAX_KEYS = 64;
const MAX_KEY_LENGTH = 64;
const MAX_BUCKETS = 512;
const BUCKET_SIZE = 8;
/** The tag, three bytes for the number of words, and the hash. */
const SPELLING_HEADER = 8;
const READ_SLOTS = 1024;
/** Compiling costs about as much as copying this many objects key by key. */
const USES_BEFORE_COMPILING = 200;

export class WrittenShape {
  writeFields: WriteFields | undefined;
  #uses = 0;
  /** The encoding that spelled this shape out last, and the shape's number in it. */
  #encoding = -1;
  #index = 0;
  #spelling: Spelling | undefined;
  /** In the shared table, or -1. */
  #slot = -1;
  /** The shape that was written after this one last time. */
  successor: WrittenShape = this;

  constructor(readonly keys: readonly string[]) {}

  /** Keeps a chain of successors from holding on to evicted shapes. */
  forgetSuccessor(): void {
    this.successor = this;
  }

  matches(keys: readonly string[]): boolean {
    const own = this.keys;
    if (own.length !== keys.length) return false;
    for (let i = 0; i < own.length; i++) if (own[i] !== keys[i]) return false;
    return true;
  }

  write(writer: Writer): void {
    if (this.#slot >= 0) writer.tagged(Tag.SharedShape, this.#slot);
    else this.#writeInEncoding(writer);
  }

  /** Spells the shape out, unless the writer's encoding has it already. */
  #writeInEncoding(writer: Writer): void {
    if (this.#uses < USES_BEFORE_COMPILING && ++this.#uses === USES_BEFORE_COMPILING) {
      const { hash, words } = (this.#spelling ??= spell(this.keys));
      this.#slot = publishSpelling(hash, words);
      this.writeFields = compileWriter(this.keys);
    }
    if (this.#encoding === writer.encoding) {
      writer.tagged(Tag.KnownShape, this.#index);
      return;
    }
    this.#encoding = writer.encoding;
    this.#index = writer.shapeCount++;
    this.#spell(writer);
  }

  #spell(writer: Writer): void {
    const { hash, words } = (this.#spelling ??= spell(this.keys));
    const count = words.length;
    const at = writer.claim(SPELLING_HEADER + count * 8);
    const { view } = writer;
    view.setInt32(at, Tag.NewShape | (count << 8), true);
    view.setInt32(at + 4, hash, true);
    for (let i = 0; i < count; i++) view.setFloat64(at + SPELLING_HEADER + i * 8, words[i], true);
  }
}

/** The keys as JSON, padded with spaces and read as doubles. No such text reads as NaN or zero, so `===` is exact. */
interface Spelling {
  readonly hash: number;
  readonly words: readonly number[];
}

function spell(keys: readonly string[]): Spelling {
  const json = JSON.stringify(keys);
  const count = Math.ceil(Buffer.byteLength(json) / 8);
  const text = Buffer.alloc(count * 8, " ");
  text.write(json);
  return { hash: hashOf(text), words: wordsAt(text, 0, count) };
}

function hashOf(text: Buffer): number {
  return text.reduce((hash, byte) => (Math.imul(hash, 31) + byte) | 0, 0);
}

function wordsAt(bytes: Buffer, at: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => bytes.readDoubleLE(at + i * 8));
}

const writtenByLastKey = new Map<string, WrittenShape[]>();
let lastWritten = new WrittenShape([]);

/** The shape with these keys, if they have been seen lately. Keys that come only once are not worth a spelling. */
export function recurringShape(keys: readonly string[]): WrittenShape | undefined {
  const expected = lastWritten.successor;
  if (expected.matches(keys)) return (lastWritten = expected);
  const shape = lookUp(keys);
  if (shape) lastWritten = lastWritten.successor = shape;
  return shape;
}

function lookUp(keys: readonly string[]): WrittenShape | undefined {
  if (keys.length === 0 || keys.length > MAX_KEYS) return undefined;
  const lastKey = keys[keys.length - 1];
  const bucket = writtenByLastKey.get(lastKey) ?? [];
  for (const shape of bucket) if (shape.matches(keys)) return shape;

  if (keys.some((key) => key.length > MAX_KEY_LENGTH)) return undefined;
  if (writtenByLastKey.size === MAX_BUCKETS) {
    writtenByLastKey.clear();
    lastWritten = new WrittenShape([]);
  }
  if (bucket.push(new WrittenShape([...keys])) > BUCKET_SIZE) bucket.shift()?.forgetSuccessor();
  writtenByLastKey.set(lastKey, bucket);
  return undefined;
}

export class ReadShape {
  readFields: ReadFields | undefined;
  #uses = 0;

  constructor(
    readonly words: readonly number[],
    readonly keys: readonly string[],
  ) {}

  /** Counts an object built key by key. */
  countUse(): void {
    if (this.#uses < USES_BEFORE_COMPILING && ++this.#uses === USES_BEFORE_COMPILING) {
      this.readFields = compileReader(this.keys);
    }
  }

  isSpelledAt(view: DataView, at: number, count: number): boolean {
    const { words } = this;
    if (words.length !== count) return false;
    for (let i = 0; i < count; i++) if (words[i] !== view.getFloat64(at + i * 8, true)) return false;
    return true;
  }
}

const readByHash = new Map<number, ReadShape>();
const readBySlot = new Array<ReadShape | undefined>(Limit.Shapes);

export function sharedShape(slot: number): ReadShape {
  return (readBySlot[slot] ??= shapeInTable(slot));
}

function shapeInTable(slot: number): ReadShape {
  const text = spellingIn(slot);
  return shapeSpelledAt(new Reader(text), 0, text.length / 8, hashOf(text));
}

/** Reads a spelling whose tag has just been read. */
export function readShape(reader: Reader): ReadShape {
  const { view } = reader;
  const start = reader.position - 1;
  const count = view.getInt32(start, true) >> 8;
  const hash = view.getInt32(start + 4, true);
  const at = start + SPELLING_HEADER;
  reader.position = at + count * 8;
  return shapeSpelledAt(reader, at, count, hash);
}

function shapeSpelledAt({ bytes, view }: Reader, at: number, count: number, hash: number): ReadShape {
  const cached = readByHash.get(hash);
  return cached?.isSpelledAt(view, at, count) ? cached : parseShape(bytes, at, count, hash);
}

function parseShape(bytes: Buffer, at: number, count: number, hash: number): ReadShape {
  const keys = JSON.parse(bytes.toString("utf8", at, at + count * 8)) as string[];
  const shape = new ReadShape(wordsAt(bytes, at, count), keys);
  if (readByHash.size === READ_SLOTS) readByHash.clear();
  readByHash.set(hash, shape);
  return shape;
}
