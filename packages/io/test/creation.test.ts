import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import {
  dispatch_queue_create,
  dispatch_queue_get_backlog,
  dispatch_release,
  dispatch_resume,
  dispatch_suspend,
} from "@gcdjs/c-api";
import * as io from "@gcdjs/io";
import { describe, expect, test } from "vitest";
import {
  close,
  E,
  fifo,
  gate,
  global,
  onDescriptor,
  onPath,
  openDescriptors,
  pipe,
  positionOf,
  own,
  read,
  readText,
  reuse,
  scratchDirectory,
  scratchFile,
  socketPair,
  terminal,
  tracked,
  turns,
  write,
} from "./fixtures.ts";
import { needsLinux } from "../../c-api/test/support/linux.ts";

const { DISPATCH_IO_RANDOM: RANDOM, DISPATCH_IO_STREAM: STREAM } = io;
const derived = (type, parent) => tracked((...rest) => io.dispatch_io_create_with_io(type, parent, ...rest));

describe("failures", () => {
  test.each([
    ["a descriptor that is not open", "EBADF", () => onDescriptor(2 ** 30)],
    ["descriptor -1", "EBADF", () => onDescriptor(-1)],
    ["a directory", "EISDIR", () => onDescriptor(own(fs.openSync(scratchDirectory())))],
    ["a directory's path", "EISDIR", () => onPath(scratchDirectory())],
    ["a random pipe", "ESPIPE", () => onDescriptor(pipe().reader, RANDOM)],
    ["a random socket", "ESPIPE", () => onDescriptor(socketPair()[0], RANDOM)],
    ["a random terminal", "ESPIPE", () => onDescriptor(terminal().slave, RANDOM)],
    ["a random FIFO's path", "ESPIPE", () => onPath(fifo().path, "r", RANDOM)],
    ["a missing path", "ENOENT", () => onPath(join(scratchDirectory(), "none"))],
    ["a new file in a missing folder", "ENOENT", () => onPath(join(scratchDirectory(), "none", "file"), "w")],
    ["a path through a file", "ENOTDIR", () => onPath(join(scratchFile().path, "file"), "w")],
    ["the child of a failed channel", "EBADF", () => derived(STREAM, onDescriptor(-1).channel)],
  ])("%s gives a channel, and %s to its clean-up handler and its operations", async (_, code, create) => {
    const { channel, cleaned, cleanups } = create();
    expect(await cleaned).toBe(E[code]);
    expect(await read(channel)).toEqual([[true, null, E[code]]]);
    expect(await write(channel, "kept")).toEqual([[true, "kept", E[code]]]);
    expect(io.dispatch_io_get_descriptor(channel)).toBe(-1);
    await expect(io.dispatch_io_close_async(channel)).rejects.toMatchObject({ code });
    expect(cleanups).toHaveLength(1);
  });

  test("bad arguments throw and name themselves, and no handler is called", async () => {
    const { path, fd } = scratchFile("abc");
    const { channel } = onDescriptor(fd);
    const called = [];
    const handler = () => called.push(1);
    const bytes = Buffer.from("x");
    for (const [name, call] of [
      ["type", () => io.dispatch_io_create(2, fd, global, handler)],
      ["fd", () => io.dispatch_io_create(STREAM, "3", global, handler)],
      ["fd", () => io.dispatch_read(1.5, 1, global, handler)],
      ["queue", () => io.dispatch_io_create(STREAM, fd, {}, handler)],
      ["cleanup_handler", () => io.dispatch_io_create(STREAM, fd, global, 1)],
      ["path", () => io.dispatch_io_create_with_path(STREAM, "relative", 0, 0, global, handler)],
      ["path", () => io.dispatch_io_create_with_path(STREAM, `${path}\0`)],
      ["oflag", () => io.dispatch_io_create_with_path(STREAM, path, "rw")],
      ["mode", () => io.dispatch_io_create_with_path(STREAM, path, "r", -1)],
      ["io", () => io.dispatch_io_create_with_io(STREAM, fd, global, handler)],
      ["channel", () => io.dispatch_io_read(fd, 0, 1, global, handler)],
      ["offset", () => io.dispatch_io_read(channel, -1, 1, global, handler)],
      ["offset", () => io.dispatch_io_write(channel, Infinity, bytes, global, handler)],
      ["length", () => io.dispatch_io_read(channel, 0, NaN, global, handler)],
      ["io_handler", () => io.dispatch_io_read(channel, 0, 1, global)],
      ["data", () => io.dispatch_io_write(channel, 0, "text", global, handler)],
      ["data", () => io.dispatch_write(fd, null, global, handler)],
      ["barrier", () => io.dispatch_io_barrier(channel, null)],
      ["flags", () => io.dispatch_io_close(channel, 2)],
      ["low_water", () => io.dispatch_io_set_low_water(channel, -1)],
      ["high_water", () => io.dispatch_io_set_high_water(channel, "1")],
      ["interval", () => io.dispatch_io_set_interval(channel, -1, 0)],
      ["an option", () => io.dispatch_io_create_readable(channel, { encoding: "utf8" })],
      ["options.signal", () => io.dispatch_io_create_writable(channel, { signal: 1 })],
      ["error", () => io.dispatch_io_error(0)],
    ]) {
      const message = expect.stringContaining(`: ${name} must be`);
      expect(call).toThrow(expect.objectContaining({ code: "ERR_DISPATCH_INVALID_ARGUMENT", message }));
    }
    await expect(io.dispatch_io_read_async(channel, 0, -1)).rejects.toThrow("length must be");
    await expect(io.dispatch_read_async("3", 1)).rejects.toThrow("fd must be");
    expect(await read(channel, { length: 3 })).toEqual([[true, "abc", 0]]);
    expect(called).toEqual([]);
  });

  test("a queue may be released while an operation still has to call on it", async () => {
    const { reader, writer } = pipe();
    const queue = dispatch_queue_create("short-lived", null);
    const reading = read(onDescriptor(reader).channel, { length: 1, queue });
    dispatch_release(queue);
    await turns();
    fs.writeSync(writer, "x");
    expect(await reading).toEqual([[true, "x", 0]]);
  });
});

