import fs from "node:fs";
import { beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { acceptConnection, bytesAvailable, isNonBlocking, watchDescriptor } from "../../src/kernel/index.ts";
import * as os from "./fixtures.ts";
import { needsLinux } from "../support/linux.ts";

beforeEach(() => needsLinux("epoll, inotify and other system calls"));

const READY = { hangUp: false, error: false, closed: false };
const CLOSED = { ...READY, closed: true };

function armed(fd, direction = "read") {
  const calls = os.recorder();
  const watcher = watchDescriptor(fd, direction, calls.record);
  onTestFinished(() => watcher.close());
  watcher.arm();
  return { watcher, ...calls };
}

async function expectSilence({ values }) {
  await os.turns();
  expect(values).toEqual([]);
}

describe("readiness", () => {
  test("is reported once for each arming, for as long as bytes remain", async () => {
    const { reader, writer } = os.pipe();
    const watch = armed(reader);
    await expectSilence(watch);
    fs.writeSync(writer, "abc");
    expect(await watch.next()).toEqual(READY);
    await expectSilence(watch);
    watch.watcher.arm();
    watch.watcher.arm();
    expect(watch.values).toEqual([]);
    expect(await watch.next()).toEqual(READY);
    expect(os.readText(reader)).toBe("abc");
    watch.watcher.arm();
    await expectSilence(watch);
  });

  test.each(["disarm", "close"])("is withdrawn by %s", async (method) => {
    const watches = [armed(os.pipe().writer, "write"), armed(os.scratchFile().fd)];
    for (const { watcher } of watches) watcher[method]();
    for (const watch of watches) await expectSilence(watch);
  });

  test("waits for room in a full pipe", async () => {
    const { reader, writer } = os.pipe();
    os.fill(writer);
    const watch = armed(writer, "write");
    await expectSilence(watch);
    os.readText(reader);
    expect(await watch.next()).toEqual(READY);
  });

  test("tells a reader of a hang-up and a writer of an error", async () => {
    const [first, second] = [os.pipe(), os.pipe()];
    os.fill(second.writer);
    const [reading, writing] = [armed(first.reader), armed(second.writer, "write")];
    os.close(first.writer);
    os.close(second.reader);
    expect(await reading.next()).toEqual({ ...READY, hangUp: true });
    expect(await writing.next()).toEqual({ ...READY, error: true });
  });

  test("a FIFO is silent until its first writer writes", async () => {
    const { path, reader } = os.fifo();
    const watch = armed(reader);
    await expectSilence(watch);
    fs.writeSync(os.own(fs.openSync(path, "w")), "x");
    expect(await watch.next()).toEqual(READY);
  });

  test("a terminal is ready once it has a whole line, and stays blocking", async () => {
    const { master, slave } = os.terminal();
    const watch = armed(slave);
    fs.writeSync(master, "line\n");
    await watch.next();
    expect([bytesAvailable(slave), isNonBlocking(slave)]).toEqual([5, false]);
  });

  test("files, directories and devices are always ready", async () => {
    for (const path of [os.scratchFile().path, os.scratchDirectory(), "/dev/null", "/dev/zero"]) {
      expect(await armed(os.own(fs.openSync(path, "r"))).next()).toEqual(READY);
    }
  });

  test("a listening socket is ready while a connection is pending", async () => {
    const { fd, port } = await os.bareListener();
    const watch = armed(fd);
    expect(acceptConnection(fd)).toBeUndefined();
    os.connect(port);
    await watch.next();
    expect(bytesAvailable(fd)).toBe(1);
    expect(isNonBlocking(os.own(acceptConnection(fd)))).toBe(true);
    expect(bytesAvailable(fd)).toBe(0);
  });
});

describe("sharing a descriptor", () => {
  test("every watcher is told, each of its own direction", async () => {
    const [near, far] = os.socketPair();
    const readers = [armed(near), armed(near), armed(near)];
    expect(await armed(near, "write").next()).toEqual(READY);
    await expectSilence(readers[0]);
    readers.pop().watcher.close();
    fs.writeSync(far, "x");
    expect(await Promise.all(readers.map(({ next }) => next()))).toEqual([READY, READY]);
  });

  test("with Node disturbs neither", async () => {
    const { client, accepted } = await os.loopback();
    const received = os.recorder();
    accepted.on("data", received.record);
    const watch = armed(accepted._handle.fd, "write");
    await watch.next();
    watch.watcher.close();
    client.write("still here");
    expect(String(await received.next())).toBe("still here");
  });

  test("a watcher may close the others from its callback", async () => {
    const called = [];
    const watchers = [os.pipe(), os.pipe()].flatMap(({ writer }) =>
      [1, 2].map(() =>
        watchDescriptor(writer, "write", () => {
          called.push(writer);
          for (const watcher of watchers) watcher.close();
        }),
      ),
    );
    for (const watcher of watchers) watcher.arm();
    await os.turns();
    expect(called).toHaveLength(1);
  });

  test("more descriptors than one turn delivers are all served", async () => {
    const { writer } = os.pipe();
    const watches = Array.from({ length: 300 }, () => armed(os.duplicate(writer), "write"));
    expect(await Promise.all(watches.map(({ next }) => next()))).toEqual(watches.map(() => READY));
  });
});

describe("a closed descriptor", () => {
  test("is refused with the system's error, and leaks nothing", () => {
    const before = os.openDescriptors();
    expect(() => watchDescriptor(987654, "read", () => {})).toThrow(
      expect.objectContaining({
        code: "ERR_DISPATCH_INVALID_ARGUMENT",
        cause: expect.objectContaining({ code: "EBADF" }),
      }),
    );
    expect(os.openDescriptors()).toBe(before);
  });

  test("is refused even when the epoll set would take its number", () => {
    const fds = [os.pipe().reader, os.pipe().reader];
    fds.forEach(os.close);
    for (const fd of fds) expect(() => watchDescriptor(fd, "read", () => {})).toThrow(/EBADF/);
  });

  test.each([
    ["pipe", () => os.pipe().writer],
    ["file", () => os.scratchFile().fd],
  ])("is reported at the next arming: %s", async (_, open) => {
    const fd = open();
    const watch = armed(fd, "write");
    await watch.next();
    os.close(fd);
    watch.watcher.arm();
    expect(await watch.next()).toEqual(CLOSED);
  });

  test("does not confuse the watchers of a number's old and new file", async () => {
    const [old, fresh] = [os.pipe(), os.pipe()];
    os.duplicate(old.reader);
    const stale = armed(old.reader);
    os.reuse(old.reader, fresh.reader);
    const current = armed(old.reader);
    expect(await stale.next()).toEqual(CLOSED);
    stale.watcher.close();
    fs.writeSync(old.writer, "x");
    await expectSilence(current);
    fs.writeSync(fresh.writer, "x");
    expect(await current.next()).toEqual(READY);
  });
});

test("the last watcher to close leaves no descriptor behind", () => {
  const { reader } = os.pipe();
  const before = os.openDescriptors();
  const { watcher } = armed(reader);
  watcher.close();
  watcher.close();
  expect(os.openDescriptors()).toBe(before);
});
