// Channels on sockets and pipes, on each engine, beside Node's streams. Everybody moves 64 KiB chunks.
import { spawn } from "node:child_process";
import { once } from "node:events";
import net from "node:net";
import { check, collectGarbage, roundTripMicroseconds } from "../harness/index.js";

const CHUNK = 64 * 1024;
const CHUNKS = 16 * 1024;
const MEBIBYTES = (CHUNK * CHUNKS) / 2 ** 20;

/** Each way to use a stream gives `echo`, `readAll` and `writeAll`. */
const nodeStreams = () => ({
  echo: (socket) => socket.pipe(socket),
  readAll: (stream, take) =>
    once(
      stream.on("data", (chunk) => take(chunk.length)),
      "end",
    ),
  async writeAll(stream, chunk) {
    for (let i = 0; i < CHUNKS; i++) if (!stream.write(chunk)) await once(stream, "drain");
  },
});

const channels = (engine) => async () => {
  process.env.DISPATCH_ENGINE = engine;
  const queue = (await import("@gcdjs/c-api")).dispatch_get_main_queue();
  const io = await import("@gcdjs/io");
  const succeed = (done, data, error) => error === 0 || check(error, 0, "the errno");
  function open(stream) {
    const channel = io.dispatch_io_create(io.DISPATCH_IO_STREAM, stream);
    io.dispatch_io_set_high_water(channel, CHUNK);
    return channel;
  }
  function read(channel, take) {
    io.dispatch_io_set_low_water(channel, 1);
    io.dispatch_io_read(
      channel,
      0,
      io.SIZE_MAX,
      queue,
      (done, data, error) => succeed(done, data, error) && take(data),
    );
  }
  return {
    echo(socket) {
      const channel = open(socket);
      read(channel, (data) => io.dispatch_io_write(channel, 0, data, queue, succeed));
    },
    readAll(stream, take) {
      const channel = open(stream);
      read(channel, (data) => take(io.dispatch_data_get_size(data)));
      return io.dispatch_io_close_async(channel);
    },
    async writeAll(stream, chunk) {
      const channel = open(stream);
      // Not copied, as a stream does not copy it either.
      const data = io.dispatch_data_create(chunk, chunk.length, null, io.DISPATCH_DATA_DESTRUCTOR_FREE);
      for (let i = 0; i < CHUNKS; i++) io.dispatch_io_write(channel, 0, data, queue, succeed);
      await io.dispatch_io_close_async(channel);
    },
  };
};

/** The client is a plain socket of the same thread. */
const echoing = (size) => (load) => async () => {
  const { echo } = await load();
  const server = net.createServer({ noDelay: true }, echo).listen(0, "127.0.0.1");
  await once(server, "listening");
  const client = net.connect({ port: server.address().port, host: "127.0.0.1", noDelay: true });
  const message = Buffer.alloc(size, 7);
  let received = 0;
  let answer;
  client.on("data", (chunk) => (received += chunk.length) >= size && answer(received + chunk.at(-1)));
  return roundTripMicroseconds({
    submit: () =>
      new Promise((resolve) => {
        [received, answer] = [0, resolve];
        client.write(message);
      }),
    verify: (result) => check(result, size + 7),
  });
};

const child = (program) => spawn(process.execPath, ["-e", program], { stdio: ["pipe", "pipe", "inherit"] });

const readingPipe = (load) => async () => {
  const { readAll } = await load();
  // V8 collects chunks in another way until its first full collection, which any real program has behind it.
  collectGarbage();
  const { stdout } = child(`const chunk = Buffer.alloc(${CHUNK});
    for (let i = 0; i < ${CHUNKS}; i++) fs.writeFileSync(1, chunk);`);
  let start;
  let total = 0;
  await readAll(stdout, (size) => {
    start ??= performance.now();
    total += size;
  });
  check(total, CHUNK * CHUNKS);
  return (1000 * MEBIBYTES) / (performance.now() - start);
};

const writingPipe = (load) => async () => {
  const { writeAll } = await load();
  const { stdin, stdout } = child(`const chunk = Buffer.alloc(${CHUNK});
    fs.writeSync(1, "ready");
    let total = 0;
    for (let count; (count = fs.readSync(0, chunk)) > 0; ) total += count;
    fs.writeSync(1, String(total));`);
  await once(stdout, "data");
  const start = performance.now();
  await writeAll(stdin, Buffer.alloc(CHUNK));
  stdin.end();
  check(Number(await once(stdout, "data")), CHUNK * CHUNKS);
  return (1000 * MEBIBYTES) / (performance.now() - start);
};

const roundTrip = { unit: "µs", better: "lower", paired: true };
const throughput = { unit: "MiB/s", better: "higher" };

function onBothEngines(id, title, kind, measure) {
  const row = (engine) => ({
    ...kind,
    target: { times: 0.9 },
    gcdjs: measure(channels(engine)),
    peers: { "Node's streams": measure(nodeStreams) },
  });
  return {
    [`${id}-linux`]: { title: `${title}, Linux engine`, ...row("") },
    [`${id}-portable`]: { title: `${title}, portable engine`, ...row("portable") },
  };
}

export default {
  ...onBothEngines("echo", "echo 64 KiB over loopback", roundTrip, echoing(CHUNK)),
  ...onBothEngines("small-echo", "echo 64 bytes over loopback", roundTrip, echoing(64)),
  ...onBothEngines("pipe-read", "read 1 GiB from a child's pipe", throughput, readingPipe),
  ...onBothEngines("pipe-write", "write 1 GiB to a child's pipe", throughput, writingPipe),
};
