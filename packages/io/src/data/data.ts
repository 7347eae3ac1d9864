/** The object behind `dispatch_data_t`: a rope and a count. It gets a core only if somebody asks for its context. */
import { dispatch_release, DispatchError, type dispatch_layer_object_t } from "@gcdjs/c-api";
import {
  BY_REFERENCE,
  createCore,
  invalidArgument,
  LAYER_OBJECT,
  type LayerObjectHooks,
  type Portable,
} from "@gcdjs/c-api/spi";
import { isAnyArrayBuffer } from "node:util/types";
import { copyBytes } from "./bytes.ts";
import { type SerializedRope, serializeRope, deserializeRope } from "./serialize.ts";
import { changeHolds } from "./ownership.ts";
import { balance, EMPTY, type Rope } from "./rope.ts";

/** The count at which a data object stops holding its rope. */
const enum Floor {
  Owned,
  /** A handler's argument, whose first count is the system's: it is held only while the handler has retained it. */
  Lent,
}

export class Data {
  static readonly empty = new Data(EMPTY, Floor.Owned);

  static readonly #hooks: LayerObjectHooks<Data> = {
    core(data, caller) {
      data.#check(caller);
      return (data.#core ??= createCore("dispatch_data_t", data === Data.empty));
    },
    count(data, caller, change) {
      data.#check(caller);
      if (data === Data.empty) return;
      const higher = Math.max(data.#retains, (data.#retains += change));
      if (higher === data.#floor + 1) changeHolds(data.#rope, change);
      if (data.#retains > 0) return;
      data.#rope = EMPTY;
      if (data.#core) dispatch_release(data.#core);
    },
  };

  #rope: Rope;
  #retains = 1;
  #core: dispatch_layer_object_t | undefined;
  readonly #floor: Floor;

  private constructor(rope: Rope, floor: Floor) {
    this.#rope = rope;
    this.#floor = floor;
  }

  static of(rope: Rope): Data {
    changeHolds(rope, 1);
    return rope === EMPTY ? Data.empty : new Data(rope, Floor.Owned);
  }

  /** The caller holds the regions for as long as the handler runs. */
  static lend(rope: Rope): Data {
    return rope === EMPTY ? Data.empty : new Data(rope, Floor.Lent);
  }

  /** The result of a call that was given `source`. As in C, that is `source` again, retained, if nothing changed. */
  static derive(rope: Rope, source: unknown): Data {
    if (!(source instanceof Data) || source.#rope !== rope) return Data.of(rope);
    Data.#hooks.count?.(source, "dispatch_retain", 1);
    return source;
  }

  /** The rope of a data object, or a copy of plain bytes. */
  static ropeOf(caller: string, name: string, value: unknown): Rope {
    if (!(value instanceof Data)) return copyBytes(expectBytes(caller, name, value, "a dispatch_data_t or bytes"));
    value.#check(caller);
    return value.#rope;
  }

  /** Like `ropeOf`. A data object keeps the balanced rope for the next time. */
  static balancedRopeOf(caller: string, name: string, value: unknown): Rope {
    const rope = Data.ropeOf(caller, name, value);
    if (rope.isBalanced) return rope;
    const data = value as Data;
    data.#rope = balance(rope);
    if (data.#retains > data.#floor) {
      changeHolds(data.#rope, 1);
      changeHolds(rope, -1);
    }
    return data.#rope;
  }

  #check(caller: string): void {
    if (this.#retains === 0) throw new DispatchError("ERR_DISPATCH_RELEASED", `${caller}: the data has been released`);
  }

  get [LAYER_OBJECT](): LayerObjectHooks<Data> {
    return Data.#hooks;
  }

  get [BY_REFERENCE](): Portable<SerializedRope> {
    return new PortableData(this);
  }

  get [Symbol.toStringTag](): "dispatch_data_t" {
    return "dispatch_data_t";
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `[dispatch_data_t ${this.#retains === 0 ? "released" : `${this.#rope.size} bytes`}]`;
  }
}

class PortableData implements Portable<SerializedRope> {
  readonly revive = reviveData;

  constructor(private readonly data: Data) {}

  get state(): SerializedRope {
    return serializeRope(Data.ropeOf("Sending to another thread", "data", this.data));
  }
}

export function reviveData(steps: SerializedRope): Data {
  return Data.of(deserializeRope(steps));
}

export function expectBytes(caller: string, name: string, value: unknown, expected = "bytes"): Uint8Array {
  if (value instanceof Uint8Array && value.length > 0) return value;
  try {
    if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
    if (isAnyArrayBuffer(value)) return new Uint8Array(value);
  } catch {
    throw invalidArgument(caller, name, "bytes that have not been transferred", value);
  }
  throw invalidArgument(caller, name, `${expected} (a Buffer, a typed array or an ArrayBuffer)`, value);
}
