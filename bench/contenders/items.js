// The items of the collections suite, and a loop over them on raw threads.
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { compute } from "./tasks.js";

/** Steps for `compute`: from nothing to 8 ms, and 1 ms on average. The long ones come in runs. */
export const unevenItems = () =>
  Array.from({ length: 256 }, (_, i) => Math.round(750_000 * 8 * (((i * 3) % 128) / 127) ** 7));

/** Each worker claims one item at a time from a shared counter, which balances as well as anything can. */
export function rawThreads(items) {
  const next = new Int32Array(new SharedArrayBuffer(4));
  const start = () => new Worker(new URL(import.meta.url), { workerData: { items, next } });
  const workers = Array.from({ length: availableParallelism() }, start);
  return async () => {
    Atomics.store(next, 0, 0);
    for (const worker of workers) worker.postMessage("go");
    const results = new Array(items.length);
    for (const [pairs] of await Promise.all(workers.map((worker) => once(worker, "message")))) {
      for (const [index, result] of pairs) results[index] = result;
    }
    return results;
  };
}

if (!isMainThread) {
  const { items, next } = workerData;
  parentPort.on("message", () => {
    const pairs = [];
    for (let i; (i = Atomics.add(next, 0, 1)) < items.length;) pairs.push([i, compute(items[i])]);
    parentPort.postMessage(pairs);
  });
}
