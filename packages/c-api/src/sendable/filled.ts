/** A closure that fits a template travels as its values alone. The template goes to each thread once, as a sendable does. */
import { type Blueprint, decodeEncoded, encodeForReuse } from "../closure/blueprint.ts";
import { captureClosure, type Filling } from "../closure/index.ts";
import type { EncodedFunction } from "../closure/plan.ts";
import { BY_REFERENCE } from "../codec/by-reference.ts";
import { encode, type EncodeOptions } from "../codec/index.ts";
import type { Callable } from "../support/callable.ts";
import { createPayload, fitsInArena, Link } from "../transport/payload.ts";
import { Sendable } from "./sendable.ts";

export const CAPTURED_VALUES: EncodeOptions = {
  name: "what the sendable captures",
  reuse: true,
  dropClasses: true,
  isList: true,
};

export class SentTemplate extends Sendable {
  override readonly link = Link.Template;
  readonly [BY_REFERENCE] = this;
}

export class Filled implements Blueprint {
  #encoded: EncodedFunction | undefined;
  #local: Callable | undefined;
  #wasStored = false;

  constructor(
    readonly template: SentTemplate,
    readonly values: unknown[],
  ) {}

  /** Undefined for a plan. */
  static from(encoded: EncodedFunction): Filled | undefined {
    if (encoded instanceof Filled) return encoded;
    const template = encoded.externals.at(-1);
    return template instanceof SentTemplate ? new Filled(template, decodeEncoded(encoded) as unknown[]) : undefined;
  }

  get isAsync(): boolean {
    return this.template.blueprint.isAsync;
  }

  get bytes(): Uint8Array {
    return this.#encode().bytes;
  }

  get externals(): readonly object[] {
    return this.#encode().externals;
  }

  #encode(): EncodedFunction {
    if (this.#encoded) return this.#encoded;
    const { bytes, externals } = encodeForReuse(this.values);
    return (this.#encoded = { bytes, externals: [...externals, this.template] });
  }

  local(): Callable {
    return (this.#local ??= this.template.blueprint.local()(decodeEncoded(this)) as Callable);
  }

  storeForOneUse(): number {
    if (this.#wasStored) return 0;
    this.#wasStored = true;
    this.template.use();
    try {
      const { bytes, length, externals } = encode(this.values, CAPTURED_VALUES);
      if (externals.length > 0 || !fitsInArena(1, length)) return 0;
      // As the template is published, sharing it encodes nothing, which would overwrite these bytes.
      return createPayload(bytes, length, [Link.Template, this.template.share()]);
    } finally {
      this.template.release();
    }
  }
}

/** Gives the closure that has these values. `template` is a promise while a module is loading. */
export function fill(template: Callable | Promise<Callable>, values: unknown): Callable | Promise<Callable> {
  return typeof template === "function" ? (template(values) as Callable) : fillLater(template, values);
}

async function fillLater(template: Promise<Callable>, values: unknown): Promise<Callable> {
  return (await template)(values) as Callable;
}

const sent = new WeakMap<Filling["template"], SentTemplate>();

/** Throws a DispatchError if the function is sure to use what cannot travel. */
export function sendableOf(fn: Parameters<typeof captureClosure>[0]): Sendable {
  const captured = captureClosure(fn);
  if (!("values" in captured)) return new Sendable(captured);
  let template = sent.get(captured.template);
  if (!template) sent.set(captured.template, (template = new SentTemplate(captured.template.blueprint)));
  const filled = new Filled(template, captured.values);
  const sendable = new Sendable(filled);
  sendable.unsent = filled;
  return sendable;
}
