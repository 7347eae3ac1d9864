/** The main thread looks for cycles for as long as a job that a block submitted waits in line. */
import type { JobAddress, RecordAddress } from "../memory/addresses.ts";
import { isMain, MAIN, words } from "../memory/arena.ts";
import { Gate, Global, Rec } from "../memory/layout.ts";
import { lockEverything, unlock } from "../memory/lock.ts";
import { clearTimeout, now, setTimeout } from "../platform/clock.ts";
import { isGate } from "../records/gate.ts";
import { runnerOf } from "../run-queue/job-state.ts";
import { warn } from "../support/warnings.ts";
import { defineMail } from "../thread/mail.ts";
import { isUnfinished, proveWaits, type Run, runOf, type Waits } from "./proof.ts";
import { describe, refuse, type Step, stepsOf } from "./refusal.ts";
import { type Evidence, nestedWaits, WaitGraph } from "./wait-graph.ts";

const FIRST_LOOK_MS = 10;
const LONGEST_PAUSE_MS = 1000;
/** About a hundred times what a look costs for each, so that looks take a hundredth of the main thread at most. */
const PAUSE_PER_SLAB_MS = 0.3;
const PAUSE_PER_WAIT_MS = 0.1;
/** A cycle that cannot be proved gets a warning when it has stood for this long. */
export const WARNING_MS = 5000;

/** A block that is in a cycle, or behind one, if it awaits what it has submitted. */
interface Suspect {
  readonly run: Run;
  readonly since: number;
  /** When its thread is next asked for a proof. */
  askAt: number;
  proof?: readonly Run[];
}

const watch = {
  timer: undefined as NodeJS.Timeout | undefined,
  due: Infinity,
  pause: FIRST_LOOK_MS,
  shortestPause: 0,
  suspects: new Map<number, Suspect>(),
  /** Waits whose owners have yet to read that they are refused. */
  refused: [] as Run[],
};

/** Called after a block has submitted a job that it may wait for. */
export function watchIfInLine(queue: RecordAddress): void {
  for (let gate = queue; isGate(gate); gate = words[gate + Rec.Target]) {
    if (words[gate + Gate.Waiting] === 0) continue;
    if (Atomics.load(words, Global.NewWaits) === 0 && Atomics.exchange(words, Global.NewWaits, 1) === 0)
      sendNewWaits(MAIN, undefined);
    return;
  }
}

const sendNewWaits = defineMail<undefined>("waits", () => {
  watch.pause = FIRST_LOOK_MS;
  lookAfter(Math.max(FIRST_LOOK_MS, watch.shortestPause), true);
});

/** A look that is soon holds the process, lest a test runner take the deadlock for the end of the program. */
function lookAfter(delay: number, holdsProcess: boolean): void {
  if (now() + delay < watch.due) {
    clearTimeout(watch.timer);
    watch.due = now() + delay;
    watch.timer = setTimeout(look, delay).unref();
  }
  if (holdsProcess && delay <= 10 * FIRST_LOOK_MS) watch.timer?.ref();
}

/** For a main thread that is blocked, and so has no timers. */
export function lookIfDue(): void {
  if (isMain && now() >= watch.due) look();
}

function look(): void {
  clearTimeout(watch.timer);
  watch.due = Infinity;
  // Cleared first: a job that the scan misses sets it again.
  Atomics.store(words, Global.NewWaits, 0);
  const waits = unrefusedWaits();
  const questions = updateSuspects(waits, now());
  watch.shortestPause = words[Global.NextSlab] * PAUSE_PER_SLAB_MS + waits.length * PAUSE_PER_WAIT_MS;
  watch.pause = Math.min(2 * watch.pause, LONGEST_PAUSE_MS);
  if (waits.length > 0) lookAfter(Math.max(watch.pause, watch.shortestPause), false);
  for (const [thread, asked] of questions) sendQuestions(thread, asked);
}

function unrefusedWaits(): number[] {
  watch.refused = watch.refused.filter(isUnfinished);
  const refused = new Set(watch.refused.map(([job]) => job));
  return nestedWaits().filter((job) => !refused.has(job));
}

/** Gives what to ask each thread. The longer a block has been a suspect, the more seldom its thread is asked. */
function updateSuspects(waits: readonly JobAddress[], time: number): Map<number, Waits[]> {
  const questions = new Map<number, Waits[]>();
  const suspects = new Map<number, Suspect>();
  let isWarningDue = false;
  lockEverything();
  const graph = new WaitGraph(waits);
  for (const [block, jobs] of graph.blocks) {
    const known = watch.suspects.get(block);
    const suspect = known && isUnfinished(known.run) ? known : { run: runOf(block), since: time, askAt: time };
    suspects.set(block, suspect);
    if (time < suspect.askAt) continue;
    suspect.askAt = time + (time - suspect.since) / 4;
    isWarningDue ||= time - suspect.since >= WARNING_MS;
    if (!questions.has(runnerOf(block))) questions.set(runnerOf(block), []);
    questions.get(runnerOf(block))?.push([suspect.run, jobs.map(runOf)]);
  }
  watch.suspects = suspects;
  if (isWarningDue)
    graph.assumeEnding([...suspects].flatMap(([block, { since }]) => (time - since < WARNING_MS ? block : [])));
  const lasting = isWarningDue ? graph.takeCycles().map(stepsOf) : [];
  unlock();
  lasting.forEach(warnOfCycle);
  return questions;
}

function warnOfCycle(steps: readonly Step[]): void {
  const cycle = describe(steps);
  const message =
    `These waits have formed a cycle for ${WARNING_MS / 1000} s: ${cycle}. ` +
    "None was refused, as a holder may have another way to go on. If it has none, they will never end";
  warn("DISPATCH_POSSIBLE_DEADLOCK", cycle, message);
}

const sendQuestions = defineMail<Waits[]>("prove", (questions) => {
  proveWaits(questions, (proofs) => {
    sendProofs(MAIN, proofs);
  });
});

const sendProofs = defineMail<Waits[]>("proofs", (proofs) => {
  for (const [[block, serial], proof] of proofs) {
    const suspect = watch.suspects.get(block);
    if (suspect?.run[1] === serial) suspect.proof = proof;
  }
  // A refusal often lets in a block that closes the same cycle again.
  if (refuseCycles(provenWaits)) lookAfter(1, true);
});

function provenWaits(block: JobAddress): number[] | undefined {
  const { run, proof } = watch.suspects.get(block) ?? {};
  return run && proof && isUnfinished(run) && proof.every(isUnfinished) ? proof.map(([job]) => job) : undefined;
}

/** Without `evidence`, it is for when nothing else can happen any more. Says whether there were any. */
export function refuseCycles(evidence?: Evidence): boolean {
  const waits = unrefusedWaits();
  lockEverything();
  const cycles = new WaitGraph(waits, evidence).takeCycles().map(stepsOf);
  unlock();
  for (const steps of cycles) {
    watch.refused.push(steps[0].run);
    refuse(steps);
  }
  return cycles.length > 0;
}

/** Whether some blocks wait for each other, if each awaits what it has submitted. */
export function hasCycles(): boolean {
  if (watch.due === Infinity) return false;
  const waits = unrefusedWaits();
  lockEverything();
  const found = new WaitGraph(waits).blocks.length > 0;
  unlock();
  return found;
}
