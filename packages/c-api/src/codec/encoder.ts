import { Attachments } from "./attachments.ts";
import { travelsByReference } from "./by-reference.ts";
import { classify, Kind, unbox } from "./classify.ts";
import { equalValueOf } from "./equal-values.ts";
import { errorClassName, errorKeys } from "./error-values.ts";
import { Layout, LimitReached, MAX_DEPTH, Tag } from "./format.ts";
import { Identities } from "./identities.ts";
import { instanceHooks, Shell } from "./instances.ts";
import { dropDeleted, valuesOf, valuesWithoutHoles } from "./properties.ts";
import { type OpenContainer, Refusal, refuseFunction, refuseObject, refuseSymbol } from "./refusal.ts";
import { recurringShape } from "./shapes.ts";
import { resolveTransfers, type Transfers } from "./transfer.ts";
import { isOutOfBounds, isShared } from "./views.ts";
import { isPrimitive, Writer } from "./writer.ts";

/** A value, ready to cross threads. */
export interface Encoded {
  /** Scratch memory, valid until the next encode. Only the first `length` bytes count. */
  readonly bytes: Uint8Array;
  readonly length: number;
  /** What cannot be bytes, each object once, and large buffers. An `Uncopied` one is to arrive as an ArrayBuffer. */
  readonly externals: readonly object[];
  /** The externals that the encoding owns, which must go in postMessage's transfer list. */
  readonly moved: readonly object[];
}

export interface EncodeOptions {
  /** The root of the path in a refusal, such as "context". */
  readonly name: string;
  /** What to detach and hand over, if the whole encode succeeds. */
  readonly transfer?: readonly object[];
  /** An entry of `transfer` that the value does not contain is left as it is. */
  readonly keepsUnused?: boolean;
  /** Called once for each view of memory that is not shared. The view that it returns is encoded instead. */
  readonly lend?: (view: ArrayBufferView) => ArrayBufferView;
  /** The encoding will be decoded many times, so nothing may be moved. */
  readonly reuse?: boolean;
  /** What can be moved and not copied, such as a ReadableStream, is moved without being listed. */
  readonly movesHosts?: boolean;
  /** Instances arrive as the built-in kind that they are. */
  readonly dropClasses?: boolean;
  /** The value is an array of the runtime's own, so it need not be searched for holes and members. */
  readonly isList?: boolean;
}

const NOTHING: readonly never[] = Object.freeze([]);
const NO_OPTIONS: EncodeOptions = { name: "value" };

const SHELLS: Partial<Record<Kind, Shell>> = {
  [Kind.Fields]: Shell.Object,
  [Kind.PrivateFields]: Shell.Object,
  [Kind.Error]: Shell.Object,
  [Kind.Map]: Shell.Map,
  [Kind.Set]: Shell.Set,
  [Kind.Date]: Shell.Date,
};

/** What an object holds besides its properties. For a Map, keys and values in turn. */
function contentsOf(value: object, shell: Shell): unknown[] {
  if (shell === Shell.Set) return [...Set.prototype.values.call(value)] as unknown[];
  const contents: unknown[] = shell === Shell.Date ? [Date.prototype.getTime.call(value)] : [];
  if (shell === Shell.Map) Map.prototype.forEach.call(value, (item, key) => contents.push(key, item));
  return contents;
}

/** Walks a value depth first with a stack of its own, so that nesting never depends on the thread's stack. */
export class Encoder {
  readonly #writer = new Writer();
  readonly #seen = new Identities();
  #open: OpenContainer | undefined;
  /** Objects inside an error that lost a part. Outside an error, the same objects must be refused. */
  #incomplete: Set<object> | undefined;
  #options = NO_OPTIONS;
  #attachments: Attachments | undefined;

  /** With `lenient`, whatever is inside the value and cannot travel is left out. */
  encode(value: unknown, options: EncodeOptions, lenient: boolean): Encoded {
    const writer = this.#writer;
    this.#options = options;
    try {
      if (options.transfer !== undefined) this.#attach(resolveTransfers(options.transfer, options.reuse ?? false));
      writer.byte(Layout.Tree);
      if (isPrimitive(value)) writer.primitive(value);
      else this.#walk(value, lenient);
      const attachments = this.#attachments;
      attachments?.finish(options.keepsUnused === true);
      return {
        bytes: writer.bytes,
        length: writer.length,
        externals: attachments?.externals.length ? attachments.externals : NOTHING,
        moved: attachments?.moved.length ? attachments.moved : NOTHING,
      };
    } catch (error) {
      throw this.#explain(error);
    } finally {
      writer.reset();
      this.#seen.clear();
      this.#options = NO_OPTIONS;
      this.#attachments = this.#open = this.#incomplete = undefined;
    }
  }