describe("from a path", () => {
  test("the file is opened for the first operation, and closed before the clean-up handler", async () => {
    const path = join(scratchDirectory(), "new");
    const { channel, cleaned } = onPath(path, fs.constants.O_WRONLY | fs.constants.O_CREAT);
    await turns();
    expect([fs.existsSync(path), io.dispatch_io_get_descriptor(channel)]).toEqual([false, -1]);
    await write(channel, "made");
    const fd = io.dispatch_io_get_descriptor(channel);
    if (process.platform !== "win32") expect(fs.fstatSync(fd).mode & 0o777).toBe(0o600);
    io.dispatch_io_close(channel, 0);
    expect(io.dispatch_io_get_descriptor(channel)).toBe(-1);
    expect(await cleaned).toBe(0);
    expect(() => fs.fstatSync(fd)).toThrow("EBADF");
    expect(fs.readFileSync(path, "utf8")).toBe("made");
  });

  test("with no clean-up handler, no block is submitted that a dying thread could lose", async () => {
    const queue = dispatch_queue_create("clean-up");
    dispatch_suspend(queue);
    const channel = io.dispatch_io_create_with_path(io.DISPATCH_IO_STREAM, scratchFile("abc").path, "r", 0, queue);
    await io.dispatch_io_read_async(channel, 0, 3);
    await io.dispatch_io_close_async(channel);
    expect(dispatch_queue_get_backlog(queue)).toBe(0);
    dispatch_resume(queue);
  });

  test("a barrier opens it, and sees the descriptor although a close has followed", async () => {
    const { channel, cleaned } = onPath(scratchFile("abc").path);
    let found;
    io.dispatch_io_barrier(channel, () => (found = readText(io.dispatch_io_get_descriptor(channel))));
    io.dispatch_io_close(channel, 0);
    await cleaned;
    expect(found).toBe("abc");
  });

  test("a failure to open it goes to every operation and to the clean-up handler", async () => {
    const { channel, cleaned } = onPath(scratchFile("old").path, "wx");
    expect(await Promise.all([write(channel, "a"), read(channel)])).toEqual([
      [[true, "a", E.EEXIST]],
      [[true, null, E.EEXIST]],
    ]);
    io.dispatch_io_close(channel, 0);
    expect(await cleaned).toBe(E.EEXIST);
  });

  test.each([
    ["w", "new"],
    ["a", "old!new"],
    ["r+", "new!"],
    ["as+", "old!new"],
  ])("flags %s mean what they do to fs", async (flags, expected) => {
    const { path } = scratchFile("old!");
    await write(onPath(path, flags).channel, "new");
    expect(fs.readFileSync(path, "utf8")).toBe(expected);
  });

  test.each([pathToFileURL, Buffer.from])("the path may be a URL or a Buffer", async (convert) => {
    expect(await read(onPath(convert(scratchFile("abc").path)).channel, { length: 3 })).toEqual([[true, "abc", 0]]);
  });

  test.each(["reader", "writer"])("a FIFO's %s waits for the other end", async (first) => {
    needsLinux("FIFOs");
    const path = join(scratchDirectory(), "fifo");
    execFileSync("mkfifo", [path]);
    const start = {
      reader: () => read(onPath(path, "r").channel),
      writer() {
        const { channel } = onPath(path, "w");
        const writing = write(channel, "met");
        io.dispatch_io_close(channel, 0);
        return writing;
      },
    };
    const results = { [first]: start[first]() };
    await turns(50);
    expect(results[first].calls).toEqual([]);
    results.reader ??= start.reader();
    results.writer ??= start.writer();
    expect(await results.writer).toEqual([[true, null, 0]]);
    expect(await results.reader).toEqual([
      [false, "met", 0],
      [true, "", 0],
    ]);
  });

  test("STOP ends the wait for a FIFO's reader, and O_NONBLOCK skips it", async () => {
    const { path, reader } = fifo();
    close(reader);
    const { channel, cleaned } = onPath(path, "w");
    const writing = write(channel, "x");
    await turns();
    io.dispatch_io_close(channel, io.DISPATCH_IO_STOP);
    expect([await writing, await cleaned]).toEqual([[[true, "x", E.ECANCELED]], 0]);
    const hasty = onPath(path, fs.constants.O_WRONLY | fs.constants.O_NONBLOCK);
    expect(await write(hasty.channel, "x")).toEqual([[true, "x", E.ENXIO]]);
  });

  test("channels that are stopped while they open leave no descriptor behind", async () => {
    const { path } = scratchFile("abc");
    const before = openDescriptors();
    const all = Array.from({ length: 50 }, () => onPath(path));
    for (const { channel } of all) {
      read(channel);
      io.dispatch_io_close(channel, io.DISPATCH_IO_STOP);
    }
    await Promise.all(all.map(({ cleaned }) => cleaned));
    expect(openDescriptors()).toBeLessThanOrEqual(before);
  });
});

