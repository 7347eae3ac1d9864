import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, constants, mkdtempSync, openSync, readSync, rmSync, writeSync } from "node:fs";
import { connect, createServer, Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { threadId } from "node:worker_threads";
import {
  createQueue,
  createSource,
  homeTask,
  NOOP,
  OP_ACCEPT,
  OP_CONNECT,
  OP_READ,
  OP_WRITE,
  shared,
  task,
} from "@gcdjs/hawt";
import { describe, expect, onTestFinished, test } from "vitest";
import { failure, gate, recorder, turns } from "./support.ts";
import { needsLinux } from "../../c-api/test/support/linux.ts";

function scratch() {
  const directory = mkdtempSync(join(tmpdir(), "hawt-"));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  return directory;
}

function pipe() {
  needsLinux("FIFOs");
  const path = join(scratch(), "pipe");
  execFileSync("mkfifo", [path]);
  const fd = openSync(path, constants.O_RDWR | constants.O_NONBLOCK);
  onTestFinished(() => closeSync(fd));
  return fd;
}

async function listening() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());
  return server;
}

function dial(server) {
  const socket = connect(server.address().port, "127.0.0.1");
  onTestFinished(() => void socket.destroy());
  return socket;
}

function open(channel, ops) {
  const queue = createQueue();
  const source = createSource(channel, ops, queue);
  const cancelled = gate();
  source.onCancel(cancelled.open);
  onTestFinished(() => (source.cancel(), cancelled.opened));
  return { source, queue, cancelled: cancelled.opened, ...recorder() };
}

function readByte(fd) {
  const byte = Buffer.alloc(1);
  readSync(fd, byte);
  return byte.toString();
}

const isPortable = process.env.DISPATCH_ENGINE === "portable";
const epollTest = test.skipIf(isPortable);

describe("descriptors", () => {
  test("reading is level-triggered, waits for resume, and ends with cancel", async () => {
    const fd = pipe();
    const { source, queue, cancelled, record, values, until } = open(fd, OP_READ);
    source.setEventHandler(() => record("replaced"));
    source.setEventHandler(() => record(queue.isExecuting() && readByte(fd)));
    writeSync(fd, "ab");
    await turns();
    expect(values).toEqual([]);
    source.resume();
    expect(await until(2)).toEqual(["a", "b"]);
    writeSync(fd, "c");
    source.cancel();
    await cancelled;
    expect([values, readByte(fd)]).toEqual([["a", "b"], "c"]);
  });

  test("a pool task can be the handler, and cancel its source", async () => {
    const fd = pipe();
    const { source, queue, cancelled, record, values } = open(fd, OP_READ);
    const show = homeTask(record);
    source.onEvent(
      task(() => {
        queue.execute(show, [readByte(fd), threadId !== 0]);
        source.cancel();
      }),
    );
    source.resume();
    writeSync(fd, "xy");
    await cancelled;
    expect(values).toEqual([["x", true]]);
  });

  epollTest("writing waits for room", async () => {
    const fd = pipe();
    const block = Buffer.alloc(4096);
    expect(() => {
      for (;;) writeSync(fd, block);
    }).toThrow(/EAGAIN/);
    const { source, record, values, until } = open(fd, OP_WRITE);
    source.onEvent(() => record(writeSync(fd, block)));
    source.resume();
    await turns();
    expect(values).toEqual([]);
    readSync(fd, block);
    expect(await until(1)).toEqual([4096]);
  });

  epollTest("one source can watch both ways", async () => {
    const fd = pipe();
    const { source, cancelled, record, values } = open(fd, OP_READ | OP_WRITE);
    source.onEvent(() => {
      if (values.length === 0) return record(writeSync(fd, "z"));
      record(readByte(fd));
      source.cancel();
    });
    source.resume();
    await cancelled;
    await turns();
    expect(values).toEqual([1, "z"]);
  });
});

