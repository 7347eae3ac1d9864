/** Assertions about the runtime's own state, which only the debug build has. See CONTRIBUTING.md. */

/** How long a signal may take to end the process before it counts as handled. */
const SIGNAL_MS = 1000;

/**
 * Write `if (DEBUG) invariant(...)`, so that the release build has neither the condition nor the message. A failure
 * ends the process from whichever thread it is on: an exception would be caught, and passed on as a block's own.
 */
export function invariant(condition: boolean, mustHold: string): asserts condition {
  if (!condition) abort(mustHold);
}

function abort(mustHold: string): void {
  try {
    const { threadId } = process.getBuiltinModule("node:worker_threads");
    const frames = new Error().stack?.split("\n").slice(3).join("\n") ?? "";
    const report = `gcdjs: invariant violated on thread ${threadId}: ${mustHold}\n${frames}\n`;
    process.getBuiltinModule("node:fs").writeSync(2, report);
  } finally {
    // A worker has no `process.abort`, and the program may listen for the signal.
    process.kill(process.pid, "SIGABRT");
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, SIGNAL_MS);
    process.kill(process.pid, "SIGKILL");
  }
}
