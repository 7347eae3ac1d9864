import type { Operation } from "../operation/operation.ts";
import type { Read } from "../operation/read.ts";
import type { Owner } from "./owner.ts";

/** Performs a descriptor's operations, and ends each of them once. It never starts one before `add` has returned. */
export interface Engine {
  add(operation: Operation): void;
  resume(read: Read): void;
  /** Ends the operations that match, as soon as no system call is using them. */
  stop(matches: (operation: Operation) => boolean, error: number): void;
  /** Whether `later` would wait for `read` to end. */
  queuesBehind(later: Operation, read: Read): boolean;
  /** Lets go of the descriptor. No operation is left. */
  close(): void;
  /** After `close`: whether that has closed a descriptor that came from a path. */
  readonly hasClosedDescriptor?: boolean;
}

/** What an engine knows of its descriptor. */
export interface Target {
  readonly fd: number;
  readonly owner: Owner | undefined;
  /** Fails every operation, now and later, with EBADF. */
  condemn(): void;
}
