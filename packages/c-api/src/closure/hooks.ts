import type { AnyFunction } from "./plan.ts";

/** Makes, on its home thread, a closure that was written inside a sendable. */
export type HomeMaker = (index: number, own: Readonly<Record<string, unknown>>) => AnyFunction;

/** What capture and rebuild need of handles. The modules that define those set these. */
export const handleHooks = {} as {
  isMainQueue: (value: unknown) => boolean;
  /** Gives a handle that keeps `make` alive on this thread for as long as any thread can reach the handle. */
  anchor: (make: HomeMaker) => object;
  /** Gives a block object that runs on the anchor's thread. */
  sendHome: (anchor: object, index: number, own: Record<string, unknown>) => object;
};
