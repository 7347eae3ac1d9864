import { allocateBuffer, copyBytes } from "./bytes.ts";
import { type EqualValue, makeEqual } from "./equal-values.ts";
import { blankError } from "./error-values.ts";
import { Layout, Storage, Tag } from "./format.ts";
import { Member, type ReceivedClass, Shell } from "./instances.ts";
import { Reader } from "./reader.ts";
import { type ReadShape, readShape, sharedShape } from "./shapes.ts";
import { createView } from "./views.ts";

/** Recursion is fastest. Below this depth, containers wait on a stack of our own instead. */
const MAX_RECURSION = 24;

/** By `Shell`. */
const SHELL_CLASSES: readonly (new () => object)[] = [Object, Array, Map, Set, Date];

const OMITTED = Symbol("omitted");
const NOTHING: readonly never[] = [];

/** Takes the child with the given index into its container. */
type Put = (child: unknown, index: number) => void;

/** Decodes from one Buffer. It calls no user code, so it is never re-entered. */
export class Decoder extends Reader {
  #externals: readonly unknown[] = NOTHING;
  /** Every object so far, unless the encoding is a tree. */
  #seen: unknown[] | undefined;
  #buffers: Map<number, ArrayBuffer> | undefined;
  readonly #shapes: ReadShape[] = [];
  #shapeCount = 0;
  #depth = 0;
  #unfilled: { put: Put; count: number; next: number }[] | undefined;

  decode(offset: number, externals: readonly unknown[]): unknown {
    this.start = this.position = offset;
    this.#externals = externals;
    this.#shapeCount = this.#depth = 0;
    if (this.byte() === Layout.Graph) this.#seen = [];
    try {
      return this.value();
    } finally {
      this.#externals = NOTHING;
      this.#seen = this.#buffers = this.#unfilled = undefined;
    }
  }

  value(): unknown {
    const tag = this.byte();
    switch (tag) {
      case Tag.Undefined:
        return undefined;
      case Tag.Null:
        return null;
      case Tag.False:
        return false;
      case Tag.True:
        return true;
      case Tag.Int32:
        return this.int();
      case Tag.Float64:
        return this.float();
      case Tag.ShortString:
        return this.shortString();
      case Tag.NewShape:
        return this.#shaped((this.#shapes[this.#shapeCount++] = readShape(this)));
      case Tag.KnownShape:
        return this.#shaped(this.#shapes[this.int()]);
      case Tag.SharedShape:
        return this.#shaped(sharedShape(this.int()));
      case Tag.DenseArray:
        return this.#denseArray(this.int());
      default:
        return this.#rarerValue(tag);
    }
  }

