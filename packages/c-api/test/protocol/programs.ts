/**
 * Small programs for the stepper, in which the real pumps, `blockThread`, the inbox, mail and the run queues move jobs
 * between threads. Only what runs a job's block, and what settles its promise, is a stand-in.
 */
import { Gate, Global, Job, Thread } from "../../src/memory/layout.ts";
import { cell, indexOf, stepperFor } from "./stepper.ts";

const explore = await stepperFor(
  ...["inbox", "job", "job-state", "priority", "ready"].map((name) => `run-queue/${name}.ts`),
  ...["mail", "parker", "running", "turns"].map((name) => `thread/${name}.ts`),
  ...["main-pump", "pool-pump", "standstill"].map((name) => `pool/${name}.ts`),
  "blocking/blocking.ts",
  "execute/settle.ts",
);

const QUEUE = cell(100);
/** Counts the blocks that have ended. */
const ENDED = cell(101);
class Deadlock extends Error {}

/** What the code of a program can do. A job is named by the index of its block. */
function verbsOf(modules, report, host, blocks) {
  const { words, self, owned, Flag, JobKind } = modules;
  const [awaited, arrived] = [new Set(), new Set()];
  const send = modules.defineMail("note", (text) => {
    arrived.add(text);
    report(`read ${text}`);
  });

  function create(index, isAwaited) {
    const job = cell(index);
    words[job + Job.Flags] = JobKind.Sendable | (self << Flag.OwnerShift) | (isAwaited ? Flag.Awaited : 0);
    words[job + Job.Queue] = QUEUE;
    modules.markCreated(job);
    owned.pending++;
    if (isAwaited) owned.awaited = awaited.add(index).size;
    return job;
  }

  host.jobs.run = (job) => {
    blocks[indexOf(job)](verbs);
    host.environment.Atomics.add(words, ENDED, 1);
    modules.returnToOwner(job);
  };
  host.jobs.taskOf = (job) => ({
    resolve() {
      owned.pending--;
      arrived.add(indexOf(job));
      if (awaited.delete(indexOf(job))) report(`result ${indexOf(job)}`);
      owned.awaited = awaited.size;
    },
  });

  const verbs = {
    report,
    send,
    compute: host.compute,
    setTimeout: host.environment.setTimeout,
    submit: (index) => modules.enqueue(create(index, false)),
    submitAndAwait: (index) => modules.enqueue(create(index, true)),
    deliver: (thread, index) => modules.deliver(thread, modules.DEFAULT_LEVEL, create(index, false)),
    /** Starts a wait, as on a semaphore, that `signal` ends. */
    startWait: (index) => void create(index, true),
    signal: (index) => modules.returnToOwner(cell(index)),
    /** Blocks the thread until the job or the wait of that index has come back, or the mail of that text has come. */
    blockFor(event) {
      const onDeadlock = () => {
        throw new Deadlock();
      };
      try {
        modules.blockThread({ isOver: () => arrived.has(event), onDeadlock });
      } catch (thrown) {
        if (!(thrown instanceof Deadlock)) throw thrown;
        report("deadlock");
        host.jobs.taskOf = () => ({ resolve: () => (owned.pending = owned.awaited = 0) });
      }
    },
  };
  return verbs;
}

/**
 * Explores a program that should always end in one way. Gives that, or else some of the ways, each as what the threads
 * have reported, in the order of the alphabet.
 *
 * - `main(verbs)` runs on the main thread. With `pumps`, its event loop then runs, and it reports the exit.
 * - `blocks[index](verbs)` is the block of a job.
 * - The pool has `size` threads, whose clocks start at `time`, which says how long they have been without a job.
 * - `prepare(modules, verbs)` runs first on each of them.
 */
export function endsOf({ main, blocks = [], pumps = false, size = 1, time = 1000, prepare, ...bounds }) {
  const pool = Array.from({ length: size }, (_, index) => index + 1);

  function mainThread(modules, report, host) {
    const verbs = verbsOf(modules, report, host, blocks);
    for (const thread of pool) modules.ports.set(thread, host.createPort(thread));
    modules.turns.pump = modules.pumpMain;
    if (!pumps) return main(verbs);
    host.run(() => {
      // As starting a thread does.
      modules.schedulePump();
      main(verbs);
    });
    report(`exit after ${modules.words[ENDED]}`);
  }

  function poolThread(modules, report, host) {
    const verbs = verbsOf(modules, report, host, blocks);
    const port = host.createPort(modules.MAIN);
    modules.ports.set(modules.MAIN, port);
    modules.turns.pump = modules.pumpPool;
    host.time = time;
    prepare?.(modules, verbs);
    host.run(() => modules.startPoolPump(port));
    report("a pool thread has ended");
  }

  return explore({
    ...bounds,
    mostOutcomes: 1,
    setup({ words, threadAt, ParkState, QOS_BY_LEVEL, DEFAULT_LEVEL }) {
      words[Global.PoolSize] = words[Global.MaxThreads] = size;
      words[Global.ThreadsEnd] = size + 1;
      // On one core a thread polls once, and further polls would only repeat the first.
      words[Global.Cores] = words[Global.MaybeIdle] = 1;
      words[QUEUE + Gate.Qos] = QOS_BY_LEVEL[DEFAULT_LEVEL];
      words[threadAt(0) + Thread.Parker] = ParkState.Awake;
      for (const thread of pool) words[threadAt(thread) + Thread.Parker] = ParkState.Booting;
    },
    threads: [mainThread, ...pool.map(() => poolThread)],
    outcome: (_, { reports }) => reports.flat().sort().join(", "),
  });
}

export const nothing = () => undefined;

/** A block that reports `text`. */
export const says =
  (text) =>
  ({ report }) =>
    report(text);

/** A block that reports its start, and never ends. */
export function endless({ report, compute }) {
  report("started");
  compute();
}
