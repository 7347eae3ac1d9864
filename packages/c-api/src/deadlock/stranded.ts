/** Says what waits and why, for when nothing is left that could let it run. */
import type { JobAddress, RecordAddress } from "../memory/addresses.ts";
import { forEachJobCell } from "../memory/allocator.ts";
import { words } from "../memory/arena.ts";
import { Gate, Job, Rec } from "../memory/layout.ts";
import { lockEverything, unlock } from "../memory/lock.ts";
import { adjust, isFlagged, Kind, kindAt, RecFlag } from "../records/record.ts";
import { Flag, hasFlag, isBlock, JobKind, kindOf } from "../run-queue/job.ts";
import { runnerOf, State, stateOf } from "../run-queue/job-state.ts";
import { countMembers, taskOf } from "../task/task.ts";
import { Names } from "./names.ts";
import { listedJobs } from "./recount.ts";
import { gatesFrom, parentOf } from "./wait-graph.ts";

const MOST_LINES = 20;
const MOST_HOLDERS = 3;

/** A job that has not ended, as it was under the lock. */
interface Entry {
  readonly job: JobAddress;
  readonly kind: JobKind;
  /** 0 for a wait. */
  readonly queue: RecordAddress;
  readonly group: RecordAddress;
  /** The gate or other record at which it waits, or 0 if it has started. */
  readonly at: RecordAddress;
  readonly isInLine: boolean;
  /** The gates in which it has a slot. */
  readonly slots: readonly RecordAddress[];
  readonly parent: JobAddress;
  readonly thread: number;
  /** More than one for a batch. */
  readonly blocks: number;
}

function entryOf(job: JobAddress, at: RecordAddress, isInLine: boolean): Entry {
  const queue = words[job + Job.Queue];
  const slots = hasFlag(job, Flag.Gated) && (at === 0 || isInLine) ? gatesFrom(queue, at) : [];
  const group = words[job + Job.Group];
  const [parent, thread, blocks] = [parentOf(job), runnerOf(job), countMembers(job)];
  return { job, kind: kindOf(job), queue, group, at, isInLine, slots, parent, thread, blocks };
}

/** The members of a batch that are behind its first wait for their queue, though they are not in its line. */
function splitBatch(entry: Entry): Entry[] {
  if (entry.blocks === 1 || entry.at === entry.queue) return [entry];
  const rest = { ...entry, at: entry.queue, isInLine: true, slots: [], blocks: entry.blocks - 1 };
  return [{ ...entry, blocks: 1 }, rest];
}

function isWanted(job: JobAddress): boolean {
  return stateOf(job) === State.Pending && kindOf(job) < JobKind.Watch;
}

/** Called under the lock. */
function collectEntries(): Entry[] {
  const entries: Entry[] = [];
  const found = { waiting: false };
  forEachJobCell((job) => {
    if (stateOf(job) === State.Running) entries.push(entryOf(job, 0, false));
    else found.waiting ||= isWanted(job);
  });
  if (!found.waiting) return entries;
  for (const [job, [record, list]] of listedJobs()) {
    if (isWanted(job)) entries.push(entryOf(job, record, list !== Rec.Waiters));
  }
  return entries;
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}

class Report {
  readonly #names: Names;

  constructor(private readonly entries: readonly Entry[]) {
    this.#names = new Names(entries.map(({ job }) => job));
  }

