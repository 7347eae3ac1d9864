/** A queue's gate under its shard, against threads that come to it under the lock. */
import { expect, test } from "vitest";
import { Gate, Global, Job, Rec } from "../../src/memory/layout.ts";
import { cell, drain, indexOf, stepperFor } from "./stepper.ts";

const explore = await stepperFor(
  ...["gate", "queue-lock", "record", "counters"].map((name) => `records/${name}.ts`),
  ...["job", "job-state", "priority", "ready", "run-queues"].map((name) => `run-queue/${name}.ts`),
  "execute/finish.ts",
);

const [QUEUE, ROOT, GROUP] = [cell(100), cell(101), cell(102)];

/** A serial queue on which job 0 is running, and jobs 1 and 2 are ready to be submitted. */
function setup(modules) {
  const { words, Flag, JobKind, Kind, RecFlag } = modules;
  words[ROOT + Gate.Qos] = modules.QOS_BY_LEVEL[modules.DEFAULT_LEVEL];
  words[ROOT + Rec.References] = words[ROOT + Rec.Retains] = words[ROOT + Rec.Users] = 1;
  words[QUEUE + Rec.Kind] = Kind.Queue;
  words[QUEUE + Rec.Flags] = RecFlag.Sharded;
  words[QUEUE + Rec.Target] = ROOT;
  words[QUEUE + Rec.References] = words[QUEUE + Rec.Retains] = words[QUEUE + Gate.Width] = 1;
  for (const job of [0, 1, 2].map(cell)) {
    words[job + Job.Flags] = JobKind.Sendable | Flag.Gated;
    words[job + Job.Queue] = QUEUE;
    modules.markCreated(job);
  }
  modules.tryOccupy(QUEUE, cell(0));
  modules.markRunning(cell(0));
}

const submit =
  (index) =>
  ({ lockQueue, enter, unlock }) => {
    lockQueue(QUEUE);
    enter(cell(index));
    unlock();
  };
const end = ({ finish }) => finish(cell(0), false);

function stateOfQueue({ words, takeFromRunQueues }, { waiting }) {
  if (waiting.length > 0) return "stuck";
  const ready = drain(takeFromRunQueues).map(indexOf);
  return `${ready.length} ready, ${words[QUEUE + Gate.Admitted]} admitted, backlog ${words[QUEUE + Rec.Count]}`;
}

test("a job that is launched under the lock meets one that ends under the shard, and is let through once", () => {
  const launch = ({ postpone, launch }) => [postpone, launch].forEach((step) => step(cell(1)));
  expect(explore({ preemptions: 2, setup, threads: [launch, end], outcome: stateOfQueue })).toEqual([
    "1 ready, 1 admitted, backlog 1",
  ]);
});

test("a queue that moves under the lock meanwhile still lets one job through at a time", () => {
  const moveAndSubmit = (modules) => {
    modules.unshard(QUEUE);
    submit(2)(modules);
  };
  expect(explore({ preemptions: 2, setup, threads: [moveAndSubmit, end, submit(1)], outcome: stateOfQueue })).toEqual([
    "1 ready, 1 admitted, backlog 2",
  ]);
});

test("a queue that is released as its last job ends is disposed of, once", () => {
  const outcomes = explore({
    preemptions: 3,
    setup,
    threads: [({ adjust }) => adjust(QUEUE, Rec.Retains, -1), end],
    outcome: ({ words, isFlagged, RecFlag }) => `${isFlagged(QUEUE, RecFlag.Disposed)}, ${words[ROOT + Rec.Users]}`,
  });
  expect(outcomes).toEqual(["true, 0"]);
});

test("a job that ends under the shard empties its group, if the other member leaves meanwhile", () => {
  const outcomes = explore({
    preemptions: 3,
    setup(modules) {
      setup(modules);
      const { words } = modules;
      words[GROUP + Rec.References] = words[GROUP + Rec.Retains] = 1;
      words[GROUP + Rec.Count] = 2;
      words[cell(0) + Job.Group] = GROUP;
    },
    threads: [({ leaveGroup }) => leaveGroup(GROUP), end],
    outcome: ({ words }, { waiting }) => `${words[GROUP + Rec.Count]} in, ${waiting.length} stuck`,
  });
  expect(outcomes).toEqual(["0 in, 0 stuck"]);
});

test("a queue's jobs are submitted, started and ended while another thread keeps the lock", () => {
  const outcomes = explore({
    preemptions: 0,
    setup(modules) {
      setup(modules);
      modules.words[Global.Lock] = 7;
    },
    threads: [
      submit(1),
      (modules, report) => {
        submit(2)(modules);
        modules.finish(cell(0), true, true);
        report(`runs ${modules.readiness.successor === 0 ? "nothing" : "the next"}`);
      },
    ],
    outcome: (_, { reports, waiting }) => `${reports.flat()}, ${waiting.length} stuck`,
  });
  expect(outcomes).toEqual(["runs the next, 0 stuck"]);
});
