/** A thread beyond the pool's size ends itself once it is idle, and has nothing that would be lost with it. */
import type { MessagePort } from "node:worker_threads";
import { hasPinnedHandles } from "../handles/handle.ts";
import { ROOT, self } from "../memory/arena.ts";
import { now, setTimeout } from "../platform/clock.ts";
import { hasOwnJobs } from "../scheduler/inbox.ts";
import { stopTakingJobs } from "../scheduler/pool-pump.ts";
import { reportUncaught } from "../scheduler/report.ts";
import { owned } from "../scheduler/task.ts";
import { CallbackTimer } from "../scheduler/timers.ts";
import { dropSpinner, stepAway } from "../scheduler/tokens.ts";
import { kick, turns } from "../scheduler/turns.ts";
import { announce, Bell } from "./bell.ts";
import { Duty, hasCleanups, runCleanups, setDuty } from "./ending.ts";
import { sendRetired } from "./pool.ts";
import { ticksOf } from "./summon.ts";

const IDLE_MS = 1000;
/** A cleanup that never settles must not keep the process alive. */
const CLEANUP_LIMIT_MS = 5000;

export function retireWhenIdle(port: MessagePort): void {
  let ticks = -1;
  let isDue = false;
  const isIdle = (): boolean =>
    ticksOf(self) === ticks && turns.keepAlive === 0 && owned.pending === 0 && !hasOwnJobs(self);
  const look = (): void => {
    isDue = isIdle();
    ticks = ticksOf(self);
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
  setDuty(Duty.Retiring, true);
  const hold = new CallbackTimer(kick);
  hold.start(now() + CLEANUP_LIMIT_MS);
  void runCleanups(reportUncaught).then(() => {
    hold.stop();
  });
}

function exit(): void {
  // It may have just been summoned. One that is awake is not summoned again.
  announce(Bell.Awake);
  dropSpinner(self);
  stepAway();
  sendRetired(ROOT, undefined);
  process.exit(0);
}
