import { doubles, words } from "../memory/arena.ts";
import { Job } from "../memory/layout.ts";
import { launch, postpone } from "../records/counters.ts";
import { State } from "../run-queue/job.ts";
import { type Deadline, DeadlineTimer } from "../thread/deadline.ts";
import { Timer } from "../thread/timers.ts";

export class LaunchTimer extends Timer {
  constructor(private readonly job: number) {
    super();
  }

  fire(): void {
    launch(this.job);
  }
}

/**
 * Puts a job on its queue at the deadline. The cell has the time too, for the main thread to keep if this thread dies.
 */
export function delay(job: number, deadline: Deadline): void {
  const due = deadline.nextCheck();
  postpone(job);
  words[job + Job.State] = State.Delayed;
  doubles[(job + Job.Due) >> 1] = due;
  if (!deadline.isWall) {
    new LaunchTimer(job).start(due);
    return;
  }
  new DeadlineTimer(deadline, () => {
    launch(job);
  }).arm();
}
