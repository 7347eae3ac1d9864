/** A BullMQ worker whose processor only waits, so that its event loop is always free to renew the locks. */
import type { Job, JobJson, Queue, Worker, WorkerOptions } from "bullmq";
import { exceeds } from "../format/value.ts";
import { Pending } from "../support/pending.ts";
import { ignore, messageOf, warn } from "../support/reporting.ts";
import { clearTimeout, setTimeout } from "../support/timers.ts";
import type { Consumer, QueueSettings, Runner } from "../transport/contract.ts";
import {
  addressOf,
  type Client,
  clientOf,
  drop,
  openQueue,
  optionsFor,
  ownOptions,
  restoreWidthOnReconnect,
  storeWidth,
  writeTogether,
} from "./connection.ts";
import { loadBullMQ } from "./load.ts";
import { DEFAULT_RETENTION } from "./retention.ts";

export interface ConsumerSettings extends QueueSettings {
  readonly concurrency: number;
  readonly worker: object;
  readonly onError: ((error: Error) => void) | undefined;
}

/** BullMQ waits 15 s before it repeats a command that lost its connection. */
const RETRY_MS = 1000;
const QUIET_MS = 60_000;

export class RedisConsumer implements Consumer {
  readonly #worker: Worker;
  /** Only for the width. */
  readonly #queue: Queue | undefined;
  readonly #running = new Pending();
  readonly #texts = new WeakMap<Job, string>();
  /** Once it takes jobs. */
  #client: Client | undefined;
  #isClosing = false;
  #hasEnded = false;
  /** The messages of the last minute's warnings. */
  #warned = { since: 0, messages: new Set<string>() };

  constructor(
    private readonly settings: ConsumerSettings,
    private readonly run: Runner,
  ) {
    const { Worker } = loadBullMQ();
    const { name, concurrency, worker, width } = settings;
    const defaults = { ...DEFAULT_RETENTION, runRetryDelay: RETRY_MS };
    const connection = optionsFor(settings, { hasEnded: () => this.#hasEnded });
    const options: WorkerOptions = { ...defaults, ...worker, ...connection, concurrency, autorun: false };
    this.#worker = new Worker(name, (job) => this.#process(job), options).on("error", this.#report);
    this.#keepStoredText();
    if (width !== undefined) this.#queue = openQueue(settings, ignore);
    this.#start().catch(this.#report);
  }

  async close(): Promise<void> {
    this.#isClosing = true;
    const widthDropped = this.#queue && drop(this.#queue);
    if (!this.#client) await this.#worker.close(true);
    else if (!(await this.#closeInOrder())) this.#abandon(this.#client);
    this.#hasEnded = true;
    await widthDropped;
    // A job may have arrived as the time ran out.
    await this.#running.drained();
  }

  async #start(): Promise<void> {
    await this.#worker.waitUntilReady();
    const client = await clientOf(this.#worker);
    if (this.#queue) await this.#storeWidth(this.#queue);
    if (this.#isClosing) return;
    this.#client = client;
    await this.#worker.run();
  }

  /** No job may be taken before it is stored, and Redis may refuse writes for a while. */
  async #storeWidth(queue: Queue): Promise<void> {
    while (!this.#isClosing) {
      try {
        await storeWidth(queue, this.settings.width);
        restoreWidthOnReconnect(queue, this.settings.width);
        return;
      } catch (error) {
        this.#report(error as Error);
        await new Promise((resolve) => setTimeout(resolve, RETRY_MS).unref());
      }
    }
  }

  /** Tasks get all the time that they need, and Redis then gets `connectTimeout` to take their outcomes. */
  async #closeInOrder(): Promise<boolean> {
    const closed = this.#worker.close().then(() => true);
    for (;;) {
      await this.#running.drained();
      const { begun } = this.#running;
      let timer: NodeJS.Timeout | undefined;
      const timeUp = new Promise<boolean>((resolve) => {
        timer = setTimeout(resolve, this.settings.connectTimeout, false);
      });
      const isClosed = await Promise.race([closed, timeUp]);
      clearTimeout(timer);
      if (isClosed || begun === this.#running.begun) return isClosed;
    }
  }

  /** The orderly close waits for Redis, perhaps for ever. A job whose outcome is lost here runs again. */
  #abandon(client: Client): void {
    // Otherwise a second `close` only joins the first.
    this.#worker.closing = undefined;
    this.#worker.close(true).catch(ignore);
    if (ownOptions(this.settings.connection)) client.disconnect();
  }

  /**
   * BullMQ parses a job's data as it fetches the job, whatever the size. If that throws, the job is neither run nor
   * failed, and comes back for ever. So the text is kept for the runner to judge, and BullMQ is spared what is bad.
   */
  #keepStoredText(): void {
    const worker = this.#worker as unknown as { createJob: (stored: JobJson, id: string) => Job };
    const createJob = worker.createJob.bind(worker);
    worker.createJob = (stored, id) => {
      const text = stored.data || "{}";
      let job: Job | undefined;
      try {
        if (!exceeds(text, this.settings.maxBytes)) job = createJob(stored, id);
      } catch {
        // The runner says what is wrong with it.
      }
      job ??= createJob({ ...stored, data: "{}" }, id);
      this.#texts.set(job, text);
      return job;
    };
  }

  async #process(job: Job): Promise<unknown> {
    const { gcdjsTimeout } = job.opts as { gcdjsTimeout?: unknown };
    const timeout = typeof gcdjsTimeout === "number" && gcdjsTimeout >= 1 ? gcdjsTimeout : undefined;
    const data = this.#texts.get(job) ?? JSON.stringify(job.data);
    this.#running.begin();
    const outcome = await this.run({ task: job.name, data, timeout });
    this.#running.end();
    writeTogether(this.#client);
    if ("result" in outcome) return JSON.parse(outcome.result);
    const { reason, trace } = outcome.failure;
    throw Object.assign(new Error(reason), { name: outcome.isFinal ? "UnrecoverableError" : "Error", stack: trace });
  }

  readonly #report = (error: Error): void => {
    const { onError, name, connection } = this.settings;
    if (this.#isClosing) return;
    if (onError) {
      onError(error);
      return;
    }
    // Each connection fails anew every second that the server is away.
    if (Date.now() - this.#warned.since > QUIET_MS) this.#warned = { since: Date.now(), messages: new Set() };
    const message = messageOf(error);
    if (this.#warned.messages.has(message)) return;
    this.#warned.messages.add(message);
    warn("DISPATCH_SERVER_ERROR", `Serving queue "${name}" from Redis at ${addressOf(connection)}: ${message}`);
  };
}
