// What speed bought with spinning could cost the user. None of it may be worse than with piscina.
import { additions, additionsPerSecond } from "../contenders/loads.js";
import { everyPool } from "../contenders/pools.js";
import { cpuMicroseconds, keepInFlight, percentile, warmUp } from "../harness/index.js";

const WINDOW_MS = 500;

/** Submits at a steady rate, as finely as timers allow, and resolves to the number of tasks. */
function pace({ submit, verify }, perSecond, ms) {
  const total = (perSecond * ms) / 1000;
  const start = performance.now();
  let submitted = 0;
  let finished = 0;
  return new Promise((resolve, reject) => {
    async function runTask(i) {
      verify(await submit(i), i);
      if (++finished === total) resolve(total);
    }
    function submitDueTasks() {
      const due = Math.min(total, Math.round(((performance.now() - start) * perSecond) / 1000));
      while (submitted < due) runTask(submitted++).catch(reject);
      if (submitted === total) clearInterval(timer);
    }
    const timer = setInterval(submitDueTasks, Math.max(1, 1000 / perSecond));
  });
}

const cpuPerTask = (perSecond) => async (open) => {
  const load = await additions(open, 10);
  await warmUp(load);
  // V8 compiles again when the load changes, which costs as much as dozens of sparse tasks.
  await pace(load, perSecond, WINDOW_MS);
  let tasks;
  const used = await cpuMicroseconds(async () => (tasks = await pace(load, perSecond, 2 * WINDOW_MS)));
  return used / tasks;
};

/** The gaps between the ticks of a 1 ms timer. The last gap counts too, or a loop that never turned would score 0. */
async function delayDuring(work) {
  const gaps = [];
  let last = performance.now();
  function tick() {
    const now = performance.now();
    gaps.push(now - last);
    last = now;
  }
  const timer = setInterval(tick, 1);
  await work();
  clearInterval(timer);
  tick();
  return percentile(gaps, 0.99);
}

async function delayAtFullRate(open) {
  const load = await additions(open, 10_000);
  await warmUp(load);
  return delayDuring(() => keepInFlight(load, WINDOW_MS));
}

/** A faster pool also gives the main thread more to do, so here each gets the same number of tasks. */
const delayAt = (perSecond) => async (open) => {
  const load = await additions(open, 10);
  await warmUp(load);
  await pace(load, perSecond, 200);
  return delayDuring(() => pace(load, perSecond, WINDOW_MS));
};

const againstPiscina = (measure, threads) => ({
  target: { times: 1 },
  ...everyPool(measure, { peers: ["piscina"], threads }),
});
const cpuTime = { unit: "µs/task", better: "lower" };
const rate = { unit: "tasks/s", better: "higher" };

export default {
  "cpu-sparse": { title: "CPU time at 100 tasks a second", ...cpuTime, ...againstPiscina(cpuPerTask(100)) },
  "cpu-steady": { title: "CPU time at 10,000 tasks a second", ...cpuTime, ...againstPiscina(cpuPerTask(10_000)) },
  "loop-delay": {
    title: "event-loop delay with 10,000 in flight, 99th percentile",
    unit: "ms",
    better: "lower",
    ...againstPiscina(delayAtFullRate),
  },
  "paced-delay": {
    title: "event-loop delay at 10,000 tasks a second, 99th percentile",
    unit: "ms",
    better: "lower",
    ...againstPiscina(delayAt(10_000)),
  },
  "one-core": { title: "x + 1, pinned to one core", ...rate, cores: 1, ...againstPiscina(additionsPerSecond) },
  "eight-threads": {
    title: "x + 1, eight threads on two cores",
    ...rate,
    cores: 2,
    ...againstPiscina(additionsPerSecond, 8),
  },
};