describe("from another channel", () => {
  test("a descriptor is shared, and the water marks are not", async () => {
    needsLinux("a descriptor's position");
    const { fd } = scratchFile("abcdef");
    const parent = onDescriptor(fd).channel;
    io.dispatch_io_set_high_water(parent, 1);
    await read(parent, { length: 2 });
    const child = derived(RANDOM, parent).channel;
    expect(io.dispatch_io_get_descriptor(child)).toBe(fd);
    expect(await read(child, { offset: 1, length: 3 })).toEqual([[true, "def", 0]]);
    expect(positionOf(fd)).toBe(2);
  });

  test("a path is opened again", async () => {
    const parent = onPath(scratchFile("abcdef").path).channel;
    await read(parent, { length: 2 });
    const child = derived(STREAM, parent).channel;
    expect(await read(child, { length: 2 })).toEqual([[true, "ab", 0]]);
    expect(io.dispatch_io_get_descriptor(child)).not.toBe(io.dispatch_io_get_descriptor(parent));
  });

  test("a closed parent gives ECANCELED, and a pipe cannot become random", async () => {
    const parent = onDescriptor(pipe().reader).channel;
    expect(await derived(RANDOM, parent).cleaned).toBe(E.ESPIPE);
    io.dispatch_io_close(parent, 0);
    const child = derived(STREAM, parent);
    expect([await child.cleaned, await read(child.channel)]).toEqual([E.ECANCELED, [[true, null, E.ECANCELED]]]);
  });
});

test("a number that is reused under a forgotten channel starts afresh", async () => {
  const first = scratchFile("old");
  const forgotten = onDescriptor(first.fd).channel;
  const fd = reuse(first.fd, scratchFile("new").fd);
  const { open, opened } = gate();
  io.dispatch_read(fd, 3, global, (data) => open(io.dispatch_data_to_buffer(data).toString()));
  expect(await opened).toBe("new");
  expect(await write(forgotten, "x")).toEqual([[true, "x", E.EBADF]]);
});
