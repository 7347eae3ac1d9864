// The thread pool against piscina, poolifier, tinypool and workerpool.
import { setTimeout as sleep } from "node:timers/promises";
import { additions, additionsPerSecond, roundTrip } from "../contenders/loads.js";
import { bothLoops } from "../contenders/loops.js";
import { everyPool } from "../contenders/pools.js";
import { openRing } from "../contenders/ring.js";
import { compute } from "../contenders/tasks.js";
import {
  check,
  combinations,
  cpuMicroseconds,
  liveBytes,
  millisecondsPerBatch,
  tasksPerSecond,
  warmUp,
} from "../harness/index.js";

const bareRing = (measure) => ({
  "bare ring": {
    settings: combinations({ spareCores: [1, 0] }),
    measure: ({ setting }) => measure(() => openRing(setting)),
  },
});

async function objectsPerSecond(open) {
  const run = await open("updateOrder");
  const customers = ["north-depot", "south-depot", "harbour", "airport"];
  return tasksPerSecond({
    inFlight: 10_000,
    submit: (id) => run({ id, customer: customers[id & 3], price: id + 0.25, quantity: id & 7, paid: false }),
    verify(order, id) {
      check(order.id, id + 1);
      check(order.customer, customers[id & 3]);
      check(order.price, 2 * id + 0.5);
      check(order.quantity, id & 7);
      check(order.paid, true);
    },
  });
}

async function longTasksPerSecond(open) {
  const steps = 750_000;
  const expected = compute(steps);
  const run = await open("compute");
  return tasksPerSecond({ inFlight: 64, submit: () => run(steps), verify: (result) => check(result, expected) });
}

async function awaitThenCompute(steps) {
  await sleep(10);
  return compute(steps);
}

/** Batches of 30 tasks of about 20 ms. As each arrives, one thread has just begun another such task. */
const batchesPerSecond = (awaits) => async () => {
  const api = await import("@gcdjs/c-api");
  const [count, steps] = [30, 15_000_000];
  const expected = compute(steps);
  const queue = api.dispatch_get_global_queue(0, 0);
  const direct = api.dispatch_sendable(compute);
  const task = awaits ? api.dispatch_sendable(awaitThenCompute) : direct;
  const run = async (work) => check(await api.dispatch_async_and_wait_f(queue, steps, work), expected);
  const batch = () => Promise.all([direct, ...Array(count).fill(task)].map(run));
  await batch();
  return (1000 * (count + 1)) / (await millisecondsPerBatch(batch));
};

async function firstResultMilliseconds(open) {
  const start = performance.now();
  const run = await open("addOne");
  check(await run(1), 2);
  return performance.now() - start;
}

/** The first closure that captures also loads the parser and opens the inspector. */
const firstCaptureMilliseconds = () =>
  firstResultMilliseconds(async () => {
    const api = await import("@gcdjs/c-api");
    const options = { step: 1 };
    const add = api.dispatch_sendable((x) => x + options.step);
    return (x) => api.dispatch_async_and_wait_f(api.dispatch_get_global_queue(0, 0), x, add);
  });

async function idlePercentOfCore(open) {
  await warmUp(await additions(open, 1000));
  await sleep(200);
  const start = performance.now();
  const used = await cpuMicroseconds(() => sleep(1000));
  return (100 * used) / 1000 / (performance.now() - start);
}

/** Tasks that pile up: those that reach a thread wait at a gate until `drain` opens it. */
async function openBacklog() {
  const api = await import("@gcdjs/c-api");
  const queue = api.dispatch_get_global_queue(0, 0);
  const [gate, ran, sum] = Array.from({ length: 3 }, () => api.dispatch_shared(Int32Array, 1));
  const task = api.dispatch_sendable((i) => {
    while (Atomics.load(gate, 0) === 0) Atomics.wait(gate, 0, 0);
    Atomics.add(sum, 0, i);
    Atomics.add(ran, 0, 1);
  });
  return {
    fill(count) {
      gate[0] = ran[0] = sum[0] = 0;
      for (let i = 0; i < count; i++) api.dispatch_async_f(queue, i, task);
    },
    async drain(count) {
      check(Atomics.load(ran, 0), 0, "number of tasks past the gate");
      Atomics.store(gate, 0, 1);
      Atomics.notify(gate, 0);
      while (Atomics.load(ran, 0) < count) await sleep(1);
      check(Atomics.load(sum, 0), ((count * (count - 1)) / 2) | 0, "sum of the tasks' numbers");
    },
  };
}

