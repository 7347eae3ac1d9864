import { AsyncLocalStorage } from "node:async_hooks";
import fs from "node:fs";
import {
  dispatch_queue_create,
  dispatch_queue_set_error_handler,
  dispatch_release,
  dispatch_resume,
  dispatch_set_target_queue,
  dispatch_suspend,
} from "@gcdjs/c-api";
import * as io from "@gcdjs/io";
import { describe, expect, test, vi } from "vitest";
import {
  close,
  E,
  fill,
  gate,
  global,
  MiB,
  onDescriptor,
  onPath,
  pattern,
  pipe,
  printed,
  read,
  readText,
  runProgram,
  scratchFile,
  size,
  terminal,
  turns,
  until,
  write,
} from "./fixtures.ts";
import { needsLinux } from "../../c-api/test/support/linux.ts";

const bytesOf = (data) => data && io.dispatch_data_to_buffer(data);

describe("success", () => {
  test.each(["", "abc"])("of %j is one call, with null", async (content) => {
    expect(await write(onDescriptor(scratchFile().fd).channel, content)).toEqual([[true, null, 0]]);
    expect(await write(onDescriptor(pipe().writer).channel, content)).toEqual([[true, null, 0]]);
  });

  test("progress shows what is still unwritten, which may exceed the high water", async () => {
    const { channel } = onDescriptor(scratchFile().fd);
    io.dispatch_io_set_high_water(channel, 2);
    const calls = await write(channel, "abcdefg");
    expect([calls[0], calls.at(-1)]).toEqual([
      [false, "cdefg", 0],
      [true, null, 0],
    ]);
  });

  test("short writes to a blocking pipe are retried, and every byte value arrives", async () => {
    const { reader, writer } = pipe({ blocking: true });
    const content = pattern(3 * MiB);
    const writing = write(onDescriptor(writer).channel, content, { show: size });
    const data = await io.dispatch_io_read_async(onDescriptor(reader).channel, 0, content.length);
    expect(bytesOf(data).equals(content)).toBe(true);
    expect((await writing).at(-1)).toEqual([true, null, 0]);
  });

  test("plain bytes are copied at once", async () => {
    const { fd, path } = scratchFile();
    const bytes = new Uint16Array([0x6161]);
    const writing = write(onDescriptor(fd).channel, bytes);
    bytes[0] = 0;
    await writing;
    expect(fs.readFileSync(path, "utf8")).toBe("aa");
  });

  test("data in more regions than one system call takes", async () => {
    const content = pattern(5000);
    let data = io.dispatch_data_empty;
    for (const byte of content) {
      const region = io.dispatch_data_create(Uint8Array.of(byte), 1, null, io.DISPATCH_DATA_DESTRUCTOR_FREE);
      data = io.dispatch_data_create_concat(data, region);
    }
    const { fd, path } = scratchFile();
    await write(onDescriptor(fd).channel, data);
    expect(fs.readFileSync(path).equals(content)).toBe(true);
  });

  test("many small writes keep their order, and so do their handlers on a serial queue", async () => {
    const { fd, path } = scratchFile();
    const { channel, cleaned } = onDescriptor(fd);
    const queue = dispatch_queue_create("order", null);
    const numbers = Array.from({ length: 20_000 }, (_, i) => i);
    const finished = [];
    for (const i of numbers) io.dispatch_io_write(channel, 0, Buffer.from(`${i},`), queue, () => finished.push(i));
    io.dispatch_io_close(channel, 0);
    await cleaned;
    expect([fs.readFileSync(path, "utf8"), finished.join()]).toEqual([`${numbers},`, `${numbers}`]);
  });

  test("a destructor waits for the write of released data", async () => {
    const { reader, writer } = pipe();
    const filled = fill(writer);
    const destroyed = gate();
    const log = [];
    const data = io.dispatch_data_create(Buffer.from("mine"), 4, global, () => destroyed.open(log.push("destroyed")));
    write(onDescriptor(writer).channel, data, { during: () => log.push("written") });
    dispatch_release(data);
    await turns();
    readText(reader, filled);
    await destroyed.opened;
    expect([log, readText(reader)]).toEqual([["written", "destroyed"], "mine"]);
  });

  test("EINTR is retried", async () => {
    const interrupt = () => {
      throw Object.assign(new Error("interrupted"), { code: "EINTR", errno: -E.EINTR });
    };
    // A terminal's calls go through `fs`, where they can be made to fail.
    const { master: reader, slave: writer } = terminal();
    const [from, to] = [onDescriptor(reader).channel, onDescriptor(writer).channel];
    const file = onDescriptor(scratchFile().fd, io.DISPATCH_IO_RANDOM).channel;
    const spies = ["readSync", "writevSync", "readv", "writev"].map((name) =>
      vi.spyOn(fs, name).mockImplementationOnce(interrupt),
    );
    for (const [sink, source] of [
      [to, from],
      [file, file],
    ]) {
      expect(await write(sink, "ok")).toEqual([[true, null, 0]]);
      expect(await read(source, { length: 2 })).toEqual([[true, "ok", 0]]);
    }
    expect(spies.map((spy) => spy.mock.calls.length)).toEqual([2, 2, 2, 2]);
    vi.restoreAllMocks();
  });
});

