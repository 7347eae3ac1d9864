import { BlockHandle, createBlock } from "../handles/block.ts";
import { expectInteger, expectKind, expectOwnFunction, expectQueue } from "../handles/check.ts";
import { handleKinds } from "../handles/handle.ts";
import { AWAIT_IN_ASYNC_LOOP, mustBeUsed } from "../loop/dropped-waits.ts";
import { words } from "../memory/arena.ts";
import { lock, unlock } from "../memory/lock.ts";
import { BlockWord } from "../records/counters.ts";
import { BlockFlag, isFlagged, Kind, kindAt, reclaimers, setFlag } from "../records/record.ts";
import { dropNotifications } from "../records/unfired.ts";
import { Flag } from "../run-queue/job.ts";
import { levelOfJob, QOS_BY_LEVEL } from "../run-queue/priority.ts";
import { prepare } from "../submit/submit.ts";
import { expectFunction } from "../support/arguments.ts";
import { DispatchError, invalidArgument } from "../support/errors.ts";
import { checkpoint } from "../thread/checkpoint.ts";
import { expectDeadline } from "../thread/deadline.ts";
import { running } from "../thread/running.ts";
import { type Condition, enlistLast, notifyWhen, waitFor } from "../waiters/waits.ts";
import { isQos } from "./queue-attributes.ts";
import type {
  dispatch_block_flags_t,
  dispatch_block_t,
  dispatch_qos_class_t,
  dispatch_queue_t,
  dispatch_time_t,
} from "./types.ts";

/** Makes every submission of the block a barrier. */
export const DISPATCH_BLOCK_BARRIER = 1;
/** Accepted for ported code. */
export const DISPATCH_BLOCK_DETACHED = 2;
/** Gives the block the class of service of the block that creates it. */
export const DISPATCH_BLOCK_ASSIGN_CURRENT = 4;
/** The block has no class of service, even with `DISPATCH_BLOCK_ASSIGN_CURRENT`. */
export const DISPATCH_BLOCK_NO_QOS_CLASS = 8;
/** The queue's class of service wins over the block's, unless it is the default. This is the usual rule. */
export const DISPATCH_BLOCK_INHERIT_QOS_CLASS = 16;
/** The block's class of service wins over the queue's if it is higher. */
export const DISPATCH_BLOCK_ENFORCE_QOS_CLASS = 32;

const ALL_FLAGS = 63;

handleKinds[Kind.Block] = {
  name: "dispatch_block_t",
  adopt: (record) => new BlockHandle(record),
  cancel: ({ address }): void => {
    setFlag(address, BlockFlag.Canceled, true);
  },
  isCanceled: ({ address }) => isFlagged(address, BlockFlag.Canceled),
};

reclaimers.push((record) => {
  if (kindAt(record) === Kind.Block) dropNotifications(record);
});

const HAS_RUN: Condition = { tryTake: (block) => words[block + BlockWord.Runs] > 0, enlist: enlistLast };

function expectBlock(caller: string, value: unknown): BlockHandle {
  return expectKind(caller, "block", Kind.Block, value) as BlockHandle;
}

function create(caller: string, givenFlags: unknown, qos: number, block: unknown): unknown {
  checkpoint();
  const flags = expectInteger(caller, "flags", givenFlags, 0, ALL_FLAGS);
  const fn = expectOwnFunction(caller, "block", block);
  const assigns = flags & DISPATCH_BLOCK_ASSIGN_CURRENT && !(flags & DISPATCH_BLOCK_NO_QOS_CLASS) && running.job !== 0;
  const level = qos === 0 && assigns ? levelOfJob(running.job) : QOS_BY_LEVEL.indexOf(qos);
  return createBlock(
    fn,
    (flags & DISPATCH_BLOCK_BARRIER ? Flag.Barrier : 0) |
      (flags & DISPATCH_BLOCK_ENFORCE_QOS_CLASS ? Flag.EnforceLevel : 0) |
      ((level + 1) << Flag.LevelShift),
  );
}

