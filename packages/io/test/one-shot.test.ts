import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { dispatch_queue_create } from "@gcdjs/c-api";
import * as io from "@gcdjs/io";
import { describe, expect, test } from "vitest";
import {
  close,
  E,
  gate,
  global,
  isNonBlocking,
  isPortable,
  loopback,
  MiB,
  onDescriptor,
  own,
  pattern,
  pipe,
  read,
  readText,
  scratchDirectory,
  scratchFile,
  socketPair,
  terminal,
  text,
  turns,
  until,
  write,
} from "./fixtures.ts";
import { needsLinux } from "../../c-api/test/support/linux.ts";

const readOnce = (fd, length) =>
  new Promise((done) => io.dispatch_read(fd, length, global, (data, error) => done([text(data), error])));
const writeOnce = (fd, content) =>
  new Promise((done) =>
    io.dispatch_write(fd, Buffer.from(content), global, (data, error) => done([text(data), error])),
  );

describe("dispatch_read", () => {
  test("waits for the first byte, and gives what is available up to the length", async () => {
    const { reader, writer } = pipe({ blocking: true });
    const first = readOnce(reader, 100);
    await turns();
    fs.writeSync(writer, "abc");
    expect(await first).toEqual(["abc", 0]);
    fs.writeSync(writer, "defg");
    expect([await readOnce(reader, 0), await readOnce(reader, 3), await readOnce(reader, Infinity)]).toEqual([
      ["", 0],
      ["def", 0],
      ["g", 0],
    ]);
    close(writer);
    expect([await readOnce(reader, 1), isNonBlocking(reader)]).toEqual([["", 0], false]);
  });

  test("takes a whole file from its position", async () => {
    const content = pattern(2.5 * MiB).toString("latin1");
    const { fd } = scratchFile(Buffer.from(content, "latin1"));
    const [[head], [rest], end] = await Promise.all([readOnce(fd, 5), readOnce(fd, io.SIZE_MAX), readOnce(fd, 1)]);
    expect([head.length, head + rest === content, end]).toEqual([5, true, ["", 0]]);
  });

  test("gives empty data, never null, with an error", async () => {
    const { master, slave } = terminal();
    close(slave);
    const directory = own(fs.openSync(scratchDirectory()));
    expect(await Promise.all([-1, directory, master].map((fd) => readOnce(fd, 1)))).toEqual([
      ["", E.EBADF],
      ["", E.EISDIR],
      ["", E.EIO],
    ]);
  });
});

describe("dispatch_write", () => {
  test("gives null, or what was not written, also for a bad descriptor", async () => {
    const { reader, writer } = pipe();
    expect([await writeOnce(writer, "abc"), readText(reader)]).toEqual([[null, 0], "abc"]);
    close(reader);
    expect([await writeOnce(writer, "abc"), await writeOnce(-1, "abc")]).toEqual([
      ["abc", E.EPIPE],
      ["abc", E.EBADF],
    ]);
  });

  test("calls run in order, and their handlers wait for the descriptor's other operations and channels", async () => {
    const [near, far] = socketPair();
    const { channel } = onDescriptor(near);
    const queue = dispatch_queue_create("handlers", null);
    const log = [];
    const last = gate();
    io.dispatch_write(near, Buffer.from("a"), queue, () => log.push("a"));
    io.dispatch_read(near, 1, queue, (data) => log.push(text(data)));
    io.dispatch_write(near, Buffer.from("b"), queue, () => last.open(close(near)));
    expect(text(await io.dispatch_io_read_async(onDescriptor(far).channel, 0, 2))).toBe("ab");
    for (const free of [() => fs.writeSync(far, "r"), () => io.dispatch_io_close(channel, 0)]) {
      await turns();
      expect(log).toEqual([]);
      free();
    }
    await last.opened;
    expect(log).toEqual(["a", "r"]);
  });
});

