/** Makes a pool thread's `process.exitCode` the program's. Node's setter cannot be replaced, so the thread looks. */
import { MAIN } from "../memory/arena.ts";
import { defineMail } from "./mail.ts";

export const exiting = {
  /** Set on the main thread once the process is exiting. A code that it was given for that stands. */
  begun: false,
};

/** It is read after every job, and V8 inlines the getter only if it is called directly. */
const readCode: () => typeof process.exitCode =
  Object.getOwnPropertyDescriptor(process, "exitCode")?.get?.bind(process) ?? (() => process.exitCode);

const sendCode = defineMail<typeof process.exitCode>("exitCode", (code) => {
  if (!exiting.begun || process.exitCode === undefined) process.exitCode = code;
});

/** Called on a pool thread after user code, and before another thread can learn that it has run. */
export function forwardExitCode(): void {
  const code = readCode();
  if (code === undefined) return;
  // So that setting the same code again is noticed too.
  process.exitCode = undefined;
  sendCode(MAIN, code);
}