/**
 * Wraps a function so that it can be cancelled and waited for. The block object can be sent to any thread; one made
 * from a plain closure always runs on the thread that made it, with its real variables.
 */
export function dispatch_block_create<P extends unknown[], R>(
  flags: dispatch_block_flags_t,
  block: (...parameters: P) => R,
): dispatch_block_t<P, R> {
  return create("dispatch_block_create", flags, 0, block) as dispatch_block_t<P, R>;
}

/** Like `dispatch_block_create`, with a class of service. */
export function dispatch_block_create_with_qos_class<P extends unknown[], R>(
  flags: dispatch_block_flags_t,
  qos_class: dispatch_qos_class_t,
  relative_priority: number,
  block: (...parameters: P) => R,
): dispatch_block_t<P, R> {
  const caller = "dispatch_block_create_with_qos_class";
  if (!isQos(qos_class, 0)) throw invalidArgument(caller, "qos_class", "a QOS_CLASS_*", qos_class);
  expectInteger(caller, "relative_priority", relative_priority, -15, 0);
  return create(caller, flags, qos_class, block) as dispatch_block_t<P, R>;
}

/** Calls a function now, on this thread, and gives its result. */
export function dispatch_block_perform<R>(flags: dispatch_block_flags_t, block: () => R): R {
  expectInteger("dispatch_block_perform", "flags", flags, 0, ALL_FLAGS);
  return expectFunction("dispatch_block_perform", "block", block)();
}

/** Makes later runs of the block skip its body. A run that has begun goes on. */
export function dispatch_block_cancel(block: dispatch_block_t<never>): void {
  setFlag(expectBlock("dispatch_block_cancel", block).address, BlockFlag.Canceled, true);
}

/** Non-zero if the block has been cancelled. */
export function dispatch_block_testcancel(block: dispatch_block_t<never>): number {
  return Number(isFlagged(expectBlock("dispatch_block_testcancel", block).address, BlockFlag.Canceled));
}

function refuseAfterTwoRuns(caller: string, { address }: BlockHandle): void {
  if (words[address + BlockWord.Runs] < 2) return;
  throw new DispatchError("ERR_DISPATCH_INVALID_STATE", `${caller}: the block has run more than once`);
}

/** Resolves to 0 when the block's first run has ended, or to non-zero at the deadline. Only one wait may succeed. */
export function dispatch_block_wait(block: dispatch_block_t<never>, timeout?: dispatch_time_t): Promise<number> {
  const caller = "dispatch_block_wait";
  return mustBeUsed(waitForBlock(caller, block, timeout), caller, AWAIT_IN_ASYNC_LOOP);
}

async function waitForBlock(caller: string, block: unknown, timeout: unknown): Promise<number> {
  const handle = expectBlock(caller, block);
  const deadline = expectDeadline(caller, timeout);
  refuseAfterTwoRuns(caller, handle);
  lock();
  const taken = isFlagged(handle.address, BlockFlag.Waiting);
  setFlag(handle.address, BlockFlag.Waiting, true);
  unlock();
  if (taken)
    throw new DispatchError("ERR_DISPATCH_INVALID_STATE", `${caller}: the block is, or has been, waited for already`);
  const outcome = await waitFor(handle, HAS_RUN, deadline);
  setFlag(handle.address, outcome === 0 ? BlockFlag.Waited : BlockFlag.Waiting, outcome === 0);
  return outcome;
}

/** Puts `notification_block` on a queue when the block's first run has ended, which may be now. */
export function dispatch_block_notify(
  block: dispatch_block_t<never>,
  queue: dispatch_queue_t,
  notification_block: () => unknown,
): void {
  const caller = "dispatch_block_notify";
  const handle = expectBlock(caller, block);
  refuseAfterTwoRuns(caller, handle);
  notifyWhen(handle, HAS_RUN, prepare(caller, expectQueue(caller, queue), notification_block, 0));
}
