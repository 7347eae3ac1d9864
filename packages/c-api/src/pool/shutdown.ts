/** The messages by which the main thread has a pool thread end in order, and that thread's side of them. */
import { MAIN } from "../memory/arena.ts";
import { queueMicrotask } from "../platform/clock.ts";
import { isNode } from "../platform/other-runtimes.ts";
import { reportUncaught } from "../task/report.ts";
import { ExitWork, runCleanups, runCleanupsNow, setExitWork } from "../thread/cleanups.ts";
import { forwardExitCode } from "../thread/exit-code.ts";
import { defineMail } from "../thread/mail.ts";
import { watchWrites } from "../thread/writes.ts";
import { packThrown, unpack } from "../transport/pack.ts";
import { releasePayload } from "../transport/payload.ts";

/** Node's own and Bun's, on every Worker. */
const NODE_LISTENERS = ["flushSync", "handleProcessExit", "onAck"];

/** On the main thread. */
export const shutdownReplies = {
  /** The threads that have yet to answer. */
  awaited: new Set<number>(),
  /** Held back, as the first to be reported may end the process. */
  errors: [] as unknown[],
};

const sendAnswer = defineMail<undefined>("shutdown answer", (_, thread) => shutdownReplies.awaited.delete(thread));

const sendError = defineMail<number>("cleanupError", (payload) => {
  shutdownReplies.errors.push(unpack(payload));
  releasePayload(payload);
});

function passOn(error: unknown): void {
  sendError(MAIN, packThrown(error));
}

function answer(): void {
  forwardExitCode();
  sendAnswer(MAIN, undefined);
}

export const askAboutWrites = defineMail<undefined>("writes", () => {
  watchWrites();
  answer();
});

export const askToCleanUp = defineMail<undefined>("cleanUp", () => {
  queueMicrotask(() => {
    void runCleanups(passOn).then(answer);
  });
});

/**
 * The one message that runs user code, as `process.exit` would at this place. The thread lives on until Node stops it,
 * for the main thread's later listeners may still have work for it.
 */
export const askToExit = defineMail<number>("runExit", (code) => {
  runCleanupsNow(passOn);
  try {
    process.emit("exit", code);
  } catch (error) {
    passOn(error);
  }
  process.removeAllListeners("exit");
  answer();
});

/** Called as a pool thread starts. `last` gets the code if the thread exits before the process does. */
export function prepareShutdown(last: (code: number) => void): void {
  if (process.listeners("exit").some(({ name }) => !NODE_LISTENERS.includes(name)))
    setExitWork(ExitWork.ExitListeners, true);
  process.prependListener("exit", (code) => {
    // Elsewhere than on Node, the main thread takes the code for the thread's end.
    if (!isNode) runCleanupsNow(reportUncaught);
    last(code);
    runCleanupsNow(reportUncaught);
  });
  process.on("newListener", (event: string | symbol) => {
    if (event === "exit") setExitWork(ExitWork.ExitListeners, true);
  });
}
