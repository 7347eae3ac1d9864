import { AsyncLocalStorage } from "node:async_hooks";
import fs from "node:fs";
import {
  dispatch_assert_queue,
  dispatch_queue_create,
  DISPATCH_QUEUE_CONCURRENT,
  dispatch_queue_set_error_handler,
  NSEC_PER_MSEC,
} from "@gcdjs/c-api";
import * as io from "@gcdjs/io";
import { describe, expect, test } from "vitest";
import {
  bytesWaiting,
  close,
  E,
  fill,
  gate,
  loopback,
  MiB,
  onDescriptor,
  onPath,
  own,
  pattern,
  pipe,
  positionOf,
  read,
  scratchFile,
  size,
  socketPair,
  terminal,
  text,
  turns,
  until,
  write,
} from "./fixtures.ts";
import { needsLinux } from "../../c-api/test/support/linux.ts";

const RANDOM = io.DISPATCH_IO_RANDOM;
const fileChannel = (content, type?) => onDescriptor(scratchFile(content).fd, type).channel;
const sizes = (calls) => calls.map(([, count]) => count);

test("a handler that returns a promise only after many calls still holds up the next", async () => {
  const { channel } = onDescriptor(scratchFile("x".repeat(100)).fd);
  io.dispatch_io_set_high_water(channel, 1);
  const { open, opened } = gate();
  const reading = read(channel, { during: () => (reading.calls.length === 80 ? opened : undefined) });
  await until(() => reading.calls.length >= 80);
  await turns();
  expect(reading.calls.length).toBe(80);
  open();
  expect((await reading).length).toBe(101);
});

describe("the calls", () => {
  test.each([
    [3, [[true, "abc", 0]]],
    [2n, [[true, "ab", 0]]],
    [0, [[true, "", 0]]],
    ...[4, io.SIZE_MAX, Infinity, 2n ** 64n - 1n].map((length) => [
      length,
      [
        [false, "abc", 0],
        [true, "", 0],
      ],
    ]),
  ])("for length %s, from a file and from a pipe", async (length, expected) => {
    expect(await read(fileChannel("abc"), { length })).toEqual(expected);
    const { reader, writer } = pipe();
    fs.writeSync(writer, "abc");
    close(writer);
    expect(await read(onDescriptor(reader).channel, { length })).toEqual(expected);
  });

  test("the end of a file is the empty singleton, and a file that grows can be read on", async () => {
    const { path } = scratchFile();
    const { channel } = onPath(path);
    expect((await read(channel, { show: (data) => data }))[0][1]).toBe(io.dispatch_data_empty);
    fs.appendFileSync(path, "more");
    expect(await read(channel, { length: 4 })).toEqual([[true, "more", 0]]);
  });

  test("never overlap on a concurrent queue, even if they are async, and keep their queue and context", async () => {
    const channel = fileChannel("abcdef");
    const queue = dispatch_queue_create("wide", DISPATCH_QUEUE_CONCURRENT);
    const storage = new AsyncLocalStorage();
    const log = [];
    const finished = gate();
    io.dispatch_io_set_high_water(channel, 2);
    async function during(done, data) {
      log.push(text(data));
      await turns(2);
      dispatch_assert_queue(queue);
      log.push(storage.getStore());
      if (done) finished.open();
    }
    storage.run("mine", () => read(channel, { length: 6, queue, during }));
    await finished.opened;
    expect(log).toEqual(["ab", "mine", "cd", "mine", "ef", "mine"]);
  });

  test.each([
    () => {
      throw new Error("mine");
    },
    () => Promise.reject(new Error("mine")),
    async () => {
      throw new Error("mine");
    },
  ])("go on after one has failed, whose error goes to the queue", async (fail) => {
    const { channel, cleaned } = onDescriptor(scratchFile("ab").fd);
    const queue = dispatch_queue_create("failing", null);
    const errors = [];
    dispatch_queue_set_error_handler(queue, (error) => errors.push(error.message));
    io.dispatch_io_set_high_water(channel, 1);
    const reading = read(channel, { length: 2, queue, during: fail });
    io.dispatch_io_close(channel, 0);
    await cleaned;
    await until(() => errors.length === 2);
    expect([await reading, errors]).toEqual([
      [
        [false, "a", 0],
        [true, "b", 0],
      ],
      ["mine", "mine"],
    ]);
  });

  test("a failure comes after the bytes before it, and ends only that read", async () => {
    needsLinux("/proc");
    const { master, slave } = terminal();
    const { channel } = onDescriptor(master);
    fs.writeSync(slave, "last");
    const name = fs.readlinkSync(`/proc/self/fd/${slave}`);
    close(slave);
    expect(await read(channel)).toEqual([
      [false, "last", 0],
      [true, null, E.EIO],
    ]);
    fs.writeSync(own(fs.openSync(name, fs.constants.O_RDWR | fs.constants.O_NOCTTY)), "again");
    expect(await read(channel, { length: 5 })).toEqual([[true, "again", 0]]);
  });

  test.each([
    ["file", () => own(fs.openSync(scratchFile().path, "w"))],
    ["pipe", () => pipe().writer],
  ])("EBADF sticks to a %s's descriptor, and the clean-up handler still gets 0", async (_, open) => {
    const { channel, cleaned } = onDescriptor(open());
    expect(await write(channel, "fine")).toEqual([[true, null, 0]]);
    expect(await read(channel)).toEqual([[true, null, E.EBADF]]);
    expect(await write(channel, "late")).toEqual([[true, "late", E.EBADF]]);
    io.dispatch_io_close(channel, 0);
    expect(await cleaned).toBe(0);
  });
});

