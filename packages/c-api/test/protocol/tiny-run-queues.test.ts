/** The real run queue on real threads, with so few slots that it is always full, empty or wrapping. */
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { expect, onTestFinished, test } from "vitest";
import { Global, RunQueueWord } from "../../src/memory/layout.ts";
import { buildModules } from "./modules.ts";

const modules = await buildModules("run-queue/run-queue.ts");
const LAYOUT = { runQueue: 1024, arrived: 2000, taken: 2001, firstJob: Global.RunQueues, jobs: 60_000, threads: 4 };

/** A job is two words: its link, and how often it was taken. Gives how many jobs came out of order. */
function play(load, { memory, self, capacity, producers, layout }) {
  const words = new Int32Array(memory);
  const { RunQueue } = load({ words, self, Atomics });
  const runQueue = new RunQueue(layout.runQueue, capacity, 0);
  const rest = () => Atomics.wait(words, 0, 0, 0.01);
  for (Atomics.add(words, layout.arrived, 1); Atomics.load(words, layout.arrived) < layout.threads;) rest();
  for (let index = self; self < producers && index < layout.jobs; index += producers) {
    runQueue[producers > 1 ? "add" : "addAlone"](layout.firstJob + 2 * index);
    // Lets the overflow run dry now and then.
    if (index % 97 === 0) rest();
  }
  let overtaken = 0;
  for (const last = []; Atomics.load(words, layout.taken) < layout.jobs;) {
    const job = runQueue.take();
    if (job === 0) {
      rest();
      continue;
    }
    const producer = ((job - layout.firstJob) / 2) % producers;
    if (job < last[producer]) overtaken++;
    last[producer] = job;
    words[job] = -1;
    Atomics.add(words, job + 1, 1);
    Atomics.add(words, layout.taken, 1);
  }
  return overtaken;
}

test.each([
  [1, 1],
  [2, 1],
  [4, 2],
])("a run queue of %i slots with %i producers gives out each job once, in order", async (capacity, producers) => {
  const words = new Int32Array(new SharedArrayBuffer(4 * (LAYOUT.firstJob + 2 * LAYOUT.jobs)));
  words[LAYOUT.runQueue + RunQueueWord.Head] = words[LAYOUT.runQueue + RunQueueWord.Tail] = 2 ** 31 - LAYOUT.jobs / 2;
  const script = `const { parentPort, workerData } = require("node:worker_threads");
    parentPort.postMessage((${play})(${modules}, workerData));`;
  const results = Array.from({ length: LAYOUT.threads }, (_, self) => {
    const workerData = { memory: words.buffer, self, capacity, producers, layout: LAYOUT };
    const worker = new Worker(script, { eval: true, workerData });
    onTestFinished(() => worker.terminate());
    return once(worker, "message");
  });
  expect((await Promise.all(results)).flat()).toEqual([0, 0, 0, 0]);
  const counts = words.subarray(LAYOUT.firstJob).filter((_, index) => index % 2 === 1);
  expect(new Set(counts)).toEqual(new Set([1]));
});
