import { describe, DispatchError } from "../support/errors.ts";
import { withPrivateNames } from "../support/private-key.ts";
import { Kind } from "./classify.ts";
import { Tag } from "./format.ts";

/** A container whose children are being written. The chain of these is also the path to the current value. */
export interface OpenContainer {
  readonly parent: OpenContainer | undefined;
  readonly depth: number;
  readonly owner: object;
  readonly tag: Tag;
  readonly keys: readonly string[];
  /** For a Map, keys and values in turn. */
  readonly values: readonly unknown[];
  /** Inside an error, what cannot travel is left out. */
  readonly lenient: boolean;
  next: number;
}

const STEPS_SHOWN_AT_EACH_END = 12;
const SEND_DATA = "Send plain data in its place, and make the object on the thread that needs it";

/** Says what cannot travel and why. The encoder adds where it is. */
export class Refusal extends Error {
  constructor(
    what: string,
    readonly remedy: string,
    options?: ErrorOptions,
  ) {
    super(what, options);
  }

  at(root: string, innermost: OpenContainer | undefined): DispatchError {
    const steps: string[] = [];
    for (let container = innermost; container; container = container.parent) steps.push(step(container));
    steps.reverse();
    const hidden = steps.length - 2 * STEPS_SHOWN_AT_EACH_END;
    if (hidden > 1) steps.splice(STEPS_SHOWN_AT_EACH_END, hidden, `.(${hidden} more)`);
    return new DispatchError(
      "ERR_DISPATCH_NOT_SENDABLE",
      `${root}${steps.join("")} is ${this.message}, which cannot cross threads. ${this.remedy}`,
      this.cause === undefined ? undefined : { cause: this.cause },
    );
  }
}

function step({ tag, keys, values, next }: OpenContainer): string {
  const index = next - 1;
  if (tag === Tag.DenseArray) return `[${index}]`;
  if (tag === Tag.Set) return `.values()[${index}]`;
  if (tag === Tag.Map) return index % 2 === 0 ? `.keys()[${index / 2}]` : `.get(${describe(values[index - 1])})`;
  if (index >= keys.length) return ".values()";
  const key = withPrivateNames(keys[index]);
  if (/^#?[A-Za-z_$][\w$]*$/.test(key)) return `.${key}`;
  return /^(0|[1-9]\d*)$/.test(key) ? `[${key}]` : `[${JSON.stringify(key)}]`;
}

export function refuseFunction({ name }: { name: unknown }): Refusal {
  return new Refusal(
    typeof name === "string" && name !== "" ? `a plain function (${name})` : "a plain function",
    "Mark it with dispatch_sendable to run it on the pool, or wrap it with dispatch_block_create to run it on this thread",
  );
}

export function refuseSymbol(symbol: symbol): Refusal {
  return new Refusal(`a symbol, ${symbol.toString()}`, "Send a string in its place");
}

export function refuseDetached(): Refusal {
  return new Refusal("memory that has been transferred or resized away", "Send a copy made before that");
}

/** Whether it is of a kind that Node can transfer and cannot clone. */
export function isMovable(value: object): boolean {
  const { constructor } = value as { constructor?: { name?: string } };
  return /^(MessagePort|FileHandle|(Readable|Writable|Transform)Stream)$/.test(constructor?.name ?? "");
}

export function refuseObject(value: object, kind: Kind, cause?: unknown): Refusal {
  const { constructor, [Symbol.toStringTag]: tag } = value as { constructor?: unknown; [Symbol.toStringTag]?: unknown };
  const name = typeof constructor === "function" ? constructor.name : typeof tag === "string" ? tag : "";
  const instance = `an instance of ${name || "an unnamed class"}`;
  if (kind === Kind.PrivateFields) return new Refusal(`${instance} with #private fields`, SEND_DATA);
  if (kind === Kind.Proxy) return new Refusal(`a Proxy of ${instance}`, "Send the object behind it, or a copy");
  if (name === "Promise") return new Refusal("a Promise", "Await it, and send its value");
  return isMovable(value)
    ? new Refusal(`a ${name} that is not being transferred`, "List it in the transfer option", { cause })
    : new Refusal(instance, SEND_DATA, { cause });
}