  get lines(): string[] {
    const places = new Map<string, Entry[]>();
    for (const entry of this.entries.filter(({ at }) => at !== 0)) {
      // A queue has a line, and waits for its backlog too.
      const key = `${entry.at} ${entry.isInLine}`;
      if (!places.has(key)) places.set(key, []);
      places.get(key)?.push(entry);
    }
    const waiting = [...places.values()];
    const awaited = this.#awaitedInVain();
    const makers = [
      ...waiting.map((entries) => () => (entries[0].isInLine ? this.#line(entries) : this.#waiters(entries))),
      ...awaited.map((entry) => () => `${this.#holder(entry)}, and its caller waits for it`),
    ];
    const lines = makers.slice(0, MOST_LINES).map((make) => make());
    return makers.length > MOST_LINES ? [...lines, `and ${makers.length - MOST_LINES} more`] : lines;
  }

  /** Blocks that have started, are waited for, and appear in no other line. */
  #awaitedInVain(): Entry[] {
    const lines = new Set(this.entries.flatMap(({ at, isInLine }) => (isInLine ? at : [])));
    const parents = new Set(this.entries.map(({ parent }) => parent));
    return this.entries.filter(
      ({ job, at, slots }) =>
        at === 0 && isBlock(job) && !parents.has(job) && !slots.some((gate) => lines.has(gate)) && isAwaited(job),
    );
  }

  #line(entries: readonly Entry[]): string {
    const gate = entries[0].at;
    const others = [...new Set(entries.map(({ queue }) => queue))].filter((queue) => queue !== gate);
    const through = others.slice(0, MOST_HOLDERS).map((queue) => this.#names.of(queue));
    const target = through.length === 0 ? "" : ` (the target of ${through.join(", ")})`;
    const noun = entries.every(({ kind }) => kind === JobKind.Hold) ? "caller" : "block";
    const blocks = entries.reduce((sum, entry) => sum + entry.blocks, 0);
    return `${this.#names.withWidth(gate)}${target} has ${count(blocks, noun)} waiting, and ${this.#obstacle(gate)}`;
  }

  #obstacle(gate: RecordAddress): string {
    if (isFlagged(gate, RecFlag.Inactive)) return "is inactive. Call dispatch_activate";
    const suspensions = words[gate + Gate.Suspensions];
    if (suspensions > 0) return `is suspended. It needs ${count(suspensions, "call")} of dispatch_resume`;
    const holders = this.entries.filter(({ slots }) => slots.includes(gate));
    if (holders.length === 0) return "was left stuck by a call of gcdjs that a stack overflow or a timeout cut short";
    return `is held: ${this.#some(holders)}`;
  }

  #some(holders: readonly Entry[]): string {
    const more = holders.length > MOST_HOLDERS ? [`and ${holders.length - MOST_HOLDERS} more`] : [];
    return [...holders.slice(0, MOST_HOLDERS).map((holder) => this.#holder(holder)), ...more].join("; ");
  }

  #holder({ job, kind, queue, at, thread }: Entry): string {
    const body = taskOf(job)?.body;
    const name = typeof body === "function" && body.name !== "" ? `the block ${body.name}` : "a block";
    const where = thread === 0 ? "" : `, on pool thread ${thread},`;
    const who = kind === JobKind.Hold ? `the code that took it${where}` : `${name} of ${this.#names.of(queue)}${where}`;
    if (at !== 0) return `${who} waits for ${this.#names.of(at)}`;
    const child = this.entries.find(({ parent }) => parent === job);
    if (child) return `${who} waits for ${this.#names.of(child.queue || child.at)}`;
    return `${who} ${kind === JobKind.Hold ? "never let go" : "returned a promise that never settled"}`;
  }

  #waiters(entries: readonly Entry[]): string {
    const record = entries[0].at;
    const waits = entries.filter(({ kind }) => kind === JobKind.Wait).length;
    const parts = [count(waits, "wait"), count(entries.length - waits, "notification")];
    const pending = parts.filter((part) => !part.startsWith("0 ")).join(" and ");
    return `${this.#names.of(record)} has ${pending} pending, and ${this.#unmet(record)}`;
  }

  #unmet(record: RecordAddress): string {
    const kind = kindAt(record);
    if (kind === Kind.Semaphore) return "nothing is left to signal it";
    if (kind === Kind.Block) return "has not run to its end";
    const remaining = words[record + Rec.Count];
    if (kind !== Kind.Group) return `a backlog of ${remaining}`;
    const members = this.entries.filter(({ group }) => group === record);
    const byHand = remaining - members.length;
    const entered = byHand > 0 ? [`${count(byHand, "call")} of dispatch_group_enter had no dispatch_group_leave`] : [];
    return `${count(remaining, "member")}: ${[...(members.length > 0 ? [this.#some(members)] : []), ...entered].join("; ")}`;
  }
}

/** Only its owner knows whether the caller has given up, after a timeout or an abort. */
function isAwaited(job: JobAddress): boolean {
  const task = taskOf(job);
  return task ? task.resolve !== undefined : hasFlag(job, Flag.Awaited) && words[job + Job.Timeout] === 0;
}

/** A line for each queue, group or semaphore at which something waits. It is empty if nothing does. */
export function describeStranded(): string {
  lockEverything();
  const entries = collectEntries().flatMap(splitBatch);
  const records = new Set(entries.flatMap(({ queue, at }) => [queue, at]));
  records.delete(0);
  for (const record of records) adjust(record, Rec.References, 1);
  unlock();
  const { lines } = new Report(entries);
  for (const record of records) adjust(record, Rec.References, -1);
  return lines.map((line) => `\n- ${line}`).join("");
}