  #explain(error: unknown): unknown {
    if (error instanceof Refusal) return error.at(this.#options.name, this.#open);
    return error instanceof LimitReached ? error.naming(this.#options.name) : error;
  }

  #attach(transfers?: Transfers): Attachments {
    return (this.#attachments ??= new Attachments(this.#writer, this.#options.reuse ?? false, transfers));
  }

  #walk(root: unknown, lenient: boolean): void {
    if (typeof root === "symbol") throw refuseSymbol(root);
    this.#writer.begin();
    if (this.#options.isList) this.#list(root as unknown[], Tag.DenseArray, root as unknown[], lenient);
    else this.#object(root as object, lenient);
    if (this.#open) this.#seen.add(root as object);
    for (let container = this.#open; container; container = this.#open) {
      const { values, next } = container;
      if (next === values.length) {
        this.#open = container.parent;
        continue;
      }
      const value = values[next];
      container.next = next + 1;
      if (isPrimitive(value)) container.next = this.#writer.primitives(values, next);
      else if (container.lenient) this.#referenceOrOmit(value);
      else this.#reference(value, false);
    }
  }

  /** Whatever can fail does so before it leaves any trace but bytes, so winding those back is enough. */
  #referenceOrOmit(value: unknown): void {
    const writer = this.#writer;
    const start = writer.length;
    try {
      this.#reference(value, true);
    } catch (error) {
      if (error instanceof LimitReached) throw error;
      writer.length = start;
      writer.byte(Tag.Omitted);
      writer.bytes[0] = Layout.Graph;
      this.#markIncomplete();
    }
  }

  #markIncomplete(): void {
    const incomplete = (this.#incomplete ??= new Set());
    for (let open = this.#open; open && open.tag !== Tag.Error && !incomplete.has(open.owner); open = open.parent) {
      incomplete.add(open.owner);
    }
  }

  /** Writes anything that is not a plain primitive. Children that are not primitives are left on the stack. */
  #reference(reference: unknown, lenient: boolean): void {
    if (typeof reference === "symbol") throw refuseSymbol(reference);
    const value = reference as object;
    // Where a failure ends the whole encoding, the object can have its number before it is written.
    const addsFirst = !lenient && !this.#incomplete;
    const index = addsFirst ? this.#seen.findOrAdd(value) : this.#seen.find(value);
    if (index >= 0 && (lenient || !this.#incomplete?.delete(value))) {
      this.#writer.tagged(Tag.Seen, index);
      this.#writer.bytes[0] = Layout.Graph;
      return;
    }
    this.#object(value, lenient);
    if (!addsFirst) this.#seen.add(value);
  }

  #object(value: object, lenient: boolean): void {
    if (travelsByReference(value)) this.#attach().external(value);
    else if (typeof value === "function") throw refuseFunction(value);
    else {
      const prototype = Object.getPrototypeOf(value) as object | null;
      if (Array.isArray(value)) {
        if (prototype === Array.prototype || !this.#withClass(value, prototype, Shell.Array, lenient))
          this.#array(value, lenient);
      } else if (prototype === Object.prototype) this.#fields(value, lenient);
      else if (!ArrayBuffer.isView(value)) this.#other(value, prototype, lenient);
      else if (prototype === Buffer.prototype || !this.#withClass(value, prototype, Shell.View, lenient))
        this.#view(value);
    }
  }

  #other(value: object, prototype: object | null, lenient: boolean): void {
    const kind = classify(value, prototype);
    const shell = SHELLS[kind];
    if (shell !== undefined && this.#withClass(value, prototype, shell, lenient)) return;
    const isOrdinary = kind === Kind.PrivateFields && !instanceHooks.hasPrivateFields(prototype as object);
    this.#instance(value, isOrdinary ? Kind.Fields : kind, lenient);
  }

  /** Writes the class, if it can travel. Says whether the instance has been written too. */
  #withClass(instance: object, prototype: object | null, shell: Shell, lenient: boolean): boolean {
    const sent =
      prototype && !this.#options.dropClasses
        ? instanceHooks.classOf(instance, prototype, this.#writer.encoding)
        : undefined;
    if (!sent) return false;
    this.#attach().external(sent.external, sent.members ? Tag.InstanceWithMembers : Tag.Instance);
    if (!sent.members) return false;
    const { keys, kinds, values } = sent.members;
    const all = [...values, ...contentsOf(instance, shell)];
    this.#keys(Tag.Object, keys);
    for (const kind of kinds) this.#writer.byte(kind);
    this.#writer.tagged(shell, all.length);
    if (shell === Shell.View) this.#view(instance as ArrayBufferView);
    this.#children(instance, Tag.Object, keys, all, lenient);
    return true;
  }

  #fields(owner: object, lenient: boolean): void {
    const keys = Object.keys(owner);
    const shape = recurringShape(keys);
    const values =
      shape?.writeFields && !lenient ? shape.writeFields(owner, this.#writer, shape) : valuesOf(owner, keys, lenient);
    if (!values) return;
    if (dropDeleted(owner, keys, values) || !shape) this.#keys(Tag.Object, keys);
    else shape.write(this.#writer);
    this.#children(owner, Tag.Object, keys, values, lenient);
  }

  #array(array: unknown[], lenient: boolean): void {
    const { length } = array;
    let values = lenient ? undefined : valuesWithoutHoles(array);
    if (values?.length === length) {
      this.#list(array, Tag.DenseArray, values, lenient);
      return;
    }
    const keys = Object.keys(array);
    if (values?.length !== keys.length) values = valuesOf(array, keys, lenient);
    dropDeleted(array, keys, values);
    this.#keys(Tag.KeyedArray, keys);
    this.#writer.float(length);
    this.#children(array, Tag.KeyedArray, keys, values, lenient);
  }

  #view(view: ArrayBufferView): void {
    const { lend } = this.#options;
    this.#attach().view(lend && !isShared(view.buffer) && !isOutOfBounds(view) ? lend(view) : view);
  }

  #instance(value: object, kind: Kind, lenient: boolean): void {
    const writer = this.#writer;
    switch (kind) {
      case Kind.Fields:
        this.#fields(value, lenient);
        break;
      case Kind.Map:
        this.#list(value, Tag.Map, contentsOf(value, Shell.Map), lenient);
        break;
      case Kind.Set:
        this.#list(value, Tag.Set, contentsOf(value, Shell.Set), lenient);
        break;
      case Kind.Error:
        this.#error(value);
        break;
      case Kind.Date:
        writer.byte(Tag.Date);
        writer.float(Date.prototype.getTime.call(value));
        break;
      case Kind.RegExp: {
        // The copy is made from the internal pattern, whatever a subclass overrides.
        const { source, flags } = new RegExp(value as RegExp);
        writer.byte(Tag.RegExp);
        writer.string(source);
        writer.string(flags);
        break;
      }
      case Kind.Boxed:
        writer.byte(Tag.Boxed);
        writer.primitive(unbox(value));
        break;
      case Kind.ArrayBuffer:
        this.#attach().arrayBuffer(value as ArrayBuffer);
        break;
      case Kind.SharedArrayBuffer:
        this.#attach().external(value);
        break;
      case Kind.Equal: {
        const equal = equalValueOf(value);
        if (!equal) throw refuseObject(value, kind);
        writer.byte(Tag.Equal);
        writer.string(JSON.stringify(equal));
        break;
      }
      case Kind.Host:
        this.#attach().host(value, this.#options.movesHosts === true && !lenient);
        break;
      default:
        throw refuseObject(value, kind);
    }
  }

