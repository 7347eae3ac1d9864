/**
 * The main thread's side of the end of the process: the pool's writes, then every thread's cleanups, then `exit`
 * listeners.
 */
import "../deadlock/repair.ts";
import { describeStranded } from "../deadlock/stranded.ts";
import { hasCycles, refuseCycles } from "../deadlock/watch.ts";
import { MAIN, threadAt, words } from "../memory/arena.ts";
import { Thread } from "../memory/layout.ts";
import { now, queueMicrotask, setImmediate } from "../platform/clock.ts";
import { isBun } from "../platform/other-runtimes.ts";
import { hasOwnJobs } from "../run-queue/inbox.ts";
import type { WarningCode } from "../support/warnings.ts";
import { reportUncaught } from "../task/report.ts";
import { checkForCutShort } from "../thread/checkpoint.ts";
import { ExitWork, runCleanups, runCleanupsNow } from "../thread/cleanups.ts";
import { exiting } from "../thread/exit-code.ts";
import { ports, readMail, type Send } from "../thread/mail.ts";
import { jobsStartedBy, ParkState, parkStateOf, poolActivity } from "../thread/parker.ts";
import { owned } from "../thread/running.ts";
import { CallbackTimer } from "../thread/timers.ts";
import { schedulePump, turns } from "../thread/turns.ts";
import { keepsProcessAlive } from "./main-pump.ts";
import { askAboutWrites, askToCleanUp, askToExit, shutdownReplies } from "./shutdown.ts";

/** I/O that was left behind may never end: a loop, or a write to a peer that does not read. */
const WRITES_LIMIT_MS = 5000;
/** For each step at `process.exit`, where a thread may be computing. */
const EXIT_LIMIT_MS = 1000;
/** For a thread that has just returned its last job to go idle. */
const IDLE_LIMIT_MS = 50;
/** For an idle thread, which may yet be in a callback. */
const ANSWER_LIMIT_MS = 250;
const POLL_MS = 1;
const BLOCKED_POLL_MS = 0.1;

const watching = { begun: false, settledAt: -1, isLoopEmpty: false, jobs: 0 };

function hasExitWork(thread: number, work: number): boolean {
  return (Atomics.load(words, threadAt(thread) + Thread.ExitWork) & work) !== 0;
}

function poolThreadsWith(work: number): number[] {
  return [...ports.keys()].filter((thread) => hasExitWork(thread, work));
}

function idleThreads(): number[] {
  return [...ports.keys()].filter(
    (thread) => parkStateOf(thread) === ParkState.BriefWait || parkStateOf(thread) >= ParkState.Idle,
  );
}

function ask<Body>(threads: number[], send: Send<Body>, body: Body): void {
  shutdownReplies.awaited = new Set(threads);
  for (const thread of threads) send(thread, body);
}

function isAnswerDue(): boolean {
  return shutdownReplies.awaited.size > 0;
}

function isPoolWriting(): boolean {
  return poolThreadsWith(ExitWork.Writes).length > 0;
}

function keep(error: unknown): void {
  shutdownReplies.errors.push(error);
}

export function watchExit(): void {
  if (watching.begun) return;
  watching.begun = true;
  process.prependListener("beforeExit", onEmptyLoop);
  process.on("exit", onExit);
}

/** Since the last call. On Bun an answer revives the loop, so asking again each time would never end. */
function hasPoolWorked(): boolean {
  const before = watching.jobs;
  watching.jobs = [...ports.keys()].reduce((sum, thread) => sum + jobsStartedBy(thread), 0);
  return watching.jobs !== before;
}

