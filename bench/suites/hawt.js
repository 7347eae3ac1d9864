// What @gcdjs/hawt adds to the flat API, what profiling costs, and HawtDispatch's own two benchmarks.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { Counter } from "../contenders/counter.js";
import { everyQueue } from "../contenders/queues.js";
import { check, millisecondsPerBatch, percentile, roundTripMicroseconds } from "../harness/index.js";

const require = createRequire(import.meta.url);
const BURST = 10_000;

/** `post` submits one block to a serial queue. */
const plainBurst = (post) => async () => {
  let ran = 0;
  for (let i = 0; i < BURST; i++) post(() => ran++);
  await new Promise((finish) => post(() => finish()));
  check(ran, BURST, "number of blocks");
};

const perSecond = async (count, batch) => (count * 1000) / (await millisecondsPerBatch(batch));

function flatPerSecond({ dispatch_async, dispatch_queue_create }) {
  const queue = dispatch_queue_create("bench");
  return perSecond(
    BURST,
    plainBurst((block) => dispatch_async(queue, block)),
  );
}

/** A copy of the runtime in which the test for profiling is a constant, so that V8 drops the hooks. */
function buildWithoutHooks(directory) {
  const text = readFileSync(require.resolve("@gcdjs/c-api"), "utf8");
  const stripped = text.replaceAll(/(?<!function )\bisProfiling\(\)/g, "false");
  check(stripped.length < text.length, true, "whether hooks were found");
  writeFileSync(join(directory, "without-hooks.cjs"), stripped);
}

/** Bursts with and without profiling take turns in one process, as the difference is small beside the noise. */
async function addedNanoseconds(queue, burst) {
  const added = [];
  const time = async (on) => {
    queue.profile(on);
    const start = performance.now();
    await burst();
    return performance.now() - start;
  };
  for (let round = 0; round < 80; round++) {
    const [off, on] = [await time(false), await time(true)];
    check(queue.metrics().dequeued >= BURST, true, "whether the blocks were counted");
    if (round >= 20) added.push(((on - off) * 1e6) / BURST);
  }
  return percentile(added, 0.5);
}

const profilingRow = (title, gcdjs) => ({ title, unit: "ns/block", better: "lower", target: { bound: 250 }, gcdjs });

async function mergesPerSecond() {
  const { createQueue, createSource, EventAggregators, getGlobalQueue, task } = await import("@gcdjs/hawt");
  const source = createSource(EventAggregators.INTEGER_ADD, createQueue());
  const produce = task(() => {
    for (let j = 0; j < 1000; j++) source.merge(1);
  });
  let total, finish;
  source.setEventHandler(() => (total += source.getData()) >= 1e6 && finish());
  source.resume();
  return perSecond(1e6, async () => {
    total = 0;
    for (let i = 0; i < 1000; i++) getGlobalQueue().execute(produce);
    await new Promise((resolve) => (finish = resolve));
    check(total, 1e6, "sum of the events");
  });
}

/** Each task adds up its own events, and posts one message. */
function batchesPerSecond() {
  const script = new URL("../contenders/workers/merges.js", import.meta.url);
  const workers = Array.from({ length: availableParallelism() }, () => new Worker(script));
  let total, finish;
  for (const worker of workers) worker.on("message", (sum) => (total += sum) >= 1e6 && finish());
  return perSecond(1e6, async () => {
    total = 0;
    for (let i = 0; i < 1000; i++) workers[i % workers.length].postMessage(1000);
    await new Promise((resolve) => (finish = resolve));
    check(total, 1e6, "sum of the events");
  });
}

function hopsPerSecond({ create, post }) {
  const [size, laps] = [1000, 20];
  const queues = Array.from({ length: size }, create);
  return perSecond(size * laps, async () => {
    const visits = new Int32Array(size);
    await new Promise((finish) => {
      const pass = (token) =>
        void post(queues[token % size], () => {
          visits[token % size]++;
          if (token + 1 < size * laps) pass(token + 1);
          else finish();
        });
      pass(0);
    });
    check(visits, new Int32Array(size).fill(laps), "visits");
  });
}

