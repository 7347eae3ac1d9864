/**
 * The requests of one session, from the storing of each job to its outcome.
 *
 * An event is the quick way to an outcome, but the stream is trimmed, and a job can vanish without one. So the jobs that
 * are awaited are also looked up in turn. Such a job stays in Redis until its outcome has been read.
 */
import { randomUUID } from "node:crypto";
import { DispatchError } from "@gcdjs/c-api";
import type { JobsOptions, Queue } from "bullmq";
import { describe, ignore } from "../support/reporting.ts";
import type { Outcome, Request } from "../transport/contract.ts";
import type { JobState, Snapshot } from "./scripts.ts";
import { isRemovedByCaller, isShared, retentionOf } from "./retention.ts";

export interface Call {
  readonly request: Request;
  /** Chosen here, so that an event may come before the reply, and a command that is sent again stores no second job. */
  id: string;
  /** Once it has been sent. It gives whether the job was stored. */
  storing?: Promise<boolean>;
  isStored?: boolean;
  /** From an event that is not enough alone: it lacks the error's details, or may be of an earlier job of that id. */
  heard?: Outcome | undefined;
  /** The last event when the job was first seen to be missing. Its outcome may be in one up to that. */
  missingAt?: string | undefined;
}

/** What the calls need of their session. */
export interface Server {
  readonly queue: Queue;
  /** Every command goes through this, so that the session sees the reply, and does not end before it. */
  track<Reply>(command: Promise<Reply>): Promise<Reply>;
  lookUp(ids: readonly string[]): Promise<Snapshot>;
  /** Removes a completed job soon, along with others. */
  discard(id: string): void;
  hasRead(eventId: string): boolean;
  /** What to reject with when a command fails. */
  explain(error: unknown, call: Call): unknown;
  onEnd(): void;
}

/** Bounds the time for which one look-up holds the server. */
const LOOK_UPS_AT_ONCE = 500;

export class Calls {
  /** Those that have not ended. The order is that of submission, and later of who is next to be looked up. */
  readonly #open = new Set<Call>();
  readonly #byId = new Map<string, Set<Call>>();

  constructor(private readonly server: Server) {}

  get all(): ReadonlySet<Call> {
    return this.#open;
  }

  open(request: Request): Call {
    const call = { request, id: request.options.jobId ?? randomUUID() };
    this.#open.add(call);
    return call;
  }

  send(call: Call): void {
    const { task, data, options, timeout, awaitsOutcome } = call.request;
    const stored = { ...options, ...retentionOf(call.request), jobId: call.id } as JobsOptions;
    if (timeout !== undefined) Object.assign(stored, { gcdjsTimeout: timeout });
    // The error's details are in the last trace.
    if (awaitsOutcome && stored.stackTraceLimit === 0) stored.stackTraceLimit = 1;
    if (awaitsOutcome) this.#index(call);
    call.storing = this.server.track(this.server.queue.add(task, JSON.parse(data), stored)).then(
      ({ id = call.id }) => {
        this.#onStored(call, id);
        return true;
      },
      (error: unknown) => {
        this.fail(call, this.server.explain(error, call));
        return false;
      },
    );
  }

  withdraw(call: Call, removesJob: boolean): void {
    if (!this.#open.has(call)) return;
    if (removesJob && !isShared(call.request.options)) void this.#removeJob(call);
    this.#end(call);
  }

  fail(call: Call, error: unknown): void {
    if (this.#end(call)) call.request.fail(error);
  }

  awaits(jobId: string): boolean {
    return this.#byId.has(jobId);
  }

  hear(jobId: string, outcome: Outcome): void {
    for (const call of this.#byId.get(jobId) ?? []) {
      if ("result" in outcome && !isShared(call.request.options)) {
        this.#finish(call, outcome);
        continue;
      }
      call.heard = outcome;
      if (call.isStored) this.#check([call]).catch(ignore);
    }
  }

  /** Looks up the next jobs in turn, and goes on while that finds any that have ended. */
  async sweep(): Promise<void> {
    let batch: Call[];
    do {
      batch = [];
      for (const call of this.#open) {
        if (call.isStored && this.awaits(call.id) && batch.push(call) === LOOK_UPS_AT_ONCE) break;
      }
      for (const call of batch) {
        this.#open.delete(call);
        this.#open.add(call);
      }
      await this.#check(batch);
    } while (batch.length === LOOK_UPS_AT_ONCE && batch.every((call) => !this.#open.has(call)));
  }

  #onStored(call: Call, id: string): void {
    call.isStored = true;
    if (!this.#open.has(call)) return;
    if (!call.request.awaitsOutcome) {
      this.#end(call);
      call.request.succeed();
      return;
    }
    if (id !== call.id) {
      // Deduplication has answered with another job.
      this.#unindex(call);
      call.id = id;
      this.#index(call);
    }
    // A job that was there already may have finished long ago.
    if (call.heard || isShared(call.request.options)) this.#check([call]).catch(ignore);
  }

  async #check(calls: readonly Call[]): Promise<void> {
    const heardBefore = calls.map(({ heard }) => heard);
    const { states, lastEventId } = await this.server.lookUp(calls.map(({ id }) => id));
    calls.forEach((call, i) => {
      if (states[i] === "pending" && call.heard === heardBefore[i]) call.heard = undefined;
      if (this.#byId.get(call.id)?.has(call)) this.#apply(call, states[i], lastEventId);
    });
  }

  #apply(call: Call, state: JobState, lastEventId: string): void {
    if (state === "pending") call.missingAt = undefined;
    else if (state !== "missing") this.#finish(call, state);
    else if (call.heard) this.#finish(call, call.heard);
    else if (this.server.hasRead((call.missingAt ??= lastEventId)) || this.server.hasRead(lastEventId)) {
      const message =
        `Job ${call.id} of task ${describe(call.request.task)} is no longer in queue "${this.server.queue.name}", and ` +
        "may or may not have run. It was removed, or Redis has lost its data";
      this.fail(call, new DispatchError("ERR_DISPATCH_JOB_LOST", message));
    }
  }

  #finish(call: Call, outcome: Outcome): void {
    const { request } = call;
    const deliver = (): void => {
      if (this.#end(call)) request.succeed(outcome);
    };
    this.#unindex(call);
    const hasFailed = "failure" in outcome;
    if (!isRemovedByCaller(request.options, hasFailed)) {
      deliver();
    } else if (hasFailed || isShared(request.options) || request.options.parent) {
      // The caller's next job may have the same id, and must not find this one.
      void this.#removeJob(call).then(deliver);
    } else {
      this.server.discard(call.id);
      deliver();
    }
  }

  /** BullMQ leaves a job that is running. Whatever stays is removed by its age. */
  async #removeJob({ storing, id }: Call): Promise<void> {
    if (!storing) return;
    const removal = storing.then((isStored) => (isStored ? this.server.queue.remove(id) : 0));
    await this.server.track(removal).catch(ignore);
  }

  #end(call: Call): boolean {
    if (!this.#open.delete(call)) return false;
    this.#unindex(call);
    this.server.onEnd();
    return true;
  }

  #index(call: Call): void {
    this.#byId.set(call.id, (this.#byId.get(call.id) ?? new Set<Call>()).add(call));
  }

  #unindex(call: Call): void {
    const calls = this.#byId.get(call.id);
    if (calls?.delete(call) && calls.size === 0) this.#byId.delete(call.id);
  }
}
