/**
 * Payloads are counted, so none may lead back to itself. Sendables that name each other therefore travel as one payload,
 * in which each has the others by number.
 */
import { decodeEncoded, encodeForReuse } from "../closure/blueprint.ts";
import type { EncodedFunction } from "../closure/plan.ts";

export interface Member {
  readonly id: number;
  readonly bytes: Uint8Array;
  readonly externals: readonly (object | number)[];
}

/** No encoding starts with it. */
const MARK = 0xff;

/** The nodes on the ways from `start` back to itself, with `start` first. Empty if there is no such way. */
export function cycleThrough<Node>(start: Node, successorsOf: (node: Node) => readonly Node[]): Node[] {
  const predecessors = new Map<Node, Node[]>([[start, []]]);
  for (const node of predecessors.keys())
    for (const next of successorsOf(node)) predecessors.set(next, [...(predecessors.get(next) ?? []), node]);
  if (predecessors.get(start)?.length === 0) return [];
  const cycle = new Set([start]);
  for (const node of cycle) for (const before of predecessors.get(node) ?? []) cycle.add(before);
  return [...cycle];
}

export function encodeCycle(members: readonly Member[]): EncodedFunction {
  const { bytes, externals } = encodeForReuse(members);
  return { bytes: Buffer.concat([Uint8Array.of(MARK), bytes]), externals };
}

/** Undefined for an ordinary blueprint. */
export function decodeCycle({ bytes, externals }: EncodedFunction): Member[] | undefined {
  return bytes[0] === MARK ? (decodeEncoded({ bytes: bytes.subarray(1), externals }) as Member[]) : undefined;
}