describe("a burst of small writes", () => {
  function burst(queue, handler) {
    const { channel, cleaned } = onDescriptor(scratchFile().fd);
    // The large one splits the small ones in two groups.
    const sizes = [1, 1, 1, 5000, 1, 1];
    sizes.forEach((size, i) =>
      storage.run(i, io.dispatch_io_write, channel, 0, Buffer.alloc(size), queue, () => handler(i)),
    );
    io.dispatch_io_close(channel, 0);
    return { cleaned };
  }
  const storage = new AsyncLocalStorage();

  test("keeps each handler's context and order, when they throw or return promises", async () => {
    const queue = dispatch_queue_create("serial", null);
    const log = [];
    dispatch_queue_set_error_handler(queue, (error) => log.push(error.message));
    await burst(queue, (i) => {
      log.push(storage.getStore());
      if (i === 4) throw new Error("thrown");
      return i === 1 ? turns().then(() => log.push("settled")) : undefined;
    }).cleaned;
    expect(log).toEqual([0, 1, "settled", 2, 3, 4, "thrown", 5]);
  });

  test("copies each write at once, at its offset, whatever its kind of handler and data", async () => {
    const { fd, path } = scratchFile();
    const { channel, cleaned } = onDescriptor(fd, io.DISPATCH_IO_RANDOM);
    const queue = dispatch_queue_create("serial", null);
    const [content, bytes, log] = [pattern(300_000), Buffer.alloc(100), []];
    for (let i = 0; i < 3000; i++) {
      // Two neighbours change places.
      const offset = 100 * (i === 1500 || i === 1501 ? i ^ 1 : i);
      content.copy(bytes, 0, offset);
      const data = i % 700 === 0 ? io.dispatch_data_create(bytes) : bytes;
      io.dispatch_io_write(channel, offset, data, queue, i === 2000 ? async () => log.push(i) : () => log.push(i));
    }
    expect(() => io.dispatch_io_write(channel, 300_000, bytes, queue, null)).toThrow(/io_handler/);
    io.dispatch_io_close(channel, 0);
    await cleaned;
    expect([fs.readFileSync(path).equals(content), log]).toEqual([true, [...Array(3000).keys()]]);
  });

  test("lets handlers' promises overlap on a concurrent queue", async () => {
    const last = gate();
    expect(await burst(global, (i) => (i === 5 ? last.open() : last.opened)).cleaned).toBe(0);
  });

  test.each(["queue", "target"])("stops calling when a handler suspends its %s", async (which) => {
    const queues = { queue: dispatch_queue_create("queue", null), target: dispatch_queue_create("target", null) };
    if (which === "target") dispatch_set_target_queue(queues.queue, queues.target);
    const log = [];
    const { cleaned } = burst(queues.queue, (i) => log.push(i) === 2 && dispatch_suspend(queues[which]));
    await until(() => log.length > 1);
    await turns();
    expect(log).toEqual([0, 1]);
    dispatch_resume(queues[which]);
    await cleaned;
    expect(log).toEqual([0, 1, 2, 3, 4, 5]);
  });

  test("stays in order with another channel's writes, and with barriers", async () => {
    const { fd, path } = scratchFile();
    const [one, other] = [onDescriptor(fd).channel, onDescriptor(fd).channel];
    for (const letter of "abCDefG") write(letter < "a" ? other : one, letter);
    io.dispatch_io_barrier(one, () => fs.writeSync(fd, "|"));
    await write(other, "H");
    expect(fs.readFileSync(path, "utf8")).toBe("abCDefG|H");
  });
});

