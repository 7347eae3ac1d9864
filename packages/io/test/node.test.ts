import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { createGzip, gunzipSync } from "node:zlib";
import { dispatch_release } from "@gcdjs/c-api";
import * as io from "@gcdjs/io";
import { describe, expect, onTestFinished, test } from "vitest";
import {
  close,
  E,
  fill,
  global,
  loopback,
  MiB,
  onDescriptor,
  onPath,
  own,
  pattern,
  pipe,
  positionOf,
  printed,
  read,
  runProgram,
  scratchDirectory,
  scratchFile,
  terminal,
  text,
  turns,
  until,
  write,
} from "./fixtures.ts";
import { needsLinux } from "../../c-api/test/support/linux.ts";

const { dispatch_io_create_readable: readable, dispatch_io_create_writable: writable } = io;

function shell(script) {
  needsLinux("a shell");
  const child = spawn("sh", ["-c", script]);
  onTestFinished(() => void child.kill());
  return child;
}

describe("Node's objects", () => {
  test("a FileHandle stays open, and once it is closed its number is not used", async () => {
    const handle = await fs.promises.open(scratchFile("abc").path, "r+");
    const other = scratchFile("other");
    expect(text(await io.dispatch_read_async(handle, 2))).toBe("ab");
    const { channel } = onDescriptor(handle);
    await handle.close();
    own(fs.openSync(other.path, "r+"));
    expect(await write(channel, "x")).toEqual([[true, "x", E.EBADF]]);
    expect(fs.readFileSync(other.path, "utf8")).toBe("other");
  });

  test("a socket's bytes stay in order with those that Node has read or has to write", async () => {
    const { client, accepted } = await loopback();
    client.write("early ");
    await until(() => accepted.readableLength > 0);
    const { channel, cleaned } = onDescriptor(accepted);
    client.write("late");
    expect(await read(channel, { length: 10 })).toEqual([[true, "early late", 0]]);
    const bulk = pattern(8 * MiB);
    accepted.write(bulk);
    write(channel, "after");
    io.dispatch_io_close(channel, 0);
    cleaned.then(() => accepted.end());
    expect((await buffer(client)).equals(Buffer.concat([bulk, Buffer.from("after")]))).toBe(true);
  });

  test("a socket can answer after the end of the request, and is Node's again afterwards", async () => {
    const { client, accepted } = await loopback();
    const { channel } = onDescriptor(accepted);
    client.end("request");
    expect(String(await buffer(channel))).toBe("request");
    await turns();
    expect(await write(channel, "answer")).toEqual([[true, null, 0]]);
    await io.dispatch_io_close_async(channel);
    expect(String(await buffer(client))).toBe("answer");
  });

  test("a socket that the program reads itself goes on flowing", async () => {
    const { client, accepted } = await loopback();
    const arrival = once(accepted, "data");
    onDescriptor(accepted);
    client.write("mine");
    expect(String(await arrival)).toBe("mine");
  });

  test("destroying a socket ends its operations, and one that decodes is refused", async () => {
    const { client, accepted } = await loopback();
    expect(() => io.dispatch_read(client.setEncoding("utf8"), 1, global, () => {})).toThrow("without setEncoding");
    const reading = read(onDescriptor(accepted).channel);
    await turns();
    accepted.destroy();
    expect(await reading).toEqual([[true, null, E.EBADF]]);
  });

  test("a child's output is kept although it has exited, and the child closes at its end", async () => {
    const child = shell("printf kept");
    const closed = once(child, "close");
    const { channel } = onDescriptor(child.stdout);
    await once(child, "exit");
    await turns();
    expect(String(await buffer(channel))).toBe("kept");
    await closed;
    expect([await read(channel), await write(channel, "x")]).toEqual([[[true, "", 0]], [[true, "x", E.EPIPE]]]);
  });

  test("process.stdin and process.stdout, after which the process exits with its input still open", async () => {
    const source = `await dispatch_write_async(process.stdout, await dispatch_read_async(process.stdin, 9));`;
    expect(await runProgram(source, { input: "echo" })).toEqual(printed("echo"));
  });
});

