/** Works out what the gates should say from where the jobs are, and sends on the jobs that are nowhere. */
import type { JobAddress, RecordAddress } from "../memory/addresses.ts";
import { forEachJobCell, forEachRecord } from "../memory/allocator.ts";
import { words } from "../memory/arena.ts";
import { Gate, Job, Rec } from "../memory/layout.ts";
import { membersOf, prepend } from "../memory/list.ts";
import { enterGroup, leaveGroup } from "../records/counters.ts";
import { countDown, GateFlag, open } from "../records/gate.ts";
import { Kind, kindAt, setFlag } from "../records/record.ts";
import { returnToOwner } from "../run-queue/inbox.ts";
import { State, stateOf } from "../run-queue/job-state.ts";
import { Flag, hasFlag, isBarrierAt, JobKind, kindOf } from "../run-queue/job.ts";
import { makeReady } from "../run-queue/ready.ts";
import { countMembers } from "../task/task.ts";
import { gatesFrom } from "./wait-graph.ts";

/** Where a job waits: the record, and which of its lists. */
export type Place = readonly [record: RecordAddress, list: Rec.Waiters | Gate.Waiting | Gate.Recalled];

function isLive(record: RecordAddress): boolean {
  return words[record + Rec.References] > 0 || (words[record + Rec.References] === 0 && words[record + Rec.Count] > 0);
}

function hasLine(record: RecordAddress): boolean {
  return kindAt(record) === Kind.Queue || kindAt(record) === Kind.Once;
}

/** Every job that is in a list of a queue, a group, a semaphore or a block object. Called under the lock. */
export function listedJobs(): Map<JobAddress, Place> {
  const places = new Map<JobAddress, Place>();
  forEachRecord((record) => {
    if (!isLive(record) || kindAt(record) === Kind.GlobalQueue || kindAt(record) > Kind.Block) return;
    for (const list of hasLine(record)
      ? ([Rec.Waiters, Gate.Recalled, Gate.Waiting] as const)
      : ([Rec.Waiters] as const))
      for (const job of membersOf(record + list)) places.set(job, [record, list]);
  });
  return places;
}

/** The jobs that have not started and are in no such list: those on their way to a thread, and those that were dropped. */
export function unlistedJobs(listed: ReadonlyMap<JobAddress, Place>): JobAddress[] {
  const jobs: JobAddress[] = [];
  forEachJobCell((job) => {
    const isUnstarted = stateOf(job) === State.Pending || stateOf(job) === State.Canceled;
    if (isUnstarted && kindOf(job) < JobKind.Watch && !listed.has(job)) jobs.push(job);
  });
  return jobs;
}

class Tally {
  backlog = 0;
  admitted = 0;
  unstarted = 0;
  hasBarrier = false;
}

function tallyGates(listed: ReadonlyMap<JobAddress, Place>): Map<RecordAddress, Tally> {
  const tallies = new Map<RecordAddress, Tally>();
  const tallyOf = (gate: RecordAddress): Tally => {
    if (!tallies.has(gate)) tallies.set(gate, new Tally());
    return tallies.get(gate) as Tally;
  };
  forEachRecord((record) => {
    // One that is idle is left alone, as another thread may be making it.
    if (!isLive(record) || !hasLine(record)) return;
    if ((words[record + Rec.Count] | words[record + Gate.Admitted] | words[record + Gate.Waiting]) !== 0)
      tallyOf(record);
  });
  const add = (job: JobAddress, at: RecordAddress, isRecalled: boolean): void => {
    const queue = words[job + Job.Queue];
    tallyOf(queue).backlog += countMembers(job);
    for (const gate of [...gatesFrom(queue, at), ...(isRecalled ? [at] : [])]) {
      const tally = tallyOf(gate);
      tally.admitted++;
      if (at !== 0 && gate !== at) tally.unstarted++;
      tally.hasBarrier ||= isBarrierAt(job, gate);
    }
  };
  forEachJobCell((job) => {
    if (stateOf(job) === State.Running && hasFlag(job, Flag.Gated)) add(job, 0, false);
  });
  for (const [job, [gate, list]] of listed) {
    if (list !== Rec.Waiters && kindOf(job) !== JobKind.Retarget) add(job, gate, list === Gate.Recalled);
  }
  return tallies;
}

/** One that neither its queue nor a group has counted was never submitted, or is to be launched later. */
function sendOn(job: JobAddress, tallies: Map<RecordAddress, Tally>): void {
  const queue = words[job + Job.Queue];
  const isMember = words[job + Job.Group] !== 0;
  if (isMember && hasFlag(job, Flag.Gated) && !tallies.has(queue)) tallies.set(queue, new Tally());
  const tally = hasFlag(job, Flag.Gated) ? tallies.get(queue) : undefined;
  if (kindOf(job) === JobKind.Wait) {
    returnToOwner(job);
  } else if (tally && (isMember || tally.backlog < words[queue + Rec.Count])) {
    tally.backlog += countMembers(job);
    prepend(queue + Gate.Waiting, job);
  } else if (isMember) {
    makeReady(job);
  }
}

/** Called under the lock, at a moment when no job is on its way to a thread, so that `dropped` are all the unlisted. */
export function recount(listed: ReadonlyMap<JobAddress, Place>, dropped: readonly JobAddress[]): void {
  const tallies = tallyGates(listed);
  for (const job of dropped) sendOn(job, tallies);
  for (const [gate, { admitted, unstarted, hasBarrier }] of tallies) {
    words[gate + Gate.Admitted] = admitted;
    words[gate + Gate.Unstarted] = unstarted;
    setFlag(gate, GateFlag.BarrierAdmitted, hasBarrier);
  }
  for (const [gate, { backlog }] of tallies) {
    // By way of one more, which tells those that wait for the backlog.
    words[gate + Rec.Count] = backlog + 1;
    countDown(gate);
  }
  for (const gate of tallies.keys()) open(gate);
  // A group that has emptied may not have released all its waiters.
  for (const group of new Set([...listed.values()].map(([record]) => record))) {
    if (kindAt(group) !== Kind.Group) continue;
    enterGroup(group);
    leaveGroup(group);
  }
}
