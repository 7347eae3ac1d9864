import { AsyncResource } from "node:async_hooks";
import { dispatch_get_global_queue, type dispatch_queue_t, DispatchError } from "@gcdjs/c-api";
import { BY_REFERENCE, expectFunction, invalidArgument, isSendable, poolSize, widthOf } from "@gcdjs/c-api/spi";
import { LocalQueue } from "../local/queue.ts";
import { addressOf } from "../redis/connection.ts";
import { RedisConsumer } from "../redis/consumer.ts";
import { warn } from "../support/reporting.ts";
import type { Consumer, QueueSettings, Runner } from "../transport/contract.ts";
import { createRunner, type Tasks } from "../transport/runner.ts";
import { expectCount, expectObject, expectSettings } from "./check.ts";
import type { ServeOptions, TaskServer, TaskTable } from "./types.ts";

/** The open servers of this thread: the queue that each serves, and the names in its table. */
const tables = new Set<{ readonly queue: string; readonly names: string }>();

function expectTasks(table: unknown): Tasks {
  const entries = Object.entries(expectObject("serve", "tasks", table));
  if (entries.length === 0)
    throw invalidArgument("serve", "tasks", "an object whose own properties are functions", table);
  return new Map(
    entries.map(([name, value]) => {
      const task = expectFunction("serve", `tasks.${name}`, value);
      // A method may use the others through `this`.
      return [name, BY_REFERENCE in task ? task : task.bind(table)];
    }),
  );
}

function nativeOf(queue: ServeOptions["queue"] = dispatch_get_global_queue(0, 0)): dispatch_queue_t {
  return "native" in Object(queue) ? (queue as { native(): dispatch_queue_t }).native() : (queue as dispatch_queue_t);
}

/** Plain functions need no thread, so a queue's own width is their only bound, if it has one. */
function capacityOf(width: number, tasks: Tasks): number {
  return width === Infinity || [...tasks.values()].some(isSendable) ? Math.min(width, poolSize()) : width;
}

/** Gives a function that forgets the table. */
function noteTable({ connection, prefix, name }: QueueSettings, tasks: Tasks): () => void {
  const queue = `${connection ? `${addressOf(connection)}/${String(connection.db)}` : ""} ${prefix}:${name}`;
  const table = { queue, names: [...tasks.keys()].sort().join(", ") };
  const other = [...tables].find((each) => each.queue === queue && each.names !== table.names);
  if (other) {
    warn(
      "DISPATCH_MIXED_TASKS",
      `Queue "${name}" is served with the tasks (${other.names}) and also with (${table.names}). A job fails if it ` +
        "goes to the server that lacks its task. Serve one table with them all, or give each table a queue of its own",
    );
  }
  tables.add(table);
  return () => tables.delete(table);
}

function consumeLocally(settings: QueueSettings, run: Runner, concurrency: number): Consumer {
  const queue = LocalQueue.of(settings);
  if (settings.width !== undefined) queue.setWidth(settings.width);
  // As over Redis, a task must not run in the async context of whoever submitted it, nor count as its nested block.
  return queue.consume(AsyncResource.bind(run), concurrency);
}

/**
 * Takes the jobs of a named queue, and runs the task that each one names on a dispatch queue. Call it on every machine
 * that should share the work, with the same table. With a connection, it keeps the process alive until it is closed.
 */
export function serve<Tasks extends TaskTable<Tasks>>(
  name: string,
  tasks: Tasks,
  options: ServeOptions = {},
): TaskServer {
  const settings = expectSettings("serve", name, options, ["queue", "concurrency", "worker", "onError"]);
  const table = expectTasks(tasks);
  const queue = nativeOf(options.queue);
  const width = widthOf("serve", queue);
  const { onError } = options;
  if (onError !== undefined) expectFunction("serve", "options.onError", onError);
  const worker = expectObject("serve", "options.worker", options.worker ?? {});
  for (const key of ["connection", "prefix", "concurrency"]) {
    if (key in worker) {
      throw new DispatchError("ERR_DISPATCH_INVALID_ARGUMENT", `serve: give ${key} beside options.worker, not in it`);
    }
  }
  const concurrency = expectCount("serve", "concurrency", options.concurrency) ?? capacityOf(width, table);

  const run = createRunner(settings, table, queue);
  const consumer = settings.connection
    ? new RedisConsumer({ ...settings, concurrency, worker, onError }, run)
    : consumeLocally(settings, run, concurrency);
  const forgetTable = noteTable(settings, table);
  let closing: Promise<void> | undefined;
  const close = (): Promise<void> => {
    forgetTable();
    return (closing ??= consumer.close());
  };
  return { name, close, [Symbol.asyncDispose]: close };
}
