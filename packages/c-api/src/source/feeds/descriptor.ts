import type { EventEmitter } from "node:events";
import type { Socket } from "node:net";
import { epollLevel, type Level } from "../../kernel/descriptor/level.ts";
import { portableLevel } from "../../kernel/descriptor/portable/level.ts";
import { descriptorOf } from "../../kernel/descriptor/resolve.ts";
import { hasDescriptorSupport, type Readiness, takeOverReading } from "../../kernel/index.ts";
import { words } from "../../memory/arena.ts";
import { DispatchError } from "../../support/errors.ts";
import { latch } from "../data.ts";
import { Type, TYPE_NAMES, typeOf, Word } from "../record.ts";
import type { Source } from "../source.ts";
import type { Feed, FeedListener } from "./feed.ts";

/** READ and WRITE. The watcher is armed only while the source is idle, so a level that lasts costs nothing meanwhile. */
export class DescriptorFeed implements Feed {
  readonly canFire = true;
  readonly #source: number;
  readonly #fd: number;
  readonly #direction: "read" | "write";
  readonly #owner: Partial<EventEmitter> | undefined;
  readonly #level: Level;
  /** A socket that is read from. Node may have taken bytes from it before the source took over. */
  readonly #socket: Socket | undefined;
  readonly #endTakeover: (() => void) | undefined;
  #seen: Readiness | undefined;

  constructor(
    { address, subject }: Source,
    private readonly listener: FeedListener,
  ) {
    this.#source = address;
    this.#fd = words[address + Word.Handle];
    const reads = typeOf(address) === Type.Read;
    this.#direction = reads ? "read" : "write";
    this.#owner = subject;
    this.#level = (hasDescriptorSupport() ? epollLevel : portableLevel)(this.#fd, this.#direction, (readiness) => {
      this.#seen = readiness;
      if (readiness.closed) this.#lose();
      else listener.review();
    });
    if (reads && subject && subject instanceof process.getBuiltinModule("node:net").Socket) {
      this.#socket = subject;
      this.#endTakeover = takeOverReading(subject);
    }
    this.#owner?.on?.("close", this.#lose);
  }

  poll(): boolean {
    if (this.#seen !== undefined || this.#buffered() > 0) return true;
    this.#level.watcher.arm();
    return false;
  }

  pause(): void {
    this.#seen = undefined;
    this.#level.watcher.disarm();
  }

  measure(): boolean {
    const seen = this.#seen;
    this.pause();
    try {
      if (this.#owner && descriptorOf(this.#owner) !== this.#fd) return this.#lose();
      const writes = this.#direction === "write";
      let level = this.#level.gauge() + this.#buffered();
      if (level === 0) {
        // Somebody else may have used up the bytes or the space, and more may come just now. Neither is the end.
        if (!this.#level.isReady()) return false;
        level = this.#level.gauge();
      }
      latch(this.#source, !writes ? level : seen?.error || seen?.hangUp ? 0 : Math.max(level, 1));
      return true;
    } catch {
      return this.#lose();
    }
  }

  close(): void {
    this.#level.close();
    this.#endTakeover?.();
    this.#owner?.off?.("close", this.#lose);
  }

  #buffered(): number {
    return this.#socket?.readableLength ?? 0;
  }

  /** A socket or a FileHandle closes its descriptor when it sees fit. A bare descriptor must outlast its source. */
  readonly #lose = (): false => {
    const message =
      `Descriptor ${this.#fd} was closed under its ${TYPE_NAMES[typeOf(this.#source)]} source, which is now cancelled. ` +
      "Cancel the source first, and close the descriptor in the cancel handler";
    this.listener.lose(this.#owner ? undefined : new DispatchError("ERR_DISPATCH_INVALID_STATE", message));
    return false;
  };
}