describe("a failure reports exactly the bytes not written", () => {
  test("on a full disk, for each write", async () => {
    needsLinux("devices");
    const { channel } = onPath("/dev/full", fs.constants.O_WRONLY);
    expect(await Promise.all([write(channel, "one"), write(channel, "two")])).toEqual([
      [[true, "one", E.ENOSPC]],
      [[true, "two", E.ENOSPC]],
    ]);
  });

  test("on a pipe that is closed half-way", async () => {
    const { reader, writer } = pipe();
    const capacity = fill(writer);
    readText(reader, capacity);
    const content = pattern(capacity + 1000);
    const writing = write(onDescriptor(writer).channel, content, { show: bytesOf });
    await turns();
    close(reader);
    expect((await writing).at(-1)).toEqual([true, content.subarray(capacity), E.EPIPE]);
  });

  test("at a size limit in the middle of a batch", async () => {
    const { path } = scratchFile();
    const result = await runProgram(
      `const channel = dispatch_io_create_with_path(DISPATCH_IO_STREAM, ${JSON.stringify(path)}, "w");
      for (const letter of "abc") dispatch_io_write(channel, 0, Buffer.alloc(400, letter), dispatch_get_main_queue(),
        (done, rest, error) => console.log(rest && String(dispatch_data_to_buffer(rest)), error));`,
      { before: "ulimit -f 1" },
    );
    const written = fs.statSync(path).size;
    const rest = (letter, end) =>
      end <= written ? "null 0" : `${letter.repeat(Math.min(400, end - written))} ${E.EFBIG}`;
    expect(written % 400).not.toBe(0);
    expect(result).toEqual(printed([rest("a", 400), rest("b", 800), rest("c", 1200)].join("\n")));
  });

  test("when a shared buffer has been transferred meanwhile", async () => {
    const { fd, path } = scratchFile();
    const { channel } = onDescriptor(fd);
    const buffer = new ArrayBuffer(5);
    const gone = io.dispatch_data_create(buffer, 5, null, io.DISPATCH_DATA_DESTRUCTOR_FREE);
    const writes = [
      write(channel, io.dispatch_data_create_concat(Buffer.from("a"), gone), { show: size }),
      write(channel, "b"),
    ];
    structuredClone(buffer, { transfer: [buffer] });
    expect(await Promise.all(writes)).toEqual([[[true, 5, E.EFAULT]], [[true, null, 0]]]);
    expect(fs.readFileSync(path, "utf8")).toBe("ab");
  });

  test("when a file's write is stopped", async () => {
    const { fd } = scratchFile();
    const { channel } = onDescriptor(fd);
    io.dispatch_io_set_high_water(channel, 1000);
    const writing = write(channel, pattern(8 * MiB), { show: size });
    await until(() => writing.calls.length > 0);
    io.dispatch_io_close(channel, io.DISPATCH_IO_STOP);
    expect((await writing).at(-1)).toEqual([true, 8 * MiB - fs.fstatSync(fd).size, E.ECANCELED]);
  });
});
