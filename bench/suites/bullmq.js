import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { NO_REDIS, redisProgram } from "../../scripts/redis.js";
import { withBullMQ, withGcdjs } from "../contenders/jobs.js";
import work from "../contenders/workers/bullmq.js";
import { check, keepInFlight } from "../harness/index.js";

const cores = availableParallelism();

/** Finds the number of steps that takes 10 ms here, so that every contender gets the same work. */
function prepare(directory) {
  const steps = 2_000_000;
  const times = Array.from({ length: 20 }, () => {
    const start = performance.now();
    work({ data: steps });
    return performance.now() - start;
  });
  writeFileSync(join(directory, "steps"), String(Math.round((steps * 10) / Math.min(...times))));
}

function loadOf(call, steps, inFlight) {
  const expected = work({ data: steps });
  return { inFlight, submit: () => call(steps), verify: (result) => check(result, expected) };
}

/** The harness's window would hold too few of these jobs. */
function heavy(open) {
  return async ({ setting, directory }) => {
    const load = loadOf(await open(setting), Number(readFileSync(join(directory, "steps"), "utf8")), 8 * cores);
    // The first round starts the threads.
    for (const ms of [0, 1000]) await keepInFlight(load, ms);
    return keepInFlight(load, 1500);
  };
}

/** V8 goes on optimising BullMQ and ioredis for thousands of jobs, too slowly for the harness to see it. */
function empty(open) {
  return async () => {
    const load = loadOf(await open(), 0, 128);
    await load.submit();
    await keepInFlight(load, 2500);
    return keepInFlight(load, 1000);
  };
}

const plain = (sandboxed, ...concurrencies) => ({
  settings: concurrencies.map((concurrency) => ({ concurrency })),
  measure: heavy((setting) => withBullMQ({ sandboxed, ...setting })),
});

const common = { unit: "jobs/s", better: "higher" };

const rows = {
  "cpu-sandboxed": {
    ...common,
    title: "10 ms jobs through Redis, against processors on worker threads",
    target: { times: 1 },
    prepare,
    gcdjs: heavy(() => withGcdjs()),
    peers: { "bullmq, sandboxed": plain(true, cores, 2 * cores) },
  },
  "cpu-ordinary": {
    ...common,
    title: "10 ms jobs through Redis, against a processor on the main thread",
    target: { times: 1.8 },
    prepare,
    gcdjs: heavy(() => withGcdjs()),
    peers: { bullmq: plain(false, 4, 1, 16) },
    // It shows what the machine allows, and so what Redis and BullMQ take.
    references: { "gcdjs, without Redis": heavy(() => withGcdjs({ hasRedis: false })) },
  },
  empty: {
    ...common,
    title: "empty sendables through Redis, as many at once as there are cores",
    target: { times: 0.8 },
    gcdjs: empty(() => withGcdjs()),
    peers: { bullmq: empty(() => withBullMQ({ concurrency: cores })) },
  },
  "empty-plain": {
    ...common,
    title: "empty plain functions through Redis, as many at once as there are cores",
    target: { times: 0.8 },
    gcdjs: empty(() => withGcdjs({ onPool: false })),
    peers: { bullmq: empty(() => withBullMQ({ concurrency: cores })) },
  },
  "empty-wide": {
    ...common,
    title: "empty sendables through Redis, 64 at once",
    target: { times: 0.8 },
    gcdjs: empty(() => withGcdjs({ concurrency: 64 })),
    peers: { bullmq: empty(() => withBullMQ({ concurrency: 64 })) },
  },
};

if (!redisProgram) console.warn(`bench: the bullmq rows are skipped. ${NO_REDIS}`);

export default redisProgram ? rows : {};
