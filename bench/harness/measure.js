// Time-boxed ways to drive work. Each warms up first, and its clock runs until the last task has ended.

import { awaitTurn, isPaired } from "./turns.js";

/** Tuning takes brief samples, which only have to rank the settings of one library. */
const isBrief = process.env.GCDJS_BENCH_BRIEF === "1";

const WINDOW_MS = isBrief ? 200 : 400;
/** While V8's compiler threads hold a core, a pool's rate can stay flat and low for a second. */
const WARM_UP = { sliceMs: 200, steadyMs: 400, leastMs: 1400, leastGain: 1.05, mostMs: isBrief ? 300 : 3000 };
const TURNS = { totalMs: 600, leastMs: 30, mostMs: 150 };

/** How long V8 takes to optimise depends on the machine, so this runs `rateOver(ms)` until the rate stops rising. */
export async function untilSteady(rateOver) {
  const start = performance.now();
  let best = 0;
  for (
    let roseAt = start + WARM_UP.leastMs - WARM_UP.steadyMs, time = start;
    time - roseAt < WARM_UP.steadyMs && time - start < WARM_UP.mostMs;
  ) {
    const rate = await rateOver(WARM_UP.sliceMs);
    time = performance.now();
    if (rate > best * WARM_UP.leastGain) roseAt = Math.max(roseAt, time);
    best = Math.max(best, rate);
  }
  return best;
}

/** Runs `measure(ms)` over the window. In a paired row it gives the mean over many turns of about `wantedMs`. */
async function overWindow(measure, wantedMs = 0) {
  if (!isPaired) return measure(WINDOW_MS);
  const turnMs = Math.min(Math.max(wantedMs, TURNS.leastMs), TURNS.mostMs);
  const turns = Math.ceil(TURNS.totalMs / turnMs);
  let sum = 0;
  for (let turn = 0; turn < turns; turn++) {
    await awaitTurn();
    sum += await measure(turnMs);
  }
  return sum / turns;
}

/** Each turn starts its lanes anew, which is a large part of a turn in which a lane runs only a few tasks. */
const TASKS_PER_LANE = 20;

/** Reading the clock costs as much as a fast task, so it is read once in this many. */
const TASKS_PER_CLOCK_READING = 16;

/**
 * Keeps `inFlight` tasks going for about `ms`, and returns the tasks per second.
 * `submit(i)` starts task number i, and `verify(result, i)` checks what it resolves to.
 */
export async function keepInFlight({ inFlight, submit, verify }, ms) {
  const start = performance.now();
  let started = 0;
  let open = true;
  async function lane() {
    do {
      const i = started++;
      verify(await submit(i), i);
      if (i % TASKS_PER_CLOCK_READING === 0 && performance.now() - start > ms) open = false;
    } while (open);
  }
  await Promise.all(Array.from({ length: inFlight }, lane));
  return (started / (performance.now() - start)) * 1000;
}

/** Tasks per second of a warm `keepInFlight`. */
export async function tasksPerSecond(load) {
  const rate = await warmUp(load);
  return overWindow((ms) => keepInFlight(load, ms), (1000 * TASKS_PER_LANE * load.inFlight) / rate);
}

/** Gives the best rate that it saw. */
export async function warmUp(load) {
  // Starting threads would otherwise use up the time.
  load.verify(await load.submit(0), 0);
  return untilSteady((ms) => keepInFlight(load, ms));
}

/** Microseconds from submitting a task to having its result, with one in flight. */
export async function roundTripMicroseconds({ submit, verify }) {
  return 1e6 / (await tasksPerSecond({ inFlight: 1, submit, verify }));
}

/** Milliseconds per call of `batch`, which may be async. A batch should take 0.1 ms or more, and check its results. */
export async function millisecondsPerBatch(batch) {
  async function repeatFor(ms) {
    const start = performance.now();
    let calls = 0;
    do {
      await batch();
      calls++;
    } while (performance.now() - start < ms);
    return (performance.now() - start) / calls;
  }
  await batch();
  await untilSteady(async (ms) => 1 / (await repeatFor(ms)));
  return overWindow(repeatFor);
}

/** The CPU time that all threads of the process use while `work` runs. */
export async function cpuMicroseconds(work) {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return user + system;
}

/** On the command line, the flag would void Node's compiled built-ins, and slow the start of every thread. */
export function collectGarbage() {
  process.getBuiltinModule("node:v8").setFlagsFromString("--expose-gc");
  process.getBuiltinModule("node:vm").runInNewContext("gc")();
}

/** Live bytes after a collection: this thread's heap and buffers, and gcdjs's shared memory, which Node leaves out. */
export async function liveBytes() {
  const { sharedBytesInUse } = await import("@gcdjs/c-api/spi");
  // The second collection waits for the first one's sweep of buffers.
  collectGarbage();
  collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers + sharedBytesInUse();
}