describe("order and offsets", () => {
  test("a file's stream ignores offsets, and has one order for reads and writes", async () => {
    const { fd, path } = scratchFile("abcdef");
    const { channel } = onDescriptor(fd);
    const [first, , third] = await Promise.all([
      read(channel, { offset: 3, length: 2 }),
      write(channel, "XY", { offset: 99 }),
      read(channel, { length: 2 }),
    ]);
    expect([first[0][1], third[0][1], fs.readFileSync(path, "utf8"), positionOf(fd)]).toEqual([
      "ab",
      "ef",
      "abXYef",
      6,
    ]);
  });

  test("a socket's reads and writes do not wait for each other", async () => {
    const [near, far] = socketPair();
    const { channel } = onDescriptor(near);
    const reads = [read(channel, { length: 2 }), read(channel, { length: 2 })];
    expect(await write(channel, "ping")).toEqual([[true, null, 0]]);
    fs.writeSync(far, "pong");
    expect(await Promise.all(reads)).toEqual([[[true, "po", 0]], [[true, "ng", 0]]]);
  });

  test("random offsets count from the position at creation, which stays where it is", async () => {
    const { fd, path } = scratchFile("abcdef");
    fs.readSync(fd, Buffer.alloc(2));
    const { channel } = onDescriptor(fd, RANDOM);
    fs.readSync(fd, Buffer.alloc(1));
    await Promise.all([
      write(channel, "X", { offset: 3 }),
      write(channel, "Y", { offset: 0 }),
      write(channel, "Z", { offset: 1 }),
    ]);
    expect(await read(channel, { offset: 1, length: 3 })).toEqual([[true, "ZeX", 0]]);
    expect(await read(channel, { offset: 100 })).toEqual([[true, "", 0]]);
    expect([fs.readFileSync(path, "utf8"), positionOf(fd)]).toEqual(["abYZeX", 3]);
  });

  test("offsets past 4 GiB work, and a write past 2^53 is refused whole", async () => {
    const { fd } = scratchFile();
    const { channel } = onDescriptor(fd, RANDOM);
    await write(channel, "far", { offset: 5n << 30n });
    expect(await read(channel, { offset: 5 * 2 ** 30 - 1, length: 4 })).toEqual([[true, "\0far", 0]]);
    expect(await write(channel, "beyond", { offset: io.SIZE_MAX - 1 })).toEqual([[true, "beyond", E.EFBIG]]);
    expect([fs.fstatSync(fd).size, positionOf(fd)]).toEqual([5 * 2 ** 30 + 3, 0]);
  });
});

