/** Channels on Node streams: TLS sockets and streams without a descriptor here, and all of them without koffi. */
import { once } from "node:events";
import { PassThrough, Readable, Writable } from "node:stream";
import { buffer } from "node:stream/consumers";
import tls from "node:tls";
import zlib from "node:zlib";
import {
  dispatch_io_close,
  dispatch_io_create,
  DISPATCH_IO_RANDOM,
  dispatch_io_set_high_water,
  DISPATCH_IO_STOP,
  DISPATCH_IO_STREAM,
  dispatch_read_async,
} from "@gcdjs/io";
import { describe, expect, onTestFinished, test } from "vitest";
import {
  E,
  gate,
  MiB,
  onDescriptor,
  pattern,
  printed,
  read,
  runProgram,
  size,
  turns,
  until,
  write,
} from "./fixtures.ts";

const joined = (calls) => calls.map(([, data]) => data ?? "").join("");
const errorOf = (calls) => calls.at(-1)[2];

/** A shared key spares the test a certificate. */
async function tlsPair() {
  const psk = Buffer.alloc(16, 7);
  const common = { ciphers: "PSK+HIGH", maxVersion: "TLSv1.2" };
  const server = tls.createServer({ ...common, pskCallback: () => psk });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const client = tls.connect({
    ...common,
    host: "127.0.0.1",
    port: server.address().port,
    allowHalfOpen: true,
    pskCallback: () => ({ psk, identity: "test" }),
    checkServerIdentity: () => undefined,
  });
  const [[accepted]] = await Promise.all([once(server, "secureConnection"), once(client, "secureConnect")]);
  server.close();
  onTestFinished(() => [client, accepted].forEach((socket) => socket.on("error", () => {}).destroy()));
  return { client, accepted };
}

describe("a TLS socket", () => {
  test("carries bytes both ways, and is written to after the other end has finished", async () => {
    const { client, accepted } = await tlsPair();
    const { channel, cleaned } = onDescriptor(accepted);
    const bytes = pattern(3 * MiB + 1);
    const answer = buffer(client.end(bytes));
    const calls = await read(channel);
    expect([joined(calls) === bytes.toString("latin1"), errorOf(calls)]).toEqual([true, 0]);
    expect(errorOf(await write(channel, bytes))).toBe(0);
    dispatch_io_close(channel, 0);
    expect([await cleaned, (await answer).equals(bytes)]).toEqual([0, true]);
  });

  test("ends a silent read and a stuck write on STOP, which says what was not written", async () => {
    const { client, accepted } = await tlsPair();
    const { channel, cleaned } = onDescriptor(accepted);
    const bytes = pattern(32 * MiB);
    const [reading, writing] = [read(channel), write(channel, bytes, { show: size })];
    await turns();
    dispatch_io_close(channel, DISPATCH_IO_STOP);
    const [, unwritten, error] = (await writing).at(-1);
    expect([errorOf(await reading), error, await cleaned]).toEqual([E.ECANCELED, E.ECANCELED, 0]);
    accepted.end();
    expect(unwritten).toBeGreaterThan(0);
    expect((await buffer(client)).equals(bytes.subarray(0, bytes.length - unwritten))).toBe(true);
  });
});

