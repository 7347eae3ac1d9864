/** Faults that only some interleavings show, by the explorer's test that must find them. */
import { drop, moveAfter, replace } from "./edits.js";

/** Each mutation is a name, a place as `file#function`, and an edit. */
export const PROTOCOLS = [
  {
    file: "protocol/words",
    test: "the lock excludes",
    mutations: [
      ["unlock notifies nobody", "memory/lock.ts#release", drop("Atomics.notify(…);")],
      ["a waiter takes the lock as uncontended", "memory/lock.ts#contend", replace("holder | CONTENDED", "holder")],
    ],
  },
  {
    file: "protocol/words",
    test: "an inbox loses no job",
    mutations: [
      [
        "a job is linked after it is pushed",
        "run-queue/inbox.ts#push",
        moveAfter("words[job + Job.Next] = top;", "Atomics.compareExchange(…);"),
      ],
    ],
  },
  {
    file: "protocol/words",
    test: "a group's waiter",
    mutations: [
      [
        "a group reaches zero without the lock",
        "records/counters.ts#leaveGroupUnlessLast",
        replace("count > 1", "count > 0"),
      ],
    ],
  },
  {
    file: "protocol/gates",
    test: "launched under the lock",
    mutations: [
      ["the holder of the lock adds no shard", "records/queue-lock.ts#lockRecord", drop("addShardIfSharded(…);")],
    ],
  },
  {
    file: "protocol/gates",
    test: "moves under the lock",
    mutations: [
      [
        "a queue is taken to be sharded still",
        "records/queue-lock.ts#isShardEnough",
        drop("isFlagged(queue, RecFlag.Sharded) &&"),
      ],
    ],
  },
  {
    file: "protocol/gates",
    test: "is disposed of",
    mutations: [["a review takes no shard", "records/record.ts#review", drop("addShardIfSharded(…);")]],
  },
  {
    file: "protocol/words",
    test: "never looks idle",
    mutations: [["going idle is not counted", "thread/parker.ts#setParkState", drop("Atomics.add(…);")]],
  },
  {
    file: "protocol/run-queues",
    test: "a ring of 1 slots",
    mutations: [
      [
        "the tail is stored before the slot",
        "run-queue/ring.ts#push",
        moveAfter("words[address + RunQueueWord.Slots …] = job;", "Atomics.store(…);"),
      ],
    ],
  },
  {
    file: "protocol/run-queues",
    test: "never looks empty",
    mutations: [
      [
        "the overflow is read after the ring",
        "run-queue/run-queue.ts#take",
        moveAfter("const overflowed = …;", "this.claim();"),
      ],
    ],
  },
  {
    file: "protocol/waking",
    test: "in a brief wait misses no job in its inbox",
    mutations: [
      ["a brief wait has no re-check", "run-queue/idle-roles.ts#parkBriefly", drop("if (!isReady())")],
      ["a thread is alerted before the push", "run-queue/inbox.ts#deliver", moveAfter("push(…);", "alert(…);")],
      ["unparking notifies nobody", "thread/parker.ts#unparkFrom", drop("Atomics.notify(…);")],
    ],
  },
  {
    file: "protocol/waking",
    test: "on its event loop misses no job in the run queues",
    mutations: [
      ["a pool thread parks with no re-check", "pool/pool-pump.ts#park", drop("hasWork() ||")],
      ["a failed waitAsync is ignored", "run-queue/incoming.ts#parkAsync", drop("else schedulePump();")],
      [
        "MaybeIdle is cleared after the scan",
        "run-queue/wake.ts#wakePoolThreadSlow",
        (text) =>
          replace(
            "if (thread === 0) break;",
            "if (thread === 0) { Atomics.store(words, Global.MaybeIdle, 0); return; }",
          )(drop("Atomics.store(words, Global.MaybeIdle, 0);")(text)),
      ],
    ],
  },
  {
    file: "protocol/waking",
    test: "on its event loop misses no mail",
    mutations: [
      ["mail is flagged before it is posted", "thread/mail.ts#route", moveAfter("ports.get(…);", "flagMail(…);")],
      [
        "the mail flag is cleared after reading",
        "thread/mail.ts#readMail",
        moveAfter("Atomics.store(…);", "of ports.values()) {…}"),
      ],
      ["the re-check leaves out mail", "run-queue/incoming.ts#hasIncoming", drop("|| hasMail()")],
    ],
  },
  {
    file: "protocol/waking",
    test: "whose waits time out",
    mutations: [
      [
        "MaybeIdle is stored before the park state",
        "pool/pool-pump.ts#park",
        moveAfter("setParkState(state);", "noteIdleThread();"),
      ],
      ["a thread keeps the searcher's role as it parks", "pool/pool-pump.ts#park", drop("stopSearching(self);")],
    ],
  },
  {
    file: "protocol/waking",
    test: "behind one that computes",
    mutations: [["a hand-off wakes nobody", "run-queue/idle-roles.ts#handOffSearch", drop("wakePoolThread();")]],
  },
  {
    file: "protocol/waking",
    test: "the standby steps in",
    mutations: [
      [
        "the standby leaves its role set",
        "run-queue/idle-roles.ts#standBy",
        drop("Atomics.store(words, Global.Standby, 0);"),
      ],
    ],
  },
  {
    file: "protocol/waking",
    test: "not trusted to search",
    mutations: [
      [
        "a thread with async jobs is made the searcher",
        "pool/pool-pump.ts#park",
        replace("ParkState.Asleep", "ParkState.Idle"),
      ],
    ],
  },
  {
    file: "protocol/main-thread",
    test: "exits after its last job",
    mutations: [
      ["the last thread to go idle tells nobody", "pool/pool-pump.ts#park", drop("unparkMainIfPoolIdle();")],
      [
        "the main thread scans the pool before it says that it sleeps",
        "pool/main-pump.ts#sleep",
        moveAfter("setParkState(ParkState.Asleep);", "poolActivity();"),
      ],
    ],
  },
  {
    file: "protocol/main-thread",
    test: "while the pool stays busy",
    mutations: [
      [
        "the main thread sleeps with no re-check",
        "pool/main-pump.ts#sleep",
        replace("if (hasIncoming())", "if (false)"),
      ],
    ],
  },
  {
    file: "protocol/main-thread",
    test: "left behind",
    mutations: [
      ["the process does not wait for the answer to a probe", "pool/main-pump.ts#sleep", drop("|| unsure")],
      ["a drained thread tells nobody", "pool/pool-pump.ts#startPoolPump", drop("unparkMainIfPoolIdle();")],
    ],
  },
  {
    file: "protocol/main-thread",
    test: "deferred",
    mutations: [["deferred results have no timer", "pool/main-pump.ts#deferResults", drop("setTimeout(…);")]],
  },
  {
    file: "protocol/blocking",
    test: "reads its mail",
    mutations: [["a blocked thread sleeps with no re-check", "blocking/blocking.ts#sleep", drop("hasIncoming() ||")]],
  },
  {
    file: "protocol/blocking",
    test: "not taken for deadlocked",
    mutations: [
      [
        "a thread says that it is stuck before its re-check",
        "blocking/blocking.ts#sleep",
        (text) =>
          drop("if (!becomeStuck()) return true;")(
            replace("setParkState(ParkState.Blocked);", "setParkState(state);")(text),
          ),
      ],
    ],
  },
  {
    file: "protocol/blocking",
    test: "otherwise have no thread",
    mutations: [
      [
        "a blocked thread leaves the run queues out of its re-check",
        "blocking/blocking.ts#sleep",
        drop("|| (!mayHelp && … runQueuesHaveJobs())"),
      ],
    ],
  },
  {
    file: "protocol/blocking",
    test: "a pool thread gives up",
    mutations: [["a stuck thread tells nobody", "blocking/blocking.ts#sleep", drop("unparkMainIfPoolIdle();")]],
  },
];
