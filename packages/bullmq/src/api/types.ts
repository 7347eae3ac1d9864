import type { dispatch_queue_t } from "@gcdjs/c-api";

/** Functions by name, each of at most one argument. A sendable runs on the pool, and a plain one where it is served. */
export type TaskTable<Tasks = Record<string, unknown>> = {
  readonly [Name in keyof Tasks]: (argument: never) => unknown;
};

/** What a task takes. */
export type ArgumentOf<Task> = Task extends (...parameters: infer All) => unknown
  ? All extends []
    ? undefined
    : All[0]
  : never;

/** What a task gives. */
export type ResultOf<Task> = Task extends (argument: never) => infer Result ? Awaited<Result> : never;

/** What follows a task's name. The argument may be left out if the task can do without it. */
export type CallParameters<Task> =
  undefined extends ArgumentOf<Task>
    ? [argument?: ArgumentOf<Task>, options?: CallOptions]
    : [argument: ArgumentOf<Task>, options?: CallOptions];

/** BullMQ's options for a job, which its manual describes. Without a connection, only `attempts` and `delay` count. */
export interface JobOptions {
  /** How many times a task that throws is tried in all. The default is 1. */
  readonly attempts?: number;
  /** The milliseconds between attempts. */
  readonly backoff?: number | { readonly type: string; readonly delay?: number; readonly jitter?: number };
  /** Milliseconds before the job may start. */
  readonly delay?: number;
  /** From 1, the most urgent. Jobs without one come first. */
  readonly priority?: number;
  /** Puts the job at the front of the queue. */
  readonly lifo?: boolean;
  /** While a job of this id is stored, no other is added, and a call gets that one's outcome. */
  readonly jobId?: string;
  /** While a job with this `id` is unfinished, no other is added, and a call gets that one's outcome. */
  readonly deduplication?: {
    readonly id: string;
    readonly ttl?: number;
    readonly extend?: boolean;
    readonly replace?: boolean;
    readonly keepLastIfActive?: boolean;
  };
  /** Whether a completed job is removed, or how many are kept, or for how many seconds. */
  readonly removeOnComplete?:
    boolean | number | { readonly age?: number; readonly count?: number; readonly limit?: number };
  /** The same for a job that has failed. */
  readonly removeOnFail?:
    boolean | number | { readonly age?: number; readonly count?: number; readonly limit?: number };
  /** The most stack traces to keep. */
  readonly stackTraceLimit?: number;
  /** The most lines of log to keep. */
  readonly keepLogs?: number;
  /** The most bytes that the stored argument may take. */
  readonly sizeLimit?: number;
  /** When the job was made, in milliseconds since 1970. */
  readonly timestamp?: number;
  /** The job of a BullMQ flow that waits for this one. */
  readonly parent?: { readonly id: string; readonly queue: string };
  /** If this job fails, so does its parent. */
  readonly failParentOnFailure?: boolean;
  /** If this job fails, its parent starts at once. */
  readonly continueParentOnFailure?: boolean;
  /** If this job fails, its parent notes that and waits for it no more. */
  readonly ignoreDependencyOnFailure?: boolean;
  /** If this job fails, its parent forgets it. */
  readonly removeDependencyOnFailure?: boolean;
  /** The context of a trace. */
  readonly telemetry?: { readonly metadata?: string; readonly omitContext?: boolean };
}

/** The options of `call` and `post`. */
export interface CallOptions extends JobOptions {
  /** Rejects with the signal's reason. A job that has not started is removed, and one that has runs on. */
  readonly signal?: AbortSignal | undefined;
  /**
   * Milliseconds from the call, after which it is rejected as by a signal. The server also stops a sendable that has
   * computed for that long.
   */
  readonly timeout?: number | undefined;
}

/** The options of `map`. All but `window` apply to each item's job. */
export interface MapOptions extends Omit<CallOptions, "jobId" | "deduplication"> {
  /** The most items that are stored or running at once. The default is 256. */
  readonly window?: number | undefined;
}

/** The options that `serve` and `remoteQueue` share. */
export interface ConnectionOptions {
  /**
   * The Redis or Valkey server: a URL, options such as `{ host, port }`, or a client, as BullMQ takes them. Without it,
   * `serve` and `remoteQueue` meet on this thread.
   */
  readonly connection?: string | object | undefined;
  /** The start of BullMQ's keys. The default is "bull". */
  readonly prefix?: string | undefined;
  /** The most jobs that run at once on all machines together. It is stored with the queue, and `Infinity` removes it. */
  readonly width?: number | undefined;
  /** The most bytes that an argument or a result may take. The default is 32 MiB. */
  readonly maxBytes?: number | undefined;
  /** For how many milliseconds a call, or a `close`, waits for a server that does not answer. The default is 10,000. */
  readonly connectTimeout?: number | undefined;
}

/** The options of `remoteQueue`. */
export interface RemoteQueueOptions extends ConnectionOptions {
  /** For each job, unless its call says otherwise. */
  readonly defaultJobOptions?: Omit<JobOptions, "jobId" | "deduplication"> | undefined;
}

/** The options of `serve`. */
export interface ServeOptions extends ConnectionOptions {
  /** Where the tasks run: a dispatch queue, or a layer's wrapper of one. The default is the global queue. */
  readonly queue?: dispatch_queue_t | { native(): dispatch_queue_t } | undefined;
  /** The most jobs that this server takes at once. The default is as many as `queue` and the pool can run. */
  readonly concurrency?: number | undefined;
  /** More options for BullMQ's `Worker`, such as `lockDuration`, `maxStalledCount` and `limiter`. */
  readonly worker?: object | undefined;
  /** Gets the errors of the connection and of BullMQ, which are otherwise process warnings. Not those of tasks. */
  readonly onError?: ((error: Error) => void) | undefined;
}

/** What `serve` gives. */
export interface TaskServer {
  /** The queue's name. */
  readonly name: string;
  /** Takes no more jobs, and resolves when those that have started are finished. */
  close(): Promise<void>;
  /** The same as `close`. */
  [Symbol.asyncDispose](): Promise<void>;
}

/** What `remoteQueue` gives. It keeps the process alive only while a call is pending. */
export interface RemoteQueue<Tasks extends TaskTable<Tasks>> {
  /** The queue's name. */
  readonly name: string;
  /** Runs a task on some server, and resolves to its result or rejects with its error. It may run more than once. */
  call<Name extends keyof Tasks & string>(
    task: Name,
    ...rest: CallParameters<Tasks[Name]>
  ): Promise<ResultOf<Tasks[Name]>>;
  /** Resolves once the job is stored. Its outcome is not reported. */
  post<Name extends keyof Tasks & string>(task: Name, ...rest: CallParameters<Tasks[Name]>): Promise<void>;
  /** Calls a task for each item, and resolves to the results in order. The first failure withdraws the other jobs. */
  map<Name extends keyof Tasks & string>(
    task: Name,
    items: Iterable<ArgumentOf<Tasks[Name]>> | AsyncIterable<ArgumentOf<Tasks[Name]>>,
    options?: MapOptions,
  ): Promise<ResultOf<Tasks[Name]>[]>;
  /** Refuses new calls, waits for those that are pending, and disconnects. `force` rejects them, and leaves their jobs. */
  close(options?: { readonly force?: boolean }): Promise<void>;
  /** The same as `close`. */
  [Symbol.asyncDispose](): Promise<void>;
}
