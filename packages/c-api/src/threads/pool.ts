/** The root's side of the pool: it starts threads when there is work for them, and replaces those that die. */
import { MessageChannel, type MessagePort, receiveMessageOnPort, SHARE_ENV, Worker } from "node:worker_threads";
import { NODE_CLOSES_DESCRIPTORS, takeDescriptorsOf } from "../memory/owned-descriptors.ts";
import { type Enlistment, memory, threadAt, words } from "../memory/arena.ts";
import { Global, Thread } from "../memory/layout.ts";
import { beginLocking, breakLockOf, isThreaded, lock, unlock, whenUnlocked } from "../memory/lock.ts";
import { now, setTimeout } from "../platform/clock.ts";
import { resolutionBase } from "../platform/optional-package.ts";
import { calls } from "../scheduler/call.ts";
import { running } from "../scheduler/frame.ts";
import { hasOwnJobs } from "../scheduler/inbox.ts";
import { lanesHaveJobs } from "../scheduler/lanes.ts";
import { failWaitingJobs, recoverFrom } from "../scheduler/recovery.ts";
import { timeoutHooks } from "../scheduler/timeout.ts";
import { CallbackTimer } from "../scheduler/timers.ts";
import { kick } from "../scheduler/turns.ts";
import { DispatchError } from "../support/errors.ts";
import { RUNTIME_NAME } from "../support/runtime-key.ts";
import { sendBuffersTo } from "../transport/cargo.ts";
import { Bell, bellOf, lastThread, threadHooks } from "./bell.ts";
import { BOOT_SCRIPT, type RuntimeCode, sendCompiledCode } from "./boot.ts";
import { endingHooks } from "./ending.ts";
import { farewells } from "./farewell.ts";
import { defineMail, ports, readMail } from "./mail.ts";
import { watchForBlocking } from "./overcommit.ts";
import { programArguments } from "./program.ts";
import { noteFailedStart, noteGoodStart, refusalToStart } from "./retries.ts";
import { mayOvercommit, poolSettings, poolSize } from "./size.ts";
import { noteIdleThread, summon, ticksOf } from "./summon.ts";

/**
 * A thread that is asked to end does so where that harms nothing. After this long, it must be in a block's own code.
 * One that is known to be spinning gets less.
 */
const END_DELAY_MS = 1000;
const SPINNING_END_DELAY_MS = 250;

interface Member {
  readonly worker: Worker;
  lifeline: MessagePort;
  /** Why it is dying, once that is known. */
  cause?: DispatchError;
  /** Set once it has been asked to end. */
  ending?: CallbackTimer;
  /** It has ended itself for want of work. */
  retired?: boolean;
  closeDescriptors?: () => void;
  /** What `Thread.Ticks` was at its start. */
  readonly ticks: number;
}

const members = new Map<number, Member>();
const pool = {
  code: {} as RuntimeCode,
  starting: false,
};

export function threadName(thread: number): string {
  return `gcdjs pool ${thread}`;
}

function died(how: string, cause?: unknown): DispatchError {
  return new DispatchError("ERR_DISPATCH_THREAD_DIED", `A pool thread ${how}`, cause === undefined ? {} : { cause });
}

function failedWith(error: unknown): DispatchError {
  return died(`failed: ${error instanceof Error ? error.message : String(error)}`, error);
}

/** A thread's last words, which reach a root that is blocked. */
export const sendExitCode = defineMail<number>("exit", (code, from) => {
  const member = members.get(from);
  if (member) member.cause ??= died(`called process.exit(${code})`);
});

export const sendRetired = defineMail<undefined>("retired", (_, from) => {
  const member = members.get(from);
  if (member) member.retired = true;
});

/** Node leaks the file of a module that it is opening when its thread ends. */
function exitWhenLoaded(): void {
  if (calls.loading > 0 && running.job === 0) setTimeout(exitWhenLoaded, 1);
  else process.exit(1);
}

const sendEnd = defineMail<undefined>("end", exitWhenLoaded);

function end(thread: number, member: Member, cause: DispatchError, delay: number): void {
  if (member.ending || members.get(thread) !== member) return;
  member.cause ??= cause;
  member.ending = new CallbackTimer(() => {
    // With the lock taken, the thread is not halfway through changing a queue.
    lock();
    void Worker.prototype.terminate.call(member.worker);
    unlock();
  });
  member.ending.start(now() + delay);
  sendEnd(thread, undefined);
}

export function installPool(code: RuntimeCode): void {
  pool.code = code;
  threadHooks.startThreads = (): void => {
    if (Atomics.load(words, Global.ThreadWanted) !== 0) whenUnlocked(startWantedThreads);
  };
  timeoutHooks.terminate = (thread, cause): void => {
    const member = members.get(thread);
    if (member)
      end(
        thread,
        member,
        died(`was ended, as a block on it did not stop: ${cause.message}`, cause),
        SPINNING_END_DELAY_MS,
      );
  };
}

function startWantedThreads(): void {
  if (pool.starting) return;
  pool.starting = true;
  try {
    for (let wanted; (wanted = Atomics.exchange(words, Global.ThreadWanted, 0)) !== 0;) {
      let another = (wanted & 2) !== 0 && lanesHaveJobs();
      for (let thread = 1; thread <= lastThread(); thread++) {
        if (members.has(thread) || !((another && thread <= poolSize()) || hasOwnJobs(thread))) continue;
        another = false;
        startOrGiveUp(thread);
      }
      if (wanted & 2) watchForBlocking(startAnother);
    }
  } finally {
    pool.starting = false;
  }
}