describe("water marks", () => {
  test("by default a file comes a mebibyte at a time, and a pipe is silent below that", async () => {
    expect(sizes(await read(fileChannel(pattern(2.5 * MiB)), { show: size }))).toEqual([MiB, MiB, MiB / 2, 0]);
    const { reader, writer } = pipe();
    const reading = read(onDescriptor(reader).channel);
    fs.writeSync(writer, "little");
    await until(() => bytesWaiting(reader) === 0);
    await turns();
    expect(reading.calls).toEqual([]);
    close(writer);
    expect(await reading).toEqual([
      [false, "little", 0],
      [true, "", 0],
    ]);
  });

  test("one mark drags the other along, high water 0 is 1, and both apply only to later operations", async () => {
    const channel = fileChannel("abcdef", RANDOM);
    const all = () => read(channel, { length: 6, show: size }).then(sizes);
    const reads = [all()];
    io.dispatch_io_set_high_water(channel, 0);
    reads.push(all());
    io.dispatch_io_set_low_water(channel, 4);
    reads.push(all());
    io.dispatch_io_set_high_water(channel, 3);
    reads.push(all());
    expect(await Promise.all(reads)).toEqual([[6], [1, 1, 1, 1, 1, 1], [4, 2], [3, 3]]);
  });

  test("a low high water makes a pipe speak up", async () => {
    const { reader, writer } = pipe();
    const { channel } = onDescriptor(reader);
    io.dispatch_io_set_high_water(channel, 2);
    const reading = read(channel);
    fs.writeSync(writer, "abc");
    await until(() => reading.calls.length > 0);
    await turns();
    expect(reading.calls).toEqual([[false, "ab", 0]]);
  });
});

describe("intervals", () => {
  function ticking(flags, interval = NSEC_PER_MSEC) {
    const { reader, writer } = pipe();
    const { channel } = onDescriptor(reader);
    io.dispatch_io_set_low_water(channel, 4);
    io.dispatch_io_set_interval(channel, interval, flags);
    return { writer, channel, reading: read(channel) };
  }

  test("a strict tick passes on anything, even nothing; another skips less than the low water", async () => {
    const lax = ticking(0);
    const strict = ticking(io.DISPATCH_IO_STRICT_INTERVAL);
    await until(() => strict.reading.calls.length > 0);
    for (const { writer } of [lax, strict]) fs.writeSync(writer, "ab");
    await until(() => strict.reading.calls.slice(0, -3).some(([, bytes]) => bytes === "ab"));
    expect(strict.reading.calls[0]).toEqual([false, "", 0]);
    expect(lax.reading.calls).toEqual([]);
  });

  test.each([3_600_000_000_000n, Infinity])("an interval of %s ns delays nothing that is due", async (interval) => {
    const { writer, reading } = ticking(io.DISPATCH_IO_STRICT_INTERVAL, interval);
    await turns(20);
    fs.writeSync(writer, "abcd");
    await until(() => reading.calls.length > 0);
    expect(reading.calls).toEqual([[false, "abcd", 0]]);
  });

  test("a blocked write ticks too, with what it has left", async () => {
    const { writer } = pipe();
    fill(writer);
    const { channel } = onDescriptor(writer);
    io.dispatch_io_set_interval(channel, 1, io.DISPATCH_IO_STRICT_INTERVAL);
    const writing = write(channel, "stuck");
    await until(() => writing.calls.length > 1);
    expect(writing.calls[1]).toEqual([false, "stuck", 0]);
  });
});

