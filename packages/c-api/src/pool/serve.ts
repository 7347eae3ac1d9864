/** Sets up a pool thread. */
import { MAIN, mine, type ThreadStart, words } from "../memory/arena.ts";
import { Thread } from "../memory/layout.ts";
import { holdingPort } from "../platform/holding-port.ts";
import { setResolutionBase } from "../platform/optional-package.ts";
import { nameOsThread, osThreadId } from "../platform/os-thread.ts";
import { isBun } from "../platform/other-runtimes.ts";
import { startFollowing } from "../task/frame.ts";
import { reportUncaught } from "../task/report.ts";
import { adoptArguments } from "../thread/program.ts";
import { mayOvercommit, poolSize } from "../thread/size.ts";
import { relayOutput } from "./output.ts";
import { sendExitCode, threadName } from "./pool.ts";
import { startPoolPump } from "./pool-pump.ts";
import { retireWhenIdle } from "./retirement.ts";
import { prepareShutdown } from "./shutdown.ts";

function reportUnhandled(reason: unknown): void {
  if (process.listenerCount("unhandledRejection") === 1) reportUncaught(reason);
}

export function serve({ thread, port, resolutionBase, argv }: ThreadStart): void {
  adoptArguments(argv);
  nameOsThread(threadName(thread));
  setResolutionBase(resolutionBase);
  relayOutput("stdout");
  relayOutput("stderr");
  // What a block left behind has failed. That is no reason to end the thread, and its other jobs with it.
  process.on("uncaughtException", reportUncaught);
  // Bun does not pass a rejection on to that listener.
  if (isBun) process.on("unhandledRejection", reportUnhandled);
  prepareShutdown((code) => {
    sendExitCode(MAIN, code);
  });
  startFollowing();
  if (mayOvercommit()) words[mine + Thread.OsId] = osThreadId();
  startPoolPump(holdingPort(port));
  if (thread > poolSize()) retireWhenIdle(port);
}
