// A closure that is made, run and awaited for each call, with the build plugin and without.
import { additions } from "../contenders/loads.js";
import { everyPool } from "../contenders/pools.js";
import {
  check,
  collectGarbage,
  keepInFlight,
  liveBytes,
  millisecondsPerBatch,
  tasksPerSecond,
} from "../harness/index.js";

async function open(withPlugin) {
  if (withPlugin) await import("@gcdjs/unplugin/register");
  return import("../contenders/fresh-closures.js");
}

async function loadOf(kind, inFlight, withPlugin) {
  const { makers, run, expected } = await open(withPlugin);
  const make = makers[kind];
  return { inFlight, submit: (i) => run(make(i)), verify: (sum, i) => check(sum, expected(i)) };
}

/** V8 optimises a function after some thousands of calls, on a thread that competes with ours. Peers get as long. */
const OPTIMISING_MS = 2000;

async function steadyRate(load) {
  await keepInFlight(load, OPTIMISING_MS);
  return tasksPerSecond(load);
}

const rate = (kind, inFlight, withPlugin) => async () => steadyRate(await loadOf(kind, inFlight, withPlugin));

const FIRST_TRIPS = 5000;

/** With the threads already started. */
async function earlyRate({ submit, verify }) {
  verify(await submit(0), 0);
  const start = performance.now();
  for (let i = 0; i < FIRST_TRIPS; i++) verify(await submit(i), i);
  return (1000 * FIRST_TRIPS) / (performance.now() - start);
}

const microsecondsToMake = (kind) => async () => {
  const { makers, run, expected } = await open(true);
  const make = makers[kind];
  const count = 1000;
  let last;
  const milliseconds = await millisecondsPerBatch(() => {
    for (let i = 1; i <= count; i++) last = make(i);
  });
  check(await run(last), expected(count));
  return (1000 * milliseconds) / count;
};

async function reusedRate() {
  const { reused, expected } = await open(true);
  return steadyRate({ inFlight: 10_000, submit: reused(), verify: (sum, i) => check(sum, expected(i)) });
}

/** The growth of live memory, on this thread and on the pool's. */
async function bytesPerClosure() {
  const { dispatch_configure, dispatch_sendable } = await import("@gcdjs/c-api");
  dispatch_configure({ threads: 1 });
  const { makers, run, expected } = await open(true);
  const poolHeap = dispatch_sendable(() => (collectGarbage(), process.memoryUsage().heapUsed));
  async function liveAfter(count) {
    for (let done = 0; done < count; done += 1000) {
      const sums = await Promise.all(Array.from({ length: 1000 }, (_, i) => run(makers.objects(done + i))));
      check(sums[999], expected(done + 999));
    }
    await run(poolHeap);
    return (await liveBytes()) + (await run(poolHeap));
  }
  const count = 1_000_000;
  const before = await liveAfter(20_000);
  return Math.max(0, (await liveAfter(count)) - before) / count;
}

const piscinaBy = (measure) =>
  everyPool(async (openPool) => measure(await additions(openPool, 1)), { peers: ["piscina"] }).peers;
const piscina = piscinaBy(steadyRate);
const perSecond = { unit: "tasks/s", better: "higher" };

export default {
  "round-trip": {
    ...perSecond,
    title: "make a closure with three captures and a helper, run it and await it, with the plugin",
    target: { times: 5 },
    gcdjs: rate("primitives", 1, true),
    peers: piscina,
    references: { "with an object and an array": rate("objects", 1, true) },
  },
  "first-trips": {
    ...perSecond,
    title: "the first 5,000 of those round trips, before V8 has optimised them",
    target: { times: 1 },
    gcdjs: async () => earlyRate(await loadOf("primitives", 1, true)),
    peers: piscinaBy(earlyRate),
  },
  make: {
    title: "make that closure, with the plugin",
    unit: "µs",
    better: "lower",
    target: { bound: 1 },
    gcdjs: microsecondsToMake("primitives"),
    references: { "with an object and an array": microsecondsToMake("objects") },
  },
  "in-flight": {
    ...perSecond,
    title: "the same, 10,000 in flight, with the plugin",
    target: { times: 0.5 },
    gcdjs: rate("primitives", 10_000, true),
    peers: { "one sendable with a context": reusedRate },
    references: { "with an object and an array": rate("objects", 10_000, true) },
  },
  memory: {
    title: "memory left by a million fresh closures, on all threads",
    unit: "bytes/closure",
    better: "lower",
    target: { bound: 1 },
    gcdjs: bytesPerClosure,
  },
  "no-plugin": {
    ...perSecond,
    title: "make a closure with three captures and a helper, run it and await it, without the plugin",
    // Walking each closure in full ran at about an eighth of that rate.
    target: { times: 0.25 },
    gcdjs: rate("primitives", 1, false),
    peers: piscina,
    references: { "with an object and an array": rate("objects", 1, false) },
  },
};
