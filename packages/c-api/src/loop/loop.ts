/** The state that the threads of one `dispatch_apply` share: a cursor, from which each claims its next chunk. */
import type { LoopAddress } from "../memory/addresses.ts";
import { allocate, free, SizeClass } from "../memory/allocator.ts";
import { doubles, words } from "../memory/arena.ts";
import { Claim, claim, dropClaim } from "../memory/claims.ts";
import { now } from "../platform/clock.ts";
import type { Callable } from "../support/callable.ts";
import { DispatchError } from "../support/errors.ts";
import { isThenable } from "../support/thenable.ts";
import { blockingLoop, LoopWatch } from "./dropped-waits.ts";

/** Two cache lines, so that claims do not disturb the check of `Stopped` before each iteration. */
const enum Loop {
  /** `STOPPED`, and above it a count. Any change interrupts the chunks, so one check an iteration serves for both. */
  Stopped = 1,
  /** A double. */
  Count = 2,
  /** The cursor counts units of so many iterations, as it has 32 bits. */
  Unit = 4,
  Units = 5,
  Participants = 6,
  AllowsAsync = 7,
  /** By which the main thread finds it if its thread dies. */
  Claim = 8,
  Cursor = 24,
}

const STOPPED = 1;
const SIZE_CLASS = SizeClass.Smallest + 2;
/** A chunk this long makes the cost of claiming it negligible. */
const CHUNK_MS = 0.1;

export function createLoop(count: number, participants: number, allowsAsync: boolean): LoopAddress {
  const loop = allocate(SIZE_CLASS);
  const unit = Math.ceil(count / 2 ** 30);
  doubles[(loop + Loop.Count) >> 1] = count;
  words[loop + Loop.Unit] = unit;
  words[loop + Loop.Units] = Math.ceil(count / unit);
  words[loop + Loop.Participants] = participants;
  words[loop + Loop.AllowsAsync] = Number(allowsAsync);
  words[loop + Loop.Stopped] = words[loop + Loop.Cursor] = 0;
  words[loop + Loop.Claim] = claim(Claim.Loop, loop);
  return loop;
}

/** Takes it off the list of the thread that made it. */
export function adoptLoop(loop: LoopAddress): void {
  if (words[loop + Loop.Claim] !== 0) dropClaim(words[loop + Loop.Claim]);
  words[loop + Loop.Claim] = 0;
}

export function freeLoop(loop: LoopAddress): void {
  adoptLoop(loop);
  free(loop, SIZE_CLASS);
}

/** Says whether this was the first to stop it. */
export function stopLoop(loop: LoopAddress): boolean {
  return (Atomics.or(words, loop + Loop.Stopped, STOPPED) & STOPPED) === 0;
}

function isStopped(loop: LoopAddress): boolean {
  return (Atomics.load(words, loop + Loop.Stopped) & STOPPED) !== 0;
}

export function allowsAsync(loop: LoopAddress): boolean {
  return words[loop + Loop.AllowsAsync] !== 0;
}

/** One thread's part in a loop. Only the first error of all the parts is thrown. */
export class Share {
  #next = 0;
  #end = 0;
  #watch: LoopWatch | undefined;
  #chunk = 1;
  #claimedAt = NaN;

  constructor(
    private readonly loop: LoopAddress,
    private readonly body: Callable,
    private readonly hasContext: boolean,
    private readonly context: unknown,
    /** Called between chunks. It can give a promise to pause an async loop. */
    private readonly betweenChunks?: () => Promise<unknown> | undefined,
  ) {}

  /** Gives a promise if the part goes on after this call. */
  run(isPlain = false): Promise<void> | undefined {
    const outer = blockingLoop.current;
    if (!allowsAsync(this.loop)) this.#watch = new LoopWatch(isPlain, this.loop + Loop.Stopped);
    blockingLoop.current = this.#watch;
    try {
      const pause = this.#runUntilPause();
      return pause && this.#continueAfter(pause);
    } finally {
      blockingLoop.current = outer;
    }
  }

  async #continueAfter(first: PromiseLike<unknown>): Promise<void> {
    for (let pause: PromiseLike<unknown> | undefined = first; pause; pause = this.#runUntilPause()) {
      try {
        await pause;
      } catch (error) {
        if (stopLoop(this.loop)) throw error;
      }
    }
  }

  #runUntilPause(): PromiseLike<unknown> | undefined {
    try {
      do {
        const returned = this.#runChunk();
        this.#watch?.check(returned);
        const pause = returned ?? this.betweenChunks?.();
        if (pause) return allowsAsync(this.loop) ? pause : refuseAsyncBody(pause);
      } while (this.#hasMore() || this.#claim());
    } catch (error) {
      if (stopLoop(this.loop)) throw error;
    }
    return undefined;
  }

  #runChunk(): PromiseLike<unknown> | undefined {
    const { body, hasContext, context } = this;
    const stopped = this.loop + Loop.Stopped;
    const going = words[stopped] & ~STOPPED;
    const end = this.#end;
    let index = this.#next;
    for (; index < end && words[stopped] === going; index++) {
      const result = hasContext ? body(context, index) : body(index);
      if (result !== undefined && isThenable(result)) {
        this.#next = index + 1;
        return result;
      }
    }
    this.#next = index;
    return undefined;
  }

  #hasMore(): boolean {
    return this.#next < this.#end && !isStopped(this.loop);
  }

  /** Chunks grow while they are quick, and shrink toward the end so that the threads finish together. */
  #claim(): boolean {
    const { loop } = this;
    const units = words[loop + Loop.Units];
    const left = units - Atomics.load(words, loop + Loop.Cursor);
    if (left <= 0 || isStopped(loop)) return false;
    const time = now();
    const took = time - this.#claimedAt;
    this.#claimedAt = time;
    const wanted = Number.isNaN(took) ? 1 : this.#chunk * Math.min(8, CHUNK_MS / took);
    const fair = left / (2 * words[loop + Loop.Participants]);
    // Past the end a cursor grows by one chunk a thread at most, which 32 bits have room for.
    this.#chunk = Math.max(1, Math.min(wanted, fair, 2 ** 21) | 0);
    const start = Atomics.add(words, loop + Loop.Cursor, this.#chunk);
    if (start >= units) return false;
    const unit = words[loop + Loop.Unit];
    this.#next = start * unit;
    this.#end = Math.min((start + this.#chunk) * unit, doubles[(loop + Loop.Count) >> 1]);
    return true;
  }
}

export function refuseAsyncBody(started?: PromiseLike<unknown>): never {
  // The refusal stands for whatever becomes of the iteration.
  started?.then(undefined, () => undefined);
  throw new DispatchError(
    "ERR_DISPATCH_INVALID_ARGUMENT",
    "dispatch_apply cannot wait for a block that is async or returns a promise. Use dispatch_apply_async",
  );
}
