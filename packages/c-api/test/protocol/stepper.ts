/**
 * Runs the real code of a protocol through its interleavings, on one thread and in a fixed order.
 *
 * Each access to shared memory, atomic or not, is a step, and memory is sequentially consistent. A function cannot be
 * paused, so a thread's next step is found by running it again from its start, with the answers that it has had so far.
 * A long wait never times out, so a lost wake-up shows as a thread that is still waiting at the end.
 */
import { runInThisContext } from "node:vm";
import { buildModules } from "./modules.ts";

const PAUSE = Symbol("pause");
/** A shorter wait ends by itself, at once. */
const LONG_WAIT_MS = 1;
/** A thread that takes more reports "loops", and ends. */
const MOST_STEPS = 400;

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
  lostAdd: () => ({ add: () => 0 }),
};

/** What each access leaves in the word. All but a store give what was there before. */
const EFFECTS = {
  load: (old) => old,
  store: (_, value) => value,
  exchange: (_, value) => value,
  add: (old, value) => old + value,
  sub: (old, value) => old - value,
  or: (old, value) => old | value,
  compareExchange: (old, expected, value) => (old === expected ? value : old),
};

function applyEffect(memory, [kind, address, ...operands]) {
  const old = memory.get(address) ?? 0;
  const value = EFFECTS[kind](old, ...operands) | 0;
  if (value !== old) memory.set(address, value);
  return kind === "store" ? undefined : old;
}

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
  for (const kind of [...Object.keys(EFFECTS), "wait", "notify"])
    atomics[kind] = (_, ...rest) => answer([kind, ...rest]);
  const threadAtomics = { ...atomics, ...fault?.(atomics) };
  const modules = load({ words, self }, threadAtomics, process.getBuiltinModule);
  answer = access;
  return run(modules, threadAtomics);
}

/** A thread after a sequence of answers: what it has reported, and its next step unless it has ended. */
class Progress {
  static #count = 0;
  readonly id = Progress.#count++;
  readonly #sequels = new Map();
  reports = [];
  step;

  constructor(
    private readonly replay,
    private readonly previous?: Progress,
    private readonly answer?: unknown,
  ) {}

  after(answer, memory) {
    return this.#sequels.get(answer) ?? this.#extend(answer).discover(memory);
  }

  #extend(answer) {
    return this.#sequels.set(answer, new Progress(this.replay, this, answer)).get(answer);
  }

  #answers() {
    return this.previous ? [...this.previous.#answers(), this.answer] : [];
  }

  /** Finds the next step. The same run goes on to find those that would follow if no other thread took any. */
  discover(memory) {
    const [answers, reports, scratch, reached] = [this.#answers(), [], new Map(memory), [this]];
    let count = 0;
    const access = (step) => {
      if (count++ < answers.length) return answers[count - 1];
      const latest = reached.at(-1);
      if (count > MOST_STEPS) reports.push("loops");
      else latest.step ??= step;
      latest.reports = [...reports];
      if (latest.step !== step || step[0] === "wait") throw PAUSE;
      const answer = step[0] === "notify" ? undefined : applyEffect(scratch, step);
      reached.push(latest.#extend(answer));
      return answer;
    };
    try {
      this.replay(access, (value) => reports.push(value));
      reached.at(-1).reports = reports;
    } catch (thrown) {
      if (thrown !== PAUSE) throw thrown;
    }
    return this;
  }
}

function takeStep(state, thread) {
  const next = { memory: state.memory, threads: [...state.threads], waiting: state.waiting };
  const { step } = state.threads[thread];
  const [kind, address, operand, timeout = Infinity] = step;
  let answer;
  if (kind === "wait") {
    if (operand !== null && (state.memory.get(address) ?? 0) !== operand) answer = "not-equal";
    else if (timeout < LONG_WAIT_MS) answer = "timed-out";
    else return { ...next, waiting: [...state.waiting, thread] };
  } else if (kind === "notify") {
    const woken = state.waiting.filter((other) => state.threads[other].step[1] === address).slice(0, operand);
    for (const other of woken) next.threads[other] = state.threads[other].after("ok", state.memory);
    next.waiting = state.waiting.filter((other) => !woken.includes(other));
  } else {
    if (kind !== "load") next.memory = new Map(state.memory);
    answer = applyEffect(next.memory, step);
  }
  next.threads[thread] = state.threads[thread].after(answer, next.memory);
  return next;
}

/**
 * Gives a function that explores a scenario, and gives the distinct results of `outcome` over all of its ends, sorted.
 *
 * - `setup(modules)` and `outcome(modules, { reports, waiting })` run alone, as the main thread.
 * - `threads[index](modules, report, atomics)` runs as the thread of that index.
 * - `preemptions` bounds how often a thread that could go on is passed over.
 */
export async function stepperFor(...files) {
  const load = runInThisContext(await buildModules(...files));
  const alone = (memory, run) => runWith(load, 0, undefined, (step) => applyEffect(memory, step), run);
  return ({ setup = () => undefined, threads, outcome, preemptions }, fault?) => {
    const memory = new Map();
    alone(memory, setup);
    const replayOf = (run, self) => (access, report) =>
      runWith(load, self, fault, access, (modules, atomics) => run(modules, report, atomics));
    const start = {
      memory,
      threads: threads.map((run, self) => new Progress(replayOf(run, self)).discover(memory)),
      waiting: [],
    };
    const [budgets, ends] = [new Map(), new Map()];
    for (const pending = [[start, -1, preemptions]]; pending.length > 0;) {
      const [state, last, budget] = pending.pop();
      const runnable = [...threads.keys()].filter(
        (thread) => state.threads[thread].step && !state.waiting.includes(thread),
      );
      const current = runnable.includes(last) ? last : -1;
      const key = `${state.threads.map(({ id }) => id)}|${state.waiting}|${current}|${fingerprint(state.memory)}`;
      if (budgets.get(key) >= budget) continue;
      budgets.set(key, budget);
      if (runnable.length === 0) ends.set(key, state);
      for (const thread of runnable) {
        const cost = current < 0 || thread === current ? 0 : 1;
        if (cost <= budget) pending.push([takeStep(state, thread), thread, budget - cost]);
      }
    }
    const outcomes = new Set();
    for (const { memory, threads, waiting } of ends.values()) {
      const reports = threads.map((thread) => thread.reports);
      outcomes.add(alone(new Map(memory), (modules) => outcome(modules, { reports, waiting })));
    }
    return [...outcomes].sort();
  };
}

const fingerprints = new WeakMap();

function fingerprint(memory) {
  if (!fingerprints.has(memory)) fingerprints.set(memory, [...memory].join());
  return fingerprints.get(memory);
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
