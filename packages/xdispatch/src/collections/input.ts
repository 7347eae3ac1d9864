/** The source of a `stream`, sync or async, behind one interface. */
import { invalidArgument } from "@gcdjs/c-api/spi";
import type { Failure } from "./failures.ts";
import { hasMethod } from "./options.ts";
import { withinGrace } from "./output.ts";

export interface Reader {
  onItem(item: unknown): void;
  onEnd(failure?: Failure): void;
  /** An async read has ended, so the next may begin. */
  onReadable(): void;
}

export class Input {
  /** An async read is under way. */
  isReading = false;
  hasEnded = false;
  readonly #source: unknown;
  readonly #reader: Reader;
  readonly #isAsync: boolean;
  readonly #iterator: Iterator<unknown> | AsyncIterator<unknown>;
  #hasBegun = false;

  constructor(member: string, source: unknown, reader: Reader) {
    this.#source = source;
    this.#reader = reader;
    this.#isAsync = hasMethod(source, Symbol.asyncIterator);
    if (this.#isAsync) this.#iterator = (source as AsyncIterable<unknown>)[Symbol.asyncIterator]();
    else if (hasMethod(source, Symbol.iterator)) this.#iterator = (source as Iterable<unknown>)[Symbol.iterator]();
    else throw invalidArgument(member, "source", "iterable or async iterable", source);
  }

  read(): void {
    this.#hasBegun = true;
    try {
      const result = this.#iterator.next();
      this.isReading = this.#isAsync;
      if (this.#isAsync) Promise.resolve(result).then(this.#onResult, this.#onRejection);
      else this.#accept(result as IteratorResult<unknown>);
    } catch (error) {
      this.#end({ error });
    }
  }

  /** The reader hears nothing more. */
  async close(): Promise<void> {
    if (this.hasEnded) return;
    this.hasEnded = true;
    const { isReading } = this;
    const closing = Promise.resolve(this.#iterator.return?.());
    // The iterator of a Node stream destroys it only from between two chunks.
    if ((isReading || !this.#hasBegun) && isNodeStream(this.#source)) this.#source.destroy();
    await (isReading ? withinGrace(closing) : closing);
  }

  readonly #onResult = (result: IteratorResult<unknown>): void => {
    this.isReading = false;
    try {
      this.#accept(result);
    } catch (error) {
      this.#end({ error });
    }
    this.#reader.onReadable();
  };

  readonly #onRejection = (error: unknown): void => {
    this.isReading = false;
    this.#end({ error });
  };

  #accept(result: IteratorResult<unknown>): void {
    if (result.done) this.#end();
    else if (!this.hasEnded) this.#reader.onItem(result.value);
  }

  #end(failure?: Failure): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    this.#reader.onEnd(failure);
  }
}

function isNodeStream(source: unknown): source is { destroy(): void } {
  return hasMethod(source, "destroy") && hasMethod(source, "pipe");
}
