/** The main thread's side of the pool: it starts threads when there is work for them, and replaces those that die. */
import { MessageChannel, type MessagePort, receiveMessageOnPort, SHARE_ENV, Worker } from "node:worker_threads";
import { calls } from "../execute/call.ts";
import { timeoutHooks } from "../execute/timeout.ts";
import { memory, threadAt, type ThreadStart, words } from "../memory/arena.ts";
import { Global, Thread } from "../memory/layout.ts";
import { beginLocking, breakLocksOf, isThreaded, lock, unlock, whenUnlocked } from "../memory/lock.ts";
import { NODE_CLOSES_DESCRIPTORS, takeDescriptorsOf } from "../memory/owned-descriptors.ts";
import { threadLimitsForAddressSpace } from "../platform/address-space.ts";
import { now, setTimeout, wallMilliseconds } from "../platform/clock.ts";
import { resolutionBase } from "../platform/optional-package.ts";
import { isNode } from "../platform/other-runtimes.ts";
import { hasOwnJobs } from "../run-queue/inbox.ts";
import { runQueuesHaveJobs } from "../run-queue/run-queues.ts";
import { noteIdleThread, wakePoolThread } from "../run-queue/wake.ts";
import { DispatchError } from "../support/errors.ts";
import { RUNTIME_NAME } from "../support/runtime-key.ts";
import { endingHooks } from "../thread/cleanups.ts";
import { defineMail, ports, readMail } from "../thread/mail.ts";
import { jobsStartedBy, lastThread, ParkState, parkStateOf, threadHooks } from "../thread/parker.ts";
import { programArguments } from "../thread/program.ts";
import { running } from "../thread/running.ts";
import { mayOvercommit, poolSettings, poolSize } from "../thread/size.ts";
import { CallbackTimer } from "../thread/timers.ts";
import { schedulePump } from "../thread/turns.ts";
import { sendBuffersTo } from "../transport/port-transfer.ts";
import { connectToRelay } from "../transport/relay/client.ts";
import { BOOT_SCRIPT, type RuntimeCode, sendCompiledCode } from "./boot.ts";
import { watchForBlocking } from "./overcommit.ts";
import { failWaitingJobs, recoverFrom } from "./recovery.ts";
import { noteFailedStart, noteGoodStart, refusalToStart } from "./retries.ts";
import { shutdownReplies } from "./shutdown.ts";

/**
 * A thread that is asked to end does so where that harms nothing. After this long, it must be in a block's own code.
 * One that is known to be spinning gets less.
 */
const END_DELAY_MS = 1000;
const SPINNING_END_DELAY_MS = 250;

interface PoolThread {
  readonly worker: Worker;
  livenessPort: MessagePort;
  /** Why it is dying, once that is known. */
  cause?: DispatchError;
  /** It has called `process.exit`. */
  hasExited?: boolean;
  /** Set once it has been asked to end. */
  ending?: CallbackTimer;
  /** It has ended itself for want of work. */
  retired?: boolean;
  closeDescriptors?: () => void;
  /** What `Thread.JobsStarted` was at its start. */
  readonly ticks: number;
}

const poolThreads = new Map<number, PoolThread>();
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

/** A thread's last words, which reach a main thread that is blocked. */
export const sendExitCode = defineMail<number>("exit", (code, from) => {
  const poolThread = poolThreads.get(from);
  if (!poolThread) return;
  poolThread.cause ??= died(`called process.exit(${code})`);
  poolThread.hasExited = true;
});

export const sendRetired = defineMail<undefined>("retired", (_, from) => {
  const poolThread = poolThreads.get(from);
  if (poolThread) poolThread.retired = true;
});

/** Node leaks the file of a module that it is opening when its thread ends. */
function exitWhenLoaded(): void {
  if (calls.loading > 0 && running.job === 0) setTimeout(exitWhenLoaded, 1);
  else process.exit(1);
}

const sendEnd = defineMail<undefined>("end", exitWhenLoaded);

function end(thread: number, poolThread: PoolThread, cause: DispatchError, delay: number): void {
  if (poolThread.ending || poolThreads.get(thread) !== poolThread) return;
  poolThread.cause ??= cause;
  poolThread.ending = new CallbackTimer(() => {
    // With the lock taken, the thread is not halfway through changing a queue.
    lock();
    void Worker.prototype.terminate.call(poolThread.worker);
    unlock();
  });
  poolThread.ending.start(now() + delay);
  sendEnd(thread, undefined);
}

