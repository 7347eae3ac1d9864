/** How queues answer the calls that take any dispatch object. */
import { words } from "../memory/arena.ts";
import { Gate, Rec } from "../memory/layout.ts";
import { unlock } from "../memory/lock.ts";
import { GateFlag, leadsTo, open, retarget, UNBOUNDED } from "../records/gate.ts";
import { lockRecord } from "../records/queue-lock.ts";
import { isFlagged, Kind, RecFlag, setFlag } from "../records/record.ts";
import { createJob, Flag, freeJob, JobKind } from "../run-queue/job.ts";
import { DispatchError } from "../support/errors.ts";
import { nameOf } from "./check.ts";
import { type Handle, handleAt, handleKinds } from "./handle.ts";
import { defaultQueue } from "./queues.ts";

function suspend({ address }: Handle): void {
  if (isFlagged(address, RecFlag.Permanent)) return;
  lockRecord(address);
  words[address + Gate.Suspensions]++;
  // Stops the timer of its rate, which would keep the process alive.
  if (isFlagged(address, GateFlag.RateLimited)) open(address);
  unlock();
}

function resume(queue: Handle): void {
  const { address } = queue;
  if (isFlagged(address, RecFlag.Permanent)) return;
  lockRecord(address);
  const suspended = words[address + Gate.Suspensions] > 0;
  if (suspended && --words[address + Gate.Suspensions] === 0) open(address);
  unlock();
  if (suspended) return;
  const hint = isFlagged(address, RecFlag.Inactive) ? ". It is inactive: call dispatch_activate" : "";
  throw new DispatchError("ERR_DISPATCH_UNBALANCED", `dispatch_resume: ${nameOf(queue)} is not suspended${hint}`);
}

function activate({ address }: Handle): void {
  lockRecord(address);
  if (isFlagged(address, RecFlag.Inactive)) {
    words[address + Rec.Flags] = (words[address + Rec.Flags] & ~RecFlag.Inactive) | GateFlag.TargetFixed;
    open(address);
  }
  unlock();
}

function setTarget(queue: Handle, given: Handle | undefined): void {
  const { address } = queue;
  if (isFlagged(address, RecFlag.Permanent)) return;
  if (isFlagged(address, GateFlag.TargetFixed) && !isFlagged(address, RecFlag.Inactive)) {
    throw new DispatchError(
      "ERR_DISPATCH_INVALID_STATE",
      `dispatch_set_target_queue: the target of ${nameOf(queue)} was fixed when it was created or activated`,
    );
  }
  const target = given ?? defaultQueue;
  // Other threads can reach the target through this queue, now or by the time that the change takes effect.
  const mayWait = (words[address + Rec.Count] | words[address + Rec.Users] | words[address + Gate.Suspensions]) !== 0;
  if (mayWait || isFlagged(address, RecFlag.Published)) target.publish();
  else target.pin();
  const job = createJob(JobKind.Retarget | Flag.Barrier, address);
  lockRecord(address);
  const isCycle = leadsTo(target.address, address);
  if (isCycle) freeJob(job);
  else retarget(address, target.address, job);
  if (!isCycle) setFlag(address, GateFlag.Targeted, given !== undefined);
  unlock();
  if (!isCycle) return;
  throw new DispatchError(
    "ERR_DISPATCH_TARGET_CYCLE",
    `dispatch_set_target_queue: ${nameOf(queue)} cannot target ${nameOf(target)}, which leads back to it`,
  );
}

function release(queue: Handle): void {
  const inactive = isFlagged(queue.address, RecFlag.Inactive);
  if (!inactive && words[queue.address + Gate.Suspensions] === 0) return;
  throw new DispatchError(
    "ERR_DISPATCH_INVALID_STATE",
    `dispatch_release: ${nameOf(queue)} is ${inactive ? "inactive. Activate" : "suspended. Resume"} it first`,
  );
}

function describe({ address }: Handle): string {
  const width = words[address + Gate.Width];
  return [
    `width = ${width === UNBOUNDED ? "unbounded" : width}`,
    `backlog = ${words[address + Rec.Count]}`,
    `suspensions = ${words[address + Gate.Suspensions]}`,
    `active = ${String(!isFlagged(address, RecFlag.Inactive))}`,
    `target = ${nameOf(handleAt(words[address + Rec.Target]))}`,
  ].join(", ");
}

handleKinds[Kind.GlobalQueue] = { name: "dispatch_queue_t" };
handleKinds[Kind.Queue] = { name: "dispatch_queue_t", suspend, resume, activate, setTarget, release, describe };