async function warmBacklog(count) {
  const backlog = await openBacklog();
  backlog.fill(count);
  await backlog.drain(count);
  return backlog;
}

async function bytesPerPendingTask() {
  const count = 1_000_000;
  const backlog = await warmBacklog(100);
  const before = await liveBytes();
  backlog.fill(count);
  const bytes = (await liveBytes()) - before;
  await backlog.drain(count);
  return bytes / count;
}

const nanosecondsPerPendingTask = (count) => async () => {
  const total = 1_000_000;
  const backlog = await warmBacklog(100_000);
  const start = performance.now();
  for (let done = 0; done < total; done += count) {
    backlog.fill(count);
    await backlog.drain(count);
  }
  return ((performance.now() - start) * 1e6) / total;
};

export default {
  numbers: {
    title: "x + 1, 10,000 in flight",
    unit: "tasks/s",
    better: "higher",
    target: { times: 0.8, of: "bare ring" },
    ...everyPool(additionsPerSecond),
    references: bareRing(additionsPerSecond),
  },
  objects: {
    title: "a five-field object in and out, 10,000 in flight",
    unit: "tasks/s",
    better: "higher",
    target: { times: 15 },
    ...everyPool(objectsPerSecond),
  },
  "round-trip": {
    title: "round trip, one in flight",
    unit: "µs",
    better: "lower",
    target: { times: 30 },
    ...everyPool(roundTrip),
    references: bareRing(roundTrip),
  },
  "long-tasks": {
    title: "CPU-bound tasks of about 1 ms",
    unit: "tasks/s",
    better: "higher",
    target: { times: 1 },
    ...everyPool(longTasksPerSecond),
  },
  "await-then-compute": {
    title: "tasks that await 10 ms and then compute",
    unit: "tasks/s",
    better: "higher",
    target: { times: 0.9 },
    paired: true,
    gcdjs: batchesPerSecond(true),
    peers: { "gcdjs without the await": batchesPerSecond(false) },
  },
  "first-result": {
    title: "import to first result",
    unit: "ms",
    better: "lower",
    target: { times: 1 },
    repeats: 3,
    ...everyPool(firstResultMilliseconds),
  },
  "first-capture": {
    title: "import to first result of a closure that captures",
    unit: "ms",
    better: "lower",
    target: { times: 1 },
    repeats: 3,
    gcdjs: firstCaptureMilliseconds,
    peers: everyPool(firstResultMilliseconds).peers,
  },
  "uneven-rows": {
    title: "dispatch_apply over uneven rows",
    unit: "ms",
    better: "lower",
    target: { times: 0.95 },
    ...bothLoops("unevenRows"),
  },
  idle: {
    title: "idle pool",
    unit: "% of a core",
    better: "lower",
    target: { bound: 0.5 },
    ...everyPool(idlePercentOfCore, { peers: [] }),
  },
  "pending-memory": {
    title: "memory of 1,000,000 pending tasks",
    unit: "bytes/task",
    better: "lower",
    target: { bound: 200 },
    gcdjs: bytesPerPendingTask,
  },
  "pending-time": {
    title: "time with 1,000,000 pending tasks",
    unit: "ns/task",
    better: "lower",
    // The same time per task, give or take the noise of a measurement.
    target: { times: 0.9 },
    gcdjs: nanosecondsPerPendingTask(1_000_000),
    peers: { "gcdjs at 100,000": nanosecondsPerPendingTask(100_000) },
  },
};
