// The pool at its edges: large values, tiny tasks, and parallel loops.
import { roundTrip } from "../contenders/loads.js";
import { bothLoops } from "../contenders/loops.js";
import { copiedIn, copiedOut, movedIn, movedOut, tablesPerSecond, treesPerSecond } from "../contenders/payloads.js";
import { everyPool } from "../contenders/pools.js";
import { compute } from "../contenders/tasks.js";
import { wordCountRow } from "../contenders/word-count.js";
import { check, keepInFlight, millisecondsPerBatch, tasksPerSecond, warmUp } from "../harness/index.js";

const KiB = 1024;
const MiB = 1024 * KiB;

const stringsPerSecond = (length, inFlight) => async (open) => {
  const run = await open("echo");
  // Made from bytes, so that they are flat like strings from a file or a socket.
  const texts = Array.from({ length: 16 }, (_, i) => Buffer.alloc(length, `text number ${i}. `).toString());
  return tasksPerSecond({
    inFlight,
    submit: (i) => run(texts[i & 15]),
    verify: (text, i) => check(text, texts[i & 15]),
  });
};

/** The best of several short runs: what a plain loop achieves with a core to itself. */
function microsecondsPerStep() {
  const steps = 1_000_000;
  const expected = compute(steps);
  const times = Array.from({ length: 20 }, () => {
    const start = performance.now();
    check(compute(steps), expected);
    return performance.now() - start;
  });
  return (Math.min(...times) * 1000) / steps;
}

/** Bisects between 0.1 µs and 2 ms, to within a tenth. A pool that never wins gets 2 ms. */
async function breakEvenMicroseconds(open) {
  const stepTime = microsecondsPerStep();
  const run = await open("compute");
  function loadOf(microseconds) {
    const steps = Math.round(microseconds / stepTime);
    const expected = compute(steps);
    // About 10 ms of work, which keeps the threads fed and the trial short.
    const inFlight = Math.min(10_000, Math.max(16, Math.round(10_000 / microseconds)));
    return { inFlight, submit: () => run(steps), verify: (result) => check(result, expected) };
  }
  await warmUp(loadOf(10));
  let [loses, wins] = [0.1, 2000];
  for (let trial = 0; trial < 7; trial++) {
    const size = Math.sqrt(loses * wins);
    if ((await keepInFlight(loadOf(size), 60)) > 1e6 / size) wins = size;
    else loses = size;
  }
  return wins;
}

async function emptyApplyMicroseconds() {
  const { dispatch_apply_f, dispatch_get_global_queue, dispatch_sendable, dispatch_shared } =
    await import("@gcdjs/c-api");
  const queue = dispatch_get_global_queue(0, 0);
  // An empty body leaves nothing to check, so a body that counts runs before and after it.
  const visit = dispatch_sendable((visits, i) => void visits[i]++);
  function checkVisits() {
    const visits = dispatch_shared(Int32Array, 64);
    dispatch_apply_f(64, queue, visits, visit);
    check([...visits], new Array(64).fill(1), "visits");
  }
  const empty = dispatch_sendable(() => undefined);
  const calls = 1000;
  checkVisits();
  const milliseconds = await millisecondsPerBatch(() => {
    for (let call = 0; call < calls; call++) dispatch_apply_f(64, queue, null, empty);
  });
  checkVisits();
  return (milliseconds * 1000) / calls;
}

/** poolifier cannot move a result. */
const MOVE_RESULTS = ["piscina", "tinypool", "workerpool"];

const payloadRow = (title, measure, times = 1, peers = undefined) => ({
  title,
  unit: "tasks/s",
  better: "higher",
  target: { times },
  ...everyPool(measure, { peers }),
});

export default {
  "string-1k": payloadRow("a 1 KiB string in and out, 1,000 in flight", stringsPerSecond(KiB, 1000)),
  "string-64k": payloadRow("a 64 KiB string in and out, 100 in flight", stringsPerSecond(64 * KiB, 100)),
  "buffer-copied": payloadRow("a 1 MiB buffer copied in, 8 in flight", copiedIn(MiB, 8), 2),
  "buffer-moved": payloadRow("a 1 MiB buffer moved in, 8 in flight", movedIn(MiB, 8)),
  "buffer-copied-out": payloadRow("a 1 MiB buffer copied out, 8 in flight", copiedOut(MiB, 8), 2),
  "buffer-moved-out": payloadRow("a 1 MiB buffer moved out, 8 in flight", movedOut(MiB, 8), 1, MOVE_RESULTS),
  "buffer-16m-copied": payloadRow("a 16 MiB buffer copied in, 4 in flight", copiedIn(16 * MiB, 4), 2),
  "buffer-16m-moved": payloadRow("a 16 MiB buffer moved in, 4 in flight", movedIn(16 * MiB, 4)),
  "buffer-16m-copied-out": payloadRow("a 16 MiB buffer copied out, 4 in flight", copiedOut(16 * MiB, 4), 2),
  "buffer-16m-moved-out": payloadRow("a 16 MiB buffer moved out, 4 in flight", movedOut(16 * MiB, 4), 1, MOVE_RESULTS),
  table: payloadRow("1,000 five-field objects in and out, 16 in flight", tablesPerSecond, 2),
  tree: payloadRow("a JSON-like tree of 100 KiB in and out, 16 in flight", treesPerSecond, 2),
  "break-even": {
    title: "smallest task for which the pool beats a plain loop",
    unit: "µs",
    better: "lower",
    target: { times: 10 },
    ...everyPool(breakEvenMicroseconds),
  },
  "empty-apply": {
    title: "dispatch_apply_f of 64 empty iterations, beside a peer's round trip",
    unit: "µs",
    better: "lower",
    target: { times: 5 },
    gcdjs: emptyApplyMicroseconds,
    peers: everyPool(roundTrip).peers,
  },
  "word-count": { title: "the word count", unit: "ms", better: "lower", target: { times: 0.95 }, ...wordCountRow },
  matrix: {
    title: "a 256 × 256 matrix product",
    unit: "ms",
    better: "lower",
    target: { times: 0.95 },
    ...bothLoops("matrixProduct"),
  },
};
