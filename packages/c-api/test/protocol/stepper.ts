/**
 * Runs the real code of a protocol through its interleavings, on one thread and in a fixed order.
 *
 * Each access to shared memory, atomic or not, is a step, and memory is sequentially consistent. A function cannot be
 * paused, so a thread's next step is found by running it again from its start, with the answers that it has had so far.
 * A long wait never times out, so a lost wake-up shows as a thread that is still waiting at the end.
 */
import { runInThisContext } from "node:vm";
import { vi } from "vitest";
import { createHost } from "./host.ts";
import { asyncWaitAt, hash, KINDS, Memory, SLEEPS } from "./memory.ts";
import { buildModules } from "./modules.ts";

// A search is bounded in steps, so how long it takes tells only of the machine.
vi.setConfig({ testTimeout: 0 });

const PAUSE = Symbol("pause");
/** A thread that takes more is taken to be in an endless loop. */
const MOST_STEPS = 2000;

/** Broken atomics, to show that a check can fail. */
export const FAULTS = {
  splitCompareExchange: (atomics) => ({
    compareExchange(words, address, expected, value) {
      const seen = atomics.load(words, address);
      if (seen === expected) atomics.store(words, address, value);
      return seen;
    },
  }),
  blindWait: (atomics) => ({ wait: (words, address, _, timeout) => atomics.wait(words, address, null, timeout) }),
};

/** Calls `run` with fresh modules, whose accesses `access` answers. Those made while loading touch nothing. */
function runWith(load, self, fault, access, run) {
  let answer = () => 0;
  const words = new Proxy(
    {},
    {
      get: (_, address) => answer(["load", Number(address)]),
      set: (_, address, value) => (answer(["store", Number(address), value]), true),
    },
  );
  const atomics = {};
  for (const kind of KINDS) atomics[kind] = (_, address, first, second) => answer([kind, address, first, second]);
  const host = createHost(self, words, { ...atomics, ...fault?.(atomics) });
  const modules = load(host.environment);
  answer = access;
  return run(modules, host);
}

/** A thread after a sequence of answers: what it has reported, and its next step unless it has ended. */
class Progress {
  static #count = 0;
  readonly id = ++Progress.#count;
  #firstSequel;
  #sibling;
  reports;
  step;

  constructor(
    private readonly replay,
    private readonly previous?: Progress,
    private readonly answer?: unknown,
  ) {}

  after(answer, memory) {
    for (let sequel = this.#firstSequel; sequel; sequel = sequel.#sibling) if (sequel.answer === answer) return sequel;
    return this.#extend(answer).discover(memory);
  }

  #extend(answer) {
    const sequel = new Progress(this.replay, this, answer);
    sequel.#sibling = this.#firstSequel;
    return (this.#firstSequel = sequel);
  }

  static #answersOf(last) {
    const answers = [];
    for (let progress = last; progress.previous; progress = progress.previous) answers.push(progress.answer);
    return answers.reverse();
  }

