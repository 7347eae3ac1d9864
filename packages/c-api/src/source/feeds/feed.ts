import type { Task } from "../../task/task.ts";

/** Where one source's events come from. It lives on the source's home thread, from activation to cancellation. */
export interface Feed {
  /** False once no event can come, after which the source no longer keeps the process alive. */
  readonly canFire: boolean;
  /** Whether an event is pending. If none is, the listener hears of the next. */
  poll(): boolean;
  /** Nobody wants events for now. The next `poll` ends that. */
  pause?(): void;
  /**
   * For a feed that reports a level: latches it, and says whether there is still an event. It is called just before the
   * handler if that runs `here`, and otherwise just before the handler is submitted.
   */
  measure?(here: boolean): boolean;
  close(): void;
}

/** A feed calls `review` and `lose` from the event loop, never from inside one of its own methods but `measure`. */
export interface FeedListener {
  /** It is worth calling `poll`. */
  review(): void;
  /** What the feed watches is gone. An error says that this was not an orderly end. */
  lose(error?: Error): void;
  /** The last call of the event handler, if that is a closure of this thread's, not async, and the next is the same. */
  plainCall(): Task | undefined;
}
