/** The state changes that one shared word decides: the lock, an inbox, a job, a group, a payload, the idle epoch. */
import { expect, test } from "vitest";
import { Global, Job, Rec, Thread } from "../../src/memory/layout.ts";
import { cell, FAULTS, indexOf, stepperFor } from "./stepper.ts";

const WORD = cell(100);

const exploreLock = await stepperFor();

function increment({ lock, unlock, words }) {
  lock();
  lock();
  const value = words[WORD];
  unlock();
  words[WORD] = value + 1;
  unlock();
}

const locking = {
  preemptions: 3,
  threads: [increment, increment, increment],
  outcome: ({ words }, { waiting }) => (waiting.length > 0 ? "stuck" : `counted ${words[WORD]}`),
};

test("the lock excludes, can be taken again by its holder, and leaves nobody waiting", () => {
  expect(exploreLock(locking)).toEqual(["counted 3"]);
});

test("it would not, with broken atomics", () => {
  const brief = { ...locking, preemptions: 2 };
  expect(exploreLock(brief, FAULTS.splitCompareExchange)).toContain("counted 2");
  expect(exploreLock(brief, FAULTS.blindWait)).toContain("stuck");
});

const exploreJob = await stepperFor("run-queue/job-state.ts");

test("a job is either started or cancelled, never both", () => {
  const race = {
    preemptions: Infinity,
    setup: ({ markCreated }) => markCreated(cell(0)),
    threads: [
      ({ markCanceled }, report) => markCanceled(cell(0)) && report("cancelled"),
      ({ markRunningUnlessCanceled }, report) => markRunningUnlessCanceled(cell(0)) && report("started"),
    ],
    outcome: (_, { reports }) => reports.flat().join(" and "),
  };
  expect(exploreJob(race)).toEqual(["cancelled", "started"]);
  expect(exploreJob(race, FAULTS.splitCompareExchange)).toContain("cancelled and started");
});

const exploreGroup = await stepperFor("records/counters.ts", "run-queue/job.ts", "memory/list.ts");
const [GROUP, WAITER] = [cell(0), cell(1)];

/** The main thread has put one member in, and waits as `dispatch_group_wait` does. */
const grouping = (...others) => ({
  preemptions: 2,
  setup({ words, enterGroup, JobKind }) {
    words[GROUP + Rec.References] = words[GROUP + Rec.Retains] = 1;
    words[WAITER + Job.Flags] = JobKind.Wait;
    enterGroup(GROUP);
  },
  threads: [
    ({ lock, unlock, append, words }, report) => {
      lock();
      if (words[GROUP + Rec.Count] === 0) report("empty");
      else append(GROUP + Rec.Waiters, WAITER);
      unlock();
    },
    ...others,
  ],
  outcome({ words, threadAt }, { reports: [[found], ...leaves] }) {
    const wait = found ?? (words[threadAt(0) + Thread.Inbox] === WAITER ? "released" : "missed");
    return `${wait}, ${leaves.flat().filter(Boolean).length} left, ${words[GROUP + Rec.Count]} in`;
  },
});
const leave = ({ leaveGroup }, report) => report(leaveGroup(GROUP));

test("a group's waiter is never missed while members come and go", () => {
  const visit = (modules, report) => {
    modules.enterGroup(GROUP);
    leave(modules, report);
  };
  expect(exploreGroup(grouping(leave, visit))).toEqual(["empty, 2 left, 0 in", "released, 2 left, 0 in"]);
  expect(String(exploreGroup(grouping(leave, visit), FAULTS.splitCompareExchange))).toContain("missed");
});

test("of two threads that leave a group of one, exactly one is refused", () => {
  expect(exploreGroup(grouping(leave, leave))).toEqual(["empty, 1 left, 0 in", "released, 1 left, 0 in"]);
});

const explorePayload = await stepperFor("transport/payload.ts");

test("a payload is freed once, by whichever thread lets go last", () => {
  const release = ({ releasePayload }) => releasePayload(cell(0));
  const passOn = (modules) => {
    modules.retainPayload(cell(0));
    release(modules);
    release(modules);
  };
  const outcomes = explorePayload({
    preemptions: Infinity,
    setup: ({ retainPayload }) => [0, 1, 2].forEach(() => retainPayload(cell(0))),
    threads: [release, release, passOn],
    outcome: ({ words, threadAt }) =>
      [0, 1, 2].map((thread) => words[threadAt(thread) + Thread.FreeCellCounts]).join(""),
  });
  expect(outcomes).toEqual(["001", "010", "100"]);
});

const exploreInbox = await stepperFor("run-queue/inbox.ts");

test("an inbox loses no job, and keeps each sender's order", () => {
  const send =
    (...jobs) =>
    ({ deliver }) =>
      jobs.forEach((job) => deliver(0, 2, cell(job)));
  const outcomes = exploreInbox({
    preemptions: 3,
    threads: [({ sortInbox }) => [1, 2].forEach(sortInbox), send(1, 2), send(3)],
    outcome: ({ sortInbox, readyJobs }) => (sortInbox(), readyJobs().map(indexOf).join("")),
  });
  expect(outcomes).toEqual(["123", "132", "312"]);
});

const exploreParker = await stepperFor("thread/parker.ts");

test("the pool never looks idle while one thread hands work to another", () => {
  const outcomes = exploreParker({
    preemptions: Infinity,
    setup({ words, threadAt, ParkState }) {
      words[Global.ThreadsEnd] = 3;
      words[threadAt(1) + Thread.Parker] = ParkState.Idle;
      words[threadAt(2) + Thread.Parker] = ParkState.Awake;
    },
    threads: [
      ({ poolActivity, ParkState }, report) => report(poolActivity() < ParkState.Idle ? "busy" : "idle"),
      () => undefined,
      ({ unpark, setParkState, ParkState }) => {
        unpark(1);
        setParkState(ParkState.Idle);
      },
    ],
    outcome: (_, { reports }) => reports[0][0],
  });
  expect(outcomes).toEqual(["busy"]);
});
