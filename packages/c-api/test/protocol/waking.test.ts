/** The claims of `src/run-queue/README.md`. Each thread takes the steps of its pump, in the pump's order. */
import { expect, test } from "vitest";
import { Global, Thread } from "../../src/memory/layout.ts";
import { cell, FAULTS, indexOf, stepperFor } from "./stepper.ts";

const explore = await stepperFor(
  ...["inbox", "run-queues", "idle-roles", "wake"].map((name) => `run-queue/${name}.ts`),
  ...["parker", "turns"].map((name) => `thread/${name}.ts`),
);
const LEVEL = 2;

function startPool({ words, threadAt, ParkState }, size) {
  words[Global.PoolSize] = size;
  words[Global.ThreadsEnd] = size + 1;
  for (let thread = 0; thread <= size; thread++) words[threadAt(thread) + Thread.Parker] = ParkState.Awake;
}

const send =
  (...jobs) =>
  ({ deliver }) =>
    jobs.forEach((job) => deliver(1, LEVEL, cell(job)));

function receive({ parkBriefly, hasInbox, sortInbox, takeReady }, report) {
  for (;;) {
    parkBriefly(Infinity, hasInbox);
    sortInbox();
    for (let job; (job = takeReady()) !== 0;) report(indexOf(job));
  }
}

const delivery = {
  preemptions: 1,
  setup: (modules) => startPool(modules, 2),
  threads: [send(1, 2), receive, send(3)],
  outcome: (_, { reports }) => reports[1].join(""),
};

test("a thread that goes to sleep gets every job in its inbox, in each sender's order", () => {
  expect(explore(delivery)).toEqual(["123", "132", "312"]);
  expect(explore({ ...delivery, preemptions: 3, threads: [send(1, 2), receive] })).toEqual(["12"]);
});

test("it would not, with broken atomics", () => {
  const brief = { ...delivery, threads: [send(1), receive, send(2)] };
  for (const fault of [FAULTS.blindWait, FAULTS.splitCompareExchange]) expect(explore(brief, fault)).toContain("1");
});

const submit =
  (...jobs) =>
  ({ addFromMain, wakePoolThread }) => {
    for (const job of jobs) {
      addFromMain(LEVEL, cell(job));
      wakePoolThread();
    }
  };

/** A pool thread whose first job never ends. */
const work = (runJob) => (modules, report, atomics) => {
  const { takeFromRunQueues, runQueuesHaveJobs, stopSearching, parkBriefly, handOffSearch, self } = modules;
  while (takeFromRunQueues() === 0) {
    stopSearching(self);
    parkBriefly(Infinity, runQueuesHaveJobs);
  }
  handOffSearch();
  report("started");
  runJob(modules, atomics);
};

const compute = () => undefined;

function block({ setParkState, ParkState, words, mine }, atomics) {
  for (;;) {
    setParkState(ParkState.Blocked);
    atomics.wait(words, mine + Thread.Parker, ParkState.Blocked);
  }
}

const twoJobs = (runJob) => ({
  preemptions: 2,
  setup: (modules) => startPool(modules, 2),
  threads: [submit(0, 1), work(runJob), work(runJob)],
  outcome: (_, { reports }) => reports.flat().join(" and "),
});

test.each([
  ["computes", compute],
  ["blocks", block],
])("no job waits behind one that %s while a thread sleeps", (_, runJob) => {
  expect(explore(twoJobs(runJob))).toEqual(["started and started"]);
});

test("one would, with a wait that ignores its word", () => {
  expect(explore({ ...twoJobs(compute), preemptions: 1 }, FAULTS.blindWait)).toContain("started");
});

test("the standby steps in for a searcher that has kept its token through a long job", () => {
  const searcher = (modules, ...rest) => {
    modules.turns.jobsAreShort = true;
    modules.startSearching();
    work(compute)(modules, ...rest);
  };
  const standby = (modules, ...rest) => {
    modules.standBy();
    work(compute)(modules, ...rest);
  };
  expect(explore({ ...twoJobs(compute), threads: [submit(0, 1), searcher, standby] })).toEqual(["started and started"]);
});

test("the pool never looks idle while one thread hands work to another", () => {
  const handOver = {
    preemptions: Infinity,
    setup(modules) {
      startPool(modules, 2);
      modules.words[modules.threadAt(1) + Thread.Parker] = modules.ParkState.Idle;
    },
    threads: [
      ({ poolActivity, ParkState }, report) => report(poolActivity() < ParkState.Idle ? "busy" : "at rest"),
      () => undefined,
      ({ unpark, setParkState, ParkState }) => {
        unpark(1);
        setParkState(ParkState.Idle);
      },
    ],
    outcome: (_, { reports }) => reports[0][0],
  };
  expect(explore(handOver)).toEqual(["busy"]);
  expect(explore(handOver, FAULTS.lostAdd)).toContain("at rest");
});
