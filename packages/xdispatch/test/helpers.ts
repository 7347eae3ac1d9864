import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { $, block, globalQueue, mainQueue } from "@gcdjs/xdispatch";
import { expect } from "vitest";

/** A promise that the test settles by hand. */
export function gate<Value = void>() {
  let open!: (value: Value) => void;
  const opened = new Promise<Value>((resolve) => (open = resolve));
  return { open, opened };
}

export const nextTurn = () => new Promise((resolve) => setImmediate(resolve));

export const dispatchError = (code, message) =>
  expect.objectContaining({
    name: "DispatchError",
    code: `ERR_DISPATCH_${code}`,
    message: expect.stringMatching(message),
  });

/** Runs a module that has the package as `x` in a process of its own, and gives what it printed. */
export async function runProgram(source) {
  const program = `import * as x from "@gcdjs/xdispatch";\n${source}`;
  const options = { cwd: join(import.meta.dirname, ".."), timeout: 50_000 };
  const { stdout } = await promisify(execFile)(process.execPath, ["--input-type=module", "-e", program], options);
  return stdout.trim();
}

/** Blocks in a kernel until a second thread has come, so that a loop is known to have used more than one. */
export function meetAnotherThread(seats: Int32Array, threadId: number) {
  const first = Atomics.compareExchange(seats, 0, 0, threadId + 1);
  if (first === 0) Atomics.wait(seats, 1, 0);
  else if (first !== threadId + 1 && Atomics.exchange(seats, 1, 1) === 0) Atomics.notify(seats, 1);
}

/** Collects values, and lets a test wait until there are enough. */
export function recorder() {
  const values = [];
  let changed = gate();
  const record = (value?: unknown) => {
    values.push(value);
    changed.open();
  };
  async function until(count) {
    while (values.length < count) await (changed = gate()).opened;
    return values;
  }
  // A block comes home from any thread, and so does what a sendable passes to `send`.
  const home = block(record);
  return { values, record, until, send: $((value) => mainQueue().async(home, value)) };
}

/** Long enough for whatever is ready on this thread to have run. */
export async function settle() {
  for (let turn = 0; turn < 3; turn++) await globalQueue("background").asyncAndWait(nextTurn);
}

export const range = (length, at = (index) => index) => Array.from({ length }, (_, index) => at(index));

/** What came before a failure stays in `values`. */
export async function collect(iterable, values = []) {
  for await (const value of iterable) values.push(value);
  return values;
}
