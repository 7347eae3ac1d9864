/** Who waits for whom: a job in line waits for those that hold its gate, and a block for the jobs that it submitted. */
import type { JobAddress, RecordAddress } from "../memory/addresses.ts";
import { forEachJobCell } from "../memory/allocator.ts";
import { words } from "../memory/arena.ts";
import { Gate, Job, Rec } from "../memory/layout.ts";
import { find } from "../memory/list.ts";
import { isGate } from "../records/gate.ts";
import { Flag, hasFlag, isBarrierAt, JobKind, kindOf } from "../run-queue/job.ts";
import { isRunning, State, stateOf } from "../run-queue/job-state.ts";

/** A job that waits in line at a gate. */
export interface InLine {
  readonly job: JobAddress;
  readonly gate: RecordAddress;
}

/** Each job waits at a gate that is held on behalf of the next, and the last at one held on behalf of the first. */
export type Cycle = readonly InLine[];

/** Of the jobs that a block has out, those that it is known to await and nothing else. Undefined if that is not known. */
export type Evidence = (block: JobAddress) => readonly number[] | undefined;

/** The running job that submitted this one and may be waiting for it, or 0. */
export function parentOf(job: JobAddress): number {
  const parent = hasFlag(job, Flag.Awaited) ? words[job + Job.Parent] : 0;
  return parent !== 0 && isRunning(parent, words[job + Job.ParentSerial]) ? parent : 0;
}

/** The gates from `queue` on, without `end` and those after it. */
export function gatesFrom(queue: RecordAddress, end = 0): number[] {
  const gates: RecordAddress[] = [];
  for (let gate = queue; gate !== end && isGate(gate); gate = words[gate + Rec.Target]) gates.push(gate);
  return gates;
}

function isNestedWait(job: JobAddress): boolean {
  const parent = stateOf(job) === State.Pending && hasFlag(job, Flag.Gated) ? parentOf(job) : 0;
  // The caller of a blocking loop does itself what its shares do not get to.
  return parent !== 0 && !(hasFlag(job, Flag.Share) && kindOf(parent) === JobKind.Hold);
}

/** The jobs that a running block submitted to a private queue, and that have not started. It needs no lock. */
export function nestedWaits(): number[] {
  const jobs: JobAddress[] = [];
  forEachJobCell((job) => {
    if (isNestedWait(job)) jobs.push(job);
  });
  return jobs;
}

function addTo<Member>(lists: Map<number, Member[]>, key: number, member: Member): void {
  const list = lists.get(key);
  if (list) list.push(member);
  else lists.set(key, [member]);
}

/** Made and used within one `lockEverything`. It starts with every job that may be stuck, and sheds those that are not. */
export class WaitGraph {
  readonly #stuck = new Set<number>();
  /** By job in line. */
  readonly #gateOf = new Map<number, number>();
  /** By gate: the jobs in line, and whether each needs the gate empty, as a barrier or behind one. */
  readonly #lines = new Map<number, { job: JobAddress; needsEmpty: boolean }[]>();
  /** By gate: the stuck jobs that have a slot. */
  readonly #holders = new Map<number, Set<number>>();
  /** By stuck job: the gates in which it has a slot. */
  readonly #held = new Map<number, number[]>();
  /** By running job: the stuck jobs that it waits for. */
  readonly #awaited = new Map<number, Set<number>>();
  readonly #awaiters = new Map<number, number[]>();

