/** What lies between `remoteQueue` and `serve`: Redis, or a list in this process. Only text passes through it. */
import type { JobOptions } from "../api/types.ts";
import type { Failure } from "../format/failure.ts";

export interface Job {
  readonly task: string;
  /** The encoded argument. */
  readonly data: string;
  /** Milliseconds after which a sendable is stopped. */
  readonly timeout: number | undefined;
}

export type Outcome = { readonly result: string } | { readonly failure: Failure; readonly isFinal?: boolean };

/** Runs a job. It never rejects. */
export type Runner = (job: Job) => Promise<Outcome>;

/** One `call` or `post`. A producer calls one of its methods, once, and never before `submit` returns. */
export interface Request extends Job {
  readonly options: JobOptions;
  readonly awaitsOutcome: boolean;
  /** Has no outcome if the request awaits none. */
  succeed(outcome?: Outcome): void;
  fail(error: unknown): void;
}

/** Ends the wait for a request. With `removesJob`, a job that has not started never does. */
export type Withdraw = (removesJob: boolean) => void;

export interface Producer {
  /** Where the jobs go, for messages. */
  readonly address: string;
  submit(request: Request): Withdraw;
  /** Called when every request has ended. */
  close(): Promise<void>;
}

export interface Consumer {
  /** Takes no more jobs, and resolves when those that it took have ended. */
  close(): Promise<void>;
}

/** The checked options that both ends have. */
export interface QueueSettings {
  readonly name: string;
  readonly connection: Readonly<Record<string, unknown>> | undefined;
  readonly prefix: string;
  readonly width: number | undefined;
  readonly maxBytes: number;
  readonly connectTimeout: number;
}
