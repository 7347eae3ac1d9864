import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import * as gcd from "@gcdjs/c-api";
import { beforeEach, describe, expect, test, vi } from "vitest";
import * as os from "./fixtures.ts";
import { needsLinux } from "../support/linux.ts";

beforeEach(() => needsLinux("epoll, inotify and other system calls"));

const { cancellation, expectSilence, failure, isNonBlocking, thenSuspend, watch } = os;

/** For what takes counts or a socket's descriptor. `portable-engine.test.ts` has what the other engine does instead. */
const epollTest = test.skipIf(os.isPortable());

/** The data of the next call of a source that suspends itself. */
function again({ source, next }) {
  gcd.dispatch_resume(source);
  return next();
}

describe("READ", () => {
  epollTest("fires while bytes remain, consumes none, and gives 0 only after the last", async () => {
    const { reader, writer } = os.pipe({ blocking: true });
    const read = watch("READ", reader, 0, thenSuspend);
    await expectSilence(read);
    fs.writeSync(writer, "hello");
    expect([await read.next(), await again(read)]).toEqual([5, 5]);
    expect(os.readText(reader, 2)).toBe("he");
    os.close(writer);
    expect(await again(read)).toBe(3);
    expect(os.readText(reader)).toBe("llo");
    expect(await again(read)).toBe(0);
    expect([gcd.dispatch_source_testcancel(read.source), isNonBlocking(reader)]).toEqual([0, false]);
  });

  test("a regular file is always ready, and counts from its position", async () => {
    const { fd } = os.scratchFile("0123456789");
    const read = watch("READ", fd, 0, (data) => [data, os.readText(fd, 6)]);
    expect([await read.next(), await read.next(), await read.next()].flat()).toEqual([10, "012345", 4, "6789", 0, ""]);
  });

  epollTest("works on a FIFO, a terminal, a device and a listening socket", async () => {
    const [fifo, { master, slave }, listener] = [os.fifo(), os.terminal(), await os.bareListener()];
    const fds = [fifo.reader, slave, os.own(fs.openSync("/dev/zero", "r")), listener.fd];
    const reads = fds.map((fd) => watch("READ", fd, 0, thenSuspend));
    fs.writeFileSync(fifo.path, "ab");
    fs.writeSync(master, "line\n");
    os.connect(listener.port);
    expect(await Promise.all(reads.map(({ next }) => next()))).toEqual([2, 5, 1, 1]);
  });

  epollTest("a source is not called for bytes that another has taken", async () => {
    const { reader, writer } = os.pipe();
    const reads = [1, 2].map(() => watch("READ", reader, 0, () => os.readText(reader)));
    fs.writeSync(writer, "x");
    await os.turns();
    expect(reads.flatMap(({ values }) => values)).toEqual(["x"]);
  });

  epollTest("a sendable handler gets every byte of a child's output", async () => {
    const { path, reader } = os.fifo();
    const { source, queue } = os.create("READ", reader);
    const total = gcd.dispatch_shared(Float64Array, 1);
    const { readSync } = fs;
    const drain = gcd.dispatch_sendable(() => {
      const available = gcd.dispatch_source_get_data(source);
      if (available === 0) gcd.dispatch_source_cancel(source);
      else total[0] += readSync(gcd.dispatch_source_get_handle(source), Buffer.alloc(available));
    });
    gcd.dispatch_source_set_event_handler(source, drain);
    gcd.dispatch_activate(source);
    spawn("sh", ["-c", 'head -c 3000000 /dev/zero > "$0"', path]);
    await cancellation(source);
    expect(await gcd.dispatch_sync(queue, () => total[0])).toBe(3_000_000);
  });
});

describe("WRITE", () => {
  epollTest("fires while there is space, says how much, and gives 0 when the reader is gone", async () => {
    const { reader, writer } = os.pipe();
    const write = watch("WRITE", writer, 0, thenSuspend);
    const capacity = await write.next();
    fs.writeSync(writer, Buffer.alloc(4096));
    expect(await again(write)).toBe(capacity - 4096);
    os.fill(writer);
    gcd.dispatch_resume(write.source);
    await expectSilence(write);
    os.readText(reader);
    expect(await write.next()).toBe(capacity);
    os.close(reader);
    expect(await again(write)).toBe(0);
  });

  epollTest("shares a socket with a READ source", async () => {
    const [near, far] = os.socketPair();
    const [read, write] = ["READ", "WRITE"].map((type) => watch(type, near, 0, thenSuspend));
    expect(await write.next()).toBeGreaterThan(4096);
    gcd.dispatch_source_cancel(write.source);
    fs.writeSync(far, "abc");
    expect(await read.next()).toBe(3);
  });
});

