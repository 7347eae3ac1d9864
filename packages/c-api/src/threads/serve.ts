/** Sets up a pool thread. */
import { type Enlistment, mine, ROOT, words } from "../memory/arena.ts";
import { Thread } from "../memory/layout.ts";
import { setResolutionBase } from "../platform/optional-package.ts";
import { nameOsThread, osThreadId } from "../platform/os-thread.ts";
import { startFollowing } from "../scheduler/frame.ts";
import { startPoolPump } from "../scheduler/pool-pump.ts";
import { reportUncaught } from "../scheduler/report.ts";
import { prepareFarewell } from "./farewell.ts";
import { relayOutput } from "./output.ts";
import { sendExitCode, threadName } from "./pool.ts";
import { adoptArguments } from "./program.ts";
import { retireWhenIdle } from "./retirement.ts";
import { mayOvercommit, poolSize } from "./size.ts";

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
  if (mayOvercommit()) words[mine + Thread.OsId] = osThreadId();
  startPoolPump(port);
  if (thread > poolSize()) retireWhenIdle(port);
}