function startAnother(): void {
  let thread = 1;
  while (members.has(thread)) thread++;
  if (thread <= words[Global.MaxThreads]) startOrGiveUp(thread);
}

function startOrGiveUp(thread: number): void {
  let refusal: DispatchError | undefined;
  while (!(refusal = refusalToStart())) {
    try {
      start(thread);
      return;
    } catch (error) {
      noteFailedStart(died(`could not be started: ${(error as Error).message}`, error));
    }
  }
  failWaitingJobs(thread, members.size === 0, refusal);
  noteIdleThread();
}

function start(thread: number): void {
  if (!isThreaded()) {
    beginLocking(breakLocksOfDead);
    endingHooks.watchExit();
  }
  const mail = new MessageChannel();
  const lifeline = new MessageChannel();
  const enlistment: Enlistment = {
    memory,
    thread,
    port: mail.port2,
    source: pool.code.source,
    lifeline: lifeline.port2,
    resolutionBase: resolutionBase(),
    argv: programArguments(),
  };
  const bell = threadAt(thread) + Thread.Bell;
  Atomics.store(words, bell, Bell.Booting);
  Atomics.store(words, Global.ThreadsEnd, Math.max(words[Global.ThreadsEnd], thread + 1));
  const ticks = ticksOf(thread);
  let worker: Worker;
  try {
    worker = new Worker(BOOT_SCRIPT, {
      eval: true,
      name: threadName(thread),
      // For preloaded modules, which run before the thread has adopted them all.
      argv: enlistment.argv.slice(2),
      env: SHARE_ENV,
      workerData: { [RUNTIME_NAME]: enlistment },
      transferList: [mail.port2, lifeline.port2],
      resourceLimits: poolSettings.resourceLimits,
      trackUnmanagedFds: NODE_CLOSES_DESCRIPTORS,
    });
  } catch (error) {
    Atomics.store(words, bell, Bell.Absent);
    throw error;
  }
  const member: Member = { worker, lifeline: lifeline.port1, ticks };
  worker.on("error", (error) => (member.cause = failedWith(error)));
  const exited = new Promise<number>((resolve) => {
    worker.on("exit", (code) => {
      if (members.get(thread) === member) bury(thread, member, code);
      member.closeDescriptors?.();
      resolve(code);
    });
  });
  // Anyone can get hold of it, from the "worker" event of the process.
  worker.terminate = (): Promise<number> => {
    worker.ref();
    end(thread, member, died("was terminated"), END_DELAY_MS);
    return exited;
  };
  worker.unref();
  members.set(thread, member);
  ports.set(thread, mail.port1);
  poolSettings.started++;
  sendCompiledCode(pool.code, lifeline.port1);
  sendBuffersTo(thread);
  noteIdleThread();
  kick();
}

/** Node tells why a thread has died only through the event loop. But it ends a silent one for just one reason. */
function inferCause(thread: number, code: number | undefined): DispatchError {
  if (code !== undefined) return died(`exited with code ${code}`);
  if (bellOf(thread) === Bell.Booting) return died("died as it started");
  const error = new Error("Worker terminated due to reaching memory limit: JS heap out of memory");
  return failedWith(Object.assign(error, { code: "ERR_WORKER_OUT_OF_MEMORY" }));
}

function bury(thread: number, member: Member, code?: number): void {
  breakLockOf(thread);
  readMail();
  const cause = member.cause ?? inferCause(thread, code);
  member.ending?.stop();
  if (ticksOf(thread) !== member.ticks) noteGoodStart();
  else if (!member.ending && !member.retired) noteFailedStart(cause);
  ports.get(thread)?.close();
  ports.delete(thread);
  member.lifeline.close();
  // It stays a member meanwhile, so that no thread is started in its place too soon.
  Atomics.store(words, threadAt(thread) + Thread.Bell, Bell.Absent);
  Atomics.store(words, threadAt(thread) + Thread.Duties, 0);
  farewells.awaited.delete(thread);
  member.closeDescriptors = takeDescriptorsOf(thread);
  recoverFrom(thread, cause);
  members.delete(thread);
  poolSettings.started--;
  Atomics.or(words, Global.ThreadWanted, 1);
  noteIdleThread();
  Atomics.store(words, Global.MayOvercommit, Number(mayOvercommit()));
  if (lanesHaveJobs()) summon();
  threadHooks.startThreads();
  kick();
}

/** Reading a port notices that its other end has closed, after which it can no longer be transferred. */
function isDead(member: Member): boolean {
  try {
    receiveMessageOnPort(member.lifeline);
    member.lifeline = structuredClone(member.lifeline, { transfer: [member.lifeline] });
    return false;
  } catch {
    return true;
  }
}

function breakLocksOfDead(): void {
  for (const [thread, member] of members) if (isDead(member)) breakLockOf(thread);
}

/** For a root that is blocked, and so hears no `exit` event. */
export function buryDeadThreads(): void {
  for (const [thread, member] of members) if (isDead(member)) bury(thread, member);
}
