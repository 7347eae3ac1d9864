/** Sets up a pool thread. */
import { type Enlistment, ROOT } from "../memory/arena.ts";
import { setResolutionBase } from "../platform/optional-package.ts";
import { nameOsThread } from "../platform/os-thread.ts";
import { startFollowing } from "../scheduler/frame.ts";
import { startPoolPump } from "../scheduler/pool-pump.ts";
import { reportUncaught } from "../scheduler/report.ts";
import { prepareFarewell } from "./farewell.ts";
import { relayOutput } from "./output.ts";
import { sendExitCode, threadName } from "./pool.ts";
import { adoptArguments } from "./program.ts";

export function serve({ thread, port, resolutionBase, argv }: Enlistment): void {
  adoptArguments(argv);
  nameOsThread(threadName(thread));
  setResolutionBase(resolutionBase);
  relayOutput("stdout");
  relayOutput("stderr");
  // What a block left behind has failed. That is no reason to end the thread, and its other jobs with it.
  process.on("uncaughtException", reportUncaught);
  prepareFarewell((code) => {
    sendExitCode(ROOT, code);
  });
  startFollowing();
  startPoolPump(port);
}
