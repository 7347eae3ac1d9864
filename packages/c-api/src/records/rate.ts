/** Changes to the rate of a queue. `gate.ts` enforces it. */
import type { JobAddress, RecordAddress } from "../memory/addresses.ts";
import { words } from "../memory/arena.ts";
import { Gate, Job, Rec } from "../memory/layout.ts";
import { lock, unlock } from "../memory/lock.ts";
import { Flag, hasFlag } from "../run-queue/job.ts";
import { GateFlag, isGate, open } from "./gate.ts";
import { unshard } from "./queue-lock.ts";
import { resetRateTimers } from "./rate-timer.ts";
import { copyStarts, createWindow, freeWindow, postponeStart } from "./rate-window.ts";
import { isFlagged, Kind, kindAt, reclaimers, setFlag } from "./record.ts";

reclaimers.push((record) => {
  if (kindAt(record) !== Kind.Queue || words[record + Gate.Rate] === 0) return;
  lock();
  const window = words[record + Gate.Rate];
  words[record + Gate.Rate] = 0;
  unlock();
  freeWindow(window);
});

/** `period` is in milliseconds. A `limit` of Infinity lifts the rate. */
export function setRate(gate: RecordAddress, limit: number, period: number): void {
  const window = limit === Infinity ? 0 : createWindow(limit, period);
  lock();
  unshard(gate);
  const old = words[gate + Gate.Rate];
  if (old !== 0 && window !== 0) copyStarts(old, window);
  words[gate + Gate.Rate] = window;
  setFlag(gate, GateFlag.RateLimited, window !== 0);
  open(gate);
  if (old !== 0) resetRateTimers(gate);
  unlock();
  if (old !== 0) freeWindow(old);
}

/** Calls `visit`, under the lock, for the queue and each of its targets that has a rate. */
export function forEachRate(queue: RecordAddress, visit: (gate: RecordAddress) => void): void {
  lock();
  for (let gate = queue; isGate(gate); gate = words[gate + Rec.Target]) {
    if (isFlagged(gate, GateFlag.RateLimited)) visit(gate);
  }
  unlock();
}

/** For a job that has waited for its modules since `since`, and whose block really starts now. */
export function recountStart(job: JobAddress, since: number): void {
  forEachRate(words[job + Job.Queue], (gate) => {
    postponeStart(words[gate + Gate.Rate], since);
    open(gate);
  });
}

/** A cancelled job needs no room in a window, so it need not wait for any. */
export function releaseCanceled(job: JobAddress): void {
  if (hasFlag(job, Flag.Gated)) forEachRate(words[job + Job.Queue], open);
}
