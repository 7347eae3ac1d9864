import fs from "node:fs";
import { dispatch_async_and_wait, dispatch_sendable } from "@gcdjs/c-api";
import * as io from "@gcdjs/io";
import { describe, expect, test } from "vitest";
import * as os from "./fixtures.ts";
import { needsLinux } from "../../c-api/test/support/linux.ts";

const { global, MiB, onDescriptor, read, turns, write } = os;

function fifo() {
  const { path, reader } = os.fifo();
  return [reader, os.own(fs.openSync(path, "w"))];
}

// A call that waited would stop this thread, which alone could end that wait.
describe.each([
  ["a pipe", () => Object.values(os.pipe())],
  ["a FIFO", fifo],
  ["a socket", os.socketPair],
  ["a terminal", () => Object.values(os.terminal())],
])("when somebody clears O_NONBLOCK on %s", (_, open) => {
  test("a read still waits on the event loop, and the flag stays clear", async () => {
    const [reader, writer] = open();
    const { channel } = onDescriptor(reader);
    os.makeBlocking(reader);
    const reading = read(channel, { length: 2 });
    await turns();
    if (!os.isPortable()) expect(os.isNonBlocking(reader)).toBe(false);
    fs.writeSync(writer, "ab");
    expect(await reading).toEqual([[true, "ab", 0]]);
  });

  test("so does a write of more than there is room for", async () => {
    const [reader, writer] = open();
    const [from, to] = [reader, writer].map((fd) => onDescriptor(fd).channel);
    [reader, writer].forEach(os.makeBlocking);
    const content = Buffer.from(os.pattern(MiB / 2).toString("hex"));
    const writing = write(to, io.dispatch_data_create_concat(content.subarray(0, 5), content.subarray(5)));
    await turns();
    expect(io.dispatch_data_to_buffer(await io.dispatch_io_read_async(from, 0, MiB)).equals(content)).toBe(true);
    expect((await writing).at(-1)).toEqual([true, null, 0]);
  });
});

test("a channel outlasts another thread's, which puts the flag back", async () => {
  const { reader, writer } = os.pipe({ blocking: true });
  const create = dispatch_sendable(() => io.dispatch_io_create(io.DISPATCH_IO_STREAM, reader));
  const theirs = await dispatch_async_and_wait(global, create);
  const { channel } = onDescriptor(reader);
  await io.dispatch_io_close_async(theirs);
  const reading = read(channel, { length: 1 });
  await turns();
  fs.writeSync(writer, "x");
  expect(await reading).toEqual([[true, "x", 0]]);
});

test("a child that inherits the standard input does not make a read of it stop the event loop", async () => {
  needsLinux("a descriptor's flags");
  const source = `const channel = dispatch_io_create(DISPATCH_IO_STREAM, 0);
    (await import("node:child_process")).execFileSync("true", { stdio: "inherit" });
    dispatch_io_read(channel, 0, 1, dispatch_get_main_queue(), (done, data, error) => console.log(error));
    for (let turn = 0; turn < 5; turn++) await new Promise(setImmediate);
    dispatch_io_close(channel, DISPATCH_IO_STOP);`;
  expect(await os.runProgram(source)).toEqual(os.printed(String(os.E.ECANCELED)));
});