  #error(error: object): void {
    const className = errorClassName(error);
    const keys = errorKeys(error, className);
    const values = valuesOf(error, keys, true);
    const enumerable = keys.map((key) => Object.prototype.propertyIsEnumerable.call(error, key));
    this.#keys(Tag.Error, keys);
    for (const flag of enumerable) this.#writer.byte(Number(flag));
    this.#writer.string(className);
    this.#children(error, Tag.Error, keys, values, true);
  }

  #keys(tag: Tag, keys: readonly string[]): void {
    this.#writer.tagged(tag, keys.length);
    for (const key of keys) this.#writer.string(key);
  }

  #list(owner: object, tag: Tag, values: readonly unknown[], lenient: boolean): void {
    this.#writer.tagged(tag, values.length);
    this.#children(owner, tag, NOTHING, values, lenient);
  }

  #children(owner: object, tag: Tag, keys: readonly string[], values: readonly unknown[], lenient: boolean): void {
    const next = this.#writer.primitives(values, 0);
    if (next === values.length) return;
    const parent = this.#open;
    const depth = parent ? parent.depth + 1 : 1;
    if (depth >= MAX_DEPTH) {
      throw new LimitReached(`is nested more than ${MAX_DEPTH} levels deep. Flatten it into an array`);
    }
    this.#open = { parent, depth, owner, tag, keys, values, lenient, next };
  }
}
