/**
 * Repeating timers with one queue, interval and leeway come due in the same order every time. So they wait in a sorted
 * ring behind one deadline, and those that are due share a job. A member whose state has changed in any way leaves,
 * and its dispatcher takes over. `README.md` has the rules.
 */
import { callPlain } from "../execute/call.ts";
import type { Handle } from "../handles/handle.ts";
import type { JobAddress, RecordAddress } from "../memory/addresses.ts";
import { MAIN, words } from "../memory/arena.ts";
import { Job, Rec } from "../memory/layout.ts";
import { lock, unlock } from "../memory/lock.ts";
import { now } from "../platform/clock.ts";
import { isGate, isUnobstructed } from "../records/gate.ts";
import { isProfiling } from "../records/profiling-switch.ts";
import { hasReadyJobs } from "../run-queue/inbox.ts";
import { Flag, JobKind } from "../run-queue/job.ts";
import { markNextRun } from "../run-queue/job-state.ts";
import { pinOf } from "../run-queue/ready.ts";
import { prepareTask, submit } from "../submit/submit.ts";
import { isThenable } from "../support/thenable.ts";
import { NO_CONTEXT, Task } from "../task/task.ts";
import { epilogues } from "../thread/epilogue.ts";
import { running } from "../thread/running.ts";
import { Timer } from "../thread/timers.ts";
import { sliceIsSpent } from "../thread/turns.ts";
import { SourceFlag, Word } from "./record.ts";
import { aligned, intervalOf, isRepeating, leewayOf, nextTick, takeTicks } from "./schedule.ts";

export interface Member {
  readonly source: RecordAddress;
  /** Its next tick, on the clock of `now()`. */
  due: number;
  /** The call of its event handler. Copied from its task, to spare each tick a cache miss. */
  body: Task["body"];
  context: unknown;
  scope: Task["scope"];
  timerGroup: TimerGroup | undefined;
  /** Itself, while it is in no timer group. */
  earlier: Member;
  later: Member;
  /** Has its dispatcher review it. */
  fire(): void;
}

const timerGroups = new Map<string, TimerGroup>();

/** Whether the source is as it was when it joined. Called under the lock. */
function isSteady(source: RecordAddress): boolean {
  const changes = SourceFlag.Stopped | SourceFlag.Stale | SourceFlag.Busy;
  return ((words[source + Rec.Flags] & changes) | words[source + Word.Suspensions]) === 0 && isRepeating(source);
}

/** Latches the ticks and marks the source busy. Says whether its handler is to be called. */
function begin(source: RecordAddress): boolean {
  lock();
  const calls = isSteady(source) && takeTicks(source);
  if (calls) words[source + Rec.Flags] |= SourceFlag.Calling;
  unlock();
  return calls;
}

/** Epilogues and profiles go by the job. */
function mustEndJob(): boolean {
  return epilogues.length !== 0 || isProfiling() || hasReadyJobs() || sliceIsSpent();
}

export class TimerGroup extends Timer {
  readonly #task: Task;
  #first: Member | undefined;
  /** Where to start looking for a place: timers that have missed ticks come back in runs. */
  #latest: Member | undefined;
  #hasJob = false;

  /** `member` is in no timer group, and `task` is a plain handler's. */
  static join(member: Member, task: Task, due: number): void {
    const queue = task.queue as Handle;
    const leeway = leewayOf(member.source);
    const key = `${queue.address} ${intervalOf(member.source)} ${leeway}`;
    let timerGroup = timerGroups.get(key);
    if (!timerGroup) timerGroups.set(key, (timerGroup = new TimerGroup(key, queue, leeway)));
    member.body = task.body;
    member.context = task.context;
    member.scope = task.scope;
    timerGroup.#insert(member, due);
    if (timerGroup.#first === member) timerGroup.#arm();
  }

  private constructor(
    private readonly key: string,
    private readonly queue: Handle,
    private readonly leeway: number,
  ) {
    super();
    this.#task = new Task(queue, () => this.#run(), NO_CONTEXT);
  }

  leave(member: Member): void {
    const wasFirst = this.#first === member;
    this.#remove(member);
    member.body = member.context = member.scope = undefined;
    if (wasFirst) this.#arm();
  }

  fire(): void {
    const job = prepareTask(this.queue, this.#task, JobKind.Plain);
    this.#hasJob = true;
    submit(job);
  }

  #arm(): void {
    if (this.#hasJob) return;
    if (this.#first) {
      this.start(aligned(this.#first.due, this.leeway));
    } else {
      this.stop();
      timerGroups.delete(this.key);
    }
  }

  #insert(member: Member, due: number): void {
    const first = this.#first;
    member.due = due;
    member.timerGroup = this;
    if (first === undefined) {
      this.#first = this.#latest = member;
      return;
    }
    let earlier = first.earlier;
    if (due < first.due) {
      this.#first = member;
    } else if (due < earlier.due) {
      earlier = this.#latest ?? first;
      while (earlier.due > due) earlier = earlier.earlier;
      while (earlier.later.due <= due) earlier = earlier.later;
    }
    member.earlier = earlier;
    member.later = earlier.later;
    this.#latest = earlier.later = member.later.earlier = member;
  }

  #remove(member: Member): void {
    const { earlier, later } = member;
    earlier.later = later;
    later.earlier = earlier;
    if (this.#first === member) this.#first = later === member ? undefined : later;
    if (this.#latest === member) this.#latest = undefined;
    member.earlier = member.later = member;
    member.timerGroup = undefined;
  }

  #dismiss(member: Member): void {
    member.timerGroup?.leave(member);
    member.fire();
  }

  #run(): unknown {
    const start = now();
    try {
      return this.#callMembers(running.job, start);
    } finally {
      this.#hasJob = false;
      if (this.#first && this.#first.due <= start) this.fire();
      else this.#arm();
    }
  }

  /** Calls those that were due at `start`, for as long as a job of each member's own would start at once. */
  #callMembers(job: JobAddress, start: number): unknown {
    const queue = this.queue.address;
    const gated = isGate(queue);
    // A queue that has moved to another thread refuses plain handlers, which is for their dispatchers to report.
    const refuses = gated && pinOf(queue) > MAIN;
    for (let member = this.#first; member !== undefined && member.due <= start; member = this.#first) {
      if (refuses || !begin(member.source)) {
        this.#dismiss(member);
        continue;
      }
      // If the handler throws or returns a promise, the job ends as that source's own would.
      words[job + Job.Flags] |= Flag.Source;
      words[job + Job.Source] = member.source;
      const result = callPlain(job, member);
      if (result !== undefined && isThenable(result)) return result;
      words[job + Job.Flags] &= ~Flag.Source;
      this.#end(member);
      if ((gated && !isUnobstructed(queue)) || mustEndJob()) break;
      markNextRun(job);
      running.frame = undefined;
    }
    return undefined;
  }

  #end(member: Member): void {
    const { source } = member;
    lock();
    words[source + Rec.Flags] &= ~SourceFlag.Calling;
    const stays = member === this.#first && isSteady(source);
    const due = nextTick(source);
    unlock();
    if (!stays) {
      this.#dismiss(member);
    } else if (due >= member.earlier.due) {
      // The first almost always becomes the last, so the ring only turns.
      member.due = due;
      this.#first = member.later;
    } else {
      this.#remove(member);
      this.#insert(member, due);
    }
  }
}