export function installPool(code: RuntimeCode): void {
  pool.code = code;
  threadHooks.startThreads = (): void => {
    if (Atomics.load(words, Global.ThreadWanted) !== 0) whenUnlocked(startWantedThreads);
  };
  timeoutHooks.terminate = (thread, cause): void => {
    const poolThread = poolThreads.get(thread);
    if (poolThread)
      end(
        thread,
        poolThread,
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
      let another = (wanted & 2) !== 0 && runQueuesHaveJobs();
      for (let thread = 1; thread <= lastThread(); thread++) {
        if (poolThreads.has(thread) || !((another && thread <= poolSize()) || hasOwnJobs(thread))) continue;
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
  while (poolThreads.has(thread)) thread++;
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
  failWaitingJobs(thread, poolThreads.size === 0, refusal);
  noteIdleThread();
}

function start(thread: number): void {
  if (!isThreaded()) {
    beginLocking(breakLocksOfDead);
    endingHooks.watchExit();
  }
  const mail = new MessageChannel();
  const livenessPort = new MessageChannel();
  const threadStart: ThreadStart = {
    memory,
    thread,
    port: mail.port2,
    source: pool.code.source,
    livenessPort: livenessPort.port2,
    resolutionBase: resolutionBase(),
    argv: programArguments(),
    uptimeOrigin: wallMilliseconds() - now(),
  };
  const state = threadAt(thread) + Thread.Parker;
  Atomics.store(words, state, ParkState.Booting);
  Atomics.store(words, Global.ThreadsEnd, Math.max(words[Global.ThreadsEnd], thread + 1));
  const ticks = jobsStartedBy(thread);
  let worker: Worker;
  try {
    worker = new Worker(BOOT_SCRIPT, {
      eval: true,
      name: threadName(thread),
      // For preloaded modules, which run before the thread has adopted them all.
      argv: threadStart.argv.slice(2),
      env: SHARE_ENV,
      workerData: { [RUNTIME_NAME]: threadStart },
      transferList: [mail.port2, livenessPort.port2],
      resourceLimits: { ...threadLimitsForAddressSpace(), ...poolSettings.resourceLimits },
      trackUnmanagedFds: NODE_CLOSES_DESCRIPTORS,
    });
  } catch (error) {
    Atomics.store(words, state, ParkState.Absent);
    throw error;
  }
  const poolThread: PoolThread = { worker, livenessPort: livenessPort.port1, ticks };
  worker.on("error", (error) => (poolThread.cause = failedWith(error)));
  const exited = new Promise<number>((resolve) => {
    worker.on("exit", (code) => {
      if (poolThreads.get(thread) === poolThread) reap(thread, poolThread, code);
      poolThread.closeDescriptors?.();
      resolve(code);
    });
  });
  // Anyone can get hold of it, from the "worker" event of the process.
  worker.terminate = (): Promise<number> => {
    worker.ref();
    end(thread, poolThread, died("was terminated"), END_DELAY_MS);
    return exited;
  };
  worker.unref();
  poolThreads.set(thread, poolThread);
  ports.set(thread, mail.port1);
  poolSettings.started++;
  sendCompiledCode(pool.code, livenessPort.port1);
  sendBuffersTo(thread);
  connectToRelay(thread);
  noteIdleThread();
  schedulePump();
}

/** Node tells why a thread has died only through the event loop. But it ends a silent one for just one reason. */
function inferCause(thread: number, code: number | undefined): DispatchError {
  if (code !== undefined) return died(`exited with code ${code}`);
  if (parkStateOf(thread) === ParkState.Booting) return died("died as it started");
  const error = new Error("Worker terminated due to reaching memory limit: JS heap out of memory");
  return failedWith(Object.assign(error, { code: "ERR_WORKER_OUT_OF_MEMORY" }));
}

function reap(thread: number, poolThread: PoolThread, code?: number): void {
  breakLocksOf(thread);
  readMail();
  const cause = poolThread.cause ?? inferCause(thread, code);
  poolThread.ending?.stop();
  if (jobsStartedBy(thread) !== poolThread.ticks) noteGoodStart();
  else if (!poolThread.ending && !poolThread.retired) noteFailedStart(cause);
  ports.get(thread)?.close();
  ports.delete(thread);
  poolThread.livenessPort.close();
  // It stays a member meanwhile, so that no thread is started in its place too soon.
  Atomics.store(words, threadAt(thread) + Thread.Parker, ParkState.Absent);
  Atomics.store(words, threadAt(thread) + Thread.ExitWork, 0);
  shutdownReplies.awaited.delete(thread);
  poolThread.closeDescriptors = takeDescriptorsOf(thread);
  recoverFrom(thread, cause);
  poolThreads.delete(thread);
  poolSettings.started--;
  Atomics.or(words, Global.ThreadWanted, 1);
  noteIdleThread();
  Atomics.store(words, Global.MayOvercommit, Number(mayOvercommit()));
  if (runQueuesHaveJobs()) wakePoolThread();
  threadHooks.startThreads();
  schedulePump();
}

/** Reading a port notices that its other end has closed, after which it can no longer be transferred. */
function isDead(poolThread: PoolThread): boolean {
  // The ports of Deno and Bun do not show it, which leaves the thread's last words.
  if (!isNode) return poolThread.hasExited === true;
  try {
    receiveMessageOnPort(poolThread.livenessPort);
    poolThread.livenessPort = structuredClone(poolThread.livenessPort, { transfer: [poolThread.livenessPort] });
    return false;
  } catch {
    return true;
  }
}

function breakLocksOfDead(): void {
  for (const [thread, poolThread] of poolThreads) if (isDead(poolThread)) breakLocksOf(thread);
}

/** For a main thread that is blocked, and so hears no `exit` event. */
export function reapDeadThreads(): void {
  for (const [thread, poolThread] of poolThreads) if (isDead(poolThread)) reap(thread, poolThread);
}
