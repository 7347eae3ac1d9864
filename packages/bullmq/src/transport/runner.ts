/** Turns a stored job into a block on a dispatch queue, and what that gives into an outcome. */
import { dispatch_async_and_wait_f, DispatchError, type dispatch_queue_t } from "@gcdjs/c-api";
import { isSendable } from "@gcdjs/c-api/spi";
import { encodeFailure } from "../format/failure.ts";
import { decode, encode } from "../format/value.ts";
import { describe, isError } from "../support/reporting.ts";
import type { QueueSettings, Runner } from "./contract.ts";

/** A map, as a job's name must not reach what every object inherits. */
export type Tasks = ReadonlyMap<string, (argument: unknown) => unknown>;

function unknownTask(queueName: string, task: string, tasks: Tasks): DispatchError {
  return new DispatchError(
    "ERR_DISPATCH_UNKNOWN_TASK",
    `The server that took this job from queue "${queueName}" has no task ${describe(task)}, only ` +
      `${[...tasks.keys()].join(", ")}. Any server of a queue may get any of its jobs, so each needs every task`,
  );
}

/** By its name, as in BullMQ. */
function isUnrecoverable(thrown: unknown): boolean {
  try {
    return isError(thrown) && thrown.name === "UnrecoverableError";
  } catch {
    return false;
  }
}

export function createRunner({ name, maxBytes }: QueueSettings, tasks: Tasks, queue: dispatch_queue_t): Runner {
  return async ({ task, data, timeout }) => {
    let hasStarted = false;
    try {
      const work = tasks.get(task);
      if (!work) throw unknownTask(name, task, tasks);
      const argument = decode(data, { role: "argument", task }, maxBytes);
      hasStarted = true;
      // A plain function cannot be stopped, and must keep its job for as long as it runs.
      const options = timeout !== undefined && isSendable(work) ? { timeout: timeout * 1e6 } : undefined;
      const result = await dispatch_async_and_wait_f(queue, argument, work, options);
      return { result: encode(result, { role: "result", task }, maxBytes) };
    } catch (thrown) {
      // Another attempt may reach a server that has the task, or a later release. No server reads malformed data.
      const isFinal = hasStarted ? isUnrecoverable(thrown) : (thrown as DispatchError).code === "ERR_DISPATCH_BAD_DATA";
      return { failure: encodeFailure(thrown, task, maxBytes), isFinal };
    }
  };
}