/** Each step revives the event loop, and the next is taken when it is empty again. */
function onEmptyLoop(): void {
  checkForCutShort();
  if (keepsProcessAlive()) return;
  watching.isLoopEmpty = true;
  // It runs only if something revives the loop. On Bun it would do that itself, for ever.
  if (!isBun) setImmediate(() => (watching.isLoopEmpty = false)).unref();
  // The main thread blocks at first, as reviving its loop would show the program another `beforeExit`.
  if (!isBun || hasPoolWorked()) ask(idleThreads(), askAboutWrites, undefined);
  blockWhile(() => isAnswerDue() || isPoolWriting() || poolActivity() < ParkState.Stuck, ANSWER_LIMIT_MS);
  // A thread that does not answer is computing in a callback that was left behind, which holds nothing.
  const hasWork = hasOwnJobs(MAIN) || (!isAnswerDue() && poolActivity() < ParkState.Stuck);
  shutdownReplies.awaited.clear();
  watching.settledAt = turns.count;
  if (isPoolWriting()) awaitWrites(now() + WRITES_LIMIT_MS);
  else if (hasWork) goOn();
  else if (hasCycles()) unlessRevived(refuseCycles);
  else if (hasExitWork(MAIN, ExitWork.Cleanups) || poolThreadsWith(ExitWork.Cleanups).length > 0)
    unlessRevived(cleanUp);
  else for (const error of shutdownReplies.errors.splice(0)) reportUncaught(error);
}

/** A timer, so that `dispatch_main` sees that this is not the end. */
function goOn(): void {
  new CallbackTimer(schedulePump).start(now());
}

function awaitWrites(deadline: number): void {
  const timer = new CallbackTimer(() => {
    if (!isPoolWriting()) return;
    if (now() < deadline) timer.start(now() + POLL_MS);
    else abandonWrites();
  });
  timer.start(now() + POLL_MS);
}

function abandonWrites(): void {
  for (const thread of ports.keys()) Atomics.and(words, threadAt(thread) + Thread.ExitWork, ~ExitWork.Writes);
  process.emitWarning(
    `I/O that a sendable left behind has not ended after ${WRITES_LIMIT_MS / 1000} s, and is no longer waited for. ` +
      "Await it in the sendable",
    "DispatchWarning",
  );
}

/** Another listener, or the code after `await dispatch_main()`, may go on with the program. */
function unlessRevived(action: () => void): void {
  const resources = process.getActiveResourcesInfo().length;
  queueMicrotask(() => {
    process.nextTick(() => {
      if (!turns.scheduled && process.getActiveResourcesInfo().length <= resources) action();
      setImmediate(schedulePump);
    });
  });
}

/** The main thread's come last, as the pool's may use what it has. */
function cleanUp(): void {
  const threads = poolThreadsWith(ExitWork.Cleanups);
  if (threads.length === 0) void runCleanups(keep);
  else ask(threads, askToCleanUp, undefined);
}

function onExit(code: number): void {
  exiting.begun = true;
  // If the process is ending by itself, this has just been done.
  if (watching.settledAt !== turns.count) {
    if (owned.pending === 0) blockWhile(() => poolActivity() === ParkState.Awake, IDLE_LIMIT_MS);
    ask(idleThreads(), askAboutWrites, undefined);
    blockWhile(isAnswerDue, ANSWER_LIMIT_MS);
    blockWhile(isPoolWriting, EXIT_LIMIT_MS);
  }
  ask(poolThreadsWith(ExitWork.Cleanups | ExitWork.ExitListeners), askToExit, Number(process.exitCode ?? code));
  blockWhile(isAnswerDue, EXIT_LIMIT_MS);
  runCleanupsNow(keep);
  for (const error of shutdownReplies.errors.splice(0)) reportAtExit(error);
  if (watching.isLoopEmpty && !(isBun && watching.settledAt !== turns.count)) warnOfStranded();
}

/** `process.emitWarning` would wait for a tick that never comes. */
function warnOfStranded(): void {
  const stranded = describeStranded();
  if (stranded === "") return;
  const warning = new Error(`The process is ending with work that can no longer run:${stranded}`);
  const code: WarningCode = "DISPATCH_STRANDED";
  process.emit("warning", Object.assign(warning, { name: "DispatchWarning", code }));
}

function blockWhile(isBusy: () => boolean, limit: number): void {
  const pause = new Int32Array(new SharedArrayBuffer(4));
  const end = now() + limit;
  while (isBusy() && now() < end) {
    Atomics.wait(pause, 0, 0, BLOCKED_POLL_MS);
    readMail();
  }
  readMail();
}

/** A throw from here would skip the other `exit` listeners. */
function reportAtExit(error: unknown): void {
  if (process.listenerCount("uncaughtException") > 0) {
    process.emit("uncaughtException", error as Error);
    return;
  }
  console.error(error);
  if (!process.exitCode) process.exitCode = 1;
}