describe("a slow handler", () => {
  test("pauses a file's read one chunk ahead", async () => {
    const { fd } = scratchFile(pattern(6 * MiB));
    const slow = gate();
    const reading = read(onDescriptor(fd).channel, { show: size, during: () => slow.opened });
    await until(() => positionOf(fd) >= 2 * MiB);
    await turns(50);
    expect(positionOf(fd)).toBe(2 * MiB);
    slow.open();
    expect(sizes(await reading)).toEqual([...Array(6).fill(MiB), 0]);
  });

  test.each([Infinity, 30 * MiB + 5])(
    "is never far behind a long read of %s bytes, whose chunks stay whole",
    async (length) => {
      const content = pattern(30 * MiB + 5);
      const { fd } = scratchFile(content);
      const slow = gate();
      let taken = 0;
      const show = (data) => {
        const bytes = io.dispatch_data_to_buffer(data);
        return bytes.equals(content.subarray(taken, (taken += bytes.length))) && bytes.length;
      };
      const reading = read(onDescriptor(fd).channel, { length, show, during: () => taken === 16 * MiB && slow.opened });
      await until(() => taken === 16 * MiB && positionOf(fd) >= 20 * MiB);
      await turns(50);
      expect(positionOf(fd)).toBeLessThanOrEqual(24 * MiB);
      slow.open();
      expect(sizes(await reading)).toEqual([...Array(30).fill(MiB), 5, ...(length === Infinity ? [0] : [])]);
    },
  );

  test("holds up a fast writer", async () => {
    const { reader, writer } = pipe();
    const slow = gate();
    const reading = read(onDescriptor(reader).channel, { show: size, during: () => slow.opened });
    let written = 0;
    for (let round = 0; round < 200; round++) {
      written += fill(writer);
      await turns(1);
    }
    expect(written).toBeLessThan(2.5 * MiB);
    close(writer);
    slow.open();
    expect(sizes(await reading).reduce((a, b) => a + b)).toBe(written);
  });

  test("holds up no other read of a random channel", async () => {
    const channel = fileChannel(pattern(3 * MiB), RANDOM);
    const slow = gate();
    const stalled = Array.from({ length: 5 }, () => read(channel, { show: size, during: () => slow.opened }));
    expect(await read(channel, { length: 3 * MiB, show: size })).toHaveLength(3);
    slow.open();
    expect((await Promise.all(stalled)).map((calls) => calls.length)).toEqual([4, 4, 4, 4, 4]);
  });

  test("can wait for a write that waits for its own read", async () => {
    const { fd } = scratchFile("abcd".repeat(100));
    const { channel } = onDescriptor(fd);
    io.dispatch_io_set_high_water(channel, 4);
    let calls = 0;
    const during = async () => calls++ === 0 && (await io.dispatch_io_write_async(channel, 0, Buffer.from("!")));
    expect(await read(channel, { during })).toHaveLength(101);
    expect(fs.fstatSync(fd).size).toBe(401);
  });
});

describe("kinds of file", () => {
  test("a terminal gives a line at a time, and its end is not final", async () => {
    const { master, slave } = terminal();
    const { channel } = onDescriptor(slave);
    fs.writeSync(master, "one\n\x04two\n");
    expect(await read(channel)).toEqual([
      [false, "one\n", 0],
      [true, "", 0],
    ]);
    expect(await read(channel, { length: 4 })).toEqual([[true, "two\n", 0]]);
  });

  test("devices, and files that have no size", async () => {
    needsLinux("/proc");
    expect(await read(onPath("/dev/null").channel)).toEqual([[true, "", 0]]);
    expect(await read(onPath("/dev/zero").channel, { length: 3 })).toEqual([[true, "\0\0\0", 0]]);
    expect(await read(onPath("/dev/random").channel, { length: 9, show: size })).toEqual([[true, 9, 0]]);
    expect((await read(onPath("/proc/self/status").channel))[0][1]).toMatch(/^Name:/);
  });

  test("a connection that is reset", async () => {
    const { client, accepted } = await loopback();
    const reading = read(onDescriptor(accepted).channel);
    client.resetAndDestroy();
    expect(await reading).toEqual([[true, null, E.ECONNRESET]]);
  });

  test("waiting reads hold no thread of libuv's pool", async () => {
    const pipes = Array.from({ length: 16 }, () => pipe({ blocking: true }));
    const reads = pipes.map(({ reader }) => read(onDescriptor(reader).channel, { length: 1 }));
    await turns();
    expect(await fs.promises.readFile(scratchFile("free").path, "utf8")).toBe("free");
    for (const { writer } of pipes) fs.writeSync(writer, "x");
    expect(await Promise.all(reads)).toEqual(pipes.map(() => [[true, "x", 0]]));
  });
});
