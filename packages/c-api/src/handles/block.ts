import { BY_REFERENCE } from "../codec/by-reference.ts";
import type { RecordAddress } from "../memory/addresses.ts";
import { self, words } from "../memory/arena.ts";
import { Rec } from "../memory/layout.ts";
import { BlockWord, completeBlock } from "../records/counters.ts";
import { adjust, BlockFlag, createRecord, isFlagged, Kind } from "../records/record.ts";
import { Sendable } from "../sendable/sendable.ts";
import type { Callable } from "../support/callable.ts";
import { DispatchError } from "../support/errors.ts";
import { isThenable } from "../support/thenable.ts";
import { referenceOf } from "../transport/pack.ts";
import { getAttribute, setAttribute } from "./attributes.ts";
import { Handle } from "./handle.ts";

const BODY = "the block's body";
const VARIABLES = "the sendable's variables";

/** A block object. Users hold a function that runs it. */
export class BlockHandle extends Handle {
  readonly #face: Callable = Object.defineProperties((...parameters: unknown[]) => this.#call(parameters), {
    [BY_REFERENCE]: { value: this },
    [Symbol.toStringTag]: { value: "dispatch_block_t" },
  });

  /** `closure` is there only on the thread that made a plain block object. */
  constructor(
    address: RecordAddress,
    private readonly closure?: Callable,
  ) {
    super(address);
  }

  override get face(): Callable {
    return this.#face;
  }

  /** Undefined away from the home of a plain block object. */
  get body(): Callable | Sendable | undefined {
    const home = words[this.address + BlockWord.Home];
    if (home >= 0) return this.closure ?? (home === self ? this.#arrivedHome() : undefined);
    return referenceOf(getAttribute(this, BODY)) as Sendable;
  }

  /** For a closure that was written inside a sendable. Undefined if the thread that had the anchor has died. */
  #arrivedHome(): Callable | undefined {
    const [anchor, index] = (getAttribute(this, BODY) as [object, number] | undefined) ?? [];
    const make = (referenceOf(anchor) as BlockHandle | undefined)?.closure;
    return make?.(index, getAttribute(this, VARIABLES)) as Callable | undefined;
  }

  setSendable(sendable: Sendable): void {
    setAttribute(this, BODY, sendable.face);
  }

  protected override hasLocalState(): boolean {
    return this.closure !== undefined || super.hasLocalState();
  }

  refuseRunAfterWait(caller: string): void {
    if (!isFlagged(this.address, BlockFlag.Waited)) return;
    throw new DispatchError(
      "ERR_DISPATCH_INVALID_STATE",
      `${caller}: a block object cannot run again after dispatch_block_wait has waited for it. Create another`,
    );
  }

  #call(parameters: unknown[]): unknown {
    const { address, body } = this;
    this.refuseRunAfterWait("A direct call");
    if (!body) {
      throw new DispatchError(
        "ERR_DISPATCH_NOT_SENDABLE",
        "A block object made from a plain closure runs only on the thread that made it. " +
          "From here, submit it to a queue with dispatch_async instead of calling it",
      );
    }
    const complete = (): void => {
      completeBlock(address);
    };
    adjust(address, Rec.Users, 1);
    let pending = false;
    try {
      if (isFlagged(address, BlockFlag.Canceled)) return undefined;
      const result = (typeof body === "function" ? body : body.face)(...parameters);
      pending = isThenable(result);
      return pending ? Promise.resolve(result).finally(complete) : result;
    } finally {
      if (!pending) complete();
    }
  }
}

/** Makes a block object. Each of its jobs gets `jobFlags`. */
export function createBlock(fn: Callable, jobFlags = 0): Callable {
  const sendable = referenceOf(fn);
  const record = createRecord(Kind.Block);
  words[record + BlockWord.Home] = sendable instanceof Sendable ? -1 : self;
  words[record + BlockWord.JobFlags] = jobFlags;
  const handle = new BlockHandle(record, sendable instanceof Sendable ? undefined : fn);
  if (sendable instanceof Sendable) handle.setSendable(sendable);
  return handle.face;
}

/** Makes a block object whose body the anchor's closure makes at home, from copies of the variables as they are now. */
export function createBlockForHome(home: number, anchor: object, index: number, variables: object): Callable {
  const record = createRecord(Kind.Block);
  words[record + BlockWord.Home] = home;
  words[record + BlockWord.JobFlags] = 0;
  const handle = new BlockHandle(record);
  setAttribute(handle, BODY, [anchor, index]);
  setAttribute(handle, VARIABLES, variables);
  if (home !== self) handle.publish();
  return handle.face;
}
