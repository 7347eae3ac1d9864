/** The jobs of the running block and of those that wait for it. A lock or a `dispatch_once` is no queue. */
import type { Handle } from "../handles/handle.ts";
import type { JobAddress } from "../memory/addresses.ts";
import { words } from "../memory/arena.ts";
import { Job } from "../memory/layout.ts";
import { GateFlag } from "../records/gate.ts";
import { isFlagged } from "../records/record.ts";
import { callers, queueOf } from "./frame.ts";

export function callingBlocks(): JobAddress[] {
  return callers().filter((job) => !isFlagged(words[job + Job.Queue], GateFlag.Lock));
}

export function currentQueue(): Handle | undefined {
  const job = callingBlocks().at(0);
  return job === undefined ? undefined : queueOf(job);
}
