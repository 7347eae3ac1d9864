import type { JobAddress } from "../memory/addresses.ts";
import { doubles } from "../memory/arena.ts";
import { Job } from "../memory/layout.ts";
import { launch, postpone } from "../records/counters.ts";
import { markDelayed } from "../run-queue/job-state.ts";
import { type Deadline, DeadlineTimer } from "../thread/deadline.ts";
import { Timer } from "../thread/timers.ts";

export class LaunchTimer extends Timer {
  constructor(private readonly job: JobAddress) {
    super();
  }

  fire(): void {
    launch(this.job);
  }
}

/** Puts a job on its queue at the deadline. */
export function delay(job: JobAddress, deadline: Deadline): void {
  const due = deadline.nextCheck();
  postponeUntil(job, due);
  if (!deadline.isWall) {
    new LaunchTimer(job).start(due);
    return;
  }
  new DeadlineTimer(deadline, () => {
    launch(job);
  }).arm();
}

/** The cell has the time too, for the main thread to keep if this thread dies. */
export function postponeUntil(job: JobAddress, due: number): void {
  postpone(job);
  markDelayed(job);
  doubles[(job + Job.Due) >> 1] = due;
}
