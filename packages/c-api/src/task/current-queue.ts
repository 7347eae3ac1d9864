/** The jobs of the running block and of those that wait for it. A lock or a `dispatch_once` is no queue. */
import type { Handle } from "../handles/handle.ts";
import type { JobAddress } from "../memory/addresses.ts";
import { words } from "../memory/arena.ts";
import { Job } from "../memory/layout.ts";
import { GateFlag } from "../records/gate.ts";
import { isFlagged } from "../records/record.ts";
import { isBlock } from "../run-queue/job.ts";
import { callers, queueOf } from "./frame.ts";

export function callingBlocks(): JobAddress[] {
  return callers().filter((job) => !isFlagged(words[job + Job.Queue], GateFlag.Lock));
}

/** The job whose function is running, also under a lock or in a loop that it has begun. 0 outside a block. */
export function currentBlockJob(): JobAddress {
  return callers().find(isBlock) ?? 0;
}

export function currentQueue(): Handle | undefined {
  const job = callingBlocks().at(0);
  return job === undefined ? undefined : queueOf(job);
}
