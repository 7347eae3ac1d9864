/**
 * What the promise hooks note on each promise of a block: its frame, and whether it is a leaf. A leaf is the promise of
 * an `await` or a `then` that has yet to run, and that nothing is chained to. `deadlock/README.md` says what their count
 * proves.
 */
import type { Frame } from "../thread/running.ts";

// A constructor that returns its argument lets a subclass add a private field to any object, unseen by `inspect`.
const Identity = function (target: object): object {
  return target;
} as unknown as new (target: object) => object;

/** V8 is making one promise follow another, which is no new way for the block to go on. */
const adoption = { isUnderWay: false };

export class Stamp extends Identity {
  readonly #frame: Frame;
  /** For a leaf, the frame that counts it. Otherwise, whether it has a reaction still to run. */
  #reaction: Frame | boolean;

  /** `reaction` is false unless the promise is a reaction's. Then it is the frame that is to count it, or true. */
  constructor(promise: object, frame: Frame, reaction: Frame | boolean) {
    super(promise);
    this.#frame = frame;
    const isLeaf = typeof reaction === "object" && !adoption.isUnderWay;
    this.#reaction = isLeaf ? reaction : reaction !== false;
    if (isLeaf) reaction.leaves++;
    adoption.isUnderWay = false;
  }

  /** Called when a reaction is chained to a promise, by the code that `counter` counts for. */
  static noteChained(promise: object, counter: Frame | undefined): void {
    if (!(#frame in promise)) return;
    const reaction = promise.#reaction;
    if (typeof reaction === "object") {
      reaction.leaves--;
      promise.#reaction = true;
    }
    const own = counterOf(promise.#frame);
    if (own !== counter) own.hasUncounted = true;
  }

  /** Called before a microtask of the promise. Gives its frame. */
  static noteResumed(promise: object): Frame | undefined {
    if (!(#frame in promise)) return undefined;
    const reaction = promise.#reaction;
    if (typeof reaction === "object") reaction.leaves--;
    adoption.isUnderWay = reaction === false;
    promise.#reaction = false;
    return promise.#frame;
  }

  static noteMicrotaskEnded(): void {
    adoption.isUnderWay = false;
  }
}

export function counterOf(frame: Frame): Frame {
  return frame.counter ?? frame;
}
