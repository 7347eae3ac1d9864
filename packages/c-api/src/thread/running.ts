/** What this thread is running, and how many jobs of its own are out. */
import type { JobAddress } from "../memory/addresses.ts";

/** One run of one block. Layers use it as the key of what they keep for that run. */
export interface Frame {
  readonly job: JobAddress;
  readonly serial: number;
  /** For a lock: the frame that took it, in which the code goes on once this one has ended. */
  outer?: Frame | undefined;
  /** For a lock that code has awaited inside another frame: the frame that counts the leaves of both. */
  readonly counter?: Frame | undefined;
  /** See `task/stamp.ts`. */
  leaves: number;
  /** Set if one of its promises may have a reaction that `leaves` does not count. */
  hasUncounted: boolean;
  /** For an async block: it settles when the block has ended. */
  end?: Promise<void> | undefined;
}

export const running = {
  /** 0 outside any block. */
  job: 0,
  /** The frame of `job`, made when it is first needed. */
  frame: undefined as Frame | undefined,
  /** Async jobs that have started on this thread and not ended, and the holds that it has. */
  unfinished: [] as number[],
};

export const owned = {
  /** Jobs that have not come back, but for watches. */
  pending: 0,
  /** Those of them that somebody awaits and that another thread may end. */
  awaited: 0,
  sendables: 0,
};
