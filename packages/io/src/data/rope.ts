/**
 * A sequence of regions as an immutable tree. `concat` takes constant time and may leave the tree as deep as it has
 * regions, so whatever sees such a tree uses a loop. `slice` and `regionAt` need a balanced (AVL) one. A part may occur
 * in it many times, so a tree of a few pairs can have more regions than could ever be visited.
 */
import { DispatchError } from "@gcdjs/c-api";

export type Rope = Region | Pair;

/** A buffer that has a destructor. */
export interface Owner {
  /** The regions of it that are held. */
  holds: number;
  destroy(): void;
}

/** Keeps the collector from running a destructor while somebody still looks at the bytes. */
const ownersOfViews = new WeakMap<Buffer, Owner>();

export class Region {
  /** Counted only if it is owned. */
  holds = 0;

  constructor(
    readonly store: Buffer,
    readonly start: number,
    readonly size: number,
    readonly owner?: Owner,
  ) {}

  get height(): number {
    return 0;
  }

  get isBalanced(): boolean {
    return true;
  }

  get isOwned(): boolean {
    return this.owner !== undefined;
  }

  /** False once a buffer that was shared with the caller has been transferred or shrunk. */
  get isIntact(): boolean {
    return this.start + this.size <= this.store.length;
  }

  view(): Buffer {
    if (!this.isIntact) {
      const message = "A buffer that a data object shares has been transferred or shrunk, so its bytes are gone";
      throw new DispatchError("ERR_DISPATCH_INVALID_STATE", message);
    }
    const view = this.store.subarray(this.start, this.start + this.size);
    if (this.owner) ownersOfViews.set(view, this.owner);
    return view;
  }
}

export class Pair {
  /** Counted only if it is owned. */
  holds = 0;
  readonly size: number;
  readonly height: number;
  readonly isBalanced: boolean;
  /** Whether any region in it has an owner. */
  readonly isOwned: boolean;
  /** How often it has been made a half of another. Only one with several parents can occur twice in a rope. */
  parents = 0;
  /** What `balance` has made of it. */
  balanced: Rope | undefined = undefined;

  constructor(
    readonly left: Rope,
    readonly right: Rope,
  ) {
    this.size = left.size + right.size;
    this.height = Math.max(left.height, right.height) + 1;
    this.isBalanced = left.isBalanced && right.isBalanced && Math.abs(left.height - right.height) < 2;
    this.isOwned = left.isOwned || right.isOwned;
    if (left instanceof Pair) left.parents++;
    if (right instanceof Pair) right.parents++;
  }
}

/** The only rope of size 0. It is never part of another. */
export const EMPTY = new Region(Buffer.alloc(0), 0, 0);

export function concat(left: Rope, right: Rope): Rope {
  if (left === EMPTY) return right;
  return right === EMPTY ? left : new Pair(left, right);
}

/** In order. `isWhole` is asked about a pair only after all that comes before it has been given. */
export function* partsOf(rope: Rope, isWhole: (part: Pair) => boolean): Generator<Rope, void> {
  const pending = rope === EMPTY ? [] : [rope];
  for (let part = pending.pop(); part; part = pending.pop()) {
    if (part instanceof Pair && !isWhole(part)) pending.push(part.right, part.left);
    else yield part;
  }
}

export function regionsOf(rope: Rope): Generator<Region, void> {
  return partsOf(rope, () => false) as Generator<Region, void>;
}

/** Joins balanced ropes whose heights differ by 2 at most. */
function rotated(left: Rope, right: Rope): Rope {
  if (left.height > right.height + 1) {
    const { left: outer, right: inner } = left as Pair;
    if (outer.height >= inner.height) return new Pair(outer, new Pair(inner, right));
    return new Pair(new Pair(outer, (inner as Pair).left), new Pair((inner as Pair).right, right));
  }
  if (right.height > left.height + 1) {
    const { left: inner, right: outer } = right as Pair;
    if (outer.height >= inner.height) return new Pair(new Pair(left, inner), outer);
    return new Pair(new Pair(left, (inner as Pair).left), new Pair((inner as Pair).right, outer));
  }
  return new Pair(left, right);
}

/** Like `concat`, for balanced ropes, and the result is balanced. */
export function join(left: Rope, right: Rope): Rope {
  if (left === EMPTY || right === EMPTY) return concat(left, right);
  if (left.height > right.height + 1) return rotated((left as Pair).left, join((left as Pair).right, right));
  if (right.height > left.height + 1) return rotated(join(left, (right as Pair).left), (right as Pair).right);
  return new Pair(left, right);
}

/** A long chain keeps a balanced form at every so many links, for the ropes that are its beginnings. */
const LINKS_PER_MILESTONE = 64;

function isBalancedApart(pair: Pair): boolean {
  return pair.parents > 1 || pair.balanced !== undefined || pair.height % LINKS_PER_MILESTONE === 0;
}

function knownBalance(rope: Rope): Rope | undefined {
  return rope.isBalanced ? rope : (rope as Pair).balanced;
}

function joinRange(parts: readonly Rope[], from: number, to: number): Rope {
  if (to - from === 1) return knownBalance(parts[from]) as Rope;
  const middle = (from + to) >>> 1;
  return join(joinRange(parts, from, middle), joinRange(parts, middle, to));
}

/** Takes time in proportion to the concatenations since its parts were last balanced, however often each part occurs. */
export function balance(rope: Rope): Rope {
  const pending: { pair: Pair; parts?: Rope[] }[] = knownBalance(rope) ? [] : [{ pair: rope as Pair }];
  for (let step = pending.pop(); step; step = pending.pop()) {
    const { pair } = step;
    if (step.parts) {
      pair.balanced = joinRange(step.parts, 0, step.parts.length);
    } else if (!pair.balanced) {
      const parts = [...partsOf(pair, (part) => part !== pair && (part.isBalanced || isBalancedApart(part)))];
      pending.push({ pair, parts });
      for (const part of parts) if (!knownBalance(part)) pending.push({ pair: part as Pair });
    }
  }
  return knownBalance(rope) as Rope;
}

/** The bytes from `from` up to `to`, which may lie outside the rope. It refers to no region that it does not overlap. */
export function slice(rope: Rope, from: number, to: number): Rope {
  if (from >= rope.size || to <= 0 || from >= to) return EMPTY;
  if (from <= 0 && to >= rope.size) return rope;
  if (rope instanceof Pair) {
    const { left, right } = rope;
    return join(slice(left, from, to), slice(right, from - left.size, to - left.size));
  }
  const skipped = Math.max(from, 0);
  return new Region(rope.store, rope.start + skipped, Math.min(to, rope.size) - skipped, rope.owner);
}

/** The region that holds a position inside the rope, and the position of its first byte. */
export function regionAt(rope: Rope, position: number): [Region, number] {
  let start = 0;
  let part = rope;
  while (part instanceof Pair) {
    const isRight = position - start >= part.left.size;
    if (isRight) start += part.left.size;
    part = isRight ? part.right : part.left;
  }
  return [part, start];
}