  /** Without `evidence`, a block is taken to wait for each job that it has out. */
  constructor(
    waits: readonly JobAddress[],
    private readonly evidence?: Evidence,
  ) {
    const queues = new Set<number>();
    for (const job of waits) {
      if (!isNestedWait(job)) continue;
      queues.add(words[job + Job.Queue]);
      this.#addAwaiters(job);
    }
    for (const gate of new Set([...queues].flatMap((queue) => gatesFrom(queue)))) this.#addLine(gate);
    const ending = waits.filter((job) => !this.#stuck.has(job));
    if (evidence) for (const block of this.#awaited.keys()) if (!this.#keepProven(block, evidence)) ending.push(block);
    for (const gate of this.#lines.keys()) this.#collectAdmissible(gate, ending);
    this.assumeEnding(ending);
  }

  /** Each stuck block, with the stuck jobs that it has out. */
  get blocks(): [block: JobAddress, jobs: JobAddress[]][] {
    return [...this.#awaited].flatMap(([block, jobs]) => (this.#stuck.has(block) ? [[block, [...jobs]]] : []));
  }

  /** Gives cycles until none would be left. Each begins with the wait whose refusal ends it. */
  takeCycles(): Cycle[] {
    const cycles: Cycle[] = [];
    for (const start of this.#gateOf.keys()) {
      while (this.#stuck.has(start)) {
        const cycle = this.#cycleFrom(start);
        cycles.push(cycle);
        this.assumeEnding([cycle[0].job, ...(this.#awaiters.get(cycle[0].job) ?? [])]);
      }
    }
    return cycles;
  }

  /** Code that holds a lock goes on being part of the block that took it, so both wait for what it submits. */
  #addAwaiters(first: JobAddress): void {
    for (let job = first; job !== 0;) {
      const awaited = job;
      job = 0;
      for (let parent = parentOf(awaited); parent !== 0; parent = parentOf(parent)) {
        const isNew = !this.#awaited.has(parent);
        if (isNew) this.#addStuck(parent, 0);
        this.#awaited.set(parent, (this.#awaited.get(parent) ?? new Set<number>()).add(awaited));
        addTo(this.#awaiters, awaited, parent);
        if (kindOf(parent) === JobKind.Hold) continue;
        // A timeout ends the wait for a block that has started.
        if (isNew && words[parent + Job.Timeout] === 0) job = parent;
        break;
      }
    }
  }

  #addLine(gate: RecordAddress): void {
    let needsEmpty = false;
    find(gate + Gate.Waiting, (job) => {
      needsEmpty ||= isBarrierAt(job, gate);
      // Any other neither holds a slot nor keeps a block waiting.
      if (this.#awaiters.has(job) || words[job + Job.Queue] !== gate) {
        this.#gateOf.set(job, gate);
        addTo(this.#lines, gate, { job, needsEmpty });
        this.#addStuck(job, gate);
      }
      return false;
    });
  }

  #slotsOf(job: JobAddress, end: RecordAddress): number[] {
    return hasFlag(job, Flag.Gated) ? gatesFrom(words[job + Job.Queue], end) : [];
  }

  #addStuck(job: JobAddress, gate: RecordAddress): void {
    this.#stuck.add(job);
    // One that runs on a global queue needs no lock to end, so its cell may be another job's by now.
    if (gate === 0 && stateOf(job) !== State.Running) return;
    for (const held of this.#slotsOf(job, gate)) {
      this.#holders.set(held, (this.#holders.get(held) ?? new Set<number>()).add(job));
      addTo(this.#held, job, held);
    }
  }

  #keepProven(block: JobAddress, evidence: Evidence): boolean {
    const proven = evidence(block);
    const out = this.#awaited.get(block);
    if (!proven?.every((job) => out?.has(job))) return false;
    this.#awaited.set(block, new Set(proven));
    return true;
  }

  /** Adds the jobs in line that the gate's stuck holders leave room for. */
  #collectAdmissible(gate: RecordAddress, jobs: JobAddress[]): void {
    const holders = this.#holders.get(gate) ?? new Set();
    const isFull =
      holders.size >= words[gate + Gate.Width] || (holders.size === 1 && isBarrierAt([...holders][0], gate));
    if (isFull) return;
    for (const { job, needsEmpty } of this.#lines.get(gate) ?? [])
      if (holders.size === 0 || !needsEmpty) jobs.push(job);
  }

  /** Removes jobs that can end, and then those that only they held up. */
  assumeEnding(ending: JobAddress[]): void {
    for (const job of ending) {
      this.#stuck.delete(job);
      for (const gate of this.#held.get(job) ?? []) {
        const holders = this.#holders.get(gate) as Set<number>;
        holders.delete(job);
        if (holders.size === 0 || holders.size === words[gate + Gate.Width] - 1) this.#collectAdmissible(gate, ending);
      }
      for (const block of this.#awaiters.get(job) ?? []) {
        const awaited = this.#awaited.get(block) as Set<number>;
        // One rejection ends a `Promise.all`, so a proof lasts only while all of its jobs are stuck.
        if (awaited.delete(job) && (this.evidence || awaited.size === 0)) ending.push(block);
      }
      this.#held.delete(job);
      this.#awaiters.delete(job);
    }
  }

  #cycleFrom(start: JobAddress): Cycle {
    const path = new Set<number>();
    let job = start;
    while (!path.has(job)) {
      path.add(job);
      const gate = this.#gateOf.get(job);
      [job] = (gate === undefined ? this.#awaited.get(job) : this.#holders.get(gate)) as Set<number>;
    }
    const ring = [...path].slice([...path].indexOf(job));
    // The same for every way into the cycle, and a job that a block of the cycle waits for.
    const refusable = ring.filter(
      (each, index) => this.#gateOf.has(each) && !this.#gateOf.has(ring.at(index - 1) ?? 0),
    );
    const first = ring.indexOf(refusable.reduce((a, b) => Math.max(a, b)));
    return [...ring.slice(first), ...ring.slice(0, first)].flatMap((each) => {
      const gate = this.#gateOf.get(each);
      return gate === undefined ? [] : { job: each, gate };
    });
  }
}
