/**
 * The shared part of a dispatch object. It is disposed of when nothing is pending on it and it has been released or
 * is unreachable; it is freed when, after that, nothing holds its address. The counts change under the lock.
 */
import type { RecordAddress } from "../memory/addresses.ts";
import { allocate, free, SizeClass } from "../memory/allocator.ts";
import { words } from "../memory/arena.ts";
import { Entry, freeEntry } from "../memory/entries.ts";
import { Job, Rec } from "../memory/layout.ts";
import { remove, shift } from "../memory/list.ts";
import { addShardOf, holdsLock, holdsShardAlone, lock, unlock, whenUnlocked } from "../memory/lock.ts";
import { returnToOwner } from "../run-queue/inbox.ts";
import { invariant } from "../support/invariant.ts";

export const enum Kind {
  GlobalQueue,
  Queue,
  Group,
  Semaphore,
  Once,
  Block,
  Source,
  /** The shared part of a layer's own kind of object. */
  Core,
  /** Something that travels by port. Not a handle. */
  PortTransfer,
}

export const enum RecFlag {
  Disposed = 1 << 0,
  /** Main, global and thread queues, which ignore their life-cycle calls. */
  Permanent = 1 << 1,
  /** Its attributes are in shared memory. */
  Published = 1 << 2,
  Inactive = 1 << 3,
  /** A queue whose gate is under its shard. Cleared only under both the shard and the lock, and never set again. */
  Sharded = 1 << 4,
  /** The first flag that a kind may give its own meaning. */
  Own = 1 << 8,
}

/** Those of a block object. */
export const enum BlockFlag {
  Canceled = RecFlag.Own,
  Waiting = RecFlag.Own << 1,
  Waited = RecFlag.Own << 2,
}

/** Each is called, without the lock, for every record that is about to be freed. */
export const reclaimers: ((record: RecordAddress) => void)[] = [];

/** The caller gets the one reference. Never called under the lock. */
export function createRecord(kind: Kind): RecordAddress {
  const record = allocate(SizeClass.Record);
  for (let offset = 0; offset < Rec.Size; offset++) words[record + offset] = 0;
  words[record + Rec.Kind] = kind;
  words[record + Rec.References] = 1;
  words[record + Rec.Retains] = 1;
  return record;
}

export function kindAt(record: RecordAddress): Kind {
  return words[record + Rec.Kind];
}

export function isFlagged(record: RecordAddress, flags: number): boolean {
  return (words[record + Rec.Flags] & flags) !== 0;
}

/** Called under the lock, before any word of what may be a queue's gate is used. */
export function addShardIfSharded(record: RecordAddress): void {
  if (isFlagged(record, RecFlag.Sharded)) addShardOf(record);
}

export function setFlag(record: RecordAddress, flag: number, on: boolean): void {
  lock();
  addShardIfSharded(record);
  words[record + Rec.Flags] = on ? words[record + Rec.Flags] | flag : words[record + Rec.Flags] & ~flag;
  unlock();
}

/** Adds to one of a record's counts. */
export function adjust(record: RecordAddress, count: Rec.References | Rec.Retains | Rec.Users, change: number): void {
  lock();
  words[record + count] += change;
  if (DEBUG) invariant(words[record + count] >= 0, "a record is not used after its last reference");
  if (change < 0) review(record);
  unlock();
}

/** A record uses its target until it is disposed of, and refers to it until it is freed. Called under the lock. */
export function retainTarget(target: RecordAddress): void {
  words[target + Rec.Users]++;
  words[target + Rec.References]++;
}

export function releaseTarget(target: RecordAddress): void {
  words[target + Rec.Users]--;
  adjust(target, Rec.References, -1);
}

/** Called under the lock, after one of the counts has fallen. */
export function review(start: number): void {
  if (DEBUG) invariant(holdsLock() && !holdsShardAlone(), "a record is reviewed under the lock");
  for (let record = start; record !== 0;) {
    const referenced = words[record + Rec.References] !== 0;
    if (referenced && words[record + Rec.Retains] !== 0) return;
    // A job that ends under the shard alone does so before this, or else sees the count that has fallen.
    addShardIfSharded(record);
    if (Atomics.load(words, record + Rec.Count) !== 0 || words[record + Rec.Users] !== 0) return;
    const target = words[record + Rec.Target];
    const disposing = !isFlagged(record, RecFlag.Disposed);
    if (disposing) dispose(record, target);
    if (words[record + Rec.References] === 0) reclaim(record, target);
    else if (!disposing) return;
    record = target;
  }
}

function dispose(record: RecordAddress, target: RecordAddress): void {
  words[record + Rec.Flags] |= RecFlag.Disposed;
  const name = words[record + Rec.Name];
  if (name !== 0) {
    remove(words[name + Entry.Stamp], name);
    freeEntry(name);
  }
  // Each watcher will read the record and submit to its target, and lets go of both afterwards.
  for (let job = shift(record + Rec.Watchers); job !== 0; job = shift(record + Rec.Watchers)) {
    words[record + Rec.References]++;
    words[job + Job.Queue] = target;
    if (target !== 0) words[target + Rec.Users]++;
    returnToOwner(job);
  }
  if (target !== 0) words[target + Rec.Users]--;
}

function reclaim(record: RecordAddress, target: RecordAddress): void {
  if (target !== 0) words[target + Rec.References]--;
  // No later review can take it for unreferenced again.
  words[record + Rec.References] = -1;
  whenUnlocked(() => {
    for (const reclaimer of reclaimers) reclaimer(record);
    free(record, SizeClass.Record);
  });
}
