/**
 * Blocks that a thread submitted outlive it. The main thread keeps what they need, and hears how they end: each comes
 * back to the dead thread's index as usual, and whoever has that passes it on.
 */
import { handleAt } from "../handles/handle.ts";
import { adoptLoop, freeLoop, stopLoop } from "../loop/loop.ts";
import type { JobAddress, LoopAddress } from "../memory/addresses.ts";
import { words } from "../memory/arena.ts";
import { Claim, claimsOf, dropClaim } from "../memory/claims.ts";
import { Job } from "../memory/layout.ts";
import { Flag, hasFlag, isBlock, JobKind, kindOf } from "../run-queue/job.ts";
import { hasErrorHandler, reportError } from "../task/report.ts";
import { Task, taskOf, track } from "../task/task.ts";
import { releasePayload, retainPayload } from "../transport/payload.ts";

/**
 * `jobs` are those that the thread owned, and `isReported` says that some sendable fails with its death. Called while its
 * leases still keep their queues.
 */
export function adoptOrphans(thread: number, jobs: readonly JobAddress[], isReported: boolean): void {
  const payloads = claimsOf(thread, Claim.Payload);
  /** The shares that are still out, and one more until this returns. */
  const loops = new Map([...claimsOf(thread, Claim.Loop).keys()].map((loop) => [loop, 1]));
  const leaveLoop = (loop: LoopAddress): void => {
    const users = loops.get(loop) as number;
    loops.set(loop, users - 1);
    if (users === 1) freeLoop(loop);
  };
  for (const loop of loops.keys()) {
    adoptLoop(loop);
    stopLoop(loop);
  }
  for (const job of jobs) {
    // One that has a task here was left by an earlier thread of the same index.
    if (!isBlock(job) || taskOf(job)) continue;
    const isKept = kindOf(job) === JobKind.Sendable && payloads.has(words[job + Job.Code]);
    const code = isKept ? retainPayload(words[job + Job.Code]) : 0;
    const loop = hasFlag(job, Flag.Share) ? words[job + Job.Subject] : 0;
    const users = loops.get(loop);
    if (users !== undefined) loops.set(loop, users + 1);
    adopt(job, isReported, () => {
      if (code !== 0) releasePayload(code);
      if (users !== undefined) leaveLoop(loop);
    });
  }
  for (const loop of loops.keys()) leaveLoop(loop);
  for (const entry of payloads.values()) releasePayload(dropClaim(entry));
}

function adopt(job: JobAddress, isReported: boolean, release: () => void): void {
  const queue = handleAt(words[job + Job.Queue]);
  const task = new Task(queue, undefined);
  // Whoever awaited it has died, and the failure of that block stands for this one's.
  const isAwaited = hasFlag(job, Flag.Awaited);
  // A closure that died with its thread is worth a handler's notice, but a death that is reported is no reason to crash.
  const isMinor = isReported && kindOf(job) === JobKind.Plain;
  task.resolve = release;
  task.reject = (error): void => {
    release();
    if (!isAwaited && (!isMinor || hasErrorHandler(queue))) reportError(queue, error);
  };
  track(job, task);
}
