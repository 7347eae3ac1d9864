import { DispatchError } from "@gcdjs/c-api";
import { invalidArgument } from "@gcdjs/c-api/spi";
import { decodeFailure } from "../format/failure.ts";
import { decode, encode } from "../format/value.ts";
import { LocalProducer } from "../local/producer.ts";
import { RedisProducer } from "../redis/producer.ts";
import { onAbort } from "../support/abort.ts";
import { Pending } from "../support/pending.ts";
import { describe } from "../support/reporting.ts";
import { clearTimeout, setTimeout } from "../support/timers.ts";
import type { Outcome, Producer, QueueSettings } from "../transport/contract.ts";
import {
  type CheckedCallOptions,
  expectCallOptions,
  expectCount,
  expectJobOptions,
  expectObject,
  expectSettings,
  expectTaskName,
  refuseOptions,
} from "./check.ts";
import { Mapping } from "./map.ts";
import type { CallOptions, JobOptions, MapOptions, RemoteQueue, RemoteQueueOptions, TaskTable } from "./types.ts";

const DEFAULT_WINDOW = 256;
const IDENTITY_OPTIONS = ["jobId", "deduplication"];

class Caller {
  readonly name: string;
  readonly #settings: QueueSettings;
  readonly #defaults: JobOptions;
  readonly #producer: Producer;
  readonly #pending = new Pending();
  /** How a forced `close` rejects each pending request, and then each map. */
  readonly #requests = new Set<(error: unknown) => void>();
  readonly #maps = new Set<Mapping>();
  #closing: Promise<void> | undefined;

  constructor(settings: QueueSettings, defaults: JobOptions) {
    this.name = settings.name;
    this.#settings = settings;
    this.#defaults = defaults;
    this.#producer = settings.connection ? new RedisProducer(settings) : new LocalProducer(settings);
  }

  async call(task: string, argument?: unknown, options?: CallOptions): Promise<unknown> {
    return await this.#call(task, argument, this.#check("call", task, options));
  }

  async post(task: string, argument?: unknown, options?: CallOptions): Promise<void> {
    await this.#submit(task, argument, this.#check("post", task, options), false);
  }

  async map(
    task: string,
    items: Iterable<unknown> | AsyncIterable<unknown>,
    options: MapOptions = {},
  ): Promise<unknown[]> {
    const { window, ...others } = expectObject("map", "options", options);
    const checked = this.#check("map", task, others);
    refuseOptions("map", others, IDENTITY_OPTIONS);
    if (!(Symbol.iterator in Object(items) || Symbol.asyncIterator in Object(items))) {
      throw invalidArgument("map", "items", "an iterable", items);
    }
    const mapping = new Mapping(items, expectCount("map", "window", window) ?? DEFAULT_WINDOW, (item, signal) =>
      this.#call(task, item, { ...checked, signal }),
    );
    const { signal } = checked;
    const abort = (): void => {
      mapping.fail(signal?.reason);
    };
    const unwatch = signal && onAbort(signal, abort);
    // The source has run, and may have aborted it.
    if (signal?.aborted) abort();
    this.#maps.add(mapping);
    this.#pending.begin();
    try {
      return await mapping.results;
    } finally {
      unwatch?.();
      this.#maps.delete(mapping);
      this.#pending.end();
    }
  }

  close(options?: { readonly force?: boolean }): Promise<void> {
    this.#closing ??= this.#pending.drained().then(() => this.#producer.close());
    if (options?.force) {
      const error = this.#closed("close: the call was still pending when");
      for (const cancel of this.#requests) cancel(error);
      for (const mapping of this.#maps) mapping.fail(error);
    }
    return this.#closing;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #closed(lead: string): DispatchError {
    return new DispatchError("ERR_DISPATCH_INVALID_STATE", `${lead} remote queue "${this.name}" was closed`);
  }

  #check(caller: string, task: string, options: CallOptions | undefined): CheckedCallOptions {
    expectTaskName(caller, task);
    const checked = expectCallOptions(caller, options, this.#defaults);
    if (this.#closing) throw this.#closed(`${caller}:`);
    checked.signal?.throwIfAborted();
    return checked;
  }

  async #call(task: string, argument: unknown, options: CheckedCallOptions): Promise<unknown> {
    const outcome = (await this.#submit(task, argument, options, true)) as Outcome;
    const { maxBytes } = this.#settings;
    if ("failure" in outcome) throw decodeFailure(outcome.failure, task, maxBytes);
    return decode(outcome.result, { role: "result", task }, maxBytes);
  }

  #submit(task: string, argument: unknown, options: CheckedCallOptions, awaitsOutcome: boolean): Promise<unknown> {
    const { signal, timeout, job } = options;
    const data = encode(argument, { role: "argument", task }, this.#settings.maxBytes);
    signal?.throwIfAborted();
    return new Promise((resolve, reject) => {
      const end = (): void => {
        clearTimeout(timer);
        unwatch?.();
        this.#requests.delete(cancel);
        this.#pending.end();
      };
      const succeed = (outcome?: Outcome): void => {
        end();
        resolve(outcome);
      };
      const fail = (error: unknown): void => {
        end();
        reject(error);
      };
      const withdraw = this.#producer.submit({ task, data, timeout, options: job, awaitsOutcome, succeed, fail });
      const cancel = (error: unknown, removesJob = false): void => {
        withdraw(removesJob);
        fail(error);
      };
      const expire = (): void => {
        const message = `Task ${describe(task)} of queue "${this.name}" had no answer in ${String(timeout)} ms`;
        cancel(new DispatchError("ERR_DISPATCH_TIMEOUT", `${message} from ${this.#producer.address}`), true);
      };
      const abort = (): void => {
        cancel(signal?.reason, true);
      };
      const timer = timeout === undefined ? undefined : setTimeout(expire, timeout);
      const unwatch = signal && onAbort(signal, abort);
      this.#requests.add(cancel);
      this.#pending.begin();
    });
  }
}

/**
 * Gives the calling end of a named queue, whose tasks run wherever `serve` is called with that name. Pass the table's
 * type, as in `remoteQueue<typeof tasks>`, to have names, arguments and results checked. It connects on first use.
 */
export function remoteQueue<Tasks extends TaskTable<Tasks> = Record<string, (argument: unknown) => unknown>>(
  name: string,
  options: RemoteQueueOptions = {},
): RemoteQueue<Tasks> {
  const settings = expectSettings("remoteQueue", name, options, ["defaultJobOptions"]);
  const defaults = expectObject("remoteQueue", "options.defaultJobOptions", options.defaultJobOptions ?? {});
  refuseOptions("remoteQueue", defaults, IDENTITY_OPTIONS);
  return new Caller(settings, expectJobOptions("remoteQueue", defaults)) as RemoteQueue<Tasks>;
}
