/** Which lock a queue's gate is under. `README.md` has the rules. */
import type { RecordAddress } from "../memory/addresses.ts";
import { words } from "../memory/arena.ts";
import { Rec } from "../memory/layout.ts";
import { holdsLock, holdsShardAlone, holdsShardOf, isThreaded, lock, lockShardAlone, unlock } from "../memory/lock.ts";
import { addShardIfSharded, isFlagged, RecFlag, setFlag } from "./record.ts";

/** The end of a job can dispose of a queue that has been released or is unreachable, which takes the lock. */
function isShardEnough(queue: RecordAddress): boolean {
  return isFlagged(queue, RecFlag.Sharded) && words[queue + Rec.References] !== 0 && words[queue + Rec.Retains] !== 0;
}

/** Takes as little as is needed to move the queue's jobs along. Nothing else may be changed before the `unlock`. */
export function lockQueue(queue: RecordAddress): void {
  if (isThreaded()) lockAmongThreads(queue);
  else lock();
}

function lockAmongThreads(queue: RecordAddress): void {
  if (isFlagged(queue, RecFlag.Sharded) && lockShardAlone(queue)) {
    if (isShardEnough(queue)) return;
    unlock();
  }
  lockRecord(queue);
}

/** Takes the lock, and the record's shard if it is under one. */
export function lockRecord(record: RecordAddress): void {
  lock();
  addShardIfSharded(record);
}

/** Puts a queue under the lock for good, before its jobs come to depend on another record or on a timer. */
export function unshard(queue: RecordAddress): void {
  if (isFlagged(queue, RecFlag.Sharded)) setFlag(queue, RecFlag.Sharded, false);
}

export function isLocked(gate: RecordAddress): boolean {
  return isFlagged(gate, RecFlag.Sharded) ? holdsShardOf(gate) : holdsLock() && !holdsShardAlone();
}