describe("a stream without a descriptor", () => {
  test("gives each read its length, and keeps the rest for the program", async () => {
    const stream = new PassThrough().end("abcdefgh");
    const { channel, cleaned } = onDescriptor(stream);
    const reads = await Promise.all([read(channel, { length: 2 }), read(channel, { length: 3 })]);
    dispatch_io_close(channel, 0);
    await cleaned;
    const [rest] = await once(stream, "data");
    expect([...reads.map(joined), String(rest)]).toEqual(["ab", "cde", "fgh"]);
  });

  test("is read in parts by one call after another", async () => {
    const stream = new PassThrough().end("abcde");
    const sizes = [];
    for (const length of [2, 2, 9, 9]) sizes.push(size(await dispatch_read_async(stream, length)));
    expect(sizes).toEqual([2, 2, 1, 0]);
  });

  test("is not read far ahead of a handler that is behind", async () => {
    let produced = 0;
    const stream = new Readable({ read: () => stream.push(produced++ < 2000 ? Buffer.alloc(1024) : null) });
    const { channel } = onDescriptor(stream);
    dispatch_io_set_high_water(channel, 1024);
    const { open, opened } = gate();
    const reading = read(channel, { show: size, during: () => opened });
    await until(() => reading.calls.length > 0);
    await turns(20);
    expect(produced).toBeLessThan(200);
    open();
    expect((await reading).reduce((sum, [, count]) => sum + count, 0)).toBe(2000 * 1024);
  });

  test("may give strings and byte arrays, but no other objects", async () => {
    const calls = await read(onDescriptor(Readable.from(["a", Buffer.from("b"), Uint8Array.of(99), {}])).channel);
    expect([joined(calls), errorOf(calls)]).toEqual(["abc", E.EINVAL]);
  });

  test("transforms what is written to it", async () => {
    const gunzip = zlib.createGunzip();
    const { channel } = onDescriptor(gunzip);
    const reading = read(channel);
    await write(channel, zlib.gzipSync("hello"));
    gunzip.end();
    expect(joined(await reading)).toBe("hello");
  });

  test.each([
    ["fails", (stream) => stream.destroy(new Error("bad checksum")), "EIO"],
    ["is reset", (stream) => stream.destroy(Object.assign(new Error(), { code: "ECONNRESET" })), "ECONNRESET"],
    ["is destroyed", (stream) => stream.destroy(), "EBADF"],
  ])("that %s ends a read and a later write", async (_, end, code) => {
    const stream = new PassThrough();
    const { channel } = onDescriptor(stream);
    const reading = read(channel);
    end(stream);
    expect([errorOf(await reading), errorOf(await write(channel, "x"))]).toEqual([E[code], E[code]]);
  });

  test("gives back what it could not write", async () => {
    const failing = new Writable({ write: (_chunk, _encoding, done) => done(new Error("full")) });
    expect(await write(onDescriptor(failing).channel, "abc")).toEqual([[true, "abc", E.EIO]]);
    expect(await write(onDescriptor(new PassThrough().end()).channel, "abc")).toEqual([[true, "abc", E.EPIPE]]);
  });

  test("refuses the direction that it lacks, a position and an encoding", async () => {
    expect(errorOf(await write(onDescriptor(Readable.from([])).channel, "x"))).toBe(E.EBADF);
    expect(errorOf(await read(onDescriptor(new Writable()).channel))).toBe(E.EBADF);
    expect(await onDescriptor(new PassThrough(), DISPATCH_IO_RANDOM).cleaned).toBe(E.ESPIPE);
    expect(() => dispatch_io_create(DISPATCH_IO_STREAM, new PassThrough().setEncoding("utf8"))).toThrow(/setEncoding/);
  });
});

describe("without koffi", () => {
  const run = (source, input) => runProgram(source, { flags: ["--no-addons"], input });
  const ALL = `const all = async (channel) => String(dispatch_data_to_buffer(await dispatch_io_read_async(channel, 0, SIZE_MAX)));`;

  test("a socket is half closed, and a reset has its errno", async () => {
    const source = `${ALL}
      const net = await import("node:net"), { once } = await import("node:events");
      const server = net.createServer().listen(0, "127.0.0.1");
      await once(server, "listening");
      async function connect() {
        const client = net.connect({ port: server.address().port, host: "127.0.0.1", allowHalfOpen: true });
        const [[accepted]] = await Promise.all([once(server, "connection"), once(client, "connect")]);
        return [client, dispatch_io_create(DISPATCH_IO_STREAM, accepted)];
      }
      const [client, channel] = await connect();
      client.end("ping");
      await dispatch_io_write_async(channel, 0, Buffer.from((await all(channel)) + "!"));
      dispatch_io_close(channel, 0);
      console.log(String(Buffer.concat(await client.toArray())));
      const [rude, other] = await connect();
      rude.resetAndDestroy();
      await all(other).catch(({ code }) => console.log(code));
      server.close();`;
    expect(await run(source)).toEqual(printed("ping!\nECONNRESET"));
  });

  test("a child's output is whole although it has exited before the read", async () => {
    const source = `${ALL}
      const { once } = await import("node:events");
      const child = (await import("node:child_process")).spawn(process.execPath, ["-e", "process.stdin.pipe(process.stdout)"]);
      const [output, exited, closed] = [dispatch_io_create(DISPATCH_IO_STREAM, child.stdout), once(child, "exit"), once(child, "close")];
      await dispatch_write_async(child.stdin, Buffer.from("echo"));
      child.stdin.end();
      await exited;
      console.log(await all(output), (await closed)[0]);`;
    expect(await run(source)).toEqual(printed("echo 0"));
  });

  test("the standard descriptors work by number, and a stopped read of a silent one lets the process end", async () => {
    const source = `await dispatch_write_async(1, await dispatch_read_async(0, 2));
      const input = dispatch_io_create(DISPATCH_IO_STREAM, 0);
      const silent = dispatch_io_read_async(input, 0, 1).catch(({ code }) => console.log(" " + code));
      setImmediate(() => dispatch_io_close(input, DISPATCH_IO_STOP));
      await silent;`;
    expect(await run(source, "hi")).toEqual(printed("hi ECANCELED"));
  });
});
