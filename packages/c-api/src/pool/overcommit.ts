/**
 * With `maxThreads`: while jobs wait, the main thread looks for blocked threads, and has others started in their stead.
 */
import { threadAt, words } from "../memory/arena.ts";
import { Global, Thread } from "../memory/layout.ts";
import { now } from "../platform/clock.ts";
import { isOsThreadWaiting } from "../platform/os-thread.ts";
import { backlogOfRunQueues, runQueuesHaveJobs } from "../run-queue/run-queues.ts";
import { noteIdleThread } from "../run-queue/wake.ts";
import { isRetiring } from "../thread/cleanups.ts";
import { ports } from "../thread/mail.ts";
import { ParkState, parkStateOf } from "../thread/parker.ts";
import { mayOvercommit } from "../thread/size.ts";
import { CallbackTimer } from "../thread/timers.ts";

const PERIOD_MS = 10;
/** A thread takes tens of milliseconds to start, so a shortfall must last for so many looks. */
const LOOKS = 3;

const watch = {
  timer: new CallbackTimer(look),
  startThread: (): void => undefined,
  shortfalls: [] as number[],
  time: 0,
  cpu: 0,
};

function cpuMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Called on the main thread when a job has found no thread free. */
export function watchForBlocking(startThread: () => void): void {
  if (!mayOvercommit() || watch.timer.index >= 0) return;
  Atomics.store(words, Global.MayOvercommit, 0);
  Object.assign(watch, { startThread, shortfalls: [], time: now(), cpu: cpuMilliseconds() });
  watch.timer.start(watch.time + PERIOD_MS);
}

function look(): void {
  const room = words[Global.MaxThreads] - ports.size;
  // A timer would hide a deadlock of the full pool.
  if (room === 0) return;
  // Submitters are told to call again before the run queues are read, so no job is missed.
  Atomics.store(words, Global.MayOvercommit, 1);
  noteIdleThread();
  if (!runQueuesHaveJobs()) return;
  Atomics.store(words, Global.MayOvercommit, 0);
  watch.timer.start(now() + PERIOD_MS);
  const shortfall = words[Global.PoolSize] - (ports.size - countBlocked());
  watch.shortfalls = [shortfall, ...watch.shortfalls].slice(0, LOOKS);
  if (watch.shortfalls.length < LOOKS) return;
  for (let count = Math.min(room, backlogOfRunQueues(), ...watch.shortfalls); count > 0; count--) watch.startThread();
}

function countBlocked(): number {
  let blocked = 0;
  const busy: number[] = [];
  for (const thread of ports.keys()) {
    const [state, address] = [parkStateOf(thread), threadAt(thread)];
    if (state === ParkState.Blocked || state === ParkState.Stuck || isRetiring(thread)) blocked++;
    else if (state === ParkState.Awake && words[address + Thread.Deferring] === 0)
      busy.push(words[address + Thread.OsId]);
  }
  return blocked + (busy.includes(0) ? estimateWaiting(busy.length) : busy.filter(isOsThreadWaiting).length);
}

/** The portable way, which takes a thread that other processes keep off its core for a blocked one. */
function estimateWaiting(busy: number): number {
  const [time, cpu] = [now(), cpuMilliseconds()];
  const running = Math.round((cpu - watch.cpu) / (time - watch.time));
  Object.assign(watch, { time, cpu });
  return running >= words[Global.Cores] ? 0 : Math.max(0, busy - running);
}