describe("the promise forms", () => {
  test("settle without waiting for the descriptor's other operations", async () => {
    const [near, far] = socketPair();
    const answer = io.dispatch_read_async(near, 10);
    await io.dispatch_write_async(near, Buffer.from("ping"));
    fs.writeSync(far, readText(far).toUpperCase());
    expect(text(await answer)).toBe("PING");
  });

  test("reject with an error like Node's, which has the bytes at stake", async () => {
    needsLinux("devices");
    const full = own(fs.openSync("/dev/full", fs.constants.O_WRONLY));
    const { code, errno, syscall, message } = await fs.promises
      .writeFile("/dev/full", "x", { flag: "r+" })
      .catch((error) => error);
    const bytes = Buffer.from("left");
    for (const writing of [
      () => io.dispatch_write_async(full, bytes),
      () => io.dispatch_io_write_async(onDescriptor(full).channel, 0, bytes),
    ]) {
      const error = await writing().catch((error) => error);
      expect(error).toMatchObject({ code, errno, syscall, message });
      expect(text(error.data)).toBe("left");
    }
    const { master, slave } = terminal();
    fs.writeSync(slave, "got");
    close(slave);
    const error = await io.dispatch_io_read_async(onDescriptor(master).channel, 0, 9).catch((error) => error);
    expect([error.code, text(error.data)]).toEqual(["EIO", "got"]);
  });

  test("a signal stops its own operation and no other", async () => {
    const { reader, writer } = pipe();
    const { channel } = onDescriptor(reader);
    const controller = new AbortController();
    const { signal } = controller;
    const stopped = [
      io.dispatch_io_read_async(channel, 0, 9, { signal }),
      io.dispatch_read_async(reader, 9, { signal }),
    ];
    const spared = io.dispatch_io_read_async(channel, 0, 2);
    fs.writeSync(writer, "got");
    await turns();
    controller.abort("enough");
    stopped.push(
      io.dispatch_write_async(writer, Buffer.from("never"), { signal }),
      io.dispatch_io_read_async(channel, 0, 1, { signal }),
    );
    const errors = await Promise.all(stopped.map((promise) => promise.catch((error) => error)));
    expect(errors.map(({ code, cause, data }) => [code, cause, text(data)])).toEqual(
      ["got", "", "never", ""].map((bytes) => ["ECANCELED", "enough", bytes]),
    );
    fs.writeSync(writer, "ok");
    expect(text(await spared)).toBe("ok");
  });
});

test("dispatch_io_error makes the error that fs would, also for numbers that Node cannot name", () => {
  needsLinux("its numbers for errors");
  expect(io.dispatch_io_error(E.ENOENT, "open")).toMatchObject({
    code: "ENOENT",
    errno: -E.ENOENT,
    syscall: "open",
    message: "ENOENT: no such file or directory, open",
  });
  expect(io.dispatch_io_error(E.EAGAIN).code).toBe("EAGAIN");
  expect(io.dispatch_io_error(E.EDQUOT)).toMatchObject({ code: "EDQUOT", errno: -E.EDQUOT });
  expect(io.dispatch_io_error(9999)).toMatchObject({ code: "UNKNOWN", errno: -9999 });
});

describe("a socket that Node has closed because of its other end", () => {
  const closing = (socket) => until(() => socket.closed);

  test("gives the end of the file to every read, and EPIPE to a write", async () => {
    const { client, accepted } = await loopback();
    client.end("hello");
    expect(await readOnce(accepted, Infinity)).toEqual(["hello", 0]);
    await closing(accepted);
    expect([await readOnce(accepted, 9), await writeOnce(accepted, "x")]).toEqual([
      ["", 0],
      ["x", E.EPIPE],
    ]);
    expect(await io.dispatch_read_async(accepted, 9)).toBe(io.dispatch_data_empty);
    const { channel, cleaned } = onDescriptor(accepted);
    const second = io.dispatch_io_create_with_io(io.DISPATCH_IO_STREAM, channel);
    expect([await read(channel), await read(second)]).toEqual([[[true, "", 0]], [[true, "", 0]]]);
    expect(await write(channel, "x")).toEqual([[true, "x", E.EPIPE]]);
    for (const each of [channel, second]) io.dispatch_io_close(each, 0);
    expect([await cleaned, await onDescriptor(accepted, io.DISPATCH_IO_RANDOM).cleaned]).toEqual([0, E.ESPIPE]);
  });

  test("gives what came before a reset, and then its error", async () => {
    const { client, accepted } = await loopback();
    client.write("last");
    await until(() => accepted.readableLength === 4);
    client.resetAndDestroy();
    await once(accepted, "error");
    expect([await readOnce(accepted, 9), await readOnce(accepted, 9), await writeOnce(accepted, "x")]).toEqual([
      ["last", 0],
      ["", E.ECONNRESET],
      ["x", E.ECONNRESET],
    ]);
  });

  test("may be a child's", async () => {
    const child = spawn(process.execPath, ["--eval", ""]);
    await once(child, "close");
    expect([await readOnce(child.stdout, 9), await writeOnce(child.stdin, "x")]).toEqual([
      ["", 0],
      ["x", E.EPIPE],
    ]);
  });

  test("is told from one that the program has destroyed", async () => {
    const { accepted } = await loopback();
    const reading = readOnce(accepted.destroy(), 1);
    if (isPortable()) expect(await reading).toEqual(["", E.EBADF]);
    else await expect(reading).rejects.toThrow("must be open");
  });
});
