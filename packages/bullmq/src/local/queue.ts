/** A queue with no server: the jobs and the consumers of one name on this thread. */
import { Pending } from "../support/pending.ts";
import { warn } from "../support/reporting.ts";
import { setImmediate } from "../support/timers.ts";
import type { Consumer, Job, Outcome, QueueSettings, Runner } from "../transport/contract.ts";

export interface LocalJob {
  readonly job: Job;
  attemptsLeft: number;
  finish(outcome: Outcome): void;
}

interface Member {
  readonly run: Runner;
  readonly concurrency: number;
  readonly running: Pending;
}

/** Only those that have something to remember. */
const queues = new Map<string, LocalQueue>();

function warnOfUnserved(): void {
  process.off("beforeExit", warnOfUnserved);
  for (const queue of queues.values()) queue.warnIfUnserved();
}

export class LocalQueue {
  readonly #waiting = new Set<LocalJob>();
  readonly #members = new Set<Member>();
  #running = 0;
  #width = Infinity;
  #isScheduled = false;

  private constructor(
    private readonly key: string,
    private readonly name: string,
  ) {}

  /** Use the result at once: a queue that is empty is forgotten. */
  static of({ prefix, name }: QueueSettings): LocalQueue {
    const key = `${prefix}:${name}`;
    const queue = queues.get(key) ?? new LocalQueue(key, name);
    if (queues.size === 0) process.off("beforeExit", warnOfUnserved).on("beforeExit", warnOfUnserved);
    queues.set(key, queue);
    return queue;
  }

  /** Whether the job waits in a queue that has no consumer. */
  static isStranded({ prefix, name }: QueueSettings, job: LocalJob): boolean {
    const queue = queues.get(`${prefix}:${name}`);
    return queue !== undefined && queue.#members.size === 0 && queue.#waiting.has(job);
  }

  setWidth(width: number): void {
    this.#width = width;
    this.#schedule();
  }

  add(job: LocalJob): void {
    this.#waiting.add(job);
    this.#schedule();
  }

  remove(job: LocalJob): void {
    this.#waiting.delete(job);
    this.#schedule();
  }

  consume(run: Runner, concurrency: number): Consumer {
    const member = { run, concurrency, running: new Pending() };
    this.#members.add(member);
    this.#schedule();
    return {
      close: () => {
        // What was posted just before has had no turn yet.
        this.#advance();
        this.#members.delete(member);
        this.#schedule();
        return member.running.drained();
      },
    };
  }

  warnIfUnserved(): void {
    if (this.#waiting.size === 0 || this.#members.size > 0) return;
    warn(
      "DISPATCH_STRANDED",
      `The process ends with ${this.#waiting.size} job(s) in queue "${this.name}", which nothing in it serves. ` +
        "Without a connection, jobs are not stored",
    );
  }

  /** In a later turn, so that a chain of jobs cannot starve the event loop. */
  #schedule(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    setImmediate(() => {
      this.#isScheduled = false;
      this.#advance();
      const isEmpty = this.#waiting.size + this.#members.size + this.#running === 0 && this.#width === Infinity;
      if (isEmpty) queues.delete(this.key);
    });
  }

  #advance(): void {
    for (const job of this.#waiting) {
      const member = this.#leastBusy();
      if (!member || this.#running >= this.#width) return;
      this.#waiting.delete(job);
      void this.#run(member, job);
    }
  }

  #leastBusy(): Member | undefined {
    let best: Member | undefined;
    for (const member of this.#members) {
      const { count } = member.running;
      if (count < member.concurrency && count < (best?.running.count ?? Infinity)) best = member;
    }
    return best;
  }

  async #run({ run, running }: Member, local: LocalJob): Promise<void> {
    this.#running++;
    running.begin();
    const outcome = await run(local.job);
    this.#running--;
    if ("failure" in outcome && !outcome.isFinal && --local.attemptsLeft > 0) this.#waiting.add(local);
    else local.finish(outcome);
    this.#schedule();
    running.end();
  }
}
