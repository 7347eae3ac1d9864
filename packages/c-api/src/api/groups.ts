import { expectKind, expectQueue, nameOf } from "../handles/check.ts";
import { Handle, handleKinds } from "../handles/handle.ts";
import { AWAIT_IN_ASYNC_LOOP, mustBeUsed } from "../loop/dropped-waits.ts";
import { words } from "../memory/arena.ts";
import { Job, Rec } from "../memory/layout.ts";
import { enterGroup, leaveGroup } from "../records/counters.ts";
import { createRecord, Kind } from "../records/record.ts";
import { Flag } from "../run-queue/job.ts";
import { prepare, submit } from "../submit/submit.ts";
import { DispatchError } from "../support/errors.ts";
import { rejectingThrows } from "../support/rejecting.ts";
import { checkpoint } from "../thread/checkpoint.ts";
import { expectDeadline } from "../thread/deadline.ts";
import { type Condition, enlistLast, notifyWhen, waitFor } from "../waiters/waits.ts";
import type { dispatch_function_t, dispatch_group_t, dispatch_queue_t, dispatch_time_t } from "./types.ts";

handleKinds[Kind.Group] = {
  name: "dispatch_group_t",
  describe: ({ address }) => `count = ${words[address + Rec.Count]}`,
};

const EMPTY: Condition = { tryTake: (group) => Atomics.load(words, group + Rec.Count) === 0, enlist: enlistLast };

function expectGroup(caller: string, value: unknown): Handle {
  return expectKind(caller, "group", Kind.Group, value);
}

/** Makes an empty group. */
export function dispatch_group_create(): dispatch_group_t {
  checkpoint();
  return new Handle(createRecord(Kind.Group)) as unknown as dispatch_group_t;
}

/** Adds a member by hand, until the matching `dispatch_group_leave`. */
export function dispatch_group_enter(group: dispatch_group_t): void {
  enterGroup(expectGroup("dispatch_group_enter", group).address);
}

/** Removes a member that `dispatch_group_enter` added, on any thread. */
export function dispatch_group_leave(group: dispatch_group_t): void {
  const handle = expectGroup("dispatch_group_leave", group);
  if (leaveGroup(handle.address)) return;
  throw new DispatchError("ERR_DISPATCH_UNBALANCED", `dispatch_group_leave: ${nameOf(handle)} has no member to remove`);
}

function groupAsync(
  caller: string,
  group: unknown,
  queue: unknown,
  block: unknown,
  flags: number,
  context?: unknown,
): void {
  const { address } = expectGroup(caller, group);
  const job = prepare(caller, expectQueue(caller, queue), block, flags, context);
  enterGroup(address);
  // Only now, as a repair takes a job that names a group for a member.
  words[job + Job.Group] = address;
  submit(job);
}

/** Like `dispatch_async`. The block is a member of the group from now until it has ended, even by throwing. */
export function dispatch_group_async(group: dispatch_group_t, queue: dispatch_queue_t, block: () => unknown): void {
  groupAsync("dispatch_group_async", group, queue, block, 0);
}

/** Like `dispatch_group_async`, with an argument. */
export function dispatch_group_async_f<C>(
  group: dispatch_group_t,
  queue: dispatch_queue_t,
  context: C,
  work: dispatch_function_t<C>,
): void {
  groupAsync("dispatch_group_async_f", group, queue, work, Flag.HasContext, context);
}

/** Resolves to 0 when the group is next empty, or to non-zero at the deadline, which is FOREVER if left out. */
export function dispatch_group_wait(group: dispatch_group_t, timeout?: dispatch_time_t): Promise<number> {
  const caller = "dispatch_group_wait";
  return rejectingThrows(() => {
    const outcome = waitFor(expectGroup(caller, group), EMPTY, expectDeadline(caller, timeout));
    return mustBeUsed(outcome, caller, AWAIT_IN_ASYNC_LOOP);
  });
}

/** Puts a block on a queue when the group is next empty, which may be now. */
export function dispatch_group_notify(group: dispatch_group_t, queue: dispatch_queue_t, block: () => unknown): void {
  const caller = "dispatch_group_notify";
  notifyWhen(expectGroup(caller, group), EMPTY, prepare(caller, expectQueue(caller, queue), block, 0));
}

/** Like `dispatch_group_notify`, with an argument. For a sendable, the context is copied now. */
export function dispatch_group_notify_f<C>(
  group: dispatch_group_t,
  queue: dispatch_queue_t,
  context: C,
  work: dispatch_function_t<C>,
): void {
  const caller = "dispatch_group_notify_f";
  notifyWhen(
    expectGroup(caller, group),
    EMPTY,
    prepare(caller, expectQueue(caller, queue), work, Flag.HasContext, context),
  );
}
