import { expect, test } from "vitest";
import { RunQueueWord } from "../../src/memory/layout.ts";
import { cell, drain, FAULTS, indexOf, stepperFor } from "./stepper.ts";

const explore = await stepperFor("run-queue/ring.ts", "run-queue/run-queue.ts");
const ADDRESS = 4096;

/** Each job must be taken once, and each consumer, and then whoever takes the rest, must get them in order. */
function verdict(given, consumers, rest) {
  const isSorted = (jobs) => jobs.every((job, index) => index === 0 || jobs[index - 1] < job);
  if (String([...consumers.flat(), ...rest].sort()) !== String(given)) return "lost or repeated";
  return consumers.every((taken) => isSorted([...taken, ...rest])) ? "sound" : "out of order";
}

function consumer(open, take, attempts) {
  return (modules, report) => {
    const ring = open(modules);
    for (let attempt = 0; attempt < attempts; attempt++) {
      const job = ring[take]();
      if (job !== 0) report(job);
    }
  };
}

function ringScenario(capacity, start) {
  const open = ({ Ring, words }) => new Ring(words, ADDRESS, capacity);
  const produce = (modules, report) => {
    const ring = open(modules);
    for (let job = 1; job <= capacity + 2; job++) if (ring.push(job)) report(job);
  };
  return {
    preemptions: 3,
    setup: ({ words }) => (words[ADDRESS + RunQueueWord.Head] = words[ADDRESS + RunQueueWord.Tail] = start),
    threads: [produce, consumer(open, "claim", 2), consumer(open, "claim", 2)],
    outcome(modules, { reports: [pushed, ...consumers] }) {
      const ring = open(modules);
      return `${verdict(
        pushed,
        consumers,
        drain(() => ring.claim()),
      )}, ${pushed.length - capacity} reused`;
    },
  };
}

test.each([
  [1, 0],
  [2, 2 ** 31 - 2],
  [2, -2],
])("a ring of %i slots that counts from %i gives each job to one consumer, in order", (capacity, start) => {
  expect(explore(ringScenario(capacity, start))).toEqual(["sound, 0 reused", "sound, 1 reused", "sound, 2 reused"]);
});

test("it would not, if a claim were not atomic", () => {
  expect(String(explore({ ...ringScenario(1, 0), preemptions: 2 }, FAULTS.splitCompareExchange))).toContain("repeated");
});

const openRunQueue = ({ RunQueue }) => new RunQueue(ADDRESS, 1, 0);
const JOBS = [0, 1, 2, 3];

function add(modules, jobs) {
  const runQueue = openRunQueue(modules);
  for (const job of jobs) runQueue.addAlone(cell(job));
}

test.each([0, 2])(
  "a run queue that overflows, with %i jobs in it already, loses none and keeps their order",
  (early) => {
    const outcomes = explore({
      preemptions: 2,
      setup: (modules) => add(modules, JOBS.slice(0, early)),
      threads: [
        (modules) => add(modules, JOBS.slice(early)),
        consumer(openRunQueue, "take", 2),
        consumer(openRunQueue, "take", 1),
      ],
      outcome(modules, { reports: [, ...consumers], waiting }) {
        const runQueue = openRunQueue(modules);
        const rest = drain(() => runQueue.take()).map(indexOf);
        return waiting.length > 0
          ? "stuck"
          : verdict(
              JOBS,
              consumers.map((taken) => taken.map(indexOf)),
              rest,
            );
      },
    });
    expect(outcomes).toEqual(["sound"]);
  },
);

test("a run queue never looks empty while its jobs move from the overflow to the ring", () => {
  const outcomes = explore({
    preemptions: 3,
    setup(modules) {
      const runQueue = new modules.RunQueue(ADDRESS, 2, 0);
      for (const job of JOBS) runQueue.add(cell(job));
      runQueue.take();
      runQueue.take();
    },
    threads: [
      ({ RunQueue }, report) => report(new RunQueue(ADDRESS, 2, 0).take() !== 0),
      ({ RunQueue }, report) => {
        const runQueue = new RunQueue(ADDRESS, 2, 0);
        report(!runQueue.isEmpty && runQueue.take() !== 0);
      },
    ],
    outcome: (_, { reports }) => String(reports),
  });
  expect(outcomes).toEqual(["true,true"]);
});
