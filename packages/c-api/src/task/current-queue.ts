/** The jobs of the running block and of those that wait for it. A lock or a `dispatch_once` is no queue. */
import type { Handle } from "../handles/handle.ts";
import type { JobAddress } from "../memory/addresses.ts";
import { words } from "../memory/arena.ts";
import { Job } from "../memory/layout.ts";
import { GateFlag } from "../records/gate.ts";
import { isFlagged } from "../records/record.ts";
import { isBlock } from "../run-queue/job.ts";
import { running } from "../thread/running.ts";
import { callers, queueOf } from "./frame.ts";

function isOnLock(job: JobAddress): boolean {
  return isFlagged(words[job + Job.Queue], GateFlag.Lock);
}

export function callingBlocks(): JobAddress[] {
  return callers().filter((job) => !isOnLock(job));
}

/** The job whose function is running, also under a lock or in a loop that it has begun. 0 outside a block. */
export function currentBlockJob(): JobAddress {
  return callers().find(isBlock) ?? 0;
}

export function currentQueue(): Handle | undefined {
  if (running.job === 0) return undefined;
  const job = isOnLock(running.job) ? callingBlocks().at(0) : running.job;
  return job === undefined ? undefined : queueOf(job);
}