/** An idle promise queue runs its block in place, and would overflow the stack before the token is round. */
function deferredHopsPerSecond({ create, post }) {
  const resolved = Promise.resolve();
  return hopsPerSecond({ create, post: (queue, block) => post(queue, () => resolved.then(block)) });
}

const { fastq, "p-queue": pQueue } = everyQueue(deferredHopsPerSecond).peers;
const fastqCallbacks = everyQueue(hopsPerSecond).peers["fastq callbacks"];

/** `counter` is a proxy of a `Counter` on another thread. */
const callMicroseconds = (counter) =>
  roundTripMicroseconds({ submit: (i) => counter.next(i), verify: (result, i) => check(result, i + 1) });

export default {
  actor: {
    title: "an actor's method, awaited one at a time",
    unit: "µs",
    better: "lower",
    target: { times: 10 },
    async gcdjs() {
      const { createActor } = await import("@gcdjs/hawt");
      return callMicroseconds(createActor(() => new Counter()));
    },
    peers: {
      async comlink() {
        const { wrap } = await import("comlink");
        const { default: nodeEndpoint } = await import("comlink/dist/esm/node-adapter.mjs");
        return callMicroseconds(
          wrap(nodeEndpoint(new Worker(new URL("../contenders/workers/comlink.js", import.meta.url)))),
        );
      },
    },
  },
  execute: {
    title: "queue.execute against the flat call",
    unit: "blocks/s",
    better: "higher",
    target: { times: 1 / 1.1 },
    paired: true,
    async gcdjs() {
      const queue = (await import("@gcdjs/hawt")).createQueue("bench");
      return perSecond(
        BURST,
        plainBurst((block) => queue.execute(block)),
      );
    },
    peers: { dispatch_async: async () => flatPerSecond(await import("@gcdjs/c-api")) },
  },
  "profiling-off": {
    title: "plain blocks while profiling is off, against a build without the hooks",
    unit: "blocks/s",
    better: "higher",
    target: { times: 0.98 },
    paired: true,
    prepare: buildWithoutHooks,
    gcdjs: () => flatPerSecond(require("@gcdjs/c-api")),
    peers: { "without hooks": ({ directory }) => flatPerSecond(require(join(directory, "without-hooks.cjs"))) },
  },
  "profiling-on": profilingRow("time that profiling adds, plain blocks on a serial queue", async () => {
    const queue = (await import("@gcdjs/hawt")).createQueue("bench");
    return addedNanoseconds(
      queue,
      plainBurst((block) => queue.execute(block)),
    );
  }),
  "profiling-on-pool": profilingRow("time that profiling adds, pool tasks on the global queue", async () => {
    const { dispatch_group_async, dispatch_group_create, dispatch_group_wait } = await import("@gcdjs/c-api");
    const { getGlobalQueue, task } = await import("@gcdjs/hawt");
    const [queue, group, empty] = [getGlobalQueue(), dispatch_group_create(), task(() => undefined)];
    return addedNanoseconds(queue, () => {
      for (let i = 0; i < BURST; i++) dispatch_group_async(group, queue.native(), empty);
      return dispatch_group_wait(group);
    });
  }),
  merges: {
    title: "1,000 pool tasks merge 1,000 events each",
    unit: "events/s",
    better: "higher",
    target: { times: 1 },
    gcdjs: mergesPerSecond,
    peers: { "workers that batch": batchesPerSecond },
  },
  ring: {
    title: "a token passed round 1,000 serial queues",
    unit: "hops/s",
    better: "higher",
    target: { times: 1 },
    paired: true,
    async gcdjs() {
      const { createQueue } = await import("@gcdjs/hawt");
      return hopsPerSecond({ create: () => createQueue(), post: (queue, block) => queue.execute(block) });
    },
    peers: { fastq, "fastq callbacks": fastqCallbacks, "p-queue": pQueue },
  },
};
