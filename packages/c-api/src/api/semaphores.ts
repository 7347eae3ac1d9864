import { blockThread } from "../blocking/blocking.ts";
import { expectInteger, expectKind, nameOf } from "../handles/check.ts";
import { Handle, handleKinds } from "../handles/handle.ts";
import { blockingLoop, mustBeUsed } from "../loop/dropped-waits.ts";
import { words } from "../memory/arena.ts";
import { Rec } from "../memory/layout.ts";
import { shift } from "../memory/list.ts";
import { lock, unlock } from "../memory/lock.ts";
import { createRecord, Kind, review } from "../records/record.ts";
import { returnToOwner } from "../run-queue/inbox.ts";
import { DispatchError } from "../support/errors.ts";
import { rejectingThrows } from "../support/rejecting.ts";
import { checkpoint, ifStopped } from "../thread/checkpoint.ts";
import { type Deadline, expectDeadline } from "../thread/deadline.ts";
import { type Condition, enlistLast, isMet, startWaiting, TIMED_OUT, waitFor, withdraw } from "../waiters/waits.ts";
import type { dispatch_semaphore_t, dispatch_time_t } from "./types.ts";

const enum Word {
  Permits = Rec.Own,
  Initial = Rec.Own + 1,
}

const MOST_PERMITS = 0x7fffffff;

handleKinds[Kind.Semaphore] = {
  name: "dispatch_semaphore_t",
  describe: ({ address }) => `value = ${words[address + Word.Permits]}, waiters = ${words[address + Rec.Count]}`,
  release(handle): void {
    if (words[handle.address + Word.Permits] >= words[handle.address + Word.Initial]) return;
    throw new DispatchError(
      "ERR_DISPATCH_INVALID_STATE",
      `dispatch_release: ${nameOf(handle)} is in use: it has fewer permits than it was created with`,
    );
  },
};

/** There are never both permits and waiters, as a signal goes straight to the first waiter. */
const PERMIT: Condition = {
  tryTake(semaphore): boolean {
    if (words[semaphore + Word.Permits] === 0) return false;
    words[semaphore + Word.Permits]--;
    return true;
  },
  enlist(semaphore, waiter): void {
    words[semaphore + Rec.Count]++;
    enlistLast(semaphore, waiter);
  },
};

function expectSemaphore(caller: string, value: unknown): Handle {
  return expectKind(caller, "semaphore", Kind.Semaphore, value);
}

/** Makes a semaphore with `value` permits. Waiters get permits in the order of their arrival. */
export function dispatch_semaphore_create(value: number): dispatch_semaphore_t {
  checkpoint();
  const permits = expectInteger("dispatch_semaphore_create", "value", value, 0, MOST_PERMITS);
  const record = createRecord(Kind.Semaphore);
  words[record + Word.Permits] = words[record + Word.Initial] = permits;
  return new Handle(record) as unknown as dispatch_semaphore_t;
}

/** Adds a permit. Gives non-zero if a waiter got it. */
export function dispatch_semaphore_signal(semaphore: dispatch_semaphore_t): number {
  const { address } = expectSemaphore("dispatch_semaphore_signal", semaphore);
  blockingLoop.current?.noteSignal(address);
  lock();
  const waiter = shift(address + Rec.Waiters);
  const isFull = words[address + Word.Permits] === MOST_PERMITS;
  if (waiter !== 0) {
    words[address + Rec.Count]--;
    returnToOwner(waiter);
    review(address);
  } else if (!isFull) {
    words[address + Word.Permits]++;
  }
  unlock();
  if (isFull)
    throw new DispatchError("ERR_DISPATCH_LIMIT", `dispatch_semaphore_signal: the most permits is ${MOST_PERMITS}`);
  return Number(waiter !== 0);
}

/**
 * Takes a permit. Resolves to 0 when it has one, or to non-zero at the deadline, which is FOREVER if left out. The body
 * of a `dispatch_apply` cannot await that, and needs `dispatch_semaphore_wait_blocking`.
 */
export function dispatch_semaphore_wait(semaphore: dispatch_semaphore_t, timeout?: dispatch_time_t): Promise<number> {
  const caller = "dispatch_semaphore_wait";
  return rejectingThrows(() => {
    const handle = expectSemaphore(caller, semaphore);
    const outcome = waitFor(handle, PERMIT, expectDeadline(caller, timeout));
    return mustBeUsed(outcome, caller, "dispatch_semaphore_wait_blocking", handle.address);
  });
}

/** Like `dispatch_semaphore_wait`, but it blocks the thread, for use inside a loop that cannot `await`. */
export function dispatch_semaphore_wait_blocking(semaphore: dispatch_semaphore_t, timeout?: dispatch_time_t): number {
  const caller = "dispatch_semaphore_wait_blocking";
  const handle = expectSemaphore(caller, semaphore);
  const deadline = expectDeadline(caller, timeout);
  return isMet(handle, PERMIT) || (!deadline.hasPassed() && blockForPermit(handle, deadline)) ? 0 : TIMED_OUT;
}

function blockForPermit(handle: Handle, deadline: Deadline): boolean {
  const line = { waiter: 0 };
  const join = (): void => {
    line.waiter = startWaiting(handle, PERMIT, () => (line.waiter = 0));
  };
  const isOver = (): boolean => line.waiter === 0;
  // If it is too late to leave the line, the permit is ours.
  const leave = (): boolean => !isOver() && withdraw(line.waiter);
  const whileHelping = (help: () => void): void => {
    if (!leave()) return;
    help();
    join();
  };
  const onDeadlock = (): void => {
    if (!leave()) return;
    throw new DispatchError(
      "ERR_DISPATCH_DEADLOCK",
      `dispatch_semaphore_wait_blocking on ${nameOf(handle)} would never end: every thread that could signal it is ` +
        "blocked or idle. Use dispatch_semaphore_wait",
    );
  };
  join();
  const forget = ifStopped(() => {
    if (!leave()) dispatch_semaphore_signal(handle as unknown as dispatch_semaphore_t);
  });
  try {
    while (!isOver() && !deadline.hasPassed()) blockThread({ isOver, whileHelping, onDeadlock }, deadline.nextCheck());
  } finally {
    forget?.();
  }
  return !leave();
}
