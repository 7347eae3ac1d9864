// Channels beside Node's own ways to read and write, on a file that is in the page cache.
import { once } from "node:events";
import fs from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { promisify } from "node:util";
import { check, millisecondsPerBatch, percentile } from "../harness/index.js";

const MiB = 1024 * 1024;
const LARGE = { name: "io-large", mebibytes: 1024 };
const TENTH = { name: "io-tenth", mebibytes: 102 };
/** Streams get the chunks that a channel has. */
const CHUNKS = { highWaterMark: MiB };
const OUTPUT = `io-output-${process.pid}`;
const SMALL_WRITES = 100_000;
const LINE = Buffer.from(`${"x".repeat(63)}\n`);

/** Every byte of a mebibyte is its number. The harness removes the directory. */
function prepare(directory) {
  for (const { name, mebibytes } of [LARGE, TENTH]) {
    const fd = fs.openSync(join(directory, name), "w");
    const chunk = Buffer.alloc(MiB);
    for (let i = 0; i < mebibytes; i++) fs.writeFileSync(fd, chunk.fill(i));
    // Or the kernel would write it back during a measurement.
    fs.fsyncSync(fd);
    fs.closeSync(fd);
  }
}

async function library() {
  const { dispatch_get_main_queue } = await import("@gcdjs/c-api");
  const io = await import("@gcdjs/io");
  const open = (path, flags) => io.dispatch_io_create_with_path(io.DISPATCH_IO_STREAM, path, flags);
  const queue = dispatch_get_main_queue();
  function readAll(path, take) {
    const channel = open(path, "r");
    io.dispatch_io_read(channel, 0, io.SIZE_MAX, queue, (done, data, error) => {
      check(error, 0, "the errno");
      return take(data);
    });
    return io.dispatch_io_close_async(channel);
  }
  return { io, open, queue, readAll };
}

/** Each of these loads what it needs, and gives a function that passes a file's chunks to `take`. */
const readers = {
  async channel() {
    const { io, readAll } = await library();
    return (path, take) => readAll(path, (data) => take(io.dispatch_data_to_buffer(data)));
  },
  stream: () => (path, take) => once(fs.createReadStream(path, CHUNKS).on("data", take), "close"),
  freshLoop: () => readLoop(() => Buffer.allocUnsafe(MiB)),
  reusingLoop() {
    const buffer = Buffer.allocUnsafe(MiB);
    return readLoop(() => buffer);
  },
};

const readLoop = (nextBuffer) => async (path, take) => {
  const read = promisify(fs.read);
  const fd = fs.openSync(path);
  for (;;) {
    const { bytesRead, buffer } = await read(fd, nextBuffer(), 0, MiB, null);
    if (bytesRead === 0) return fs.closeSync(fd);
    take(buffer.subarray(0, bytesRead));
  }
};

async function readChecked(read, directory, { name, mebibytes }) {
  let position = 0;
  let wrong = 0;
  await read(join(directory, name), (chunk) => {
    position += chunk.length;
    if (chunk.length > 0 && chunk.at(-1) !== Math.floor((position - 1) / MiB) % 256) wrong++;
  });
  check({ position, wrong }, { position: mebibytes * MiB, wrong: 0 });
}

async function seconds(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

const reading =
  (load) =>
  async ({ directory }) => {
    const read = await load();
    await readChecked(read, directory, TENTH);
    return LARGE.mebibytes / (await seconds(() => readChecked(read, directory, LARGE)));
  };

/** The output is removed at once, so that the next contender does not run during its write-back. */
async function withOutput(directory, work) {
  const path = join(directory, OUTPUT);
  try {
    return await work(path);
  } finally {
    fs.rmSync(path, { force: true });
  }
}

const copying =
  (load) =>
  async ({ directory }) => {
    const copy = await load();
    // A virtual machine may have given its free memory back, and the first to touch it again would pay.
    await withOutput(directory, (path) => copy(join(directory, LARGE.name), path));
    return withOutput(directory, async (path) => {
      const time = await seconds(() => copy(join(directory, LARGE.name), path));
      await readChecked(readers.reusingLoop(), directory, { ...LARGE, name: OUTPUT });
      return LARGE.mebibytes / time;
    });
  };

async function channelCopier() {
  const { io, open, readAll } = await library();
  return async (from, to) => {
    const output = open(to, "w");
    await readAll(from, (data) => io.dispatch_io_write_async(output, 0, data));
    await io.dispatch_io_close_async(output);
  };
}

/** Every write is confirmed, by a handler or a callback. The figure is the median of the last twenty bursts. */
const writing =
  (load) =>
  async ({ directory }) => {
    const burst = await load();
    const times = [];
    await millisecondsPerBatch(() =>
      withOutput(directory, async (path) => {
        let confirmed = 0;
        times.push(await seconds(() => burst(path, () => confirmed++)));
        check([confirmed, fs.statSync(path).size], [SMALL_WRITES, SMALL_WRITES * LINE.length]);
      }),
    );
    return SMALL_WRITES / percentile(times.slice(-20), 0.5);
  };

const peakMemory =
  (file) =>
  async ({ directory }) => {
    await readChecked(await readers.channel(), directory, file);
    return process.resourceUsage().maxRSS / 1024;
  };

const throughput = { unit: "MiB/s", better: "higher", prepare };

export default {
  "read-stream": {
    title: "read a cached 1 GiB file in 1 MiB chunks, beside a stream",
    ...throughput,
    target: { times: 1 },
    gcdjs: reading(readers.channel),
    peers: { "fs.createReadStream": reading(readers.stream) },
  },
  "read-loop": {
    title: "read a cached 1 GiB file, beside a loop with 1 MiB chunks",
    ...throughput,
    target: { times: 0.9 },
    gcdjs: reading(readers.channel),
    // A channel's chunks may be kept, and so may this loop's. The other overwrites each with the next.
    peers: { "fs.read loop": reading(readers.freshLoop) },
    references: { "fs.read loop, one buffer": reading(readers.reusingLoop) },
  },
  copy: {
    title: "copy a cached 1 GiB file in 1 MiB chunks",
    ...throughput,
    target: { times: 1 },
    gcdjs: copying(channelCopier),
    peers: {
      "stream.pipeline": copying(
        () => (from, to) => pipeline(fs.createReadStream(from, CHUNKS), fs.createWriteStream(to, CHUNKS)),
      ),
    },
    // The kernel alone, with no bytes passing through the process.
    references: { "fs.copyFile": copying(() => fs.promises.copyFile) },
  },
  "small-writes": {
    title: "100,000 writes of 64 bytes",
    unit: "writes/s",
    paired: true,
    better: "higher",
    target: { times: 1 },
    gcdjs: writing(async () => {
      const { io, open, queue } = await library();
      return (path, confirm) => {
        const channel = open(path, "w");
        for (let i = 0; i < SMALL_WRITES; i++) io.dispatch_io_write(channel, 0, LINE, queue, confirm);
        return io.dispatch_io_close_async(channel);
      };
    }),
    peers: {
      "fs.createWriteStream": writing(() => (path, confirm) => {
        const stream = fs.createWriteStream(path);
        for (let i = 0; i < SMALL_WRITES; i++) stream.write(LINE, confirm);
        return once(stream.end(), "close");
      }),
    },
  },
  "peak-memory": {
    title: "peak memory while reading 1 GiB",
    unit: "MiB",
    better: "lower",
    prepare,
    target: { times: 1 / 1.2 },
    gcdjs: peakMemory(LARGE),
    peers: { "gcdjs, a tenth of the file": peakMemory(TENTH) },
  },
};
