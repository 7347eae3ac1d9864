/**
 * This thread's control of one descriptor, shared by all its channels. It lasts while it has users. Then the descriptor
 * gets its flags back, or is closed if it came from a path, and only after that is anybody told.
 */
import { closeFile } from "./open-close.ts";
import { closeIfThreadDies, type DescriptorLike } from "@gcdjs/c-api/spi";
import type { BigIntStats } from "node:fs";
import type { Socket } from "node:net";
import type { Duplex } from "node:stream";
import { type Host, Operation } from "../operation/operation.ts";
import { Read } from "../operation/read.ts";
import { WriteRun } from "../operation/write-run.ts";
import { errno, errnoOf } from "../support/errno.ts";
import { Fifo } from "../support/fifo.ts";
import { openAccess } from "./access.ts";
import { EndedEngine } from "./ended-engine.ts";
import type { Engine, Target } from "./engine.ts";
import { FileEngine } from "./file-engine.ts";
import { canWait } from "./kinds.ts";
import { Owner } from "./owner.ts";
import type { PathOpener } from "./path.ts";
import { PolledEngine } from "./polled-engine.ts";
import { StreamEngine } from "./stream-engine.ts";

export interface Barrier {
  next: unknown;
  /** False on a closed channel, whose barriers are no reason to open a path. */
  readonly needsFile: boolean;
  /** Later steps wait until it calls `done`. */
  run(done: () => void): void;
}

type Step = Operation | Barrier;

const needsFile = (step: Step): boolean => step instanceof Operation || step.needsFile;

const byNumber = new Map<number, Descriptor>();
const byStream = new WeakMap<Duplex, Descriptor>();

export class Descriptor implements Host, Target {
  fd = -1;
  owner: Owner | undefined;
  /** Stands in place of the descriptor, where that cannot be used. */
  stream: Duplex | undefined;
  /** What every operation fails with: EBADF, or the failure to open the path. */
  error = 0;
  /** Called when the path has been opened. */
  onOpen: (() => void) | undefined;
  /** The step that was submitted last, if it is one that further writes may join. */
  lastRun: WriteRun | undefined;
  /** Whether any read has been submitted. */
  hasReads = false;
  #identity = "";
  #disown: (() => void) | undefined;
  #engine: Engine | undefined;
  #users = 0;
  #listeners: ((error: number) => void)[] = [];
  /** What waits for a barrier or for the path to open, and how many operations are past that. */
  readonly #held = new Fifo<Step>();
  #admitted = 0;
  #isBlocked = false;
  #isAdvancing = false;

  constructor(readonly opener?: PathOpener) {}

