// Queue.map, reduce and stream, against plain loops, raw threads, and pools that take a task an item.
import { rawThreads, unevenItems } from "../contenders/items.js";
import { everyPool } from "../contenders/pools.js";
import { compute, scramble, summariseLine } from "../contenders/tasks.js";
import { wordCountOnReduceRow } from "../contenders/word-count.js";
import { check, liveBytes, millisecondsPerBatch, tasksPerSecond } from "../harness/index.js";

const MILLION = 1_000_000;
const add = (a, b) => a + b;

/** `mapperFor(x)` gives the function that maps a list, with the package as `x`. */
const numbersPerSecond = (mapperFor) => async () => {
  const map = mapperFor(await import("@gcdjs/xdispatch"));
  const numbers = Array.from({ length: MILLION }, (_, i) => i);
  const milliseconds = await millisecondsPerBatch(async () => {
    const results = await map(numbers);
    check(results.length, MILLION);
    for (let i = 0; i < MILLION; i += 997) check(results[i], scramble(i));
  });
  return (MILLION * 1000) / milliseconds;
};

const mappedNumbers = numbersPerSecond(({ $, globalQueue }) => {
  const work = $(scramble);
  return (numbers) => globalQueue().map(numbers, work);
});

/** A million would take a pool many seconds, so this is its steady rate. */
async function numbersAsTasks(open) {
  const submit = await open("scramble");
  return tasksPerSecond({ inFlight: 10_000, submit, verify: (result, i) => check(result, scramble(i)) });
}

function uneven(title, finish, onQueue) {
  const timed = (start) => async () => {
    const items = unevenItems();
    const expected = finish(items.map(compute));
    const run = await start(items);
    return millisecondsPerBatch(async () => check(await run(), expected));
  };
  const onRawThreads = (items) => {
    const run = rawThreads(items);
    return async () => finish(await run());
  };
  return {
    title,
    unit: "ms",
    better: "lower",
    target: { times: 0.95 },
    paired: true,
    gcdjs: timed(async (items) => onQueue(await import("@gcdjs/xdispatch"), items)),
    peers: { "raw threads": timed(onRawThreads) },
  };
}

/** Made from bytes, so that they are flat like lines from a file. */
const LINES = Array.from({ length: 1024 }, (_, id) => {
  const line = JSON.stringify({ id: 1000 + id, status: 200 + (id % 5), path: "/".padEnd(166, `page-${id}/`) });
  return Buffer.from(line).toString();
});
const SUMMARIES = LINES.map(summariseLine);

async function* lines(count) {
  for (let i = 0; i < count; i++) yield LINES[i % LINES.length];
}

async function consume(summaries, count, atEnd) {
  let seen = 0;
  for await (const summary of summaries) {
    check(summary, SUMMARIES[seen % LINES.length]);
    if (++seen === count - LINES.length) await atEnd?.();
  }
  check(seen, count, "number of lines");
}

async function linesPerSecond(stream, count) {
  return (count * 1000) / (await millisecondsPerBatch(() => consume(stream(lines(count)), count)));
}

async function openStream() {
  const { $, globalQueue } = await import("@gcdjs/xdispatch");
  const work = $(summariseLine);
  return (source) => globalQueue().stream(source, work);
}

const { piscina } = everyPool(async (open, { concurrency }) => {
  const { pMapIterable } = await import("p-map");
  const run = await open("summariseLine");
  return linesPerSecond((source) => pMapIterable(source, (line) => run(line), { concurrency }), 10_000);
}).peers;

/** Measured just before the end, while the stream is still open. */
const mebibytesAfter = (count) => async () => {
  const stream = await openStream();
  let bytes;
  await consume(stream(lines(count)), count, async () => (bytes = await liveBytes()));
  return bytes / 2 ** 20;
};

const rate = { unit: "items/s", better: "higher" };

export default {
  "map-tiny": {
    title: "map of 1,000,000 numbers of 100 ns, against a plain loop",
    ...rate,
    target: { times: 1 },
    gcdjs: mappedNumbers,
    peers: { "Array.prototype.map": numbersPerSecond(() => (numbers) => numbers.map(scramble)) },
  },
  "map-tiny-pools": {
    title: "the same, against pools at a task an item",
    ...rate,
    target: { times: 50 },
    gcdjs: mappedNumbers,
    peers: everyPool(numbersAsTasks).peers,
  },
  "map-uneven": uneven(
    "map of uneven 1 ms items",
    (results) => results,
    ({ $, globalQueue }, items) => {
      const work = $(compute);
      return () => globalQueue().map(items, work);
    },
  ),
  "reduce-uneven": uneven(
    "reduce of uneven 1 ms items",
    (results) => results.reduce(add),
    ({ $, globalQueue }, items) => {
      const [work, combine] = [$(compute), $(add)];
      return () => globalQueue().reduce(items, work, combine, 0);
    },
  ),
  "word-count": {
    title: "the word count on reduce",
    unit: "ms",
    better: "lower",
    target: { times: 0.95 },
    ...wordCountOnReduceRow,
  },
  stream: {
    title: "stream of 200-byte lines",
    ...rate,
    target: { times: 10 },
    gcdjs: async () => linesPerSecond(await openStream(), 100_000),
    peers: {
      "piscina and pMapIterable": {
        settings: piscina.settings
          .filter(({ tasksPerThread }) => tasksPerThread === 10_000)
          .flatMap((setting) => [16, 64, 256, 1024].map((concurrency) => ({ ...setting, concurrency }))),
        measure: piscina.measure,
      },
    },
  },
  "stream-memory": {
    title: "memory of a stream of 2,000,000 lines",
    unit: "MiB",
    better: "lower",
    target: { times: 1 / 1.25 },
    gcdjs: mebibytesAfter(2 * MILLION),
    peers: { "a tenth of the lines": mebibytesAfter(MILLION / 5) },
  },
};
