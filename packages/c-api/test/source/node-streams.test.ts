/** READ and WRITE on Node streams: those without a descriptor here, and sockets too without koffi. */
import { once } from "node:events";
import { PassThrough, Readable, Writable } from "node:stream";
import * as gcd from "@gcdjs/c-api";
import { expect, test } from "vitest";
import { cancellation, create, failure, gate, printed, run, turns } from "./fixtures.ts";

function start(type, stream, handler) {
  const { source } = create(type, stream);
  gcd.dispatch_source_set_event_handler(source, () => handler(gcd.dispatch_source_get_data(source), source));
  gcd.dispatch_activate(source);
  return source;
}

test("READ fires for as long as bytes are left, then once for the end, and is cancelled with its stream", async () => {
  const stream = new PassThrough().end("abc");
  const seen = [];
  const source = start("READ", stream, (data) => seen.push([data, String(stream.read(1))]));
  expect(gcd.dispatch_source_get_handle(source)).toBe(stream);
  await cancellation(source);
  expect(seen).toEqual([
    [3, "a"],
    [2, "b"],
    [1, "c"],
    [0, "null"],
  ]);
});

test("READ leaves the stream as it was when it is cancelled", async () => {
  const stream = new PassThrough();
  const source = start("READ", stream, (_, self) => gcd.dispatch_source_cancel(self));
  stream.write("kept");
  await cancellation(source);
  expect(String(await once(stream, "data"))).toBe("kept");
});

test("WRITE gives the room in the buffer, and waits while there is none", async () => {
  const pending = [];
  const stream = new Writable({ highWaterMark: 8, write: (_chunk, _encoding, done) => pending.push(done) });
  const full = gate();
  const rooms = [];
  const source = start("WRITE", stream, (room) => {
    if (rooms.push(room) === 3) stream.destroy();
    else if (!stream.write("12345")) full.open();
  });
  await full.opened;
  await turns();
  expect(rooms).toEqual([8, 3]);
  while (pending.length > 0) pending.shift()();
  await cancellation(source);
  expect(rooms).toEqual([8, 3, 8]);
});

test("a stream that lacks the direction is refused", () => {
  expect(() => create("READ", new Writable())).toThrow(failure("INVALID_ARGUMENT", /a readable stream/));
  expect(() => create("WRITE", Readable.from([]))).toThrow(failure("INVALID_ARGUMENT", /a writable stream/));
});

test("without koffi, sources on sockets serve an echo", () => {
  const result = run(
    `const net = await import("node:net");
    const server = net.createServer((socket) => start("READ", socket, 0, (source) => {
      if (dispatch_source_get_data(source) > 0) return socket.write(socket.read());
      dispatch_source_cancel(source);
      server.close();
    })).listen(0, "127.0.0.1", () => {
      const client = net.connect(server.address().port, "127.0.0.1");
      client.pipe(process.stdout);
      start("WRITE", client, 0, () => client.end("echo"));
    });`,
    ["--no-addons"],
  );
  expect(result).toEqual(printed("echo"));
});
