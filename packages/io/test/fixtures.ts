import { execFile } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { constants } from "node:os";
import { fileURLToPath } from "node:url";
import { dispatch_get_global_queue } from "@gcdjs/c-api";
import {
  dispatch_data_get_size,
  dispatch_data_to_buffer,
  dispatch_io_close,
  dispatch_io_create,
  dispatch_io_create_with_path,
  dispatch_io_read,
  DISPATCH_IO_STOP,
  DISPATCH_IO_STREAM,
  dispatch_io_write,
  SIZE_MAX,
} from "@gcdjs/io";
import { onTestFinished } from "vitest";
import { turns } from "../../c-api/test/kernel/fixtures.ts";
import { needsLinux } from "../../c-api/test/support/linux.ts";

export * from "../../c-api/test/kernel/fixtures.ts";

export const E = constants.errno;
export const MiB = 1024 * 1024;
export const global = dispatch_get_global_queue(0, 0);

export const text = (data) => (data === null ? null : dispatch_data_to_buffer(data).toString("latin1"));
export const size = (data) => (data === null ? null : dispatch_data_get_size(data));

export function gate() {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  return { open, opened };
}

/** Bytes of every value, in which a shift or a swap shows. */
export function pattern(length) {
  const words = Uint32Array.from({ length: Math.ceil(length / 4) }, (_, i) => Math.imul(i + 1, 0x9e3779b1));
  return Buffer.from(words.buffer, 0, length);
}

export async function until(condition) {
  while (!condition()) await turns(1);
}

/** A channel that is stopped when the test ends. `cleaned` resolves to what its clean-up handler gets. */
export function tracked(create) {
  const { open, opened } = gate();
  const cleanups = [];
  const channel = create(global, (error) => open(cleanups[cleanups.push(error) - 1]));
  onTestFinished(async () => {
    if (cleanups.length > 0) return;
    dispatch_io_close(channel, DISPATCH_IO_STOP);
    await turns(2);
  });
  return { channel, cleaned: opened, cleanups };
}

export function onDescriptor(fd, type = DISPATCH_IO_STREAM) {
  if (type !== DISPATCH_IO_STREAM) needsLinux("a descriptor's position");
  return tracked((...rest) => dispatch_io_create(type, fd, ...rest));
}

export const onPath = (path, flags = "r", type = DISPATCH_IO_STREAM) =>
  tracked((...rest) => dispatch_io_create_with_path(type, path, flags, 0o600, ...rest));

/** A promise of every call up to the last, as [done, data, error]. Its `calls` has those so far. */
function record(submit, show, during) {
  const calls = [];
  const { open, opened } = gate();
  submit((done, data, error) => {
    calls.push([done, show(data), error]);
    if (done) open(calls);
    return during?.(done, data, error);
  });
  return Object.assign(opened, { calls });
}

export const read = (channel, { offset = 0, length = SIZE_MAX, queue = global, show = text, during } = {}) =>
  record((handler) => dispatch_io_read(channel, offset, length, queue, handler), show, during);

export function write(channel, data, { offset = 0, queue = global, show = text, during } = {}) {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  return record((handler) => dispatch_io_write(channel, offset, bytes, queue, handler), show, during);
}

export function positionOf(fd) {
  needsLinux("/proc");
  return Number(/^pos:\s*(\d+)/m.exec(fs.readFileSync(`/proc/self/fdinfo/${fd}`, "utf8"))[1]);
}

/** Runs a module that has the names of both packages and `fs`. `before` is shell commands, and `flags` Node's. */
export async function runProgram(source, { before, flags = [], input } = {}) {
  const prelude = `import * as core from "@gcdjs/c-api"; import * as io from "@gcdjs/io"; import fs from "node:fs";
    Object.assign(globalThis, core, io);`;
  if (before) needsLinux("a shell");
  const shell = before ? ["sh", "-c", `${before}; exec "$@"`, "sh"] : [];
  const [file, ...parameters] = [...shell, process.execPath, ...flags, "--input-type=module", "-e", prelude + source];
  const options = { cwd: fileURLToPath(new URL("..", import.meta.url)), timeout: 50_000 };
  const { open, opened } = gate();
  const child = execFile(file, parameters, options, (_, stdout, stderr) => open({ stdout: stdout.trim(), stderr }));
  if (input !== undefined) child.stdin.write(input);
  const [[status], output] = await Promise.all([once(child, "exit"), opened]);
  return { status, ...output };
}

export const printed = (stdout) => ({ status: 0, stdout, stderr: "" });
