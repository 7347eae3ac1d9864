import type { AsyncResource } from "node:async_hooks";
import type { Duplex } from "node:stream";
import { expectKind } from "../handles/check.ts";
import { Handle } from "../handles/handle.ts";
import type { RecordAddress } from "../memory/addresses.ts";
import { isFlagged, Kind, RecFlag } from "../records/record.ts";
import type { Callable } from "../support/callable.ts";

/** The attribute that has the path of a vnode source. */
export const PATH = "path";

/** A plain closure that was set on the source's home thread. */
export interface LocalHandler {
  readonly closure: Callable;
  readonly takesContext: boolean;
  /** The `AsyncLocalStorage` stores of the code that set it. */
  readonly scope: AsyncResource;
}

export class Source extends Handle {
  /** By slot. */
  readonly handlers: (LocalHandler | undefined)[] = [undefined, undefined, undefined];

  /** `subject` is a port or the owner of a descriptor. Neither can leave its thread, which is so the source's home. */
  constructor(
    address: RecordAddress,
    readonly subject?: object,
    /** The subject, if it is watched as a stream and not through a descriptor. */
    readonly stream?: Duplex,
  ) {
    super(address);
  }

  protected override hasLocalState(): boolean {
    return this.subject !== undefined || this.handlers.some(Boolean) || super.hasLocalState();
  }
}

export function expectSource(caller: string, value: unknown): Source {
  if (value instanceof Source && !isFlagged(value.address, RecFlag.Disposed)) return value;
  return expectKind(caller, "source", Kind.Source, value) as Source;
}