  /** The control that the thread has of this file under this number, or a new one. */
  static of(
    caller: string,
    fd: number,
    stats: BigIntStats,
    object: Exclude<DescriptorLike, number> | undefined,
  ): Descriptor {
    let descriptor = byNumber.get(fd);
    if (descriptor && (descriptor.#identity !== identityOf(stats) || descriptor.owner?.isGone)) {
      if (!descriptor.owner?.hasHungUp) descriptor.condemn();
      descriptor = undefined;
    }
    if (!descriptor || descriptor.error !== 0) (descriptor = new Descriptor()).#attach(caller, fd, stats);
    if (object && !descriptor.owner) descriptor.owner = new Owner(object, fd, descriptor.#onOwnerClosing);
    return descriptor;
  }

  static ofStream(stream: Duplex, mayRead: boolean, isOwned = false): Descriptor {
    let descriptor = byStream.get(stream);
    if (!descriptor) {
      byStream.set(stream, (descriptor = new Descriptor()));
      descriptor.stream = stream;
      descriptor.#engine = new StreamEngine(stream, isOwned);
    }
    // A stream that the program reads itself is left to it until the first read.
    if (mayRead && stream.readableFlowing !== true) (descriptor.#engine as StreamEngine).takeOverReading();
    return descriptor;
  }

  /** For a socket that Node has closed because of its other end. */
  static ofEnded(socket: Socket, error: number): Descriptor {
    const descriptor = new Descriptor();
    descriptor.#engine = new EndedEngine(socket, error);
    return descriptor;
  }

  /** Whether its other end has gone, and its number with it. Operations still get the right answers. */
  get hasEnded(): boolean {
    return this.#engine instanceof EndedEngine || this.owner?.hasHungUp === true;
  }

  #attach(caller: string, fd: number, stats: BigIntStats): void {
    this.fd = fd;
    this.#identity = identityOf(stats);
    const options = { isOwned: this.opener !== undefined, awaitsWriter: this.opener?.awaitsWriter === true };
    this.#engine = canWait(stats)
      ? new PolledEngine(this, openAccess(caller, fd, options), stats.isFIFO(), options.awaitsWriter)
      : new FileEngine(this);
    byNumber.set(fd, this);
  }

  readonly #onOwnerClosing = (): void => {
    if (this.#engine instanceof PolledEngine) this.#engine.review();
    else this.condemn();
  };

  retain(): void {
    this.#users++;
  }

  /** `listener` gets the errno of opening or closing a path, or 0. */
  whenFree(listener: (error: number) => void): void {
    this.#listeners.push(listener);
  }

  /** `then` is called at once if other users remain, and otherwise with the listeners. */
  release(then?: (error: number) => void): void {
    const openError = this.fd < 0 ? this.error : 0;
    if (--this.#users > 0) {
      then?.(openError);
      return;
    }
    if (then) this.#listeners.push(then);
    if (byNumber.get(this.fd) === this) byNumber.delete(this.fd);
    if (this.stream) byStream.delete(this.stream);
    this.#engine?.close();
    this.owner?.release();
    const tell = (error: number): void => {
      for (const listener of this.#listeners.splice(0)) listener(error);
    };
    this.#disown?.();
    this.#disown = undefined;
    if (!this.opener || this.fd < 0 || this.#engine?.hasClosedDescriptor || !this.#isStillOpen()) {
      tell(openError);
      return;
    }
    closeFile(this.fd, tell);
  }

  /** Somebody may have closed it against the rules, and the number may be another's by now. */
  #isStillOpen(): boolean {
    try {
      return identityOf(process.getBuiltinModule("node:fs").fstatSync(this.fd, { bigint: true })) === this.#identity;
    } catch {
      return false;
    }
  }

  /** Whether it is a file, or the like, on which writes can be merged unseen. */
  get mergesWrites(): boolean {
    return this.#engine ? this.#engine instanceof FileEngine : this.opener?.canWait === false;
  }

  submit(step: Step): void {
    this.lastRun = step instanceof WriteRun ? step : undefined;
    this.hasReads ||= step instanceof Read;
    this.#held.push(step);
    this.#advance();
  }

  /** Whether a step that is submitted now cannot start until `read` has ended. */
  wouldWaitFor(step: Step, read: Read): boolean {
    if (!(step instanceof Operation) || this.#held.first) return true;
    return this.#engine?.queuesBehind(step, read) === true;
  }

  stop(matches: (operation: Operation) => boolean, error: number): void {
    const held = this.#held.extract((step) => step instanceof Operation && matches(step)) as Operation[];
    this.#engine?.stop(matches, error);
    for (const operation of held) operation.end(error);
    this.#advance();
  }

  condemn(): void {
    if (this.error !== 0) return;
    this.error = errno("EBADF");
    this.#engine?.stop(() => true, this.error);
  }

  ended(): void {
    if (this.lastRun?.hasEnded) this.lastRun = undefined;
    if (--this.#admitted === 0) this.#advance();
  }

  resume(read: Operation): void {
    this.#engine?.resume(read as Read);
  }

  #advance(): void {
    if (this.#isAdvancing) return;
    this.#isAdvancing = true;
    for (let step = this.#held.first; step && !this.#isBlocked; step = this.#held.first) {
      if (this.opener && this.fd < 0 && this.error === 0 && needsFile(step)) this.#open(this.opener);
      else if (step instanceof Operation) this.#admit(step);
      else if (this.#admitted === 0) this.#runBarrier(step);
      else break;
    }
    this.#isAdvancing = false;
  }

  #admit(operation: Operation): void {
    this.#held.shift();
    this.#admitted++;
    operation.admit(this);
    if (this.error !== 0 || (operation instanceof Read && operation.isComplete)) operation.end(this.error);
    else this.#engine?.add(operation);
  }

  #runBarrier(barrier: Barrier): void {
    this.#held.shift();
    this.#isBlocked = true;
    barrier.run(() => {
      this.#isBlocked = false;
      this.#advance();
    });
  }

  #open(opener: PathOpener): void {
    this.#isBlocked = true;
    this.retain();
    const isWanted = (): boolean => this.#held.first !== undefined && needsFile(this.#held.first);
    opener.open(isWanted, (fd, error) => {
      this.error = error === 0 && fd >= 0 ? this.#adopt(fd) : error;
      this.#isBlocked = false;
      this.#advance();
      this.release();
    });
  }

  /** The path may name another kind of file than when it was checked. */
  #adopt(fd: number): number {
    const fs = process.getBuiltinModule("node:fs");
    try {
      this.#attach("A channel", fd, fs.fstatSync(fd, { bigint: true }));
    } catch (failure) {
      this.fd = -1;
      fs.closeSync(fd);
      return errnoOf(failure);
    }
    this.#disown = closeIfThreadDies(fd);
    this.onOpen?.();
    return 0;
  }
}

function identityOf({ dev, ino }: BigIntStats): string {
  return `${dev}:${ino}`;
}
