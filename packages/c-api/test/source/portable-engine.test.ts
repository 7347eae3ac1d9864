/** Sources on the engine that macOS, Windows and Linux without koffi have. */
import { spawn } from "node:child_process";
import dgram from "node:dgram";
import { once } from "node:events";
import fs from "node:fs";
import * as gcd from "@gcdjs/c-api";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import * as os from "./fixtures.ts";
import { needsLinux } from "../support/linux.ts";

beforeEach(() => needsLinux("the Linux engine's fixtures"));

const { cancellation, create, expectSilence, failure, thenSuspend, watch } = os;

process.env.DISPATCH_ENGINE = "portable";
const emitWarning = vi.spyOn(process, "emitWarning").mockImplementation(() => undefined);
const warnings = () => emitWarning.mock.calls.map(([message, { code }]) => `${code} ${message}`).join("\n");

describe("the Linux engine's tests", () => import("./descriptors.test.ts"));

function pretendToBe(platform) {
  const real = Object.getOwnPropertyDescriptor(process, "platform");
  Object.defineProperty(process, "platform", { value: platform });
  onTestFinished(() => void Object.defineProperty(process, "platform", real));
}

function fifoEnds() {
  const { path, reader } = os.fifo();
  return [reader, os.own(fs.openSync(path, "w"))];
}

describe.each([
  ["a pipe", () => Object.values(os.pipe({ blocking: true }))],
  ["a FIFO", fifoEnds],
  ["a socket", os.socketPair],
  ["a terminal", () => Object.values(os.terminal()).reverse()],
  ["a terminal's master", () => Object.values(os.terminal())],
])("%s", (name, open) => {
  test("READ waits, consumes nothing, and leaves the descriptor open with its flags", async () => {
    const [reader, writer] = open();
    const wasNonBlocking = os.isNonBlocking(reader);
    const read = watch("READ", reader, 0, thenSuspend);
    await expectSilence(read);
    fs.writeSync(writer, "ab\n");
    expect([await read.next(), os.readText(reader, 1)]).toEqual([1, "a"]);
    gcd.dispatch_resume(read.source);
    await read.next();
    gcd.dispatch_source_cancel(read.source);
    gcd.dispatch_resume(read.source);
    await cancellation(read.source);
    expect([os.readText(reader, 1), os.isNonBlocking(reader)]).toEqual(["b", wasNonBlocking]);
    expect(warnings()).toMatch(/DISPATCH_INEXACT_SOURCE .*data is 1/);
  });

  test.skipIf(name.includes("terminal"))("READ fires for the end of a writer that had gone already", async () => {
    const [reader, writer] = open();
    fs.writeSync(writer, "last");
    os.close(writer);
    const read = watch("READ", reader, 0, () => os.readText(reader));
    expect([await read.next(), await read.next()]).toEqual(["last", ""]);
  });

  test("may be closed right after the cancellation, or under its source", async () => {
    const [[first], [second]] = [open(), open()];
    const [cancelled, other] = [watch("READ", first), watch("READ", second)];
    await null;
    gcd.dispatch_source_cancel(cancelled.source);
    os.close(first);
    os.close(second);
    await os.turns();
    gcd.dispatch_suspend(other.source);
    await os.turns();
    gcd.dispatch_resume(other.source);
    expect(await other.errors.next()).toEqual(failure("INVALID_STATE", /closed/));
  });
});

test("a sendable handler gets every byte of a child's output", async () => {
  const { path, reader } = os.fifo();
  const { source, queue } = create("READ", reader);
  const total = gcd.dispatch_shared(Float64Array, 1);
  const { readSync } = fs;
  const drain = gcd.dispatch_sendable(() => {
    const count = readSync(gcd.dispatch_source_get_handle(source), Buffer.alloc(65536));
    if (count === 0) gcd.dispatch_source_cancel(source);
    total[0] += count;
  });
  gcd.dispatch_source_set_event_handler(source, drain);
  gcd.dispatch_activate(source);
  spawn("sh", ["-c", 'head -c 1000000 /dev/zero > "$0"', path]);
  await cancellation(source);
  expect(await gcd.dispatch_sync(queue, () => total[0])).toBe(1_000_000);
});

test("WRITE on a pipe fires, and says that it cannot see the room", async () => {
  const { reader, writer } = os.pipe();
  const write = watch("WRITE", writer, 0, (_, source) => thenSuspend(fs.writeSync(writer, "x"), source));
  expect([await write.next(), os.readText(reader)]).toEqual([1, "x"]);
  expect(warnings()).toMatch(/DISPATCH_INEXACT_SOURCE .*has room/);
});

test("WRITE on descriptor 1 follows process.stdout", () => {
  const program = `start("WRITE", 1, 0, (source) => {
    console.log(dispatch_source_get_handle(source), dispatch_source_get_data(source) === process.stdout.writableHighWaterMark);
    dispatch_source_cancel(source);
  });`;
  expect(os.run(program, ["--no-addons"])).toEqual(os.printed("1 true"));
});

describe("what cannot be watched is refused by name", () => {
  test("a device, and a datagram socket", async () => {
    expect(() => create("READ", os.own(fs.openSync("/dev/random", "r")))).toThrow(failure("UNSUPPORTED", /device/));
    const socket = dgram.createSocket("udp4").bind(0, "127.0.0.1");
    await once(socket, "listening");
    onTestFinished(() => void socket.close());
    const symbol = Object.getOwnPropertySymbols(socket).find((key) => socket[key]?.handle);
    const { errors } = watch("READ", socket[symbol].handle.fd);
    expect(await errors.next()).toEqual(failure("INVALID_STATE", /Node cannot open it as a stream/));
  });

  test("on macOS, the renaming of a descriptor's file", () => {
    const { fd, path } = os.scratchFile();
    pretendToBe("darwin");
    const both = gcd.DISPATCH_VNODE_RENAME | gcd.DISPATCH_VNODE_WRITE;
    expect(() => create("VNODE", fd, both)).toThrow(failure("UNSUPPORTED", /DISPATCH_VNODE_RENAME.*path/));
    create("VNODE", fd, gcd.DISPATCH_VNODE_WRITE);
    create("VNODE", path, both);
  });

  test("on Windows, a file's or a pipe's descriptor, and signals that never come", () => {
    const [{ fd }, { reader }] = [os.scratchFile(), os.pipe()];
    pretendToBe("win32");
    expect(() => create("VNODE", fd, gcd.DISPATCH_VNODE_WRITE)).toThrow(failure("UNSUPPORTED", /Give its path/));
    expect(() => create("READ", reader)).toThrow(failure("UNSUPPORTED", /new net\.Socket/));
    expect(() => create("SIGNAL", "SIGTERM")).toThrow(failure("UNSUPPORTED", /never delivers SIGTERM/));
    create("SIGNAL", "SIGINT");
  });
});
