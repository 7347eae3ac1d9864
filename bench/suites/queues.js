// Serial queues on one thread against fastq, p-limit, p-queue and async-mutex; private queues against the global one.
import { setImmediate as nextTurn } from "node:timers/promises";
import { everyQueue } from "../contenders/queues.js";
import { check, cpuMicroseconds, liveBytes, millisecondsPerBatch, tasksPerSecond } from "../harness/index.js";

const BURST = 10_000;

const blocksPerSecond = async (burst) => (BURST * 1000) / (await millisecondsPerBatch(burst));

function postedPerSecond({ create, post }) {
  const queue = create();
  return blocksPerSecond(async () => {
    let ran = 0;
    for (let i = 0; i < BURST; i++) post(queue, () => check(i, ran++, "order"));
    await new Promise((finish) => post(queue, () => finish()));
    check(ran, BURST, "number of blocks");
  });
}

const syncBlock = (x) => () => x + 1;
const asyncBlock = (x) => async () => x + 1;

/** In bursts: a standing backlog makes the peers' linked lists survive collections, and would flatter gcdjs. */
const awaitedPerSecond =
  (blockFor) =>
  ({ create, call }) => {
    const queue = create();
    return blocksPerSecond(async () => {
      const pending = [];
      for (let x = 0; x < BURST; x++) pending.push(call(queue, blockFor(x)));
      (await Promise.all(pending)).forEach((sum, x) => check(sum, x + 1));
    });
  };

function oneAtATimePerSecond({ create, call }) {
  const queue = create();
  return tasksPerSecond({
    inFlight: 1,
    submit: (x) => call(queue, syncBlock(x)),
    verify: (sum, x) => check(sum, x + 1),
  });
}

async function bytesPerQueue({ create, call }) {
  let threads = 0;
  process.on("worker", () => threads++);
  const queues = new Array(100_000).fill(null);
  const before = await liveBytes();
  for (let i = 0; i < queues.length; i++) {
    queues[i] = create();
    check(await call(queues[i], syncBlock(i)), i + 1);
  }
  await nextTurn();
  const bytes = (await liveBytes()) - before;
  check(threads, 0, "number of threads started");
  return bytes / queues.length;
}

/** CPU time, because the clock would also count waiting for the deadlines. */
const nanosecondsPerDelayedBlock = (count) => async () => {
  const { dispatch_after, dispatch_queue_create, dispatch_time, DISPATCH_TIME_NOW } = await import("@gcdjs/c-api");
  const queue = dispatch_queue_create("bench", null);
  const scatteredOver20Milliseconds = (i) => (Math.imul(i, 2654435761) >>> 0) % 20_000_000;
  // The deadlines lie beyond the end of the loop, as a block whose deadline has passed needs no timer.
  async function delay(count) {
    let sum = 0;
    await new Promise((finish) => {
      let ran = 0;
      const start = dispatch_time(DISPATCH_TIME_NOW, count * 10_000);
      for (let i = 0; i < count; i++) {
        dispatch_after(dispatch_time(start, scatteredOver20Milliseconds(i)), queue, () => {
          sum += i;
          if (++ran === count) finish();
        });
      }
      check(dispatch_time(DISPATCH_TIME_NOW, 0) < start, true, "whether all were pending");
    });
    check(sum, (count * (count - 1)) / 2, "sum of the blocks' numbers");
  }
  await delay(100_000);
  const total = Math.max(count, 500_000);
  const used = await cpuMicroseconds(async () => {
    for (let done = 0; done < total; done += count) await delay(count);
  });
  return (used * 1000) / total;
};

/** `queuesOf(api)` gives the queues, which take the tasks in turn. */
const sendablesPerSecond = (queuesOf) => async () => {
  const api = await import("@gcdjs/c-api");
  const queues = queuesOf(api);
  const addOne = api.dispatch_sendable((x) => x + 1);
  return tasksPerSecond({
    inFlight: 10_000,
    submit: (x) => api.dispatch_async_and_wait_f(queues[x % queues.length], x, addOne),
    verify: (sum, x) => check(sum, x + 1),
  });
};

const privateQueueRow = (title, queuesOf) => ({
  title,
  unit: "tasks/s",
  better: "higher",
  target: { times: 0.5 },
  gcdjs: sendablesPerSecond(queuesOf),
  peers: { "gcdjs on the global queue": sendablesPerSecond((api) => [api.dispatch_get_global_queue(0, 0)]) },
});

const rateRow = (title, target, measure) => ({
  title,
  unit: "blocks/s",
  better: "higher",
  target,
  paired: true,
  ...everyQueue(measure),
});

export default {
  posted: rateRow("serial queue, plain blocks, not awaited", { times: 3, of: "fastq" }, postedPerSecond),
  "awaited-sync": rateRow("serial queue, 10,000 sync blocks awaited", { times: 1.5 }, awaitedPerSecond(syncBlock)),
  "awaited-async": rateRow(
    "serial queue, 10,000 async blocks awaited",
    { times: 1, of: "fastq" },
    awaitedPerSecond(asyncBlock),
  ),
  "one-in-flight": rateRow("serial queue, one block awaited at a time", { times: 1 }, oneAtATimePerSecond),
  "many-serial": privateQueueRow("x + 1 on 1,000 serial queues, 10,000 in flight", (api) =>
    Array.from({ length: 1000 }, () => api.dispatch_queue_create("bench", null)),
  ),
  "width-two": privateQueueRow("x + 1 on one queue of width 2, 10,000 in flight", (api) => {
    const queue = api.dispatch_queue_create("bench", api.DISPATCH_QUEUE_CONCURRENT);
    api.dispatch_queue_set_width(queue, 2);
    return [queue];
  }),
  memory: {
    title: "memory of 100,000 live serial queues, no thread started",
    unit: "bytes/queue",
    better: "lower",
    target: { bound: 300 },
    ...everyQueue(bytesPerQueue),
  },
  after: {
    title: "CPU time with 1,000,000 pending dispatch_after",
    unit: "ns/block",
    better: "lower",
    target: { times: 0.5 },
    gcdjs: nanosecondsPerDelayedBlock(1_000_000),
    peers: { "gcdjs at 100,000": nanosecondsPerDelayedBlock(100_000) },
  },
};