describe.each([
  ["for await", (channel) => channel],
  ["a readable", (channel) => readable(channel)],
])("%s", (_, adapt) => {
  test("gives a child's short line at once", async () => {
    const child = shell("echo first; read reply; echo $reply");
    const lines = [];
    for await (const chunk of adapt(onDescriptor(child.stdout).channel)) {
      if (lines.push(String(chunk)) === 1) child.stdin.end("second\n");
    }
    expect(lines).toEqual(["first\n", "second\n"]);
  });

  test("gives what came before a failure, however slow the consumer", async () => {
    const { master, slave } = terminal();
    const { channel } = onDescriptor(master);
    io.dispatch_io_set_high_water(channel, 2);
    fs.writeSync(slave, "last words");
    close(slave);
    let got = "";
    await expect(async () => {
      for await (const chunk of adapt(channel)) await turns(30, (got += chunk));
    }).rejects.toMatchObject({ code: "EIO", syscall: "read" });
    expect(got).toBe("last words");
  });

  test("holds up a fast writer", async () => {
    const { reader, writer } = pipe();
    const chunks = adapt(onDescriptor(reader).channel)[Symbol.asyncIterator]();
    let written = fill(writer);
    await chunks.next();
    for (let round = 0; round < 200; round++) await turns(1, (written += fill(writer)));
    expect(written).toBeLessThan(1.5 * MiB);
    await chunks.return();
  });
});

test("leaving a for await loses nothing", async () => {
  const { fd } = scratchFile("abcdef");
  const { channel } = onDescriptor(fd);
  io.dispatch_io_set_high_water(channel, 2);
  for await (const chunk of channel) if (String(chunk) === "ab") break;
  await turns();
  expect([positionOf(fd), String(await buffer(channel))]).toEqual([2, "cdef"]);
});

describe("streams", () => {
  test("work in a pipeline, and close their channels", async () => {
    const content = pattern(3 * MiB + 1);
    const path = join(scratchDirectory(), "out.gz");
    const [from, to] = [onPath(scratchFile(content).path), onPath(path, "w")];
    await pipeline(readable(from.channel), createGzip({ level: 1 }), writable(to.channel));
    expect(gunzipSync(fs.readFileSync(path)).equals(content)).toBe(true);
    expect(await Promise.all([from.cleaned, to.cleaned])).toEqual([0, 0]);
  });

  test("take a range of a random channel, which they can leave open", async () => {
    const { channel } = onDescriptor(scratchFile("abcdefgh").fd, io.DISPATCH_IO_RANDOM);
    await pipeline(Readable.from(["X", "", "Y", "Z"]), writable(channel, { offset: 2, autoClose: false }));
    expect(String(await buffer(readable(channel, { offset: 1, length: 5, autoClose: false })))).toBe("bXYZf");
    expect(String(await buffer(channel))).toBe("abXYZfgh");
  });

  test("outlast the release of their channel", async () => {
    const { channel, cleaned } = onPath(scratchFile("abc").path);
    const stream = readable(channel, { autoClose: false });
    dispatch_release(channel);
    await turns();
    expect([String(await buffer(stream)), await cleaned]).toEqual(["abc", 0]);
  });

  test("an empty one still creates its file, or says why not", async () => {
    const path = join(scratchDirectory(), "empty");
    await pipeline(Readable.from([]), writable(onPath(path, "wx").channel));
    expect(fs.statSync(path).size).toBe(0);
    await expect(pipeline(Readable.from([]), writable(onPath(path, "wx").channel))).rejects.toMatchObject({
      code: "EEXIST",
    });
  });

  test("a failed write ends the pipeline, and the read of a silent pipe with it", async () => {
    needsLinux("devices");
    const { reader, writer } = pipe();
    fs.writeSync(writer, "doomed");
    const [from, to] = [onDescriptor(reader), onPath("/dev/full", fs.constants.O_WRONLY)];
    const error = await pipeline(readable(from.channel), writable(to.channel)).catch((error) => error);
    expect([error.code, text(error.data), await from.cleaned, await to.cleaned]).toEqual(["ENOSPC", "doomed", 0, 0]);
  });

  test("a signal destroys one whose write is blocked", async () => {
    const { writer } = pipe();
    fill(writer);
    const { channel, cleaned } = onDescriptor(writer);
    const controller = new AbortController();
    const stream = writable(channel, { signal: controller.signal });
    stream.write("stuck");
    await turns();
    controller.abort();
    expect([(await once(stream, "error"))[0].name, await cleaned]).toEqual(["AbortError", 0]);
  });
});
