/** READ and WRITE on a Node stream. The level is that of the stream's own buffer, so this needs nothing of the system. */
import type { Duplex } from "node:stream";
import type { RecordAddress } from "../../memory/addresses.ts";
import { setImmediate } from "../../platform/clock.ts";
import { latch } from "../data.ts";
import type { Feed, FeedListener } from "./feed.ts";

export class ReadableFeed implements Feed {
  readonly canFire = true;
  #hasReportedEnd = false;
  #isOpen = true;

  constructor(
    private readonly source: RecordAddress,
    private readonly stream: Duplex,
    private readonly listener: FeedListener,
  ) {
    // A listener for "readable" also keeps the stream from flowing.
    stream.on("readable", this.#review).on("end", this.#review).on("close", this.#review);
  }

  poll(): boolean {
    if (this.#isGone()) setImmediate(this.#review);
    else if (this.#hasEvent()) return true;
    // Has the stream fill its buffer, or find out that it has ended.
    else this.stream.read(0);
    return false;
  }

  measure(): boolean {
    if (this.#isGone() || !this.#hasEvent()) return false;
    this.#hasReportedEnd = this.stream.readableLength === 0;
    latch(this.source, this.stream.readableLength);
    return true;
  }

  close(): void {
    this.#isOpen = false;
    this.stream.off("readable", this.#review).off("end", this.#review).off("close", this.#review);
  }

  #hasEvent(): boolean {
    return this.stream.readableLength > 0 || this.stream.readableEnded;
  }

  /** Node destroys a stream as soon as it has ended, but the handler is owed its call for the end. */
  #isGone(): boolean {
    return this.stream.destroyed && (this.#hasReportedEnd || !this.stream.readableEnded);
  }

  readonly #review = (): void => {
    if (!this.#isOpen) return;
    if (this.#isGone()) this.listener.lose();
    else this.listener.review();
  };
}

export class WritableFeed implements Feed {
  readonly canFire = true;

  constructor(
    private readonly source: RecordAddress,
    private readonly stream: Duplex,
    private readonly listener: FeedListener,
  ) {
    stream.on("drain", this.#review).on("finish", this.#lose).on("close", this.#lose);
  }

  poll(): boolean {
    const { destroyed, writableEnded, writableNeedDrain } = this.stream;
    return !destroyed && !writableEnded && !writableNeedDrain;
  }

  measure(): boolean {
    if (!this.poll()) return false;
    latch(this.source, Math.max(1, this.stream.writableHighWaterMark - this.stream.writableLength));
    return true;
  }

  close(): void {
    this.stream.off("drain", this.#review).off("finish", this.#lose).off("close", this.#lose);
  }

  readonly #review = (): void => {
    this.listener.review();
  };

  readonly #lose = (): void => {
    this.listener.lose();
  };
}
