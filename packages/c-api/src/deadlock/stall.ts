/**
 * An async sendable keeps the process alive, so one that can never end makes it hang where a plain block would let it
 * exit. That gets a warning and no more, as it may await what Node does not show, such as an unreferenced timer.
 */
import { MAIN, mine, words } from "../memory/arena.ts";
import { Thread } from "../memory/layout.ts";
import { setTimeout } from "../platform/clock.ts";
import { isBun } from "../platform/other-runtimes.ts";
import { warn } from "../support/warnings.ts";
import { defineMail, ports } from "../thread/mail.ts";
import { jobsStartedBy, ParkState, parkStateOf } from "../thread/parker.ts";
import { turns } from "../thread/turns.ts";
import { describeStranded } from "./stranded.ts";
import { WARNING_MS } from "./watch.ts";

const PERIOD_MS = 1000;
/** Work on Node's own threads, such as zlib's, shows only as CPU time. */
const MOST_CPU_MS = 50;

const watch = {
  isArmed: false,
  /** Checks in a row that found nothing under way. */
  quiet: 0,
  jobs: 0,
  cpu: 0,
  /** The pool threads that have yet to say that their event loops are empty. */
  unsure: new Set<number>(),
};

/** Called by the main thread as it goes to sleep while the pool has work. It is not told when that work comes to a halt. */
export function watchForStall(): void {
  // Bun lists no resources, so every long wait would look like a stall.
  if (watch.isArmed || isBun) return;
  watch.isArmed = true;
  setTimeout(check, PERIOD_MS).unref();
}

/** Whether the event loop has anything but the runtime's one port, and `known` others. */
function hasResources(known: number): boolean {
  return process.getActiveResourcesInfo().filter((name) => name !== "Immediate").length > 1 + known;
}

/** A pipe or a terminal is listed even while nothing is being written to it. */
function countOutputHandles(): number {
  return [process.stdout, process.stderr].filter((stream) => "unref" in stream).length;
}

const sendIsEmpty = defineMail<undefined>("empty", (_, thread) => watch.unsure.delete(thread));

const askIfEmpty = defineMail<undefined>("empty?", () => {
  if (turns.keepAlive <= words[mine + Thread.Load] && !hasResources(0)) sendIsEmpty(MAIN, undefined);
});

/** One that is awake may only be reading its mail. If it computes, it does not answer. */
function hasNoDeadline(thread: number): boolean {
  return parkStateOf(thread) !== ParkState.Blocked;
}

function check(): void {
  watch.isArmed = false;
  const threads = [...ports.keys()];
  const jobs = threads.reduce((sum, thread) => sum + jobsStartedBy(thread), 0);
  const { user, system } = process.cpuUsage();
  const cpu = (user + system) / 1000;
  const wasStill = jobs === watch.jobs && cpu - watch.cpu < MOST_CPU_MS;
  const isStill =
    wasStill && turns.keepAlive === 0 && threads.every(hasNoDeadline) && !hasResources(countOutputHandles());
  watch.quiet = isStill && watch.unsure.size === 0 ? watch.quiet + 1 : 0;
  Object.assign(watch, { jobs, cpu, unsure: new Set(isStill ? threads : []) });
  if (!threads.some((thread) => parkStateOf(thread) < ParkState.Stuck)) return;
  watchForStall();
  if (watch.quiet * PERIOD_MS === WARNING_MS) warnOfStall();
  for (const thread of watch.unsure) askIfEmpty(thread, undefined);
}

function warnOfStall(): void {
  const stranded = describeStranded() || "\n- an async sendable returned a promise that has not settled";
  const message = `For ${WARNING_MS / 1000} s no thread has had anything to do or to wait for, and the process cannot end:`;
  warn("DISPATCH_STRANDED", stranded, message + stranded);
}