  /** Finds the next step. The same run goes on to find those that would follow if no other thread took any. */
  discover(memory) {
    const [answers, version, reached] = [Progress.#answersOf(this), memory.version, [this]];
    let [count, reports, isPaused] = [0, [], false];
    const access = (step) => {
      // A `finally` clause runs as the pause passes through it.
      if (isPaused) throw PAUSE;
      if (count++ < answers.length) return answers[count - 1];
      const latest = reached.at(-1);
      latest.reports = count > MOST_STEPS ? [...reports, "loops"] : reports;
      latest.step = count > MOST_STEPS ? undefined : step;
      const answer = latest.step ? memory.perform(step) : SLEEPS;
      if ((isPaused = answer === SLEEPS)) throw PAUSE;
      reached.push(latest.#extend(answer));
      return answer;
    };
    try {
      this.replay(access, (value) => void (reports = [...reports, value]));
      reached.at(-1).reports = reports;
    } catch (thrown) {
      if (thrown !== PAUSE) throw thrown;
    }
    memory.revertTo(version);
    return this;
  }
}

/**
 * Which threads have been seen to read and to write each word. A step that conflicts with no other thread's has the
 * same effect wherever it comes, so no thread is preempted before it.
 */
class Conflicts {
  readonly #uses = new Map();
  /** Grows with what is known, which makes a search that is under way incomplete. */
  version = 0;

  has([kind, address], thread) {
    if (kind === "load" || kind === "wait") return this.#note(address, thread, false);
    if (kind === "notify" || kind === "waitAsync") this.#note(asyncWaitAt(address), thread, true);
    return this.#note(address, thread, true) || kind === "notify" || kind === "waitAsync";
  }

  #note(address, thread, writes) {
    const use = this.#uses.get(address) ?? this.#uses.set(address, { users: 0, writers: 0 }).get(address);
    const bit = 1 << thread;
    const conflicts = ((writes ? use.users : use.writers) & ~bit) !== 0;
    if (conflicts && ((writes ? use.writers : use.users) & bit) === 0) this.version++;
    use.users |= bit;
    if (writes) use.writers |= bit;
    return conflicts;
  }
}

/** Changes `state`, and says whether the thread could go straight on. */
function takeStep(memory, state, thread) {
  const { threads } = state;
  const { step } = threads[thread];
  const answer = memory.perform(step);
  if (answer === SLEEPS) {
    state.waiting = [...state.waiting, thread];
    return false;
  }
  if (step[0] === "notify") {
    const waitingAt = (address) => state.waiting.filter((other) => threads[other].step[1] === address);
    const woken = [...waitingAt(step[1]).slice(0, step[2]), ...waitingAt(asyncWaitAt(step[1]))];
    for (const other of woken) threads[other] = threads[other].after("ok", memory);
    state.waiting = state.waiting.filter((other) => !woken.includes(other));
  }
  threads[thread] = threads[thread].after(answer, memory);
  return answer !== "timed-out" && threads[thread].step !== undefined;
}

/** Calls `atEnd` in each state in which no thread can go on, with the memory as it is then. */
function search(memory, start, conflicts, preemptions, atEnd) {
  const budgets = new Map();
  /** `current` is the thread that it takes a preemption to pass over, or -1. */
  const visit = ({ threads, waiting }, current, budget) => {
    let key = memory.fingerprint + hash(-1, current + 1);
    for (const { id } of threads) key += hash(-2, id);
    for (let place = 0; place < waiting.length; place++) key += hash(-3 - place, waiting[place] + 1);
    if (budgets.get(key) >= budget) return;
    budgets.set(key, budget);
    const { version } = memory;
    let isEnd = true;
    for (let thread = 0; thread < threads.length; thread++) {
      if (!threads[thread].step || waiting.includes(thread)) continue;
      isEnd = false;
      const left = current < 0 || thread === current ? budget : budget - 1;
      if (left < 0) continue;
      const next = { threads: [...threads], waiting };
      conflicts.has(threads[thread].step, thread);
      let goesOn;
      do goesOn = takeStep(memory, next, thread);
      while (goesOn && (!conflicts.has(next.threads[thread].step, thread) || left === 0));
      visit(next, goesOn ? thread : -1, left);
      memory.revertTo(version);
    }
    if (isEnd) atEnd(threads, waiting, key);
  };
  visit({ threads: start, waiting: [] }, -1, preemptions);
}

/**
 * Gives a function that explores a scenario, and gives the distinct results of `outcome` over all of its ends, sorted.
 *
 * - `setup(modules)` and `outcome(modules, { reports, waiting })` run alone, as the main thread.
 * - `threads[index](modules, report, host)` runs as the thread of that index.
 * - `preemptions` bounds how often a thread that could go on is passed over.
 * - A wait of at most `longestTimeout` milliseconds times out at once, and lets any thread go next.
 * - The search is cut short once it has found more than `mostOutcomes`.
 */
export async function stepperFor(...files) {
  const load = runInThisContext(await buildModules(...files));
  return (
    { setup = () => undefined, threads, outcome, preemptions, longestTimeout = 1, mostOutcomes = Infinity },
    fault?,
  ) => {
    const memory = new Memory(longestTimeout);
    let stepsAlone = 0;
    const accessAlone = (step) => {
      if (++stepsAlone > MOST_STEPS) throw new Error("The set-up or the outcome is in an endless loop");
      return memory.perform(step);
    };
    const asMain = runWith(load, 0, undefined, accessAlone, (modules) => modules);
    setup(asMain);
    const replayOf = (run, self) => (access, report) =>
      runWith(load, self, fault, access, (modules, host) => run(modules, report, host));
    const start = threads.map((run, self) => new Progress(replayOf(run, self)).discover(memory));
    const [conflicts, outcomes] = [new Conflicts(), new Set()];
    const ends = new Set();
    const atEnd = (ended, waiting, key) => {
      if (ends.has(key)) return;
      ends.add(key);
      stepsAlone = 0;
      const end = { reports: ended.map(({ reports }) => reports), waiting };
      const { version } = memory;
      outcomes.add(end.reports.some((reports) => reports.includes("loops")) ? "loops" : outcome(asMain, end));
      memory.revertTo(version);
    };
    // The quick search finds most of the conflicts.
    for (const bound of [Math.min(1, preemptions), preemptions]) {
      for (let known; known !== conflicts.version && outcomes.size <= mostOutcomes;) {
        known = conflicts.version;
        search(memory, start, conflicts, bound, atEnd);
      }
    }
    return [...outcomes].sort();
  };
}

/** The address of a job's cell, clear of the fixed part of the arena. */
export const cell = (index) => 2 ** 24 + 32 * index;
export const indexOf = (address) => (address - cell(0)) / 32;

/** Calls `take` until it gives 0. */
export function drain(take) {
  const taken = [];
  for (let job; (job = take()) !== 0;) taken.push(job);
  return taken;
}
