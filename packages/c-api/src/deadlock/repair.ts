/** Puts the queues right after a stack overflow or a timeout's stop has cut one of our calls short. */
import type { JobAddress } from "../memory/addresses.ts";
import { forEachJobCell } from "../memory/allocator.ts";
import { MAIN, self, threadAt, words } from "../memory/arena.ts";
import { Global, Job, Thread } from "../memory/layout.ts";
import { lockEverything, unlock } from "../memory/lock.ts";
import { clearTimeout, now, setImmediate, setTimeout } from "../platform/clock.ts";
import { Kind, kindAt } from "../records/record.ts";
import { hasOwnJobs } from "../run-queue/inbox.ts";
import { markCanceled, runnerOf, State, stateOf } from "../run-queue/job-state.ts";
import { Flag, hasFlag, JobKind, kindOf, ownerOf } from "../run-queue/job.ts";
import { readiness } from "../run-queue/ready.ts";
import { runQueuesHaveJobs } from "../run-queue/run-queues.ts";
import { wakePoolThread } from "../run-queue/wake.ts";
import { removeUnfinished } from "../task/frame.ts";
import { freeTask, taskOf } from "../task/task.ts";
import { checkpointHooks } from "../thread/checkpoint.ts";
import { defineMail, ports } from "../thread/mail.ts";
import { flagMail, lastThread, ParkState, parkStateOf, requestThreads } from "../thread/parker.ts";
import { running } from "../thread/running.ts";
import { CallbackTimer } from "../thread/timers.ts";
import { restartPump, schedulePump } from "../thread/turns.ts";
import { blockedFor, runOf } from "./proof.ts";
import { listedJobs, recount, unlistedJobs } from "./recount.ts";

const RETRY_MS = 10;
/** A quiet moment may never come, so after this long the tries are rare, and keep the process alive no more. */
const PERSISTENCE_MS = 1000;
const LATE_RETRY_MS = 100;

const local = { isDue: false };

checkpointHooks.repairSoon = (): void => {
  readiness.inPlace = readiness.draining = 0;
  if (local.isDue) return;
  setImmediate(repairOwn);
  local.isDue = true;
};

/** A hold that a blocking call took ends with that call, but for that of a `dispatch_once` whose block is async. */
function isBlockingHold(job: JobAddress): boolean {
  return kindOf(job) === JobKind.Hold && taskOf(job)?.resolve === undefined;
}

/** With the stack empty, a job that still runs on it never will end. Its caller has had the error. */
function dropIfCutShort(job: JobAddress): void {
  if (stateOf(job) === State.Free || ownerOf(job) !== self || !taskOf(job)) return;
  if (stateOf(job) === State.Pending && isBlockingHold(job)) markCanceled(job);
  if (stateOf(job) !== State.Running || runnerOf(job) !== self || !hasFlag(job, Flag.Awaited)) return;
  if (kindOf(job) !== JobKind.Plain && kindOf(job) !== JobKind.Hold) return;
  if (running.unfinished[words[job + Job.Next]] === job) {
    if (!isBlockingHold(job) || kindAt(words[job + Job.Queue]) === Kind.Once) return;
    removeUnfinished(job);
  }
  freeTask(job);
}

/** On the thread whose call was cut short. */
function repairOwn(): void {
  local.isDue = false;
  blockedFor.length = 0;
  lockEverything();
  forEachJobCell(dropIfCutShort);
  unlock();
  restartPump();
  requestRecount(MAIN, undefined);
}

/** The unlisted jobs at the last try, with their serials. Every pool thread was asked to read its mail after that. */
const lastTry = { unlisted: undefined as Map<JobAddress, number> | undefined };

const retry = new CallbackTimer(tryRecount);
const retries = { since: 0, late: undefined as NodeJS.Timeout | undefined };

const requestRecount = defineMail<undefined>("recount", () => {
  lastTry.unlisted = undefined;
  // A wake-up may have been lost, also one for which a thread had been made the searcher.
  Atomics.store(words, Global.Searcher, 0);
  requestThreads(runQueuesHaveJobs());
  if (runQueuesHaveJobs()) wakePoolThread();
  for (const thread of ports.keys()) flagMail(thread);
  clearTimeout(retries.late);
  retry.start((retries.since = now()));
});

/** A thread that has taken a job and not yet started it is awake, or else in a callback, where it reads no mail. */
function isNothingOnItsWay(): boolean {
  const isAtRest = (thread: number): boolean =>
    parkStateOf(thread) > ParkState.Awake && Atomics.load(words, threadAt(thread) + Thread.Mail) === 0;
  if (runQueuesHaveJobs()) return false;
  for (let thread = 0; thread <= lastThread(); thread++) if (hasOwnJobs(thread)) return false;
  return [...ports.keys()].every(isAtRest);
}

/** A job that was unlisted at two quiet moments, between which every thread has read its mail, has been dropped. */
function tryRecount(): void {
  lockEverything();
  const isQuiet = isNothingOnItsWay();
  const listed = isQuiet ? listedJobs() : undefined;
  const unlisted = listed ? unlistedJobs(listed) : [];
  const isSure = listed && lastTry.unlisted && unlisted.every((job) => lastTry.unlisted?.get(job) === runOf(job)[1]);
  if (isSure) recount(listed, unlisted);
  if (listed) lastTry.unlisted = isSure ? undefined : new Map(unlisted.map(runOf));
  unlock();
  schedulePump();
  if (isSure) return;
  if (isQuiet) for (const thread of ports.keys()) flagMail(thread);
  if (now() < retries.since + PERSISTENCE_MS) retry.start(now() + RETRY_MS);
  else retries.late = setTimeout(tryRecount, LATE_RETRY_MS).unref();
}
