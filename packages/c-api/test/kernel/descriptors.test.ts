import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import tls from "node:tls";
import { beforeEach, describe, expect, test, vi } from "vitest";
import * as kernel from "../../src/kernel/index.ts";
import * as os from "./fixtures.ts";
import { needsLinux } from "../support/linux.ts";

beforeEach(() => needsLinux("epoll, inotify and other system calls"));

describe("queries", () => {
  test("a pipe's bytes and space add up to its capacity", () => {
    const { reader, writer } = os.pipe();
    const capacity = kernel.writeSpace(writer);
    fs.writeSync(writer, Buffer.alloc(4096));
    expect([kernel.bytesAvailable(reader), kernel.writeSpace(writer)]).toEqual([4096, capacity - 4096]);
    expect(os.fill(writer)).toBe(capacity - 4096);
    expect(kernel.writeSpace(writer)).toBe(0);
  });

  test("a socket's space shrinks as it fills", () => {
    const [near, far] = os.socketPair();
    expect(kernel.writeSpace(near)).toBeGreaterThan(4096);
    const written = os.fill(near);
    expect([kernel.writeSpace(near), kernel.bytesAvailable(far)]).toEqual([0, written]);
  });

  test("a file counts from its position, beyond 4 GiB", () => {
    const { fd } = os.scratchFile();
    fs.ftruncateSync(fd, 5 * 2 ** 30);
    os.readText(fd, 10);
    expect([kernel.currentPosition(fd), kernel.bytesAvailable(fd)]).toEqual([10, 5 * 2 ** 30 - 10]);
  });

  test("a device that cannot count says 1, and a terminal that hung up says 0", () => {
    expect(kernel.bytesAvailable(os.own(fs.openSync("/dev/zero", "r")))).toBe(1);
    const { master, slave } = os.terminal();
    os.close(master);
    expect(kernel.bytesAvailable(slave)).toBe(0);
  });

  test("failures look like Node's own", () => {
    expect(() => kernel.currentPosition(os.pipe().reader)).toThrow(
      expect.objectContaining({ code: "ESPIPE", errno: -29, syscall: "lseek" }),
    );
    for (const name of ["bytesAvailable", "writeSpace", "isNonBlocking", "holdNonBlocking", "acceptConnection"]) {
      expect(() => kernel[name](987654)).toThrow(expect.objectContaining({ code: "EBADF" }));
    }
  });
});

describe("holdNonBlocking", () => {
  test.each([
    ["one descriptor", (fd) => fd],
    ["duplicates", os.duplicate],
  ])("is undone by the last holder of %s", (_, alias) => {
    const { reader } = os.pipe({ blocking: true });
    const [first, second] = [reader, alias(reader)].map(kernel.holdNonBlocking);
    first();
    first();
    expect(kernel.isNonBlocking(reader)).toBe(true);
    second();
    expect(kernel.isNonBlocking(reader)).toBe(false);
  });

  test("keeps the two ends of a pipe apart", () => {
    const { reader, writer } = os.pipe({ blocking: true });
    const [endReading] = [reader, writer].map(kernel.holdNonBlocking);
    endReading();
    expect([reader, writer].map(kernel.isNonBlocking)).toEqual([false, true]);
  });

  test("leaves a flag that was set before, and a number that was reused", () => {
    const { reader } = os.pipe();
    kernel.holdNonBlocking(reader)();
    const { writer } = os.pipe({ blocking: true });
    const end = kernel.holdNonBlocking(writer);
    os.reuse(writer, reader);
    end();
    expect(kernel.isNonBlocking(reader)).toBe(true);
  });
});

test("acceptConnection does not wait on a listener that is blocking, and leaves it so", async () => {
  const { fd } = await os.bareListener();
  os.makeBlocking(fd);
  expect([kernel.acceptConnection(fd), kernel.isNonBlocking(fd)]).toEqual([undefined, false]);
});

describe("resolveDescriptor", () => {
  const resolve = (value) => kernel.resolveDescriptor("caller", "fd", value);

  test("finds the descriptor of sockets, servers and FileHandles", async () => {
    const { server, client } = await os.loopback();
    expect([server, client].map((owner) => fs.fstatSync(resolve(owner)).isSocket())).toEqual([true, true]);
    const file = await fs.promises.open(os.scratchFile().path);
    expect([resolve(file), resolve(0)]).toEqual([file.fd, 0]);
    await file.close();
    expect(() => resolve(file)).toThrow(/caller: fd must be open/);
  });

  test.each([-1, 1.5, NaN, 2 ** 31, "0", null, undefined, {}])("refuses %s", (value) => {
    expect(() => resolve(value)).toThrow(/caller: fd must be a descriptor/);
  });

  test("refuses a socket that is unconnected or encrypted", () => {
    expect(() => resolve(new net.Socket())).toThrow(/must be open/);
    expect(() => resolve(new tls.TLSSocket(new net.Socket()))).toThrow(/ciphertext/);
  });
});

describe("takeOverReading", () => {
  test("does not wait on a socket that somebody has made blocking", async () => {
    const { accepted } = await os.loopback();
    const giveBack = kernel.takeOverReading(accepted);
    os.makeBlocking(accepted._handle.fd);
    expect(accepted.read()).toBe(null);
    giveBack();
  });

  test("leaves bytes in the kernel until they are asked for, and loses none on either side", async () => {
    const { client, accepted } = await os.loopback();
    const fd = accepted._handle.fd;
    client.write("before ");
    await vi.waitUntil(() => accepted.readableLength === 7, 30_000);
    const [first, second] = [accepted, accepted].map(kernel.takeOverReading);
    first();
    first();
    client.write("during ");
    await vi.waitUntil(() => kernel.bytesAvailable(fd) === 7, 30_000);
    expect([accepted.read(), accepted.read(), accepted.read()].map(String)).toEqual(["before ", "during ", "null"]);
    second();
    client.write("after");
    expect(String(await once(accepted, "data"))).toBe("after");
  });

  test("read() finds the end of the stream", async () => {
    const { client, accepted } = await os.loopback();
    kernel.takeOverReading(accepted);
    client.end();
    await vi.waitUntil(() => accepted.read() === null && accepted.readableEnded, 30_000);
    expect(accepted.readable).toBe(false);
  });
});