describe("sockets", () => {
  test("a server's source is called until every connection is accepted", async () => {
    const server = await listening();
    const { source, record, values, until } = open(server, OP_ACCEPT);
    source.onEvent(() => record(source.accept().end("hello")));
    const clients = [dial(server), dial(server), dial(server)];
    await Promise.all(clients.map((client) => once(client, "connect")));
    source.resume();
    await until(3);
    for (const client of clients) expect(String(await once(client, "data"))).toBe("hello");
    expect([values.length, source.accept()]).toEqual([3, null]);
  });

  test.each(["end", "resetAndDestroy"])(
    "a client that leaves by %s before it is accepted causes no call",
    async (leave) => {
      const server = await listening();
      const { source, record, values, until } = open(server, OP_ACCEPT);
      source.onEvent(() => record(source.accept()));
      const client = dial(server);
      const [[socket]] = await Promise.all([once(server, "connection"), once(client, "connect")]);
      client[leave]();
      await new Promise((closed) => socket.on("close", closed));
      source.resume();
      await turns();
      expect(values).toEqual([]);
      const next = once(server, "connection");
      dial(server);
      expect((await until(1))[0]).toBe((await next)[0]);
    },
  );

  test("an async handler gets the connection that it was called for, and can watch it, though it has closed", async () => {
    const server = await listening();
    const { source, record, until } = open(server, OP_ACCEPT);
    const connection = once(server, "connection");
    const client = dial(server);
    source.onEvent(async () => {
      client.end();
      await once((await connection)[0], "close");
      record(source.accept());
    });
    source.resume();
    const [socket] = await until(1);
    expect(socket).toBe((await connection)[0]);
    const reading = open(socket, OP_READ | OP_WRITE);
    reading.source.onEvent(NOOP);
    reading.source.resume();
    await reading.cancelled;
  });

  test("cancelling closes the connections that nobody accepted, and leaves the server as it was", async () => {
    const server = await listening();
    const { source } = open(server, OP_ACCEPT);
    const client = dial(server).resume();
    await once(server, "connection");
    source.cancel();
    await once(client, "close");
    expect([server.listening, server.listenerCount("connection")]).toEqual([true, 0]);
  });

  epollTest("a listening descriptor is accepted from", async () => {
    needsLinux("a listening descriptor");
    const server = await listening();
    // Blocks this thread, so that Node cannot accept the connection first.
    const client = `require("net").connect(${server.address().port}, "127.0.0.1").end("hi", () => process.exit())`;
    execFileSync(process.execPath, ["-e", client]);
    const { source, record, values } = open(server._handle.fd, OP_ACCEPT);
    record(source.accept());
    expect([source.accept(), values[0] instanceof Socket]).toEqual([null, true]);
    expect(String(await once(values[0], "data"))).toBe("hi");
    values[0].destroy();
  });

  epollTest("a pool thread can accept from one, and serve the socket there", async () => {
    needsLinux("a listening descriptor");
    const server = await listening();
    const { source, queue } = open(server._handle.fd, OP_ACCEPT);
    const accepted = shared(Int32Array, 1);
    const serve = task(async () => {
      let socket = source.accept();
      while (!socket) socket = source.accept();
      Atomics.store(accepted, 0, 1);
      Atomics.notify(accepted, 0);
      const [data] = await once(socket, "data");
      socket.destroy();
      return String(data);
    });
    await queue.future(task(() => source.isCanceled()));
    const served = queue.future(serve);
    const client = `require("net").connect(${server.address().port}, "127.0.0.1").end("hi", () => process.exit())`;
    execFileSync(process.execPath, ["-e", client]);
    Atomics.wait(accepted, 0, 0, 50_000);
    expect(await served).toBe("hi");
  });

  test("a socket connects once, and is then read", async () => {
    const server = await listening();
    const peer = once(server, "connection");
    const client = dial(server);
    const { source, record, until } = open(client, OP_CONNECT | OP_READ);
    expect(source.finishConnect()).toBe(false);
    source.onEvent(() => record([source.finishConnect(), client.read()?.toString()]));
    source.resume();
    await until(1);
    (await peer)[0].write("news");
    expect(await until(2)).toEqual([
      [true, undefined],
      [true, "news"],
    ]);
  });

  test("suspensions from before the connection count after it", async () => {
    const server = await listening();
    const client = dial(server);
    const { source, record, values, until } = open(client, OP_WRITE);
    source.onEvent(() => (record("writable"), source.cancel()));
    source.suspend();
    await once(client, "connect");
    source.resume();
    await turns();
    expect(values).toEqual([]);
    source.resume();
    expect(await until(1)).toEqual(["writable"]);
  });

  test("a failure to connect is thrown by finishConnect, and then the source is cancelled", async () => {
    const socket = connect(join(scratch(), "nobody"));
    const { source, cancelled, record, values } = open(socket, OP_CONNECT);
    source.onEvent(() => {
      try {
        source.finishConnect();
      } catch (error) {
        record(error.code);
      }
    });
    await new Promise((resolve) => socket.on("close", resolve));
    source.resume();
    await cancelled;
    expect(values).toEqual(["ENOENT"]);
  });

  test("a channel that closes cancels its source, even a suspended one", async () => {
    const server = await listening();
    const client = dial(server);
    await once(client, "connect");
    const reading = open(client, OP_READ);
    const idle = await listening();
    const accepting = open(idle, OP_ACCEPT);
    client.destroy();
    idle.close();
    await Promise.all([reading.cancelled, accepting.cancelled]);
    expect([reading.source.isCanceled(), accepting.source.isCanceled()]).toEqual([true, true]);
  });
});

test("misuse is refused", async () => {
  const [fd, server, queue] = [pipe(), await listening(), createQueue()];
  const refused = (message) => failure("INVALID_ARGUMENT", message);
  for (const ops of [0, 2, 1.5, 2 ** 32 + 1, "1"]) expect(() => createSource(fd, ops, queue)).toThrow(refused(/ops/));
  expect(() => createSource(fd, OP_READ)).toThrow(refused(/queue/));
  expect(() => createSource("file", OP_READ, queue)).toThrow(refused(/channel/));
  if (!isPortable) expect(() => createSource(fd, OP_ACCEPT, queue)).toThrow(refused(/listening/));
  expect(() => createSource(fd, OP_CONNECT, queue)).toThrow(refused(/net.Socket/));
  expect(() => createSource(new Socket(), OP_CONNECT, queue)).toThrow(refused(/open/));
  expect(() => createSource(server, OP_READ, queue)).toThrow(refused(/OP_ACCEPT/));
  const { source } = open(server, OP_ACCEPT);
  expect(() => source.onEvent(task(NOOP))).toThrow(refused(/plain function/));
  expect(() => task(() => source)).toThrow(failure("NOT_SENDABLE", /source/));
  expect(() => source.finishConnect()).toThrow(failure("INVALID_STATE"));
  expect(() => open(fd, OP_READ).source.accept()).toThrow(failure("INVALID_STATE"));
});
