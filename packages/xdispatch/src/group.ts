import {
  dispatch_group_async,
  dispatch_group_async_f,
  dispatch_group_create,
  dispatch_group_enter,
  dispatch_group_leave,
  dispatch_group_notify,
  dispatch_group_notify_f,
  type dispatch_group_t,
  dispatch_group_wait,
  dispatch_resume,
  dispatch_set_target_queue,
  dispatch_suspend,
} from "@gcdjs/c-api";
import { guardWait } from "@gcdjs/c-api/spi";
import { invalidArgument } from "@gcdjs/c-api/spi";
import { functionOf, type Work } from "./operation.ts";
import { flatQueue, type QueueLike } from "./queue.ts";
import { globalQueue } from "./standard-queues.ts";
import { awaitAs, callAs, reworded } from "./support/errors.ts";
import { BASE, isHandle, Releasable } from "./support/wrapper.ts";
import { type Deadline, TIME_FOREVER, timeOf } from "./time.ts";

/** Counts pending work, on any queues and threads, to wait for all of it. It can be used again and again. */
export class Group extends Releasable<dispatch_group_t> {
  /** Makes an empty group, or wraps a flat handle. */
  constructor(native?: dispatch_group_t) {
    if (native !== undefined && !isHandle<dispatch_group_t>(native, "dispatch_group_t")) {
      throw invalidArgument("new Group", "the argument", "a dispatch_group_t or nothing", native);
    }
    super(native ?? dispatch_group_create(), native === undefined);
  }

  /** @internal */
  get [BASE](): typeof Group {
    return Group;
  }

  /** Submits work to a queue, the default global one if none is given. It is a member until it has ended. */
  async(work: Work, queue?: QueueLike): void;
  /** The same, with an argument. */
  async<Argument>(fn: (argument: Argument) => unknown, queue: QueueLike, argument: Argument): void;
  async(work: unknown, queue: QueueLike = globalQueue(), argument?: unknown): void {
    const member = "Group.async";
    try {
      const fn = functionOf(member, work);
      if (argument === undefined) dispatch_group_async(this.native(), flatQueue(member, queue), fn);
      else dispatch_group_async_f(this.native(), flatQueue(member, queue), argument, fn);
    } catch (error) {
      throw reworded(member, error);
    }
  }

  /** Resolves to true when the group is next empty, or to false at the deadline. */
  wait(time: Deadline = TIME_FOREVER): Promise<boolean> {
    const outcome = awaitAs("Group.wait", () => dispatch_group_wait(this.native(), timeOf(time)));
    return guardWait(
      "Group.wait",
      "Queue.applyAsync, with a body that awaits it",
      outcome.then((code) => code === 0),
    );
  }

  /** Submits work to a queue, once, when the group is next empty, which may be now. */
  notify(work: Work, queue?: QueueLike): void;
  /** The same, with an argument. */
  notify<Argument>(fn: (argument: Argument) => unknown, queue: QueueLike, argument: Argument): void;
  notify(work: unknown, queue: QueueLike = globalQueue(), argument?: unknown): void {
    const member = "Group.notify";
    callAs(member, () => {
      const fn = functionOf(member, work);
      if (argument === undefined) dispatch_group_notify(this.native(), flatQueue(member, queue), fn);
      else dispatch_group_notify_f(this.native(), flatQueue(member, queue), argument, fn);
    });
  }

  /** Adds a member by hand, until the matching `leave`. */
  enter(): void {
    try {
      dispatch_group_enter(this.native());
    } catch (error) {
      throw reworded("Group.enter", error);
    }
  }

  /** Removes a member that `enter` added, on any thread. */
  leave(): void {
    try {
      dispatch_group_leave(this.native());
    } catch (error) {
      throw reworded("Group.leave", error);
    }
  }

  /** Accepted for ported code. It does not hold up the group's members. */
  suspend(): void {
    callAs("Group.suspend", () => {
      dispatch_suspend(this.native());
    });
  }

  /** Accepted for ported code, like `suspend`. */
  resume(): void {
    callAs("Group.resume", () => {
      dispatch_resume(this.native());
    });
  }

  /** Sets the queue on which a finalizer from the flat API runs. */
  targetQueue(queue: QueueLike): void {
    callAs("Group.targetQueue", () => {
      dispatch_set_target_queue(this.native(), flatQueue("Group.targetQueue", queue));
    });
  }

  /** The same as `native`. */
  nativeGroup(): dispatch_group_t {
    return this.native();
  }
}
