import type { Session } from "node:inspector";

/**
 * V8 answers Deno's session at once too, but the session queues each message, and reads the queue in a callback of
 * `process.nextTick`. This takes that callback, and calls it before `post` returns.
 */
export function answerAtOnce(session: Session): void {
  const post = session.post.bind(session) as (...request: unknown[]) => void;
  let readQueue: (() => void) | undefined;
  session.post = (...request: unknown[]): void => {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it is only put back
    const { nextTick } = process;
    process.nextTick = (callback: () => void): void => void (readQueue = callback);
    try {
      post(...request);
    } finally {
      process.nextTick = nextTick;
    }
    readQueue?.();
  };
}
