/** A thread beyond the pool's size ends itself once it is idle, and has nothing that would be lost with it. */
import type { MessagePort } from "node:worker_threads";
import { hasPinnedHandles } from "../handles/handle.ts";
import { MAIN, self } from "../memory/arena.ts";
import { now, setTimeout } from "../platform/clock.ts";
import { handOffSearch, stopSearching } from "../run-queue/idle-roles.ts";
import { hasOwnJobs } from "../run-queue/inbox.ts";
import { reportUncaught } from "../task/report.ts";
import { ExitWork, hasCleanups, runCleanups, setExitWork } from "../thread/cleanups.ts";
import { jobsStartedBy, ParkState, setParkState } from "../thread/parker.ts";
import { owned } from "../thread/running.ts";
import { CallbackTimer } from "../thread/timers.ts";
import { schedulePump, turns } from "../thread/turns.ts";
import { sendRetired } from "./pool.ts";
import { stopTakingJobs } from "./pool-pump.ts";

const IDLE_MS = 1000;
/** A cleanup that never settles must not keep the process alive. */
const CLEANUP_LIMIT_MS = 5000;

export function retireWhenIdle(port: MessagePort): void {
  let ticks = -1;
  let isDue = false;
  const isIdle = (): boolean =>
    jobsStartedBy(self) === ticks && turns.keepAlive === 0 && owned.pending === 0 && !hasOwnJobs(self);
  const look = (): void => {
    isDue = isIdle();
    ticks = jobsStartedBy(self);
    // Only an event loop that then empties shows that no timer, socket or write is left.
    if (isDue) port.unref();
    setTimeout(look, IDLE_MS).unref();
  };
  look();
  process.on("beforeExit", () => {
    if (!isDue || !isIdle() || hasPinnedHandles()) return;
    if (hasCleanups()) cleanUp();
    else exit();
  });
}

/** The thread exits when it is next found idle, so whatever its cleanups begin is finished too. */
function cleanUp(): void {
  stopTakingJobs();
  setExitWork(ExitWork.Retiring, true);
  const limit = new CallbackTimer(schedulePump);
  limit.start(now() + CLEANUP_LIMIT_MS);
  void runCleanups(reportUncaught).then(() => {
    limit.stop();
  });
}

function exit(): void {
  // It may have just been woken. One that is awake is not woken again.
  setParkState(ParkState.Awake);
  stopSearching(self);
  handOffSearch();
  sendRetired(MAIN, undefined);
  process.exit(0);
}
