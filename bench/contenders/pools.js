// The thread pools behind one interface: `open(task, setting)` imports the pool, starts it, and gives
// `run(input, transfer?)`, which resolves to the result of the function that tasks.js exports as `task`. With
// `setting.movesResult`, that result is a typed array, and is moved in the pool's own way.
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { combinations } from "../harness/index.js";
import * as tasks from "./tasks.js";

const pathOf = (file) => fileURLToPath(new URL(file, import.meta.url));

/** Leaving a core to the submitter helps with small tasks. */
const spareCores = [0, 1];
/** From all that are in flight down to one at a time. */
const tasksPerThread = [10_000, 64, 1];
const threadCount = (setting) => setting.threads ?? Math.max(1, availableParallelism() - setting.spareCores);

const moving = (task, move) => (input) => move(task(input));

const gcdjs = {
  async open(task, { threads, movesResult } = {}) {
    const api = await import("@gcdjs/c-api");
    const { dispatch_async_and_wait_f } = api;
    if (threads) api.dispatch_configure({ threads });
    const queue = api.dispatch_get_global_queue(0, 0);
    const fn = api.dispatch_sendable(movesResult ? moving(tasks[task], api.dispatch_transfer) : tasks[task]);
    return (input, transfer) => dispatch_async_and_wait_f(queue, input, fn, transfer && { transfer });
  },
};

const piscina = {
  settings: combinations({ spareCores, tasksPerThread, atomics: ["sync", "disabled"] }),
  async open(name, setting) {
    const { Piscina } = await import("piscina");
    const pool = new Piscina({
      ...piscinaOptions("piscina", name, setting),
      atomics: setting.atomics,
      recordTiming: false,
    });
    return (input, transferList) => pool.run(input, transferList && { transferList });
  },
};

const tinypool = {
  settings: combinations({ spareCores, tasksPerThread, useAtomics: [true, false] }),
  async open(name, setting) {
    const { Tinypool } = await import("tinypool");
    const pool = new Tinypool({ ...piscinaOptions("tinypool", name, setting), useAtomics: setting.useAtomics });
    return (input, transferList) => pool.run(input, transferList && { transferList });
  },
};

/** tinypool is a fork of piscina, and shares these. */
function piscinaOptions(pool, name, setting) {
  return {
    filename: pathOf(setting.movesResult ? `workers/${pool}-moving.js` : "tasks.js"),
    name,
    minThreads: threadCount(setting),
    maxThreads: threadCount(setting),
    concurrentTasksPerWorker: setting.tasksPerThread,
  };
}

const poolifier = {
  settings: combinations({ spareCores, enableTasksQueue: [false, true], strategy: ["ROUND_ROBIN", "LEAST_USED"] }),
  async open(name, setting) {
    const { FixedThreadPool } = await import("poolifier");
    const pool = new FixedThreadPool(threadCount(setting), pathOf("workers/poolifier.js"), {
      enableEvents: false,
      enableTasksQueue: setting.enableTasksQueue,
      workerChoiceStrategy: setting.strategy,
    });
    return (input, transfer) => pool.execute(input, name, undefined, transfer);
  },
};

const workerpool = {
  settings: combinations({ spareCores }),
  async open(name, setting) {
    const { default: workerpool } = await import("workerpool");
    const threads = threadCount(setting);
    const options = { workerType: "thread", minWorkers: threads, maxWorkers: threads };
    const pool = workerpool.pool(pathOf(`workers/workerpool${setting.movesResult ? "-moving" : ""}.js`), options);
    return (input, transfer) => pool.exec(name, [input], transfer && { transfer });
  },
};

const PEERS = { piscina, poolifier, tinypool, workerpool };

/**
 * The `gcdjs` and `peers` of a row. `measure(open, setting)` is the same for each: `open(task, options?)` resolves to its `run`.
 * `peers` names the pools to compare with, and `threads` fixes the size of all of them.
 */
export function everyPool(measure, { peers = Object.keys(PEERS), threads } = {}) {
  const contender = ({ settings, open }) => ({
    settings: threads ? settings?.filter((setting) => setting.spareCores === 0) : settings,
    measure: ({ setting }) => measure((task, options) => open(task, { ...setting, ...options, threads }), setting),
  });
  return { gcdjs: contender(gcdjs), peers: Object.fromEntries(peers.map((name) => [name, contender(PEERS[name])])) };
}
