import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import * as gcd from "@gcdjs/c-api";
import { expect, onTestFinished } from "vitest";
import { recorder, turns } from "../kernel/fixtures.ts";
import { needsLinux } from "../support/linux.ts";

export * from "../kernel/fixtures.ts";

export const NOW = gcd.DISPATCH_TIME_NOW;
export const FOREVER = gcd.DISPATCH_TIME_FOREVER;
export const inMilliseconds = (milliseconds) => gcd.dispatch_time(NOW, milliseconds * 1e6);
export const failure = (code, message) =>
  expect.objectContaining({ code: `ERR_DISPATCH_${code}`, message: expect.stringMatching(message) });

/** An inactive source on a serial queue of its own, whose errors are recorded. It is cancelled when the test ends. */
export function create(type, handle = 0, mask = 0, queue = gcd.dispatch_queue_create(type)) {
  const source = gcd.dispatch_source_create(gcd[`DISPATCH_SOURCE_TYPE_${type}`], handle, mask, queue);
  const errors = recorder();
  gcd.dispatch_queue_set_error_handler(queue, errors.record);
  onTestFinished(() => {
    gcd.dispatch_source_cancel(source);
    expect(errors.values).toEqual([]);
  });
  return { source, queue, errors };
}

/** An active source that records its data, or what `handler` makes of it. */
export function watch(type, handle = 0, mask = 0, handler = (data) => data) {
  const made = create(type, handle, mask);
  const calls = recorder();
  gcd.dispatch_source_set_event_handler(made.source, () => {
    calls.record(handler(gcd.dispatch_source_get_data(made.source), made.source));
  });
  gcd.dispatch_activate(made.source);
  return { ...made, ...calls };
}

/** A handler for `watch` that lets a level be seen once for each `dispatch_resume`. */
export function thenSuspend(data, source) {
  gcd.dispatch_suspend(source);
  return data;
}

export function cancellation(source) {
  return new Promise((resolve) => gcd.dispatch_source_set_cancel_handler(source, resolve));
}

export async function expectSilence({ values }) {
  await turns();
  expect(values).toEqual([]);
}

export function gate() {
  let open;
  return { opened: new Promise((resolve) => (open = resolve)), open };
}

/** A block object that records values on this thread, from whichever thread `dispatch_async_f` submits it. */
export function mailbox() {
  const calls = recorder();
  return { ...calls, block: gcd.dispatch_block_create(0, calls.record) };
}

const names = Object.keys(gcd).filter((name) => /^dispatch_/i.test(name));

/** Runs a program, in which every name of the API is imported, and `start` makes an active source. */
export function run(program, flags = [], descriptorLimit = undefined) {
  const input = `import { ${names} } from "@gcdjs/c-api";
    import fs from "node:fs";
    function start(type, handle, mask, handler) {
      const source = dispatch_source_create("DISPATCH_SOURCE_TYPE_" + type, handle, mask, null);
      dispatch_source_set_event_handler(source, () => handler(source));
      dispatch_activate(source);
      return source;
    }
    ${program}`;
  if (descriptorLimit) needsLinux("ulimit");
  const limit = descriptorLimit ? ["sh", "-c", `ulimit -n ${descriptorLimit} && exec "$@"`, "sh"] : [];
  const [command, ...args] = [...limit, process.execPath, ...flags, "--input-type=module"];
  const { status, signal, stdout, stderr } = spawnSync(command, args, {
    input,
    cwd: fileURLToPath(new URL("../..", import.meta.url)),
    env: { ...process.env, NO_COLOR: "1", FORCE_COLOR: undefined },
    encoding: "utf8",
    timeout: 50_000,
    killSignal: "SIGKILL",
  });
  return { exit: status ?? signal, stdout: stdout.trim(), stderr };
}

export const printed = (stdout, exit = 0) => ({ exit, stdout, stderr: "" });