describe("Node's own objects", () => {
  test("a socket is read with read(), early bytes first, and is Node's again after cancellation", async () => {
    const { client, accepted } = await os.loopback();
    client.write("early");
    await vi.waitUntil(() => accepted.readableLength > 0, 30_000);
    const read = watch("READ", accepted, 0, (data) => `${data} ${accepted.read()}`);
    expect(await read.next()).toBe("5 early");
    client.write("late");
    expect(await read.next()).toBe("4 late");
    gcd.dispatch_source_cancel(read.source);
    client.write("after");
    expect(String(await once(accepted, "data"))).toBe("after");
  });

  epollTest("a socket can be read through its descriptor, to its end", async () => {
    const { client, accepted } = await os.loopback();
    const read = watch("READ", accepted, 0, (_, source) => os.readText(gcd.dispatch_source_get_handle(source)));
    client.end("abc");
    expect([await read.next(), await read.next()]).toEqual(["abc", ""]);
  });

  test("closing the owner cancels its sources, active or not, and is no error", async () => {
    const { accepted } = await os.loopback();
    const file = await fs.promises.open(os.scratchFile().path, "r+");
    const [inactive, ...active] = [os.create("READ", accepted), watch("READ", accepted), watch("WRITE", file)];
    expect(gcd.dispatch_source_get_handle(active[1].source)).toBe(file.fd);
    await active[1].next();
    accepted.destroy();
    await file.close();
    gcd.dispatch_activate(inactive.source);
    await Promise.all([inactive, ...active].map(({ source }) => cancellation(source)));
    expect(gcd.dispatch_source_testcancel(inactive.source)).toBe(1);
  });

  epollTest("stdin is safe to watch while Node has it too", () => {
    const result = os.run(`
      process.stdin.resume();
      start("WRITE", process.stdout, 0, (source) => dispatch_source_cancel(source));
      start("READ", 0, 0, (source) => (console.log(dispatch_source_get_data(source)), dispatch_source_cancel(source)));`);
    expect(result).toEqual(os.printed("0"));
  });
});

describe("a bare descriptor that is closed too early", () => {
  test("cancels its source with an error that says so", async () => {
    const { reader, writer } = os.pipe();
    const read = watch("READ", reader, 0, () => os.close(reader));
    fs.writeSync(writer, "x");
    expect(await read.errors.next()).toEqual(
      failure("INVALID_STATE", `Descriptor ${reader} was closed.*cancel handler`),
    );
    await cancellation(read.source);
  });

  test("between the event and the call does the same, and calls nothing", async () => {
    const { reader, writer } = os.pipe();
    const read = watch("READ", reader);
    gcd.dispatch_suspend(read.queue);
    fs.writeSync(writer, "x");
    await os.turns();
    os.close(reader);
    gcd.dispatch_resume(read.queue);
    expect(await read.errors.next()).toEqual(failure("INVALID_STATE", "was closed"));
    expect(read.values).toEqual([]);
  });

  test("before activation does the same", async () => {
    const { reader } = os.pipe();
    const { source, errors } = os.create("READ", reader);
    os.close(reader);
    gcd.dispatch_activate(source);
    expect(await errors.next()).toEqual(failure("INVALID_STATE", /could not start.*EBADF/));
    await cancellation(source);
  });
});

test("eight silent FIFOs hold no thread of libuv's, nor the process once they are cancelled", () => {
  const paths = Array.from({ length: 8 }, () => os.fifo().path);
  const result = os.run(
    `
    const count = () => fs.readdirSync("/proc/self/fd").length;
    const fds = ${JSON.stringify(paths)}.map((path) => fs.openSync(path, "r+"));
    const round = async () => {
      const sources = fds.map((fd) => start("READ", fd, 0, () => console.log("fired")));
      await fs.promises.stat(".");
      for (const source of sources) dispatch_source_cancel(source);
      return count();
    };
    console.log((await round()) - (await round()));`,
    ["--disable-warning=DISPATCH_INEXACT_SOURCE"],
  );
  expect(result).toEqual(os.printed("0"));
});

test("without koffi, the other types work", () => {
  const { path } = os.scratchFile();
  const result = os.run(
    `const first = (...args) => new Promise((resolve) => start(...args, (source) => {
      resolve(dispatch_source_get_data(source));
      dispatch_source_cancel(source);
    }));
    const child = (await import("node:child_process")).spawn("true");
    const events = [first("PROC", child.pid, DISPATCH_PROC_EXIT), first("SIGNAL", "SIGPIPE", 0)];
    events.push(first("VNODE", "${path}", DISPATCH_VNODE_EXTEND));
    process.kill(process.pid, "SIGPIPE");
    fs.appendFileSync("${path}", "x");
    console.log(...(await Promise.all(events)));
    process.kill(process.pid, "SIGPIPE");`,
    ["--no-addons"],
  );
  expect(result).toEqual(os.printed("2147483648 1 4"));
});

test.each(["READ", "WRITE"])("a %s source on a socket whose other end has closed it is cancelled", async (type) => {
  const { client, accepted } = await os.loopback();
  client.end();
  await once(accepted, "close");
  const { source, values } = watch(type, accepted);
  await cancellation(source);
  expect(values).toEqual([]);
});

test("a source that is cancelled by an earlier listener for its socket's close is still disposed of", async () => {
  const { accepted } = await os.loopback();
  accepted.on("close", () => gcd.dispatch_source_cancel(source));
  const source = gcd.dispatch_source_create(gcd.DISPATCH_SOURCE_TYPE_READ, accepted, 0, null);
  gcd.dispatch_activate(source);
  await once(accepted.destroy(), "close");
  const finalized = new Promise((resolve) => gcd.dispatch_set_finalizer_f(source, resolve));
  gcd.dispatch_set_context(source, "context");
  gcd.dispatch_release(source);
  expect(await finalized).toBe("context");
});
