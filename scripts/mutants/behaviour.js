/** Broken rules, by the test of the built runtime that must notice. The runtime is built without its invariants. */
import { drop, replace } from "./edits.js";

export const BEHAVIOUR = [
  {
    file: "queues/order",
    test: "barrier",
    mutations: [
      ["a barrier does not wait", "records/gate.ts#admits", drop("&& !isBarrierAt(job, gate)")],
      ["a barrier holds nothing back", "records/gate.ts#admits", drop("&& !isFlagged(gate, GateFlag.BarrierAdmitted)")],
    ],
  },
  {
    file: "queues/order",
    test: "lets in exactly",
    mutations: [
      [
        "a concurrent queue is one too wide",
        "records/gate.ts#admits",
        replace(
          "admitted < words[gate + Gate.Width]",
          "admitted < words[gate + Gate.Width] + Number(words[gate + Gate.Width] > 1)",
        ),
      ],
    ],
  },
  {
    file: "queues/suspension",
    test: "only waiting for a thread",
    mutations: [
      ["an admitted block starts on a suspended queue", "records/gate.ts#mayStart", replace("shut !== 0", "false")],
    ],
  },
  {
    file: "queues/suspension",
    test: "siblings|keep their order",
    mutations: [
      ["a recalled block keeps its target's slot", "records/gate.ts#recall", drop("if (gate !== shut) …;")],
      [
        "a block is recalled to the nearest shut gate",
        "records/gate.ts#mayStart",
        replace("if (isShut(gate))", "if (shut === 0 && isShut(gate))"),
      ],
    ],
  },
  {
    file: "queues/groups",
    test: "an empty group|notifications fire once",
    mutations: [
      ["an empty group can be left", "records/counters.ts#leaveGroup", replace("return false;", "return true;")],
      [
        "a group releases one waiter",
        "records/counters.ts#releaseWaiters",
        replace("else launch(job);", "else return launch(job);"),
      ],
    ],
  },
  {
    file: "queues/time",
    test: "order of their deadlines",
    mutations: [
      [
        "equal deadlines fire last first",
        "thread/timers.ts#precedes",
        replace("a.sequence < b.sequence", "a.sequence > b.sequence"),
      ],
      ["the timer heap ignores right children", "thread/timers.ts#siftHeap", drop("child++;")],
    ],
  },
  {
    file: "queues/time",
    test: "mean nanoseconds",
    mutations: [
      ["dispatch_benchmark counts its own cost", "api/benchmark.ts#benchmark", drop("- overhead")],
      ["dispatch_benchmark gives the total", "api/benchmark.ts#meanNanoseconds", drop("/ count")],
    ],
  },
  {
    file: "queues/blocks",
    test: "when cancelled",
    mutations: [["a cancelled block runs", "execute/run.ts#run", replace("isFlagged(…BlockFlag.Canceled)", "false")]],
  },
  {
    file: "queues/abort",
    test: "aborting one task",
    mutations: [
      ["an aborted block runs", "run-queue/job-state.ts#markCanceled", replace("State.Canceled", "State.Pending")],
    ],
  },
  {
    file: "queues/semaphores",
    test: "first waiter",
    mutations: [
      [
        "a signal both wakes a waiter and leaves a permit",
        "api/semaphores.ts#dispatch_semaphore_signal",
        replace("else if (!isFull)", "if (!isFull)"),
      ],
    ],
  },
  {
    file: "queues/backlog",
    test: "each waiter is released",
    mutations: [
      [
        "a backlog's waiter is released one block early",
        "records/gate.ts#releaseBacklogWaiters",
        replace("backlog < words", "backlog <= words"),
      ],
    ],
  },
  {
    file: "pool/priorities",
    test: "a block object's class counts",
    mutations: [
      ["a block's class is always enforced", "run-queue/priority.ts#levelOfJob", drop("flags & Flag.EnforceLevel &&")],
    ],
  },
  {
    program: "integration/test/faults/deaths.test.js",
    test: "gives up its once|runs after its death",
    mutations: [
      ["a dead thread's delayed blocks are dropped", "pool/recovery.ts#adoptDelayed", drop("new LaunchTimer(…);")],
      ["a dead thread's waits stay in line", "pool/recovery.ts#recoverFrom", replace("unlistWaiter(job)", "false")],
    ],
  },
];
