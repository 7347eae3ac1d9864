/** Events that a layer posts, each with a value. They do not coalesce: the handler is called once for each, in order. */
import { setAttribute } from "../../handles/attributes.ts";
import { handleAt } from "../../handles/handle.ts";
import type { RecordAddress } from "../../memory/addresses.ts";
import { addNarrow, hasData } from "../data.ts";
import type { Feed } from "./feed.ts";

/** The attribute that has, in a list of one, the value for the call that is due or running. */
export const EVENT_VALUE = "the event's value";

interface Posted {
  readonly value: unknown;
  next: Posted | undefined;
}

export class ValueFeed implements Feed {
  readonly canFire = true;
  #first: Posted | undefined;
  #last: Posted | undefined;

  /** `source` is a DATA_ADD source, whose data says that a value is on offer. */
  constructor(private readonly source: RecordAddress) {}

  push(value: unknown): void {
    const posted = { value, next: undefined };
    if (this.#last) this.#last.next = posted;
    else this.#first = posted;
    this.#last = posted;
  }

  poll(): boolean {
    if (hasData(this.source)) return true;
    const posted = this.#first;
    this.#first = posted?.next;
    if (!this.#first) this.#last = undefined;
    setAttribute(handleAt(this.source), EVENT_VALUE, posted && [posted.value]);
    if (posted) addNarrow(this.source, 1);
    return posted !== undefined;
  }

  close(): void {
    this.#first = this.#last = undefined;
  }
}