  #rarerValue(tag: number): unknown {
    switch (tag) {
      case Tag.Latin1String:
      case Tag.Utf16String:
        return this.longString(tag);
      case Tag.BigInt64:
      case Tag.BigIntDigits:
        return this.bigint(tag);
      case Tag.Omitted:
        return OMITTED;
      case Tag.Seen:
        return this.#seen?.[this.int()];
      case Tag.Object:
        return this.#withFields({}, this.#keys());
      case Tag.KeyedArray: {
        const keys = this.#keys();
        return this.#withFields(new Array(this.float()), keys);
      }
      case Tag.Map:
        return this.#map(this.int());
      case Tag.Set:
        return this.#set(this.int());
      case Tag.Error:
        return this.#error(this.#keys());
      case Tag.Instance: {
        const { prototype } = this.#externals[this.int()] as ReceivedClass;
        const instance = this.value() as object;
        if (prototype) Reflect.setPrototypeOf(instance, prototype);
        return instance;
      }
      case Tag.InstanceWithMembers:
        return this.#instance(this.#externals[this.int()] as ReceivedClass);
      default: {
        const leaf = this.#leaf(tag);
        this.#seen?.push(leaf);
        return leaf;
      }
    }
  }

  /** An object that holds no others. */
  #leaf(tag: number): unknown {
    switch (tag) {
      case Tag.External:
        return this.#externals[this.int()];
      case Tag.Date:
        return new Date(this.float());
      case Tag.RegExp:
        return new RegExp(this.string(), this.string());
      case Tag.Equal:
        return makeEqual(JSON.parse(this.string()) as EqualValue);
      case Tag.Boxed:
        return Object(this.value());
      case Tag.ArrayBuffer: {
        const buffer = this.#bufferAt(this.int());
        this.take(8);
        return buffer;
      }
      case Tag.View:
        return this.#viewOf(this.#bufferAt(this.int()));
      case Tag.SharedView:
        return this.#viewOf(this.#externals[this.int()] as SharedArrayBuffer);
      default:
        throw new Error(`gcdjs found the unknown tag ${tag} in an encoded value`);
    }
  }

  #shaped(shape: ReadShape): object {
    // A literal exists only after its children, which would break a cycle.
    if (shape.readFields && !this.#seen && this.#depth < MAX_RECURSION) {
      this.#depth++;
      const built = shape.readFields(this);
      this.#depth--;
      return built;
    }
    shape.countUse();
    return this.#withFields({}, shape.keys);
  }

  #denseArray(length: number): unknown[] {
    const array = new Array<unknown>(length);
    if (this.#depth >= MAX_RECURSION) return this.#deepArray(array, length);
    this.#seen?.push(array);
    this.#depth++;
    for (let i = 0; i < length; i++) array[i] = this.value();
    this.#depth--;
    return array;
  }

  #deepArray(array: unknown[], length: number): unknown[] {
    return this.#fill(array, length, (child, index) => (array[index] = child));
  }

  #withFields(target: object, keys: readonly string[]): object {
    return this.#fill(target, keys.length, (child, index) => {
      if (child === OMITTED) return;
      const key = keys[index];
      // Assignment would call an inherited setter such as __proto__, or fail on a frozen prototype.
      if (key in target) define(target, key, child, true);
      else (target as Record<string, unknown>)[key] = child;
    });
  }

  #map(count: number): object {
    const map = new Map<unknown, unknown>();
    let key: unknown;
    return this.#fill(map, count, (child, index) => {
      if (index % 2 === 0) key = child;
      else if (key !== OMITTED && child !== OMITTED) Map.prototype.set.call(map, key, child);
    });
  }

  #set(count: number): object {
    const set = new Set<unknown>();
    return this.#fill(set, count, (child) => {
      if (child !== OMITTED) Set.prototype.add.call(set, child);
    });
  }

  #instance(received: ReceivedClass): object {
    this.byte();
    const keys = this.#keys();
    const kinds = keys.map((): Member => this.byte());
    const shell: Shell = this.byte();
    const needsProperties = kinds.some((kind) => kind !== Member.Private);
    const count = this.int();
    const blank = shell === Shell.View ? (this.#leaf(this.byte()) as object) : new SHELL_CLASSES[shell]();
    const instance = received.instantiate(blank, shell === Shell.Object, needsProperties);
    let key: unknown;
    return this.#fill(instance, count, (child, index) => {
      if (child === OMITTED) return;
      if (index < keys.length) received.define(instance, keys[index], kinds[index], child);
      else if (shell === Shell.Date) Date.prototype.setTime.call(instance, child as number);
      else if (shell === Shell.Set) Set.prototype.add.call(instance, child);
      else if ((index - keys.length) % 2 === 0) key = child;
      else Map.prototype.set.call(instance, key, child);
    });
  }

  #error(keys: readonly string[]): Error {
    const enumerable = keys.map(() => this.byte() === 1);
    const error = blankError(this.string());
    return this.#fill(error, keys.length, (child, index) => {
      if (child !== OMITTED) define(error, keys[index], child, enumerable[index]);
    });
  }

  /** Gives the container its children. A deep one is returned empty, and filled before anything else is read. */
  #fill<T>(container: T, count: number, put: Put): T {
    this.#seen?.push(container);
    if (this.#depth < MAX_RECURSION) {
      this.#depth++;
      for (let i = 0; i < count; i++) put(this.value(), i);
      this.#depth--;
    } else if (this.#unfilled) {
      this.#unfilled.push({ put, count, next: 0 });
    } else {
      const unfilled = (this.#unfilled = [{ put, count, next: 0 }]);
      for (let top = unfilled.at(-1); top; top = unfilled.at(-1)) {
        if (top.next === top.count) unfilled.pop();
        else top.put(this.value(), top.next++);
      }
      this.#unfilled = undefined;
    }
    return container;
  }

  #keys(): string[] {
    const keys: string[] = [];
    for (let count = this.int(); count > 0; count--) keys.push(this.string());
    return keys;
  }

  #viewOf(buffer: ArrayBufferLike): ArrayBufferView {
    const offset = this.float();
    const size = this.float();
    return createView(this.byte(), buffer, offset, size);
  }

  #bufferAt(contents: number): ArrayBuffer {
    const buffers = (this.#buffers ??= new Map<number, ArrayBuffer>());
    let buffer = buffers.get(contents);
    if (!buffer) {
      const resume = this.position;
      this.position = this.start + contents;
      buffers.set(contents, (buffer = this.#contents()));
      this.position = resume;
    }
    return buffer;
  }

  #contents(): ArrayBuffer {
    const storage = this.byte();
    if (storage === Storage.External) return this.#externals[this.int()] as ArrayBuffer;
    const size = this.int();
    const buffer =
      storage === Storage.Resizable ? new ArrayBuffer(size, { maxByteLength: this.float() }) : allocateBuffer(size);
    const { bytes } = this;
    const source = new Uint8Array(bytes.buffer, bytes.byteOffset + this.takeAligned(size), size);
    copyBytes(source, Buffer.from(buffer, 0, size), 0);
    return buffer;
  }
}

function define(target: object, key: string, value: unknown, enumerable: boolean): void {
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}
