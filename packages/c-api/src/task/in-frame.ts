import { isRunning } from "../run-queue/job-state.ts";
import { type Frame, running } from "../thread/running.ts";

/** Calls `fn` as part of another frame, or of none. */
export function inFrame<T>(frame: Frame | undefined, fn: () => T): T {
  const { job: outerJob, frame: outerFrame } = running;
  running.job = frame && isRunning(frame.job, frame.serial) ? frame.job : 0;
  running.frame = frame;
  try {
    return fn();
  } finally {
    running.job = outerJob;
    running.frame = outerFrame;
  }
}
