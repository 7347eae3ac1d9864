/** An ordinary typed array is lent to `dispatch_apply`. Anywhere else it is a copy to read. */
import { ownClass, prototypeChain } from "../../codec/classify.ts";
import { Loans } from "../../codec/index.ts";
import { createView, isOutOfBounds, isShared, viewClassOf } from "../../codec/views.ts";
import { cannotTravel, obstructed } from "../advice/refusals.ts";
import { adviceFor, whereDeclared } from "../advice/remedies.ts";
import { spell, type Trail } from "../advice/trail.ts";
import { Privates } from "../classes/privates.ts";
import type { LeafPart, Members, Part } from "../plan.ts";
import { functionFacts } from "../syntax/index.ts";
import { builtInOrigin, isStandardGlobal } from "./built-ins.ts";
import type { Exposure } from "./exposure.ts";
import type { Graph, View } from "./graph.ts";

/** Listing an array's keys makes a string of every index, so those of a longer one are looked up by name. */
export const LONGEST_TO_LIST = 4096;

export function describeView(graph: Graph, view: ArrayBufferView, trail: Trail | undefined): Part {
  if (isOutOfBounds(view))
    return cannotTravel(trail, "memory that has been transferred or resized away", "Capture a copy made before that");
  const part: LeafPart & Members = { kind: "leaf", value: view, keys: [], values: [], advice: adviceFor(trail) };
  if (!isShared(view.buffer)) graph.views.push({ part, original: view, trail });
  const prototype = Reflect.getPrototypeOf(view);
  const { length = 0 } = view as { length?: number };
  const names = new Set<string | symbol>();
  if (prototype && !builtInOrigin(prototype) && !isStandardGlobal(ownClass(prototype)?.name ?? "")) {
    const privates = Privates.fieldsOf(view, prototype);
    if (!privates) return obstructed(trail, "#private");
    graph.later(() => {
      part.parent = graph.slot(prototype, trail);
      graph.copyHidden(part, privates, trail);
    });
    const inTexts = (): string[] =>
      [...prototypeChain(prototype)].flatMap((link) => functionFacts(ownClass(link)?.source ?? "")?.names ?? []);
    for (const key of length <= LONGEST_TO_LIST ? Reflect.ownKeys(view).slice(length) : inTexts()) names.add(key);
  }
  const isField = (key: string | symbol): boolean => Object.hasOwn(view, key) && !/^\d+$/.test(key.toString());
  const copied = new Set<string | symbol>();
  graph.revisit(() => {
    const keys = [...new Set([...names, ...graph.names])].filter((key) => !copied.has(key) && isField(key));
    for (const key of keys) copied.add(key);
    graph.copyMembers(part, view, keys, trail);
  });
  return part;
}

/** The ordinary typed arrays of one capture. */
export class CapturedViews {
  /** Set if the code plainly writes to one: what to say wherever it cannot be lent. */
  readonly refusal: string | undefined;
  #snapshots: ArrayBufferView[] | undefined;

  constructor(
    private readonly views: readonly View[],
    private readonly exposure: Exposure,
  ) {
    const written = views.find(({ part }) => exposure.isWritten(part));
    this.refusal =
      written &&
      `the sendable writes to ${spell(written.trail)}, an ordinary typed array, which only dispatch_apply can lend. ` +
        `${whereDeclared(written.trail)}Allocate it with dispatch_shared, or pass it as the context of an _f call to copy it`;
  }

  /** Makes the plan hold shared twins of the arrays, and keeps them as they are now for `putInCopies`. */
  lend(): Loans {
    const loans = new Loans();
    if (this.refusal === undefined) this.#snapshots = this.#snapshot();
    for (const { part, original } of this.views) part.value = loans.lend(original);
    return loans;
  }

  #snapshot(): ArrayBufferView[] {
    return snapshotsOf(this.views.map(({ original }) => original));
  }

  /** Makes the plan hold the arrays as they were when they were captured. */
  putInCopies(areWatched: boolean): void {
    const snapshots = this.#snapshots ?? this.#snapshot();
    this.views.forEach(({ part, trail }, index) => {
      part.value = snapshots[index];
      if (areWatched && this.exposure.isExposed(part)) part.watched = spell(trail);
    });
  }
}

/** Views that overlap still do. */
function snapshotsOf(views: readonly ArrayBufferView[]): ArrayBufferView[] {
  const spans = new Map<ArrayBufferLike, { start: number; end: number; copy?: ArrayBufferLike }>();
  for (const { buffer, byteOffset, byteLength } of views) {
    const { start, end } = spans.get(buffer) ?? { start: Infinity, end: 0 };
    spans.set(buffer, {
      start: Math.min(start, byteOffset - (byteOffset % 8)),
      end: Math.max(end, byteOffset + byteLength),
    });
  }
  return views.map((view) => {
    const span = spans.get(view.buffer) as { start: number; end: number; copy?: ArrayBufferLike };
    span.copy ??= view.buffer.slice(span.start, span.end);
    return createView(viewClassOf(view), span.copy, view.byteOffset - span.start, view.byteLength);
  });
}
