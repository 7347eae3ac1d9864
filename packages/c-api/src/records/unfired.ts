/** The notifications of a block object that is gone without having run go back to their owners, unfired. */
import type { RecordAddress } from "../memory/addresses.ts";
import { words } from "../memory/arena.ts";
import { Job, Rec } from "../memory/layout.ts";
import { membersOf } from "../memory/list.ts";
import { returnToOwner } from "../run-queue/inbox.ts";
import { Flag, hasFlag } from "../run-queue/job.ts";
import { adjust } from "./record.ts";

/** A notification may be a block object with notifications of its own, to any depth, so this does not recurse. */
const unfired: number[] = [];

/** For a record that nothing refers to any more. */
export function dropNotifications(block: RecordAddress): void {
  const isOutermost = unfired.length === 0;
  for (const job of membersOf(block + Rec.Waiters)) unfired.push(job);
  if (!isOutermost) return;
  for (const job of unfired) {
    adjust(words[job + Job.Queue], Rec.Users, -1);
    if (hasFlag(job, Flag.Block)) adjust(words[job + Job.Subject], Rec.Users, -1);
    returnToOwner(job);
  }
  unfired.length = 0;
}
