/** A rope as plain values, for another thread. Each part is listed once, however often it occurs. */
import { isSharedArrayBuffer } from "node:util/types";
import { shareBytes } from "./bytes.ts";
import { EMPTY, Pair, Region, type Rope } from "./rope.ts";

const JOIN = -1;

/**
 * Steps for a stack, each of which leaves one rope on it: bytes make a region, `JOIN` makes a pair of the top two, and
 * any other number repeats the rope of the step with that index.
 */
export type SerializedRope = (Buffer | number)[];

/** The transport copies ordinary memory and shares shared memory, which a destructor would then not wait for. */
function bytesOf(region: Region): Buffer {
  return region.isOwned && isSharedArrayBuffer(region.store.buffer) ? Buffer.from(region.view()) : region.view();
}

export function serializeRope(rope: Rope): SerializedRope {
  const steps: SerializedRope = [];
  const listed = new Map<Rope, number>();
  const pending = rope === EMPTY ? [] : [{ part: rope, hasHalves: false }];
  for (let step = pending.pop(); step; step = pending.pop()) {
    const { part, hasHalves } = step;
    const index = listed.get(part);
    if (index !== undefined) {
      steps.push(index);
    } else if (part instanceof Region) {
      listed.set(part, steps.push(bytesOf(part)) - 1);
    } else if (hasHalves) {
      if (part.parents > 1) listed.set(part, steps.length);
      steps.push(JOIN);
    } else {
      step.hasHalves = true;
      pending.push(step, { part: part.right, hasHalves: false }, { part: part.left, hasHalves: false });
    }
  }
  return steps;
}

export function deserializeRope(steps: SerializedRope): Rope {
  const made: Rope[] = [];
  const stack: Rope[] = [];
  for (const step of steps) {
    let part: Rope;
    if (step === JOIN) {
      const right = stack.pop() as Rope;
      part = new Pair(stack.pop() as Rope, right);
    } else {
      part = typeof step === "number" ? made[step] : shareBytes(step);
    }
    made.push(part);
    stack.push(part);
  }
  return stack.pop() ?? EMPTY;
}
